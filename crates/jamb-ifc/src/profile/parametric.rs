//! Profiles that are stated by their dimensions. Each is centred on its bounding box.

use std::f64::consts::TAU;

use jamb_kernel::glam::DVec2;
use jamb_kernel::{ConicArc, Fineness, Profile, Ring, trig};
use jamb_parse::Kind;

use super::fillet::{Corner, rounded};
use crate::diagnostic::{Read, code};
use crate::frame::in_plane;
use crate::reader::Reader;
use crate::record::{Attribute, Record};

/// The attributes after `Position`.
type Dimensions<'a> = [Attribute<'a>; 12];

pub(crate) fn rectangle(low: DVec2, high: DVec2) -> Ring {
    Ring::polygon(vec![low, DVec2::new(high.x, low.y), high, DVec2::new(low.x, high.y)])
}

pub(crate) fn ellipse(radii: DVec2, fineness: &Fineness) -> Ring {
    let mut ring = Ring::default();
    let (x, y) = (DVec2::X * radii.x, DVec2::Y * radii.y);
    ring.push_arc(ConicArc { centre: DVec2::ZERO, x, y, start: 0.0, sweep: TAU }, fineness);
    ring
}

fn corner(x: f64, y: f64, radius: f64) -> Corner {
    Corner { point: DVec2::new(x, y), radius }
}

/// `half`, and then its image under `scale`, in the order that continues the outline.
fn completed(half: &[Corner], scale: DVec2) -> Vec<Corner> {
    let mut corners = half.to_vec();
    corners.extend(half.iter().map(|corner| Corner { point: corner.point * scale, ..*corner }));
    if scale.x * scale.y < 0.0 {
        corners[half.len()..].reverse();
    }
    corners
}

const LEFT_RIGHT: DVec2 = DVec2::new(-1.0, 1.0);
const UP_DOWN: DVec2 = DVec2::new(1.0, -1.0);

/// A flange of an I section. Its thickness is measured halfway between the web and its tip.
struct Flange {
    width: f64,
    thickness: f64,
    fillet: f64,
    edge: f64,
    /// The tangent of its inner face's slope.
    slope: f64,
}

impl Flange {
    /// The right half of a flange whose outer face is at `y`, from the tip to the web.
    fn corners(&self, y: f64, web: f64) -> [Corner; 3] {
        let (tip, root) = (self.width / 2.0, web / 2.0);
        let inner = |rise: f64| y - y.signum() * (self.thickness + rise * self.slope * (tip - root) / 2.0);
        [corner(tip, y, 0.0), corner(tip, inner(-1.0), self.edge), corner(root, inner(1.0), self.fillet)]
    }
}

