//! Voids, fills, projections and aggregation.

use jamb_parse::{EntityId, File, Kind};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::diagnostic::{Diagnostic, code};
use crate::order::sorted;
use crate::record::{Attribute, Record, fault};

/// A relation between two elements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    /// The relation itself.
    pub relation: EntityId,
    /// The host of an opening or a projection, or the opening of a filling.
    pub from: EntityId,
    /// The opening, the projection or the filling.
    pub to: EntityId,
}

/// The relations that decide what is cut.
pub(crate) struct Relations {
    pub voids: Vec<Link>,
    pub fills: Vec<Link>,
    pub projections: Vec<Link>,
    /// From each whole to each of its parts, sorted by the whole.
    pub aggregates: Vec<Link>,
}

impl Relations {
    pub fn read(file: &File, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let kinds =
            [Kind::IfcRelVoidsElement, Kind::IfcRelFillsElement, Kind::IfcRelProjectsElement, Kind::IfcRelAggregates];
        let [voids, fills, projections, aggregates] = kinds.map(|kind| links(file, kind, diagnostics));
        let aggregates = sorted(&aggregates, |link| link.from.0);
        let relations = Self { voids, fills, projections, aggregates };
        relations.report_cycles(file, diagnostics);
        relations
    }

    fn children(&self, whole: EntityId) -> &[Link] {
        let rest = &self.aggregates[self.aggregates.partition_point(|link| link.from.0 < whole.0)..];
        &rest[..rest.partition_point(|link| link.from == whole)]
    }

    /// Everything aggregated under `whole`, nearest first, each once.
    pub fn parts(&self, whole: EntityId) -> Vec<EntityId> {
        let (mut parts, mut seen) = (Vec::new(), FxHashSet::default());
        let (mut current, mut visited) = (Some(whole), 0);
        while let Some(id) = current {
            parts.extend(self.children(id).iter().map(|link| link.to).filter(|&id| id != whole && seen.insert(id)));
            current = parts.get(visited).copied();
            visited += 1;
        }
        parts
    }

    /// A depth-first search; a link back to an element that is still being searched closes a cycle.
    fn report_cycles(&self, file: &File, diagnostics: &mut Vec<Diagnostic>) {
        let mut finished = FxHashMap::default();
        let mut stack = Vec::new();
        for root in self.aggregates.chunk_by(|a, b| a.from == b.from) {
            if *finished.entry(root[0].from).or_insert(false) {
                continue;
            }
            stack.push((root[0].from, root.iter()));
            while let Some((whole, links)) = stack.last_mut() {
                let Some(link) = links.next() else {
                    finished.insert(*whole, true);
                    stack.pop();
                    continue;
                };
                let children = self.children(link.to);
                match finished.get(&link.to) {
                    Some(false) => {
                        let predicate = format_args!("makes #{} a part of itself", link.to.0);
                        diagnostics.push(*fault(file, link.relation, code::CYCLE, &predicate));
                    }
                    None if !children.is_empty() => {
                        finished.insert(link.to, false);
                        stack.push((link.to, children.iter()));
                    }
                    _ => {}
                }
            }
        }
    }
}

/// The links that the relations of `kind` state. One whose end dangles is reported but kept, so that it gets a status.
fn links(file: &File, kind: Kind, diagnostics: &mut Vec<Diagnostic>) -> Vec<Link> {
    let relations: Vec<Record> = Record::all(file, kind).collect();
    #[cfg(feature = "parallel")]
    if relations.len() > GRAIN {
        use rayon::prelude::*;
        let (links, faults): (Vec<_>, Vec<_>) = relations.par_chunks(GRAIN).map(read_links).unzip();
        diagnostics.extend(faults.into_iter().flatten());
        return links.concat();
    }
    let (links, faults) = read_links(&relations);
    diagnostics.extend(faults);
    links
}

/// The number of relations that one task reads.
#[cfg(feature = "parallel")]
const GRAIN: usize = 1024;

fn read_links(relations: &[Record]) -> (Vec<Link>, Vec<Diagnostic>) {
    let mut diagnostics = Vec::new();
    let mut links = Vec::with_capacity(relations.len());
    let mut end = |reference: Attribute| {
        if let Err(fault) = reference.record() {
            diagnostics.push(*fault);
        }
        reference.value.as_id()
    };
    for relation in relations {
        let [_, _, _, _, from, to] = relation.attributes();
        let Some(from) = end(from) else { continue };
        let mut link = |to| links.extend(end(to).map(|to| Link { relation: relation.id(), from, to }));
        match to.value.as_list() {
            Some(_) => to.members().for_each(link),
            None => link(to),
        }
    }
    (links, diagnostics)
}
