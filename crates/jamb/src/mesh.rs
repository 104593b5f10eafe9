//! Triangle meshes as callers get them.

use std::ops::Range;
use std::sync::Arc;

use glam::{DAffine3, DMat4, DVec3};
use jamb_kernel::Source;

/// A 4×4 matrix in column-major order, as glTF and three.js have it.
pub type Matrix = [f64; 16];

pub(crate) fn to_matrix(transform: &DAffine3) -> Matrix {
    DMat4::from(*transform).to_cols_array()
}

pub(crate) fn from_matrix(matrix: &Matrix) -> DAffine3 {
    DAffine3::from_mat4(DMat4::from_cols_array(matrix))
}

/// Triangles over shared vertices, counter-clockwise seen from outside, in metres with Z up. Clones share the data.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mesh(pub(crate) Arc<jamb_kernel::Mesh>);

/// A planar face of a [`Mesh`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Face {
    /// The face's part of [`Mesh::triangles`].
    pub triangles: Range<usize>,
    /// The outward unit normal.
    pub normal: [f64; 3],
    /// For a reveal, the index of the opening that left it, in the list of openings that came with the mesh.
    pub opening: Option<usize>,
}

/// A mesh ready for the GPU. The vertices lie around the origin, so they keep their precision in any model.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Buffers {
    /// The vertices, repeated for each face so that edges stay sharp.
    pub positions: Vec<[f32; 3]>,
    /// A unit normal for each position.
    pub normals: Vec<[f32; 3]>,
    /// Three indices for each triangle, in the order of [`Mesh::triangles`].
    pub indices: Vec<u32>,
    /// Takes `positions` to the world; always a rotation and a translation.
    pub transform: Matrix,
}

impl Mesh {
    /// The points that triangles refer to.
    pub fn vertices(&self) -> &[[f64; 3]] {
        bytemuck::cast_slice(&self.0.vertices)
    }

    /// The triangles, face by face.
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.0.triangles
    }

    /// The planar faces that the triangles make up.
    pub fn faces(&self) -> impl Iterator<Item = Face> + '_ {
        let mut start = 0;
        self.0.patches.iter().map(move |patch| Face {
            triangles: std::mem::replace(&mut start, patch.end as usize)..patch.end as usize,
            normal: patch.normal.into(),
            opening: match patch.source {
                Source::Host => None,
                Source::Opening(index) => Some(index as usize),
            },
        })
    }

    /// Whether the triangles enclose a volume: every edge is walked equally often in both directions.
    pub fn is_closed(&self) -> bool {
        self.0.closed
    }

    /// The enclosed volume in cubic metres, if the mesh is closed.
    pub fn volume(&self) -> Option<f64> {
        self.0.closed.then(|| self.0.volume())
    }

    /// The area in square metres.
    pub fn area(&self) -> f64 {
        self.0.area()
    }

    /// The least and the greatest coordinates, unless the mesh is empty.
    pub fn bounds(&self) -> Option<[[f64; 3]; 2]> {
        let bounds = self.0.bounds();
        (!bounds.is_empty()).then(|| [bounds.min.into(), bounds.max.into()])
    }

    /// The edges to draw as outlines, as indices into [`vertices`](Self::vertices): those where the surface ends, or
    /// bends by more than `crease_angle` radians. About 0.5 hides the facets of curves.
    pub fn feature_edges(&self, crease_angle: f64) -> Vec<[u32; 2]> {
        let mut sides: Vec<([u32; 2], DVec3)> = Vec::with_capacity(self.0.triangles.len() * 3);
        for face in self.faces() {
            for &[a, b, c] in &self.0.triangles[face.triangles] {
                sides.extend([(a, b), (b, c), (c, a)].map(|(p, q)| ([p.min(q), p.max(q)], face.normal.into())));
            }
        }
        sides.sort_unstable_by_key(|side| side.0);
        let least_cosine = crease_angle.cos();
        let is_smooth = |edge: &[(_, DVec3)]| matches!(edge, [(_, m), (_, n)] if m == n || m.dot(*n) >= least_cosine);
        sides.chunk_by(|a, b| a.0 == b.0).filter(|edge| !is_smooth(edge)).map(|edge| edge[0].0).collect()
    }

    /// The [`feature_edges`](Self::feature_edges) as indices into the positions of `buffers`, which this mesh made.
    pub fn feature_edges_in(&self, buffers: &Buffers, crease_angle: f64) -> Vec<[u32; 2]> {
        let mut copies = vec![0; self.0.vertices.len()];
        for (&vertex, &copy) in self.0.triangles.as_flattened().iter().zip(&buffers.indices) {
            copies[vertex as usize] = copy;
        }
        self.feature_edges(crease_angle).into_iter().map(|ends| ends.map(|end| copies[end as usize])).collect()
    }

    /// The mesh ready for the GPU, given the `transform` that takes it to the world.
    pub fn buffers(&self, transform: &Matrix) -> Buffers {
        let mesh = &self.0;
        let centre = if mesh.vertices.is_empty() { DVec3::ZERO } else { mesh.bounds().centre() };
        let expected = mesh.triangles.len() + 2 * mesh.patches.len();
        let (mut positions, mut normals) = (Vec::with_capacity(expected), Vec::with_capacity(expected));
        let mut indices = Vec::with_capacity(mesh.triangles.len() * 3);
        // For each vertex, one more than the index of its latest copy.
        let mut copies = vec![0u32; mesh.vertices.len()];
        for face in self.faces() {
            let (first, normal) = (positions.len() as u32, face.normal.map(|component| component as f32));
            for &vertex in mesh.triangles[face.triangles].as_flattened() {
                let copy = &mut copies[vertex as usize];
                if *copy <= first {
                    positions.push((mesh.vertices[vertex as usize] - centre).as_vec3().into());
                    normals.push(normal);
                    *copy = positions.len() as u32;
                }
                indices.push(*copy - 1);
            }
        }
        let transform = to_matrix(&(from_matrix(transform) * DAffine3::from_translation(centre)));
        Buffers { positions, normals, indices, transform }
    }
}
