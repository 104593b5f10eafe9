//! Looks for a translation that seats a misplaced filling. Each one offered has been tried on the real shapes.

use glam::{DAffine3, DVec3};
use jamb_kernel::proximity::{ACCURACY, Budget, Span};

use super::pieces::{self, Posed};
use super::seat::Seat;

/// The most places in the host's thickness at which the filling is tried.
const MOST_TRIALS: usize = 32;

/// A seated filling has at least this share of its width, of its height, and of its thickness or the host's, within
/// the host's thickness. A door that is too large is not seated by pulling it out until only its handle is left in.
const SEATED_SHARE: f64 = 0.5;

/// The move, in the opening's frame. `fault` is the span that decided the verdict.
pub(super) fn seating_move(
    seat: &Seat,
    filling: &[Posed],
    fault: &Span,
    tolerance: f64,
    budget: &mut Budget,
) -> Option<DVec3> {
    let whole = pieces::bounds(filling);
    let [front, back] = seat.thickness();
    let moved = |by: DVec3| pieces::pose(filling.iter().map(|item| &item.piece), &DAffine3::from_translation(by));

    // Staying put, backing out of the fault and centring come first; then laying a casing, or any item, on a face.
    let half_width = seat.outline().size().x / 2.0 + tolerance;
    let too_wide =
        filling.iter().flat_map(|item| &item.points).filter(|point| (point.x - whole.centre().x).abs() > half_width);
    let mut flush: Vec<f64> = too_wide.flat_map(|point| [front - point.y, back - point.y]).collect();
    flush.extend(filling.iter().flat_map(|item| [front - item.bounds.max.y, back - item.bounds.min.y]));
    flush.sort_by(|a, b| a.abs().total_cmp(&b.abs()));
    let mut pushes: Vec<f64> = Vec::new();
    for push in [0.0, fault.to.y - fault.from.y, (front + back) / 2.0 - whole.centre().y].into_iter().chain(flush) {
        let overlap = (whole.max.y + push).min(back) - (whole.min.y + push).max(front);
        let is_new = pushes.iter().all(|tried| (tried - push).abs() > ACCURACY);
        if pushes.len() < MOST_TRIALS && is_new && overlap >= SEATED_SHARE * whole.size().y.min(back - front) {
            pushes.push(push);
        }
    }
    pushes.into_iter().find_map(|push| {
        let part = seat.seated_part(&moved(DVec3::Y * push), tolerance);
        let gaps = seat.gaps(&part)?;
        let is_bulk = part.size().with_y(0.0).cmpge(whole.size().with_y(0.0) * SEATED_SHARE).all();
        let has_room = (gaps.left + gaps.right).min(gaps.sill + gaps.head) >= -2.0 * tolerance;
        let least = DVec3::new(least_shift(gaps.left, gaps.right), push, least_shift(gaps.sill, gaps.head));
        let centred = DVec3::new((gaps.right - gaps.left) / 2.0, push, (gaps.head - gaps.sill) / 2.0);
        let trials = [least, centred.with_z(least.z), centred].into_iter().filter(|_| is_bulk && has_room);
        trials.filter(|shift| shift.length() > ACCURACY).find(|&shift| {
            let trial = moved(shift);
            seat.depth(&trial, tolerance, budget) == Ok(None)
                && seat.volume.separation(&trial, tolerance, budget) == Ok(None)
        })
    })
}

/// The least shift that leaves neither of two opposite gaps negative, or else makes them equal.
fn least_shift(low: f64, high: f64) -> f64 {
    if low + high < 0.0 { (high - low) / 2.0 } else { (-low).max(0.0) - (-high).max(0.0) }
}
