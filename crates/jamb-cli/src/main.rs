//! The jamb command.
fn main() {}
