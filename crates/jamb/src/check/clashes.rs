//! Clashes of fillings with each other and with their neighbours, found through a tree of their boxes in the world.

use glam::{DAffine3, DVec3};
use jamb_kernel::proximity::{ACCURACY, Body, BoxTree, Budget, Deepest, Region, clipped};
use jamb_kernel::{Bounds, Error};
use jamb_parse::{EntityId, Kind};

use super::notes::{Notes, mm};
use super::pieces::{self, Piece, Posed, coincide};
use super::{CheckOptions, Code, Finding};
use crate::schedule::{collect, guarded};
use crate::{Control, Diagnostic, Model};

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
        Self { tree: BoxTree::new(&occupants.iter().map(Occupant::world_bounds).collect::<Vec<_>>()), occupants }
    }

    /// The positions, in order, of the fillings whose boxes may reach more than `tolerance` into that of `other`, or
    /// the other way round.
    fn near(&self, other: &Occupant, tolerance: f64) -> Vec<usize> {
        let mut found = Vec::new();
        self.tree.near(&other.world_bounds(), |index| {
            let own = &self.occupants[index];
            let reaches = |a: &Occupant, b: &Occupant| {
                core(&a.bounds, tolerance).overlaps(&b.bounds.transformed(&(a.world.inverse() * b.world)))
            };
            found.extend((own.id != other.id && (reaches(own, other) || reaches(other, own))).then_some(index));
            true
        });
        found.sort_unstable();
        found
    }
}

impl Model {
    pub(super) fn filling_clashes(
        &self,
        fillings: &Fillings,
        options: &CheckOptions,
    ) -> Result<Vec<Finding>, crate::Error> {
        let near = |(index, filling): (usize, &Occupant)| {
            let later = fillings.near(filling, options.tolerance).into_iter().filter(|&other| other > index);
            Some((index, later.collect::<Vec<usize>>())).filter(|(_, later)| !later.is_empty())
        };
        let steps: Vec<(usize, Vec<usize>)> = fillings.occupants.iter().enumerate().filter_map(near).collect();
        let found = collect(&steps, &Control::default(), |(index, later)| {
            let (filling, mut notes) = (&fillings.occupants[*index], Notes::new(self, options));
            let is_part_of = |a: EntityId, b: EntityId| self.relations.fills_by(a).iter().any(|fill| fill.to == b);
            let others =
                later.iter().take_while(|_| !options.control.is_cancelled()).map(|&other| &fillings.occupants[other]);
            let others = others.filter(|other| !is_part_of(filling.id, other.id) && !is_part_of(other.id, filling.id));
            notes.clashes(Code::FillingClash, &mut others.map(|other| (filling, other)));
            notes.findings
        })?;
        if options.control.is_cancelled() { Err(crate::Error::cancelled()) } else { Ok(found.concat()) }
    }

    pub(super) fn neighbour_clashes(
        &self,
        fillings: &Fillings,
        options: &CheckOptions,
    ) -> Result<(Vec<Finding>, Vec<Diagnostic>), crate::Error> {
        let mut candidates = self.building.products();
        candidates.retain(|&id| {
            let is_material = !self.is_a(id, Kind::IfcFeatureElement) && !self.is_a(id, Kind::IfcVirtualElement);
            self.is_a(id, Kind::IfcElement) && is_material && self.relations.fills_by(id).is_empty()
        });
        let found = collect(&candidates, &options.control, |&id| {
            let search = || {
                let (mut notes, mut diagnostics) = (Notes::new(self, options), Vec::new());
                let pieces = self.pieces(id, id, &mut diagnostics);
                let bounds = pieces.iter().map(|piece| piece.mesh.bounds().transformed(&piece.transform));
                let bounds = bounds.fold(Bounds::EMPTY, |all, bounds| all.union(&bounds));
                if let Ok(world) = self.world_transform(id).map_err(|diagnostic| diagnostics.push(diagnostic)) {
                    let neighbour = Occupant { id, pieces, bounds, world };
                    let is_its_host = |filling: &Occupant| {
                        let mut voids = self
                            .relations
                            .fills_by(filling.id)
                            .iter()
                            .flat_map(|fill| self.relations.voids_by(fill.from));
                        voids.any(|void| {
                            void.from == id || self.relations.voided_above(id).any(|whole| whole == void.from)
                        })
                    };
                    let near = fillings
                        .near(&neighbour, options.tolerance)
                        .into_iter()
                        .map(|index| &fillings.occupants[index]);
                    let mut pairs = near.filter(|filling| !is_its_host(filling)).map(|filling| (filling, &neighbour));
                    notes.clashes(Code::NeighbourClash, &mut pairs);
                }
                (notes.findings, diagnostics)
            };
            guarded(id, search).unwrap_or_else(|bug| (Vec::new(), vec![bug]))
        })?;
        let (findings, diagnostics): (Vec<_>, Vec<_>) = found.into_iter().unzip();
        Ok((findings.concat(), diagnostics.concat()))
    }
}

