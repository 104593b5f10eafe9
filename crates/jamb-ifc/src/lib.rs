//! Resolves IFC entities to units, placements, shapes, relations and colours.
//!
//! A [`Building`] wraps an indexed file. It describes each product's [`Body`] as the kernel's shapes, in metres, and
//! leaves evaluating and mending them to the kernel. Whatever cannot be read becomes a [`Diagnostic`] that names the
//! entity, and spares the rest.
//!
//! This crate is internal to `jamb` and makes no promise of stability.

mod advanced;
mod body;
mod building;
mod cache;
mod colour;
mod curve;
mod diagnostic;
mod frame;
mod grid;
mod limits;
mod mapped;
mod order;
mod placement;
mod profile;
mod reader;
mod record;
mod relations;
mod shape;
mod structure;
mod units;

pub use body::{Body, Item};
pub use building::{Building, Product};
pub use diagnostic::Diagnostic;
pub use relations::Link;
pub use structure::OpeningLabel;
