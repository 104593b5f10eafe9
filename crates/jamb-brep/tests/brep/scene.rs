//! Builds operands, cuts them, and holds the result against truck.

use std::f64::consts::TAU;

use jamb_brep::truck_modeling::{Point3, Solid};
use jamb_brep::{Brep, Recipe, Roundness, rebuild};
use jamb_kernel::glam::{DAffine3, DQuat, DVec2, DVec3, dvec2, dvec3};
use jamb_kernel::{ConicArc, Cutter, Extrusion, Fineness, Ring, Settings, Shape, evaluate, subtract};
use truck_meshalgo::prelude::{CalcVolume, MeshableShape, MeshedShape};

pub const WALL_VOLUME: f64 = 4.0 * 0.3 * 3.0;

/// 4 m along X, 0.3 m along Y and 3 m high.
pub fn wall() -> Shape {
    cuboid([0.0, 0.0, 0.0], [4.0, 0.3, 3.0])
}

pub fn cuboid([x0, y0, z0]: [f64; 3], [x1, y1, z1]: [f64; 3]) -> Shape {
    upright(polygon(&[[x0, y0], [x1, y0], [x1, y1], [x0, y1]]), z0, z1)
}

pub fn polygon(points: &[[f64; 2]]) -> Ring {
    Ring::polygon(points.iter().copied().map(DVec2::from).collect())
}

pub fn with_arc(mut ring: Ring, centre: [f64; 2], radius: f64, start: f64, sweep: f64) -> Ring {
    ring.push_arc(ConicArc::circular(centre.into(), radius, start, sweep), &Fineness::default());
    ring
}

pub fn circle(centre: [f64; 2], radius: f64) -> Ring {
    with_arc(Ring::default(), centre, radius, 0.0, TAU)
}

pub fn ellipse(centre: [f64; 2], [a, b]: [f64; 2]) -> Ring {
    let mut ring = Ring::default();
    let arc = ConicArc { centre: centre.into(), x: dvec2(a, 0.0), y: dvec2(0.0, b), start: 0.0, sweep: TAU };
    ring.push_arc(arc, &Fineness::default());
    ring
}

/// A plan in XY, between two heights.
pub fn upright(plan: Ring, bottom: f64, top: f64) -> Shape {
    let frame = DAffine3::from_translation(DVec3::Z * bottom);
    Shape::Extrusion(Extrusion { profile: plan.into(), frame, sweep: DVec3::Z * (top - bottom) })
}

/// An elevation in XZ, between two values of Y.
pub fn across(elevation: Ring, front: f64, back: f64) -> Shape {
    let frame = DAffine3::from_cols(DVec3::X, DVec3::Z, -DVec3::Y, DVec3::Y * back);
    Shape::Extrusion(Extrusion { profile: elevation.into(), frame, sweep: DVec3::Z * (back - front) })
}

pub fn pipe(from: [f64; 3], to: [f64; 3], radius: f64) -> Shape {
    let (axis, length) = (DVec3::from(to) - DVec3::from(from)).normalize_and_length();
    let frame = DAffine3::from_rotation_translation(DQuat::from_rotation_arc(DVec3::Z, axis), from.into());
    Shape::Extrusion(Extrusion { profile: circle([0.0; 2], radius).into(), frame, sweep: DVec3::Z * length })
}

/// As given, turned and moved, and mirrored too.
pub fn poses() -> [DAffine3; 3] {
    let turn = DQuat::from_axis_angle(dvec3(1.0, 2.0, 3.0).normalize(), 0.9);
    let turned = DAffine3::from_rotation_translation(turn, dvec3(31.0, -17.0, 5.0));
    [DAffine3::IDENTITY, turned, turned * DAffine3::from_scale(dvec3(-1.0, 1.0, 1.0))]
}

pub fn cut(host: &Shape, openings: &[Shape], pose: DAffine3) -> (Brep, Roundness) {
    let settings = Settings::default();
    let shapes: Vec<_> = [host].into_iter().chain(openings).map(|shape| (shape, pose)).collect();
    let solids: Vec<_> = shapes.iter().map(|(shape, _)| evaluate(shape, &pose, &settings).unwrap().solid).collect();
    let cutters: Vec<_> = (0..).zip(&solids[1..]).map(|(opening, solid)| Cutter { solid, opening }).collect();
    let net = subtract(&solids[0], &cutters, &settings).unwrap().solid;
    rebuild(&net, &Recipe { shapes: &shapes, cut: Some((&solids[0], &cutters)) }, &settings).unwrap()
}

/// The volume of truck's own mesh of `solids`, to a chord error of 1 mm. Every face must get one.
pub fn meshed_volume(solids: &[Solid]) -> f64 {
    let volume = |solid: &Solid| {
        let meshed = solid.triangulation(1e-3);
        assert!(meshed.face_iter().all(|face| face.surface().is_some()), "an edge is not on its face");
        let mut mesh = meshed.to_polygon();
        let origin = mesh.positions()[0];
        mesh.positions_mut().iter_mut().for_each(|point| *point = Point3::new(0.0, 0.0, 0.0) + (*point - origin));
        mesh.volume()
    };
    solids.iter().map(volume).sum()
}

#[track_caller]
pub fn assert_close(found: f64, wanted: f64, share: f64) {
    assert!((found - wanted).abs() <= wanted.abs() * share, "{found} is not {wanted}");
}

/// SplitMix64, for seeded tests.
pub struct Random(pub u64);

impl Random {
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        low + (high - low) * ((mixed ^ (mixed >> 31)) as f64 / u64::MAX as f64)
    }
}
