//! Assertions on results. Meshes are measured here, from their triangles in the world, not by jamb.

use std::collections::HashMap;
use std::f64::consts::TAU;

use glam::DVec3;
use jamb::{Check, CheckOptions, Code, Element, Finding, Item, OpeningStatus, Status};

use crate::ifc::{Ifc, Point};

/// For values that have a closed form.
pub const EXACT: f64 = 1e-6;
/// Lengths in a check are good to this.
pub const FIT: f64 = 1e-4;
/// The share of a circle's area that 32 chords leave out, rounded up.
pub const CHORD_LOSS: f64 = 0.0065;

#[track_caller]
pub fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not within {tolerance} of {expected}");
}

fn triangles_of(item: &Item) -> Vec<[DVec3; 3]> {
    let vertices: Vec<DVec3> = item.world_vertices().map(DVec3::from).collect();
    item.mesh.triangles().iter().map(|triangle| triangle.map(|vertex| vertices[vertex as usize])).collect()
}

fn triangles(element: &Element) -> Vec<[DVec3; 3]> {
    element.items.iter().flat_map(triangles_of).collect()
}

pub fn volume(element: &Element) -> f64 {
    let triangles = triangles(element);
    triangles.iter().map(|&[a, b, c]| (a - triangles[0][0]).dot((b - a).cross(c - a)) / 6.0).sum()
}

pub fn area(element: &Element) -> f64 {
    triangles(element).iter().map(|&[a, b, c]| (b - a).cross(c - a).length() / 2.0).sum()
}

/// Whether every edge is walked equally often in both directions, which a crack or a T-junction prevents.
fn is_closed(item: &Item) -> bool {
    let mut balance: HashMap<[[u64; 3]; 2], i32> = HashMap::new();
    for triangle in triangles_of(item) {
        let [a, b, c] = triangle.map(|vertex| (vertex + 0.0).to_array().map(f64::to_bits));
        for (from, to) in [(a, b), (b, c), (c, a)] {
            *balance.entry([from.min(to), from.max(to)]).or_default() += from.cmp(&to) as i32;
        }
    }
    balance.values().all(|&count| count == 0)
}

/// Whether `point` is in the element's material, by the winding number.
pub fn holds(element: &Element, point: Point) -> bool {
    let half_solid_angle = |triangle: &[DVec3; 3]| {
        let [a, b, c] = triangle.map(|vertex| (vertex - DVec3::from(point)).normalize());
        a.dot(b.cross(c)).atan2(1.0 + a.dot(b) + b.dot(c) + c.dot(a))
    };
    triangles(element).iter().map(half_solid_angle).sum::<f64>() / TAU > 0.5
}

/// The meshes are closed and hold `expected` cubic metres, and jamb says so; the status is left to the caller.
#[track_caller]
pub fn assert_encloses(element: &Element, expected: f64, tolerance: f64) {
    assert!(element.items.iter().all(is_closed), "a mesh is open: {:?}", element.diagnostics);
    assert_near(volume(element), expected, tolerance);
    assert_near(element.net_volume.expect("the element has a volume"), expected, tolerance);
}

#[track_caller]
pub fn assert_closed(element: &Element, volume: f64, tolerance: f64) {
    assert_eq!(element.status, Status::Closed, "{:?}", element.diagnostics);
    assert_encloses(element, volume, tolerance);
}

/// The area exposes a film across an opening, which the volume does not.
#[track_caller]
pub fn assert_solid(element: &Element, volume: f64, expected_area: f64) {
    assert_closed(element, volume, EXACT);
    assert_near(area(element), expected_area, EXACT);
}

#[track_caller]
pub fn assert_bounds(element: &Element, expected: [Point; 2]) {
    let vertices = triangles(element).concat();
    let found = [DVec3::min, DVec3::max].map(|pick| vertices.iter().copied().reduce(pick).expect("there is a mesh"));
    let agrees = |side: usize| found[side].abs_diff_eq(expected[side].into(), EXACT);
    assert!(agrees(0) && agrees(1), "the bounds are {found:?}, not {expected:?}");
}

pub fn statuses(element: &Element) -> Vec<OpeningStatus> {
    element.openings.iter().map(|opening| opening.status).collect()
}

#[track_caller]
pub fn assert_diagnosed(element: &Element, code: &str) {
    assert!(element.diagnostics.iter().any(|found| found.code == code), "no {code} in {:?}", element.diagnostics);
}

pub fn check(ifc: &Ifc) -> Check {
    ifc.model().check(&CheckOptions::default()).unwrap()
}

#[track_caller]
pub fn finding(ifc: &Ifc, code: Code) -> Finding {
    let findings = check(ifc).findings;
    findings.iter().find(|finding| finding.code == code).unwrap_or_else(|| panic!("no {code} in {findings:?}")).clone()
}
