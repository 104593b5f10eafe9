//! Clashes of fillings with each other and with their neighbours, found through a tree of their boxes in the world.

use glam::{DAffine3, DVec3};
use jamb_kernel::proximity::{ACCURACY, Body, BoxTree, Budget, Deepest, Region, TIE, Triangle, clipped};
use jamb_kernel::{Bounds, Error};
use jamb_parse::{EntityId, Kind};

use super::notes::{Notes, mm};
use super::pieces::{self, Piece, Posed, coincide};
use super::{CheckOptions, Code, Finding};
use crate::schedule::{guarded, in_order};
use crate::{Control, Diagnostic, Model};

/// A filling whose box reaches into more than this many others is in a heap, whose pairs would be too many to list.
const MOST_NEAR: usize = 64;

/// An element's shape in a frame that suits it, and where that frame is.
pub(super) struct Occupant {
    pub id: EntityId,
    pub pieces: Vec<Piece>,
    pub bounds: Bounds,
    pub world: DAffine3,
}

impl Occupant {
    fn world_bounds(&self) -> Bounds {
        self.bounds.transformed(&self.world)
    }
}

pub(super) struct Fillings {
    occupants: Vec<Occupant>,
    tree: BoxTree,
}

impl Fillings {
    pub fn new(occupants: Vec<Occupant>) -> Self {
        Self { tree: BoxTree::of(&occupants.iter().map(Occupant::world_bounds).collect::<Vec<_>>()), occupants }
    }

    /// The fillings from position `first` on, in order, whose boxes reach more than `tolerance` into that of `other`,
    /// or the other way round. The search ends once there are more than `most`.
    fn near(&self, other: &Occupant, first: usize, most: usize, tolerance: f64) -> Vec<&Occupant> {
        let reaches = |a: &Occupant, b: &Occupant| {
            core(&a.bounds, tolerance).overlaps(&b.bounds.transformed(&(a.world.inverse() * b.world)))
        };
        let mut found = Vec::new();
        self.tree.near(&other.world_bounds(), |index| {
            let own = &self.occupants[index];
            found.extend((index >= first && (reaches(own, other) || reaches(other, own))).then_some(index));
            found.len() <= most
        });
        found.sort_unstable();
        found.into_iter().map(|index| &self.occupants[index]).collect()
    }
}

/// What a search for clashes found, and what it could not read.
pub(super) type Clashes = (Vec<Finding>, Vec<Diagnostic>);

impl Model {
    pub(super) fn filling_clashes(&self, fillings: &Fillings, options: &CheckOptions) -> Result<Clashes, crate::Error> {
        let ids: Vec<EntityId> = fillings.occupants.iter().map(|filling| filling.id).collect();
        // This pass is short and shows no progress of its own.
        self.search(&ids, &Control::default(), options, &|index, notes, _| {
            let filling = &fillings.occupants[index];
            let mut others = fillings.near(filling, index + 1, MOST_NEAR, options.tolerance);
            if others.len() > MOST_NEAR {
                let message =
                    format_args!("More than {MOST_NEAR} other fillings crowd it, so its clashes are unknown.");
                notes.add(Code::ClashUnchecked, filling.id, &[], message);
                return;
            }
            let is_part_of = |a: EntityId, b: EntityId| self.relations.fills_by(a).iter().any(|fill| fill.to == b);
            others.retain(|other| !is_part_of(filling.id, other.id) && !is_part_of(other.id, filling.id));
            notes.clashes(Code::FillingClash, filling, &others);
        })
    }

    pub(super) fn neighbour_clashes(
        &self,
        fillings: &Fillings,
        options: &CheckOptions,
    ) -> Result<Clashes, crate::Error> {
        let mut candidates = self.building.products();
        candidates.retain(|&id| {
            let is_material = !self.is_a(id, Kind::IfcFeatureElement) && !self.is_a(id, Kind::IfcVirtualElement);
            self.is_a(id, Kind::IfcElement) && is_material && self.relations.fills_by(id).is_empty()
        });
        self.search(&candidates, &options.control, options, &|index, notes, diagnostics| {
            let id = candidates[index];
            let pieces = self.pieces(id, id, diagnostics);
            let bounds = pieces.iter().map(|piece| piece.mesh.bounds().transformed(&piece.transform));
            let bounds = bounds.fold(Bounds::EMPTY, |all, bounds| all.union(&bounds));
            let Ok(world) = self.world_transform(id).map_err(|diagnostic| diagnostics.push(diagnostic)) else { return };
            let neighbour = Occupant { id, pieces, bounds, world };
            let mut near = fillings.near(&neighbour, 0, usize::MAX, options.tolerance);
            near.retain(|filling| {
                let fills = self.relations.fills_by(filling.id).iter();
                let mut hosts = fills.flat_map(|fill| self.relations.voids_by(fill.from)).map(|void| void.from);
                !hosts.any(|host| host == id || self.relations.voided_above(id).any(|whole| whole == host))
            });
            notes.clashes(Code::NeighbourClash, &neighbour, &near);
        })
    }

