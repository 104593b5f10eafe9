//! Indexes IFC files and decodes their entities on demand; internal to jamb.

mod encoding;
mod entity;
mod error;
mod file;
mod format;
mod index;
mod schema;
mod source;
mod step;
mod value;
#[cfg(feature = "xml")]
mod xml;
#[cfg(feature = "zip")]
mod zip;

pub use entity::{Entity, EntityId};
pub use error::{Error, Limits, Warning};
pub use file::File;
pub use schema::{Kind, Schema};
pub use value::{Value, Values};
