//! Chooses the elements of a cut and delivers them.

use jamb_parse::{EntityId, Kind};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::schedule::in_order;
use crate::{Cut, CutOptions, Diagnostic, Element, ElementOptions, Error, Form, Model, Role, Severity, Status};

impl Model {
    /// Subtracts every opening from its host, in parallel.
    ///
    /// An element that cannot be cut is no error: it comes back with [`Status::Failed`](crate::Status::Failed) and
    /// the reason.
    ///
    /// # Errors
    /// [`ErrorKind::Cancelled`](crate::ErrorKind::Cancelled) if the options' control was cancelled.
    pub fn cut(&self, options: &CutOptions) -> Result<Cut, Error> {
        let mut elements = Vec::new();
        self.stream(options, |element| elements.push(element))?;
        Ok(Cut { elements })
    }

    /// Like [`cut`](Self::cut), but hands each element to `consume` as soon as it and those before it are ready.
    ///
    /// `consume` runs on any worker thread, one call at a time. Nothing is kept, so memory stays small.
    pub fn stream(&self, options: &CutOptions, mut consume: impl FnMut(Element) + Send) -> Result<(), Error> {
        self.stream_map(options, |_| (), |element, ()| consume(element))
    }

    /// Like [`stream`](Self::stream), with a stage that runs in parallel, for work such as encoding:
    /// `consume` gets each element with what `prepare` made of it.
    pub fn stream_map<T: Send>(
        &self,
        options: &CutOptions,
        prepare: impl Fn(&Element) -> T + Sync,
        mut consume: impl FnMut(Element, T) + Send,
    ) -> Result<(), Error> {
        let mut global_ids = GlobalIds::default();
        let work = |&id: &EntityId| -> Vec<(T, Element)> {
            self.step(id).into_iter().map(|element| (prepare(&element), element)).collect()
        };
        in_order(&self.steps(options), &options.control, work, |elements| {
            for (prepared, mut element) in elements {
                global_ids.note(&mut element);
                consume(element, prepared);
            }
        })
    }

    /// The ids of the steps that [`cut`](Self::cut) takes, in order. With [`cut_step`](Self::cut_step) they let you
    /// drive the work yourself, for instance a few steps in each frame where there are no threads.
    pub fn step_ids(&self, options: &CutOptions) -> Vec<u64> {
        self.steps(options).into_iter().map(|id| id.0).collect()
    }

    /// The elements of one of the [`step_ids`](Self::step_ids): a host with its parts, or one other element.
    /// Steps know nothing of each other, so they do not report a repeated GlobalId.
    pub fn cut_step(&self, id: u64) -> Vec<Element> {
        self.step(EntityId(id))
    }

    /// One element on demand. The list starts with that element, even if it has no body; then come its aggregated
    /// parts, and the openings and fillings that `options` asks for.
    ///
    /// # Errors
    /// [`ErrorKind::Argument`](crate::ErrorKind::Argument) if `id` names no element.
    pub fn element(&self, id: u64, options: &ElementOptions) -> Result<Vec<Element>, Error> {
        let id = self.require_element(id)?;
        let family: Vec<EntityId> = self.with_parts(id).collect();
        let mut elements = self.family(&family, options.form);
        let openings = family.iter().flat_map(|&member| self.relations.cutting(member)).map(|link| link.to);
        let fillings = openings.clone().flat_map(|opening| self.relations.fills_of(opening));
        let fillings = fillings.flat_map(|link| self.with_parts(link.to));
        let mut seen: FxHashSet<EntityId> = family.iter().copied().collect();
        let related = openings.filter(|_| options.openings).chain(fillings.filter(|_| options.fillings));
        for other in related.filter(|&other| seen.insert(other)) {
            elements.extend(self.family(&[other], Form::Net).into_iter().filter(has_content));
        }
        Ok(elements)
    }

    pub(crate) fn with_parts(&self, id: EntityId) -> impl Iterator<Item = EntityId> + Clone + use<> {
        std::iter::once(id).chain(self.building.parts(id))
    }

    /// The host whose step holds `element`: the outermost voided aggregate above it, or the element itself.
    pub(crate) fn step_of(&self, element: EntityId) -> EntityId {
        // An aggregate has fewer voided aggregates above it than its parts have; the id settles cycles.
        let rank = |&host: &EntityId| (self.relations.voided_above(host).count(), host);
        let own = (!self.relations.voids_of(element).is_empty()).then_some(element);
        self.relations.voided_above(element).chain(own).min_by_key(rank).unwrap_or(element)
    }

    fn steps(&self, options: &CutOptions) -> Vec<EntityId> {
        let mut steps: Vec<EntityId> = self.relations.hosts().filter(|&host| self.step_of(host) == host).collect();
        let mut seen = FxHashSet::default();
        let mut add = |id: EntityId| {
            if self.relations.role(id) != Role::Host && seen.insert(id) {
                steps.push(id);
            }
        };
        if options.fillings {
            self.relations.fills().iter().flat_map(|link| self.with_parts(link.to)).for_each(&mut add);
        }
        if options.openings {
            self.relations.voids().iter().for_each(|link| add(link.to));
        }
        if options.all {
            let projections: FxHashSet<EntityId> = self.building.projections().iter().map(|link| link.to).collect();
            let is_void = |id| {
                let subtracts = |entity: jamb_parse::Entity| entity.kind().is_a(Kind::IfcFeatureElementSubtraction);
                self.relations.role(id) == Role::Opening || self.building.file().entity(id).is_some_and(subtracts)
            };
            self.building.products().into_iter().filter(|id| !projections.contains(id) && !is_void(*id)).for_each(add);
        }
        steps
    }

    pub(crate) fn step(&self, id: EntityId) -> Vec<Element> {
        let is_host = |member| self.relations.role(member) == Role::Host && self.step_of(member) == id;
        let mut family = vec![id];
        if !self.relations.voids_of(id).is_empty() {
            family.extend(self.building.parts(id).into_iter().filter(|&part| is_host(part)));
        }
        let mut elements = self.family(&family, Form::Net);
        let lacks_body = |element: &Element| element.gross_volume.is_none() && element.status == Status::Closed;
        if elements[0].role == Role::Host && elements.iter().all(lacks_body) {
            let message = "it is voided, but neither it nor any part of it has a body";
            elements[0].diagnostics.push(Diagnostic::new(Severity::Warning, "no-body", id, message));
        }
        elements.retain(has_content);
        elements
    }
}

/// Whether there is anything to show or to say of `element`.
pub(crate) fn has_content(element: &Element) -> bool {
    !element.items.is_empty()
        || element.gross_volume.is_some()
        || !element.diagnostics.is_empty()
        || element.openings.iter().any(|opening| !opening.inherited)
}

/// The GlobalIds delivered so far, to tell when one comes twice.
#[derive(Default)]
struct GlobalIds(FxHashMap<[u8; GlobalIds::LENGTH], u64>);

impl GlobalIds {
    const LENGTH: usize = 22;

    fn note(&mut self, element: &mut Element) {
        let (id, text) = (element.identity.id, element.identity.global_id.as_bytes());
        if text.is_empty() || text.len() > Self::LENGTH {
            return;
        }
        let mut key = [0; Self::LENGTH];
        key[..text.len()].copy_from_slice(text);
        let first = *self.0.entry(key).or_insert(id);
        if first != id {
            let message = format_args!("it has the same GlobalId as #{first}");
            element.diagnostics.push(Diagnostic::new(Severity::Warning, "duplicate-global-id", EntityId(id), message));
        }
    }
}
