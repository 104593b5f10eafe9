//! Gathers what an element is made of, all in that element's frame.

use std::sync::Arc;

use jamb_ifc::{Body, Item, Link};
use jamb_kernel::{Fineness, Redivide, Tolerance};
use jamb_parse::EntityId;
use smallvec::SmallVec;

use crate::schedule::map_many;
use crate::{Diagnostic, Form, Model, Severity};

/// (body + projections) - openings, as shapes whose transforms lead to the element's frame.
pub(crate) struct Operands {
    /// The body's items; none if the element has no body of its own.
    pub items: Vec<Item>,
    pub projections: Vec<Item>,
    pub openings: Vec<OpeningOperand>,
    /// What could not be read of the body and the projections, and what was mended.
    pub diagnostics: Vec<Diagnostic>,
}

pub(crate) struct OpeningOperand {
    pub link: Link,
    /// `None` for an opening without a shape. Only a body that is no `reference` is subtracted.
    pub body: Result<Option<Body>, Diagnostic>,
}

impl Operands {
    /// Gives the arcs that lie on one cylinder the same chords, so that curved faces can be flush.
    pub fn share_chords(&mut self, which: Redivide, fineness: &Fineness, tolerance: Tolerance) {
        let bodies = self.openings.iter_mut().filter_map(|opening| opening.body.as_mut().ok()?.as_mut());
        let cutters = bodies.filter(|body| !body.reference).flat_map(|body| &mut body.items);
        let mut items: SmallVec<[_; 8]> = self.items.iter_mut().chain(&mut self.projections).chain(cutters).collect();
        let changed = {
            let shapes: SmallVec<[_; 8]> = items.iter().map(|item| (&*item.shape, item.transform)).collect();
            jamb_kernel::share_chords(&shapes, which, fineness, tolerance)
        };
        for (index, shape) in changed {
            (items[index].shape, items[index].shared) = (Arc::new(shape), false);
        }
    }
}

impl Model {
    pub(crate) fn operands(&self, id: EntityId, form: Form) -> Operands {
        let mut diagnostics = Vec::new();
        let mut take_items = |body: Result<Option<Body>, Diagnostic>| match body {
            Ok(Some(body)) => {
                diagnostics.extend(body_diagnostics(&body));
                body.items
            }
            Ok(None) => Vec::new(),
            Err(diagnostic) => {
                diagnostics.push(diagnostic);
                Vec::new()
            }
        };
        let items = take_items(self.body(id));
        let projections = self.relations.projections_of(id).iter();
        let projections = projections.flat_map(|link| take_items(self.body_in_frame(link.to, id))).collect();
        let links: SmallVec<[Link; 8]> = self.relations.cutting(id).filter(|_| form == Form::Net).copied().collect();
        let openings = map_many(&links, |&link| OpeningOperand { link, body: self.body_in_frame(link.to, id) });
        let mut operands = Operands { items, projections, openings, diagnostics };
        if !(operands.openings.is_empty() && operands.projections.is_empty()) {
            operands.share_chords(Redivide::Clashing, &self.fineness, self.settings.tolerance);
        }
        operands
    }

    /// The body of `id`, with transforms that lead to the frame of the element `frame`.
    pub(crate) fn body_in_frame(&self, id: EntityId, frame: EntityId) -> Result<Option<Body>, Diagnostic> {
        let Some(mut body) = self.body(id)? else { return Ok(None) };
        let relative = self.relative_transform(id, frame)?;
        body.items.iter_mut().for_each(|item| item.transform = relative * item.transform);
        Ok(Some(body))
    }
}

/// The items of `body` that could not be read, then the repairs made while reading.
pub(crate) fn body_diagnostics(body: &Body) -> impl Iterator<Item = Diagnostic> + '_ {
    let errors = body.errors.iter().map(|error| Diagnostic::from_ifc(Severity::Error, error));
    errors.chain(body.notes.iter().map(|note| Diagnostic::from_ifc(Severity::Info, note)))
}
