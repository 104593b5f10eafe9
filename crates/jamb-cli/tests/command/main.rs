//! Runs the built command as a user would.

mod bad_input;
mod batches;
mod check;
mod formats;
mod harness;
mod reports;