    /// Runs `look` on each position in `elements`, in parallel.
    fn search(
        &self,
        elements: &[EntityId],
        control: &Control,
        options: &CheckOptions,
        look: &Look,
    ) -> Result<Clashes, crate::Error> {
        let steps: Vec<usize> = (0..elements.len()).collect();
        let work = |&index: &usize| {
            let (mut notes, mut diagnostics) = (Notes::new(self, options), Vec::new());
            if !options.control.is_cancelled()
                && let Err(bug) = guarded(elements[index], || look(index, &mut notes, &mut diagnostics))
            {
                diagnostics.push(bug);
            }
            (notes.findings, diagnostics)
        };
        let mut all = Clashes::default();
        in_order(&steps, control, work, |(findings, diagnostics)| {
            all.0.extend(findings);
            all.1.extend(diagnostics);
        })?;
        if options.control.is_cancelled() { Err(crate::Error::cancelled()) } else { Ok(all) }
    }
}

type Look<'a> = dyn Fn(usize, &mut Notes, &mut Vec<Diagnostic>) + Sync + 'a;

impl Notes<'_> {
    /// Tries `fixed` against each of `fillings`, on one budget.
    fn clashes(&mut self, code: Code, fixed: &Occupant, fillings: &[&Occupant]) {
        if fillings.is_empty() {
            return;
        }
        let (own, budget) = (pieces::pose(&fixed.pieces, &DAffine3::IDENTITY), &mut Budget::new(&self.model.settings));
        for filling in fillings {
            let theirs = pieces::pose(&filling.pieces, &(fixed.world.inverse() * filling.world));
            let found = intrusion(&theirs, &own, self.options.tolerance, budget).and_then(|first| {
                let floor = first.map_or(self.options.tolerance, |(_, depth)| depth + TIE);
                Ok(intrusion(&own, &theirs, floor, budget)?.or(first))
            });
            let (subject, other) =
                if code == Code::FillingClash { (fixed.id, filling.id) } else { (filling.id, fixed.id) };
            match found {
                Ok(None) => {}
                Ok(Some((point, depth))) => {
                    let message = format!("It overlaps {} by {}.", self.model.label(other), mm(depth));
                    let note = self.add(code, subject, &[other], format_args!("{message}"));
                    note.at(Some(fixed.world.transform_point3(point).into())).length(depth);
                }
                Err(error) => {
                    let message = format_args!("Not all its clashes with fillings are known: {error}.");
                    self.add(Code::ClashUnchecked, fixed.id, &[filling.id], message);
                    return;
                }
            }
        }
    }
}

/// The part of a solid's box in which a point can be more than `depth` inside the solid.
fn core(bounds: &Bounds, depth: f64) -> Bounds {
    Some(bounds.grown(-depth.max(ACCURACY))).filter(|core| !core.is_empty()).unwrap_or(Bounds::EMPTY)
}

/// The point of `intruder` that is deepest in one closed item of `victim`, and its depth, if that exceeds `floor`.
fn intrusion(
    intruder: &[Posed],
    victim: &[Posed],
    floor: f64,
    budget: &mut Budget,
) -> Result<Option<(DVec3, f64)>, Error> {
    let mut found: Option<(DVec3, f64)> = None;
    for solid in victim.iter().filter(|item| item.piece.mesh.closed) {
        let floor = found.map_or(floor, |(_, depth)| depth);
        let core = core(&solid.bounds, floor);
        budget.spend(intruder.len() as u64);
        budget.check()?;
        let (mut faces, mut shared) = (Vec::new(), None);
        for item in intruder.iter().filter(|item| item.bounds.overlaps(&core)) {
            let mut keep = |corners: &Triangle| {
                faces.extend(Some(clipped(corners, &core)).filter(|face| !face.is_empty()));
                true
            };
            item.body().near(&core, budget, &mut keep);
            if shared.is_none() && coincide(&item.bounds, &solid.bounds, floor.max(ACCURACY)) {
                shared = shared_interior(solid.body(), item.body(), budget).filter(|&(_, depth)| depth > floor);
            }
        }
        found = shared.or(found);
        if !faces.is_empty() {
            let mut search = Deepest::new(
                Region { within: Some(solid.body()), without: None },
                found.map_or(floor, |(_, depth)| depth),
            );
            faces.iter().try_for_each(|face| search.visit(face, budget))?;
            found = search.span().map(|span| (span.from, span.length)).or(found);
        }
    }
    Ok(found)
}

/// A point well inside both `body` and `twin`, and its depth in both. Two copies of one solid have no surface in each
/// other, so the middle of the material behind the largest triangle is tried.
fn shared_interior(body: &Body, twin: &Body, budget: &mut Budget) -> Option<(DVec3, f64)> {
    let doubled = |&[a, b, c]: &[DVec3; 3]| (b - a).cross(c - a);
    let largest = body.triangles().iter().max_by(|a, b| doubled(a).length().total_cmp(&doubled(b).length()))?;
    let (start, inward) = (largest.iter().sum::<DVec3>() / 3.0, -doubled(largest).try_normalize()?);
    let [from, to] = body.stretches(start, inward, budget).into_iter().find(|&[_, to]| to > ACCURACY)?;
    let point = start + inward * (from + to) / 2.0;
    let mut depth = |body: &Body| {
        body.contains(point, budget)
            .then(|| body.nearest(point, f64::INFINITY, budget))
            .flatten()
            .map(|(span, _)| span.length)
    };
    Some((point, depth(body)?.min(depth(twin)?)))
}
