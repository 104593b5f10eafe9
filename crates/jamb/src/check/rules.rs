//! Findings about relations alone: the schema's rules for openings and fillings.

use jamb_ifc::Link;
use jamb_parse::{EntityId, Kind};
use rustc_hash::FxHashSet;

use super::Code;
use super::notes::Notes;

/// The distinct ids at one end of `links`.
fn ends<'a>(links: impl IntoIterator<Item = &'a Link>, end: fn(&Link) -> EntityId) -> Vec<EntityId> {
    let mut ids: Vec<EntityId> = links.into_iter().map(end).collect();
    ids.sort_unstable();
    ids.dedup();
    ids
}

impl Notes<'_> {
    pub fn opening_rules(&mut self, id: EntityId) {
        let relations = &self.model.relations;
        let hosts = ends(relations.voids_by(id), |void| void.from);
        if hosts.is_empty() {
            let fillings = ends(relations.fills_of(id), |fill| fill.to);
            self.add(Code::OpeningWithoutHost, id, &fillings, format_args!("It voids no element, but must void one."));
        } else if hosts.len() > 1 {
            let message = format_args!("It voids {} elements, but may void only one.", hosts.len());
            self.add(Code::OpeningInSeveralHosts, id, &hosts, message);
        }
        if self.model.building.is_contained(id) {
            let message = format_args!("It is contained in the spatial structure, but may belong only to its host.");
            self.add(Code::OpeningInSpatialStructure, id, &hosts, message);
        }
        let voids = ends(relations.voids_of(id), |void| void.to);
        if !voids.is_empty() {
            self.add(
                Code::OpeningVoided,
                id,
                &voids,
                format_args!("It is voided by another opening, which it may not be."),
            );
        }
        let filled = self.openings_filled_by(id);
        if !filled.is_empty() {
            self.add(
                Code::OpeningAsFilling,
                id,
                &filled,
                format_args!("It fills an opening, which an opening may not."),
            );
        }
    }

    pub fn filling_rules(&mut self, id: EntityId) {
        let filled = self.openings_filled_by(id);
        if filled.len() > 1 {
            let message = format_args!("It fills {} openings, but may fill only one.", filled.len());
            self.add(Code::FillingInSeveralOpenings, id, &filled, message);
        }
    }

    /// The openings that void nothing and the doors and windows that fill nothing, which no host leads to.
    pub fn strays(&mut self) {
        let model = self.model;
        // The file's own relations count, so that an opening that an edit removed does not come back as a stray.
        let voiding: FxHashSet<EntityId> = model.building.voids().iter().map(|void| void.to).collect();
        for opening in model.building.file().all(Kind::IfcOpeningElement) {
            let id = opening.id();
            if !voiding.contains(&id) && model.relations.fills_of(id).is_empty() {
                self.opening_rules(id);
            }
        }
        for id in model.building.doors_and_windows() {
            if model.relations.fills_by(id).is_empty() {
                self.add(
                    Code::FillingWithoutOpening,
                    id,
                    &[],
                    format_args!("It fills no opening, so it is not checked."),
                );
            }
        }
    }

    fn openings_filled_by(&self, id: EntityId) -> Vec<EntityId> {
        ends(self.model.relations.fills_by(id).iter().filter(|fill| fill.to == id), |fill| fill.from)
    }
}
