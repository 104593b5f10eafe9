//! The fit check. Each host is one step: it is cut, and each filling is measured in its opening's frame. Clashes
//! between elements and the schema's rules come after, since they look across hosts.

mod clashes;
mod finding;
mod host;
mod illustrate;
mod notes;
mod openings;
mod pieces;
mod results;
mod rules;
mod seat;
mod seating;
mod step;
#[cfg(test)]
mod tests;
mod verdict;
mod volume;
mod witness;

use std::cmp::Reverse;
use std::collections::hash_map::Entry;

use jamb_parse::EntityId;
use rustc_hash::{FxHashMap, FxHashSet};

pub use finding::{Code, Finding};
pub use results::{Check, CheckOptions, Fit, Gaps, Illustration, Section, Side, Verdict};

use crate::schedule::in_order;
use crate::{Error, ErrorKind, Model, Severity};
use clashes::Fillings;
use notes::Notes;
use step::{Outcome, Step};

/// The greatest fit tolerance, in metres. A larger one is surely millimetres given as metres.
const MAX_TOLERANCE: f64 = 1.0;

impl Model {
    /// Checks that each door and window fits its opening, and looks over the openings. Hosts are done in parallel.
    ///
    /// ```no_run
    /// # let model = jamb::Model::open("house.ifc")?;
    /// let check = model.check(&jamb::CheckOptions::default())?;
    /// for fit in check.failures() {
    ///     println!("{}: {}, {:?} m", fit.filling.global_id, fit.verdict.as_str(), fit.excess());
    /// }
    /// # Ok::<(), jamb::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::Argument`] if the tolerance is out of range or one of the `hosts` is no element;
    /// [`ErrorKind::Cancelled`] if the options' control was cancelled.
    pub fn check(&self, options: &CheckOptions) -> Result<Check, Error> {
        if !(0.0..=MAX_TOLERANCE).contains(&options.tolerance) {
            return Err(Error::new(ErrorKind::Argument, "the fit tolerance must be between 0 and 1 m"));
        }
        let steps = self.check_steps(options)?;
        let mut all = Outcome::default();
        let mut positions = FxHashMap::default();
        let mut placed = FxHashSet::default();
        in_order(
            &steps,
            &options.control,
            |&step| self.check_step(step, options),
            |outcome| {
                // An opening that voids several hosts brings its fillings to each, and the worst fit stands.
                for fit in outcome.fits {
                    match positions.entry((fit.filling.id, fit.opening.id)) {
                        Entry::Vacant(position) => {
                            position.insert(all.fits.len());
                            all.fits.push(fit);
                        }
                        Entry::Occupied(known) if fit.worse_first(&all.fits[*known.get()]).is_lt() => {
                            all.fits[*known.get()] = fit
                        }
                        Entry::Occupied(_) => {}
                    }
                }
                all.occupants.extend(outcome.occupants.into_iter().filter(|occupant| placed.insert(occupant.id)));
                all.findings.extend(outcome.findings);
                all.diagnostics.extend(outcome.diagnostics);
            },
        )?;

        let mut notes = Notes { findings: all.findings, ..Notes::new(self, options) };
        let (mut openings, mut fillings) = (FxHashSet::default(), FxHashSet::default());
        for opening in steps.iter().flat_map(|&step| self.openings_of(step)).filter(|&opening| openings.insert(opening))
        {
            notes.opening_rules(opening);
            let fills = self.relations.fills_of(opening).iter().filter(|fill| fillings.insert(fill.to));
            fills.for_each(|fill| notes.filling_rules(fill.to));
        }
        if options.hosts.is_none() {
            notes.strays();
            all.diagnostics.splice(..0, self.diagnostics());
        }
        let fillings = Fillings::new(all.occupants);
        let wants_neighbours = options.neighbours && notes.wants(Code::NeighbourClash) && !all.fits.is_empty();
        let among = notes.wants(Code::FillingClash).then(|| self.filling_clashes(&fillings, options));
        for clashes in among.into_iter().chain(wants_neighbours.then(|| self.neighbour_clashes(&fillings, options))) {
            let (findings, diagnostics) = clashes?;
            notes.findings.extend(findings);
            all.diagnostics.extend(diagnostics);
        }

        let (mut findings, mut diagnostics) = (notes.findings, all.diagnostics);
        findings.sort_by_cached_key(|finding| (Reverse(finding.severity), finding.code));
        let mut seen = FxHashSet::default();
        diagnostics.retain(|found| found.severity > Severity::Info && seen.insert(found.to_string()));
        let (project, tolerance, strict) = (self.building.project_global_id(), options.tolerance, options.strict);
        Ok(Check { project, tolerance, strict, fillings: all.fits, findings, diagnostics })
    }

    fn check_steps(&self, options: &CheckOptions) -> Result<Vec<Step>, Error> {
        let mut seen = FxHashSet::default();
        let Some(chosen) = &options.hosts else {
            let openings = self.relations.fills().iter().map(|fill| fill.from);
            let strays =
                openings.filter(|&opening| self.relations.voids_by(opening).is_empty() && seen.insert(opening));
            return Ok(self.relations.hosts().map(Step::Host).chain(strays.map(Step::Stray)).collect());
        };
        let mut steps = Vec::new();
        for &id in chosen {
            let id: EntityId = self.require_element(id)?;
            let family = self.with_parts(id).chain(self.relations.voided_above(id));
            steps.extend(
                family.filter(|&id| !self.relations.voids_of(id).is_empty() && seen.insert(id)).map(Step::Host),
            );
        }
        Ok(steps)
    }
}
