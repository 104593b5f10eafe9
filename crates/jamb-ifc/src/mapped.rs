//! Mapped items: occurrences of a representation that is decoded once.

use std::mem::{replace, take};
use std::sync::Arc;

use jamb_kernel::glam::DAffine3;
use jamb_parse::Kind;

use crate::body::Item;
use crate::diagnostic::{Diagnostic, Read};
use crate::frame::{Frame, affine_to_glam};
use crate::limits;
use crate::reader::{Cost, Reader};
use crate::record::Record;

/// A decoded `IfcRepresentationMap`.
pub(crate) struct Mapped {
    origin: Frame,
    items: Vec<Item>,
    errors: Vec<Diagnostic>,
    notes: Vec<Diagnostic>,
    cost: Cost,
}

impl Reader<'_> {
    /// Appends the items of an `IfcMappedItem`. Its own style colours those that have none.
    pub fn mapped_item(&mut self, record: Record, items: &mut Vec<Item>) -> Read<()> {
        let [source, target] = record.attributes();
        let map = self.map(source.follow(Kind::IfcRepresentationMap)?)?;
        let outer = affine_to_glam(&(self.operator(target)? * map.origin));
        let needs_colour = map.items.iter().any(|item| item.colour.is_none());
        let colour = if needs_colour { self.building.own_colour(record.id()) } else { None };
        items.extend(map.items.iter().map(|item| Item {
            id: item.id,
            shape: item.shape.clone(),
            transform: if item.transform == DAffine3::IDENTITY { outer } else { outer * item.transform },
            colour: item.colour.or(colour),
            shared: true,
        }));
        map.errors.iter().for_each(|error| self.error(error.clone()));
        map.notes.iter().for_each(|note| self.note(note.clone()));
        Ok(())
    }

    fn map(&mut self, record: Record) -> Read<Arc<Mapped>> {
        if let Some(map) = self.building.maps.get(record.id()).filter(|map| self.afford(map.cost)) {
            return Ok(map);
        }
        // What is cached must not depend on the body that happened to ask first.
        let outer = (take(&mut self.errors), take(&mut self.notes), take(&mut self.operands));
        let read = self.measured(|reader| reader.nested(record, |reader| reader.map_content(record)));
        let (errors, notes) = (replace(&mut self.errors, outer.0), replace(&mut self.notes, outer.1));
        self.operands = outer.2;
        let ((origin, items), cost) = read?;
        Ok(self.building.maps.insert(record.id(), Arc::new(Mapped { origin, items, errors, notes, cost }), cost.points))
    }

    fn map_content(&mut self, record: Record) -> Read<(Frame, Vec<Item>)> {
        let [origin, representation] = record.attributes();
        let [_, _, _, list] = representation.follow(Kind::IfcRepresentation)?.attributes();
        let mut items = Vec::new();
        self.each_item(record, list, &mut items)?;
        // Each use copies the list, so nested maps pay for it in memory.
        self.charge(record, items.len() * limits::POINTS_PER_NODE as usize)?;
        Ok((self.frame(origin)?, items))
    }
}
