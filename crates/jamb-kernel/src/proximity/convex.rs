//! Convex solids, for which containment and greatest distance are decided at the corners alone.

use glam::DVec3;
use smallvec::SmallVec;

use super::polygon::heights;
use super::{Body, Budget, Span, TOUCH, triangle};
use crate::{Bounds, Mesh, Plane};

/// Beyond this many faces, testing each plane is no faster than the general search.
const MOST_FACES: usize = 256;

/// A convex solid, as its box and the planes that cut pieces off that box.
#[derive(Clone, Debug)]
pub struct Convex {
    bounds: Bounds,
    bevels: SmallVec<[Plane; 2]>,
}

impl Convex {
    /// The solid that `mesh` encloses, if it is convex.
    pub fn of(mesh: &Mesh) -> Option<Self> {
        if !mesh.closed || mesh.triangles.is_empty() || mesh.patches.len() > MOST_FACES {
            return None;
        }
        let bounds = mesh.bounds();
        let mut bevels = SmallVec::new();
        let mut start = 0;
        for patch in &mesh.patches {
            let Some(first) = mesh.triangles[start..patch.end as usize].first() else { continue };
            start = patch.end as usize;
            let plane = Plane::through(mesh.vertices[first[0] as usize], patch.normal);
            if heights(&mesh.vertices, &plane).1 > TOUCH {
                return None;
            }
            if greatest_height(&bounds, &plane) > TOUCH {
                bevels.push(plane);
            }
        }
        Some(Self { bounds, bevels })
    }

    /// Whether all of `bounds` is in the solid or touches it.
    #[inline]
    pub fn holds(&self, bounds: &Bounds) -> bool {
        self.box_holds(bounds) && self.bevels.iter().all(|plane| greatest_height(bounds, plane) <= TOUCH)
    }

    /// Whether all of `points`, and so all that lies between them, is in the solid or touches it.
    #[inline]
    pub fn holds_points(&self, points: &[DVec3]) -> bool {
        self.box_holds(&Bounds::of(points.iter().copied()))
            && self.bevels.iter().all(|plane| heights(points, plane).1 <= TOUCH)
    }

    /// Whether all of `points`, and so all that lies between them, is plainly within `reach` of the solid.
    /// Beside a face that is askew to the box, `false` proves nothing.
    #[inline]
    pub fn is_near(&self, points: &[DVec3], reach: f64) -> bool {
        points.iter().all(|&point| {
            let on_box = point.max(self.bounds.min).min(self.bounds.max);
            on_box.distance_squared(point) <= reach * reach
                && self.bevels.iter().all(|plane| plane.distance(on_box) <= TOUCH)
        })
    }

    /// The longest of the shortest spans from `points` to the solid, if it is longer than `floor`.
    ///
    /// The distance to a convex set is a convex function, so no point between them lies farther out. `surface` gives
    /// the solid's triangles, and is not called for a box.
    pub fn farthest<'a>(
        &self,
        points: &[DVec3],
        floor: f64,
        surface: &dyn Fn() -> &'a Body,
        budget: &mut Budget,
    ) -> Option<Span> {
        let (mut greatest, mut farthest) = (floor.max(TOUCH), None);
        let mut last_nearest = None;
        for &point in points {
            let mut nearest = point.max(self.bounds.min).min(self.bounds.max);
            if self.bevels.iter().any(|plane| plane.distance(nearest) > TOUCH) {
                if last_nearest.is_some_and(|corners| triangle::distance(corners, point) <= greatest) {
                    continue;
                }
                let Some((span, corners)) = surface().nearest(point, f64::INFINITY, budget) else { continue };
                (nearest, last_nearest) = (span.to, Some(corners));
            }
            if nearest.distance_squared(point) > greatest * greatest {
                let span = Span::between(point, nearest);
                (greatest, farthest) = (span.length, Some(span));
            }
        }
        farthest
    }

    #[inline]
    fn box_holds(&self, bounds: &Bounds) -> bool {
        (self.bounds.min - bounds.min).max(bounds.max - self.bounds.max).max_element() <= TOUCH
    }
}

#[inline]
fn greatest_height(bounds: &Bounds, plane: &Plane) -> f64 {
    plane.distance(DVec3::select(plane.normal.cmpgt(DVec3::ZERO), bounds.max, bounds.min))
}
