//! Changes to openings and fillings, kept beside the file, which is never written.

use std::sync::Arc;

use glam::{DAffine3, DVec3};
use jamb_ifc::{Body, Item, Link};
use jamb_kernel::Bounds;
use jamb_parse::EntityId;
use rustc_hash::FxHashMap;

use crate::select::has_content;
use crate::shapes::Shape;
use crate::{Diagnostic, Element, Error, ErrorKind, Form, Model};

/// One change to a model, for [`Model::edit`]. Ids are those after `#`; lengths are metres.
#[derive(Clone, Debug)]
pub struct Edit(Change);

#[derive(Clone, Debug)]
enum Change {
    MoveOpening { opening: u64, by: DVec3, with_fillings: bool },
    MoveFilling { filling: u64, by: DVec3 },
    Resize { opening: u64, size: [Option<f64>; 3] },
    Add { host: u64, shape: Shape },
    Remove { opening: u64 },
}

impl Edit {
    /// Moves an opening by a vector in world coordinates. Its fillings stay where they are.
    pub fn move_opening(opening: u64, by: [f64; 3]) -> Self {
        Self(Change::MoveOpening { opening, by: by.into(), with_fillings: false })
    }

    /// Moves an opening and its fillings together, by a vector in world coordinates.
    pub fn move_opening_with_fillings(opening: u64, by: [f64; 3]) -> Self {
        Self(Change::MoveOpening { opening, by: by.into(), with_fillings: true })
    }

    /// Moves a filling and its parts by a vector in world coordinates.
    pub fn move_filling(filling: u64, by: [f64; 3]) -> Self {
        Self(Change::MoveFilling { filling, by: by.into() })
    }

    /// Stretches an opening to `size` along its host's own axes: in a wall, width, depth and height.
    /// `None` keeps an extent. The opening keeps its middle along X and Y, and its bottom along Z.
    pub fn resize_opening(opening: u64, size: [Option<f64>; 3]) -> Self {
        Self(Change::Resize { opening, size })
    }

    /// Adds an opening to `host`; `shape` is in world coordinates. [`Update::added`] gives its id.
    pub fn add_opening(host: u64, shape: Shape) -> Self {
        Self(Change::Add { host, shape })
    }

    /// Removes an opening. Its fillings stay, and fill nothing.
    pub fn remove_opening(opening: u64) -> Self {
        Self(Change::Remove { opening })
    }
}

/// What an [`Edit`] changed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Update {
    /// The hosts that the edit touched. Restrict a check to these to recheck only what changed.
    pub hosts: Vec<u64>,
    /// Every element whose geometry changed, made anew: recut hosts, and moved or added openings and fillings.
    pub elements: Vec<Element>,
    /// The id of the opening that was added.
    pub added: Option<u64>,
    /// The id of the opening that was removed.
    pub removed: Option<u64>,
}

/// An opening that is not in the file. It uses its host's frame.
pub(crate) struct Added {
    host: EntityId,
    shape: Arc<jamb_kernel::Shape>,
    transform: DAffine3,
}

impl Added {
    pub fn body(&self, id: EntityId) -> Body {
        let item = Item { id, shape: self.shape.clone(), transform: self.transform, colour: None, shared: false };
        Body { items: vec![item], reference: false, errors: Vec::new(), notes: Vec::new() }
    }
}

#[derive(Default)]
pub(crate) struct Edits {
    /// What is applied to an element's body, within its own frame.
    changes: FxHashMap<EntityId, DAffine3>,
    added: FxHashMap<EntityId, Added>,
}

impl Edits {
    /// Added openings count up from here: clear of real files' ids, and still exact as JavaScript numbers.
    const FIRST_ID: u64 = 1 << 48;

    pub fn added(&self, id: EntityId) -> Option<&Added> {
        self.added.get(&id)
    }

    pub fn change(&self, id: EntityId) -> Option<&DAffine3> {
        self.changes.get(&id)
    }

    /// The element in the file whose placement `id` uses.
    pub fn frame(&self, id: EntityId) -> EntityId {
        self.added(id).map_or(id, |added| added.host)
    }
}

