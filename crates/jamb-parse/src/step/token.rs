//! The tokens of ISO 10303-21. Each function takes the text from a token's start to the end of the file.

use super::lanes::Lanes;
use super::number::unsigned;

/// Skips white space and comments. An unclosed comment runs to the end.
#[inline]
pub(crate) fn skip_blank(text: &[u8]) -> &[u8] {
    match text {
        [first, ..] if *first > b' ' && *first != b'/' => text,
        [b' ', second, ..] if *second > b' ' && *second != b'/' => &text[1..],
        _ => skip_blank_run(text),
    }
}

fn skip_blank_run(mut text: &[u8]) -> &[u8] {
    loop {
        text = match text {
            [0..=b' ', rest @ ..] => rest,
            [b'/', b'*', ..] => skip_comment(text),
            _ => return text,
        }
    }
}

fn skip_comment(text: &[u8]) -> &[u8] {
    let body = &text[2..];
    memchr::memchr_iter(b'/', body).find(|&at| at > 0 && body[at - 1] == b'*').map_or(&[], |at| &body[at + 1..])
}

/// Whether a value may end where `text` starts.
#[inline]
pub(crate) fn at_delimiter(text: &[u8]) -> bool {
    matches!(text, [b',' | b')', ..]) || matches!(skip_blank_run(text), [b',' | b')', ..])
}

/// Splits off a keyword, which may be empty.
pub(crate) fn keyword(text: &[u8]) -> (&[u8], &[u8]) {
    text.split_at(text.iter().take_while(|&&byte| byte.is_ascii_alphanumeric() || b"_-!".contains(&byte)).count())
}

/// The offset of the first byte that is one of `wanted`, or the length. `wanted` holds `;`.
#[inline]
pub(crate) fn find<const N: usize>(text: &[u8], wanted: [u8; N]) -> usize {
    let mut at = 0;
    loop {
        let found = Lanes::first_of(&text[at..]).any_of(wanted);
        if found != 0 {
            return at + found.trailing_zeros() as usize;
        }
        at += Lanes::COUNT;
    }
}

/// Splits `#id =` from the start of a record.
pub(crate) fn record_head(text: &[u8]) -> Option<(u64, &[u8])> {
    let (id, rest) = unsigned(text.strip_prefix(b"#")?)?;
    Some((id, skip_blank(skip_blank(rest).strip_prefix(b"=")?)))
}

/// A string literal as it is written.
pub(crate) struct Literal<'a> {
    /// What is between the apostrophes.
    pub body: &'a [u8],
    pub rest: &'a [u8],
    /// If not, the body runs to the end of the record or of the file.
    pub closed: bool,
}

/// Splits off the string that `text` starts with.
///
/// Exporters forget to double apostrophes, so one closes the string only where a value can end. A string that holds
/// both the end of a record and such a stray apostrophe has lost its closing one: it ends with that record.
pub(crate) fn literal(text: &[u8]) -> Literal<'_> {
    let text = &text[1..];
    let (mut at, mut record_end, mut stray) = (0, None, false);
    while !stray || record_end.is_none() {
        at += find(&text[at..], *b"';");
        match text.get(at) {
            Some(b'\'') => {
                let run = text[at..].iter().take_while(|&&byte| byte == b'\'').count();
                // `\S\'` is the section sign, and its apostrophe is not doubled.
                let unpaired = run % 2 == 1 || (text[..at].ends_with(br"\S\") && !text[..at].ends_with(br"\\S\"));
                at += run;
                if unpaired && ends_string(&text[at..]) {
                    return Literal { body: &text[..at - 1], rest: &text[at..], closed: true };
                }
                stray |= unpaired;
            }
            Some(_) => {
                if record_end.is_none() && text[..at].ends_with(b")") && starts_record(&text[at + 1..]) {
                    record_end = Some(at);
                }
                at += 1;
            }
            None => break,
        }
    }
    let (body, rest) = text.split_at(record_end.unwrap_or(text.len()));
    Literal { body, rest, closed: false }
}

/// Whether a delimiter or a comment follows. Comments are not searched, which keeps [`literal`] linear.
fn ends_string(text: &[u8]) -> bool {
    matches!(text.trim_ascii_start(), [b',' | b')' | b';', ..] | [b'/', b'*', ..])
}

/// Whether `#id =` follows, with nothing but white space around the id.
pub(crate) fn starts_record(text: &[u8]) -> bool {
    let id = text.trim_ascii_start().strip_prefix(b"#").and_then(unsigned);
    id.is_some_and(|(_, rest)| rest.trim_ascii_start().starts_with(b"="))
}

/// Skips a value, however deeply it nests, up to the `,` or `)` after it. Never passes the end of the record.
#[inline]
pub(crate) fn skip_value(text: &[u8]) -> &[u8] {
    let found = Lanes::first_of(text).any_of(*b",()'/;=");
    match text.get(found.trailing_zeros() as usize..) {
        Some(rest @ [b',' | b')', ..]) if found != 0 => rest,
        _ => skip_long_value(text),
    }
}

fn skip_long_value(mut text: &[u8]) -> &[u8] {
    let mut depth = 0_usize;
    'lanes: loop {
        let lanes = Lanes::first_of(text);
        let (structure, commas) = (lanes.any_of(*b"()'/;="), lanes.any_of(*b","));
        let mut ahead = u32::MAX;
        loop {
            let found = (structure | if depth == 0 { commas } else { 0 }) & ahead;
            if found == 0 {
                text = &text[Lanes::COUNT..];
                continue 'lanes;
            }
            let at = found.trailing_zeros();
            ahead = u32::MAX << (at + 1);
            match &text[at as usize..] {
                [b'(', ..] => depth += 1,
                [b')', ..] if depth > 0 => depth -= 1,
                rest @ [b'\'', ..] => {
                    text = literal(rest).rest;
                    continue 'lanes;
                }
                rest @ [b'/', b'*', ..] => {
                    text = skip_comment(rest);
                    continue 'lanes;
                }
                [b'/', ..] => {}
                rest => return rest,
            }
        }
    }
}
