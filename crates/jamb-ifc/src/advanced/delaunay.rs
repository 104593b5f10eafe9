//! Constrained Delaunay triangulation of a polygon with the lattice points inside it, by Lawson's edge flips.

use jamb_kernel::glam::DVec2;
use jamb_kernel::triangulate_loops;

use crate::curve::fraction_along;
use crate::limits;
use crate::order::{ranked, sorted};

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
    // Rings that cross give triangles that overlap, which cannot be improved but still close the shell.
    let Some(mut mesh) = Mesh::new(points, &triangles) else { return Some(triangles) };
    mesh.relax();
    // From coarse to fine, each point changes only a few triangles.
    let inside = sorted(&inside, |point| (!(point.x as i64 | point.y as i64).trailing_zeros()).into());
    inside.into_iter().fold(0, |near, point| mesh.insert(point, near).unwrap_or(near));
    Some(mesh.starts.as_chunks().0.to_vec())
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
        let mut crossings = Vec::new();
        for x in crossing.map(|[a, b]| a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y)) {
            crossings.insert(crossings.partition_point(|&other| other < x), x);
        }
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

/// The twin of an edge on the boundary.
const NONE: u32 = u32::MAX;

/// Triangle `t` has the directed edges `3t`, `3t + 1` and `3t + 2`.
struct Mesh<'a> {
    points: &'a mut Vec<DVec2>,
    /// The point at which each edge starts.
    starts: Vec<u32>,
    /// The same edge in the neighbouring triangle.
    twins: Vec<u32>,
    /// Edges that may need a flip.
    suspects: Vec<u32>,
}

/// The edges of the triangle of `edge`, starting with it.
fn around(edge: u32) -> [u32; 3] {
    let first = edge - edge % 3;
    [edge, first + (edge + 1) % 3, first + (edge + 2) % 3]
}

impl<'a> Mesh<'a> {
    /// `None` if there is no triangle, or more than two share an edge.
    fn new(points: &'a mut Vec<DVec2>, triangles: &[[u32; 3]]) -> Option<Self> {
        let starts = triangles.as_flattened().to_vec();
        let key = |edge: u32| {
            let (from, to) = (starts[edge as usize], starts[around(edge)[1] as usize]);
            u64::from(from.min(to)) << 32 | u64::from(from.max(to))
        };
        let keyed = ranked((0..starts.len() as u32).map(key));
        let (mut twins, mut suspects) = (vec![NONE; starts.len()], Vec::with_capacity(starts.len()));
        for same in keyed.chunk_by(|a, b| a.0 == b.0) {
            match *same {
                [_] => {}
                [(_, a), (_, b)] if starts[a as usize] != starts[b as usize] => {
                    (twins[a as usize], twins[b as usize]) = (b, a);
                    suspects.push(a);
                }
                _ => return None,
            }
        }
        (!starts.is_empty()).then_some(Self { points, starts, twins, suspects })
    }

    fn corners(&self, edge: u32) -> [u32; 3] {
        let [a, b, c] = around(edge);
        [self.starts[a as usize], self.starts[b as usize], self.starts[c as usize]]
    }

    fn set(&mut self, edge: u32, start: u32, twin: u32) {
        (self.starts[edge as usize], self.twins[edge as usize]) = (start, twin);
        if twin != NONE {
            self.twins[twin as usize] = edge;
        }
    }

    /// Positive if `point` is to the left of the edge, and zero if it is on its line but for rounding.
    fn side(&self, [a, b]: [u32; 2], point: DVec2) -> f64 {
        let (a, b) = (self.points[a as usize] - point, self.points[b as usize] - point);
        if a.perp_dot(b).abs() <= ROUNDING * a.dot(b).abs() { 0.0 } else { a.perp_dot(b) }
    }

    /// Whether `d` lies within the circle through the counter-clockwise corners `a`, `b` and `c`.
    fn in_circle(&self, [a, b, c]: [u32; 3], d: u32) -> bool {
        let from_d = |corner: u32| self.points[corner as usize] - self.points[d as usize];
        let (a, b, c) = (from_d(a), from_d(b), from_d(c));
        let term = |a: DVec2, b: DVec2, c: DVec2| a.length_squared() * b.perp_dot(c);
        let (first, second, third) = (term(a, b, c), term(b, c, a), term(c, a, b));
        first + second + third > ROUNDING * (first.abs() + second.abs() + third.abs())
    }

    /// Flips edges until none has a neighbour within its circle. That takes fewer flips than there are pairs of points.
    fn relax(&mut self) {
        let mut flips_left = self.points.len().saturating_pow(2);
        while let Some(ab) = self.suspects.pop() {
            let ba = self.twins[ab as usize];
            if ba == NONE || flips_left == 0 {
                continue;
            }
            let ([a, b, c], [_, _, d]) = (self.corners(ab), self.corners(ba));
            let is_left = |edge, corner: u32| self.side(edge, self.points[corner as usize]) > 0.0;
            if self.in_circle([a, b, c], d) && is_left([a, d], c) && is_left([b, c], d) {
                flips_left -= 1;
                let ([_, bc, ca], [_, ad, db]) = (around(ab), around(ba));
                let (beyond_ca, beyond_db) = (self.twins[ca as usize], self.twins[db as usize]);
                self.set(ab, d, beyond_db);
                self.set(ba, c, beyond_ca);
                self.set(ca, c, db);
                self.suspects.extend([ab, bc, ba, ad]);
            }
        }
    }

    /// An edge of the triangle that holds `point`: by walking from `near`, or by search if the boundary is in the way.
    fn locate(&self, point: DVec2, mut near: u32) -> Option<u32> {
        let is_exit = |&edge: &u32| {
            let [from, to, _] = self.corners(edge);
            self.side([from, to], point) < 0.0
        };
        for _ in 0..self.points.len() {
            match around(near).into_iter().find(is_exit).map(|exit| self.twins[exit as usize]) {
                None => return Some(near),
                Some(NONE) => break,
                Some(beyond) => near = beyond,
            }
        }
        (0..self.starts.len() as u32).step_by(3).find(|&edge| !around(edge).iter().any(is_exit))
    }

    /// Adds `point`, and returns an edge near it.
    fn insert(&mut self, point: DVec2, near: u32) -> Option<u32> {
        let old = around(self.locate(point, near)?);
        let (new, added) = (self.points.len() as u32, self.starts.len() as u32);
        let sides = old.map(|edge| (self.starts[edge as usize], self.twins[edge as usize]));
        self.points.push(point);
        self.starts.extend([new; 6]);
        self.twins.extend([NONE; 6]);
        let fans = [old, around(added), around(added + 3)];
        for (index, [rim, inward, outward]) in fans.into_iter().enumerate() {
            let next = (index + 1) % 3;
            self.set(rim, sides[index].0, sides[index].1);
            self.set(inward, sides[next].0, fans[next][2]);
            self.starts[outward as usize] = new;
            self.suspects.push(rim);
        }
        self.relax();
        Some(old[0])
    }
}
