//! Convex polygons in space, and their parts on either side of a plane.

use glam::DVec3;
use smallvec::SmallVec;

use crate::{Bounds, Plane};

/// The corners of a flat convex polygon, in order.
pub type Polygon = SmallVec<[DVec3; 8]>;

/// The part of `polygon` behind `plane`, the plane itself included.
pub(super) fn behind(polygon: &[DVec3], plane: &Plane) -> Polygon {
    let mut part = Polygon::new();
    let Some(&last) = polygon.last() else { return part };
    let mut previous = (last, plane.distance(last));
    for &corner in polygon {
        let height = plane.distance(corner);
        if height * previous.1 < 0.0 {
            part.push(previous.0.lerp(corner, previous.1 / (previous.1 - height)));
        }
        if height <= 0.0 {
            part.push(corner);
        }
        previous = (corner, height);
    }
    part
}

/// The part of the convex `polygon` within `bounds`, which may be infinite; empty if there is none.
pub fn clipped(polygon: &[DVec3], bounds: &Bounds) -> Polygon {
    let own = Bounds::of(polygon.iter().copied());
    if !own.overlaps(bounds) {
        return Polygon::new();
    }
    let mut part = Polygon::from_slice(polygon);
    for (axis, normal) in DVec3::AXES.into_iter().enumerate() {
        if own.max[axis] > bounds.max[axis] {
            part = behind(&part, &Plane { normal, offset: bounds.max[axis] });
        }
        if own.min[axis] < bounds.min[axis] {
            part = behind(&part, &Plane { normal: -normal, offset: -bounds.min[axis] });
        }
    }
    part
}

/// The least and the greatest height of `points` over `plane`.
#[inline]
pub(super) fn heights(points: &[DVec3], plane: &Plane) -> (f64, f64) {
    points
        .iter()
        .map(|&point| plane.distance(point))
        .fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), height| (low.min(height), high.max(height)))
}
