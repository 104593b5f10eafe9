//! Extrusions and revolutions, plain and tapered.

use std::f64::consts::TAU;

use jamb_kernel::glam::{DMat3, DVec3};
use jamb_kernel::{Extrusion, FaceSet, Fineness, Operator, Shape, trig};
use jamb_parse::Kind;

use super::loft::{Ends, Section};
use super::{combined, union};
use crate::diagnostic::{Read, code};
use crate::frame::{PARALLEL, direction, to_glam};
use crate::reader::Reader;
use crate::record::{Attribute, Record};

/// A revolution that falls short of a full turn by less than this, in radians, has a rounded angle.
const FULL_TURN_ROUNDING: f64 = 1e-4;

impl Reader<'_> {
    pub(super) fn extrusion(&mut self, record: Record) -> Read<Shape> {
        let [area, position, along, depth] = record.attributes();
        let (frame, sweep) = (self.transform(position)?, self.travel(record, along, depth)?);
        let mut solids =
            self.profile(area)?.into_iter().map(|profile| Shape::Extrusion(Extrusion { profile, frame, sweep }));
        let first = solids.next().ok_or_else(|| record.fault(code::DEGENERATE, "has no profile"))?;
        Ok(combined(first, Operator::Union, solids))
    }

    fn travel(&mut self, record: Record, along: Attribute, depth: Attribute) -> Read<DVec3> {
        let (along, depth) = (to_glam(direction(along)?), self.length(depth)?);
        if depth == 0.0 || along.z.abs() <= PARALLEL {
            return Err(record.fault(code::DEGENERATE, "never leaves the plane of its profile"));
        }
        if depth < 0.0 {
            self.note(*record.fault(code::VALUE_ASSUMED, "has a negative depth, so it was extruded backward"));
        }
        Ok(along * depth)
    }

    pub(super) fn tapered_extrusion(&mut self, record: Record) -> Read<Shape> {
        let [start, position, along, depth, end] = record.attributes();
        let (frame, sweep) = (self.transform(position)?, self.travel(record, along, depth)?);
        self.each_region(record, &[start, end], &|reader, sections| {
            reader.loft(record, &sections[0], (2, Ends::Capped), &|level, corner| {
                frame.transform_point3(sections[level].points[corner].extend(0.0) + sweep * level as f64)
            })
        })
    }

    pub(super) fn revolution(&mut self, record: Record) -> Read<Shape> {
        let [start, position, axis, angle, end] = record.attributes();
        let (frame, axis) =
            (self.transform(position)?, axis.follow(Kind::IfcAxis1Placement).and(self.transform(axis))?);
        let (centre, axis, stated) = (axis.translation, axis.matrix3.z_axis, self.angle(angle)?);
        if stated == 0.0 {
            return Err(record.fault(code::DEGENERATE, "turns through an angle of zero"));
        }
        if stated.abs() > TAU + FULL_TURN_ROUNDING {
            self.note(*record.fault(code::VALUE_ASSUMED, "turns more than once, which was taken as one full turn"));
        }
        let is_full = stated.abs() > TAU - FULL_TURN_ROUNDING;
        let angle = if is_full { TAU.copysign(stated) } else { stated };
        let profiles = [start, end];
        self.each_region(record, &profiles[..1 + usize::from(end.given().is_some())], &|reader, sections| {
            let (first, last) = (&sections[0], &sections[sections.len() - 1]);
            let corners = first.points.iter().chain(&last.points);
            let radius = corners.map(|it| (it.extend(0.0) - centre).cross(axis).length()).fold(0.0, f64::max);
            let steps = reader.fineness.segments(radius, angle);
            let turns: Vec<_> = (0..=steps)
                .map(|it| DMat3::from_quat(trig::rotation(axis, angle * it as f64 / steps as f64)))
                .collect();
            let extent = if is_full && sections.len() == 1 { (steps, Ends::Joined) } else { (steps + 1, Ends::Capped) };
            reader.loft(record, first, extent, &|step, corner| {
                let point = first.points[corner].lerp(last.points[corner], step as f64 / steps as f64);
                frame.transform_point3(centre + turns[step] * (point.extend(0.0) - centre))
            })
        })
    }

    /// The union of what `build` makes of each region of `profiles`, given that region's section in each profile.
    ///
    /// The sections have the same number of corners, in the same order.
    pub(super) fn each_region(
        &mut self,
        record: Record,
        profiles: &[Attribute],
        build: &dyn Fn(&mut Self, &[Section]) -> Read<Shape>,
    ) -> Read<Shape> {
        let mut regions = profiles.iter().map(|&profile| self.profile(profile)).collect::<Read<Vec<_>>>()?;
        let arcs = regions.iter().flatten().flat_map(|region| region.rings()).flat_map(|ring| &ring.arcs);
        let radius = arcs.map(|(arc, _)| arc.x.length().max(arc.y.length())).fold(0.0, f64::max);
        if profiles.len() > 1 && radius > 0.0 {
            // Corresponding arcs must have equal numbers of chords, whatever their radii.
            let alike =
                Fineness { chord_error: f64::INFINITY, circle_segments: self.fineness.segments(radius, TAU) as u32 };
            let usual = std::mem::replace(&mut self.fineness, alike);
            let again: Read<_> = profiles.iter().map(|&profile| self.profile(profile)).collect();
            self.fineness = usual;
            regions = again?;
        }
        let mismatch = || record.fault(code::INVALID_GEOMETRY, "has profiles whose corners do not correspond");
        let count = regions.iter().map(|regions| regions.len()).max().unwrap_or(0);
        let solids = (0..count).map(|index| {
            let sections = regions.iter().map(|regions| regions.get(index).map(|region| self.section(region)));
            let sections = sections.collect::<Option<Vec<_>>>().filter(|all| all.iter().all(|it| it.matches(&all[0])));
            build(self, &sections.ok_or_else(mismatch)?)
        });
        union(record, solids.collect::<Read<_>>()?)
    }

    /// An `IfcSurfaceOfLinearExtrusion` that stands by itself, as deep as it states.
    pub(super) fn extruded_surface(&mut self, record: Record) -> Read<Shape> {
        let [curve, position, along, depth] = record.attributes();
        let (frame, sweep) = (self.transform(position)?, to_glam(direction(along)?) * self.length(depth)?);
        let path = self.profile_curve(curve)?;
        let edge = self.chords(record, &path)?;
        let points = edge.iter().flat_map(|&point| [point, point + sweep]).map(|point| frame.transform_point3(point));
        let mut faces = FaceSet::new(points.collect());
        (1..edge.len() as u32).for_each(|end| faces.push_polygon([2 * end - 2, 2 * end, 2 * end + 1, 2 * end - 1]));
        Ok(Shape::Faces(faces))
    }
}
