//! Bytes that must wait for the header of their file, kept on disk once they are many.

use std::fs::File;
use std::io::{self, Seek, Write};
use std::path::Path;

/// Bytes are kept in blocks of about this size, so that growing never copies many.
const BLOCK: usize = 256 << 10;
/// The most that a spool keeps in memory, if it has a folder.
const MEMORY_LIMIT: u64 = 8 << 20;

pub(super) struct Spool<'a> {
    /// The latest bytes. Append to it, and call `settle` now and then.
    pub tail: Vec<u8>,
    /// The earlier bytes are in `blocks` until there is a `file`, and then all in that.
    blocks: Vec<Vec<u8>>,
    file: Option<File>,
    earlier: u64,
    folder: Option<&'a Path>,
}

impl<'a> Spool<'a> {
    pub fn new(folder: Option<&'a Path>) -> Self {
        Self { tail: Vec::new(), blocks: Vec::new(), file: None, earlier: 0, folder }
    }

    pub fn len(&self) -> u64 {
        self.earlier + self.tail.len() as u64
    }

    /// Puts the tail away if it is nearly a block.
    pub fn settle(&mut self) -> io::Result<()> {
        if self.tail.len() < BLOCK - BLOCK / 8 {
            return Ok(());
        }
        self.earlier = self.len();
        let Some(folder) = self.folder.filter(|_| self.earlier > MEMORY_LIMIT) else {
            self.blocks.push(std::mem::replace(&mut self.tail, Vec::with_capacity(BLOCK)));
            return Ok(());
        };
        let file = match &mut self.file {
            Some(file) => file,
            none => none.insert(tempfile::tempfile_in(folder)?),
        };
        self.blocks.drain(..).try_for_each(|block| file.write_all(&block))?;
        file.write_all(&self.tail)?;
        self.tail.clear();
        Ok(())
    }

    pub fn copy_to(&mut self, out: &mut impl Write) -> io::Result<()> {
        if let Some(file) = &mut self.file {
            file.rewind()?;
            io::copy(&mut io::BufReader::with_capacity(BLOCK, file), out)?;
        }
        self.blocks.iter().chain([&self.tail]).try_for_each(|block| out.write_all(block))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bytes_come_back_in_order_from_memory_and_from_disk() {
        let folder = tempfile::tempdir().unwrap();
        let pieces: Vec<Vec<u8>> = (0..100).map(|byte| vec![byte; 100_001]).collect();
        for folder in [None, Some(folder.path())] {
            let mut spool = Spool::new(folder);
            for piece in &pieces {
                spool.tail.extend_from_slice(piece);
                spool.settle().unwrap();
            }
            assert_eq!((spool.len(), spool.blocks.is_empty()), (10_000_100, folder.is_some()));
            let mut out = Vec::new();
            spool.copy_to(&mut out).unwrap();
            assert!(out == pieces.concat());
        }
    }
}
