//! A B-rep as truck solids.

use std::f64::consts::{FRAC_PI_2, PI};

use jamb_kernel::Ellipse;
use jamb_kernel::glam::{DAffine3, DVec3};
use truck_modeling::{self as truck, BSplineCurve, KnotVec, NurbsCurve, Point3, builder};
use truck_topology as topology;

use super::guard::quietly;
use super::{point, vector};
use crate::Error;
use crate::brep::{Brep, Coedge, Face};
use crate::curve::{Curve, b_spline};
use crate::surface::Surface;

/// How far a swept surface reaches beyond its face, as a share of the face's extent.
const OVERHANG: f64 = 1.0 / 16.0;
/// truck cannot mesh a face with a corner that is more than its own tolerance from the surface.
const FLATNESS: f64 = truck::TOLERANCE * 0.4;

impl Brep {
    /// The solids under `placement`, a rotation and a translation. Open sheets are left out.
    pub fn to_truck(&self, placement: &DAffine3) -> Result<Vec<truck::Solid>, Error> {
        let build = || {
            let vertex = |at| point(placement.transform_point3(at));
            let flat = self.flattened(FLATNESS);
            flat.topology(vertex, |curve| truck_curve(curve, placement), |face| flat.truck_surface(face, placement))
        };
        quietly(build).unwrap_or_else(|| Err(Error::Refused("it panicked".into())))
    }

    /// The solids in truck's topology, which checks them, with geometry of the caller's choice.
    pub(super) fn topology<C, S>(
        &self,
        vertex: impl Fn(DVec3) -> Point3,
        curve: impl Fn(&Curve) -> C,
        surface: impl Fn(&Face) -> S,
    ) -> Result<Vec<topology::Solid<Point3, C, S>>, Error> {
        let refused = |error: topology::errors::Error| Error::Refused(error.to_string());
        let vertices: Vec<_> = self.vertices.iter().map(|each| topology::Vertex::new(vertex(each.point))).collect();
        let edges = self.edges.iter().map(|edge| {
            let [from, to] = edge.ends.map(|end| &vertices[end as usize]);
            topology::Edge::try_new(from, to, curve(&edge.curve))
        });
        let edges = edges.collect::<Result<Vec<_>, _>>().map_err(refused)?;
        let oriented = |coedge: &Coedge| {
            let edge = &edges[coedge.edge as usize];
            if coedge.forward { edge.clone() } else { edge.inverse() }
        };
        let face = |&index: &u32| {
            let face = &self.faces[index as usize];
            let wires = face.loops.iter().map(|coedges| coedges.iter().map(oriented).collect()).collect();
            topology::Face::try_new(wires, surface(face))
        };
        let solid = |shells: &Vec<Vec<u32>>| {
            let shells = shells.iter().map(|shell| shell.iter().map(face).collect());
            topology::Solid::try_new(shells.collect::<Result<_, _>>()?)
        };
        self.solids.iter().map(solid).collect::<Result<_, _>>().map_err(refused)
    }

    fn truck_surface(&self, face: &Face, placement: &DAffine3) -> truck::Surface {
        match face.surface {
            Surface::Plane(plane) => {
                let origin = face.anchor - plane.normal * plane.distance(face.anchor);
                let (u, v) = plane.normal.any_orthonormal_pair();
                let [origin, u, v] = [origin, origin + u, origin + v].map(|at| point(placement.transform_point3(at)));
                truck::Plane::new(origin, u, v).into()
            }
            Surface::Cylinder { cylinder, convex } => {
                let [low, high] = self.extent(face, &cylinder);
                let (low, size) = (low - (high - low) * OVERHANG, (high - low) * (1.0 + 2.0 * OVERHANG));
                let section = Ellipse { centre: cylinder.section.centre + cylinder.axis * low.y, ..cylinder.section };
                let sweep = size.x.min(2.0 * PI * (1.0 - OVERHANG / 4.0));
                let start = low.x + (size.x - sweep) * 0.5;
                let (start, sweep) = if convex { (start, sweep) } else { (start + sweep, -sweep) };
                let [from, to] = [start, start + sweep].map(|angle| placement.transform_point3(section.point(angle)));
                let [from, to] = [from, to].map(|end| builder::vertex(point(end)));
                let arc = truck::Edge::new(&from, &to, conic(&section, start, sweep, placement));
                builder::tsweep(&arc, vector(placement.transform_vector3(cylinder.axis * size.y))).oriented_surface()
            }
        }
    }
}

fn truck_curve(curve: &Curve, placement: &DAffine3) -> truck::Curve {
    let place = |at: DVec3| point(placement.transform_point3(at));
    match curve {
        Curve::Line([from, to]) => truck::Line(place(*from), place(*to)).into(),
        Curve::Arc { ellipse, start, sweep } => conic(ellipse, *start, *sweep, placement),
        Curve::Spline(knots) => {
            let (controls, values) = b_spline(knots);
            BSplineCurve::new(doubled_knots(&values, 3), controls.into_iter().map(place).collect()).into()
        }
    }
}

/// An arc as rational quadratics of at most a quarter turn each, which is exact.
fn conic(ellipse: &Ellipse, start: f64, sweep: f64, placement: &DAffine3) -> truck::Curve {
    let pieces = (sweep.abs() / FRAC_PI_2).ceil().max(1.0) as u32;
    let half_step = sweep / f64::from(2 * pieces);
    let control = |index: u32| {
        let weight = if index.is_multiple_of(2) { 1.0 } else { half_step.cos() };
        let offset = ellipse.point(start + half_step * f64::from(index)) - ellipse.centre;
        vector(placement.transform_point3(ellipse.centre + offset / weight) * weight).extend(weight)
    };
    let values: Vec<f64> = (0..=pieces).map(f64::from).collect();
    NurbsCurve::new(BSplineCurve::new(doubled_knots(&values, 2), (0..=2 * pieces).map(control).collect())).into()
}

/// Clamped knots from 0 to 1 in proportion to `values`, which start at 0; each inner one counts twice.
fn doubled_knots(values: &[f64], degree: usize) -> KnotVec {
    let last = values.len() - 1;
    let repeated = |(index, value): (usize, &f64)| {
        std::iter::repeat_n(value / values[last], if index == 0 || index == last { degree + 1 } else { 2 })
    };
    values.iter().enumerate().flat_map(repeated).collect()
}
