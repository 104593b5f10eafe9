//! Prisms over profiles.

use glam::{DAffine3, DVec2, DVec3};
use smallvec::SmallVec;

use super::{Evaluator, Repair, check_range};
use crate::boolean::untangle_prism;
use crate::budget::Budget;
use crate::planar::{Segments, is_strictly_convex};
use crate::settings::Resolution;
use crate::solid::{Basis, edges, span};
use crate::{Error, Plane, Ring, Solid, Source};

/// Rings in a plane, at their true size: the outline counter-clockwise, then the holes clockwise.
#[derive(Default)]
struct Section {
    points: SmallVec<[DVec2; 16]>,
    ends: SmallVec<[u32; 4]>,
}

impl Section {
    fn rings(&self) -> impl Iterator<Item = &[DVec2]> {
        (0..self.ends.len()).map(|index| &self.points[span(&self.ends, index)])
    }

    /// Adds a ring without its repeated points and those on straight edges, unless nothing is left of it.
    fn push_ring(&mut self, points: impl Iterator<Item = DVec2>, resolution: Resolution) {
        let start = self.points.len();
        let welds = |a: DVec2, b: DVec2| a.distance_squared(b) <= resolution.weld().powi(2);
        let is_straight =
            |a: DVec2, b: DVec2, c: DVec2| resolution.is_straight((b - a).extend(0.0), (c - b).extend(0.0));
        for point in points {
            match &mut self.points[start..] {
                [.., last] if welds(*last, point) => {}
                [.., before, last] if is_straight(*before, *last, point) => *last = point,
                _ => self.points.push(point),
            }
        }
        while let [first, second, .., before, last] = self.points[start..] {
            if welds(last, first) || is_straight(before, last, first) {
                self.points.pop();
            } else if is_straight(last, first, second) {
                self.points.remove(start);
            } else {
                break;
            }
        }
        match &mut self.points[start..] {
            ring @ &mut [first, _, .., last] if !welds(last, first) => {
                let area: f64 = edges(ring).map(|(a, b)| (a - first).perp_dot(b - first)).sum();
                if (area > 0.0) != self.ends.is_empty() {
                    ring.reverse();
                }
                self.ends.push(self.points.len() as u32);
            }
            _ => self.points.truncate(start),
        }
    }

    /// Whether the rings are simple, apart, and the holes within the outline.
    fn is_plain(&self, resolution: Resolution, budget: &Budget) -> Result<bool, Error> {
        let count = self.points.len();
        if self.ends.len() == 1 && is_strictly_convex(count, |index| self.points[index], resolution.rounding()) {
            return Ok(true);
        }
        let mut segments = Segments::new(resolution, count);
        self.rings().for_each(|ring| segments.push_loop(ring.iter().copied(), 0));
        segments.bound_plain_region(budget)
    }
}

impl Evaluator<'_> {
    /// The outline and the holes `rings`, in the XY plane of `frame`, swept along `travel`.
    pub(super) fn prism<'a>(
        &mut self,
        rings: impl Iterator<Item = &'a Ring>,
        frame: &DAffine3,
        travel: DVec3,
    ) -> Result<Solid, Error> {
        let (x, y, origin) = (frame.matrix3.x_axis, frame.matrix3.y_axis, frame.translation);
        check_range([x, y, origin, travel])?;
        let normal = x.cross(y).normalize_or_zero();
        let normal = if normal.dot(travel) < 0.0 { -normal } else { normal };
        if normal.dot(travel) <= self.settings.tolerance.rounding() {
            return Err(Error::Degenerate("an extrusion has no depth"));
        }
        let u = x.normalize();
        let basis = Basis { u, v: normal.cross(u) };
        let (x, y, resolution) = (basis.project(x), basis.project(y), self.settings.tolerance.resolution());
        let mut section = Section::default();
        for ring in rings {
            let points = ring.points.iter().map(|point| x * point.x + y * point.y);
            check_range(points.clone().map(|point| point.extend(0.0)))?;
            self.budget.spend(ring.points.len() * Budget::STORED)?;
            section.push_ring(points, resolution);
            if section.ends.is_empty() {
                return Err(Error::Degenerate("a profile has no area"));
            }
        }
        let placed = DAffine3::from_cols(basis.u, basis.v, travel, origin);
        if section.is_plain(resolution, &self.budget)? {
            return Ok(sweep(&section.points, &section.ends, &placed));
        }
        let apart = section.rings().map(|ring| sweep(ring, &[ring.len() as u32], &DAffine3::IDENTITY));
        let mut solid = untangle_prism(&apart.collect::<Vec<_>>(), self.settings, &self.budget)?;
        if solid.is_empty() {
            return Err(Error::Degenerate("a profile has no area"));
        }
        self.note(Repair::ProfileUntangled);
        solid.transform(&placed);
        Ok(solid)
    }
}

/// The prism from z = 0 to 1 of a right-handed `frame`, over the rings that end at `ends`.
pub(super) fn sweep(points: &[DVec2], ends: &[u32], frame: &DAffine3) -> Solid {
    let (count, travel) = (points.len() as u32, frame.matrix3.z_axis);
    let mut solid = Solid {
        vertices: Vec::with_capacity(points.len() * 2),
        corners: Vec::with_capacity(points.len() * 6),
        loop_ends: Vec::with_capacity(points.len() + 2 * ends.len()),
        faces: Vec::with_capacity(points.len() + 2),
        open: false,
    };
    let basis = Basis { u: frame.matrix3.x_axis, v: frame.matrix3.y_axis };
    solid.vertices.extend(points.iter().map(|&point| basis.lift(point) + frame.translation));
    solid.vertices.extend_from_within(..);
    solid.vertices[points.len()..].iter_mut().for_each(|vertex| *vertex += travel);
    let rings = (0..ends.len()).map(|index| span(ends, index)).map(|ring| ring.start as u32..ring.end as u32);
    let up = basis.u.cross(basis.v).normalize();
    rings.clone().for_each(|ring| solid.push_loop(ring.rev()));
    solid.end_face(Plane::through(frame.translation, -up), Source::Host);
    rings.clone().for_each(|ring| solid.push_loop(ring.map(|corner| corner + count)));
    solid.end_face(Plane::through(frame.translation + travel, up), Source::Host);
    for ring in rings {
        for (from, to) in ring.clone().zip(ring.clone().skip(1).chain([ring.start])) {
            let normal = basis.lift(points[to as usize] - points[from as usize]).cross(travel).normalize_or(up);
            solid.push_loop([from, to, to + count, from + count]);
            solid.end_face(Plane::through(solid.vertices[from as usize], normal), Source::Host);
        }
    }
    solid
}
