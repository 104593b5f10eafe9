//! Character encodings, of whole files and within strings.
//!
//! The few single-byte sets that STEP allows are spelled out here: a general library would bring the tables of
//! every other set into the WebAssembly module.

use std::borrow::Cow;

/// Reads bytes as UTF-8 if they are that, and otherwise as Latin-1.
pub(crate) fn utf8_or_latin(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map_or_else(|_| bytes.iter().map(|&byte| latin(byte)).collect(), Cow::Borrowed)
}

/// A byte of Latin-1, with the punctuation that Windows-1252 has in place of its upper control characters.
pub(crate) fn latin(byte: u8) -> char {
    const WINDOWS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    byte.checked_sub(0x80).and_then(|index| WINDOWS.chars().nth(index.into())).unwrap_or(byte.into())
}

/// A byte from 0xA0 up in a part of ISO 8859, where `page` is `A` for part 1, `B` for part 2, and so on to `I`.
pub(crate) fn iso_8859(page: char, byte: u8) -> char {
    const LATIN_2: &str = "\u{a0}Ą˘Ł¤ĽŚ§¨ŠŞŤŹ\u{ad}ŽŻ°ą˛ł´ľśˇ¸šşťź˝žżŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎ\
        ĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙";
    const LATIN_3: &str = "\u{a0}Ħ˘£¤�Ĥ§¨İŞĞĴ\u{ad}�Ż°ħ²³´µĥ·¸ışğĵ½�żÀÁÂ�ÄĊĈÇÈÉÊËÌÍÎÏ\
        �ÑÒÓÔĠÖ×ĜÙÚÛÜŬŜßàáâ�äċĉçèéêëìíîï�ñòóôġö÷ĝùúûüŭŝ˙";
    const LATIN_4: &str = "\u{a0}ĄĸŖ¤ĨĻ§¨ŠĒĢŦ\u{ad}Ž¯°ą˛ŗ´ĩļˇ¸šēģŧŊžŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎĪ\
        ĐŅŌĶÔÕÖ×ØŲÚÛÜŨŪßāáâãäåæįčéęëėíîīđņōķôõö÷øųúûüũū˙";
    let listed = |upper_half: &str| upper_half.chars().nth(usize::from(byte - 0xA0));
    let shifted = |by: u32| char::from_u32(u32::from(byte) + by);
    let decoded = match (page, byte) {
        ('B', _) => listed(LATIN_2),
        ('C', _) => listed(LATIN_3),
        ('D', _) => listed(LATIN_4),
        ('E', 0xF0) => Some('№'),
        ('E', 0xFD) => Some('§'),
        ('E', 0xA1..=0xAC | 0xAE..) => shifted(0x360),
        ('F', 0xAC | 0xBB | 0xBF..) => shifted(0x560),
        ('G', 0xB4..=0xB6 | 0xB8..=0xBA | 0xBC | 0xBE..) => shifted(0x2D0),
        ('H', 0xE0..) => shifted(0x4F0),
        ('I', _) => b"\xD0\xDD\xDE\xF0\xFD\xFE".iter().zip("ĞİŞğış".chars()).find(|(b, _)| **b == byte).map(|(_, c)| c),
        _ => None,
    };
    decoded.unwrap_or(byte.into())
}

/// Decodes UTF-16, with the replacement character for half a surrogate pair.
pub(crate) fn utf16_chars(units: impl Iterator<Item = u16>) -> impl Iterator<Item = char> {
    char::decode_utf16(units).map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
}

/// Recodes a file as UTF-8 if its byte-order mark, or the zeros beside its first characters, show UTF-16 or UTF-32.
pub(crate) fn from_wide(bytes: &[u8]) -> Option<Vec<u8>> {
    let utf16 = |unit: fn([u8; 2]) -> u16| utf16_chars(bytes.as_chunks().0.iter().map(|&b| unit(b))).collect();
    let utf32 =
        |unit: fn([u8; 4]) -> u32| bytes.as_chunks().0.iter().filter_map(|&b| char::from_u32(unit(b))).collect();
    let text: String = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [1..0x80, 0, 0, 0, 1..0x80, 0, 0, 0, ..] => utf32(u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..0x80, 0, 0, 0, 1..0x80, ..] => utf32(u32::from_be_bytes),
        [0xFF, 0xFE, ..] | [1..0x80, 0, 1..0x80, 0, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..0x80, 0, 1..0x80, ..] => utf16(u16::from_be_bytes),
        _ => return None,
    };
    Some(text.into_bytes())
}

/// The text after any byte-order marks of UTF-8.
pub(crate) fn skip_marks(mut text: &[u8]) -> &[u8] {
    while let Some(rest) = text.strip_prefix("\u{feff}".as_bytes()) {
        text = rest;
    }
    text
}

/// Counts line ends, whether they are LF, CR or both.
pub(crate) fn line_breaks(text: &[u8]) -> usize {
    memchr::memchr2_iter(b'\n', b'\r', text).filter(|&at| !text[at..].starts_with(b"\r\n")).count()
}
