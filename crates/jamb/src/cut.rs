//! Cuts one element: evaluates its operands, unites the projections and subtracts the openings, in its own frame.

use std::sync::Arc;

use jamb_ifc::{Item, Link};
use jamb_kernel::{Cutter, Evaluated, Mesh, Operator, Removal, Settings, Shape, Solid, evaluate, evaluate_volume};
use jamb_parse::EntityId;

use crate::recipe::{OpeningOperand, Operands, body_diagnostics};
use crate::schedule::map_many;
use crate::{Diagnostic, Model, OpeningStatus, Severity};

/// [`evaluate`] or [`evaluate_volume`].
pub(crate) type Evaluate = fn(&Shape, &glam::DAffine3, &Settings) -> Result<Evaluated, jamb_kernel::Error>;

/// An element with its openings subtracted.
pub(crate) struct CutBody {
    pub items: Vec<CutItem>,
    /// In the order of `Relations::cutting`, which is what `Source::Opening` counts in.
    pub openings: Vec<CutOpening>,
    pub diagnostics: Vec<Diagnostic>,
}

pub(crate) struct CutItem {
    pub id: EntityId,
    pub colour: Option<[f32; 4]>,
    /// The item with the projections that touch it.
    pub gross: Solid,
    /// `None` if the cut failed, in which case `mesh` shows `gross`.
    pub net: Option<Solid>,
    pub mesh: Arc<Mesh>,
}

pub(crate) struct CutOpening {
    pub link: Link,
    /// One for each item of the opening that could be evaluated; a `Reference` shape's are here too.
    pub solids: Vec<Solid>,
    pub outcome: Outcome,
}

/// What one opening did to one or more items.
#[derive(Clone, Debug)]
pub(crate) struct Outcome {
    pub status: OpeningStatus,
    pub reason: Option<String>,
    pub removal: Removal,
}

impl Outcome {
    pub fn new(status: OpeningStatus) -> Self {
        Self { status, reason: None, removal: Removal::default() }
    }

    pub fn failed(reason: impl ToString) -> Self {
        Self { reason: Some(reason.to_string()), ..Self::new(OpeningStatus::Failed) }
    }

    pub fn of(removal: &Result<Removal, jamb_kernel::Error>) -> Self {
        match *removal {
            Ok(Removal { cut: false, .. }) => Self::new(OpeningStatus::RemovedNothing),
            Ok(removal @ Removal { through: true, .. }) => Self { removal, ..Self::new(OpeningStatus::Through) },
            Ok(removal) => Self { removal, ..Self::new(OpeningStatus::Recess) },
            Err(ref error) => Self::failed(error),
        }
    }

    /// Adds what the same opening did to another item. It goes through if it goes through every item that it cuts.
    pub fn merge(&mut self, other: &Self) {
        let precedence = |status| match status {
            OpeningStatus::Failed => 3,
            OpeningStatus::Recess => 2,
            OpeningStatus::Through => 1,
            _ => 0,
        };
        if precedence(other.status) > precedence(self.status) {
            (self.status, self.reason) = (other.status, other.reason.clone());
        }
        let volume = self.removal.volume + other.removal.volume;
        if other.removal.cut && (!self.removal.cut || other.removal.volume > self.removal.volume) {
            self.removal = other.removal;
        }
        (self.removal.volume, self.removal.through) = (volume, self.status == OpeningStatus::Through);
    }
}