impl Reader<'_> {
    /// An `IfcParameterizedProfileDef`.
    pub(super) fn parametric_profile(&mut self, record: Record) -> Read<Profile> {
        let (mut profile, position) = if record.kind() == Kind::IfcRectangleProfileDef {
            let [_, _, position, x, y] = record.attributes();
            let half = DVec2::new(self.size(x)?, self.size(y)?) / 2.0;
            (rectangle(-half, half).into(), position)
        } else {
            let [_, _, position, dimensions @ ..] = record.attributes::<15>();
            (self.dimensioned(record, dimensions)?, position)
        };
        self.charge(record, profile.rings().map(|ring| ring.points.len()).sum())?;
        super::transform(&mut profile, &in_plane(&self.transform(position)?));
        Ok(profile)
    }

    fn dimensioned(&mut self, record: Record, dimensions: Dimensions) -> Read<Profile> {
        let [first, second, ..] = dimensions;
        let corners = match record.kind() {
            Kind::IfcCircleProfileDef => return Ok(ellipse(DVec2::splat(self.size(first)?), &self.fineness).into()),
            Kind::IfcEllipseProfileDef => {
                return Ok(ellipse(DVec2::new(self.size(first)?, self.size(second)?), &self.fineness).into());
            }
            Kind::IfcCircleHollowProfileDef => {
                let (radius, wall) = (self.size(first)?, self.size(second)?);
                let circle = |radius| ellipse(DVec2::splat(radius), &self.fineness);
                let hole = (radius - wall > self.tolerance).then(|| circle(radius - wall));
                return Ok(Profile { outer: circle(radius), holes: hole.into_iter().collect() });
            }
            Kind::IfcRoundedRectangleProfileDef | Kind::IfcRectangleHollowProfileDef => {
                return self.box_section(record, dimensions);
            }
            Kind::IfcIShapeProfileDef | Kind::IfcAsymmetricIShapeProfileDef => self.i_section(record, dimensions)?,
            Kind::IfcLShapeProfileDef => self.l_section(dimensions)?,
            Kind::IfcTShapeProfileDef => self.t_section(dimensions)?,
            Kind::IfcUShapeProfileDef => self.u_section(dimensions)?,
            Kind::IfcCShapeProfileDef => self.c_section(dimensions)?,
            Kind::IfcZShapeProfileDef => self.z_section(dimensions)?,
            Kind::IfcTrapeziumProfileDef => self.trapezium(dimensions)?,
            _ => return Err(record.unsupported("the profile of a solid")),
        };
        Ok(self.outline(record, &corners).into())
    }

    fn outline(&mut self, record: Record, corners: &[Corner]) -> Ring {
        let (ring, shrunk) = rounded(corners, &self.fineness, self.tolerance);
        if shrunk {
            self.note(*record.fault(code::VALUE_ASSUMED, "has a radius too large for its edges, which was reduced"));
        }
        ring
    }

    fn sizes<const N: usize>(&self, attributes: [Attribute; N]) -> Read<[f64; N]> {
        let mut sizes = [0.0; N];
        for (size, attribute) in sizes.iter_mut().zip(attributes) {
            *size = self.size(attribute)?;
        }
        Ok(sizes)
    }

    fn radius(&self, attribute: Attribute) -> Read<f64> {
        Ok(self.length_or(attribute, 0.0)?.max(0.0))
    }

    /// The tangent of an optional angle.
    fn slope(&self, attribute: Attribute) -> Read<f64> {
        let slope = trig::tan(attribute.given().map_or(Ok(0.0), |angle| self.angle(angle))?);
        if slope.abs() < 1.0 {
            Ok(slope)
        } else {
            Err(attribute.fault(code::BAD_NUMBER, &"is a slope of 45° or more"))
        }
    }

    fn box_section(&mut self, record: Record, [x, y, third, inner, outer, ..]: Dimensions) -> Read<Profile> {
        let half = DVec2::from_array(self.sizes([x, y])?) / 2.0;
        let corners = |half: DVec2, r| completed(&[corner(half.x, -half.y, r), corner(half.x, half.y, r)], LEFT_RIGHT);
        if record.kind() == Kind::IfcRoundedRectangleProfileDef {
            return Ok(self.outline(record, &corners(half, self.radius(third)?)).into());
        }
        let mut profile = Profile::from(self.outline(record, &corners(half, self.radius(outer)?)));
        let hollow = half - self.size(third)?;
        if hollow.min_element() > self.tolerance {
            profile.holes.push(self.outline(record, &corners(hollow, self.radius(inner)?)));
        }
        Ok(profile)
    }

    fn i_section(&self, record: Record, dimensions: Dimensions) -> Read<Vec<Corner>> {
        let [width, depth, web, thickness, fillet, a, b, c, d, e, f, g] = dimensions;
        let flange = |width, thickness, fillet, edge: Option<Attribute>, slope| -> Read<Flange> {
            let [width, thickness] = self.sizes([width, thickness])?;
            let edge = edge.map_or(Ok(0.0), |edge| self.radius(edge))?;
            Ok(Flange { width, thickness, fillet: self.radius(fillet)?, edge, slope: self.slope(slope)? })
        };
        let (bottom, top) = if record.kind() == Kind::IfcIShapeProfileDef {
            (flange(width, thickness, fillet, Some(a), b)?, flange(width, thickness, fillet, Some(a), b)?)
        } else {
            // IFC2X3 ends with a centre of gravity where later schemas have an edge radius.
            let edge = (record.attribute_count() > 12).then_some(d);
            (flange(width, thickness, fillet, edge, e)?, flange(a, b.given().unwrap_or(thickness), c, Some(f), g)?)
        };
        let [depth, web] = self.sizes([depth, web])?;
        let ([p, q, r], [u, t, s]) = (bottom.corners(-depth / 2.0, web), top.corners(depth / 2.0, web));
        Ok(completed(&[p, q, r, s, t, u], LEFT_RIGHT))
    }

    /// The thickness of each leg is measured at the middle of the bounding box.
    fn l_section(&self, [depth, width, thickness, fillet, edge, slope, ..]: Dimensions) -> Read<Vec<Corner>> {
        let [depth, width, thickness] = self.sizes([depth, width.given().unwrap_or(depth), thickness])?;
        let (x, y, fillet, edge, slope) =
            (width / 2.0, depth / 2.0, self.radius(fillet)?, self.radius(edge)?, self.slope(slope)?);
        let (leg_x, leg_y) = (thickness - x, thickness - y);
        let root_x = (leg_x - slope * leg_y) / (1.0 - slope * slope);
        Ok(vec![
            corner(-x, -y, 0.0),
            corner(x, -y, 0.0),
            corner(x, leg_y - slope * x, edge),
            corner(root_x, leg_y - slope * root_x, fillet),
            corner(leg_x - slope * y, y, edge),
            corner(-x, y, 0.0),
        ])
    }

    /// The web's thickness is measured at half the depth, the flange's at a quarter of the width.
    fn t_section(&self, dimensions: Dimensions) -> Read<Vec<Corner>> {
        let [depth, width, web, flange, fillet, flange_edge, web_edge, web_slope, flange_slope, ..] = dimensions;
        let [depth, width, web, flange] = self.sizes([depth, width, web, flange])?;
        let (x, y, web_slope, flange_slope) =
            (width / 2.0, depth / 2.0, self.slope(web_slope)?, self.slope(flange_slope)?);
        let underside = |at: f64| y - flange + flange_slope * (at - x / 2.0);
        let root_x = (web / 2.0 + web_slope * underside(0.0)) / (1.0 - web_slope * flange_slope);
        let half = [
            corner(web / 2.0 - web_slope * y, -y, self.radius(web_edge)?),
            corner(root_x, underside(root_x), self.radius(fillet)?),
            corner(x, underside(x), self.radius(flange_edge)?),
            corner(x, y, 0.0),
        ];
        Ok(completed(&half, LEFT_RIGHT))
    }

    /// The flanges' thickness is measured at half their width.
    fn u_section(&self, [depth, width, web, flange, fillet, edge, slope, ..]: Dimensions) -> Read<Vec<Corner>> {
        let [depth, width, web, flange] = self.sizes([depth, width, web, flange])?;
        let (x, y, slope) = (width / 2.0, depth / 2.0, self.slope(slope)?);
        let half = [
            corner(-x, -y, 0.0),
            corner(x, -y, 0.0),
            corner(x, flange - y - slope * x, self.radius(edge)?),
            corner(web - x, flange - y + slope * (x - web), self.radius(fillet)?),
        ];
        Ok(completed(&half, UP_DOWN))
    }

    fn c_section(&self, [depth, width, wall, girth, fillet, ..]: Dimensions) -> Read<Vec<Corner>> {
        let [depth, width, wall, girth] = self.sizes([depth, width, wall, girth])?;
        let (x, y, inner) = (width / 2.0, depth / 2.0, self.radius(fillet)?);
        let outer = if inner > 0.0 { inner + wall } else { 0.0 };
        let half = [
            corner(-x, -y, outer),
            corner(x, -y, outer),
            corner(x, girth - y, 0.0),
            corner(x - wall, girth - y, 0.0),
            corner(x - wall, wall - y, inner),
            corner(wall - x, wall - y, inner),
        ];
        Ok(completed(&half, UP_DOWN))
    }

    /// A flange's width includes the web.
    fn z_section(&self, [depth, width, web, flange, fillet, edge, ..]: Dimensions) -> Read<Vec<Corner>> {
        let [depth, width, web, flange] = self.sizes([depth, width, web, flange])?;
        let (tip, y) = (width - web / 2.0, depth / 2.0);
        let half = [
            corner(-web / 2.0, -y, 0.0),
            corner(tip, -y, 0.0),
            corner(tip, flange - y, self.radius(edge)?),
            corner(web / 2.0, flange - y, self.radius(fillet)?),
        ];
        Ok(completed(&half, DVec2::NEG_ONE))
    }

    fn trapezium(&self, [bottom, top, height, offset, ..]: Dimensions) -> Read<Vec<Corner>> {
        let (bottom, y) = (self.size(bottom)?, self.size(height)? / 2.0);
        let (top, offset) = (self.length(top)?, self.length(offset)?);
        let middle = offset.min(0.0).midpoint(bottom.max(offset + top));
        Ok([(0.0, -y), (bottom, -y), (offset + top, y), (offset, y)].map(|(x, y)| corner(x - middle, y, 0.0)).into())
    }
}
