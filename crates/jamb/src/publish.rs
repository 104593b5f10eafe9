//! Turns cut and uncut bodies into the [`Element`]s that callers get.

use glam::DAffine3;
use jamb_ifc::Link;
use jamb_parse::EntityId;
use rustc_hash::FxHashMap;

use crate::cut::Outcome;
use crate::mesh::to_matrix;
use crate::recipe::Operands;
use crate::schedule::{collect, guarded, map_many};
use crate::{Control, Diagnostic, Element, Form, Item, Mesh, Model, Opening, Role, Severity, Status};

/// An element's geometry in its own frame, and its openings' outcomes on that element alone.
#[derive(Default)]
struct Draft {
    /// Each with the transform from its mesh to the element's frame.
    items: Vec<(Item, DAffine3)>,
    /// Gross and net.
    volumes: [f64; 2],
    outcomes: Vec<(Link, Outcome)>,
    diagnostics: Vec<Diagnostic>,
}

impl Model {
    /// The elements `members`. A void relation of one of them is summed up over all that inherit it.
    pub(crate) fn family(&self, members: &[EntityId], form: Form) -> Vec<Element> {
        if let [id] = *members {
            return vec![self.publish(id, self.draft(id, form))];
        }
        let mut drafts = collect(members, &Control::default(), |&id| self.draft(id, form)).unwrap_or_default();
        let mut on_parts: FxHashMap<EntityId, Outcome> = FxHashMap::default();
        for (id, draft) in members.iter().zip(&drafts) {
            for (link, outcome) in draft.outcomes.iter().filter(|(link, _)| link.from != *id) {
                on_parts.entry(link.relation).and_modify(|sum| sum.merge(outcome)).or_insert_with(|| outcome.clone());
            }
        }
        for (id, draft) in members.iter().zip(&mut drafts) {
            for (link, outcome) in draft.outcomes.iter_mut().filter(|(link, _)| link.from == *id) {
                on_parts.get(&link.relation).into_iter().for_each(|sum| outcome.merge(sum));
            }
        }
        members.iter().zip(drafts).map(|(&id, draft)| self.publish(id, draft)).collect()
    }

    fn draft(&self, id: EntityId, form: Form) -> Draft {
        let work = || {
            let operands = self.operands(id, form);
            if operands.openings.is_empty() && operands.projections.is_empty() {
                self.draft_uncut(operands)
            } else {
                self.draft_cut(&operands)
            }
        };
        guarded(id, work).unwrap_or_else(|bug| Draft {
            outcomes: self.relations.cutting(id).map(|&link| (link, Outcome::failed(&bug))).collect(),
            diagnostics: vec![bug],
            ..Draft::default()
        })
    }

    fn draft_uncut(&self, operands: Operands) -> Draft {
        let mut draft = Draft { diagnostics: operands.diagnostics, ..Draft::default() };
        for item in &operands.items {
            match self.instances.of(item, &self.settings) {
                Ok(instance) => {
                    draft
                        .diagnostics
                        .extend(instance.repairs.iter().map(|found| Diagnostic::from_repair(item.id, found)));
                    draft.volumes = draft.volumes.map(|sum| sum + instance.volume);
                    let item = unplaced(item.id, Mesh(instance.mesh), item.colour, instance.key);
                    draft.items.push((item, instance.transform));
                }
                Err(error) => draft.diagnostics.push(Diagnostic::from_kernel(item.id, &error)),
            }
        }
        draft
    }

    fn draft_cut(&self, operands: &Operands) -> Draft {
        let body = self.cut_body(operands);
        let mut draft = Draft { diagnostics: body.diagnostics, ..Draft::default() };
        for item in body.items {
            draft.volumes[0] += item.gross.volume();
            draft.volumes[1] += item.net.as_ref().unwrap_or(&item.gross).volume();
            draft.items.push((unplaced(item.id, Mesh(item.mesh), item.colour, None), DAffine3::IDENTITY));
        }
        draft.outcomes = body.openings.into_iter().map(|opening| (opening.link, opening.outcome)).collect();
        draft
    }

    fn publish(&self, id: EntityId, mut draft: Draft) -> Element {
        let role = self.relations.role(id);
        let has_body = !draft.items.is_empty();
        let open = draft.items.iter().find(|(item, _)| !item.mesh.is_closed()).map(|(item, _)| EntityId(item.id));
        if let (Some(item), Role::Host) = (open, role) {
            let message = "the body is an open surface, and was cut as one";
            draft.diagnostics.push(Diagnostic::new(Severity::Warning, "not-solid", item, message));
        }
        draft.items.retain(|(item, _)| !item.mesh.triangles().is_empty());
        let items = match draft.items.is_empty() {
            true => Vec::new(),
            false => self.place(id, draft.items).unwrap_or_else(|diagnostic| {
                draft.diagnostics.push(diagnostic);
                Vec::new()
            }),
        };
        let to_opening = |(link, outcome): &(Link, Outcome)| Opening {
            identity: self.identity(link.to),
            relation: link.relation.0,
            inherited: link.from != id,
            status: outcome.status,
            reason: outcome.reason.clone(),
            removed_volume: outcome.removal.volume,
        };
        let status = if draft.diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error) {
            Status::Failed
        } else if open.is_some() {
            Status::NotSolid
        } else {
            Status::Closed
        };
        let [gross_volume, net_volume] = draft.volumes.map(|volume| (has_body && open.is_none()).then_some(volume));
        let openings = map_many(&draft.outcomes, to_opening);
        let (identity, diagnostics) = (self.identity(id), draft.diagnostics);
        Element { identity, role, status, items, gross_volume, net_volume, openings, diagnostics }
    }

    fn place(&self, id: EntityId, items: Vec<(Item, DAffine3)>) -> Result<Vec<Item>, Diagnostic> {
        let world = self.world_transform(id)?;
        Ok(items.into_iter().map(|(item, local)| Item { transform: to_matrix(&(world * local)), ..item }).collect())
    }
}

fn unplaced(id: EntityId, mesh: Mesh, colour: Option<[f32; 4]>, instance_key: Option<u64>) -> Item {
    Item { id: id.0, mesh, transform: to_matrix(&DAffine3::IDENTITY), colour, instance_key }
}
