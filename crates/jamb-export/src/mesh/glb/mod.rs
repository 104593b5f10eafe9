//! Binary glTF 2.0.
//!
//! Each element is a node of the scene, named by its GlobalId. The node holds the element's mesh, or has a child for
//! each of several. Vertices are `f32` around the mesh's centre, and the node's transform is written in `f64`.
//! The whole file has two buffer views: interleaved positions and normals, and indices.

mod encoder;
mod geometry;
mod material;

use std::io::{self, Write};
use std::path::Path;

use glam::{DMat4, DQuat};
use jamb::{Element, Matrix};
use rustc_hash::FxHashMap;

pub(super) use self::encoder::GlbEncoder;
use self::encoder::{Content, Part, Written};
use self::geometry::{Geometry, Primitive, Vertex, y_up};
use self::material::Material;
use super::spool::Spool;
use super::text::{Quoted, append};
use super::{MeshSummary, Writer};

/// The file's header and those of its two chunks.
const HEADER_BYTES: [u64; 3] = [12, 8, 8];
const UNSIGNED_SHORT: u64 = 5123;
const UNSIGNED_INT: u64 = 5125;
/// Transforms are rounded to the inverse of these, which is far below what `f32` vertices can show.
const TRANSLATION_SCALE: f64 = 1e8;
const ROTATION_SCALE: f64 = 1e10;

/// A JSON array that grows.
struct List<'a> {
    json: Spool<'a>,
    count: u64,
}

impl List<'_> {
    /// Starts an entry; gives its index and the buffer to append it to.
    fn entry(&mut self) -> (u64, &mut Vec<u8>) {
        if self.count > 0 {
            self.json.tail.push(b',');
        }
        self.count += 1;
        (self.count - 1, &mut self.json.tail)
    }
}

pub(super) struct GlbWriter<'a, W> {
    out: W,
    encoder: &'a GlbEncoder,
    scene: List<'a>,
    nodes: List<'a>,
    meshes: List<'a>,
    accessors: List<'a>,
    materials: List<'a>,
    material_indices: FxHashMap<Material, u64>,
    vertices: Spool<'a>,
    indices: Spool<'a>,
}

impl<'a, W> GlbWriter<'a, W> {
    pub fn new(out: W, encoder: &'a GlbEncoder, spill_folder: Option<&'a Path>) -> Self {
        let list = || List { json: Spool::new(spill_folder), count: 0 };
        Self {
            out,
            encoder,
            scene: list(),
            nodes: list(),
            meshes: list(),
            accessors: list(),
            materials: list(),
            material_indices: FxHashMap::default(),
            vertices: Spool::new(spill_folder),
            indices: Spool::new(spill_folder),
        }
    }

    fn mesh_of(&mut self, content: Content) -> Written {
        match content {
            Content::Known(written) => written,
            Content::New(geometry, None) => self.add_mesh(&geometry),
            Content::New(geometry, Some(key)) => {
                let encoder = self.encoder;
                *encoder.written().entry(key).or_insert_with(|| self.add_mesh(&geometry))
            }
        }
    }

