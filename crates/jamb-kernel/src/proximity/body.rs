//! Indexed triangles, and what can be asked of them: nearest points, inside tests and ray casts.

use std::f64::consts::PI;

use glam::DVec3;

use super::triangle::{self, Crossing, Triangle};
use super::{BoxTree, Budget, Span, TIE, TOUCH};
use crate::{Bounds, Error};

/// The direction of the inside test's ray, askew to anything that a building lines up with.
const ASKEW: DVec3 = DVec3::new(0.137_503_523_749_935, 0.951_056_516_295_154, 0.276_393_202_250_021);

/// The share of all directions in which an open surface must hide a point for the point to count as inside.
/// A flat sheet hides at most a half.
const ENCLOSING_SHARE: f64 = 0.75;

/// The triangles of one or more solids, which may touch or overlap, in a spatial index. Its volume is their union.
#[derive(Clone, Debug, Default)]
pub struct Body {
    triangles: Vec<Triangle>,
    tree: BoxTree,
    closed: bool,
}

impl Body {
    /// Indexes `triangles`, which face outward. `closed` says whether all their shells are closed.
    pub fn new(triangles: Vec<Triangle>, closed: bool) -> Self {
        let boxes: Vec<Bounds> = triangles.iter().map(|&corners| Bounds::of(corners)).collect();
        Self { tree: BoxTree::of(&boxes), triangles, closed }
    }

    /// The triangles, in the order given.
    pub fn triangles(&self) -> &[Triangle] {
        &self.triangles
    }

    /// The box around the triangles.
    pub fn bounds(&self) -> Bounds {
        self.tree.bounds()
    }

    /// Visits the triangles whose boxes overlap `bounds`, until `visit` returns `false`.
    pub fn near<'a>(&'a self, bounds: &Bounds, budget: &mut Budget, visit: &mut dyn FnMut(&'a Triangle) -> bool) {
        budget.spend(self.tree.near(bounds, |index| {
            let triangle = &self.triangles[index];
            !Bounds::of(*triangle).overlaps(bounds) || visit(triangle)
        }));
    }

    /// The shortest span from `point` to the surface, if it is shorter than `limit`, and the triangle it ends on.
    pub fn nearest(&self, point: DVec3, limit: f64, budget: &mut Budget) -> Option<(Span, &Triangle)> {
        let (mut least, mut found) = (limit * limit, None);
        let to_box = |bounds: &Bounds| point.max(bounds.min).min(bounds.max).distance_squared(point);
        budget.spend(self.tree.search(to_box, least, |index| {
            let nearest = triangle::nearest_point(&self.triangles[index], point);
            let squared = nearest.distance_squared(point);
            if squared < least {
                (least, found) = (squared, Some((nearest, index)));
            }
            least
        }));
        found.map(|(nearest, index)| (Span::between(point, nearest), &self.triangles[index]))
    }

    /// Whether `point` is in the volume. On the surface the answer may be either.
    ///
    /// An open surface is judged by its generalised winding number (Jacobson, Kavan and Sorkine-Hornung, 2013).
    pub fn contains(&self, point: DVec3, budget: &mut Budget) -> bool {
        if !self.bounds().overlaps(&Bounds { min: point, max: point }) {
            return false;
        }
        if !self.closed {
            budget.spend(self.triangles.len() as u64);
            let hidden: f64 = self.triangles.iter().map(|corners| triangle::solid_angle(corners, point)).sum();
            return hidden.abs() > ENCLOSING_SHARE * 4.0 * PI;
        }
        let mut winding = 0;
        self.cast(point, ASKEW, 0.0, budget, &mut |crossing| winding += if crossing.enters { -1 } else { 1 });
        winding != 0
    }

    /// The stretches, in order, of the line through `origin` along the unit vector `direction` that lie in the volume,
    /// as signed distances from `origin`. Stretches that touch are one.
    pub fn stretches(&self, origin: DVec3, direction: DVec3, budget: &mut Budget) -> Vec<[f64; 2]> {
        let mut crossings: Vec<Crossing> = Vec::new();
        self.cast(origin, direction, f64::NEG_INFINITY, budget, &mut |crossing| crossings.push(crossing));
        crossings.sort_by(|a, b| a.at.total_cmp(&b.at));
        let mut stretches: Vec<[f64; 2]> = Vec::new();
        let (mut winding, mut start) = (0, 0.0);
        for Crossing { at, enters } in crossings {
            winding += if enters { 1 } else { -1 };
            match (enters, winding, stretches.last_mut()) {
                (true, 1, _) => start = at,
                (false, 0, Some(last)) if start - last[1] <= TOUCH => last[1] = at,
                (false, 0, _) => stretches.push([start, at]),
                _ => {}
            }
        }
        stretches
    }

    /// The shortest span from `triangles` to the volume; `None` if either is empty.
    ///
    /// The search ends at the first span that is no longer than `enough`.
    pub fn separation(
        &self,
        triangles: &mut dyn Iterator<Item = Triangle>,
        enough: f64,
        budget: &mut Budget,
    ) -> Result<Option<Span>, Error> {
        let (mut least, mut shortest) = (f64::INFINITY, None);
        for own in triangles {
            if self.contains(own[0], budget) {
                return Ok(Some(Span::between(own[0], own[0])));
            }
            let around = Bounds::of(own);
            let to_box =
                |bounds: &Bounds| (bounds.min - around.max).max(around.min - bounds.max).max(DVec3::ZERO).length();
            // A span must be shorter by a margin, or parallel faces would never be passed over.
            let steps = self.tree.search(to_box, least - TIE, |index| {
                let span = triangle::shortest_span(&own, &self.triangles[index]);
                if span.length < least {
                    (least, shortest) = (span.length, Some(span));
                }
                least - TIE
            });
            // Two triangles cost about ten times as much as a point and a triangle.
            budget.spend(steps * 10);
            budget.check()?;
            if least <= enough {
                break;
            }
        }
        Ok(shortest)
    }

    /// Reports where the line through `origin` crosses the surface beyond the distance `from`.
    fn cast(&self, origin: DVec3, direction: DVec3, from: f64, budget: &mut Budget, hit: &mut dyn FnMut(Crossing)) {
        let pace = direction.recip();
        let meets = |bounds: &Bounds| {
            let (low, high) = ((bounds.min - TOUCH - origin) * pace, (bounds.max + TOUCH - origin) * pace);
            low.min(high).max_element().max(from) <= low.max(high).min_element()
        };
        budget.spend(self.tree.filter(meets, |index| {
            triangle::crossing(&self.triangles[index], origin, direction)
                .filter(|found| found.at > from)
                .map(&mut *hit);
            true
        }));
    }
}