impl Notes<'_> {
    /// The `pairs` share one budget, and the first pair that it does not cover is the last one tried.
    fn clashes(&mut self, code: Code, pairs: &mut dyn Iterator<Item = (&Occupant, &Occupant)>) {
        let budget = &mut Budget::new(&self.model.settings);
        for (filling, other) in pairs {
            let own = pieces::pose(&filling.pieces, &DAffine3::IDENTITY);
            let theirs = pieces::pose(&other.pieces, &(filling.world.inverse() * other.world));
            let found = intrusion(&own, &theirs, self.options.tolerance, budget).and_then(|first| {
                let floor = first.map_or(self.options.tolerance, |(_, depth)| depth);
                Ok(intrusion(&theirs, &own, floor, budget)?.or(first))
            });
            let name = || format!("{} {}", self.model.identity(other.id).class, other.id);
            match found {
                Ok(None) => {}
                Ok(Some((point, depth))) => {
                    let name = name();
                    let note =
                        self.add(code, filling.id, &[other.id], format_args!("It overlaps {name} by {}.", mm(depth)));
                    note.at(Some(filling.world.transform_point3(point).into())).length(depth);
                }
                Err(error) => {
                    let message = format!("Its clashes with {} and any further element are unknown: {error}.", name());
                    self.add(Code::ClashUnchecked, filling.id, &[other.id], format_args!("{message}"));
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
        let near: Vec<&Posed> = intruder.iter().filter(|item| item.bounds.overlaps(&core)).collect();
        budget.spend((intruder.len() + near.iter().map(|item| item.piece.mesh.triangles.len()).sum::<usize>()) as u64);
        budget.check()?;
        let faces = near.iter().flat_map(|item| item.triangles()).map(|corners| clipped(&corners, &core));
        let mut faces = faces.filter(|face| !face.is_empty()).peekable();
        let has_twin = near.iter().any(|item| coincide(&item.bounds, &solid.bounds, floor.max(ACCURACY)));
        if faces.peek().is_none() && !has_twin {
            continue;
        }
        let body = pieces::body(std::slice::from_ref(solid));
        let mut search = Deepest::new(Region { within: Some(&body), without: None }, floor);
        faces.try_for_each(|face| search.visit(&face, budget))?;
        let twins = near.iter().filter(|item| coincide(&item.bounds, &solid.bounds, floor.max(ACCURACY)));
        let shared = twins.filter_map(|twin| shared_interior(&body, twin, budget)).find(|&(_, depth)| depth > floor);
        found = search.span().map(|span| (span.from, span.length)).or(shared).or(found);
    }
    Ok(found)
}

/// A point well inside both `body` and `twin`, and its depth in both. Two copies of one solid have no surface in each
/// other, so the middle of the material behind the largest triangle is tried.
fn shared_interior(body: &Body, twin: &Posed, budget: &mut Budget) -> Option<(DVec3, f64)> {
    let doubled = |&[a, b, c]: &[DVec3; 3]| (b - a).cross(c - a);
    let largest = body.triangles().iter().max_by(|a, b| doubled(a).length().total_cmp(&doubled(b).length()))?;
    let (start, inward) = (largest.iter().sum::<DVec3>() / 3.0, -doubled(largest).try_normalize()?);
    let [from, to] = body.stretches(start, inward, budget).into_iter().find(|&[_, to]| to > ACCURACY)?;
    let point = start + inward * (from + to) / 2.0;
    let twin = pieces::body(std::slice::from_ref(twin));
    let mut depth = |body: &Body| {
        body.contains(point, budget)
            .then(|| body.nearest(point, f64::INFINITY, budget))
            .flatten()
            .map(|(span, _)| span.length)
    };
    Some((point, depth(body)?.min(depth(&twin)?)))
}
