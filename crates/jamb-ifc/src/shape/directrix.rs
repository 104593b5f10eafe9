//! Solids swept along a curve. Sections stay square to it, and meet in a mitre at its corners.

use jamb_kernel::glam::{DAffine3, DQuat, DVec2, DVec3};
use jamb_kernel::{Profile, Shape, trig};
use jamb_parse::Kind;

use super::loft::{Ends, Section};
use crate::curve::{Arc3, Path, SHARPEST_MITRE, Station, close};
use crate::diagnostic::{Read, code};
use crate::frame::{PARALLEL, direction, to_glam};
use crate::profile::ellipse;
use crate::reader::Reader;
use crate::record::Record;

/// From a section's coordinates to the mitre plane at `station`, where `x` is the section's X axis on arriving.
pub(super) fn mitred(station: &Station, x: DVec3) -> DAffine3 {
    let Station { point, arriving, leaving } = *station;
    let onto_mitre =
        |axis: DVec3| axis - arriving * (axis.dot(leaving) / (1.0 + arriving.dot(leaving)).max(SHARPEST_MITRE));
    DAffine3::from_cols(onto_mitre(x), onto_mitre(arriving.cross(x)), arriving, point)
}

/// The unit vector square to `tangent` that is nearest to `hint`.
pub(super) fn across(tangent: DVec3, hint: DVec3) -> Option<DVec3> {
    Some(hint.reject_from_normalized(tangent)).filter(|x| x.length() > PARALLEL).map(DVec3::normalize)
}

impl Reader<'_> {
    pub(super) fn swept_disk(&mut self, record: Record) -> Read<Shape> {
        let [directrix, radius, inner, start, end, fillet] = record.attributes();
        let (radius, inner) = (self.size(radius)?, self.length_or(inner, 0.0)?);
        if inner >= radius {
            return Err(record.fault(code::INVALID_GEOMETRY, "has an inner radius that is not less than its radius"));
        }
        let mut path = self.directrix(directrix, start, end)?;
        if let Some(fillet) = fillet.given().filter(|_| path.arcs.is_empty()) {
            path = filleted(&path, self.length(fillet)?, self.tolerance);
        }
        let circle = |radius| ellipse(DVec2::splat(radius), &self.fineness);
        let holes = (inner > self.tolerance).then(|| circle(inner)).into_iter().collect();
        let section = self.section(&Profile { outer: circle(radius), holes });
        self.sweep(record, &section, &path, DAffine3::IDENTITY, &|_| None)
    }

    /// A profile whose X axis follows a fixed direction, or the normal of the surface that the curve lies on.
    pub(super) fn directrix_sweep(&mut self, record: Record) -> Read<Shape> {
        let [area, position, directrix, start, end, reference] = record.attributes();
        let (frame, path) = (self.transform(position)?, self.directrix(directrix, start, end)?);
        let guide: Box<dyn Fn(DVec3) -> Option<DVec3>> = match record.kind() {
            Kind::IfcSurfaceCurveSweptAreaSolid => {
                let surface = self.surface(reference)?;
                Box::new(move |point| surface.normal_near(point))
            }
            _ => {
                let fixed = to_glam(direction(reference)?);
                Box::new(move |_| Some(fixed))
            }
        };
        self.each_region(record, &[area], &|reader, sections| reader.sweep(record, &sections[0], &path, frame, &guide))
    }

    /// `guide` gives the direction of the section's X axis at a point. Where it gives none, the section does not twist.
    fn sweep(
        &mut self,
        record: Record,
        section: &Section,
        path: &Path,
        frame: DAffine3,
        guide: &dyn Fn(DVec3) -> Option<DVec3>,
    ) -> Read<Shape> {
        let mut stations = self.stations(record, path, section.reach())?;
        let ends = if close(&mut stations, self.tolerance) { Ends::Joined } else { Ends::Capped };
        let (mut x, mut tangent) = (stations[0].arriving.any_orthonormal_vector(), stations[0].arriving);
        let mut axes = Vec::with_capacity(stations.len());
        for station in &stations {
            let carried = DQuat::from_rotation_arc(tangent, station.arriving) * x;
            let hints = guide(station.point).into_iter().chain([carried]);
            x = hints.filter_map(|hint| across(station.arriving, hint)).next().unwrap_or(carried);
            axes.push(x);
            (x, tangent) = (DQuat::from_rotation_arc(station.arriving, station.leaving) * x, station.leaving);
        }
        if ends == Ends::Joined {
            // Carried round a loop that is not flat, a section comes back turned; each station undoes its share.
            let (last, steps) = (axes[axes.len() - 1], (axes.len() - 1) as f64);
            let twist = trig::atan2(last.cross(axes[0]).dot(stations[0].arriving), last.dot(axes[0]));
            for (step, (x, station)) in axes.iter_mut().zip(&stations).enumerate() {
                *x = trig::rotation(station.arriving, twist * step as f64 / steps) * *x;
            }
            stations.pop();
        }
        let maps: Vec<_> = stations.iter().zip(axes).map(|(station, x)| frame * mitred(station, x)).collect();
        self.loft(record, section, (maps.len(), ends), &|step, corner| {
            maps[step].transform_point3(section.points[corner].extend(0.0))
        })
    }
}

/// A polyline with arcs of `radius` at its corners, or smaller ones where an edge is too short.
fn filleted(polyline: &Path, radius: f64, tolerance: f64) -> Path {
    let mut points = polyline.points.clone();
    points.dedup_by(|a, b| a.distance(*b) <= tolerance);
    if let [first, second, _, .., last] = points[..]
        && first.distance(last) <= tolerance
    {
        // A loop starts in the middle of an edge, so that all its corners are inner ones.
        points[0] = first.midpoint(second);
        points.push(points[0]);
    }
    let mut path = Path::polyline(vec![points[0]]);
    for (index, corner) in points.windows(3).enumerate() {
        let (before, after) = (corner[1] - corner[0], corner[2] - corner[1]);
        let share = |is_end: bool| if is_end { 1.0 } else { 0.5 };
        let room = (before.length() * share(index == 0)).min(after.length() * share(index + 3 == points.len()));
        let (arriving, leaving) = (before.normalize(), after.normalize());
        let sweep = trig::atan2(arriving.cross(leaving).length(), arriving.dot(leaving));
        let setback = (radius * trig::tan(sweep / 2.0)).min(room);
        match across(arriving, leaving).filter(|_| setback > tolerance) {
            Some(inward) => {
                let radius = setback / trig::tan(sweep / 2.0);
                let centre = corner[1] - arriving * setback + inward * radius;
                let arc = Arc3 { centre, x: -inward * radius, y: arriving * radius, start: 0.0, sweep };
                path.append(&Path::arc(arc), tolerance);
            }
            None => path.points.push(corner[1]),
        }
    }
    path.points.push(points[points.len() - 1]);
    path
}
