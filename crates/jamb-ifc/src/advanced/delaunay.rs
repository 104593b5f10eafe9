//! Constrained Delaunay triangulation of a polygon with the lattice points inside it, by Lawson's edge flips.

use jamb_kernel::glam::DVec2;
use jamb_kernel::triangulate_loops;
use rustc_hash::FxHashMap;

use crate::curve::fraction_along;
use crate::limits;

/// No lattice point is added closer than this to the boundary.
pub(super) const CLEARANCE: f64 = 0.3;
/// A determinant below this share of its terms is rounding error.
const ROUNDING: f64 = 1e-10;

/// Counter-clockwise triangles over the polygon whose rings, of the given `lengths`, make up `points`.
///
/// The points with whole coordinates inside it are appended to `points` and used too; `None` if they are too many.
/// The boundary's edges are kept as they are.
pub(super) fn mesh(points: &mut Vec<DVec2>, lengths: &[usize]) -> Option<Vec<[u32; 3]>> {
    let mut corners = 0..points.len() as u32;
    let rings: Vec<Vec<u32>> = lengths.iter().map(|&length| corners.by_ref().take(length).collect()).collect();
    let edges = rings.iter().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    let inside = lattice(&edges.map(|(&a, &b)| [points[a as usize], points[b as usize]]).collect::<Vec<_>>())?;
    let triangles = triangulate_loops(points, rings.iter().map(Vec::as_slice));
    let mut mesh = Mesh { points, apexes: FxHashMap::default(), suspects: Vec::new() };
    mesh.apexes.reserve(3 * (triangles.len() + 2 * inside.len()));
    triangles.iter().for_each(|&triangle| mesh.add(triangle));
    // Rings that cross give triangles that overlap, which still close the shell.
    if mesh.apexes.len() != 3 * triangles.len() || triangles.is_empty() {
        return Some(triangles);
    }
    mesh.relax();
    let mut near = mesh.any_edge();
    for point in inside {
        near = mesh.insert(point, near).unwrap_or(near);
    }
    let mut triangles: Vec<_> =
        mesh.apexes.iter().filter(|&(&[a, b], &c)| a < b && a < c).map(|(&[a, b], &c)| [a, b, c]).collect();
    triangles.sort_unstable();
    Some(triangles)
}

/// The points with whole coordinates that are inside the polygon with these `edges`, and clear of them.
fn lattice(edges: &[[DVec2; 2]]) -> Option<Vec<DVec2>> {
    let (low, high) = edges.iter().fold((DVec2::MAX, DVec2::MIN), |(low, high), [a, _]| (low.min(*a), high.max(*a)));
    let whole =
        |low: f64, high: f64| ((low + CLEARANCE).ceil() as i64..=(high - CLEARANCE).floor() as i64).map(|it| it as f64);
    if (high - low).max(DVec2::ONE).element_product() > 2.0 * limits::FACE_POINTS as f64 {
        return None;
    }
    let mut inside = Vec::new();
    for y in whole(low.y, high.y) {
        let crossing = edges.iter().filter(|[a, b]| (a.y <= y) != (b.y <= y));
        let mut crossings: Vec<f64> = crossing.map(|[a, b]| a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y)).collect();
        crossings.sort_unstable_by(f64::total_cmp);
        let nearby: Vec<_> =
            edges.iter().filter(|[a, b]| a.y.min(b.y) < y + CLEARANCE && a.y.max(b.y) > y - CLEARANCE).collect();
        let is_clear = |point: &DVec2| {
            nearby.iter().all(|[a, b]| {
                let fraction = fraction_along(a.extend(0.0), b.extend(0.0), point.extend(0.0));
                a.lerp(*b, fraction.clamp(0.0, 1.0)).distance(*point) >= CLEARANCE
            })
        };
        inside.extend(
            crossings
                .chunks_exact(2)
                .flat_map(|span| whole(span[0], span[1]))
                .map(|x| DVec2::new(x, y))
                .filter(is_clear),
        );
    }
    (inside.len() <= limits::FACE_POINTS).then_some(inside)
}

