//! Cuts the openings of IFC building models and checks that doors and windows fit them.
//!
//! **Each voided element comes back closed and correctly cut, or jamb says which one did not, and why.**
//!
//! ```no_run
//! use jamb::{CutOptions, Model};
//!
//! let model = Model::open("house.ifc")?;
//! for element in model.cut(&CutOptions::default())?.elements {
//!     println!("{}: {:?} m³, {}", element.identity.global_id, element.net_volume, element.status.as_str());
//! }
//! # Ok::<(), jamb::Error>(())
//! ```
//!
//! Lengths are metres and Z is up, whatever the file's units. An element's id is the number after `#` in the file.
//!
//! | To | Use |
//! |---|---|
//! | cut every host, or mesh a whole model | [`Model::cut`] |
//! | get meshes as they are ready, follow progress, cancel | [`Model::stream`], [`Control`] |
//! | get one element, gross or net | [`Model::element`] |
//! | draw without jitter, with outlines | [`Item::buffers`], [`Mesh::feature_edges_in`] |
//! | check doors and windows | [`Model::check`] |
//! | move, resize, add or remove an opening | [`Model::edit`] |
//! | cut your own shapes, without IFC | [`shapes`] |

#[cfg(feature = "brep")]
pub mod brep;
mod check;
mod control;
mod cut;
mod edit;
mod element;
mod error;
mod instances;
mod mesh;
mod model;
mod options;
mod publish;
mod recipe;
mod relations;
mod schedule;
mod select;
pub mod shapes;

pub use check::{Check, CheckOptions, Code, Finding, Fit, Gaps, Illustration, Section, Side, Verdict};
pub use control::{Control, Progress};
pub use edit::{Edit, Update};
pub use element::{Cut, Element, Identity, Item, Opening, OpeningStatus, Role, Status};
pub use error::{Diagnostic, Error, ErrorKind, Severity};
pub use mesh::{Buffers, Face, Matrix, Mesh};
pub use model::Model;
pub use options::{CutOptions, ElementOptions, Form, OpenOptions, Precision};

#[cfg(doctest)]
#[doc = include_str!("../../../docs/rust.md")]
struct Manual;
