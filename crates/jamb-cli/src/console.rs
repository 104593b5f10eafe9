//! Lines on standard output and standard error. File names and model text in them cannot command the terminal.

use std::fmt::Display;
use std::io::{self, Write};

use crate::Failure;
use crate::output::Output;

fn harmless(text: impl Display) -> String {
    jamb_export::report::inert(&text.to_string())
}

/// Prints a line on standard output.
pub fn result(line: impl Display) -> Result<(), Failure> {
    let mut out = Output::stdout();
    out.write_all((harmless(line) + "\n").as_bytes()).map_err(|error| out.name().failure(error))
}

/// Prints a line on standard error.
pub fn note(line: impl Display) {
    // There is nowhere left to report that this failed.
    let _ = io::stderr().write_all((harmless(line) + "\n").as_bytes());
}

pub fn warning(message: impl Display) {
    note(format_args!("warning: {message}"));
}

pub fn error(message: impl Display) {
    note(format_args!("error: {message}"));
}

/// `1 host` or `2 hosts`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