struct Mesh<'a> {
    points: &'a mut Vec<DVec2>,
    /// The third corner of the triangle to the left of each directed edge. A boundary edge has no twin.
    apexes: FxHashMap<[u32; 2], u32>,
    /// Edges that may need a flip.
    suspects: Vec<[u32; 2]>,
}

impl Mesh<'_> {
    fn add(&mut self, [a, b, c]: [u32; 3]) {
        for [from, to, apex] in [[a, b, c], [b, c, a], [c, a, b]] {
            self.apexes.insert([from, to], apex);
            self.suspects.push([from, to]);
        }
    }

    fn any_edge(&self) -> [u32; 2] {
        self.apexes.keys().min().copied().unwrap_or_default()
    }

    /// Positive if `point` is to the left of the edge, and zero if it is on its line but for rounding.
    fn side(&self, [a, b]: [u32; 2], point: DVec2) -> f64 {
        let (a, b) = (self.points[a as usize] - point, self.points[b as usize] - point);
        if a.perp_dot(b).abs() <= ROUNDING * a.dot(b).abs() { 0.0 } else { a.perp_dot(b) }
    }

    /// Whether `d` lies within the circle through the counter-clockwise corners `a`, `b` and `c`.
    fn in_circle(&self, corners: [u32; 3], d: u32) -> bool {
        let [a, b, c] = corners.map(|corner| self.points[corner as usize] - self.points[d as usize]);
        let terms = [
            a.length_squared() * b.perp_dot(c),
            b.length_squared() * c.perp_dot(a),
            c.length_squared() * a.perp_dot(b),
        ];
        terms.iter().sum::<f64>() > ROUNDING * terms.iter().map(|term| term.abs()).sum::<f64>()
    }

    /// Flips edges until none has a neighbour within its circle. That takes fewer flips than there are pairs of points.
    fn relax(&mut self) {
        let mut flips_left = self.points.len().saturating_pow(2);
        while let Some([a, b]) = self.suspects.pop() {
            let (Some(&c), Some(&d)) = (self.apexes.get(&[a, b]), self.apexes.get(&[b, a])) else { continue };
            let [at_c, at_d] = [c, d].map(|corner| self.points[corner as usize]);
            let is_convex = || self.side([a, d], at_c) > 0.0 && self.side([b, c], at_d) > 0.0;
            let is_new = || !self.apexes.contains_key(&[c, d]) && !self.apexes.contains_key(&[d, c]);
            if flips_left > 0 && self.in_circle([a, b, c], d) && is_convex() && is_new() {
                flips_left -= 1;
                self.apexes.remove(&[a, b]);
                self.apexes.remove(&[b, a]);
                self.add([a, d, c]);
                self.add([b, c, d]);
            }
        }
    }

    /// The triangle that holds `point`: by walking from the edge `near`, or by search if the boundary is in the way.
    fn locate(&self, point: DVec2, mut near: [u32; 2]) -> Option<[u32; 3]> {
        let exit =
            |[a, b, c]: [u32; 3]| [[a, b], [b, c], [c, a]].into_iter().find(|&edge| self.side(edge, point) < 0.0);
        for _ in 0..self.points.len() {
            let Some(&apex) = self.apexes.get(&near) else { break };
            match exit([near[0], near[1], apex]) {
                Some([from, to]) => near = [to, from],
                None => return Some([near[0], near[1], apex]),
            }
        }
        self.apexes.iter().map(|(&[a, b], &c)| [a, b, c]).filter(|&triangle| exit(triangle).is_none()).min()
    }

    /// Adds `point`, and returns an edge near it.
    fn insert(&mut self, point: DVec2, near: [u32; 2]) -> Option<[u32; 2]> {
        let [a, b, c] = self.locate(point, near)?;
        let new = self.points.len() as u32;
        self.points.push(point);
        [[a, b, new], [b, c, new], [c, a, new]].into_iter().for_each(|triangle| self.add(triangle));
        self.relax();
        // A flip never takes an edge from the newest point.
        Some([new, a])
    }
}
