//! Curved surfaces, each with a chart whose unit is one chord: points with whole coordinates make a good mesh.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use jamb_kernel::glam::{DAffine3, DVec2, DVec3};
use jamb_kernel::trig;
use jamb_parse::Kind;

use super::flatness::fitted_plane;
use super::patch::Patch;
use crate::curve::{Arc3, Path, fraction_along};
use crate::diagnostic::{Read, code};
use crate::frame::{direction, to_glam};
use crate::reader::Reader;
use crate::record::{Attribute, Record};

/// The step, in chords, of the differences that stand in for derivatives.
pub(super) const STEP: f64 = 1e-4;
/// So many distances to a segment take as long as reading one point.
pub(super) const DISTANCES_PER_POINT: usize = 32;

/// A surface and its chart. Wherever `u` loses its meaning, as at an apex, that is a pole.
pub(crate) struct Surface {
    form: Form,
    tolerance: f64,
}

enum Form {
    /// With this normal.
    Plane(DVec3),
    /// `u` runs along the generatrix, in the XY plane of the frame, and `v` along Z.
    Extruded(DAffine3, Generatrix),
    /// `u` runs around the frame's Z axis in this many chords, and `v` along the generatrix, whose X is the radius.
    Revolved(DAffine3, Generatrix, f64),
    Spline(Patch),
}

/// Where a point lies in a chart.
#[derive(Clone, Copy)]
pub(super) struct Location {
    pub uv: DVec2,
    pub is_pole: bool,
}

/// A plane polyline whose parameter counts its edges. Unless it is closed, its ends continue without limit.
struct Generatrix {
    points: Vec<DVec3>,
    closed: bool,
}

impl Generatrix {
    fn new(record: Record, mut points: Vec<DVec3>, tolerance: f64) -> Read<Self> {
        points.dedup_by(|a, b| a.distance(*b) <= tolerance);
        match points[..] {
            [first, .., last] => Ok(Self { closed: first.distance(last) <= tolerance, points }),
            _ => Err(record.fault(code::INVALID_GEOMETRY, "sweeps a curve along itself")),
        }
    }

    fn edge_count(&self) -> usize {
        self.points.len() - 1
    }

    fn period(&self) -> Option<f64> {
        self.closed.then_some(self.edge_count() as f64)
    }

    fn point(&self, parameter: f64) -> DVec3 {
        let parameter = self.period().map_or(parameter, |period| parameter.rem_euclid(period));
        let edge = (parameter as usize).min(self.edge_count() - 1);
        self.points[edge].lerp(self.points[edge + 1], parameter - edge as f64)
    }

    fn parameter_of(&self, point: DVec3) -> f64 {
        let mut best = (f64::INFINITY, 0, 0.0);
        for (edge, ends) in self.points.windows(2).enumerate() {
            let fraction = fraction_along(ends[0], ends[1], point);
            let distance = ends[0].lerp(ends[1], fraction.clamp(0.0, 1.0)).distance_squared(point);
            if distance < best.0 {
                best = (distance, edge, fraction);
            }
        }
        let (_, edge, fraction) = best;
        let is_beyond = (edge == 0 && fraction < 0.0) || (edge + 1 == self.edge_count() && fraction > 1.0);
        edge as f64 + if is_beyond && !self.closed { fraction } else { fraction.clamp(0.0, 1.0) }
    }
}

impl Surface {
    pub(super) fn is_flat(&self) -> bool {
        matches!(self.form, Form::Plane(_))
    }

    /// Whether the lines along which only `v` changes are straight, so that `v` has no natural unit.
    pub(super) fn is_ruled(&self) -> bool {
        match &self.form {
            Form::Plane(_) | Form::Extruded(..) => true,
            Form::Revolved(_, meridian, _) => meridian.edge_count() == 1,
            Form::Spline(_) => false,
        }
    }

