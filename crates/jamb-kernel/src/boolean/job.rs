//! Applies many cutters to one host in batches, so that crowded or faulty ones spare the rest.

use std::borrow::Cow;

use super::removal::Ledger;
use super::{Cutter, Operand, Problem, snap};
use crate::box_tree::BoxTree;
use crate::budget::Budget;
use crate::{Bounds, Error, Face, Mesh, Operator, Route, Settings, Solid, Source};

/// A host, and the cutters applied to it so far.
pub(super) struct Job<'a> {
    pub solid: Cow<'a, Solid>,
    pub mesh: Option<Mesh>,
    pub route: Option<Route>,
    pub ledger: Ledger,
    /// The openings of the cutters that could not be applied.
    pub failures: Vec<(u32, Error)>,
    operator: Operator,
    settings: &'a Settings,
    budget: &'a Budget,
}

impl<'a> Job<'a> {
    /// Cutters that overlap cross each other a quadratic number of times. One that overlaps more than this many
    /// before it starts a new batch, which only meets what the earlier ones left.
    const MOST_OVERLAPS: usize = 24;

    pub fn new(
        host: &'a Solid,
        operator: Operator,
        openings: usize,
        settings: &'a Settings,
        budget: &'a Budget,
    ) -> Self {
        let (solid, ledger) = (Cow::Borrowed(host), Ledger::new(openings));
        Self { solid, mesh: None, route: None, ledger, failures: Vec::new(), operator, settings, budget }
    }

    pub fn apply(&mut self, cutters: &[Cutter]) -> Result<(), Error> {
        if cutters.len() <= Self::MOST_OVERLAPS {
            return self.apply_batch(cutters);
        }
        let boxes: Vec<Bounds> = cutters.iter().map(|cutter| cutter.solid.bounds()).collect();
        let (tree, mut start) = (BoxTree::new(boxes.iter().copied()), 0);
        for (index, bounds) in boxes.iter().enumerate() {
            let mut overlaps = 0;
            let count = |other: u32| overlaps += usize::from((start..index).contains(&(other as usize)));
            self.budget.spend(tree.overlapping(bounds, count))?;
            if overlaps > Self::MOST_OVERLAPS {
                self.apply_batch(&cutters[start..index])?;
                start = index;
            }
        }
        self.apply_batch(&cutters[start..])
    }

    /// Applies all the cutters at once. If that fails, it applies each half, and so finds those that are at fault.
    fn apply_batch(&mut self, cutters: &[Cutter]) -> Result<(), Error> {
        let mut operands = Vec::with_capacity(cutters.len() + 1);
        operands.push(Operand::new(&self.solid, Source::Host));
        let reach = operands[0].bounds.grown(self.settings.tolerance.length());
        for cutter in cutters {
            let operand = Operand::new(cutter.solid, Source::Opening(cutter.opening));
            if cutter.solid.open {
                self.failures.push((cutter.opening, Error::NotSolid));
            } else if self.operator != Operator::Difference || operand.bounds.overlaps(&reach) {
                operands.push(operand);
            }
        }
        if operands.len() == 1 {
            return Ok(());
        }
        snap::snap(&mut operands, self.settings.tolerance, self.budget)?;
        let problem = Problem { operands: &operands, operator: self.operator, openings: self.ledger.len() };
        match problem.solve(self.settings, self.budget) {
            Ok(mut solution) => {
                if self.route.is_some() && self.operator == Operator::Difference {
                    inherit_sources(&mut solution.solid, &self.solid, self.settings);
                    let faces = solution.mesh.patches.iter_mut().zip(&solution.solid.faces);
                    faces.for_each(|(patch, face)| patch.source = face.source);
                }
                self.ledger.absorb(solution.ledger);
                (self.solid, self.mesh, self.route) =
                    (Cow::Owned(solution.solid), Some(solution.mesh), Some(solution.route));
            }
            Err(Error::OverBudget) => return Err(Error::OverBudget),
            Err(error) => match cutters {
                [only] => self.failures.push((only.opening, error)),
                _ => cutters.chunks(cutters.len().div_ceil(2)).try_for_each(|half| self.apply_batch(half))?,
            },
        }
        Ok(())
    }
}

/// A route attributes all that it keeps of its host to the host. This gives reveals of `before` their openings back.
pub(super) fn inherit_sources(after: &mut Solid, before: &Solid, settings: &Settings) {
    let tolerance = settings.tolerance.length();
    let reveals: Vec<&Face> = before.faces.iter().filter(|face| face.source != Source::Host).collect();
    let tree = BoxTree::new(reveals.iter().map(|face| Bounds::of(before.face_points(face)).grown(tolerance)));
    for index in 0..after.faces.len() {
        let face = after.faces[index];
        if face.source != Source::Host {
            continue;
        }
        let mut source = None;
        tree.overlapping(&Bounds::of(after.face_points(&face)), |found| {
            let Face { plane, source: earlier, .. } = *reveals[found as usize];
            let lies_in = after.face_points(&face).all(|point| plane.distance(point).abs() <= tolerance);
            if lies_in && plane.normal.dot(face.plane.normal) > 0.0 {
                source = Some(source.map_or(earlier, |known: Source| known.min(earlier)));
            }
        });
        after.faces[index].source = source.unwrap_or(face.source);
    }
}
