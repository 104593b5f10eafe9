//! The shape of a record's head: the line break before it, `#`, so many digits and `=` with its spaces.
//!
//! Nearly every record has the shape of the one before. Testing for that shape takes less than half the work of
//! parsing the head, and no load has to wait for another.

use super::bulk::{self, KEY_LEN};
use crate::step::number;

const WORD: usize = size_of::<u64>();
/// The most bytes from the start of a statement through the first letter of its keyword.
const LONGEST: usize = size_of::<u128>();
/// How many bytes a shape reads.
pub(super) const REACH: usize = LONGEST + KEY_LEN;

#[derive(Clone, Copy)]
pub(super) struct Shape {
    /// The bits that `mask` selects are those of `pattern`.
    pattern: u128,
    mask: u128,
    /// The offset of the id's last eight digits, or of all if it has fewer. Any before them are part of the pattern.
    id: usize,
    /// What the digits in the pattern are worth.
    id_base: u64,
    /// How many bits of a word the id's digits leave over.
    id_shift: u32,
    pub keyword: usize,
}

impl Shape {
    /// The shape of the record that `statement` starts with, unless it is no record or its head is too long.
    pub(super) fn of(statement: &[u8; REACH]) -> Option<Self> {
        let record = statement.trim_ascii_start();
        let (value, after_id) = number::unsigned(record.strip_prefix(b"#")?)?;
        let body = after_id.trim_ascii_start().strip_prefix(b"=")?.trim_ascii_start();
        let digits = WORD.min(record.len() - "#".len() - after_id.len());
        let (id, keyword) = (REACH - after_id.len() - digits, REACH - body.len());
        if keyword >= LONGEST || !body[0].is_ascii_alphabetic() {
            return None;
        }
        let bytes_below = |count: usize| (1_u128 << (8 * count)) - 1;
        let digit_values = (bytes_below(digits) & 0x0F0F_0F0F_0F0F_0F0F) << (8 * id);
        // Letters have this bit, and neither white space nor the start of a comment has.
        let letter = 0x40 << (8 * keyword);
        let mask = bytes_below(keyword) & !digit_values | letter;
        let pattern = u128::from_le_bytes(*statement.first_chunk()?) & mask;
        let id_base = value - value % 10_u64.pow(WORD as u32);
        Some(Self { pattern, mask, id, id_base, id_shift: 8 * (WORD - digits) as u32, keyword })
    }

    /// The id of a record that has this shape, and whether its kind is bulk.
    #[inline(always)]
    pub(super) fn read(&self, statement: &[u8; REACH]) -> Option<(u64, bool)> {
        // The remainders change nothing, but show the compiler that no bounds check is needed.
        let digits = u64::from_le_bytes(*statement[self.id % LONGEST..].first_chunk()?).wrapping_shl(self.id_shift);
        let digits = digits & 0x0F0F_0F0F_0F0F_0F0F;
        let over_nine = (digits + 0x0606_0606_0606_0606) & 0x1010_1010_1010_1010;
        if u128::from_le_bytes(*statement.first_chunk()?) & self.mask != self.pattern || over_nine != 0 {
            return None;
        }
        let is_bulk = bulk::starts_bulk(statement[self.keyword % LONGEST..].first_chunk()?);
        Some((self.id_base + number::combine_digits(digits), is_bulk))
    }
}