impl Model {
    pub(crate) fn cut_body(&self, operands: &Operands) -> CutBody {
        let mut diagnostics = operands.diagnostics.clone();
        let mut gross: Vec<(&Item, Solid)> = self.solids(&operands.items, evaluate, &mut diagnostics).collect();
        for projection in self.solids(&operands.projections, evaluate_volume, &mut diagnostics) {
            attach(&mut gross, projection, &self.settings);
        }
        let mut openings = Vec::with_capacity(operands.openings.len());
        for (opening, found) in map_many(&operands.openings, |opening| self.prepare_opening(opening)) {
            openings.push(opening);
            diagnostics.extend(found);
        }
        let cutters: Vec<Cutter> = (0..)
            .zip(&openings)
            .filter(|(_, opening)| opening.outcome.status != OpeningStatus::ReferenceOnly)
            .flat_map(|(opening, prepared)| prepared.solids.iter().map(move |solid| Cutter { solid, opening }))
            .collect();
        let mut outcomes: Vec<Outcome> = openings.iter().map(|opening| opening.outcome.clone()).collect();

        let cut_item = |(item, gross): (&Item, Solid)| {
            let (net, mesh) = match jamb_kernel::subtract(&gross, &cutters, &self.settings) {
                Ok(cut) => {
                    outcomes.iter_mut().zip(&cut.removals).for_each(|(sum, removal)| sum.merge(&Outcome::of(removal)));
                    if cut.self_crossing {
                        let message = "the body passes through itself; it was cut, but its volumes are unreliable";
                        diagnostics.push(Diagnostic::new(Severity::Warning, "self-crossing", item.id, message));
                    }
                    (Some(cut.solid), cut.mesh)
                }
                Err(error) => {
                    cutters.iter().for_each(|cutter| outcomes[cutter.opening as usize].merge(&Outcome::failed(&error)));
                    diagnostics.push(Diagnostic::from_kernel(item.id, &error));
                    (None, gross.triangulate())
                }
            };
            CutItem { id: item.id, colour: item.colour, gross, net, mesh: Arc::new(mesh) }
        };
        let items = gross.into_iter().map(cut_item).collect();

        for (opening, outcome) in openings.iter_mut().zip(outcomes) {
            if let Some(reason) = &outcome.reason {
                let message = format_args!("the opening was not applied in full: {reason}");
                diagnostics.push(Diagnostic::new(Severity::Error, "opening-failed", opening.link.to, message));
            }
            opening.outcome = outcome;
        }
        CutBody { items, openings, diagnostics }
    }

    /// The solids of the items that can be evaluated; the others, and any repairs, go to `diagnostics`.
    pub(crate) fn solids<'a>(
        &self,
        items: &'a [Item],
        evaluate: Evaluate,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> impl Iterator<Item = (&'a Item, Solid)> {
        items.iter().filter_map(move |item| match evaluate(&item.shape, &item.transform, &self.settings) {
            Ok(evaluated) => {
                diagnostics.extend(evaluated.repairs.iter().map(|repair| Diagnostic::from_repair(item.id, repair)));
                Some((item, evaluated.solid))
            }
            Err(error) => {
                diagnostics.push(Diagnostic::from_kernel(item.id, &error));
                None
            }
        })
    }

    /// The opening's solids, its outcome before it has met any item, and what was wrong with it.
    fn prepare_opening(&self, opening: &OpeningOperand) -> (CutOpening, Vec<Diagnostic>) {
        let mut found = Vec::new();
        let (solids, status) = match &opening.body {
            Ok(None) => (Vec::new(), OpeningStatus::NoShape),
            Ok(Some(body)) => {
                found.extend(body_diagnostics(body));
                let solids = self.solids(&body.items, evaluate_volume, &mut found).map(|(_, solid)| solid).collect();
                let status = match body.reference {
                    true => OpeningStatus::ReferenceOnly,
                    false if body.items.is_empty() => OpeningStatus::NoShape,
                    false => OpeningStatus::RemovedNothing,
                };
                (solids, status)
            }
            Err(diagnostic) => {
                found.push(diagnostic.clone());
                (Vec::new(), OpeningStatus::Failed)
            }
        };
        let mut outcome = Outcome::new(status);
        for diagnostic in &mut found {
            if diagnostic.severity == Severity::Error && status == OpeningStatus::ReferenceOnly {
                diagnostic.severity = Severity::Warning;
            } else if diagnostic.severity == Severity::Error && outcome.reason.is_none() {
                outcome = Outcome::failed(diagnostic);
            }
        }
        (CutOpening { link: opening.link, solids, outcome }, found)
    }
}

/// Unites a projection with the first item that it touches; one that touches none becomes an item of its own.
fn attach<'a>(items: &mut Vec<(&'a Item, Solid)>, projection: (&'a Item, Solid), settings: &Settings) {
    let (solid, tolerance) = (&projection.1, settings.tolerance.length());
    let reach = solid.bounds().grown(tolerance);
    for (_, item) in items.iter_mut().filter(|(_, item)| item.bounds().overlaps(&reach)) {
        // Solids that share any surface have less of it together than apart.
        if let Ok(united) = jamb_kernel::combine(item, Operator::Union, &[solid], settings)
            && united.area() < item.area() + solid.area() - tolerance * solid.bounds().size().length()
        {
            *item = united;
            return;
        }
    }
    items.push(projection);
}
