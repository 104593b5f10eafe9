//! Turns the elements of ifcXML into records, without recursion.
//!
//! One set of rules covers both forms. In IFC2X3 each attribute is an element, which wraps an element named after the
//! entity's type. In IFC4 simple values are XML attributes, the element of a single reference is itself the entity,
//! and an entity may be nested in an inverse attribute of one that it refers to.

use std::rc::Rc;

use super::items::{Items, is_keyword};
use super::layout::{Base, Inverse, Layout, Layouts, Type};
use super::records::{Backlink, Ids, Records};
use super::tag::{Place, Tag};
use crate::error::{Warnings, excerpt};
use crate::{EntityId, Kind, Schema};

/// What an open element means.
enum Frame {
    /// Nothing, though entities within it count.
    Container,
    Entity(OpenEntity),
    Value(OpenValue),
}

struct OpenEntity {
    id: u64,
    name: String,
    layout: Rc<Layout>,
    attributes: Vec<Items>,
    /// Whether its element is also that of the value around it, so that one end tag closes both.
    shares_element: bool,
}

struct OpenValue {
    of: Type,
    role: Role,
    items: Items,
    text: String,
    /// The element's id, in case its first child shows it to be an entity.
    id: Option<String>,
    nil: bool,
}

/// Where a value goes.
enum Role {
    /// To the attribute at this position of the entity around it.
    Attribute(usize),
    /// Nowhere: instead its entities refer back to the entity around it.
    Inverse(Inverse, u64),
    /// To the value around it, with the name of its type if that is a select.
    Item(Option<Place>, Option<String>),
}

pub(super) struct Builder<'a> {
    layouts: Layouts,
    ids: Ids,
    frames: Vec<Frame>,
    pub records: Records,
    warnings: &'a mut Warnings,
    /// The codes of the warnings given, as each would be repeated throughout a file.
    warned: Vec<&'static str>,
}

impl<'a> Builder<'a> {
    pub(super) fn new(xml: &str, schema: Schema, warnings: &'a mut Warnings) -> Self {
        let (layouts, ids) = (Layouts::new(schema), Ids::new(xml));
        Self { layouts, ids, frames: Vec::new(), records: Records::default(), warnings, warned: Vec::new() }
    }

    pub(super) fn start(&mut self, tag: &Tag<'_>) {
        match self.frames.last() {
            Some(Frame::Entity(entity)) => self.start_attribute(entity.id, &entity.layout.clone(), tag),
            Some(Frame::Value(value)) => self.start_item(value.of, tag),
            _ if tag.name.starts_with("Ifc") && self.names_entity(tag.name) => self.start_entity(tag.name, tag, false),
            _ => self.frames.push(Frame::Container),
        }
    }

    pub(super) fn text(&mut self, text: &str) {
        if let Some(Frame::Value(value)) = self.frames.last_mut() {
            value.text.push_str(text);
        }
    }

    pub(super) fn end(&mut self) {
        match self.frames.pop() {
            Some(Frame::Entity(entity)) => {
                self.records.add(entity.id, &entity.name, &entity.layout, &entity.attributes);
                if entity.shares_element {
                    self.end();
                }
            }
            Some(Frame::Value(value)) => self.end_value(value),
            _ => {}
        }
    }

    /// Whether this is the name of a known entity, or looks like that of an unknown one.
    fn names_entity(&self, name: &str) -> bool {
        Kind::from_name(name) != Kind::Unknown
            || (name.starts_with("Ifc") && is_keyword(name) && self.layouts.defined_type(name).is_none())
    }

    /// Opens an entity, or the element that refers to one, and gives it to the value around it.
    fn start_entity(&mut self, name: &str, tag: &Tag<'_>, shares_element: bool) {
        let id = tag.reference.as_ref().or(tag.id.as_ref()).map(|id| self.ids.number(id));
        let is_defined_here = tag.reference.is_none() && !tag.nil;
        let id = id.or_else(|| is_defined_here.then(|| self.ids.fresh()));
        if let Some(id) = id {
            self.give_reference(id, tag.place);
        }
        let Some(id) = id.filter(|_| is_defined_here) else {
            self.frames.extend((!shares_element).then_some(Frame::Container));
            return;
        };
        let name = tag.type_name.as_deref().filter(|name| self.names_entity(name)).unwrap_or(name);
        let layout = self.layouts.entity(Kind::from_name(name));
        let mut attributes = vec![Items::default(); layout.attributes.len()];
        for (name, text) in &tag.values {
            if let Some(position) = layout.position(name) {
                attributes[position].push_text(text, layout.attributes[position].1);
            }
        }
        let decimal_comma = attributes.iter().any(|items| items.decimal_comma);
        let name = name.to_ascii_uppercase();
        self.frames.push(Frame::Entity(OpenEntity { id, name, layout, attributes, shares_element }));
        self.warn_of_decimal_comma(decimal_comma);
    }

    fn give_reference(&mut self, id: u64, place: Option<Place>) {
        let Some(Frame::Value(value)) = self.frames.last_mut() else { return };
        value.items.push(place, EntityId(id));
        if let Role::Inverse(Inverse { kind, position }, target) = value.role {
            let is_list = self.layouts.entity(kind).attributes.get(position).is_some_and(|(_, of)| of.depth > 0);
            self.records.backlinks.push(Backlink { source: id, position, is_list, target });
        }
    }