impl Model {
    /// Applies `edit`, and recuts only what it touches. Later cuts and checks see the edit; the file does not change.
    ///
    /// # Errors
    /// [`ErrorKind::Argument`] if an id names the wrong kind of element or a number is unusable;
    /// [`ErrorKind::Geometry`] if a shape or a placement that the edit needs is. The model is then as it was.
    pub fn edit(&mut self, edit: &Edit) -> Result<Update, Error> {
        let (mut added, mut removed) = (None, None);
        let (hosts, changed) = match edit.0 {
            Change::MoveOpening { opening, by, with_fillings } => {
                let (opening, hosts) = self.require_opening(opening)?;
                let fills = self.relations.fills_of(opening).iter().filter(|_| with_fillings);
                let moved = std::iter::once(opening).chain(fills.flat_map(|link| self.with_parts(link.to))).collect();
                (hosts, self.translate(moved, by)?)
            }
            Change::MoveFilling { filling, by } => {
                let filling = self.require_element(filling)?;
                let fills = self.relations.fills_by(filling);
                if fills.is_empty() {
                    return Err(self.error(ErrorKind::Argument, format_args!("{filling} fills no opening")));
                }
                let hosts = fills.iter().flat_map(|fill| self.relations.voids_by(fill.from)).map(|void| void.from);
                (hosts.collect(), self.translate(self.with_parts(filling).collect(), by)?)
            }
            Change::Resize { opening, size } => {
                let (opening, hosts) = self.require_opening(opening)?;
                self.resize(opening, hosts[0], size)?;
                (hosts, vec![opening])
            }
            Change::Add { host, ref shape } => {
                let host = self.require_element(host)?;
                let opening = self.add_opening(host, shape)?;
                added = Some(opening.0);
                (vec![host], vec![opening])
            }
            Change::Remove { opening } => {
                let (opening, hosts) = self.require_opening(opening)?;
                self.relations.remove_opening(&self.building, opening);
                removed = Some(opening.0);
                (hosts, Vec::new())
            }
        };
        let mut elements = Vec::new();
        if !matches!(edit.0, Change::MoveFilling { .. }) {
            for &host in &hosts {
                elements.extend(self.family(&self.with_parts(host).collect::<Vec<_>>(), Form::Net));
            }
        }
        for id in changed {
            if elements.iter().all(|element| element.identity.id != id.0) {
                elements.extend(self.family(&[id], Form::Net));
            }
        }
        elements.retain(has_content);
        Ok(Update { hosts: hosts.iter().map(|host| host.0).collect(), elements, added, removed })
    }

    /// The opening `id`, and the hosts it voids: at least one.
    fn require_opening(&self, id: u64) -> Result<(EntityId, Vec<EntityId>), Error> {
        let id = self.require_element(id)?;
        match self.relations.voids_by(id) {
            [] => Err(self.error(ErrorKind::Argument, format_args!("{id} voids no element"))),
            voids => Ok((id, voids.iter().map(|link| link.from).collect())),
        }
    }

    fn unusable(&self, diagnostic: Diagnostic) -> Error {
        self.error(ErrorKind::Geometry, diagnostic)
    }

    fn apply(&mut self, id: EntityId, change: DAffine3) {
        let so_far = self.edits.changes.entry(id).or_default();
        *so_far = change * *so_far;
    }

    fn translate(&mut self, mut elements: Vec<EntityId>, by: DVec3) -> Result<Vec<EntityId>, Error> {
        if !by.is_finite() {
            return Err(self.error(ErrorKind::Argument, "the move is not finite"));
        }
        elements.sort_unstable();
        elements.dedup();
        let frames: Result<Vec<_>, _> = elements.iter().map(|&id| self.world_transform(id)).collect();
        for (&id, frame) in elements.iter().zip(frames.map_err(|cause| self.unusable(cause))?) {
            self.apply(id, DAffine3::from_translation(frame.matrix3.inverse() * by));
        }
        Ok(elements)
    }

    fn resize(&mut self, opening: EntityId, host: EntityId, size: [Option<f64>; 3]) -> Result<(), Error> {
        if size.iter().flatten().any(|&length| !length.is_finite() || length <= self.settings.tolerance.length()) {
            return Err(self.error(ErrorKind::Argument, "an opening's size must be a length above the tolerance"));
        }
        let to_host = self.relative_transform(opening, host).map_err(|cause| self.unusable(cause))?;
        let body = self.body_in_frame(opening, host).map_err(|cause| self.unusable(cause))?;
        let items = body.map(|body| body.items).unwrap_or_default();
        let bounds = self
            .solids(&items, jamb_kernel::evaluate, &mut Vec::new())
            .fold(Bounds::EMPTY, |all, item| all.union(&item.1.bounds()));
        let scale =
            DVec3::from(std::array::from_fn(|axis| size[axis].map_or(1.0, |length| length / bounds.size()[axis])));
        if bounds.is_empty() || !scale.is_finite() {
            return Err(self.error(ErrorKind::Geometry, format_args!("{opening} has no shape to resize")));
        }
        let anchor = DAffine3::from_translation(bounds.centre().with_z(bounds.min.z));
        self.apply(opening, to_host.inverse() * anchor * DAffine3::from_scale(scale) * anchor.inverse() * to_host);
        Ok(())
    }

    fn add_opening(&mut self, host: EntityId, shape: &Shape) -> Result<EntityId, Error> {
        if !self.relations.voids_by(host).is_empty() || self.edits.added(host).is_some() {
            return Err(self.error(ErrorKind::Argument, format_args!("{host} is an opening, and cannot be voided")));
        }
        let (shape, to_world) = shape.resolve(&self.fineness);
        let transform = self.world_transform(host).map_err(|cause| self.unusable(cause))?.inverse() * to_world;
        jamb_kernel::evaluate_volume(&shape, &transform, &self.settings)
            .map_err(|cause| self.error(ErrorKind::Geometry, format_args!("the new opening is unusable: {cause}")))?;
        let mut id = EntityId(Edits::FIRST_ID + self.edits.added.len() as u64);
        while self.building.file().entity(id).is_some() || self.edits.added(id).is_some() {
            id.0 += 1;
        }
        self.edits.added.insert(id, Added { host, shape, transform });
        self.relations.add_void(&self.building, Link { relation: id, from: host, to: id });
        Ok(id)
    }
}
