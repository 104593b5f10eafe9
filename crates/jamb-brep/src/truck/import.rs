//! A caller's planar truck solid as a shape for the kernel.

use jamb_kernel::glam::DVec3;
use jamb_kernel::{FaceSet, Plane, Shape, Tolerance};
use rustc_hash::FxHashMap;
use truck_modeling::{Curve, Homogeneous, Leader, Point3, Solid, Surface, Vector4};

use super::guard::quietly;
use super::position;
use crate::Error;

/// The faces of `solid`. What counts is that they are flat and their edges straight, not how truck stores them.
pub fn from_truck(solid: &Solid, tolerance: Tolerance) -> Result<Shape, Error> {
    quietly(|| faces(solid, tolerance)).unwrap_or_else(|| Err(Error::Refused("it panicked".into()))).map(Shape::Faces)
}

fn faces(solid: &Solid, tolerance: Tolerance) -> Result<FaceSet, Error> {
    let (mut set, mut indices) = (FaceSet::default(), FxHashMap::default());
    for face in solid.face_iter() {
        let wires = face.boundaries();
        let straight = wires.iter().flatten().all(|edge| is_straight(&curve_controls(&edge.curve()), tolerance));
        if !straight || !surface_controls(&face.surface()).is_some_and(|controls| is_flat(&controls, tolerance)) {
            return Err(Error::NotPlanar);
        }
        for wire in &wires {
            let corners = wire.vertex_iter().map(|vertex| {
                *indices.entry(vertex.id()).or_insert_with(|| {
                    set.points.push(position(vertex.point()));
                    set.points.len() as u32 - 1
                })
            });
            let corners: Vec<u32> = corners.collect();
            set.push_loop(corners);
        }
        set.end_face();
    }
    Ok(set)
}

fn positions<'a>(points: impl IntoIterator<Item = &'a Point3>) -> Vec<DVec3> {
    points.into_iter().copied().map(position).collect()
}

fn unweighted<'a>(points: impl IntoIterator<Item = &'a Vector4>) -> Vec<DVec3> {
    points.into_iter().map(|point| position(point.to_point())).collect()
}

/// Points whose hull holds the curve.
fn curve_controls(curve: &Curve) -> Vec<DVec3> {
    match curve {
        Curve::Line(line) => positions([&line.0, &line.1]),
        Curve::BSplineCurve(spline) => positions(spline.control_points()),
        Curve::NurbsCurve(spline) => unweighted(spline.control_points()),
        Curve::IntersectionCurve(crossing) => match crossing.leader() {
            Leader::Polyline(polyline) => positions(polyline),
            Leader::BSpline(spline) => positions(spline.control_points()),
        },
    }
}

/// Points whose hull holds the surface; a surface of revolution has none.
fn surface_controls(surface: &Surface) -> Option<Vec<DVec3>> {
    match surface {
        Surface::Plane(_) => Some(Vec::new()),
        Surface::BSplineSurface(spline) => Some(positions(spline.control_points().iter().flatten())),
        Surface::NurbsSurface(spline) => Some(unweighted(spline.control_points().iter().flatten())),
        Surface::RevolutedCurve(_) => None,
    }
}

/// The longest of the offsets of `points` from the first of them, each without its part along the unit vector `ignored`.
fn longest_offset(points: &[DVec3], ignored: DVec3) -> DVec3 {
    let offsets = points.iter().map(|&point| point - points[0]).map(|offset| offset - ignored * offset.dot(ignored));
    offsets.max_by(|a, b| a.length_squared().total_cmp(&b.length_squared())).unwrap_or_default()
}

/// Coordinates that are not finite pass here and in [`is_flat`], for the kernel to name.
fn is_straight(points: &[DVec3], tolerance: Tolerance) -> bool {
    let across = longest_offset(points, longest_offset(points, DVec3::ZERO).normalize_or_zero());
    !across.is_finite() || across.length() <= tolerance.length()
}

fn is_flat(points: &[DVec3], tolerance: Tolerance) -> bool {
    let along = longest_offset(points, DVec3::ZERO).normalize_or_zero();
    let normal = along.cross(longest_offset(points, along)).normalize_or_zero();
    !points.iter().any(|&point| Plane::through(points[0], normal).distance(point).abs() > tolerance.length())
}
