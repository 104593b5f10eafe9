//! Bytes that must wait for the header of their file, kept on disk once they are many.

use std::fs::File;
use std::io::{self, Seek, Write};
use std::path::Path;

/// The most that a spool keeps in memory between elements, if it has a folder.
const MEMORY_LIMIT: usize = 8 << 20;

pub(super) struct Spool<'a> {
    /// The latest bytes. Append to it, and call `settle` now and then.
    pub tail: Vec<u8>,
    spilled: u64,
    file: Option<File>,
    folder: Option<&'a Path>,
}

impl<'a> Spool<'a> {
    pub fn new(folder: Option<&'a Path>) -> Self {
        Self { tail: Vec::new(), spilled: 0, file: None, folder }
    }

    pub fn len(&self) -> u64 {
        self.spilled + self.tail.len() as u64
    }

    /// Moves the tail to disk if it has grown large.
    pub fn settle(&mut self) -> io::Result<()> {
        self.spill_past(MEMORY_LIMIT)
    }

    fn spill_past(&mut self, limit: usize) -> io::Result<()> {
        let Some(folder) = self.folder.filter(|_| self.tail.len() > limit) else { return Ok(()) };
        let file = match &mut self.file {
            Some(file) => file,
            none => none.insert(tempfile::tempfile_in(folder)?),
        };
        file.write_all(&self.tail)?;
        self.spilled = self.len();
        self.tail.clear();
        Ok(())
    }

    pub fn copy_to(&mut self, out: &mut impl Write) -> io::Result<()> {
        if let Some(file) = &mut self.file {
            file.rewind()?;
            io::copy(&mut io::BufReader::with_capacity(1 << 20, file), out)?;
        }
        out.write_all(&self.tail)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spilled_bytes_come_back_in_order() {
        let folder = tempfile::tempdir().unwrap();
        let mut spool = Spool::new(Some(folder.path()));
        for byte in 0..100 {
            spool.tail.push(byte);
            spool.spill_past(7).unwrap();
        }
        assert_eq!((spool.len(), spool.tail.len()), (100, 4));
        let mut out = Vec::new();
        spool.copy_to(&mut out).unwrap();
        assert_eq!(out, (0..100).collect::<Vec<u8>>());
    }
}
