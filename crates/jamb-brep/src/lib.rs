//! Turns the kernel's solids into B-reps with exact curved faces, converts to and from truck, and writes STEP.
//!
//! [`rebuild`] joins a solid's faces into a manifold, recognises the facets that stand for a swept arc, and puts the
//! true surfaces and their intersections in their place. The result is a [`Brep`], from which both
//! [`Brep::to_truck`] and [`StepWriter`] work. Lengths are metres. Knows no IFC.
//!
//! This crate is internal to `jamb` and makes no promise of stability.

mod arcs;
mod assemble;
mod brep;
mod curve;
mod error;
mod groups;
mod meet;
mod patchwork;
mod polygons;
mod rebuild;
mod regions;
mod shells;
mod step;
mod surface;
mod truck;
mod verify;

pub use brep::Brep;
pub use error::{Error, Inexact};
pub use rebuild::{Recipe, Roundness, rebuild};
pub use step::{Part, StepWriter};
pub use truck::from_truck;
pub use truck_modeling;
