//! Findings about the shapes of a host's openings, and about how a filling relates to its opening.

use glam::{DAffine3, DVec3};
use jamb_ifc::OpeningLabel;
use jamb_kernel::Bounds;
use jamb_kernel::proximity::{Body, BoxTree, Budget, TOUCH};
use jamb_parse::{EntityId, Kind};

use super::Code;
use super::host::Host;
use super::notes::{Notes, mm};
use super::pieces::{coincide, common};
use super::seat::Seat;
use super::volume::Volume;
use crate::cut::CutOpening;
use crate::{OpeningStatus, Severity};

/// Where an opening is probed for material, as shares of its largest item's width and height from the middle.
const PROBES: [[f64; 2]; 5] = [[0.0, 0.0], [-0.25, -0.25], [0.25, -0.25], [-0.25, 0.25], [0.25, 0.25]];

fn bounds(opening: &CutOpening) -> Bounds {
    opening.solids.iter().fold(Bounds::EMPTY, |all, solid| all.union(&solid.bounds()))
}

fn middle(host: &Host, opening: &CutOpening) -> Option<[f64; 3]> {
    Some(bounds(opening)).filter(|bounds| !bounds.is_empty()).and_then(|bounds| host.to_world(bounds.centre()))
}

impl Notes<'_> {
    /// What is wrong with the host `id` as a whole, or between its openings.
    pub fn host(&mut self, id: EntityId, host: &Host) {
        if let Some(error) = host.diagnostics.iter().find(|diagnostic| diagnostic.severity == Severity::Error) {
            self.add(Code::HostFailed, id, &[], format_args!("It could not be cut in full: {error}."));
        }
        let largest =
            || host.openings.iter().max_by(|a, b| a.outcome.removal.volume.total_cmp(&b.outcome.removal.volume));
        if host.is_consumed()
            && let Some(opening) = largest()
        {
            let others = if host.openings.len() > 1 { ", with its other openings" } else { "" };
            let message = format_args!("It leaves nothing of its host{others}.");
            self.add(Code::OpeningConsumesHost, opening.link.to, &[id], message).at(middle(host, opening));
        }
        if host.openings.len() > 1 && self.wants(Code::OpeningDuplicate) {
            self.duplicates(id, host);
        }
    }

    fn duplicates(&mut self, id: EntityId, host: &Host) {
        let tolerance = self.options.tolerance.max(TOUCH);
        let boxes: Vec<Bounds> = host.openings.iter().map(bounds).collect();
        let middles = boxes.iter().map(|b| if b.is_empty() { Bounds::EMPTY } else { Bounds::of([b.centre()]) });
        let middles: Vec<Bounds> = middles.collect();
        let (tree, budget) = (BoxTree::of(&middles), &mut host.budget());
        let volume = |index: usize| Volume::new(&host.openings[index].solids, &DAffine3::IDENTITY);
        let mut is_repeat = vec![false; boxes.len()];
        for (index, opening) in host.openings.iter().enumerate() {
            if is_repeat[index] {
                continue;
            }
            let mut alike = Vec::new();
            let steps = tree.near(&middles[index].grown(tolerance), |other| {
                let is_distinct = other > index && !is_repeat[other] && host.openings[other].link.to != opening.link.to;
                alike.extend((is_distinct && coincide(&boxes[index], &boxes[other], tolerance)).then_some(other));
                true
            });
            budget.spend(steps);
            alike.sort_unstable();
            for other in alike {
                let (first, second) = (volume(index), volume(other));
                let mut covers =
                    |a: &Volume, b: &Volume| !a.items.is_empty() && a.overhang(&b.items, tolerance, budget) == Ok(None);
                if covers(&first, &second) && covers(&second, &first) {
                    is_repeat[other] = true;
                    let (repeat, original) = (host.openings[other].link.to, opening.link.to);
                    let message = format_args!("It has the same shape and place as opening {original}.");
                    self.add(Code::OpeningDuplicate, repeat, &[id, original], message).at(middle(host, opening));
                }
            }
            if budget.check().is_err() {
                return;
            }
        }
    }

    /// What is wrong with one opening of `host`. A filled one comes with a `seat`, unless it has no usable shape.
    pub fn opening(&mut self, host: &Host, opening: &CutOpening, seat: Option<&Seat>) {
        let (id, related) = (opening.link.to, &[opening.link.from][..]);
        let fills = self.model.relations.fills_of(id);
        let label = self.model.building.opening_label(id);
        let witness = middle(host, opening);
        if fills.is_empty() && self.model.is_a(id, Kind::IfcOpeningElement) {
            self.add(Code::OpeningUnfilled, id, related, format_args!("Nothing fills it.")).at(witness);
        }
        let status = opening.outcome.status;
        let stops_short = matches!(status, OpeningStatus::Through | OpeningStatus::Recess)
            && label != Some(OpeningLabel::Recess)
            && seat.is_some_and(|seat| self.stops_short(seat, opening));
        match (status, label) {
            (OpeningStatus::NoShape, _) => {
                self.add(Code::OpeningWithoutShape, id, related, format_args!("It has no shape, so it cuts nothing."));
            }
            (OpeningStatus::RemovedNothing, _) => {
                let cause = if !host.has_body() {
                    "its host has no body"
                } else if common(&bounds(opening), &host.gross().bounds()).grown(-TOUCH).is_empty() {
                    "it misses its host, or only touches it"
                } else {
                    "its host has no material there, or has the hole already"
                };
                self.add(Code::OpeningRemovesNothing, id, related, format_args!("It removes nothing: {cause}."))
                    .at(witness);
            }
            (OpeningStatus::Through, Some(OpeningLabel::Recess)) => {
                let message = format_args!("It is labelled RECESS, but goes right through its host.");
                self.add(Code::OpeningLabelMismatch, id, related, message).at(witness);
            }
            (OpeningStatus::Recess, Some(OpeningLabel::Opening)) if !stops_short => {
                let message = format_args!("It is labelled OPENING, but does not go through its host.");
                self.add(Code::OpeningLabelMismatch, id, related, message).at(witness);
            }
            (OpeningStatus::ReferenceOnly, _) if self.wants(Code::ReferenceOpeningBlocked) => match seat {
                Some(seat) => self.blocked(seat, opening),
                None => Seat::new(host, opening, DVec3::ZERO).into_iter().for_each(|seat| self.blocked(&seat, opening)),
            },
            _ => {}
        }
    }

    fn stops_short(&mut self, seat: &Seat, opening: &CutOpening) -> bool {
        let budget = &mut seat.host.budget();
        let left = least_on_probes(seat, budget, &mut |at, [front, back], budget| {
            // Only the material that the opening cuts into counts, not a further leaf or wing of the host.
            let mut cut_into = stretches(seat, seat.host.gross(), at, budget);
            cut_into.retain(|&stretch| overlap(stretch, [front, back]) > TOUCH);
            let (Some(&[start, _]), Some(&[_, end])) = (cut_into.first(), cut_into.last()) else { return 0.0 };
            if (front - start).max(end - back) <= TOUCH {
                return 0.0;
            }
            material(seat, at, [start, front], budget) + material(seat, at, [back, end], budget)
        });
        let Some(left) = left else { return false };
        let fills = self.model.relations.fills_of(opening.link.to);
        let related: Vec<EntityId> =
            std::iter::once(opening.link.from).chain(fills.iter().map(|fill| fill.to)).collect();
        let is_passage = |&id: &EntityId| self.model.is_a(id, Kind::IfcDoor) || self.model.is_a(id, Kind::IfcWindow);
        let is_harmless = !related[1..].iter().any(is_passage);
        let message = format_args!("It is filled, but stops short of its host's far face: {} are left.", mm(left));
        let note = self.add(Code::OpeningStopsShort, opening.link.to, &related, message);
        note.at(seat.to_world(DVec3::ZERO)).length(left).harmless_if(is_harmless);
        true
    }

    fn blocked(&mut self, seat: &Seat, opening: &CutOpening) {
        let budget = &mut seat.host.budget();
        let held = least_on_probes(seat, budget, &mut |at, range, budget| material(seat, at, range, budget));
        if let Some(held) = held.filter(|&held| held > self.options.tolerance) {
            let message =
                format_args!("Its shape is only a Reference, yet the host has no hole: {} of material.", mm(held));
            let note = self.add(Code::ReferenceOpeningBlocked, opening.link.to, &[opening.link.from], message);
            note.at(seat.to_world(DVec3::ZERO)).length(held);
        }
    }

    /// What is odd about a filling that is not `outside`, and has the box `extent` in its seat.
    pub fn filling(&mut self, id: EntityId, opening: &CutOpening, seat: &Seat, extent: &Bounds) {
        let (related, witness) = (&[opening.link.to, opening.link.from][..], seat.to_world(extent.centre()));
        if !seat.host.is_solid() {
            let lack = if seat.host.has_body() { "is an open surface" } else { "has no body" };
            let message = format_args!("Its host {lack}, so a clash with it may be missed.");
            self.add(Code::HostNotSolid, id, related, message).at(witness);
        }
        // Where an opening runs through several hosts, its filling need not be in each.
        if self.model.relations.voids_by(opening.link.to).len() > 1 {
            return;
        }
        let clearance = seat.reveal.map(|reveal| -overlap(reveal, [extent.min.y, extent.max.y]));
        match clearance {
            Some(clearance) if clearance > self.options.tolerance => {
                let message = format_args!("It is in its opening, but stands {} clear of the host.", mm(clearance));
                self.add(Code::FillingClearOfHost, id, related, message).at(witness).length(clearance);
            }
            None if seat.host.is_solid() => {
                let message = format_args!("It is in its opening, but that opening does not reach into the host.");
                self.add(Code::FillingClearOfHost, id, related, message).at(witness);
            }
            _ => {}
        }
    }

    /// Compares the stated size of a filling that has its opening to itself with that opening.
    pub fn overall_size(&mut self, id: EntityId, opening: EntityId, seat: &Seat) {
        if !self.wants(Code::OverallSizeMismatch) || self.model.relations.fills_of(opening).len() > 1 {
            return;
        }
        let [width, height] = self.model.building.overall_size(id);
        let size = seat.outline().size();
        // A stepped reveal has several sizes, and any of them may be the one meant.
        let agrees = |stated: Option<f64>, axis: usize| {
            let Some(stated) = stated else { return true };
            let steps = seat.volume.items.iter().flat_map(|item| &item.points);
            let is_near = |length: f64| (length - stated).abs() <= self.options.tolerance.max(TOUCH);
            is_near(size[axis]) || is_near(seat.volume.bounds.size()[axis]) || {
                let levels: Vec<f64> = steps.map(|point| point[axis]).take(MOST_STEP_CORNERS + 1).collect();
                levels.len() <= MOST_STEP_CORNERS && levels.iter().any(|a| levels.iter().any(|b| is_near(a - b)))
            }
        };
        // In a roof or a slab, which extent is the width is a matter of taste.
        let is_upright = seat.world().is_none_or(|world| world.matrix3.y_axis.z.abs() < UPRIGHT_SINE);
        if agrees(width, 0) && agrees(height, 2) || !is_upright && agrees(width, 2) && agrees(height, 0) {
            return;
        }
        let (name, stated, axis) = if agrees(width, 0) { ("Height", height, 2) } else { ("Width", width, 0) };
        let (stated, measured) = (stated.unwrap_or_default(), size[axis]);
        let message = format_args!("Its Overall{name} is {}, but its opening measures {}.", mm(stated), mm(measured));
        self.add(Code::OverallSizeMismatch, id, &[opening], message).at(seat.to_world(DVec3::ZERO)).length(measured);
    }
}

