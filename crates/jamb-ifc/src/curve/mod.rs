//! Curves, decoded into [`Path`]s.

mod path;
mod spline;
mod trim;

use jamb_kernel::Ring;
use jamb_kernel::glam::DVec3;
use jamb_parse::Kind;
pub(crate) use path::{Arc3, Path, Station, fraction_along};
pub(crate) use spline::{Knots, Weights, blend, projected};

use crate::diagnostic::{Diagnostic, Read, code};
use crate::frame::{direction, to_glam};
use crate::reader::Reader;
use crate::record::{Attribute, Record};

/// An arc that leaves its chord by less than this share of the tolerance is straight.
const FLATTEST_ARC: f64 = 0.1;

impl Reader<'_> {
    /// Any curve that has ends or is closed.
    pub fn curve(&mut self, reference: Attribute) -> Read<Path> {
        self.bounded_curve(reference.follow_or_unknown(Kind::IfcCurve)?, true)
    }

    /// A curve as the boundary of a region in the XY plane. One that does not close is closed, with a note.
    pub fn ring(&mut self, reference: Attribute) -> Read<Ring> {
        let record = reference.follow_or_unknown(Kind::IfcCurve)?;
        let mut path = self.bounded_curve(record, true)?;
        self.charge(record, path.divided_count(&self.fineness))?;
        // Some exporters close an outline by stating its first edge again.
        if path.edge_count() > 3 && path.points.ends_with(&path.points[..2]) {
            path.points.pop();
            path.arcs.pop_if(|(edge, _)| *edge + 1 == path.points.len());
        }
        if path.start().distance_squared(path.end()) > self.tolerance * self.tolerance {
            self.note(bridged(record, path.start(), path.end(), "between its ends"));
        }
        let ring = path.ring(&self.fineness);
        if ring.points.len() < 3 { Err(record.fault(code::DEGENERATE, "encloses no area")) } else { Ok(ring) }
    }

    /// The points of `path`, which belongs to `record`, with its arcs divided.
    pub fn chords(&mut self, record: Record, path: &Path) -> Read<Vec<DVec3>> {
        self.charge(record, path.divided_count(&self.fineness))?;
        Ok(path.chords(&self.fineness))
    }

    /// The stations of `path`, which belongs to `record`; at least two. See [`Path::stations`].
    pub fn stations(&mut self, record: Record, path: &Path, reach: f64) -> Read<Vec<Station>> {
        let segments = path.arcs.iter().map(|(_, arc)| self.fineness.segments(arc.radius() + reach, arc.sweep));
        self.charge(record, segments.fold(path.points.len(), usize::saturating_add).saturating_mul(3))?;
        let stations = path.stations(&self.fineness, reach, self.tolerance);
        if stations.is_empty() {
            Err(record.fault(code::DEGENERATE, "follows a curve of no length"))
        } else {
            Ok(stations)
        }
    }

    /// `alone` is false for one of several segments of a composite curve.
    fn bounded_curve(&mut self, record: Record, alone: bool) -> Read<Path> {
        let path = match record.kind() {
            Kind::IfcPolyline => self.polyline(record)?,
            Kind::IfcIndexedPolyCurve => self.indexed_curve(record)?,
            Kind::IfcTrimmedCurve => self.nested(record, |reader| reader.trimmed_curve(record, alone))?,
            Kind::IfcCompositeCurve
            | Kind::Ifc2DCompositeCurve
            | Kind::IfcCompositeCurveOnSurface
            | Kind::IfcBoundaryCurve
            | Kind::IfcOuterBoundaryCurve => self.composite_curve(record)?,
            Kind::IfcOffsetCurve2D | Kind::IfcOffsetCurve3D => self.nested(record, |it| it.offset_curve(record))?,
            kind if [
                Kind::IfcCircle,
                Kind::IfcEllipse,
                Kind::IfcBSplineCurve,
                Kind::IfcSurfaceCurve,
                Kind::IfcLine,
            ]
            .into_iter()
            .any(|family| kind.is_a(family)) =>
            {
                let basis = self.basis(record)?;
                let [from, to] = basis.domain().ok_or_else(|| record.fault(code::INVALID_GEOMETRY, "has no ends"))?;
                basis.between(from, to, self)?
            }
            _ => return Err(record.unsupported("a curve")),
        };
        if path.points.len() < 2 { Err(record.fault(code::DEGENERATE, "has fewer than two points")) } else { Ok(path) }
    }

    fn polyline(&mut self, record: Record) -> Read<Path> {
        let mut points = Vec::with_capacity(8);
        for point in record.first().list()? {
            points.push(self.point(point)?);
        }
        self.charge(record, points.len())?;
        Ok(Path::polyline(points))
    }

    fn indexed_curve(&mut self, record: Record) -> Read<Path> {
        let [points, segments] = record.attributes();
        let points = self.point_list(points)?;
        if segments.members().next().is_none() {
            return Ok(Path::polyline(points));
        }
        let mut path = Path::polyline(Vec::with_capacity(points.len() + 1));
        for segment in segments.list()? {
            let (name, indices) = segment.typed().unwrap_or(("IfcLineIndex", segment));
            let before = path.points.len();
            for index in indices.list()? {
                let point = points[index.index(points.len())?];
                if path.points.last() != Some(&point) {
                    path.points.push(point);
                }
            }
            self.charge(record, path.points.len() - before)?;
            // An arc with a repeated point is straight.
            if name.eq_ignore_ascii_case("IfcArcIndex")
                && let [Some(a), Some(b), Some(c)] =
                    [0, 1, 2].map(|n| indices.members().nth(n)?.index(points.len()).ok())
                && path.points.ends_with(&[points[a], points[b], points[c]])
                && let Some(arc) = Arc3::through(points[a], points[b], points[c], self.tolerance * FLATTEST_ARC)
            {
                path.points.swap_remove(path.points.len() - 2);
                path.arcs.push((path.points.len() - 2, arc));
            }
        }
        path.span = path.edge_count() as f64;
        Ok(path)
    }

    fn composite_curve(&mut self, record: Record) -> Read<Path> {
        let segments = self.segments(record)?;
        let mut path = Path::polyline(Vec::with_capacity(segments.iter().map(|segment| segment.points.len()).sum()));
        segments.iter().for_each(|segment| path.append(segment, self.tolerance));
        Ok(path)
    }

    /// The segments of a composite curve, each turned so that it starts where the one before ends.
    fn segments(&mut self, record: Record) -> Read<Vec<Path>> {
        let [list] = record.attributes();
        let alone = list.list()?.nth(1).is_none();
        let mut segments = Vec::with_capacity(if alone { 1 } else { 8 });
        self.nested(record, |reader| {
            list.list()?.try_for_each(|segment| match reader.segment(segment, alone) {
                Err(fault) if fault.code == code::DEGENERATE => reader.leave_out(fault),
                segment => segment.map(|segment| segments.push(segment)),
            })
        })?;
        let gap = self.building.tolerance.gap();
        let meets = |a: DVec3, b: DVec3| a.distance_squared(b) <= gap * gap;
        for index in 1..segments.len() {
            let (start, end) = (segments[index].start(), segments[index].end());
            let touches = |point| meets(point, start) || meets(point, end);
            if meets(segments[index - 1].end(), start) {
                continue;
            }
            if index == 1 && !touches(segments[0].end()) && touches(segments[0].start()) {
                segments[0].reverse();
            }
            let joint = segments[index - 1].end();
            if !meets(joint, start) && meets(joint, end) {
                segments[index].reverse();
            }
            self.note(match touches(joint) {
                true => *record.fault(code::CURVE_MENDED, "has a segment that runs backward, which was turned"),
                false => bridged(record, joint, start, "between two segments"),
            });
        }
        Ok(segments)
    }

    fn segment(&mut self, reference: Attribute, alone: bool) -> Read<Path> {
        let segment = reference.record()?;
        if !segment.is_a(Kind::IfcCompositeCurveSegment) {
            return Err(segment.unsupported("a segment of a curve"));
        }
        let [_, same_sense, parent, span] = segment.attributes();
        let mut path = self.bounded_curve(parent.follow_or_unknown(Kind::IfcCurve)?, alone)?;
        path.span = span.number_or(path.span)?;
        if same_sense.is_reversed() {
            path.reverse();
        }
        Ok(path)
    }

    fn offset_curve(&mut self, record: Record) -> Read<Path> {
        let [basis, distance, _, reference] = record.attributes();
        let up = reference.given().map_or(Ok(DVec3::Z), |given| direction(given).map(to_glam))?;
        let (basis, distance) = (self.curve(basis)?, self.length(distance)?);
        let stations = self.stations(record, &basis, distance.abs())?;
        Ok(Path { span: basis.span, ..Path::polyline(offset(&stations, up, distance, self.tolerance)) })
    }
}

