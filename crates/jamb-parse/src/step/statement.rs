//! Splitting text into statements one at a time. This defines what a file means; the vector scan is a short cut.

use super::token;

/// What a statement is.
#[derive(Clone, Copy)]
pub(crate) enum Statement<'a> {
    /// `#id = KEYWORD(...);`, with the text from its keyword on.
    Record { id: u64, body: &'a [u8], fault: Option<&'static str> },
    /// `KEYWORD;` or `KEYWORD(...);`, with the text after the keyword.
    Directive { keyword: &'a [u8], body: &'a [u8] },
    /// A lone `;`.
    Empty,
    /// Anything else.
    Garbage,
}

pub(crate) const END_OF_FILE: &[u8] = b"END-ISO-10303-21";

/// Splits off the statement that `text` starts with, or gives `None` if the text ends first.
pub(crate) fn next(text: &[u8]) -> Option<(Statement<'_>, &[u8])> {
    if let Some((id, body)) = token::record_head(text) {
        let (fault, rest) = skip_body(body)?;
        return Some((Statement::Record { id, body, fault }, rest));
    }
    let (keyword, body) = token::keyword(text);
    if keyword.eq_ignore_ascii_case(END_OF_FILE) {
        return Some((Statement::Directive { keyword, body }, body));
    }
    let statement = match token::skip_blank(body) {
        [b';', ..] if keyword.is_empty() => Statement::Empty,
        body @ [b';' | b'(', ..] if !keyword.is_empty() => Statement::Directive { keyword, body },
        _ => Statement::Garbage,
    };
    Some((statement, skip_body(body)?.1))
}

/// Skips past the `;` that ends a statement, or if that is missing to the next record. Says what was wrong.
fn skip_body(mut text: &[u8]) -> Option<(Option<&'static str>, &[u8])> {
    let mut fault = None;
    loop {
        let (before, found) = text.split_at(token::find(text, *b";'/="));
        text = match found {
            [] => return None,
            [b';', rest @ ..] => return Some((fault, rest)),
            [b'\'', ..] => {
                let literal = token::literal(found);
                if !literal.closed {
                    fault = Some("has a string that is not closed");
                }
                literal.rest
            }
            [b'/', b'*', ..] => token::skip_blank(found),
            [b'=', rest @ ..] => match memchr::memrchr(b'#', before).map(|at| &text[at..]) {
                Some(next) if token::starts_record(next) => return Some((Some("does not end with a semicolon"), next)),
                _ => rest,
            },
            [_, rest @ ..] => rest,
        }
    }
}
