//! The formats of `jamb cut`, and writing one model in one of them.

use std::io;

use jamb::{CutOptions, Element, Model};
use jamb_export::{MeshFormat, MeshOptions};

use crate::output::Output;

/// STL is warned about if it moves a vertex by more than this many metres.
const NOTABLE_ROUNDING: f64 = 0.5e-3;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    Glb,
    Obj,
    Stl,
    #[cfg(feature = "step")]
    #[value(alias = "stp")]
    Step,
}

impl Format {
    pub fn is_binary(self) -> bool {
        matches!(self, Self::Glb | Self::Stl)
    }
}

/// One model on its way into a file.
pub struct Job<'a> {
    pub model: &'a Model,
    pub options: &'a CutOptions,
    pub out: &'a mut Output,
    /// Gets each element in order, with its B-rep's measures if it has one.
    pub inspect: &'a mut (dyn FnMut(Element, Option<serde_json::Value>) + Send),
}

/// What there is to say about a written file.
#[derive(Default)]
pub struct Remarks {
    pub warnings: Vec<String>,
    /// Continues the model's summary line.
    pub summary: String,
}

impl Job<'_> {
    pub fn write_mesh(self, format: MeshFormat) -> io::Result<Remarks> {
        let mut options = MeshOptions::default();
        (options.format, options.spill_folder) = (format, Some(self.out.spill_folder()));
        let inspect = |element| (self.inspect)(element, None);
        let summary = jamb_export::cut_to_mesh(self.model, self.options, &options, self.out, inspect)?;
        let mut warnings = Vec::new();
        if summary.origin != [0.0; 3] {
            let [x, y, z] = summary.origin;
            warnings.push(format!("the model lies too far out for STL, so the file's origin is at ({x}, {y}, {z}) m"));
        }
        if summary.rounding > NOTABLE_ROUNDING {
            let millimetres = summary.rounding * 1e3;
            warnings.push(format!("STL rounded coordinates by up to {millimetres:.1} mm; GLB and OBJ keep them"));
        }
        Ok(Remarks { warnings, ..Remarks::default() })
    }
}
