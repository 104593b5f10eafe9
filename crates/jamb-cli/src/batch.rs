//! The models that a call names, with its folders searched.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::input::Input;
use crate::{Failure, Outcome, console};

/// What a folder is searched for. A file that is named itself may have any extension.
const EXTENSIONS: [&str; 3] = ["ifc", "ifczip", "ifcxml"];

/// The same for all the names and links of one file.
#[cfg(unix)]
type FileId = (u64, u64);
#[cfg(not(unix))]
type FileId = PathBuf;

#[cfg(unix)]
fn file_id(path: &Path) -> Option<FileId> {
    use std::os::unix::fs::MetadataExt;
    fs::metadata(path).ok().filter(fs::Metadata::is_file).map(|found| (found.dev(), found.ino()))
}

#[cfg(not(unix))]
fn file_id(path: &Path) -> Option<FileId> {
    fs::canonicalize(path).ok()
}

pub struct Batch {
    /// Each file once, in the order given; a folder's in the order of their names.
    pub inputs: Vec<Input>,
    /// The call named a folder or several models, however many it turned out to be.
    pub is_several: bool,
    /// `Unusable` if a folder could not be searched, or holds no model; that has been said.
    pub outcome: Outcome,
    files: HashSet<FileId>,
    has_stdin: bool,
}

impl Batch {
    pub fn gather(paths: &[PathBuf]) -> Result<Self, Failure> {
        let is_several = paths.len() > 1;
        let mut batch =
            Self { inputs: Vec::new(), is_several, outcome: Outcome::Fine, files: HashSet::new(), has_stdin: false };
        let mut problems = Vec::new();
        for path in paths {
            let input = Input::new(path);
            if input.is_stdin() || !path.is_dir() {
                batch.add(input);
                continue;
            }
            batch.is_several = true;
            let mut found = Vec::new();
            let known_problems = problems.len();
            search(path, Path::new(""), &mut found, &mut problems);
            if found.is_empty() && problems.len() == known_problems {
                problems.push(format!("{}: the folder holds no .ifc, .ifczip or .ifcxml file", path.display()));
            }
            found.into_iter().for_each(|input| batch.add(input));
        }
        let last = problems.pop_if(|_| batch.inputs.is_empty());
        for problem in problems {
            console::error(problem);
            batch.outcome = Outcome::Unusable;
        }
        last.map_or(Ok(batch), |problem| Err(Failure(problem)))
    }

    fn add(&mut self, input: Input) {
        let is_new = if input.is_stdin() {
            // It may be redirected from a file, which must not be overwritten either.
            self.files.extend(file_id(Path::new("/dev/stdin")));
            !std::mem::replace(&mut self.has_stdin, true)
        } else {
            file_id(&input.path).is_none_or(|id| self.files.insert(id))
        };
        if is_new {
            self.inputs.push(input);
        }
    }

    /// One model's failure ends a call that named only that model. In a batch it is told, and the work goes on.
    pub fn carry_on(&self, result: Result<Outcome, Failure>) -> Result<Outcome, Failure> {
        match result {
            Err(Failure(message)) if self.is_several => {
                console::error(message);
                Ok(Outcome::Unusable)
            }
            other => other,
        }
    }

    /// Fails if writing to `path` would replace a model of this batch, or what looks like another one.
    pub fn spare_models(&self, path: &Path) -> Result<(), Failure> {
        let what = match file_id(path) {
            Some(id) if self.files.contains(&id) => "an input",
            Some(_) if has_model_extension(path) => "an IFC model",
            _ => return Ok(()),
        };
        Err(Failure(format!("{}: this is {what}, and will not be overwritten", path.display())))
    }
}

fn has_model_extension(path: &Path) -> bool {
    path.extension().is_some_and(|extension| EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known)))
}

/// Adds the models under `folder`. Hidden entries are skipped, and links to folders are not followed.
fn search(folder: &Path, relative: &Path, found: &mut Vec<Input>, problems: &mut Vec<String>) {
    let mut entries = match fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>) {
        Ok(entries) => entries,
        Err(error) => return problems.push(format!("{}: cannot search the folder: {error}", folder.display())),
    };
    entries.sort_by_cached_key(fs::DirEntry::file_name);
    for entry in entries.iter().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b".")) {
        let (path, relative) = (entry.path(), relative.join(entry.file_name()));
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            search(&path, &relative, found, problems);
        } else if has_model_extension(&path) && (path.is_file() || !path.exists()) {
            // A broken link is kept, to be reported; a pipe would block the batch.
            found.push(Input { path, relative });
        }
    }
}
