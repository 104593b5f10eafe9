//! Diagnostics on standard error: the first few of each kind, and a count of the rest.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use jamb::{Diagnostic, Element, Severity};

use crate::console;

const ERRORS_SHOWN: usize = 10;
const WARNINGS_SHOWN: usize = 3;
/// A longer name is shortened.
const NAME_CHARACTERS: usize = 60;

#[derive(Default)]
struct Group {
    lines: Vec<String>,
    count: usize,
}

/// The diagnostics of one model. They are printed at the end, so that they do not tear the progress bar.
pub struct Warnings {
    least: Severity,
    /// Errors sort first.
    groups: BTreeMap<(Reverse<Severity>, &'static str), Group>,
}

impl Warnings {
    /// Keeps diagnostics of severity `least` and above; with `Info`, every single one.
    pub fn new(least: Severity) -> Self {
        Self { least, groups: BTreeMap::new() }
    }

    /// `element` is the one that `diagnostics` concern, unless they concern the whole model.
    pub fn add(&mut self, diagnostics: &[Diagnostic], element: Option<&Element>) {
        for diagnostic in diagnostics.iter().filter(|diagnostic| diagnostic.severity >= self.least) {
            let group = self.groups.entry((Reverse(diagnostic.severity), diagnostic.code)).or_default();
            group.count += 1;
            let shown = if diagnostic.severity == Severity::Error { ERRORS_SHOWN } else { WARNINGS_SHOWN };
            if group.count <= shown || self.least == Severity::Info {
                group.lines.push(describe(diagnostic, element));
            }
        }
    }

    pub fn print(self, model: &str) {
        for ((Reverse(severity), code), Group { lines, count }) in self.groups {
            let severity = severity.as_str();
            lines.iter().for_each(|line| console::note(format_args!("{severity}: {model}: {line}")));
            if let rest @ 1.. = count - lines.len() {
                console::note(format_args!("{severity}: {model}: {rest} more [{code}]; --verbose lists them"));
            }
        }
    }
}

fn describe(diagnostic: &Diagnostic, element: Option<&Element>) -> String {
    let Some(identity) = element.map(|element| &element.identity) else { return cause(diagnostic, None) };
    let shortened = |text: &str| match text.char_indices().nth(NAME_CHARACTERS) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    };
    let mut line = format!("{} #{}", identity.class, identity.id);
    if let Some(name) = identity.name.as_deref().filter(|name| !name.is_empty()) {
        line += &format!(" \"{}\"", shortened(name));
    }
    if !identity.global_id.is_empty() {
        line += &format!(" ({})", shortened(&identity.global_id));
    }
    format!("{line}: {}", cause(diagnostic, Some(identity.id)))
}

/// Names the entity at fault, unless the message does so itself or it is the one that was `named` before.
fn cause(diagnostic: &Diagnostic, named: Option<u64>) -> String {
    let Diagnostic { message, code, entity, .. } = diagnostic;
    let mut mentioned =
        message.split('#').skip(1).map(|rest| rest.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok());
    if *entity == named || mentioned.any(|id| id == *entity) {
        format!("{message} [{code}]")
    } else {
        diagnostic.to_string()
    }
}
