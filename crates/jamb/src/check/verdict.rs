//! Measures one filling in its seat, and gives the verdict.

use jamb_kernel::Error;
use jamb_kernel::proximity::{ACCURACY, Span};

use super::illustrate::illustrate;
use super::pieces::Posed;
use super::seat::Seat;
use super::seating::seating_move;
use super::{CheckOptions, Fit, Gaps, Verdict, witness};

/// Results are given to the micrometre, which is finer than they are good to and hides the arithmetic's noise.
const STEPS_PER_METRE: f64 = 1e6;

pub(super) fn tidy(length: f64) -> f64 {
    // Adding zero turns a negative zero into zero.
    (length * STEPS_PER_METRE).round() / STEPS_PER_METRE + 0.0
}

/// Fills in the verdict and the measures of `fit`, which is left as it was on an error.
pub(super) fn judge(fit: &mut Fit, seat: &Seat, filling: &[Posed], options: &CheckOptions) -> Result<(), Error> {
    let (tolerance, budget) = (options.tolerance, &mut seat.host.budget());
    let length = |span: Option<Span>| span.map_or(0.0, |span| tidy(span.length));
    let overhang = seat.volume.overhang(filling, 0.0, budget)?;
    let depth = seat.depth(filling, 0.0, budget)?;
    let distance =
        if length(overhang) > tolerance { seat.volume.separation(filling, tolerance, budget)? } else { None };
    let (verdict, decisive) = if length(distance) > tolerance.max(ACCURACY / 2.0) {
        (Verdict::Outside, distance)
    } else if length(depth) > tolerance {
        (Verdict::Clash, depth)
    } else if length(overhang) > tolerance {
        (Verdict::Protrudes, overhang)
    } else {
        (Verdict::Inside, None)
    };
    let misplaced = matches!(verdict, Verdict::Outside | Verdict::Clash);
    let passes = !(misplaced || verdict == Verdict::Protrudes && options.strict);

    (fit.verdict, fit.passes) = (verdict, Some(passes));
    (fit.depth, fit.overhang) = (Some(length(depth)), Some(length(overhang)));
    fit.distance = (verdict == Verdict::Outside).then(|| length(distance));
    let size = seat.outline().size();
    (fit.opening_width, fit.opening_height) = (Some(tidy(size.x)), Some(tidy(size.z)));
    fit.gaps = seat.gaps(&seat.seated_part(filling, tolerance)).map(|gaps| Gaps {
        left: tidy(gaps.left),
        right: tidy(gaps.right),
        head: tidy(gaps.head),
        sill: tidy(gaps.sill),
    });
    let Some(span) = decisive else { return Ok(()) };
    let span = if passes { span } else { witness::centred(seat, filling, verdict, span, budget) };
    fit.witness = seat.to_world(span.from).map(|point| point.map(tidy));
    fit.side = witness::side(seat, verdict, &span, budget);
    if misplaced && let Some(shift) = seating_move(seat, filling, &span, tolerance, budget) {
        fit.seating_move = seat.world().map(|world| world.transform_vector3(shift).to_array().map(tidy));
        fit.seating_move_local = Some(shift.to_array().map(tidy));
    }
    if options.illustrations && !passes {
        fit.illustration = Some(Box::new(illustrate(seat, filling, verdict, &span)));
    }
    Ok(())
}
