//! The header of a STEP file, and the layout of its lines.

use super::statement::{self, Statement};
use super::token;
use crate::error::excerpt;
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
    match (identifiers.iter().find_map(|name| Schema::from_identifier(name)), identifiers.first()) {
        (Some(schema), _) => Ok((schema, text)),
        (None, Some(name)) => Err(Error::UnsupportedSchema(excerpt(name))),
        (None, None) => Err(Error::NotIfc("its header names no schema in FILE_SCHEMA".into())),
    }
}

/// Whether the file was wrapped at a fixed column, so that line breaks fall within numbers and keywords.
///
/// The standard allows this, and a file that does it at all does it within its first lines.
pub(crate) fn wraps_within_tokens(text: &[u8]) -> bool {
    const SAMPLE: usize = 8 << 10;
    let in_token = |byte: &u8| byte.is_ascii_alphanumeric() || b".-_".contains(byte);
    let mut rest = &text[..text.len().min(SAMPLE)];
    loop {
        let (before, found) = rest.split_at(token::find(rest, *b"\r\n'/;"));
        rest = match found {
            [] => return false,
            [b'\'', ..] => token::literal(found).rest,
            [b'/', b'*', ..] => token::skip_blank(found),
            [b'\r', b'\n', next, ..] | [b'\r' | b'\n', next, ..]
                if in_token(next) && before.last().is_some_and(|last| in_token(last) || *last == b'#') =>
            {
                return true;
            }
            [_, rest @ ..] => rest,
        }
    }
}
