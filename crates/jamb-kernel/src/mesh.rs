//! Triangles made from a solid.

use glam::DVec3;

use crate::{Bounds, Source};

/// The triangles of one planar face: those from the previous patch's `end` up to this one's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Patch {
    /// One past the face's last triangle.
    pub end: u32,
    /// The outward unit normal.
    pub normal: DVec3,
    /// Where the face came from.
    pub source: Source,
}

/// Triangles over shared vertices, counter-clockwise seen from outside, without T-junctions.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mesh {
    /// The points that triangles refer to.
    pub vertices: Vec<DVec3>,
    /// The triangles, face by face.
    pub triangles: Vec<[u32; 3]>,
    /// The faces.
    pub patches: Vec<Patch>,
    /// Whether the triangles enclose a volume.
    pub closed: bool,
}

impl Mesh {
    /// The corners of a triangle.
    #[inline]
    pub fn corners(&self, triangle: [u32; 3]) -> [DVec3; 3] {
        triangle.map(|index| self.vertices[index as usize])
    }

    /// The box around the vertices.
    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.vertices.iter().copied())
    }

    /// The enclosed volume; meaningful only if the mesh is closed.
    pub fn volume(&self) -> f64 {
        let Some(&origin) = self.vertices.first() else { return 0.0 };
        let cone = |[a, b, c]: [DVec3; 3]| (a - origin).dot((b - origin).cross(c - origin));
        self.triangles.iter().map(|&triangle| cone(self.corners(triangle))).sum::<f64>() / 6.0
    }

    /// The area of all triangles.
    pub fn area(&self) -> f64 {
        let doubled = |[a, b, c]: [DVec3; 3]| (b - a).cross(c - a).length();
        self.triangles.iter().map(|&triangle| doubled(self.corners(triangle))).sum::<f64>() * 0.5
    }
}
