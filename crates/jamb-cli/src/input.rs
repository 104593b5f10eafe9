//! One model to read, and the flags that say how.

use std::io::{self, IsTerminal};
use std::mem::ManuallyDrop;
use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};

use clap::value_parser;
use jamb::{Model, OpenOptions};

use crate::{Failure, threads, units};

/// The path that stands for standard input or standard output.
pub const STANDARD_STREAM: &str = "-";

/// The flags of every subcommand that reads a model.
#[derive(clap::Args)]
#[command(next_help_heading = "Precision and limits")]
pub struct Reading {
    /// Threads to work on [default: one for each processor]
    #[arg(long, short = 'j', value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// Planes closer than this become one plane; 0.1um to 1mm [default: 0.05mm]
    #[arg(long, value_name = "LENGTH", value_parser = units::length)]
    snap: Option<f64>,
    /// The greatest distance between a curve and its chords [default: 1mm]
    #[arg(long, value_name = "LENGTH", value_parser = units::length)]
    chord_error: Option<f64>,
    /// The least number of segments in a full circle; 4 to 4096 [default: 32]
    #[arg(long, value_name = "N")]
    circle_segments: Option<u32>,
    /// The most operations that one boolean may spend before its element is flagged instead
    #[arg(long, value_name = "N")]
    work_budget: Option<u64>,
    /// Refuse a larger file, such as 500MB
    #[arg(long, value_name = "SIZE", value_parser = units::size)]
    max_file_size: Option<u64>,
    /// Refuse an archive whose model is larger
    #[arg(long, value_name = "SIZE", value_parser = units::size)]
    max_unzipped_size: Option<u64>,
}

impl Reading {
    /// Starts the threads, and gives the options to open models with. Call it once.
    pub fn start(&self) -> Result<OpenOptions, Failure> {
        threads::start(self.threads)?;
        let mut options = OpenOptions::default();
        let precision = &mut options.precision;
        precision.tolerance = self.snap.unwrap_or(precision.tolerance);
        precision.chord_error = self.chord_error.unwrap_or(precision.chord_error);
        precision.circle_segments = self.circle_segments.unwrap_or(precision.circle_segments);
        precision.work_budget = self.work_budget.unwrap_or(precision.work_budget);
        options.max_file_bytes = self.max_file_size.unwrap_or(options.max_file_bytes);
        options.max_unzipped_bytes = self.max_unzipped_size.unwrap_or(options.max_unzipped_bytes);
        Ok(options)
    }
}

/// A model's file, or standard input.
pub struct Input {
    pub path: PathBuf,
    /// The path within the folder that it was found in, or else the file's name.
    pub relative: PathBuf,
}

impl Input {
    pub fn new(path: &Path) -> Self {
        let name = path.file_name().filter(|_| path != STANDARD_STREAM).unwrap_or("stdin".as_ref());
        Self { path: path.to_owned(), relative: name.into() }
    }

    pub fn is_stdin(&self) -> bool {
        self.path.as_os_str() == STANDARD_STREAM
    }

    /// What messages and reports call it.
    pub fn name(&self) -> String {
        if self.is_stdin() { "standard input".to_owned() } else { self.path.display().to_string() }
    }

    pub fn open(&self, options: &OpenOptions) -> Result<Model, jamb::Error> {
        let mut options = options.clone();
        options.name = Some(self.name());
        if !self.is_stdin() {
            return Model::open_with(&self.path, &options);
        }
        if io::stdin().is_terminal() {
            crate::console::note("reading a model from the terminal; end it with Ctrl-D");
        }
        Model::from_reader(io::stdin().lock(), &options)
    }

    /// Does `work` on this input, so that not even a bug in jamb ends the rest of a batch.
    pub fn guarded<T>(&self, work: impl FnOnce() -> T) -> Result<T, Failure> {
        panic::catch_unwind(AssertUnwindSafe(work))
            .map_err(|_| Failure(format!("{}: a bug in jamb stopped the work on this model", self.name())))
    }
}

/// Frees a model, unless it is the last: the end of the process does that sooner.
pub fn release(model: ManuallyDrop<Model>, is_last: bool) {
    if !is_last {
        drop(ManuallyDrop::into_inner(model));
    }
}
