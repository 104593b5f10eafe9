//! Geometry in a plane: the arrangement that both routes are built on, and triangulation.

mod arrangement;
mod monotone;
mod noding;
mod sweep;

use glam::DVec2;

pub(crate) use arrangement::{Arrangement, Segments};
pub(crate) use monotone::triangulate_region;

/// Whether a ring goes round once and turns left at every corner, by more than `least_height`.
#[inline]
pub(crate) fn is_strictly_convex(count: usize, corner: impl Fn(usize) -> DVec2, least_height: f64) -> bool {
    if count < 3 {
        return false;
    }
    let mut point = corner(count - 1);
    let mut arriving = point - corner(count - 2);
    let mut turns = 0;
    for index in 0..count {
        let next = corner(index);
        let leaving = next - point;
        if !turns_left(arriving, leaving, least_height) {
            return false;
        }
        turns += u32::from(arriving.y < 0.0 && leaving.y >= 0.0);
        (point, arriving) = (next, leaving);
    }
    turns == 1
}

/// Whether the corner between two steps bends left, and stands more than `least_height` off the chord across it.
#[inline]
fn turns_left(arriving: DVec2, leaving: DVec2, least_height: f64) -> bool {
    let doubled_area = arriving.perp_dot(leaving);
    doubled_area > 0.0 && doubled_area.powi(2) > least_height.powi(2) * (arriving + leaving).length_squared()
}
