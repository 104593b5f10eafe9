//! Solids that pass through given cross sections.

use jamb_kernel::Shape;
use jamb_kernel::glam::{DAffine3, DVec3};
use jamb_parse::Kind;

use super::directrix::{across, mitred};
use super::loft::Ends;
use crate::diagnostic::{Read, code};
use crate::reader::Reader;
use crate::record::{Attribute, Record};

/// A section on the way from profile `from` to the next one.
struct Stop {
    map: DAffine3,
    from: usize,
    share: f64,
}

/// The profiles and their positions, of which there must be equally many, and at least two.
fn profiles_and_positions<'a>(record: Record<'a>) -> Read<[Vec<Attribute<'a>>; 2]> {
    let [_, profiles, positions] = record.attributes();
    let lists: [Vec<_>; 2] = [profiles.list()?.collect(), positions.list()?.collect()];
    match lists[0].len() >= 2 && lists[0].len() == lists[1].len() {
        true => Ok(lists),
        false => Err(record.fault(code::INVALID_GEOMETRY, "needs two or more sections, with a position for each")),
    }
}

impl Reader<'_> {
    /// An `IfcSectionedSpine`, ruled from each section to the next.
    pub(super) fn sectioned_spine(&mut self, record: Record) -> Read<Shape> {
        let [profiles, positions] = profiles_and_positions(record)?;
        let stop = |(from, position)| Ok(Stop { map: self.transform(position)?, from, share: 0.0 });
        let stops = positions.into_iter().enumerate().map(stop).collect::<Read<Vec<_>>>()?;
        self.through(record, &profiles, &stops)
    }

    /// An `IfcSectionedSolidHorizontal`. A section's Y axis points up and its X axis to the left of the directrix.
    pub(super) fn sectioned_solid(&mut self, record: Record) -> Read<Shape> {
        let [profiles, positions] = profiles_and_positions(record)?;
        let path = self.curve(record.first())?;
        let offsets = positions.into_iter().map(|it| self.distance_expression(it)).collect::<Read<Vec<_>>>()?;
        let mut stops: Vec<Stop> = Vec::new();
        let mut arriving = None;
        for (from, pair) in offsets.windows(2).enumerate() {
            let ((start, start_offset), (end, end_offset)) = (pair[0], pair[1]);
            if end <= start {
                return Err(record.fault(code::INVALID_GEOMETRY, "has sections that are out of order"));
            }
            self.charge(record, path.points.len())?;
            let mut stations =
                self.stations(record, &path.stretch(path.position_at(start), path.position_at(end)), 0.0)?;
            stations[0].arriving = arriving.unwrap_or(stations[0].arriving);
            arriving = stations.last().map(|station| station.arriving);
            stops.pop();
            let length: f64 = stations.windows(2).map(|pair| pair[0].point.distance(pair[1].point)).sum();
            let (mut travelled, mut previous) = (0.0, stations[0].point);
            for station in &stations {
                travelled += station.point.distance(std::mem::replace(&mut previous, station.point));
                let up = across(station.arriving, DVec3::Z)
                    .ok_or_else(|| record.fault(code::INVALID_GEOMETRY, "has a vertical directrix"))?;
                let share = travelled / length;
                let offset = DAffine3::from_translation(start_offset.lerp(end_offset, share));
                stops.push(Stop { map: mitred(station, up.cross(station.arriving)) * offset, from, share });
            }
        }
        self.through(record, &profiles, &stops)
    }

    /// The distance along the curve, and the offsets to the left, upward and onward.
    fn distance_expression(&self, position: Attribute) -> Read<(f64, DVec3)> {
        let mut record = position.record()?;
        if record.kind() == Kind::IfcAxis2PlacementLinear {
            let [location, axis, _] = record.attributes();
            if axis.given().map(crate::frame::direction).transpose()?.is_some_and(|axis| axis.z < 1.0) {
                return Err(record.unsupported("the position of a section when it is tilted"));
            }
            record = location.follow(Kind::IfcPointByDistanceExpression)?;
        }
        let [distance, left, up, onward] = record.attributes();
        let offset = DVec3::new(self.length_or(left, 0.0)?, self.length_or(up, 0.0)?, self.length_or(onward, 0.0)?);
        Ok((self.length(distance)?, offset))
    }

    fn through(&mut self, record: Record, profiles: &[Attribute], stops: &[Stop]) -> Read<Shape> {
        self.each_region(record, profiles, &|reader, sections| {
            reader.loft(record, &sections[0], (stops.len(), Ends::Capped), &|index, corner| {
                let Stop { map, from, share } = &stops[index];
                let next = sections.get(from + 1).unwrap_or(&sections[*from]);
                map.transform_point3(sections[*from].points[corner].lerp(next.points[corner], *share).extend(0.0))
            })
        })
    }
}
