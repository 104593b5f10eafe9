//! The scan that reads one statement at a time, and reports each fault.

use super::{Part, Table};
use crate::error::Warnings;
use crate::step::statement::{self, Statement};
use crate::step::token;
use crate::{EntityId, Error};

/// Scans from `start` to the end of the file. Of two records with one id, the first is kept.
pub(super) fn scan(text: &[u8], start: usize, table: &Table, warnings: &mut Warnings) -> Result<Part, Error> {
    let mut part = Part::default();
    let mut lines = Lines { text, counted: 0, line: 1 };
    let (mut rest, mut in_data) = (&text[start..], true);
    loop {
        rest = token::skip_blank(rest);
        let at = text.len() - rest.len();
        let Some((statement, after)) = statement::next(rest) else {
            if !in_data && statement::END_OF_FILE.starts_with(rest.trim_ascii_end()) {
                warnings.add("missing-end", None, || "the data is complete, but END-ISO-10303-21 is missing".into());
                return Ok(part);
            }
            return Err(Error::Truncated(match token::record_head(rest) {
                Some((id, _)) => format!("it ends within #{id}, which starts at line {}", lines.at(at)),
                None => format!("it ends at line {}, without ENDSEC and END-ISO-10303-21", lines.at(at)),
            }));
        };
        rest = after;
        match statement {
            Statement::Record { id, .. } if table.offset(id).is_some() => warn_of_duplicate(id, warnings),
            Statement::Record { id, body, fault } => {
                in_data = true;
                part.add(table, id, text, text.len() - body.len());
                if let Some(fault) = fault {
                    let message = || format!("#{id} at line {} {fault}", lines.at(at));
                    warnings.add("malformed-record", Some(EntityId(id)), message);
                }
            }
            Statement::Directive { keyword, .. } if keyword.eq_ignore_ascii_case(statement::END_OF_FILE) => {
                let rest = token::skip_blank(token::skip_blank(rest).strip_prefix(b";").unwrap_or(rest));
                if memchr::memchr_iter(b';', rest).any(|at| token::starts_record(&rest[at + 1..])) {
                    warnings.add("trailing-data", None, || "the records after END-ISO-10303-21 are ignored".into());
                }
                return Ok(part);
            }
            Statement::Directive { keyword, .. } if keyword.eq_ignore_ascii_case(b"ENDSEC") => in_data = false,
            Statement::Directive { keyword, .. } if keyword.eq_ignore_ascii_case(b"DATA") => in_data = true,
            Statement::Empty => {}
            Statement::Directive { .. } | Statement::Garbage => warnings.add("malformed-record", None, || {
                format!("the text at line {} is not a record of the form #id=TYPE(...); and is ignored", lines.at(at))
            }),
        }
    }
}

pub(super) fn warn_of_duplicate(id: u64, warnings: &mut Warnings) {
    warnings
        .add("duplicate-id", Some(EntityId(id)), || format!("#{id} is defined again; the first definition is used"));
}

/// Finds the line numbers of ascending offsets.
struct Lines<'a> {
    text: &'a [u8],
    counted: usize,
    line: usize,
}

impl Lines<'_> {
    fn at(&mut self, offset: usize) -> usize {
        self.line += crate::encoding::line_breaks(&self.text[self.counted..offset]);
        self.counted = offset;
        self.line
    }
}
