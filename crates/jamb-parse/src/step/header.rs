//! The header of a STEP file, and the layout of its lines.

use super::statement::{self, Statement};
use super::token;
use crate::{Error, Schema, Values};

const SIGNATURE: &[u8] = b"ISO-10303-21";

/// Whether `text`, which is past any byte-order mark, starts as a STEP file does or is a part of that start.
pub(crate) fn is_step(text: &[u8]) -> bool {
    let text = token::skip_blank(text);
    let len = text.len().min(SIGNATURE.len());
    len > 0 && text[..len].eq_ignore_ascii_case(&SIGNATURE[..len])
}

/// Reads the header, and returns the schema and the text after `DATA;`.
pub(crate) fn read(mut text: &[u8]) -> Result<(Schema, &[u8]), Error> {
    let mut identifiers = Vec::new();
    loop {
        let (statement, rest) = statement::next(token::skip_blank(text))
            .ok_or_else(|| Error::Truncated("it ends before its DATA section".into()))?;
        match statement {
            Statement::Directive { keyword, body } if keyword.eq_ignore_ascii_case(b"FILE_SCHEMA") => {
                let [names] = Values::new(body).fields();
                identifiers =
                    names.as_list().unwrap_or(Values::new(body)).filter_map(|name| name.as_string()).collect();
            }
            Statement::Directive { keyword, .. } if keyword.eq_ignore_ascii_case(b"DATA") => {
                text = rest;
                break;
            }
            Statement::Directive { keyword: statement::END_OF_FILE, .. } => {
                return Err(Error::NotIfc("it has no DATA section".into()));
            }
            Statement::Record { .. } => break,
            _ => {}
        }
        text = rest;
    }
    const SHOWN: usize = 60;
    match (identifiers.iter().find_map(|name| Schema::from_identifier(name)), identifiers.first()) {
        (Some(schema), _) => Ok((schema, text)),
        (None, Some(name)) => Err(Error::UnsupportedSchema(name.chars().take(SHOWN).collect())),
        (None, None) => Err(Error::NotIfc("its header names no schema in FILE_SCHEMA".into())),
    }
}
