//! The primitives of constructive solid geometry.

use std::f64::consts::PI;

use jamb_kernel::glam::{DAffine3, DVec2, DVec3};
use jamb_kernel::{Extrusion, Ring, Shape, trig};
use jamb_parse::Kind;

use super::loft::Ends;
use crate::diagnostic::Read;
use crate::profile::{ellipse, rectangle};
use crate::reader::Reader;
use crate::record::Record;

fn prism(base: Ring, frame: DAffine3, height: f64) -> Shape {
    Shape::Extrusion(Extrusion { profile: base.into(), frame, sweep: DVec3::Z * height })
}

impl Reader<'_> {
    /// A block or a pyramid, with a corner of its base at the origin.
    pub(super) fn square_primitive(&mut self, record: Record) -> Read<Shape> {
        let [position, x, y, height] = record.attributes();
        let (frame, size) = (self.transform(position)?, DVec2::new(self.size(x)?, self.size(y)?));
        let (base, height) = (rectangle(DVec2::ZERO, size), self.size(height)?);
        match record.kind() {
            Kind::IfcBlock => Ok(prism(base, frame, height)),
            _ => self.cone(record, base, frame, (size / 2.0).extend(height)),
        }
    }

    pub(super) fn bounding_box(&mut self, record: Record) -> Read<Shape> {
        let [corner, x, y, height] = record.attributes();
        let base = rectangle(DVec2::ZERO, DVec2::new(self.size(x)?, self.size(y)?));
        Ok(prism(base, DAffine3::from_translation(self.point(corner)?), self.size(height)?))
    }

    /// A sphere around the origin, or a cylinder or a cone that stands on it.
    pub(super) fn round_primitive(&mut self, record: Record) -> Read<Shape> {
        let [position, second, third] = record.attributes();
        let radius = self.size(if record.kind() == Kind::IfcSphere { second } else { third })?;
        let (frame, circle) = (self.transform(position)?, ellipse(DVec2::splat(radius), &self.fineness));
        self.charge(record, circle.points.len())?;
        match record.kind() {
            Kind::IfcRightCircularCylinder => Ok(prism(circle, frame, self.size(second)?)),
            Kind::IfcRightCircularCone => self.cone(record, circle, frame, DVec3::Z * self.size(second)?),
            _ => {
                let (equator, bands) = (self.section(&circle.into()), self.fineness.segments(radius, PI));
                self.loft(record, &equator, (bands + 1, Ends::Capped), &|band, corner| {
                    let (sin, cos) = trig::sin_cos(PI * band as f64 / bands as f64);
                    let width = if band == bands { 0.0 } else { sin };
                    frame.transform_point3((equator.points[corner] * width).extend(-radius * cos))
                })
            }
        }
    }

    fn cone(&mut self, record: Record, base: Ring, frame: DAffine3, apex: DVec3) -> Read<Shape> {
        let base = self.section(&base.into());
        self.loft(record, &base, (2, Ends::Capped), &|level, corner| {
            frame.transform_point3(if level == 0 { base.points[corner].extend(0.0) } else { apex })
        })
    }
}
