//! The kernel's booleans, mending and triangulation, against closed forms and independent measures.

mod build;
mod cuts;
mod mending;
mod properties;
mod triangulation;
