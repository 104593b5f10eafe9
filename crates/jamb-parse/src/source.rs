//! Getting a file's bytes into memory, within the limit on its size.

use std::io::{self, Read};
use std::{fs, ops::Deref, path::Path};

use crate::{Error, Limits};

/// The bytes of a file.
pub(crate) enum Bytes {
    Owned(Vec<u8>),
    #[cfg(feature = "mmap")]
    Mapped(memmap2::Mmap),
}

impl Deref for Bytes {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match self {
            Self::Owned(bytes) => bytes,
            #[cfg(feature = "mmap")]
            Self::Mapped(bytes) => bytes,
        }
    }
}

pub(crate) fn check_size(len: u64, limits: &Limits) -> Result<(), Error> {
    let limit = limits.max_file_bytes;
    if len > limit { Err(Error::Limit { what: "the file's size", limit, unit: "bytes" }) } else { Ok(()) }
}

pub(crate) fn open(path: &Path, limits: &Limits) -> Result<Bytes, Error> {
    let file = fs::File::open(path).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => Error::Missing,
        _ => Error::Io(error),
    })?;
    let metadata = file.metadata()?;
    if metadata.is_dir() {
        return Err(Error::NotIfc("it is a folder".into()));
    }
    check_size(metadata.len(), limits)?;
    #[cfg(feature = "mmap")]
    if let Some(mapped) = map(&file, &metadata) {
        return Ok(mapped);
    }
    read(file, metadata.len(), limits)
}

/// Maps a regular file that is large enough for this to beat reading it.
#[cfg(feature = "mmap")]
#[allow(unsafe_code, reason = "copying a large file takes several times as long as indexing it")]
fn map(file: &fs::File, metadata: &fs::Metadata) -> Option<Bytes> {
    const WORTH_MAPPING: u64 = 32 << 10;
    if !metadata.is_file() || metadata.len() < WORTH_MAPPING {
        return None;
    }
    // SAFETY: the map is read-only, and `File::open` states that the file must not change while it is in use.
    unsafe { memmap2::Mmap::map(file) }.ok().map(Bytes::Mapped)
}

pub(crate) fn read(reader: impl Read, expected_len: u64, limits: &Limits) -> Result<Bytes, Error> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(expected_len.try_into().unwrap_or(usize::MAX)).map_err(io::Error::from)?;
    reader.take(limits.max_file_bytes.saturating_add(1)).read_to_end(&mut bytes)?;
    check_size(bytes.len() as u64, limits)?;
    Ok(Bytes::Owned(bytes))
}
