//! Items that share a transform, as the vertex and index data of one glTF mesh.

use glam::{DVec3, Vec3};
use jamb::Item;

use super::material::Material;

/// A position and a normal, as little-endian bytes.
pub(super) type Vertex = [[u8; 4]; 6];

pub(super) struct Geometry {
    /// The point of the items' coordinates that the positions are relative to.
    pub centre: DVec3,
    pub primitives: Vec<Primitive>,
}

/// The triangles of one material.
pub(super) struct Primitive {
    pub material: Material,
    pub vertices: Vec<Vertex>,
    pub indices: Vec<u32>,
    pub min: Vec3,
    pub max: Vec3,
}

/// From IFC's axes, with Z up, to glTF's, with Y up.
pub(super) fn y_up(vector: DVec3) -> DVec3 {
    DVec3::new(vector.x, vector.z, -vector.y)
}

impl Geometry {
    /// `items` must be sorted by material, and each must have triangles.
    pub fn new(items: &[(Material, &Item)]) -> Self {
        let corners = items.iter().filter_map(|(_, item)| item.mesh.bounds()).flatten().map(DVec3::from);
        let (min, max) = corners.fold((DVec3::MAX, DVec3::MIN), |(min, max), point| (min.min(point), max.max(point)));
        let centre = min.midpoint(max);
        let primitives = items.chunk_by(|a, b| a.0 == b.0).map(|items| Primitive::new(items, centre)).collect();
        Self { centre, primitives }
    }
}

impl Primitive {
    fn new(items: &[(Material, &Item)], centre: DVec3) -> Self {
        let triangles: usize = items.iter().map(|(_, item)| item.mesh.triangles().len()).sum();
        let mut primitive = Self {
            material: items[0].0,
            vertices: Vec::with_capacity(2 * triangles),
            indices: Vec::with_capacity(3 * triangles),
            min: Vec3::MAX,
            max: Vec3::MIN,
        };
        items.iter().for_each(|(_, item)| primitive.add(item, centre));
        primitive
    }

    /// Each face gets its own copies of its vertices, so that edges stay sharp.
    fn add(&mut self, item: &Item, centre: DVec3) {
        let (points, triangles) = (item.mesh.vertices(), item.mesh.triangles());
        // For each point, one more than the index of its latest copy.
        let mut copies = vec![0u32; points.len()];
        for face in item.mesh.faces() {
            let first = self.vertices.len() as u32;
            let normal = y_up(face.normal.into()).as_vec3();
            let normal = if normal.is_normalized() { normal } else { normal.normalize_or(Vec3::Y) };
            for &point in triangles[face.triangles].as_flattened() {
                let copy = &mut copies[point as usize];
                if *copy <= first {
                    let at = y_up(DVec3::from(points[point as usize]) - centre).as_vec3();
                    (self.min, self.max) = (self.min.min(at), self.max.max(at));
                    self.vertices.push([at.x, at.y, at.z, normal.x, normal.y, normal.z].map(f32::to_le_bytes));
                    *copy = self.vertices.len() as u32;
                }
                self.indices.push(*copy - 1);
            }
        }
    }
}