/// An opening with more corners than this is curved, not stepped.
const MOST_STEP_CORNERS: usize = 48;

/// An opening whose axis is within this sine of the horizontal is in a wall.
const UPRIGHT_SINE: f64 = 0.1;

/// The length common to two ranges, or minus the gap between them.
fn overlap(a: [f64; 2], b: [f64; 2]) -> f64 {
    a[1].min(b[1]) - a[0].max(b[0])
}

/// The ranges of Y in which the line through `at` lies in `body`, which is in the host's frame.
fn stretches(seat: &Seat, body: &Body, at: DVec3, budget: &mut Budget) -> Vec<[f64; 2]> {
    body.stretches(seat.to_host.transform_point3(at), seat.to_host.matrix3.y_axis, budget)
}

/// The length of voided host on the line through `at`, within `range`.
fn material(seat: &Seat, at: DVec3, range: [f64; 2], budget: &mut Budget) -> f64 {
    let lengths = seat.host.region().within.map(|net| stretches(seat, net, at, budget)).unwrap_or_default();
    lengths.iter().map(|&stretch| overlap(stretch, range).max(0.0)).sum()
}

/// The least length that `measure` gives for lines through the opening, each with its range in it; `None` if one has none.
fn least_on_probes(
    seat: &Seat,
    budget: &mut Budget,
    measure: &mut dyn FnMut(DVec3, [f64; 2], &mut Budget) -> f64,
) -> Option<f64> {
    let area = |bounds: &Bounds| bounds.size().x * bounds.size().z;
    let largest = seat.volume.items.iter().map(|item| item.bounds).max_by(|a, b| area(a).total_cmp(&area(b)))?;
    let mut least = None;
    for [x, z] in PROBES {
        let at = (largest.centre() + largest.size() * DVec3::new(x, 0.0, z)).with_y(0.0);
        let ranges = seat.volume.body().stretches(at, DVec3::Y, budget);
        if let (Some(first), Some(last)) = (ranges.first(), ranges.last()) {
            let length = Some(measure(at, [first[0], last[1]], budget)).filter(|&length| length > TOUCH)?;
            least = Some(length.min(least.unwrap_or(length)));
        }
    }
    least
}