    /// Whether the surface's normal is `∂v × ∂u` rather than `∂u × ∂v`.
    pub(super) fn is_transposed(&self) -> bool {
        matches!(&self.form, Form::Spline(patch) if patch.transposed)
    }

    pub(super) fn periods(&self) -> [Option<f64>; 2] {
        match &self.form {
            Form::Plane(_) => [None; 2],
            Form::Extruded(_, curve) => [curve.period(), None],
            Form::Revolved(_, meridian, around) => [Some(*around), meridian.period()],
            Form::Spline(patch) => patch.periods,
        }
    }

    /// The least and the greatest `v`, where they are poles.
    pub(super) fn poles(&self) -> [Option<f64>; 2] {
        match &self.form {
            Form::Plane(_) | Form::Extruded(..) => [None; 2],
            Form::Revolved(_, meridian, _) => {
                [0, meridian.edge_count()].map(|end| (meridian.points[end].x <= self.tolerance).then_some(end as f64))
            }
            Form::Spline(patch) => patch.poles,
        }
    }

    /// What locating a point counts for, in points.
    pub(super) fn search_cost(&self) -> usize {
        match &self.form {
            Form::Plane(_) => 0,
            Form::Extruded(_, curve) | Form::Revolved(_, curve, _) => curve.points.len() / DISTANCES_PER_POINT,
            Form::Spline(patch) => patch.search_cost(),
        }
    }

    /// The point at `uv`, of a surface that is not flat.
    pub(super) fn point(&self, uv: DVec2) -> DVec3 {
        match &self.form {
            Form::Plane(_) => DVec3::ZERO,
            Form::Extruded(frame, curve) => frame.transform_point3(curve.point(uv.x).with_z(uv.y)),
            Form::Revolved(frame, meridian, around) => {
                let point = meridian.point(uv.y);
                frame.transform_point3((trig::direction(uv.x / around * TAU) * point.x).extend(point.y))
            }
            Form::Spline(patch) => patch.point(uv),
        }
    }

    /// Where the surface is nearest to `point`, which may be near `hint`.
    pub(super) fn locate(&self, point: DVec3, hint: Option<DVec2>) -> Location {
        let local = |frame: &DAffine3| frame.matrix3.transpose() * (point - frame.translation);
        match &self.form {
            Form::Plane(_) => Location { uv: DVec2::ZERO, is_pole: false },
            Form::Extruded(frame, curve) => {
                let local = local(frame);
                Location { uv: DVec2::new(curve.parameter_of(local.with_z(0.0)), local.z), is_pole: false }
            }
            Form::Revolved(frame, meridian, around) => {
                let local = local(frame);
                let (angle, radius) = (trig::angle_of(local.truncate()), local.truncate().length());
                let uv = DVec2::new(angle / TAU * around, meridian.parameter_of(DVec3::new(radius, local.z, 0.0)));
                Location { uv, is_pole: radius <= self.tolerance }
            }
            Form::Spline(patch) => patch.locate(point, hint, self.tolerance),
        }
    }

    /// The unit normal where the surface is nearest to `point`.
    pub fn normal_near(&self, point: DVec3) -> Option<DVec3> {
        if let Form::Plane(normal) = self.form {
            return Some(normal);
        }
        let uv = self.locate(point, None).uv;
        let [du, dv] = [DVec2::X, DVec2::Y].map(|axis| self.point(uv + axis * STEP) - self.point(uv - axis * STEP));
        if self.is_transposed() { dv.cross(du) } else { du.cross(dv) }.try_normalize()
    }
}

/// An orthonormal frame with the unit vector `z`.
fn frame_along(origin: DVec3, z: DVec3) -> DAffine3 {
    let x = z.any_orthonormal_vector();
    DAffine3::from_cols(x, z.cross(x), z, origin)
}

