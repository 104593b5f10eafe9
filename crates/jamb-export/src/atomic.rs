//! Files that appear whole or not at all.

use std::fs::{self, File};
use std::io::{self, IoSlice, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

/// A file that is written under a temporary name, and takes its real name on [`commit`](Self::commit).
///
/// If it is dropped instead, whatever had that name stays as it was. Other processes see the old content or the new,
/// never a part. The data is not forced to disk, so a power cut soon after can lose it. Writes are not buffered.
#[derive(Debug)]
pub struct AtomicFile {
    file: File,
    /// `None` for a device or a pipe, which is written directly.
    pending: Option<Pending>,
}

#[derive(Debug)]
struct Pending {
    temporary: TempPath,
    target: PathBuf,
    replaces: bool,
}

impl AtomicFile {
    /// Starts a file that will be `path`. A symbolic link is followed, and a replaced file's permissions are kept.
    pub fn create(path: impl AsRef<Path>) -> io::Result<Self> {
        let mut target = path.as_ref().to_owned();
        let mut existing = fs::symlink_metadata(&target).ok();
        if existing.as_ref().is_some_and(|found| found.is_symlink()) {
            existing = fs::metadata(&target).ok();
            if existing.as_ref().is_some_and(|found| found.is_file()) {
                target = fs::canonicalize(&target)?;
            }
        }
        if existing.as_ref().is_some_and(|found| !found.is_file()) {
            return Ok(Self { file: File::options().write(true).open(&target)?, pending: None });
        }
        let permissions = existing.map(|found| found.permissions());
        if permissions.as_ref().is_some_and(|permissions| permissions.readonly()) {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
        }
        let folder = target.parent().unwrap_or(Path::new(""));
        let (file, temporary) = tempfile::Builder::new()
            .prefix(".jamb-")
            .suffix(".tmp")
            .make_in(folder, |path| File::create_new(path))?
            .into_parts();
        let replaces = permissions.is_some();
        if let Some(permissions) = permissions {
            // Some file systems have no permissions to set.
            let _ = file.set_permissions(permissions);
        }
        Ok(Self { file, pending: Some(Pending { temporary, target, replaces }) })
    }

    /// The folder that the file is written in; `None` for a device or a pipe.
    pub fn folder(&self) -> Option<&Path> {
        self.pending.as_ref().and_then(|pending| pending.temporary.parent())
    }

    /// Gives the file its name.
    pub fn commit(self) -> io::Result<()> {
        drop(self.file);
        match self.pending {
            None => Ok(()),
            // Dropping the temporary name then removes the old content.
            Some(Pending { temporary, target, replaces: true }) if exchange(&temporary, &target) => Ok(()),
            Some(Pending { temporary, target, .. }) => temporary.persist(target).map_err(|failure| failure.error),
        }
    }
}

/// Swaps two files in one step. A rename over an old file makes ext4 write the new one to disk at once, which can take
/// longer than cutting the model did.
#[cfg(target_os = "linux")]
fn exchange(a: &Path, b: &Path) -> bool {
    use rustix::fs::{CWD, RenameFlags, renameat_with};
    renameat_with(CWD, a, CWD, b, RenameFlags::EXCHANGE).is_ok()
}

#[cfg(not(target_os = "linux"))]
fn exchange(_: &Path, _: &Path) -> bool {
    false
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn write_vectored(&mut self, slices: &[IoSlice<'_>]) -> io::Result<usize> {
        self.file.write_vectored(slices)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_old_content_stays_until_the_commit_and_nothing_is_left_behind() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("out");
        fs::write(&path, "old").unwrap();
        for (commits, expected) in [(false, "old"), (true, "new")] {
            let mut file = AtomicFile::create(&path).unwrap();
            file.write_all(b"new").unwrap();
            assert_eq!(fs::read_to_string(&path).unwrap(), "old");
            if commits {
                file.commit().unwrap();
            } else {
                drop(file);
            }
            assert_eq!(fs::read_to_string(&path).unwrap(), expected);
            assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
        }
    }
}