#[cold]
fn bridged(curve: Record, from: DVec3, to: DVec3, place: &str) -> Diagnostic {
    let micrometres = (from.distance(to) * 1e6).round();
    *curve.fault(code::CURVE_MENDED, &format!("has a gap of {} mm {place}, which was bridged", micrometres / 1e3))
}

/// The least that one plus the cosine of a mitred corner's turn counts for, which bounds the mitre's length.
pub(crate) const SHARPEST_MITRE: f64 = 0.02;

/// Joins the tangents of a path that ends where it starts, and says whether it does.
pub(crate) fn close(stations: &mut [Station], tolerance: f64) -> bool {
    let [first, _, .., last] = stations else { return false };
    let closed = first.point.distance(last.point) <= tolerance;
    if closed {
        (first.arriving, last.leaving) = (last.arriving, first.leaving);
    }
    closed
}

/// The points at `distance` to the left of `stations`, seen from `up`, with mitred corners.
pub(crate) fn offset(stations: &[Station], up: DVec3, distance: f64, tolerance: f64) -> Vec<DVec3> {
    let mut stations = stations.to_vec();
    close(&mut stations, tolerance);
    let beside = |station: &Station| {
        let [before, after] = [station.arriving, station.leaving].map(|tangent| up.cross(tangent).normalize_or_zero());
        station.point + (before + after) * (distance / (1.0 + before.dot(after)).max(SHARPEST_MITRE))
    };
    stations.iter().map(beside).collect()
}
