//! Our surfaces and edges in the form that truck-shapeops works on.
//!
//! With these in place of NURBS, finding a point's parameters needs no search, each face of the result tells which
//! surface it lies on, and every evaluation is counted.

use jamb_kernel::Fineness;
use jamb_kernel::glam::DVec3;
use truck_modeling::{
    BoundedCurve, Cut, D1, D2, IntersectionCurve, Invertible, ParameterDivision1D, ParameterDivision2D, ParameterRange,
    ParametricCurve, ParametricSurface, ParametricSurface3D, Point3, PolylineCurve, SPHint1D, SPHint2D,
    SearchNearestParameter, SearchParameter, Vector3,
};

use super::guard::spend;
use super::{point, position, vector};
use crate::surface::Surface;

/// A face's surface, with parameters around its anchor in which the normal points to the air.
#[derive(Clone, Debug)]
pub(super) struct Carrier {
    pub surface: Surface,
    pub anchor: DVec3,
}

impl Carrier {
    /// The point, the derivatives by `u` and `v`, and the second derivative by `u`.
    fn evaluate(&self, u: f64, v: f64) -> [DVec3; 4] {
        spend();
        match self.surface {
            Surface::Plane(plane) => {
                let (x, y) = plane.normal.any_orthonormal_pair();
                [self.anchor - plane.normal * plane.distance(self.anchor) + x * u + y * v, x, y, DVec3::ZERO]
            }
            Surface::Cylinder { cylinder, convex } => {
                let rate = if convex { 1.0 } else { -1.0 } / cylinder.section.x.length();
                let (section, angle) = (cylinder.section, cylinder.angle(self.anchor) + u * rate);
                let bend = (section.centre - section.point(angle)) * rate * rate;
                [cylinder.point(angle, v), section.derivative(angle) * rate, cylinder.axis, bend]
            }
        }
    }

    fn parameters(&self, near: Point3) -> (f64, f64) {
        spend();
        let (distance, normal) = self.surface.distance(position(near));
        self.surface.unroll(&[position(near) - normal * distance], self.anchor)[0].into()
    }
}

impl ParametricSurface for Carrier {
    type Point = Point3;
    type Vector = Vector3;

    fn subs(&self, u: f64, v: f64) -> Point3 {
        point(self.evaluate(u, v)[0])
    }

    fn uder(&self, u: f64, v: f64) -> Vector3 {
        vector(self.evaluate(u, v)[1])
    }

    fn vder(&self, u: f64, v: f64) -> Vector3 {
        vector(self.evaluate(u, v)[2])
    }

    fn uuder(&self, u: f64, v: f64) -> Vector3 {
        vector(self.evaluate(u, v)[3])
    }

    fn uvder(&self, _: f64, _: f64) -> Vector3 {
        vector(DVec3::ZERO)
    }

    fn vvder(&self, _: f64, _: f64) -> Vector3 {
        vector(DVec3::ZERO)
    }
}

impl ParametricSurface3D for Carrier {}

impl ParameterDivision2D for Carrier {
    fn parameter_division(&self, (u, v): ((f64, f64), (f64, f64)), chord_error: f64) -> (Vec<f64>, Vec<f64>) {
        let count = self.surface.cylinder().map_or(1, |cylinder| {
            let radius = cylinder.section.x.length();
            Fineness { chord_error, ..Fineness::default() }.segments(radius, (u.1 - u.0) / radius)
        });
        // truck takes grid points only inside the face, so one row must run through its middle.
        let across = (0..=count).map(|i| u.0 + (u.1 - u.0) * i as f64 / count as f64).collect();
        (across, vec![v.0, v.0.midpoint(v.1), v.1])
    }
}

impl SearchParameter<D2> for Carrier {
    type Point = Point3;

    fn search_parameter<H: Into<SPHint2D>>(&self, near: Point3, _: H, _: usize) -> Option<(f64, f64)> {
        Some(self.parameters(near))
    }
}

impl SearchNearestParameter<D2> for Carrier {
    type Point = Point3;

    fn search_nearest_parameter<H: Into<SPHint2D>>(&self, near: Point3, _: H, _: usize) -> Option<(f64, f64)> {
        Some(self.parameters(near))
    }
}

impl Invertible for Carrier {
    fn invert(&mut self) {
        self.surface = match self.surface {
            Surface::Plane(plane) => Surface::Plane(plane.flipped()),
            Surface::Cylinder { cylinder, convex } => Surface::Cylinder { cylinder, convex: !convex },
        };
    }
}

/// An edge as a fine polyline. Its exact curve follows afterwards from the two surfaces that it joins.
#[derive(Clone, Debug)]
pub(super) struct Path(pub PolylineCurve<Point3>);

impl From<IntersectionCurve<PolylineCurve<Point3>, Carrier>> for Path {
    fn from(crossing: IntersectionCurve<PolylineCurve<Point3>, Carrier>) -> Self {
        Self(crossing.leader().clone())
    }
}

impl ParametricCurve for Path {
    type Point = Point3;
    type Vector = Vector3;

    fn subs(&self, t: f64) -> Point3 {
        spend();
        self.0.subs(t)
    }

    fn der(&self, t: f64) -> Vector3 {
        self.0.der(t)
    }

    fn der2(&self, t: f64) -> Vector3 {
        self.0.der2(t)
    }

    fn parameter_range(&self) -> ParameterRange {
        self.0.parameter_range()
    }
}

impl BoundedCurve for Path {}

impl ParameterDivision1D for Path {
    type Point = Point3;

    fn parameter_division(&self, range: (f64, f64), chord_error: f64) -> (Vec<f64>, Vec<Point3>) {
        self.0.parameter_division(range, chord_error)
    }
}

impl Cut for Path {
    fn cut(&mut self, t: f64) -> Self {
        spend();
        Self(self.0.cut(t))
    }
}

impl Invertible for Path {
    fn invert(&mut self) {
        self.0.invert();
    }
}

impl SearchParameter<D1> for Path {
    type Point = Point3;

    fn search_parameter<H: Into<SPHint1D>>(&self, on: Point3, hint: H, trials: usize) -> Option<f64> {
        self.0.search_parameter(on, hint, trials)
    }
}

impl SearchNearestParameter<D1> for Path {
    type Point = Point3;

    fn search_nearest_parameter<H: Into<SPHint1D>>(&self, near: Point3, hint: H, trials: usize) -> Option<f64> {
        self.0.search_nearest_parameter(near, hint, trials)
    }
}
