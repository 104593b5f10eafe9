//! Placements at the crossing of two grid axes.

use jamb_kernel::glam::{DVec2, DVec3};
use jamb_parse::{EntityId, Kind};
use nalgebra::Vector3;

use crate::Building;
use crate::curve::{Arc3, Path};
use crate::diagnostic::{Read, code};
use crate::frame::{Frame, PARALLEL, direction, frame_from, from_glam, square_to};
use crate::reader::Reader;
use crate::record::{Attribute, Record};

/// Newton's method doubles its digits at each step, and starts within a chord of the crossing.
const REFINEMENTS: usize = 5;

/// The attributes `PlacementRelTo`, which only IFC4X3 has, `PlacementLocation` and `PlacementRefDirection`.
fn layout(placement: Record<'_>) -> (Option<Attribute<'_>>, Attribute<'_>, Attribute<'_>) {
    let [first, second, third] = placement.attributes();
    if placement.attribute_count() > 2 { (first.given(), second, third) } else { (None, first, second) }
}

impl Building {
    /// The placement of the grid that `placement` lies on.
    pub(crate) fn grid_parent<'a>(&'a self, placement: Record<'a>) -> Option<Attribute<'a>> {
        let (parent, location, _) = layout(placement);
        parent.or_else(|| self.grid_of(location)?.attributes::<6>()[5].given())
    }

    fn grid_of(&self, crossing: Attribute) -> Option<Record<'_>> {
        let grids = self.grid_axes.get_or_init(|| {
            let mut grids = rustc_hash::FxHashMap::<EntityId, EntityId>::default();
            for grid in Record::all(self.file(), Kind::IfcGrid) {
                for axes in &grid.attributes::<10>()[7..] {
                    grids.extend(axes.members().filter_map(|axis| Some((axis.value.as_id()?, grid.id()))));
                }
            }
            grids
        });
        let [axes] = crossing.record().ok()?.attributes();
        let grid = axes.members().find_map(|axis| grids.get(&axis.value.as_id()?))?;
        Record::find(self.file(), *grid).ok()
    }
}

/// A grid axis moved sideways.
struct Axis {
    path: Path,
    chords: Vec<DVec3>,
    /// To the left.
    offset: f64,
}

impl Axis {
    /// A point and the unit tangent of the moved axis near `near`. Its ends continue without limit.
    fn tangent(&self, near: DVec2) -> (DVec2, DVec2) {
        let near = near.extend(0.0);
        let (edge, fraction) = self.path.nearest(near);
        let (point, tangent) = match self.path.arc_at(edge) {
            Some(arc) => {
                let whole = Arc3 { start: arc.parameter_of(near), ..*arc };
                (whole.point(0.0), whole.tangent(0.0))
            }
            None => (self.path.point_on(edge, fraction), self.path.tangent_on(edge, fraction)),
        };
        (point.truncate() + tangent.truncate().perp() * self.offset, tangent.truncate())
    }
}

/// Where the tangents of two axes near `near` meet.
fn meet([first, second]: &[Axis; 2], near: DVec2) -> Option<DVec2> {
    let ((p, s), (q, t)) = (first.tangent(near), second.tangent(near));
    (s.perp_dot(t).abs() > PARALLEL).then(|| p + s * ((q - p).perp_dot(t) / s.perp_dot(t)))
}

impl Reader<'_> {
    /// An `IfcGridPlacement`, in its grid's frame.
    pub fn grid_frame(&mut self, placement: Record) -> Read<Frame> {
        let (parent, location, reference) = layout(placement);
        let (origin, tangent) = self.crossing(location)?;
        if parent.is_none() && self.building.grid_of(location).is_none() {
            return Err(placement.fault(code::INVALID_GEOMETRY, "lies on axes that belong to no grid"));
        }
        let x = match reference.given() {
            None => from_glam(tangent.extend(0.0)),
            Some(given) if given.record()?.kind() == Kind::IfcDirection => direction(given)?,
            Some(given) => from_glam(self.crossing(given)?.0 - origin),
        };
        let x = square_to(Vector3::z(), x).ok_or_else(|| placement.fault(code::INVALID_GEOMETRY, "has no X axis"))?;
        Ok(frame_from(origin, x, Vector3::z()))
    }

    /// An `IfcVirtualGridIntersection`, and the tangent of its first axis there.
    fn crossing(&mut self, reference: Attribute) -> Read<(DVec3, DVec2)> {
        let record = reference.follow(Kind::IfcVirtualGridIntersection)?;
        let [axes, offsets] = record.attributes();
        let offsets = offsets.given().map_or(Ok(DVec3::ZERO), |offsets| self.position(offsets))?;
        let mut members = axes.list()?;
        let (Some(first), Some(second)) = (members.next(), members.next()) else {
            return Err(axes.mistyped("two axes"));
        };
        let axes = [self.grid_axis(first, offsets.x)?, self.grid_axis(second, offsets.y)?];
        self.charge(record, axes[0].chords.len().saturating_mul(axes[1].chords.len()))?;
        let apart = |point: DVec3, other: &Axis| {
            let (edge, fraction) = other.path.nearest(point);
            other.path.point_on(edge, fraction).distance(point)
        };
        let starts = [0, 1].into_iter().flat_map(|own| axes[own].chords.iter().map(move |&point| (point, 1 - own)));
        let start = starts.map(|(point, other)| (apart(point, &axes[other]), point)).min_by(|a, b| a.0.total_cmp(&b.0));
        let point = start
            .and_then(|(_, start)| (0..REFINEMENTS).try_fold(start.truncate(), |near, _| meet(&axes, near)))
            .filter(|&point| meet(&axes, point).is_some_and(|again| again.distance(point) <= self.tolerance))
            .ok_or_else(|| record.fault(code::INVALID_GEOMETRY, "has axes that do not cross"))?;
        Ok((point.extend(offsets.z), axes[0].tangent(point).1))
    }

    fn grid_axis(&mut self, reference: Attribute, offset: f64) -> Read<Axis> {
        let [_, curve, same_sense] = reference.follow(Kind::IfcGridAxis)?.attributes();
        let record = curve.record()?;
        let mut path = match record.kind() {
            Kind::IfcLine => self.basis(record)?.between(0.0, 1.0, self)?,
            _ => self.curve(curve)?,
        };
        if same_sense.is_reversed() {
            path.reverse();
        }
        Ok(Axis { chords: self.chords(record, &path)?, path, offset })
    }
}
