//! Chains of booleans. Each pass rebuilds the whole solid, so a long chain is applied in few passes.

use glam::DAffine3;

use super::{Evaluator, Repair};
use crate::boolean::combine_usable;
use crate::{Error, Operator, Shape, Solid};

type Step = (Operator, Shape);

/// A chain whose operator changes more often than this is divided into this many parts.
const MOST_RUNS: usize = 16;
/// The least number of half-spaces that are applied together.
const HALF_SPACES_AT_ONCE: usize = 16;

impl Evaluator<'_> {
    pub(super) fn chain(&mut self, mut solid: Solid, steps: &[Step], transform: &DAffine3) -> Result<Solid, Error> {
        let runs = steps.chunk_by(|a, b| a.0 == b.0);
        if runs.clone().count() <= MOST_RUNS {
            for run in runs {
                solid =
                    self.apply_all(solid, run[0].0, &run.iter().map(|step| &step.1).collect::<Vec<_>>(), transform)?;
            }
            return Ok(solid);
        }
        // What a part of the chain makes of a solid is what its differences and intersections leave of that solid, in
        // any order, together with what the same part makes of nothing.
        for part in steps.chunks(steps.len().div_ceil(MOST_RUNS)) {
            for operator in [Operator::Difference, Operator::Intersection] {
                let shapes: Vec<&Shape> = part.iter().filter(|step| step.0 == operator).map(|step| &step.1).collect();
                solid = self.apply_all(solid, operator, &shapes, transform)?;
            }
            let added = self.chain(Solid::default(), part, transform)?;
            solid = self.apply(solid, Operator::Union, vec![added])?;
        }
        Ok(solid)
    }

    fn apply_all(
        &mut self,
        mut solid: Solid,
        operator: Operator,
        shapes: &[&Shape],
        transform: &DAffine3,
    ) -> Result<Solid, Error> {
        // A half-space is made only as large as what it meets, so later ones wait for earlier ones to shrink the solid.
        let has_half_spaces = shapes.iter().any(|shape| matches!(shape, Shape::HalfSpace(_)));
        let mut done = 0;
        while done < shapes.len() {
            let count = if has_half_spaces { HALF_SPACES_AT_ONCE.max(done / 8) } else { shapes.len() };
            let mut operands = Vec::with_capacity(count);
            for shape in shapes[done..].iter().take(count) {
                match self.operand(shape, transform, operator, &solid) {
                    Ok(operand) => operands.push(operand),
                    Err(Error::OverBudget) => return Err(Error::OverBudget),
                    Err(error) => self.note(Repair::OperandSkipped(error)),
                }
            }
            solid = self.apply(solid, operator, operands)?;
            done += count;
        }
        Ok(solid)
    }

    fn apply(&mut self, mut solid: Solid, operator: Operator, mut operands: Vec<Solid>) -> Result<Solid, Error> {
        if operator != Operator::Intersection {
            operands.retain(|operand| !operand.is_empty());
        }
        if operator == Operator::Union && solid.is_empty() && operands.last().is_some_and(Solid::is_closed) {
            solid = operands.pop().unwrap_or_default();
        }
        if operands.is_empty() {
            return Ok(solid);
        }
        let operands: Vec<&Solid> = operands.iter().collect();
        let (result, failures) = combine_usable(&solid, operator, &operands, self.settings, &self.budget)?;
        failures.into_iter().for_each(|error| self.note(Repair::OperandSkipped(error)));
        Ok(result)
    }

    /// A later operand of a boolean on `first`. Of a half-space, this is the part that can meet `first`.
    fn operand(
        &mut self,
        shape: &Shape,
        transform: &DAffine3,
        operator: Operator,
        first: &Solid,
    ) -> Result<Solid, Error> {
        match shape {
            Shape::HalfSpace(half_space) if operator != Operator::Union => {
                self.half_space(half_space, transform, first)
            }
            Shape::Placed(placement, shape) => self.operand(shape, &(*transform * *placement), operator, first),
            _ => self.volume(shape, transform),
        }
    }
}
