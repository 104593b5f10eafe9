//! One boolean on snapped operands, and the attempts at it.

use std::borrow::Cow;

use super::removal::Ledger;
use super::{general, layered, levels, validate};
use crate::budget::Budget;
use crate::{Bounds, Error, Mesh, Operator, Route, Settings, Solid, Source};

/// The attempts that take the operands to be free of tangles. Mostly a finer resolution is all that is needed.
const PLAIN_ATTEMPTS: usize = 2;

#[derive(Clone)]
pub(super) struct Operand<'a> {
    pub solid: Cow<'a, Solid>,
    pub bounds: Bounds,
    /// What the faces that it leaves are attributed to.
    pub source: Source,
}

impl<'a> Operand<'a> {
    pub fn new(solid: &'a Solid, source: Source) -> Self {
        Self { solid: Cow::Borrowed(solid), bounds: solid.bounds(), source }
    }
}

/// `operands[0]`, the host, against the union of the others.
pub(super) struct Problem<'a> {
    pub operands: &'a [Operand<'a>],
    pub operator: Operator,
    pub openings: usize,
}

pub(super) struct Solution {
    pub solid: Solid,
    pub mesh: Mesh,
    pub ledger: Ledger,
    pub route: Route,
}

impl Problem<'_> {
    /// The result's winding number at a point, from the host's and from whether another operand holds the point.
    #[inline]
    pub fn winding(&self, host: i32, in_other: bool) -> i32 {
        match (self.operator, in_other) {
            (Operator::Difference, true) | (Operator::Intersection, false) => 0,
            (Operator::Union, true) => 1,
            _ => host,
        }
    }

    /// Takes the routes at ever finer resolutions, until a result is valid.
    pub fn solve(&self, settings: &Settings, budget: &Budget) -> Result<Solution, Error> {
        let mut first_failure = None;
        for (attempt, resolution) in settings.tolerance.resolutions().enumerate() {
            for route in [Route::Layered, Route::General] {
                let solved = match route {
                    Route::Layered if settings.general_only || self.operands[0].solid.open => continue,
                    Route::Layered => match levels::find(self.operands, resolution) {
                        Some(levels) => layered::solve(self, &levels, resolution, budget),
                        None => continue,
                    },
                    Route::General => general::solve(self, resolution, attempt >= PLAIN_ATTEMPTS, budget),
                };
                let validated = solved.and_then(|(solid, ledger)| {
                    let mesh = validate::result(self, &solid, &ledger, settings.tolerance)?;
                    Ok(Solution { solid, mesh, ledger, route })
                });
                match validated {
                    Ok(_) | Err(Error::OverBudget) => return validated,
                    Err(error) => first_failure = first_failure.or(Some(error)),
                }
            }
        }
        Err(first_failure.unwrap_or(Error::Invalid("no route applies")))
    }
}
