//! Ellipses in space, and the cylinders that they sweep.

use std::f64::consts::{PI, TAU};

use glam::{DVec2, DVec3};

use crate::{Plane, Tolerance, trig};

/// The points `centre + x cos t + y sin t`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ellipse {
    /// The middle.
    pub centre: DVec3,
    /// From the centre to the point at `t = 0`.
    pub x: DVec3,
    /// From the centre to the point a quarter turn later.
    pub y: DVec3,
}

impl Ellipse {
    /// The point at `t = angle`.
    pub fn point(&self, angle: f64) -> DVec3 {
        let (sin, cos) = trig::sin_cos(angle);
        self.centre + self.x * cos + self.y * sin
    }

    /// The derivative at `t = angle`.
    pub fn derivative(&self, angle: f64) -> DVec3 {
        let (sin, cos) = trig::sin_cos(angle);
        self.y * cos - self.x * sin
    }

    /// The same curve, run the same way, with `x` its major and `y` its minor semi-axis.
    pub fn principal(&self, tolerance: Tolerance) -> Self {
        let (skew, excess) = (2.0 * self.x.dot(self.y), self.x.length_squared() - self.y.length_squared());
        let is_circle = trig::hypot(skew, excess) <= tolerance.rounding() * self.x.length();
        let (sin, cos) = if is_circle { (0.0, 1.0) } else { trig::sin_cos(0.5 * trig::atan2(skew, excess)) };
        Self { centre: self.centre, x: self.x * cos + self.y * sin, y: self.y * cos - self.x * sin }
    }

    /// Whether an ellipse in principal form is a circle.
    pub fn is_circle(&self, tolerance: Tolerance) -> bool {
        self.x.length() - self.y.length() <= tolerance.rounding()
    }

    /// Coordinates in which an ellipse in principal form is the unit circle.
    fn unit_coordinates(&self, point: DVec3) -> DVec2 {
        let offset = point - self.centre;
        DVec2::new(offset.dot(self.x) / self.x.length_squared(), offset.dot(self.y) / self.y.length_squared())
    }
}

/// An endless cylinder. Its section is in principal form, square to the axis and counter-clockwise about it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cylinder {
    /// The section at height 0.
    pub section: Ellipse,
    /// A unit vector.
    pub axis: DVec3,
}

impl Cylinder {
    /// What `ellipse` sweeps along `direction`, which may be oblique to it; `None` if that has no width.
    pub fn swept(ellipse: &Ellipse, direction: DVec3, tolerance: Tolerance) -> Option<Self> {
        let axis = direction.try_normalize()?;
        let (x, y) = (ellipse.x.reject_from_normalized(axis), ellipse.y.reject_from_normalized(axis));
        let y = y * x.cross(y).dot(axis).signum();
        let section = Ellipse { centre: ellipse.centre, x, y }.principal(tolerance);
        (section.y.length() > tolerance.length()).then_some(Self { section, axis })
    }

    /// The point at the section's parameter `angle`, moved `height` along the axis.
    pub fn point(&self, angle: f64, height: f64) -> DVec3 {
        self.section.point(angle) + self.axis * height
    }

    /// The section's parameter for `point`, within half a turn of 0.
    pub fn angle(&self, point: DVec3) -> f64 {
        trig::angle_of(self.section.unit_coordinates(point))
    }

    /// The angle of `point` that is within half a turn of `near`.
    pub fn angle_near(&self, point: DVec3, near: f64) -> f64 {
        near + (self.angle(point) - near + PI).rem_euclid(TAU) - PI
    }

    /// How far `point` lies along the axis.
    pub fn height(&self, point: DVec3) -> f64 {
        (point - self.section.centre).dot(self.axis)
    }

    /// The signed distance of `point`, positive away from the axis, and its unit gradient. First order for an ellipse.
    pub fn distance(&self, point: DVec3) -> (f64, DVec3) {
        let Ellipse { x, y, .. } = self.section;
        let unit = self.section.unit_coordinates(point);
        let way = unit.normalize_or(DVec2::X);
        let gradient = x * (way.x / x.length_squared()) + y * (way.y / y.length_squared());
        ((unit.length() - 1.0) / gradient.length(), gradient.normalize())
    }

    /// The ellipse in which `plane` meets the cylinder, with the cylinder's angle as its parameter.
    pub fn cut_by(&self, plane: &Plane) -> Ellipse {
        let slide = self.axis / plane.normal.dot(self.axis);
        let Ellipse { centre, x, y } = self.section;
        Ellipse {
            centre: centre - slide * plane.distance(centre),
            x: x - slide * plane.normal.dot(x),
            y: y - slide * plane.normal.dot(y),
        }
    }
}