impl Reader<'_> {
    /// An `IfcSurface`. Bounds are ignored, since a face has its own.
    pub fn surface(&mut self, reference: Attribute) -> Read<Surface> {
        let record = reference.follow_or_unknown(Kind::IfcSurface)?;
        let [first, second, third] = record.attributes();
        let circle = |x: f64, radius: f64, start, sweep| {
            Path::arc(Arc3 { centre: DVec3::X * x, x: DVec3::X * radius, y: DVec3::Y * radius, start, sweep })
        };
        let form = match record.kind() {
            Kind::IfcPlane => Form::Plane(self.transform(first)?.matrix3.z_axis),
            Kind::IfcCylindricalSurface | Kind::IfcSphericalSurface | Kind::IfcToroidalSurface => {
                let (frame, radius) = (self.transform(first)?, self.size(second)?);
                let meridian = match record.kind() {
                    Kind::IfcCylindricalSurface => {
                        Path::polyline(vec![DVec3::X * radius, DVec3::X * radius + DVec3::Y])
                    }
                    Kind::IfcSphericalSurface => circle(0.0, radius, -FRAC_PI_2, PI),
                    _ => circle(radius, self.size(third)?, 0.0, TAU),
                };
                let meridian = self.chords(record, &meridian)?;
                self.revolved(record, frame, meridian)?
            }
            Kind::IfcSurfaceOfLinearExtrusion | Kind::IfcSurfaceOfRevolution => self.swept_surface(record)?,
            Kind::IfcBSplineSurfaceWithKnots | Kind::IfcRationalBSplineSurfaceWithKnots => {
                let patch = self.patch(record)?;
                match fitted_plane(&patch.control_points(), self.tolerance) {
                    Some(plane) => Form::Plane(plane.normal * plane.normal.dot(patch.mean_normal()).signum()),
                    None => Form::Spline(patch),
                }
            }
            Kind::IfcRectangularTrimmedSurface | Kind::IfcCurveBoundedSurface | Kind::IfcCurveBoundedPlane => {
                return self.nested(record, |reader| reader.surface(first));
            }
            _ => return Err(record.unsupported("a surface")),
        };
        Ok(Surface { form, tolerance: self.tolerance })
    }

    fn swept_surface(&mut self, record: Record) -> Read<Form> {
        let [curve, position, guide] = record.attributes();
        let (position, path) = (self.transform(position)?, self.profile_curve(curve)?);
        let points = self.chords(record, &path)?;
        if record.kind() == Kind::IfcSurfaceOfRevolution {
            let axis = self.transform(guide)?;
            let inverse = axis.inverse();
            let points = points.into_iter().map(|point| inverse.transform_point3(point));
            let meridian = points.map(|point| DVec3::new(point.truncate().length(), point.z, 0.0)).collect();
            return self.revolved(record, position * axis, meridian);
        }
        let across = frame_along(DVec3::ZERO, to_glam(direction(guide)?));
        let points = points.into_iter().map(|point| (across.matrix3.transpose() * point).with_z(0.0)).collect();
        let (frame, curve) = (position * across, Generatrix::new(record, points, self.tolerance)?);
        Ok(match curve.points[..] {
            [start, end] => Form::Plane(frame.transform_vector3((end - start).cross(DVec3::Z).normalize())),
            _ => Form::Extruded(frame, curve),
        })
    }

    fn revolved(&self, record: Record, frame: DAffine3, meridian: Vec<DVec3>) -> Read<Form> {
        let meridian = Generatrix::new(record, meridian, self.tolerance)?;
        let (first, last) = (meridian.points[0], meridian.points[meridian.edge_count()]);
        if meridian.points.iter().all(|point| (point.y - first.y).abs() <= self.tolerance) {
            return Ok(Form::Plane(frame.matrix3.z_axis * (first.x - last.x).signum()));
        }
        let radius = meridian.points.iter().fold(0.0, |radius, point| point.x.max(radius));
        Ok(Form::Revolved(frame, meridian, self.fineness.segments(radius, TAU) as f64))
    }
}
