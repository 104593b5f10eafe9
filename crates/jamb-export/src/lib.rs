//! Mesh and report formats for jamb.
//!
//! ```no_run
//! use jamb::{CutOptions, Model};
//! use jamb_export::{AtomicFile, MeshOptions, cut_to_mesh};
//!
//! let model = Model::open("house.ifc")?;
//! let mut file = AtomicFile::create("house.glb")?;
//! cut_to_mesh(&model, &CutOptions::default(), &MeshOptions::default(), &mut file, |_element| {})?;
//! file.commit()?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(feature = "mesh")]
mod atomic;
#[cfg(feature = "batch")]
#[doc(hidden)]
pub mod batch;
mod csv;
#[cfg(feature = "mesh")]
mod cut_report;
#[cfg(feature = "mesh")]
mod mesh;
pub mod report;

#[cfg(feature = "mesh")]
pub use {
    atomic::AtomicFile,
    cut_report::{CutCounts, CutReport, CutReportFormat},
    mesh::{MeshFormat, MeshOptions, MeshSummary, cut_to_mesh, write_mesh},
};
