//! The `jamb` command. `docs/command.md` is its manual.

mod batch;
mod check;
mod console;
mod cut;
#[cfg(target_os = "linux")]
mod heap;
mod input;
mod output;
mod progress;
mod threads;
mod units;
mod view;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

const EXIT_STATUS: &str = "Exit status: 0 all is well; 1 the work was done, but an element failed or a filling does not \
    pass; 2 an input or the call is unusable.";

/// Cuts the openings of IFC building models and checks that doors and windows fit them
#[derive(Parser)]
#[command(name = "jamb", version, after_help = EXIT_STATUS)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Subtract the openings from their hosts, and write the result
    #[command(after_help = EXIT_STATUS)]
    Cut(cut::Arguments),
    /// Check that doors and windows fit their openings
    #[command(after_help = EXIT_STATUS)]
    Check(check::Arguments),
    /// Show a model in the browser, cut, with its doors and windows coloured by verdict
    View(view::Arguments),
}

/// How a piece of work ended, as its exit status. A batch ends as its worst model does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Fine = 0,
    /// The work was done, but an element failed or a filling does not pass.
    Faults = 1,
    Unusable = 2,
}

/// Why work could not be done, as a sentence for the user that names the file.
#[derive(Debug)]
struct Failure(String);

impl From<jamb::Error> for Failure {
    fn from(error: jamb::Error) -> Self {
        Self(error.to_string())
    }
}

fn main() -> ExitCode {
    #[cfg(target_os = "linux")]
    heap::start();
    let arguments = Arguments::parse();
    let result = match &arguments.command {
        Command::Cut(arguments) => cut::run(arguments),
        Command::Check(arguments) => check::run(arguments),
        Command::View(arguments) => view::run(arguments),
    };
    let outcome = result.unwrap_or_else(|Failure(message)| {
        console::error(message);
        Outcome::Unusable
    });
    ExitCode::from(outcome as u8)
}
