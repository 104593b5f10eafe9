//! Where results go: files that appear whole or not at all, standard output, and the names within a batch's folder.

use std::collections::HashSet;
use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use jamb_export::AtomicFile;

use crate::Failure;
use crate::batch::Batch;
use crate::input::{Input, STANDARD_STREAM};

/// An unbuffered file or standard output. A file keeps its old content until `commit`.
pub struct Output {
    name: OutputName,
    /// `None` for standard output.
    file: Option<AtomicFile>,
}

/// What messages call an output.
#[derive(Clone)]
pub struct OutputName(String);

impl OutputName {
    pub fn failure(&self, error: io::Error) -> Failure {
        Failure(format!("cannot write {}: {error}", self.0))
    }
}

pub fn is_stdout(path: &Path) -> bool {
    path.as_os_str() == STANDARD_STREAM
}

impl Output {
    pub fn stdout() -> Self {
        Self { name: OutputName("to standard output".to_owned()), file: None }
    }

    /// Makes the folders that lead to `path`, if need be. Binary data is kept off a terminal.
    pub fn create(path: &Path, is_binary: bool, batch: &Batch) -> Result<Self, Failure> {
        if is_stdout(path) {
            if is_binary && io::stdout().is_terminal() {
                return Err(Failure("this format is binary, and will not be written to a terminal".to_owned()));
            }
            return Ok(Self::stdout());
        }
        batch.spare_models(path)?;
        let name = OutputName(path.display().to_string());
        let file = AtomicFile::create(path).or_else(|error| match path.parent() {
            Some(folder) if error.kind() == io::ErrorKind::NotFound => {
                std::fs::create_dir_all(folder).and_then(|()| AtomicFile::create(path))
            }
            _ => Err(error),
        });
        Ok(Self { file: Some(file.map_err(|error| name.failure(error))?), name })
    }

    pub fn is_stdout(&self) -> bool {
        self.file.is_none()
    }

    pub fn name(&self) -> OutputName {
        self.name.clone()
    }

    /// Where large output may wait. The system's temporary folder is the second choice, since it may be in memory.
    pub fn spill_folder(&self) -> PathBuf {
        self.file.as_ref().and_then(AtomicFile::folder).map_or_else(std::env::temp_dir, Path::to_owned)
    }

    pub fn commit(mut self) -> Result<(), Failure> {
        self.flush()
            .and_then(|()| self.file.map_or(Ok(()), AtomicFile::commit))
            .map_err(|error| self.name.failure(error))
    }
}

/// A reader that has seen enough and closed the pipe, as `head` does, leaves the work and the exit status as they are.
fn ignore_closed_pipe<T>(result: io::Result<T>, instead: T) -> io::Result<T> {
    result.or_else(|error| if error.kind() == io::ErrorKind::BrokenPipe { Ok(instead) } else { Err(error) })
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match &mut self.file {
            Some(file) => file.write(bytes),
            None => ignore_closed_pipe(io::stdout().write(bytes), bytes.len()),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.as_mut().map_or_else(|| ignore_closed_pipe(io::stdout().flush(), ()), Write::flush)
    }
}

/// The format that `path`'s extension names.
pub fn format_of<F: ValueEnum>(path: &Path) -> Option<F> {
    F::from_str(path.extension()?.to_str()?, true).ok()
}

/// The format of the one file `path`, from its extension or from `--format`, which must not disagree.
pub fn choose_format<F: ValueEnum + PartialEq>(path: &Path, flag: Option<F>) -> Result<F, Failure> {
    match (format_of::<F>(path), flag) {
        (Some(named), Some(flag)) if named != flag => {
            Err(Failure(format!("{}: the extension disagrees with --format {}", path.display(), extension(&flag))))
        }
        (Some(format), _) | (None, Some(format)) => Ok(format),
        (None, None) => {
            let known = F::value_variants().iter().map(extension).collect::<Vec<_>>().join(", ");
            Err(Failure(if is_stdout(path) {
                format!("to write to standard output, give --format: {known}")
            } else {
                format!("{}: cannot tell the format; use one of these extensions, or --format: {known}", path.display())
            }))
        }
    }
}

pub fn extension<F: ValueEnum>(format: &F) -> String {
    format.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

/// Whether `path` is a folder, or is written as one.
pub fn names_folder(path: &Path) -> bool {
    !is_stdout(path) && (path.to_string_lossy().ends_with(std::path::is_separator) || path.is_dir())
}

/// A path under `folder` for each input, which mirrors where it was found. Names that would collide, even on a file
/// system that ignores case, get `-2`, `-3` and so on; an input whose name is unique always keeps it.
pub fn paths_in(folder: &Path, inputs: &[Input], extension: &str) -> Vec<PathBuf> {
    let key = |path: &Path| path.to_string_lossy().to_lowercase();
    let wanted: Vec<PathBuf> = inputs.iter().map(|input| input.relative.with_extension(extension)).collect();
    let reserved: HashSet<String> = wanted.iter().map(|path| key(path)).collect();
    let mut given = HashSet::new();
    let assign = |wanted: &PathBuf| {
        let (mut path, mut number) = (wanted.clone(), 1);
        while (number > 1 && reserved.contains(&key(&path))) || !given.insert(key(&path)) {
            number += 1;
            let mut name = OsString::from(wanted.file_stem().unwrap_or_default());
            name.push(format!("-{number}.{extension}"));
            path.set_file_name(name);
        }
        folder.join(path)
    };
    wanted.iter().map(assign).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colliding_names_are_numbered_around_those_that_are_taken() {
        let inputs = ["x/a.ifc", "y/A.ifczip", "a-2.ifc", "b.v1.ifc"].map(|path| Input::new(Path::new(path)));
        let expected = ["a.glb", "A-3.glb", "a-2.glb", "b.v1.glb"].map(|name| Path::new("out").join(name));
        assert_eq!(paths_in(Path::new("out"), &inputs, "glb"), expected);
    }
}