    fn add_mesh(&mut self, geometry: &Geometry) -> Written {
        let (index, _) = self.meshes.entry();
        let mut opening = r#"{"primitives":["#;
        for primitive in &geometry.primitives {
            let material = *self.material_indices.entry(primitive.material).or_insert_with(|| {
                let (index, json) = self.materials.entry();
                primitive.material.append_json(json);
                index
            });
            let first = self.add_accessors(primitive);
            let json = &mut self.meshes.json.tail;
            append!(json, opening, r#"{"attributes":{"POSITION":"#, first, r#","NORMAL":"#, first + 1);
            append!(json, r#"},"indices":"#, first + 2, r#","material":"#, material, "}");
            opening = ",";
        }
        append!(&mut self.meshes.json.tail, "]}");
        Written { index, centre: geometry.centre }
    }

    /// Adds the accessors of positions, normals and indices, and gives the index of the first.
    fn add_accessors(&mut self, primitive: &Primitive) -> u64 {
        let (vertex_offset, index_offset) = (self.vertices.len(), self.indices.len());
        self.vertices.tail.extend_from_slice(primitive.vertices.as_flattened().as_flattened());
        let indices = &mut self.indices.tail;
        let index_type = if primitive.vertices.len() <= usize::from(u16::MAX) {
            indices.extend(primitive.indices.iter().flat_map(|&index| (index as u16).to_le_bytes()));
            indices.resize(indices.len().next_multiple_of(4), 0);
            UNSIGNED_SHORT
        } else {
            indices.extend(primitive.indices.iter().flat_map(|index| index.to_le_bytes()));
            UNSIGNED_INT
        };

        const VECTORS: &str = r#"{"bufferView":0,"componentType":5126,"type":"VEC3","count":"#;
        let count = primitive.vertices.len() as u64;
        let (first, json) = self.accessors.entry();
        append!(json, VECTORS, count, r#","byteOffset":"#, vertex_offset);
        append!(json, r#","min":"#, primitive.min.to_array(), r#","max":"#, primitive.max.to_array(), "}");
        let normal_offset = vertex_offset + size_of::<Vertex>() as u64 / 2;
        append!(self.accessors.entry().1, VECTORS, count, r#","byteOffset":"#, normal_offset, "}");
        let (_, json) = self.accessors.entry();
        append!(json, r#"{"bufferView":1,"componentType":"#, index_type, r#","type":"SCALAR","count":"#);
        append!(json, primitive.indices.len() as u64, r#","byteOffset":"#, index_offset, "}");
        first
    }

    fn spools(&mut self) -> [&mut Spool<'a>; 7] {
        let Self { scene, nodes, meshes, accessors, materials, vertices, indices, .. } = self;
        [
            &mut scene.json,
            &mut nodes.json,
            &mut meshes.json,
            &mut accessors.json,
            &mut materials.json,
            vertices,
            indices,
        ]
    }
}

impl<W: Write> Writer<Vec<Part>> for GlbWriter<'_, W> {
    fn add(&mut self, element: &Element, parts: Vec<Part>) -> io::Result<()> {
        let (first_child, has_children) = (self.nodes.count, parts.len() > 1);
        let mut own_mesh = None;
        for Part { transform, content } in parts {
            let mesh = self.mesh_of(content);
            if has_children {
                let (_, json) = self.nodes.entry();
                json.push(b'{');
                append_placed_mesh(json, mesh, &transform);
                json.push(b'}');
            } else {
                own_mesh = Some((mesh, transform));
            }
        }

        let (node, json) = self.nodes.entry();
        append_identity(json, element);
        if let Some((mesh, transform)) = own_mesh {
            json.push(b',');
            append_placed_mesh(json, mesh, &transform);
        } else if has_children {
            append!(json, r#","children":["#, first_child);
            (first_child + 1..node).for_each(|child| append!(json, ",", child));
            json.push(b']');
        }
        json.push(b'}');
        append!(self.scene.entry().1, node);

        file_length(self.spools().iter().map(|spool| spool.len()).sum())?;
        self.spools().into_iter().try_for_each(Spool::settle)
    }

    fn finish(mut self) -> io::Result<MeshSummary> {
        let (vertex_bytes, index_bytes) = (self.vertices.len(), self.indices.len());
        let binary_bytes = vertex_bytes + index_bytes;
        let mut head = Vec::new();
        append!(&mut head, r#"{"asset":{"version":"2.0","generator":"jamb "#, env!("CARGO_PKG_VERSION"), r#""}"#);
        if binary_bytes > 0 {
            append!(&mut head, r#","buffers":[{"byteLength":"#, binary_bytes, r#"}],"bufferViews":[{"buffer":0"#);
            append!(&mut head, r#","byteLength":"#, vertex_bytes, r#","byteStride":"#, size_of::<Vertex>() as u64);
            append!(&mut head, r#","target":34962},{"buffer":0,"byteOffset":"#, vertex_bytes);
            append!(&mut head, r#","byteLength":"#, index_bytes, r#","target":34963}]"#);
        }
        append!(&mut head, r#","scene":0"#, if self.scene.count == 0 { r#","scenes":[{}]"# } else { "" });

        // glTF allows no empty array.
        let mut lists = [
            (r#","scenes":[{"nodes":["#, &mut self.scene, "]}]"),
            (r#","nodes":["#, &mut self.nodes, "]"),
            (r#","meshes":["#, &mut self.meshes, "]"),
            (r#","materials":["#, &mut self.materials, "]"),
            (r#","accessors":["#, &mut self.accessors, "]"),
        ]
        .map(|list| (list.1.count > 0).then_some(list));
        let list_bytes =
            lists.iter().flatten().map(|(open, list, close)| (open.len() + close.len()) as u64 + list.json.len());
        let unpadded = head.len() as u64 + list_bytes.sum::<u64>();
        let json_bytes = (unpadded + 1).next_multiple_of(4);
        let headers: u64 = HEADER_BYTES[..if binary_bytes > 0 { 3 } else { 2 }].iter().sum();
        let total = file_length(headers + json_bytes + binary_bytes)?;

        let mut out = io::BufWriter::new(&mut self.out);
        let words = [*b"glTF", 2u32.to_le_bytes(), total.to_le_bytes(), (json_bytes as u32).to_le_bytes(), *b"JSON"];
        out.write_all(words.as_flattened())?;
        out.write_all(&head)?;
        for (open, list, close) in lists.iter_mut().flatten() {
            out.write_all(open.as_bytes())?;
            list.json.copy_to(&mut out)?;
            out.write_all(close.as_bytes())?;
        }
        out.write_all(&b"}   "[..(json_bytes - unpadded) as usize])?;
        if binary_bytes > 0 {
            out.write_all([(binary_bytes as u32).to_le_bytes(), *b"BIN\0"].as_flattened())?;
            self.vertices.copy_to(&mut out)?;
            self.indices.copy_to(&mut out)?;
        }
        out.flush().map(|()| MeshSummary::default())
    }
}

fn file_length(bytes: u64) -> io::Result<u32> {
    let message = "the meshes need more than the 4 GiB that a GLB file can hold; write OBJ or STL, or fewer elements";
    u32::try_from(bytes).map_err(|_| io::Error::new(io::ErrorKind::FileTooLarge, message))
}

/// Opens an element's node with its name and extras.
fn append_identity(json: &mut Vec<u8>, element: &Element) {
    let identity = &element.identity;
    let global_id = Quoted(&identity.global_id);
    append!(json, r#"{"name":"#, global_id, r#","extras":{"id":"#, identity.id, r#","global_id":"#, global_id);
    append!(json, r#","type":""#, identity.class, r#"","role":""#, element.role.as_str());
    append!(json, r#"","status":""#, element.status.as_str(), "\"");
    if let Some(name) = &identity.name {
        append!(json, r#","name":"#, Quoted(name));
    }
    json.push(b'}');
}

/// Appends the members of a node that put `mesh` where `transform` takes its items.
fn append_placed_mesh(json: &mut Vec<u8>, mesh: Written, transform: &Matrix) {
    let rounded =
        |number: f64, scale: f64| Some((number * scale).round() / scale).filter(|n| n.is_finite()).unwrap_or(number);
    let transform = DMat4::from_cols_array(transform);
    let translation = y_up(transform.transform_point3(mesh.centre));
    append!(json, r#""mesh":"#, mesh.index);
    append!(json, r#","translation":"#, translation.to_array().map(|metres| rounded(metres, TRANSLATION_SCALE)));
    // The vertices are in glTF's axes already, so the rotation's axis turns with them.
    let turn = DQuat::from_mat4(&transform).normalize();
    let rotation = y_up(turn.xyz()).extend(turn.w).to_array().map(|part| rounded(part, ROTATION_SCALE));
    if rotation[..3] != [0.0; 3] {
        append!(json, r#","rotation":"#, rotation);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_past_four_gibibytes_is_refused() {
        assert_eq!(file_length((4 << 30) - 1).unwrap(), u32::MAX);
        assert!(file_length(4 << 30).unwrap_err().to_string().contains("4 GiB"));
    }
}
