//! The boundary representation: planar faces with holes over shared vertices.

use glam::{DAffine3, DVec2, DVec3};

use crate::Bounds;

/// The points `p` with `normal · p = offset`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plane {
    /// A unit vector.
    pub normal: DVec3,
    /// The signed distance from the origin.
    pub offset: f64,
}

impl Plane {
    /// The plane through `point` with the unit vector `normal`.
    #[inline]
    pub fn through(point: DVec3, normal: DVec3) -> Self {
        Self { normal, offset: normal.dot(point) }
    }

    /// The distance of `point`, positive on the side the normal points to.
    #[inline]
    pub fn distance(&self, point: DVec3) -> f64 {
        self.normal.dot(point) - self.offset
    }

    /// The same points, facing the other way.
    #[inline]
    pub fn flipped(&self) -> Self {
        Self { normal: -self.normal, offset: -self.offset }
    }

    /// The plane after `transform`, with its sides kept even by a mirror.
    pub fn transformed(&self, transform: &DAffine3) -> Self {
        let normal = (transform.matrix3.inverse().transpose() * self.normal).normalize_or_zero();
        Self::through(transform.transform_point3(self.normal * self.offset), normal)
    }
}

/// Two unit vectors that, with a normal, make a right-handed frame. Exact where the normal is a coordinate axis.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Basis {
    pub u: DVec3,
    pub v: DVec3,
}

impl Basis {
    #[inline]
    pub fn across(normal: DVec3) -> Self {
        let (u, v) = normal.any_orthonormal_pair();
        Self { u, v }
    }

    #[inline]
    pub fn project(&self, point: DVec3) -> DVec2 {
        DVec2::new(self.u.dot(point), self.v.dot(point))
    }

    #[inline]
    pub fn lift(&self, point: DVec2) -> DVec3 {
        self.u * point.x + self.v * point.y
    }
}

/// Where a face came from. A face that several operands share names the first of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Source {
    /// The host's own surface.
    Host,
    /// A reveal, left by the opening with this index.
    Opening(u32),
}

/// A planar face of a [`Solid`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Face {
    /// The face's plane; the normal points out of the material.
    pub plane: Plane,
    /// Where the face came from.
    pub source: Source,
    /// The range of the face's loops in `Solid::loop_ends`.
    pub(crate) loops: [u32; 2],
}

/// Planar faces with holes that share their vertices, and so their edges.
///
/// In a closed solid every edge is walked equally often in both directions: there is no crack and no T-junction,
/// but an edge may be pinched. It may have several pieces, cavities, or no faces at all.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Solid {
    pub(crate) vertices: Vec<DVec3>,
    pub(crate) corners: Vec<u32>,
    pub(crate) loop_ends: Vec<u32>,
    pub(crate) faces: Vec<Face>,
    pub(crate) open: bool,
}

impl Solid {
    /// The points that loops refer to.
    #[inline]
    pub fn vertices(&self) -> &[DVec3] {
        &self.vertices
    }

    /// The faces.
    #[inline]
    pub fn faces(&self) -> &[Face] {
        &self.faces
    }

