//! Solids, subtraction, triangulation and distances. Knows no IFC and does no I/O.
//!
//! A [`Shape`] describes a solid; [`evaluate`] turns it into a [`Solid`], a boundary representation with planar
//! faces; [`subtract`] cuts openings from that; [`Solid::triangulate`] gives a [`Mesh`]. Lengths are metres.
//!
//! This crate is internal to `jamb` and makes no promise of stability.

mod assemble;
mod boolean;
mod bounds;
mod box_tree;
mod budget;
mod chords;
mod closure;
mod cylinder;
mod disjoint_sets;
mod error;
mod evaluate;
mod mesh;
mod order;
mod planar;
mod profile;
pub mod proximity;
mod settings;
mod shape;
mod solid;
mod soup;
mod swept_arcs;
mod threads;
mod triangulate;
pub mod trig;
mod weld;

pub use boolean::{Cut, Cutter, Removal, combine, merge_faces, subtract};
pub use bounds::Bounds;
pub use chords::{Redivide, share_chords};
pub use cylinder::{Cylinder, Ellipse};
pub use error::Error;
pub use evaluate::{Evaluated, Repair, evaluate, evaluate_volume};
pub use glam;
pub use mesh::{Mesh, Patch};
pub use profile::{ConicArc, Profile, Ring};
pub use settings::{Fineness, Route, Settings, Tolerance};
pub use shape::{Boolean, Extrusion, FaceSet, HalfSpace, Operator, Shape};
pub use solid::{Face, Plane, Solid, Source};
pub use swept_arcs::{SweptArc, swept_arcs};
pub use triangulate::triangulate_loops;

/// Stands for "no index" in flat arrays of `u32`.
const NONE: u32 = u32::MAX;
