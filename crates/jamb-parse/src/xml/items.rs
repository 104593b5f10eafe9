//! Values of ifcXML, spelled as STEP.

use std::fmt::Write;

use super::layout::{Base, Type};
use super::tag::Place;

/// The values given for one attribute so far, each already spelled as STEP.
#[derive(Clone, Default)]
pub(super) struct Items {
    text: String,
    /// Each item's place, if it states one, and its end in `text`.
    ends: Vec<(Option<Place>, usize)>,
    /// The length of the rows of a list of lists, if the file states it.
    pub width: Option<usize>,
    /// Whether a list with no items is empty, as opposed to unset.
    pub present: bool,
    /// Whether a number was written with a decimal comma.
    pub decimal_comma: bool,
}

impl Items {
    pub(super) fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    pub(super) fn push(&mut self, place: Option<Place>, item: impl std::fmt::Display) {
        let _ = write!(self.text, "{item}");
        self.ends.push((place, self.text.len()));
    }

    pub(super) fn append(&mut self, other: Self) {
        let shift = self.text.len();
        self.text.push_str(&other.text);
        self.ends.extend(other.ends.into_iter().map(|(place, end)| (place, end + shift)));
        self.width = self.width.or(other.width);
        self.present |= other.present;
    }

    /// Adds the value of an XML attribute or the text of an element. Only a single string is not split at spaces.
    pub(super) fn push_text(&mut self, text: &str, of: Type) {
        self.present = true;
        if of.base == Base::String && of.depth == 0 {
            return self.push_word(text, Base::String);
        }
        if of.depth == 0 && !text.trim_ascii().is_empty() {
            return self.push_word(text.trim_ascii(), of.base);
        }
        text.split_ascii_whitespace().for_each(|word| self.push_word(word, of.base));
    }

    /// A word that is not of its type becomes a string, which whoever needs the value finds to be of the wrong type.
    fn push_word(&mut self, word: &str, base: Base) {
        let is_number = |word: &str| fast_float2::parse::<f64, _>(word).is_ok();
        match (base, word.to_ascii_uppercase().as_str()) {
            (Base::Number, _) if is_number(word) => self.push(None, word),
            (Base::Number, _) if is_number(&word.replace(',', ".")) => {
                self.decimal_comma = true;
                self.push(None, word.replace(',', "."));
            }
            (Base::Boolean, "TRUE" | "T" | "1") => self.push(None, ".T."),
            (Base::Boolean, "FALSE" | "F" | "0") => self.push(None, ".F."),
            (Base::Boolean, "UNKNOWN" | "U") => self.push(None, ".U."),
            (Base::Enumeration, name) if is_keyword(name) => self.push(None, format_args!(".{name}.")),
            _ => {
                self.text.push('\'');
                for c in word.chars() {
                    match c {
                        '\'' | '\\' | ';' | ..' ' => drop(write!(self.text, "\\X\\{:02X}", u32::from(c))),
                        _ => self.text.push(c),
                    }
                }
                self.push(None, '\'');
            }
        }
    }

    /// Spells the whole attribute.
    pub(super) fn spell(&self, of: Type, out: &mut String) {
        let mut start = 0;
        let mut items: Vec<(Option<Place>, &str)> = self
            .ends
            .iter()
            .map(|&(place, end)| (place, &self.text[std::mem::replace(&mut start, end)..end]))
            .collect();
        if items.iter().all(|(place, _)| place.is_some()) && !items.is_sorted_by_key(|(place, _)| place) {
            items.sort_unstable();
        }
        let spell_row = |row: &[(Option<Place>, &str)], out: &mut String| {
            spell_list(row.iter(), out, |(_, item), out| out.push_str(item));
        };
        let row_number = |(place, _): &(Option<Place>, &str)| place.map(|(row, _)| row);
        match (of.depth, &items[..]) {
            (0, [(_, item)]) => out.push_str(item),
            (0, []) => out.push('$'),
            (_, []) if !self.present => out.push('$'),
            (2.., [(Some((_, Some(_))), _), ..]) => {
                spell_list(items.chunk_by(|a, b| row_number(a) == row_number(b)), out, spell_row);
            }
            (2.., [(_, first), ..]) if !first.starts_with('(') => match of.width.or(self.width) {
                Some(width @ 1..) => spell_list(items.chunks(width), out, spell_row),
                // Where the rows end is not known. A flat list is of the wrong type, so it cannot be misread.
                _ => spell_row(&items, out),
            },
            _ => spell_row(&items, out),
        }
    }
}

pub(super) fn is_keyword(name: &str) -> bool {
    !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

pub(super) fn spell_list<T>(items: impl Iterator<Item = T>, out: &mut String, mut spell: impl FnMut(T, &mut String)) {
    out.push('(');
    for (index, item) in items.enumerate() {
        if index > 0 {
            out.push(',');
        }
        spell(item, out);
    }
    out.push(')');
}
