//! Divides the planar faces that truck cannot take whole.

use std::borrow::Cow;

use jamb_kernel::glam::{DVec2, DVec3};
use jamb_kernel::{Plane, triangulate_loops};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::brep::{Brep, Coedge, Edge, Face};
use crate::curve::Curve;
use crate::patchwork::Patch;
use crate::surface::Surface;

impl Brep {
    /// The same solids, with each polygon whose corners are farther than `flatness` from its plane in flat parts.
    pub(crate) fn flattened(&self, flatness: f64) -> Cow<'_, Self> {
        let points: Vec<DVec3> = self.vertices.iter().map(|vertex| vertex.point).collect();
        let is_straight = |coedge: &Coedge| matches!(self.edges[coedge.edge as usize].curve, Curve::Line(_));
        let mut brep = Cow::Borrowed(self);
        for (solid, shells) in self.solids.iter().enumerate() {
            for (shell, index) in shells.iter().enumerate().flat_map(|(i, faces)| faces.iter().map(move |&f| (i, f))) {
                let face = &self.faces[index as usize];
                if self.face_deviation(face) > flatness && face.loops.iter().flatten().all(is_straight) {
                    let brep = brep.to_mut();
                    let mut parts = brep.flat_parts(face, &points, flatness).into_iter();
                    brep.faces[index as usize] = parts.next().unwrap_or_else(|| face.clone());
                    brep.solids[solid][shell].extend((brep.faces.len() as u32..).take(parts.len()));
                    brep.faces.extend(parts);
                }
            }
        }
        brep
    }

    /// Adds the edges between the parts.
    fn flat_parts(&mut self, face: &Face, points: &[DVec3], flatness: f64) -> Vec<Face> {
        let corners = |coedges: &Vec<Coedge>| coedges.iter().map(|&coedge| self.start(coedge)).collect();
        let whole = Patch { surface: face.surface, loops: face.loops.iter().map(corners).collect() };
        let ends = |&coedge: &Coedge| ([coedge, coedge.reversed()].map(|way| self.start(way)), coedge);
        let mut unused = face.loops.iter().flatten().map(ends).collect();
        let parts = simple_polygons(points, &whole, flatness);
        parts.iter().map(|part| self.polygon_face(part, points, &mut unused)).collect()
    }

    /// Takes each edge from `unused`, where it is filed under its ends, or else adds it and files its other side.
    pub(crate) fn polygon_face(
        &mut self,
        patch: &Patch,
        points: &[DVec3],
        unused: &mut FxHashMap<[u32; 2], Coedge>,
    ) -> Face {
        let mut coedge = |ends: [u32; 2]| {
            unused.remove(&ends).unwrap_or_else(|| {
                let added = Coedge { edge: self.edges.len() as u32, forward: true };
                self.edges.push(Edge { ends, curve: Curve::Line(ends.map(|end| points[end as usize])) });
                unused.insert([ends[1], ends[0]], added.reversed());
                added
            })
        };
        let walk = |ring: &Vec<u32>| (0..ring.len()).map(|i| coedge([ring[i], ring[(i + 1) % ring.len()]])).collect();
        let loops = patch.loops.iter().map(walk).collect();
        Face { surface: patch.surface, anchor: points[patch.loops[0][0] as usize], loops }
    }
}

/// A plane within `flatness` of a triangle: `wanted`, or else the one through its longest side that leans least.
fn plane_of([a, b, c]: [DVec3; 3], wanted: &Surface, flatness: f64) -> Surface {
    let longest = [b - a, c - b, a - c].into_iter().max_by(|p, q| p.length().total_cmp(&q.length()));
    let upright = wanted.distance(a).1.reject_from(longest.unwrap_or(b - a)).normalize_or_zero();
    let through = |normal| Surface::Plane(Plane::through(a, normal));
    let holds = |surface: &Surface| [a, b, c].iter().all(|&corner| surface.distance(corner).0.abs() <= flatness);
    let own = || through((b - a).cross(c - a).normalize_or(upright));
    [*wanted, through(upright)].into_iter().find(holds).unwrap_or_else(own)
}

/// Triangulates `patch`, and grows polygons from the triangles for as long as they gain a new corner with each
/// and stay within `flatness` of a plane.
pub(crate) fn simple_polygons(sites: &[DVec3], patch: &Patch, flatness: f64) -> Vec<Patch> {
    let mut used = patch.loops.concat();
    used.sort_unstable();
    used.dedup();
    let points: Vec<DVec3> = used.iter().map(|&site| sites[site as usize]).collect();
    let flat: Vec<DVec2> = patch.surface.unroll(&points, points[0]);
    let local = |corners: &Vec<u32>| corners.iter().map(|site| used.partition_point(|s| s < site) as u32).collect();
    let loops: Vec<Vec<u32>> = patch.loops.iter().map(local).collect();
    let triangles = triangulate_loops(&flat, loops.iter().map(Vec::as_slice));

    let sides = |[a, b, c]: [u32; 3]| [((a, b), c), ((b, c), a), ((c, a), b)];
    let mut apexes: FxHashMap<_, _> = triangles.iter().copied().flat_map(sides).collect();
    let mut polygons = Vec::new();
    for &[a, b, c] in &triangles {
        if apexes.get(&(a, b)) != Some(&c) {
            continue;
        }
        let surface = plane_of([a, b, c].map(|corner| points[corner as usize]), &patch.surface, flatness);
        let fits = |&apex: &u32| apex == c || surface.distance(points[apex as usize]).0.abs() <= flatness;
        // Walks the outline, pushing each side outward over the triangle behind it where that is allowed.
        let (mut corners, mut members, mut ahead) = (vec![b], FxHashSet::from_iter([a, b]), vec![b, a]);
        while let (Some(&from), Some(&to)) = (corners.last(), ahead.last()) {
            match apexes.get(&(to, from)).copied().filter(fits).filter(|&apex| members.insert(apex)) {
                Some(apex) => {
                    sides([to, from, apex]).iter().for_each(|(side, _)| _ = apexes.remove(side));
                    ahead.push(apex);
                }
                None => corners.extend(ahead.pop()),
            }
        }
        let outline = corners[1..].iter().map(|&corner| used[corner as usize]).collect();
        polygons.push(Patch { surface, loops: vec![outline] });
    }
    polygons
}
