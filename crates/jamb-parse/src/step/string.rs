//! Decoding of STEP strings. It never fails: an escape that makes no sense stays as it is written.

use std::borrow::Cow;

use crate::encoding;

/// Decodes what is between a string's apostrophes.
pub(crate) fn decode(body: &[u8]) -> Cow<'_, str> {
    let text = encoding::utf8_or_latin(body);
    if !body.iter().any(|byte| b"'\\\r\n".contains(byte)) {
        return text;
    }
    // Line breaks are layout, even within an escape.
    let text: String = text.chars().filter(|c| !matches!(c, '\r' | '\n')).collect();
    let mut decoded = String::with_capacity(text.len());
    let mut page = 'A';
    let mut rest = text.as_str();
    while let Some(first) = rest.chars().next() {
        rest = escape(rest, &mut page, &mut decoded).unwrap_or_else(|| {
            decoded.push(first);
            &rest[first.len_utf8()..]
        });
    }
    Cow::Owned(decoded)
}

/// Decodes the escape that `text` starts with, if any, and returns what follows it.
fn escape<'a>(text: &'a str, page: &mut char, decoded: &mut String) -> Option<&'a str> {
    let len = match text.as_bytes() {
        [b'\'', b'\'', ..] | [b'\\', b'\\', ..] => {
            decoded.push_str(&text[..1]);
            2
        }
        [b'\\', b'S', b'\\', low @ b' '..=b'~', rest @ ..] => {
            decoded.push(encoding::iso_8859(*page, low + 0x80));
            if *low == b'\'' && rest.starts_with(b"'") { 5 } else { 4 }
        }
        [b'\\', b'P', letter @ b'A'..=b'I', b'\\', ..] => {
            *page = char::from(*letter);
            4
        }
        [b'\\', b'X', b'\\', rest @ ..] => {
            decoded.push(encoding::latin(hexadecimal(rest.get(..2)?)? as u8));
            5
        }
        [b'\\', b'X', width @ (b'2' | b'4'), b'\\', rest @ ..] => {
            let (digits, rest) = rest.split_at(rest.iter().take_while(|byte| byte.is_ascii_hexdigit()).count());
            let width = if *width == b'2' { 4 } else { 8 };
            if !rest.starts_with(br"\X0\") || digits.len() % width != 0 {
                return None;
            }
            let codes = digits.chunks(width).filter_map(hexadecimal);
            if width == 4 {
                decoded.extend(encoding::utf16_chars(codes.map(|unit| unit as u16)));
            } else {
                decoded.extend(codes.map(|code| char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)));
            }
            digits.len() + 8
        }
        _ => return None,
    };
    Some(&text[len..])
}

fn hexadecimal(digits: &[u8]) -> Option<u32> {
    digits.iter().try_fold(0, |value, &digit| Some(value << 4 | char::from(digit).to_digit(16)?))
}
