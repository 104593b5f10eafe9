//! STEP output: each element as a B-rep.

use std::io::{self, BufWriter};

use jamb::brep::{Brep, BrepOptions, Geometry, StepWriter};
use jamb::{Element, Status};

use super::format::{Job, Remarks};

impl Job<'_> {
    /// `name` becomes the name of the file's assembly.
    pub fn write_step(self, name: &str, faceted: bool) -> io::Result<Remarks> {
        let mut options = BrepOptions::default();
        options.faceted = faceted;
        let mut writer = StepWriter::new(BufWriter::with_capacity(64 << 10, self.out), name)?;
        let (mut written, mut exact, mut left_faceted) = (Ok(()), 0, 0);
        // Only an id that names no element has no B-rep, and the cut has flagged that one already.
        let prepare = |element: &Element| self.model.brep(element.identity.id, &options).ok();
        let streamed = self.model.stream_map(self.options, prepare, |mut element, brep| {
            if let Some(brep) = brep.as_ref().filter(|_| written.is_ok()) {
                written = writer.add(brep).inspect_err(|_| self.options.control.cancel());
                exact += u64::from(brep.geometry == Geometry::Exact);
                left_faceted += u64::from(brep.geometry == Geometry::Faceted);
                adopt_faults(&mut element, brep);
            }
            (self.inspect)(element, brep.and_then(|brep| serde_json::to_value(brep).ok()));
        });
        written.and(streamed.map_err(io::Error::other))?;
        writer.finish()?;

        let kinds = [(exact, "with exact curved faces"), (left_faceted, "left faceted")];
        let summary =
            kinds.iter().filter(|kind| kind.0 > 0).map(|(count, words)| format!(", {count} {words}")).collect();
        Ok(Remarks { summary, ..Remarks::default() })
    }
}

fn adopt_faults(element: &mut Element, brep: &Brep) {
    let new: Vec<_> = brep.diagnostics.iter().filter(|found| !element.diagnostics.contains(found)).cloned().collect();
    element.diagnostics.extend(new);
    if brep.status == Status::Failed {
        element.status = Status::Failed;
    }
}
