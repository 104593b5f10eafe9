//! Profiles, decoded into the kernel's plane regions.

mod fillet;
mod parametric;

use jamb_kernel::glam::{DAffine2, DVec2, DVec3};
use jamb_kernel::{Profile, Ring};
use jamb_parse::Kind;
use smallvec::{SmallVec, smallvec};

use crate::curve::{Path, offset};
use crate::diagnostic::{Read, code};
use crate::frame::{affine_to_glam, in_plane};
use crate::reader::Reader;
use crate::record::{Attribute, Record};

pub(crate) use parametric::{ellipse, rectangle};

/// One region, or several for a composite profile.
pub(crate) type Regions = SmallVec<[Profile; 1]>;

impl Reader<'_> {
    /// An `IfcProfileDef` that encloses an area.
    pub fn profile(&mut self, reference: Attribute) -> Read<Regions> {
        let record = reference.follow_or_unknown(Kind::IfcProfileDef)?;
        let region = match record.kind() {
            Kind::IfcArbitraryClosedProfileDef | Kind::IfcArbitraryProfileDefWithVoids => self.drawn_profile(record)?,
            Kind::IfcCenterLineProfileDef => self.centre_line_profile(record)?,
            Kind::IfcDerivedProfileDef | Kind::IfcMirroredProfileDef => {
                return self.nested(record, |reader| reader.derived_profile(record));
            }
            Kind::IfcCompositeProfileDef => return self.nested(record, |reader| reader.composite_profile(record)),
            _ => self.parametric_profile(record)?,
        };
        Ok(smallvec![region])
    }

    /// The curve of a profile that is swept into a surface.
    pub fn profile_curve(&mut self, reference: Attribute) -> Read<Path> {
        let record = reference.follow_or_unknown(Kind::IfcProfileDef)?;
        if record.is_a(Kind::IfcArbitraryOpenProfileDef) || record.is_a(Kind::IfcArbitraryClosedProfileDef) {
            return self.curve(record.attributes::<3>()[2]);
        }
        let regions = self.profile(reference)?;
        let outline = &regions[0].outer.points;
        Ok(Path::polyline(outline.iter().chain(outline.first()).map(|point| point.extend(0.0)).collect()))
    }

    fn drawn_profile(&mut self, record: Record) -> Read<Profile> {
        let [_, _, outer, holes] = record.attributes();
        let mut profile = Profile::from(self.ring(outer)?);
        if let Some(holes) = holes.given() {
            for hole in holes.list()? {
                match self.ring(hole) {
                    Ok(ring) => profile.holes.push(ring),
                    Err(fault) => self.leave_out(fault)?,
                }
            }
        }
        Ok(profile)
    }

    fn centre_line_profile(&mut self, record: Record) -> Read<Profile> {
        let [_, _, curve, thickness] = record.attributes();
        let (path, half) = (self.curve(curve)?, self.size(thickness)? / 2.0);
        let stations = self.stations(record, &path, half)?;
        let [left, right] = [half, -half].map(|distance| {
            Ring::polygon(
                offset(&stations, DVec3::Z, distance, self.tolerance).into_iter().map(DVec3::truncate).collect(),
            )
        });
        if path.start().distance(path.end()) > self.tolerance {
            return Ok(Ring::polygon(right.points.into_iter().chain(left.points.into_iter().rev()).collect()).into());
        }
        let (outer, hole) =
            if left.signed_area().abs() > right.signed_area().abs() { (left, right) } else { (right, left) };
        Ok(Profile { outer, holes: vec![hole] })
    }

    fn derived_profile(&mut self, record: Record) -> Read<Regions> {
        let [_, _, parent, operator] = record.attributes();
        let map = match record.kind() {
            Kind::IfcMirroredProfileDef => DAffine2::from_scale(DVec2::new(-1.0, 1.0)),
            _ => in_plane(&affine_to_glam(&self.operator(operator)?)),
        };
        let mut regions = self.profile(parent)?;
        regions.iter_mut().for_each(|region| transform(region, &map));
        Ok(regions)
    }

    fn composite_profile(&mut self, record: Record) -> Read<Regions> {
        let mut regions = Regions::new();
        for part in record.attributes::<3>()[2].list()? {
            self.charge_node(record)?;
            match self.profile(part) {
                Ok(part) => regions.extend(part),
                Err(fault) => self.leave_out(fault)?,
            }
        }
        if regions.is_empty() { Err(record.fault(code::DEGENERATE, "has no usable part")) } else { Ok(regions) }
    }
}

fn transform(region: &mut Profile, map: &DAffine2) {
    if *map != DAffine2::IDENTITY {
        std::iter::once(&mut region.outer).chain(&mut region.holes).for_each(|ring| ring.transform(map));
    }
}
