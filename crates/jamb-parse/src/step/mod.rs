//! The syntax of STEP files (ISO 10303-21).

pub(crate) mod header;
pub(crate) mod lanes;
pub(crate) mod number;
pub(crate) mod statement;
pub(crate) mod string;
pub(crate) mod token;
