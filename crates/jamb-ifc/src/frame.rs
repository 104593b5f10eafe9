//! Directions, axis placements and transformation operators. The algebra is nalgebra's; the kernel gets glam's types.

use std::ops::RangeInclusive;

use jamb_kernel::glam::{DAffine2, DAffine3, DMat3, DVec3};
use jamb_parse::Kind;
use nalgebra::{Affine3, IsometryMatrix3, Matrix3, Rotation3, Vector3};

use crate::diagnostic::{Read, code};
use crate::reader::Reader;
use crate::record::{Attribute, Record};

/// A right-handed orthonormal frame.
pub(crate) type Frame = IsometryMatrix3<f64>;

/// Unit vectors whose cross product is shorter than this span no plane.
pub(crate) const PARALLEL: f64 = 1e-9;
const PLAUSIBLE_SCALE: RangeInclusive<f64> = 1e-9..=1e9;

pub(crate) fn to_glam(vector: Vector3<f64>) -> DVec3 {
    DVec3::from_array(vector.into())
}

pub(crate) fn from_glam(vector: DVec3) -> Vector3<f64> {
    vector.to_array().into()
}

pub(crate) fn frame_to_glam(frame: &Frame) -> DAffine3 {
    let matrix3 = DMat3::from_cols_slice(frame.rotation.matrix().as_slice());
    DAffine3 { matrix3, translation: to_glam(frame.translation.vector) }
}

pub(crate) fn affine_to_glam(map: &Affine3<f64>) -> DAffine3 {
    let column = |index: usize| DVec3::new(map[(0, index)], map[(1, index)], map[(2, index)]);
    DAffine3::from_cols(column(0), column(1), column(2), column(3))
}

/// What `map` does to the XY plane.
pub(crate) fn in_plane(map: &DAffine3) -> DAffine2 {
    DAffine2::from_cols(map.matrix3.x_axis.truncate(), map.matrix3.y_axis.truncate(), map.translation.truncate())
}

/// The frame with the unit vectors `x` and `z`, which are square to each other.
pub(crate) fn frame_from(origin: DVec3, x: Vector3<f64>, z: Vector3<f64>) -> Frame {
    let rotation = Rotation3::from_matrix_unchecked(Matrix3::from_columns(&[x, z.cross(&x), z]));
    Frame::from_parts(from_glam(origin).into(), rotation)
}

/// The unit vector square to `z` that is nearest to `hint`.
pub(crate) fn square_to(z: Vector3<f64>, hint: Vector3<f64>) -> Option<Vector3<f64>> {
    (hint - z * hint.dot(&z)).try_normalize(PARALLEL)
}

/// The X axis that the schema gives a frame of which only `z` is stated.
fn default_x(z: Vector3<f64>) -> Vector3<f64> {
    square_to(z, Vector3::x()).unwrap_or_else(Vector3::y)
}

/// An `IfcDirection`, as a unit vector.
pub(crate) fn direction(reference: Attribute) -> Read<Vector3<f64>> {
    let record = reference.follow(Kind::IfcDirection)?;
    let ratios = Vector3::from(record.first().coordinates()?);
    match ratios.norm() {
        1.0 => Ok(ratios),
        length if length.is_normal() => Ok(ratios / length),
        _ => Err(record.fault(code::BAD_NUMBER, "points nowhere: its length is zero or absurd")),
    }
}

fn optional_direction(reference: Attribute) -> Read<Option<Vector3<f64>>> {
    reference.given().map(direction).transpose()
}

impl Reader<'_> {
    /// An `IfcPlacement`; unset means the identity.
    pub fn frame(&mut self, reference: Attribute) -> Read<Frame> {
        let Some(reference) = reference.given() else { return Ok(Frame::identity()) };
        self.frame_of(reference.follow_likely(Kind::IfcPlacement, Kind::IfcAxis2Placement3D)?)
    }

    /// The frame that an `IfcPlacement` states.
    pub fn frame_of(&mut self, record: Record) -> Read<Frame> {
        let [location, second, third] = record.attributes();
        let (z, x) = match record.kind() {
            Kind::IfcAxis2Placement3D | Kind::IfcAxis1Placement => {
                (optional_direction(second)?, optional_direction(third)?)
            }
            Kind::IfcAxis2Placement2D => (None, optional_direction(second)?),
            _ => return Err(record.unsupported("a placement")),
        };
        let z = z.unwrap_or_else(Vector3::z);
        Ok(frame_from(self.point(location)?, self.x_axis(record, z, x), z))
    }

    /// [`Self::frame`], for the kernel.
    pub fn transform(&mut self, reference: Attribute) -> Read<DAffine3> {
        Ok(frame_to_glam(&self.frame(reference)?))
    }

    fn x_axis(&mut self, record: Record, z: Vector3<f64>, stated: Option<Vector3<f64>>) -> Vector3<f64> {
        let Some(stated) = stated else { return default_x(z) };
        square_to(z, stated).unwrap_or_else(|| {
            self.note(*record.fault(code::VALUE_ASSUMED, "has its X axis along its Z axis; the default X is used"));
            default_x(z)
        })
    }

    /// An `IfcCartesianTransformationOperator`, which may mirror and scale unevenly; unset means the identity.
    pub fn operator(&mut self, reference: Attribute) -> Read<Affine3<f64>> {
        let Some(reference) = reference.given() else { return Ok(Affine3::identity()) };
        let record = reference.follow(Kind::IfcCartesianTransformationOperator)?;
        let [axis1, axis2, origin, scale, fifth, sixth, seventh] = record.attributes();
        let (axis1, axis2, scale) = (optional_direction(axis1)?, optional_direction(axis2)?, scale.number_or(1.0)?);
        let (z, x, y_hint, scales);
        if record.is_a(Kind::IfcCartesianTransformationOperator3D) {
            z = optional_direction(fifth)?.unwrap_or_else(Vector3::z);
            x = self.x_axis(record, z, axis1);
            y_hint = axis2.or(Some(Vector3::y()));
            scales = [scale, sixth.number_or(scale)?, seventh.number_or(scale)?];
        } else {
            z = Vector3::z();
            x = self.x_axis(record, z, axis1.or(axis2.map(|y| y.cross(&z))));
            y_hint = axis2;
            scales = [scale, fifth.number_or(scale)?, scale];
        }
        if !scales.iter().all(|scale| PLAUSIBLE_SCALE.contains(&scale.abs())) {
            return Err(record.fault(code::BAD_NUMBER, "has a scale that is zero or absurd"));
        }
        let y = z.cross(&x);
        let y = if y_hint.is_some_and(|hint| hint.dot(&y) < -PARALLEL) { -y } else { y };
        let origin = origin.given().map_or(Ok(DVec3::ZERO), |origin| self.point(origin))?;
        let linear = Matrix3::from_columns(&[x * scales[0], y * scales[1], z * scales[2]]);
        Ok(Affine3::from_matrix_unchecked(linear.to_homogeneous().append_translation(&from_glam(origin))))
    }
}