    fn start_attribute(&mut self, owner: u64, layout: &Layout, tag: &Tag<'_>) {
        let (of, role) = if let Some(position) = layout.position(tag.name) {
            (layout.attributes[position].1, Role::Attribute(position))
        } else if let Some(inverse) = layout.inverse(tag.name) {
            (Type::single(Base::Entity(inverse.kind)), Role::Inverse(inverse, owner))
        } else {
            if !layout.attributes.is_empty() {
                let name = excerpt(tag.name);
                self.warn_once("unknown-attribute", || format!("has an element {name:?} that its type lacks: ignored"));
            }
            return self.frames.push(Frame::Container);
        };
        self.start_value(of, role, tag);
        let declared = if let Base::Entity(kind) = of.base { kind } else { Kind::Unknown };
        let declared_layout = self.layouts.entity(declared);
        if tag.reference.is_some()
            || tag.type_name.as_ref().is_some_and(|name| self.names_entity(name))
            || tag.values.iter().any(|(name, _)| declared_layout.position(name).is_some())
        {
            self.start_entity(declared.name(), tag, true);
        }
    }

    fn start_value(&mut self, of: Type, role: Role, tag: &Tag<'_>) {
        let mut items = Items::default();
        items.width = tag.width;
        let id = tag.id.as_deref().map(String::from);
        self.frames.push(Frame::Value(OpenValue { of, role, items, text: String::new(), id, nil: tag.nil }));
    }

    /// Opens an element within a value of type `outer`.
    fn start_item(&mut self, outer: Type, tag: &Tag<'_>) {
        let is_row = tag.name.starts_with("Seq-");
        let name = tag.name.trim_end_matches("-wrapper");
        if name == tag.name && self.names_entity(name) {
            return self.start_entity(name, tag, false);
        }
        // Each level of values copies the one within it, so deeper nesting than any type has would take square time.
        const DEEPEST_VALUE: usize = 4;
        if self.frames.iter().rev().take(DEEPEST_VALUE).all(|frame| matches!(frame, Frame::Value(_))) {
            return self.frames.push(Frame::Container);
        }
        let (of, type_name) = match outer.base {
            _ if is_row => (Type { depth: 1, ..outer }, None),
            Base::Entity(kind) => match self.become_entity(kind) {
                Some((id, layout)) => return self.start_attribute(id, &layout, tag),
                None => return self.frames.push(Frame::Container),
            },
            Base::Select => {
                let of = self.layouts.defined_type(name).unwrap_or(Type::single(Base::String));
                (of, is_keyword(name).then(|| name.to_ascii_uppercase()))
            }
            base => (Type::single(base), None),
        };
        self.start_value(of, Role::Item(tag.place, type_name), tag);
    }

    /// Takes the innermost element, which seemed only to wrap a value, for an entity of its declared kind.
    fn become_entity(&mut self, kind: Kind) -> Option<(u64, Rc<Layout>)> {
        let Some(Frame::Value(value)) = self.frames.last_mut() else { return None };
        let tag = Tag { id: value.id.take().map(Into::into), ..Tag::default() };
        self.start_entity(kind.name(), &tag, true);
        let Some(Frame::Entity(entity)) = self.frames.last() else { return None };
        Some((entity.id, entity.layout.clone()))
    }

    fn end_value(&mut self, mut value: OpenValue) {
        if value.items.is_empty() && !value.nil {
            if let (Base::Entity(kind), 0, Some(_)) = (value.of.base, value.of.depth, &value.id) {
                self.frames.push(Frame::Value(value));
                self.become_entity(kind);
                return self.end();
            }
            // A row of numbers may stand where one number is expected.
            let is_item = matches!(value.role, Role::Item(_, None)) && value.of.base == Base::Number;
            value.items.push_text(&value.text, Type { depth: value.of.depth.max(is_item.into()), ..value.of });
            self.warn_of_decimal_comma(value.items.decimal_comma);
        }
        match (self.frames.last_mut(), value.role) {
            (Some(Frame::Entity(entity)), Role::Attribute(position)) => entity.attributes[position].append(value.items),
            (Some(Frame::Value(outer)), Role::Item(place, type_name)) => {
                let mut spelled = String::new();
                value.items.spell(value.of, &mut spelled);
                match type_name {
                    Some(name) => outer.items.push(place, format_args!("{name}({spelled})")),
                    None => outer.items.push(place, spelled),
                }
            }
            _ => {}
        }
    }

    fn warn_of_decimal_comma(&mut self, found: bool) {
        if found {
            self.warn_once("decimal-comma", || "has a number with a comma, which is read as the decimal point".into());
        }
    }

    /// Warns about the innermost entity.
    fn warn_once(&mut self, code: &'static str, predicate: impl FnOnce() -> String) {
        if self.warned.contains(&code) {
            return;
        }
        self.warned.push(code);
        let innermost = self.frames.iter().rev().find_map(|frame| match frame {
            Frame::Entity(entity) => Some(EntityId(entity.id)),
            _ => None,
        });
        if let Some(id) = innermost {
            self.warnings.add(code, Some(id), || format!("{id} {}; later cases are not listed", predicate()));
        }
    }
}
