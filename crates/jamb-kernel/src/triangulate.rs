//! Triangles from planar faces. No vertex is added or dropped, so neighbouring faces stay joined.

use glam::{DVec2, DVec3};
use rustc_hash::FxHashMap;

use crate::closure::Balance;
use crate::planar::{is_strictly_convex, triangulate_region};
use crate::solid::{Basis, span};
use crate::threads::map_ranges;
use crate::{Face, Mesh, Patch, Solid, Tolerance};

/// The number of corners in one task.
const GRAIN: usize = 4096;

/// Triangulates the region to the left of `loops` (outlines counter-clockwise, holes clockwise), which index `points`.
///
/// Every corner is used, so there are no T-junctions. Loops that cross still get triangles with the right boundary.
pub fn triangulate_loops<'a>(points: &[DVec2], loops: impl Iterator<Item = &'a [u32]> + Clone) -> Vec<[u32; 3]> {
    let mut triangles = Vec::new();
    Triangulator::default().append(|corner| points[corner as usize], loops, &mut triangles);
    triangles
}

/// Buffers that are kept from face to face.
#[derive(Default)]
pub(crate) struct Triangulator {
    vertices: Vec<u32>,
    points: Vec<DVec2>,
    edges: Vec<[u32; 2]>,
}

impl Triangulator {
    /// Appends the triangles of a face in space. Returns false if its loops are tangled; see [`Self::append`].
    pub fn append_face<'a>(
        &mut self,
        vertices: &[DVec3],
        normal: DVec3,
        loops: impl Iterator<Item = &'a [u32]> + Clone,
        triangles: &mut Vec<[u32; 3]>,
    ) -> bool {
        let mut rest = loops.clone();
        let Some(outline @ &[first, ..]) = rest.next() else { return true };
        if rest.next().is_none() && is_triangle_or_convex_quad(vertices, normal, outline) {
            fan(outline, triangles);
            return true;
        }
        let (basis, origin) = (Basis::across(normal), vertices[first as usize]);
        self.append(|corner| basis.project(vertices[corner as usize] - origin), loops, triangles)
    }

    /// Returns false if the loops are tangled. They then get a fan each, which has the right boundary but overlaps.
    fn append<'a>(
        &mut self,
        point: impl Fn(u32) -> DVec2,
        loops: impl Iterator<Item = &'a [u32]> + Clone,
        triangles: &mut Vec<[u32; 3]>,
    ) -> bool {
        let least_height = Tolerance::default().rounding();
        let mut rest = loops.clone();
        if let (Some(ring), None) = (rest.next(), rest.next())
            && (ring.len() == 3 || is_strictly_convex(ring.len(), |index| point(ring[index]), least_height))
        {
            fan(ring, triangles);
            return true;
        }
        // Pinches are rare, so the first try takes every corner for a vertex of its own.
        for pinched in [false, true] {
            self.load(loops.clone(), pinched);
            self.points.clear();
            self.points.extend(self.vertices.iter().map(|&vertex| point(vertex)));
            let start = triangles.len();
            if triangulate_region(&mut self.points, &mut self.edges, least_height, triangles) {
                let mut balance = Balance::default();
                let mut distinct = true;
                for triangle in &mut triangles[start..] {
                    let [a, b, c] = triangle.map(|corner| self.vertices[corner as usize]);
                    *triangle = [a, b, c];
                    distinct &= a != b && b != c && c != a;
                    balance.add_loop(&[c, b, a]);
                }
                loops.clone().for_each(|ring| balance.add_loop(ring));
                if distinct && balance.is_closed() {
                    return true;
                }
            }
            triangles.truncate(start);
        }
        loops.for_each(|ring| fan(ring, triangles));
        false
    }

    fn load<'a>(&mut self, loops: impl Iterator<Item = &'a [u32]>, share_vertices: bool) {
        self.vertices.clear();
        self.edges.clear();
        for ring in loops.filter(|ring| !ring.is_empty()) {
            let (first, end) = (self.vertices.len() as u32, (self.vertices.len() + ring.len()) as u32);
            self.vertices.extend_from_slice(ring);
            self.edges.extend((first..end).map(|corner| [corner, if corner + 1 == end { first } else { corner + 1 }]));
        }
        if share_vertices {
            let mut first_use = FxHashMap::default();
            for end in self.edges.as_flattened_mut() {
                *end = *first_use.entry(self.vertices[*end as usize]).or_insert(*end);
            }
            // A slit, walked there and back, bounds nothing.
            let all: rustc_hash::FxHashSet<[u32; 2]> = self.edges.iter().copied().collect();
            self.edges.retain(|&[from, to]| !all.contains(&[to, from]));
        }
    }
}

