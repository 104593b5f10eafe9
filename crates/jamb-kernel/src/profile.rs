//! Plane regions, as polygons that remember their arcs.

use glam::{DAffine2, DVec2};

use crate::Fineness;
use crate::trig;

/// An arc of a circle or an ellipse: `centre + x cos t + y sin t` for `t` from `start` to `start + sweep`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ConicArc {
    /// The conic's centre.
    pub centre: DVec2,
    /// From the centre to the point at `t = 0`.
    pub x: DVec2,
    /// From the centre to the point a quarter turn later.
    pub y: DVec2,
    /// The first parameter, in radians.
    pub start: f64,
    /// The signed change of the parameter, at most a full turn.
    pub sweep: f64,
}

impl ConicArc {
    /// An arc of a circle; a positive `sweep` runs counter-clockwise.
    pub fn circular(centre: DVec2, radius: f64, start: f64, sweep: f64) -> Self {
        Self { centre, x: DVec2::X * radius, y: DVec2::Y * radius, start, sweep }
    }

    /// The point at `fraction` of the way from the start (0) to the end (1).
    pub fn point(&self, fraction: f64) -> DVec2 {
        let (sin, cos) = trig::sin_cos(self.start + self.sweep * fraction);
        self.centre + self.x * cos + self.y * sin
    }
}

/// A closed polygon, of either orientation. The last point joins the first; repeated points do no harm.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ring {
    /// The corners, with those of the arcs' chords.
    pub points: Vec<DVec2>,
    /// Each arc, in order, with the indices of its first and last point. Only exact B-rep output reads these.
    pub arcs: Vec<(ConicArc, [u32; 2])>,
}

impl Ring {
    /// A ring of straight edges.
    pub fn polygon(points: Vec<DVec2>) -> Self {
        Self { points, arcs: Vec::new() }
    }

    /// Appends the chords of `arc`, with both its ends.
    pub fn push_arc(&mut self, arc: ConicArc, fineness: &Fineness) {
        let segments = fineness.segments(arc.x.length().max(arc.y.length()), arc.sweep);
        let first = self.points.len() as u32;
        self.points.extend((0..=segments).map(|i| arc.point(i as f64 / segments as f64)));
        self.arcs.push((arc, [first, first + segments as u32]));
    }

    /// Applies `transform` to the points and the arcs.
    pub fn transform(&mut self, transform: &DAffine2) {
        for point in &mut self.points {
            *point = transform.transform_point2(*point);
        }
        for (arc, _) in &mut self.arcs {
            arc.centre = transform.transform_point2(arc.centre);
            arc.x = transform.transform_vector2(arc.x);
            arc.y = transform.transform_vector2(arc.y);
        }
    }

    /// The area enclosed; negative if the ring runs clockwise.
    pub fn signed_area(&self) -> f64 {
        let Some(&origin) = self.points.first() else { return 0.0 };
        self.points.windows(2).map(|pair| (pair[0] - origin).perp_dot(pair[1] - origin)).sum::<f64>() * 0.5
    }
}

/// The region inside `outer` and outside every hole. Rings may touch or cross; the kernel resolves that.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Profile {
    /// The outline.
    pub outer: Ring,
    /// The voids.
    pub holes: Vec<Ring>,
}

impl Profile {
    /// The outline, then the holes.
    pub fn rings(&self) -> impl Iterator<Item = &Ring> {
        std::iter::once(&self.outer).chain(&self.holes)
    }
}

impl From<Ring> for Profile {
    fn from(outer: Ring) -> Self {
        Self { outer, holes: Vec::new() }
    }
}
