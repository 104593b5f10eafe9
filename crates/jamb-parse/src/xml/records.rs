//! The entities read from ifcXML, their ids, and the STEP file that they make.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;

use super::items::{Items, spell_list};
use super::layout::Layout;
use crate::Schema;
use crate::step::number::unsigned;

/// Stands between a record's name and attributes until it is written. Strings have their control characters escaped.
const SEPARATOR: char = '\u{1f}';

/// Numbers the entities: `i123` is `#123`, and other ids, and entities without one, count on from the largest such.
pub(super) struct Ids {
    named: HashMap<String, u64>,
    last: u64,
}

impl Ids {
    pub(super) fn new(xml: &str) -> Self {
        let numbers = memchr::memchr_iter(b'i', xml.as_bytes()).filter_map(|at| {
            let quoted = matches!(xml.as_bytes()[..at].last(), Some(b'"' | b'\'' | b'#'));
            quoted.then(|| numbered(&xml[at..]))?.filter(|(_, rest)| rest.starts_with(['"', '\'']))
        });
        Self { named: HashMap::new(), last: numbers.map(|(number, _)| number).max().unwrap_or(0) }
    }

    pub(super) fn fresh(&mut self) -> u64 {
        self.last += 1;
        self.last
    }

    pub(super) fn number(&mut self, id: &str) -> u64 {
        let id = id.trim_start_matches('#');
        if let Some((number, "")) = numbered(id) {
            return number;
        }
        self.named.get(id).copied().unwrap_or_else(|| {
            let number = self.fresh();
            self.named.insert(id.to_owned(), number);
            number
        })
    }
}

/// Splits off `i` and a number that has no leading zero and leaves room for fresh ones.
fn numbered(id: &str) -> Option<(u64, &str)> {
    let digits = id.strip_prefix('i').filter(|digits| !digits.starts_with('0'))?;
    let (number, rest) = unsigned(digits.as_bytes())?;
    (number <= u64::MAX / 2).then(|| (number, &digits[digits.len() - rest.len()..]))
}

/// A reference that the XML gives only by nesting `source` in an inverse attribute of `target`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Backlink {
    pub source: u64,
    pub position: usize,
    pub is_list: bool,
    pub target: u64,
}

#[derive(Default)]
pub(super) struct Records {
    text: String,
    /// Each record's id, and its start and end in `text`.
    spans: Vec<(u64, usize, usize)>,
    pub backlinks: Vec<Backlink>,
}

impl Records {
    pub(super) fn len_in_bytes(&self) -> usize {
        self.text.len()
    }

    pub(super) fn add(&mut self, id: u64, name: &str, layout: &Layout, attributes: &[Items]) {
        let start = self.text.len();
        self.text.push_str(name);
        for (items, &(_, of)) in attributes.iter().zip(&layout.attributes) {
            self.text.push(SEPARATOR);
            items.spell(of, &mut self.text);
        }
        self.spans.push((id, start, self.text.len()));
    }

    /// Writes the records in the order of their ids.
    pub(super) fn into_step(mut self, schema: Schema) -> Vec<u8> {
        self.spans.sort_unstable();
        self.backlinks.sort_unstable();
        self.backlinks.dedup();
        let mut out = format!("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('{}'));\nENDSEC;\nDATA;\n", schema.name());
        let mut backlinks = &self.backlinks[..];
        for &(id, start, end) in &self.spans {
            let own;
            (own, backlinks) = backlinks.split_at(backlinks.partition_point(|link| link.source <= id));
            let mut parts = self.text[start..end].split(SEPARATOR);
            let _ = write!(out, "#{id}={}", parts.next().unwrap_or_default());
            spell_list(parts.enumerate(), &mut out, |(position, written), out| {
                let links = own.iter().filter(|link| link.source == id && link.position == position);
                spell_with_backlinks(written, links, out);
            });
            out.push_str(";\n");
        }
        out.push_str("ENDSEC;\nEND-ISO-10303-21;\n");
        out.into_bytes()
    }
}

/// Fills in an unset attribute, or adds to a list the references that it lacks.
fn spell_with_backlinks<'a>(written: &str, links: impl Iterator<Item = &'a Backlink>, out: &mut String) {
    let mut links = links.peekable();
    match links.peek() {
        Some(link) if link.is_list => {
            let stated = written.strip_prefix('(').and_then(|list| list.strip_suffix(')')).unwrap_or_default();
            let stated = stated.split(',').filter(|item| !item.is_empty());
            let known: HashSet<&str> = stated.clone().collect();
            let added = links.map(|link| format!("#{}", link.target)).filter(|item| !known.contains(item.as_str()));
            spell_list(stated.map(String::from).chain(added), out, |item, out| out.push_str(&item));
        }
        Some(link) if written == "$" => drop(write!(out, "#{}", link.target)),
        _ => out.push_str(written),
    }
}
