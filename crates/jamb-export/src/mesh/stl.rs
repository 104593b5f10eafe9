//! Binary STL: one list of triangles, in metres with Z up.

use std::io::{self, Write};
use std::path::Path;

use glam::{DMat4, DVec3};
use jamb::Element;

use super::spool::Spool;
use super::{Encoder, MeshSummary, Writer};

const HEADER_BYTES: usize = 80;
const TRIANGLE_BYTES: u64 = 50;
/// From this many metres on, neighbouring `f32` values are about a millimetre apart or more.
const FAR: f64 = 8192.0;
/// A moved origin is a multiple of this many metres.
const ORIGIN_STEP: f64 = 100.0;

/// Nothing is done ahead, because the origin depends on the first element.
pub(super) struct StlEncoder;

impl Encoder for StlEncoder {
    type Encoded = ();

    fn encode(&self, _: &Element) {}
}

pub(super) struct StlWriter<'a, W> {
    out: W,
    triangles: Spool<'a>,
    origin: Option<DVec3>,
    rounding: f64,
}

impl<'a, W> StlWriter<'a, W> {
    pub fn new(out: W, spill_folder: Option<&'a Path>) -> Self {
        Self { out, triangles: Spool::new(spill_folder), origin: None, rounding: 0.0 }
    }

    fn round(&mut self, vertex: DVec3) -> [f32; 3] {
        let is_far = vertex.abs().max_element() >= FAR;
        let origin = || if is_far { (vertex / ORIGIN_STEP).round() * ORIGIN_STEP + 0.0 } else { DVec3::ZERO };
        let exact = vertex - *self.origin.get_or_insert_with(origin);
        self.rounding = self.rounding.max((exact - exact.as_vec3().as_dvec3()).abs().max_element());
        exact.as_vec3().into()
    }
}

impl<W: Write> Writer<()> for StlWriter<'_, W> {
    fn add(&mut self, element: &Element, (): ()) -> io::Result<()> {
        for item in &element.items {
            let transform = DMat4::from_cols_array(&item.transform);
            let vertices: Vec<[f32; 3]> = item.world_vertices().map(|vertex| self.round(vertex.into())).collect();
            for face in item.mesh.faces() {
                let normal = transform.transform_vector3(face.normal.into()).as_vec3().into();
                for triangle in &item.mesh.triangles()[face.triangles] {
                    let [a, b, c] = triangle.map(|vertex| vertices[vertex as usize]);
                    let record = [normal, a, b, c].map(|vector| vector.map(f32::to_le_bytes));
                    self.triangles.tail.extend_from_slice(record.as_flattened().as_flattened());
                    self.triangles.tail.extend_from_slice(&[0; 2]);
                }
            }
        }
        self.triangles.settle()
    }

    fn finish(mut self) -> io::Result<MeshSummary> {
        let count = u32::try_from(self.triangles.len() / TRIANGLE_BYTES)
            .map_err(|_| io::Error::new(io::ErrorKind::FileTooLarge, "STL cannot hold this many triangles"))?;
        let origin = self.origin.unwrap_or_default();
        let mut header = format!("jamb: metres, Z up, origin at {} {} {}", origin.x, origin.y, origin.z).into_bytes();
        header.resize(HEADER_BYTES, b' ');
        header.extend(count.to_le_bytes());
        self.out.write_all(&header)?;
        self.triangles.copy_to(&mut self.out)?;
        self.out.flush()?;
        Ok(MeshSummary { origin: origin.into(), rounding: self.rounding })
    }
}
