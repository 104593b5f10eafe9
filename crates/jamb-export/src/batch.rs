//! Elements gathered into a few large arrays, as the npm package and the viewer take them. Not a stable interface.

use std::collections::HashMap;

use jamb::{Element, Item, Matrix, Mesh};
use serde::Serialize;

/// Surfaces that bend by less than this many radians get no outline, which hides the facets of curves.
const CREASE_ANGLE: f64 = 0.5;

const IDENTITY: Matrix = [1., 0., 0., 0., 0., 1., 0., 0., 0., 0., 1., 0., 0., 0., 0., 1.];

/// The meshes of any number of elements, with a JSON list that says which part of the arrays belongs to which item.
#[derive(Default)]
pub struct Batch {
    with_edges: bool,
    /// The JSON list of elements, without its brackets.
    entries: Vec<u8>,
    positions: Vec<[f32; 3]>,
    normals: Vec<[f32; 3]>,
    indices: Vec<u32>,
    edges: Vec<[u32; 2]>,
    transforms: Vec<Matrix>,
    instances: HashMap<u64, Stored>,
}

/// Where a mesh lies in the arrays. Its indices and edges count from its first vertex.
#[derive(Clone, Copy, Serialize)]
struct Stored {
    vertex_range: [usize; 2],
    index_range: [usize; 2],
    edge_range: [usize; 2],
    /// The point of the mesh that its positions are relative to.
    #[serde(skip)]
    origin: [f64; 3],
}

#[derive(Serialize)]
struct ItemEntry {
    id: u64,
    colour: Option<[f32; 4]>,
    transform_index: usize,
    #[serde(flatten)]
    stored: Stored,
}

#[derive(Serialize)]
struct ElementEntry<'a> {
    #[serde(flatten)]
    element: &'a Element,
    items: Vec<ItemEntry>,
}

impl Batch {
    /// An empty batch, which also gathers outlines if `with_edges`.
    pub fn new(with_edges: bool) -> Self {
        Self { with_edges, ..Self::default() }
    }

    /// Adds an element. A mesh that recurs is stored once.
    pub fn push(&mut self, element: &Element) {
        let items = element.items.iter().map(|item| self.push_item(item)).collect();
        if !self.entries.is_empty() {
            self.entries.push(b',');
        }
        serde_json::to_writer(&mut self.entries, &ElementEntry { element, items }).expect("an element is plain data");
    }

    /// Ends the batch.
    pub fn into_sections(self) -> Sections {
        let Self { entries, transforms, positions, normals, indices, edges, .. } = self;
        Sections { elements: [b"[", &entries[..], b"]"].concat(), transforms, positions, normals, indices, edges }
    }

    fn push_item(&mut self, item: &Item) -> ItemEntry {
        let known = item.instance_key.and_then(|key| self.instances.get(&key).copied());
        let stored = known.unwrap_or_else(|| self.store(&item.mesh));
        self.instances.extend(item.instance_key.map(|key| (key, stored)));
        let mut transform = item.transform;
        for row in 0..3 {
            transform[12 + row] += (0..3).map(|axis| item.transform[4 * axis + row] * stored.origin[axis]).sum::<f64>();
        }
        self.transforms.push(transform);
        ItemEntry { id: item.id, colour: item.colour, transform_index: self.transforms.len() - 1, stored }
    }

    fn store(&mut self, mesh: &Mesh) -> Stored {
        let buffers = mesh.buffers(&IDENTITY);
        let (first_vertex, first_index, first_edge) = (self.positions.len(), self.indices.len(), self.edges.len());
        if self.with_edges {
            self.edges.extend(mesh.feature_edges_in(&buffers, CREASE_ANGLE));
        }
        self.positions.extend(&buffers.positions);
        self.normals.extend(&buffers.normals);
        self.indices.extend(&buffers.indices);
        Stored {
            vertex_range: [first_vertex, self.positions.len()],
            index_range: [first_index, self.indices.len()],
            edge_range: [2 * first_edge, 2 * self.edges.len()],
            origin: [buffers.transform[12], buffers.transform[13], buffers.transform[14]],
        }
    }
}

/// A finished [`Batch`].
pub struct Sections {
    elements: Vec<u8>,
    transforms: Vec<Matrix>,
    positions: Vec<[f32; 3]>,
    normals: Vec<[f32; 3]>,
    indices: Vec<u32>,
    edges: Vec<[u32; 2]>,
}

impl Sections {
    /// Each section's name and bytes.
    pub fn named(&self) -> [(&'static str, &[u8]); 6] {
        [
            ("elements", &self.elements),
            ("transforms", bytemuck::cast_slice(&self.transforms)),
            ("positions", bytemuck::cast_slice(&self.positions)),
            ("normals", bytemuck::cast_slice(&self.normals)),
            ("indices", bytemuck::cast_slice(&self.indices)),
            ("edges", bytemuck::cast_slice(&self.edges)),
        ]
    }
}
