//! STEP output.

use std::io::{self, Write};

use jamb_brep::Part;

use super::Brep;

/// Writes a STEP file (AP214, in millimetres): a product for each element, in world coordinates.
///
/// A product has the element's GlobalId as its id, its name as its name, and its IFC class as its description.
#[derive(Debug)]
pub struct StepWriter<W>(jamb_brep::StepWriter<W>);

impl<W: Write> StepWriter<W> {
    /// Starts a file whose header calls it `name`. `out` should be buffered.
    pub fn new(out: W, name: &str) -> io::Result<Self> {
        jamb_brep::StepWriter::new(out, name).map(Self)
    }

    /// Adds an element's solids and open surfaces. One without any face gets no product.
    pub fn add(&mut self, brep: &Brep) -> io::Result<()> {
        let identity = &brep.identity;
        let opaque = |[red, green, blue, _]: [f32; 4]| [red, green, blue];
        self.0.add(&Part {
            id: &identity.global_id,
            name: identity.name.as_deref().filter(|name| !name.trim().is_empty()).unwrap_or(identity.class),
            description: identity.class,
            placement: brep.placement,
            bodies: brep.bodies.iter().map(|body| (&body.brep, body.colour.map(opaque))).collect(),
        })
    }

    /// Ends the file, which is incomplete without this, flushes the writer and gives it back.
    pub fn finish(self) -> io::Result<W> {
        let mut out = self.0.finish()?;
        out.flush().map(|()| out)
    }
}