/// Nearly all faces are one of these, and need no projection.
#[inline]
pub(crate) fn is_triangle_or_convex_quad(vertices: &[DVec3], normal: DVec3, ring: &[u32]) -> bool {
    let &[a, b, c, d] = ring else { return ring.len() == 3 };
    let [a, b, c, d] = [a, b, c, d].map(|corner| vertices[corner as usize]);
    // Each diagonal must have the other two corners well on opposite sides.
    let parts = |diagonal: DVec3, right: DVec3, left: DVec3| {
        let leftward = normal.cross(diagonal);
        let least = leftward.dot(left).min(-leftward.dot(right));
        least > 0.0 && least * least > Tolerance::default().rounding().powi(2) * diagonal.length_squared()
    };
    parts(c - a, b - a, d - a) && parts(d - b, c - b, a - b)
}

#[inline]
fn fan(ring: &[u32], triangles: &mut Vec<[u32; 3]>) {
    triangles.extend(ring.windows(2).skip(1).map(|pair| [ring[0], pair[0], pair[1]]));
}

impl Solid {
    /// Triangles over the same vertices, face by face.
    pub fn triangulate(&self) -> Mesh {
        self.triangulate_checked().0
    }

    /// The mesh, and whether every face was a proper polygon.
    pub(crate) fn triangulate_checked(&self) -> (Mesh, bool) {
        // Tasks get equal shares of the corners, so that the two perforated faces of a slab go to two threads.
        let start = |face: &Face| span(&self.loop_ends, face.loops[0] as usize).start;
        let mut parts = map_ranges(self.corners.len(), GRAIN, |corners| {
            let [first, end] =
                [corners.start, corners.end].map(|at| self.faces.partition_point(|face| start(face) < at));
            self.triangulate_faces(&self.faces[first..end])
        });
        let (mut triangles, mut patches, mut proper) = parts.remove(0);
        for part in parts {
            patches.extend(part.1.iter().map(|patch| Patch { end: patch.end + triangles.len() as u32, ..*patch }));
            triangles.extend(part.0);
            proper &= part.2;
        }
        (Mesh { vertices: self.vertices.clone(), triangles, patches, closed: !self.open }, proper)
    }

    fn triangulate_faces(&self, faces: &[Face]) -> (Vec<[u32; 3]>, Vec<Patch>, bool) {
        let count = |face: &Face| self.face_corners(face).len() + 2 * (face.loops[1] - face.loops[0]) as usize - 4;
        let mut triangles = Vec::with_capacity(faces.iter().map(count).sum());
        let (mut triangulator, mut proper) = (Triangulator::default(), true);
        let patches = faces.iter().map(|face| {
            proper &= triangulator.append_face(&self.vertices, face.plane.normal, self.loops(face), &mut triangles);
            Patch { end: triangles.len() as u32, normal: face.plane.normal, source: face.source }
        });
        let patches = patches.collect();
        (triangles, patches, proper)
    }

    /// The solid with each face that strays more than `flatness` from its plane replaced by triangles, if any does.
    pub(crate) fn flattened(&self, flatness: f64) -> Option<Self> {
        let is_warped = |face: &Face| self.face_points(face).any(|point| face.plane.distance(point).abs() > flatness);
        if !self.faces.iter().any(is_warped) {
            return None;
        }
        let mut flat = Self { vertices: self.vertices.clone(), open: self.open, ..Self::default() };
        let (mut triangulator, mut triangles) = (Triangulator::default(), Vec::new());
        for face in &self.faces {
            if !is_warped(face) {
                self.loops(face).for_each(|ring| flat.push_loop(ring.iter().copied()));
                flat.end_face(face.plane, face.source);
                continue;
            }
            triangulator.append_face(&self.vertices, face.plane.normal, self.loops(face), &mut triangles);
            for triangle in triangles.drain(..) {
                let normal = crate::solid::area_vector(&self.vertices, &triangle).normalize_or(face.plane.normal);
                flat.push_loop(triangle);
                flat.end_face(crate::Plane::through(self.vertices[triangle[0] as usize], normal), face.source);
            }
        }
        Some(flat)
    }
}
