//! Collects findings, leaving out those that the caller ignores.

use std::fmt;

use jamb_parse::{EntityId, Kind};

use super::verdict::tidy;
use super::{CheckOptions, Code, Finding};
use crate::{Model, Severity};

pub(super) struct Notes<'a> {
    pub model: &'a Model,
    pub options: &'a CheckOptions,
    pub findings: Vec<Finding>,
}

/// The finding just added, unless it is ignored.
pub(super) struct Note<'a>(Option<&'a mut Finding>);

impl<'a> Notes<'a> {
    pub fn new(model: &'a Model, options: &'a CheckOptions) -> Self {
        Self { model, options, findings: Vec::new() }
    }

    pub fn wants(&self, code: Code) -> bool {
        !self.options.ignore.contains(&code)
    }

    pub fn add(&mut self, code: Code, element: EntityId, related: &[EntityId], message: fmt::Arguments) -> Note<'_> {
        if !self.wants(code) {
            return Note(None);
        }
        self.findings.push(Finding {
            code,
            severity: code.severity(),
            message: message.to_string(),
            element: self.model.identity(element),
            related: related.iter().map(|&id| self.model.identity(id)).collect(),
            storey: self.model.storey_name(std::iter::once(element).chain(related.iter().copied())),
            witness: None,
            length: None,
        });
        Note(self.findings.last_mut())
    }
}

impl Note<'_> {
    fn with(mut self, change: impl FnOnce(&mut Finding)) -> Self {
        self.0.as_deref_mut().map(change);
        self
    }

    pub fn at(self, witness: Option<[f64; 3]>) -> Self {
        self.with(|finding| finding.witness = witness.map(|point| point.map(tidy)))
    }

    pub fn length(self, length: f64) -> Self {
        self.with(|finding| finding.length = Some(tidy(length)))
    }

    pub fn harmless_if(self, is_harmless: bool) -> Self {
        if is_harmless { self.with(|finding| finding.severity = Severity::Info) } else { self }
    }
}

/// A length in metres as millimetres, to a tenth.
pub(super) fn mm(metres: f64) -> String {
    format!("{} mm", (metres * 1e4).round() / 10.0)
}

impl Model {
    pub(super) fn is_a(&self, id: EntityId, kind: Kind) -> bool {
        self.building.file().entity(id).is_some_and(|entity| entity.kind().is_a(kind))
    }

    /// The class, the name if there is one, and the id.
    pub(super) fn label(&self, id: EntityId) -> String {
        let element = self.identity(id);
        let name = element.name.filter(|name| !name.is_empty()).map(|name| format!(" \"{name}\""));
        format!("{}{} {id}", element.class, name.unwrap_or_default())
    }

    /// The name of the storey of the first of `elements` that has one.
    pub(super) fn storey_name(&self, elements: impl IntoIterator<Item = EntityId>) -> Option<String> {
        let (storey, name) = elements.into_iter().find_map(|id| self.building.storey(id))?;
        Some(name.filter(|name| !name.is_empty()).unwrap_or_else(|| storey.to_string()))
    }
}
