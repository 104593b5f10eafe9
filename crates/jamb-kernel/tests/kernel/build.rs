//! Shapes for tests, and measures that share no code with the kernel.

use std::collections::HashMap;
use std::f64::consts::TAU;

use fastrand::Rng;
use jamb_kernel::glam::{DAffine3, DQuat, DVec2, DVec3};
use jamb_kernel::*;

pub fn prism(points: &[[f64; 2]], frame: DAffine3, sweep: DVec3) -> Shape {
    let profile = Ring::polygon(points.iter().copied().map(DVec2::from).collect()).into();
    Shape::Extrusion(Extrusion { profile, frame, sweep })
}

pub fn cuboid([x0, y0, z0]: [f64; 3], [x1, y1, z1]: [f64; 3]) -> Shape {
    prism(&[[x0, y0], [x1, y0], [x1, y1], [x0, y1]], DAffine3::from_translation(DVec3::Z * z0), DVec3::Z * (z1 - z0))
}

pub fn cylinder(start: [f64; 3], end: [f64; 3], radius: f64) -> Shape {
    let (axis, length) = (DVec3::from(end) - DVec3::from(start)).normalize_and_length();
    let (x, y) = axis.any_orthonormal_pair();
    let mut ring = Ring::default();
    ring.push_arc(ConicArc::circular(DVec2::ZERO, radius, 0.0, TAU), &Fineness::default());
    let frame = DAffine3::from_cols(x, y, axis, start.into());
    Shape::Extrusion(Extrusion { profile: ring.into(), frame, sweep: DVec3::Z * length })
}

pub fn solid_in(shape: &Shape, pose: &DAffine3) -> Solid {
    evaluate(shape, pose, &Settings::default()).unwrap().solid
}

pub fn solid(shape: &Shape) -> Solid {
    solid_in(shape, &DAffine3::IDENTITY)
}

pub fn general_only() -> Settings {
    Settings { general_only: true, ..Settings::default() }
}

/// Subtracts each solid as an opening of its own, and requires that none fails.
#[track_caller]
pub fn cut_with(host: &Solid, openings: &[Solid], settings: &Settings) -> Cut {
    let cutters: Vec<Cutter> = (0..).zip(openings).map(|(opening, solid)| Cutter { solid, opening }).collect();
    let cut = subtract(host, &cutters, settings).unwrap();
    assert!(cut.removals.iter().all(Result::is_ok), "{:?}", cut.removals);
    assert_eq!(is_closed(&cut.mesh), host.is_closed());
    cut
}

pub fn is_closed(mesh: &Mesh) -> bool {
    let mut walked = HashMap::new();
    for &[a, b, c] in &mesh.triangles {
        for (from, to) in [(a, b), (b, c), (c, a)] {
            *walked.entry((from.min(to), from.max(to))).or_insert(0) += if from < to { 1 } else { -1 };
        }
    }
    walked.values().all(|&balance| balance == 0)
}

pub fn contains(mesh: &Mesh, point: DVec3) -> bool {
    let angle = |&triangle: &[u32; 3]| {
        let [a, b, c] = mesh.corners(triangle).map(|corner| (corner - point).normalize());
        a.dot(b.cross(c)).atan2(1.0 + a.dot(b) + b.dot(c) + c.dot(a))
    };
    mesh.triangles.iter().map(angle).sum::<f64>() / TAU > 0.5
}

pub fn between(rng: &mut Rng, low: f64, high: f64) -> f64 {
    low + (high - low) * rng.f64()
}

/// A vector with each component between `-size` and `size`.
pub fn scatter(rng: &mut Rng, size: f64) -> DVec3 {
    DVec3::from(std::array::from_fn(|_| between(rng, -size, size)))
}

/// Any rotation and a move of up to 50 m; one pose in four is a mirror image.
pub fn pose(rng: &mut Rng) -> DAffine3 {
    let scale = DVec3::new(if rng.u8(..4) == 0 { -1.0 } else { 1.0 }, 1.0, 1.0);
    DAffine3::from_scale_rotation_translation(scale, DQuat::from_scaled_axis(scatter(rng, 3.0)), scatter(rng, 50.0))
}

/// The seeds of a property test. `JAMB_CASES` multiplies their number, for a longer search.
pub fn seeds(count: u64) -> impl Iterator<Item = (u64, Rng)> {
    let factor = std::env::var("JAMB_CASES").map_or(1, |text| text.parse().expect("JAMB_CASES is a whole number"));
    (0..count * factor).map(|seed| (seed, Rng::with_seed(seed)))
}

#[track_caller]
pub fn assert_near(found: f64, expected: f64, tolerance: f64, what: impl std::fmt::Debug) {
    assert!((found - expected).abs() <= tolerance, "{what:?}: {found} instead of {expected}");
}
