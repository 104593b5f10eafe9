//! Chooses which of several equally bad points stands for a fault, and names its side.

use glam::DVec3;
use jamb_kernel::proximity::{ACCURACY, Budget, Polygon, Span, TIE};

use super::pieces::{self, Posed};
use super::seat::Seat;
use super::{Side, Verdict};

/// `fault` moved to the middle of the filling along each axis on which it is as bad there.
///
/// A frame that is shifted into a jamb is equally deep all along it. The search finds any such point, often a corner,
/// where a section would show the head and not the jamb.
pub(super) fn centred(seat: &Seat, filling: &[Posed], verdict: Verdict, fault: Span, budget: &mut Budget) -> Span {
    let (surface, middle) = (pieces::body(filling), pieces::bounds(filling).centre());
    let mut fault = fault;
    for axis in [2, 0, 1] {
        let mut point = fault.from;
        point[axis] = middle[axis];
        if surface.nearest(point, TIE, budget).is_some() {
            let there = match verdict {
                Verdict::Clash => {
                    seat.depth_of(&[Polygon::from_slice(&[seat.to_host.transform_point3(point)])], false, 0.0, budget)
                }
                _ => Ok(to_opening(seat, point, budget)),
            };
            fault = there.ok().flatten().filter(|span| (span.length - fault.length).abs() <= TIE).unwrap_or(fault);
        }
    }
    // Where the reveal is as near as the host's face, the reveal is what a reader expects the depth to be taken to.
    to_opening(seat, fault.from, budget).filter(|span| (span.length - fault.length).abs() <= TIE).unwrap_or(fault)
}

/// The side of the opening at which `fault` lies. A clash is at the side where it has left the opening's outline,
/// however far it is also in front or behind.
pub(super) fn side(seat: &Seat, verdict: Verdict, fault: &Span, budget: &mut Budget) -> Option<Side> {
    if verdict != Verdict::Clash {
        return facing(fault.from - fault.to);
    }
    let span = to_opening(seat, fault.from, budget)?;
    facing((span.from - span.to).with_y(0.0)).or_else(|| facing(span.from - span.to))
}

/// The shortest span from `point` to the opening, unless the point is in it.
fn to_opening(seat: &Seat, point: DVec3, budget: &mut Budget) -> Option<Span> {
    let body = seat.volume.body();
    body.nearest(point, f64::INFINITY, budget).filter(|_| !body.contains(point, budget)).map(|(span, _)| span)
}

/// On a tie, as at the corner of a casing, a jamb goes before the head or sill, and those before the front or back.
fn facing(outward: DVec3) -> Option<Side> {
    let longest = outward.abs().max_element();
    let sides = [(0, [Side::Left, Side::Right]), (2, [Side::Sill, Side::Head]), (1, [Side::Front, Side::Back])];
    let (axis, pair) = sides.into_iter().find(|&(axis, _)| outward[axis].abs() >= longest - TIE)?;
    (longest > ACCURACY).then(|| pair[usize::from(outward[axis] > 0.0)])
}
