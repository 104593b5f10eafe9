//! Polygons with rounded corners.

use jamb_kernel::glam::DVec2;
use jamb_kernel::{ConicArc, Fineness, Ring, trig};

use crate::frame::PARALLEL;

/// A corner of a polygon, and the radius that rounds it; zero leaves it sharp.
#[derive(Clone, Copy)]
pub(super) struct Corner {
    pub point: DVec2,
    pub radius: f64,
}

/// The polygon with its corners rounded. Radii too large for an edge shrink until they fit; the flag says if any did.
pub(super) fn rounded(corners: &[Corner], fineness: &Fineness, tolerance: f64) -> (Ring, bool) {
    let count = corners.len();
    let edge = |index: usize| corners[(index + 1) % count].point - corners[index % count].point;
    let turn = |index: usize| {
        trig::atan2(edge(index + count - 1).perp_dot(edge(index)), edge(index + count - 1).dot(edge(index)))
    };
    // How far from its corner an arc starts.
    let setback = |index: usize| corners[index % count].radius * trig::tan(turn(index) / 2.0).abs();
    let room = |index: usize| (edge(index).length() / (setback(index) + setback(index + 1))).min(1.0);
    let (mut ring, mut shrunk) = (Ring::default(), false);
    for (index, corner) in corners.iter().enumerate() {
        let scale = if corner.radius > 0.0 { room(index + count - 1).min(room(index)) } else { 0.0 };
        let radius = corner.radius * scale;
        shrunk |= corner.radius - radius > tolerance;
        if radius <= tolerance || turn(index).abs() <= PARALLEL {
            ring.points.push(corner.point);
            continue;
        }
        let arriving = edge(index + count - 1).normalize_or_zero();
        let inward = arriving.perp() * turn(index).signum();
        let centre = corner.point - arriving * setback(index) * scale + inward * radius;
        ring.push_arc(ConicArc::circular(centre, radius, trig::angle_of(-inward), turn(index)), fineness);
    }
    (ring, shrunk)
}
