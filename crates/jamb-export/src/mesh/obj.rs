//! Wavefront OBJ: triangles in world coordinates at full precision, one object for each element.

use std::io::{self, Write};

use jamb::{Element, Identity};

use super::text::append;
use super::{Encoder, MeshSummary, Writer};

/// How much text is gathered for one write.
const BLOCK: usize = 64 << 10;

pub(super) struct ObjEncoder;

impl Encoder for ObjEncoder {
    /// The object's name and vertices. Its faces must wait, since they count the vertices of all earlier objects.
    type Encoded = Vec<u8>;

    fn encode(&self, element: &Element) -> Vec<u8> {
        let mut text = Vec::new();
        if !element.items.is_empty() {
            append!(&mut text, "o ", object_name(&element.identity).as_str(), "\n");
        }
        for [x, y, z] in element.items.iter().flat_map(|item| item.world_vertices()) {
            append!(&mut text, "v ", x, " ", y, " ", z, "\n");
        }
        text
    }
}

/// The GlobalId, without anything that would end the line or continue it.
fn object_name(identity: &Identity) -> String {
    let breaks_line = |character: char| character.is_control() || character.is_whitespace() && character != ' ';
    let name = identity.global_id.replace(breaks_line, "_");
    match name.trim() {
        "" => format!("id-{}", identity.id),
        name => name.strip_suffix('\\').map_or_else(|| name.to_owned(), |start| format!("{start}_")),
    }
}

pub(super) struct ObjWriter<W> {
    out: W,
    text: Vec<u8>,
    vertices: u64,
}

impl<W> ObjWriter<W> {
    pub fn new(out: W) -> Self {
        Self { out, text: b"# jamb: metres, Z up, IFC world coordinates\n".to_vec(), vertices: 0 }
    }
}

impl<W: Write> Writer<Vec<u8>> for ObjWriter<W> {
    fn add(&mut self, element: &Element, vertices: Vec<u8>) -> io::Result<()> {
        self.text.extend_from_slice(&vertices);
        for item in &element.items {
            for triangle in item.mesh.triangles() {
                let [a, b, c] = triangle.map(|vertex| self.vertices + 1 + u64::from(vertex));
                append!(&mut self.text, "f ", a, " ", b, " ", c, "\n");
            }
            self.vertices += item.mesh.vertices().len() as u64;
        }
        if self.text.len() >= BLOCK {
            self.out.write_all(&self.text)?;
            self.text.clear();
        }
        Ok(())
    }

    fn finish(mut self) -> io::Result<MeshSummary> {
        self.out.write_all(&self.text)?;
        self.out.flush().map(|()| MeshSummary::default())
    }
}
