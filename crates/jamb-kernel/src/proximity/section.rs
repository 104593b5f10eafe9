//! The lines in which a plane meets a surface.

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::triangle::{Triangle, sides};
use crate::Plane;

/// The polylines in which `plane` cuts `triangles`. One that closes ends with its first point.
///
/// Outlines and holes of a closed surface run opposite ways. A corner on the plane counts as behind it.
pub fn section(triangles: &mut dyn Iterator<Item = Triangle>, plane: &Plane) -> Vec<Vec<DVec3>> {
    // Always taken from the lower end, so that both triangles at an edge get the very same point.
    let meet = |low: DVec3, high: DVec3| {
        low + (high - low) * (plane.distance(low) / (plane.distance(low) - plane.distance(high)))
    };
    let mut segments = Vec::new();
    for corners in triangles {
        let (mut start, mut end) = (None, None);
        for (from, to) in sides(&corners) {
            match (plane.distance(from) > 0.0, plane.distance(to) > 0.0) {
                (true, false) => start = Some(meet(to, from)),
                (false, true) => end = Some(meet(from, to)),
                _ => {}
            }
        }
        segments.extend(start.zip(end).filter(|(start, end)| start != end));
    }
    chain(&segments)
}

fn chain(segments: &[(DVec3, DVec3)]) -> Vec<Vec<DVec3>> {
    // Adding zero makes the two zeros one.
    let key = |point: DVec3| (point + 0.0).to_array().map(f64::to_bits);
    let mut joints: FxHashMap<[u64; 3], (Vec<DVec3>, usize)> = FxHashMap::default();
    for &(start, end) in segments {
        joints.entry(key(start)).or_default().0.push(end);
        joints.entry(key(end)).or_default().1 += 1;
    }
    let starts = || segments.iter().map(|&(start, _)| start);
    let loose_ends: Vec<DVec3> = starts().filter(|&start| joints[&key(start)].1 == 0).collect();
    let mut polylines = Vec::new();
    for start in loose_ends.into_iter().chain(starts()) {
        let next = |&point: &DVec3| joints.get_mut(&key(point))?.0.pop();
        let polyline: Vec<DVec3> = std::iter::successors(Some(start), next).collect();
        if polyline.len() > 1 {
            polylines.push(polyline);
        }
    }
    polylines
}