    /// The loops of `face`, as vertex indices: the outline, counter-clockwise from outside, then clockwise holes.
    #[inline]
    pub fn loops<'a>(&'a self, face: &Face) -> impl Iterator<Item = &'a [u32]> + Clone + use<'a> {
        (face.loops[0]..face.loops[1]).map(|index| &self.corners[span(&self.loop_ends, index as usize)])
    }

    /// Whether the faces enclose a volume. If not, they are only a surface.
    pub fn is_closed(&self) -> bool {
        !self.open
    }

    /// Whether nothing is left.
    pub fn is_empty(&self) -> bool {
        self.faces.is_empty()
    }

    /// The box around the vertices.
    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.vertices.iter().copied())
    }

    /// The enclosed volume; meaningful only if the solid is closed.
    pub fn volume(&self) -> f64 {
        let Some(&origin) = self.vertices.first() else { return 0.0 };
        let cone =
            |face: &Face| self.area_vector(face).dot(self.vertices[self.face_corners(face)[0] as usize] - origin);
        self.faces.iter().map(cone).sum::<f64>() / 3.0
    }

    /// The area of all faces.
    pub fn area(&self) -> f64 {
        self.faces.iter().map(|face| self.area_vector(face).length()).sum()
    }

    /// The solid after `transform`; a mirror leaves it facing outward.
    pub fn transformed(&self, transform: &DAffine3) -> Self {
        let mut solid = self.clone();
        solid.transform(transform);
        solid
    }

    pub(crate) fn transform(&mut self, transform: &DAffine3) {
        if *transform == DAffine3::IDENTITY {
            return;
        }
        for vertex in &mut self.vertices {
            *vertex = transform.transform_point3(*vertex);
        }
        let for_normals = transform.matrix3.inverse().transpose();
        for face in &mut self.faces {
            let point = transform.transform_point3(face.plane.normal * face.plane.offset);
            face.plane = Plane::through(point, (for_normals * face.plane.normal).normalize_or_zero());
        }
        if transform.matrix3.determinant() < 0.0 {
            (0..self.loop_ends.len()).for_each(|index| self.corners[span(&self.loop_ends, index)].reverse());
        }
    }

    /// The corners of all the loops of `face`.
    #[inline]
    pub(crate) fn face_corners(&self, face: &Face) -> &[u32] {
        let start = span(&self.loop_ends, face.loops[0] as usize).start;
        &self.corners[start..self.loop_ends[face.loops[1] as usize - 1] as usize]
    }

    #[inline]
    pub(crate) fn face_points<'a>(&'a self, face: &Face) -> impl Iterator<Item = DVec3> + Clone + use<'a> {
        self.face_corners(face).iter().map(|&corner| self.vertices[corner as usize])
    }

    /// The face's normal times its area.
    pub(crate) fn area_vector(&self, face: &Face) -> DVec3 {
        self.loops(face).map(|corners| area_vector(&self.vertices, corners)).sum()
    }

    #[inline]
    pub(crate) fn push_loop(&mut self, corners: impl IntoIterator<Item = u32>) {
        self.corners.extend(corners);
        self.loop_ends.push(self.corners.len() as u32);
    }

    /// Makes one face of the loops added since the last face, if there are any.
    #[inline]
    pub(crate) fn end_face(&mut self, plane: Plane, source: Source) {
        let loops = [self.faces.last().map_or(0, |face| face.loops[1]), self.loop_ends.len() as u32];
        if loops[0] < loops[1] {
            self.faces.push(Face { plane, source, loops });
        }
    }
}

/// The range of item `index` in a flat array whose items end at `ends`.
#[inline]
pub(crate) fn span(ends: &[u32], index: usize) -> std::ops::Range<usize> {
    (if index == 0 { 0 } else { ends[index - 1] as usize })..ends[index] as usize
}

/// The directed edges of a loop, starting with the one that ends at its first corner.
#[inline]
pub(crate) fn edges<T: Copy + Default>(corners: &[T]) -> impl Iterator<Item = (T, T)> + Clone + '_ {
    let mut previous = corners.last().copied().unwrap_or_default();
    corners.iter().map(move |&corner| (std::mem::replace(&mut previous, corner), corner))
}

/// A loop's normal times its area.
#[inline]
pub(crate) fn area_vector(points: &[DVec3], corners: &[u32]) -> DVec3 {
    let Some((&first, rest)) = corners.split_first() else { return DVec3::ZERO };
    if let &[b, c, d] = rest {
        let [a, b, c, d] = [first, b, c, d].map(|corner| points[corner as usize]);
        return (c - a).cross(d - b) * 0.5;
    }
    let from_first = |corner: u32| points[corner as usize] - points[first as usize];
    rest.windows(2).map(|pair| from_first(pair[0]).cross(from_first(pair[1]))).sum::<DVec3>() * 0.5
}
