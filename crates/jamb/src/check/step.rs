//! One step of a check: a host with its openings and their fillings.

use glam::{DAffine3, DVec3};
use jamb_ifc::Link;
use jamb_parse::EntityId;

use super::clashes::Occupant;
use super::host::Host;
use super::notes::Notes;
use super::pieces::{self, Piece};
use super::seat::Seat;
use super::verdict::judge;
use super::{CheckOptions, Code, Finding, Fit, Verdict};
use crate::cut::CutOpening;
use crate::recipe::{OpeningOperand, Operands};
use crate::schedule::guarded;
use crate::{Diagnostic, Model, OpeningStatus, Severity};

#[derive(Clone, Copy)]
pub(super) enum Step {
    Host(EntityId),
    /// An opening that is filled but voids nothing.
    Stray(EntityId),
}

#[derive(Default)]
pub(super) struct Outcome {
    pub fits: Vec<Fit>,
    pub occupants: Vec<Occupant>,
    pub findings: Vec<Finding>,
    pub diagnostics: Vec<Diagnostic>,
}

impl Model {
    pub(super) fn check_step(&self, step: Step, options: &CheckOptions) -> Outcome {
        let (Step::Host(id) | Step::Stray(id)) = step;
        guarded(id, || self.measure(step, options)).unwrap_or_else(|bug| {
            let mut notes = Notes::new(self, options);
            notes.add(Code::HostFailed, id, &[], format_args!("It could not be checked: {bug}."));
            let fills = self.openings_of(step).into_iter().flat_map(|opening| self.relations.fills_of(opening));
            let fits = fills.map(|fill| Fit { reason: Some(bug.to_string()), ..self.unchecked(fill, step) }).collect();
            Outcome { fits, findings: notes.findings, diagnostics: vec![bug], ..Outcome::default() }
        })
    }

    pub(super) fn openings_of(&self, step: Step) -> Vec<EntityId> {
        match step {
            Step::Host(id) => self.relations.voids_of(id).iter().map(|void| void.to).collect(),
            Step::Stray(id) => vec![id],
        }
    }

    fn measure(&self, step: Step, options: &CheckOptions) -> Outcome {
        let (mut notes, mut outcome) = (Notes::new(self, options), Outcome::default());
        let (frame, host) = match step {
            Step::Host(id) => (id, self.host(id)),
            Step::Stray(id) => {
                let operand = OpeningOperand { link: Link { relation: id, from: id, to: id }, body: self.body(id) };
                let (items, projections, diagnostics) = Default::default();
                let cut = self.cut_body(&Operands { items, projections, openings: vec![operand], diagnostics });
                (id, Host::bare(self, id, cut.openings, cut.diagnostics))
            }
        };
        let is_host = matches!(step, Step::Host(_));
        if is_host {
            notes.host(frame, &host);
        }
        for opening in &host.openings {
            let mut last_seat = None;
            for fill in self.relations.fills_of(opening.link.to) {
                let mut fit = self.unchecked(fill, step);
                let facing =
                    self.relative_transform(fill.to, frame).map_or(DVec3::ZERO, |placed| placed.matrix3.y_axis);
                last_seat = Seat::new(&host, opening, facing);
                let (shape, flaw) = self.filling_shape(fill.to, frame, &mut outcome.diagnostics);
                let posed = pieces::pose(&shape, &last_seat.as_ref().map_or(DAffine3::IDENTITY, |seat| seat.from_host));
                fit.reason = match (&last_seat, &flaw) {
                    (_, None) if shape.is_empty() => Some("the filling has no shape".to_owned()),
                    (_, Some(flaw)) if shape.is_empty() => Some(format!("the filling's shape is unusable: {flaw}")),
                    (Some(seat), _) if self.is_whole(opening, &host) => judge(&mut fit, seat, &posed, options)
                        .err()
                        .map(|error| format!("it cannot be measured: {error}")),
                    _ => Some(opening_flaw(opening)),
                };
                let bounds = pieces::bounds(&posed);
                if let Some(seat) = last_seat.as_ref().filter(|_| fit.verdict != Verdict::Unchecked) {
                    if let Some(flaw) = flaw {
                        let message = format_args!("It was measured without a part that could not be read: {flaw}.");
                        notes
                            .add(Code::FillingIncomplete, fill.to, &[fill.from], message)
                            .at(seat.to_world(bounds.centre()));
                    }
                    if is_host && fit.verdict != Verdict::Outside {
                        notes.filling(fill.to, opening, seat, &bounds);
                    }
                    notes.overall_size(fill.to, fill.from, seat);
                }
                let is_material = self.relations.voids_by(fill.to).is_empty();
                if let Some(world) = last_seat.as_ref().map_or(host.world, Seat::world).filter(|_| is_material) {
                    let pieces = posed.into_iter().map(|item| item.piece).collect();
                    outcome.occupants.push(Occupant { id: fill.to, pieces, bounds, world });
                }
                outcome.fits.push(fit);
            }
            if is_host {
                notes.opening(&host, opening, last_seat.as_ref());
            }
        }
        outcome.findings = notes.findings;
        outcome.diagnostics.extend(host.diagnostics);
        outcome
    }

    /// The filling with its parts in the frame of the element `frame`, and the first error that cost it an item.
    fn filling_shape(
        &self,
        id: EntityId,
        frame: EntityId,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> (Vec<Piece>, Option<String>) {
        let known = diagnostics.len();
        let members = self.with_parts(id).filter(|&member| member == id || self.relations.voids_by(member).is_empty());
        let shape = members.flat_map(|member| self.pieces(member, frame, diagnostics)).collect();
        (shape, diagnostics[known..].iter().find(|found| found.severity == Severity::Error).map(Diagnostic::to_string))
    }

    /// Whether every item of the opening was built. Against a part of an opening, a sound filling would seem to clash.
    fn is_whole(&self, opening: &CutOpening, host: &Host) -> bool {
        let lacks_items = || {
            let body = self.body(opening.link.to).ok().flatten();
            body.is_none_or(|body| !body.errors.is_empty() || body.items.len() > opening.solids.len())
        };
        opening.solids.iter().all(|solid| solid.is_closed()) && (host.diagnostics.is_empty() || !lacks_items())
    }

    fn unchecked(&self, fill: &Link, step: Step) -> Fit {
        let host = if let Step::Host(id) = step { Some(id) } else { None };
        Fit {
            filling: self.identity(fill.to),
            opening: self.identity(fill.from),
            host: host.map(|id| self.identity(id)),
            storey: self.storey_name(std::iter::once(fill.to).chain(host)),
            verdict: Verdict::Unchecked,
            passes: None,
            reason: None,
            depth: None,
            overhang: None,
            distance: None,
            witness: None,
            side: None,
            gaps: None,
            opening_width: None,
            opening_height: None,
            seating_move: None,
            seating_move_local: None,
            illustration: None,
        }
    }
}

fn opening_flaw(opening: &CutOpening) -> String {
    match (&opening.outcome.reason, opening.outcome.status) {
        (Some(reason), _) => format!("the opening's shape is unusable: {reason}"),
        (None, OpeningStatus::NoShape) => "the opening has no shape".to_owned(),
        (None, _) => "the opening's shape is not a closed solid".to_owned(),
    }
}
