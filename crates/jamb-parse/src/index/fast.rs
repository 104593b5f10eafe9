//! The fast scan of a file without faults, in chunks that are independent.
//!
//! A chunk starts where a record seems to. That guess is proved when the chunk before it ends a statement exactly
//! there. Within a chunk, windows that fit the first-level cache are read twice: for the ends of records, then for
//! their heads. Whatever is unusual, such as a comment, is read as a single statement. A wrong guess or any fault
//! abandons the scan in favour of the careful one.

use std::sync::atomic::Ordering::Relaxed;

use super::masks::{self, BLOCK, Vectorised, Vectors};
use super::{Part, Table, bulk};
use crate::step::statement::{self, Statement};
use crate::step::token;

const CHUNK: usize = 256 << 10;
const WINDOW: usize = 8 << 10;
const WINDOW_RECORDS: usize = 256;
const PREFETCH_AHEAD: usize = 4 << 10;
/// Enough for `#`, an id of eight digits, `= ` and the start of a keyword.
const HEAD: usize = 11 + bulk::KEY_LEN;

/// Scans from `start` up to the first statement that is not a record, whose offset is returned with the parts.
pub(super) fn scan(text: &[u8], start: usize, table: &Table) -> Option<(Vec<Part>, usize)> {
    let count = ((text.len() - start) / CHUNK).max(1);
    let chunk_start = |chunk: usize| match chunk {
        0 => Some(start),
        _ if chunk == count => Some(text.len()),
        _ => first_record(&text[..start + (chunk + 1) * CHUNK], start + chunk * CHUNK),
    };
    let scan_chunk = |chunk: usize| {
        let Some(start) = chunk_start(chunk) else { return Some((Part::default(), None)) };
        let end = (chunk + 1..=count).find_map(chunk_start)?;
        masks::run_widest(Chunk { text: &text[..end], start, table })
    };
    let mut parts = Vec::with_capacity(count);
    let mut stop = None;
    for scanned in map_chunks(count, scan_chunk) {
        let (part, part_stop) = scanned?;
        if stop.is_some() && (part.records > 0 || part_stop.is_some()) {
            return None;
        }
        stop = stop.or(part_stop);
        parts.push(part);
    }
    Some((parts, stop.unwrap_or(text.len())))
}

fn map_chunks<T: Send>(count: usize, scan: impl Fn(usize) -> T + Sync + Send) -> Vec<T> {
    #[cfg(feature = "parallel")]
    {
        use rayon::prelude::*;
        const WORTH_THREADS: usize = 4;
        if count >= WORTH_THREADS {
            return (0..count).into_par_iter().with_max_len(1).map(scan).collect();
        }
    }
    (0..count).map(scan).collect()
}

/// The first offset after `from` that lies between a `;` and what looks like a record.
fn first_record(text: &[u8], from: usize) -> Option<usize> {
    memchr::memchr_iter(b';', &text[from..]).map(|at| from + at + 1).find(|&at| token::starts_record(&text[at..]))
}

/// The statements from `start` to the end of `text`.
#[derive(Clone, Copy)]
struct Chunk<'a> {
    text: &'a [u8],
    start: usize,
    table: &'a Table,
}

impl Vectorised for Chunk<'_> {
    /// The records, and the offset of a directive that stopped the scan.
    type Output = Option<(Part, Option<usize>)>;

    #[inline(always)]
    fn run(self, vectors: impl Vectors) -> Self::Output {
        let Self { text, start: mut at, table } = self;
        let mut part = Part::default();
        let mut ends = [0; WINDOW_RECORDS + BLOCK];
        while at < text.len() {
            let base = at;
            let count = find_ends(vectors, &text[base..text.len().min(base + WINDOW)], &mut ends);
            let mut ends = &ends[..count];
            loop {
                let read = self.read_heads(base, &mut at, ends, &mut part);
                if read > 0 && read == ends.len() {
                    break;
                }
                let (statement, rest) = match token::skip_blank(&text[at..]) {
                    [] => return None,
                    unusual => statement::next(unusual)?,
                };
                match statement {
                    Statement::Record { id, body, fault: None } => part.add(table, id, text, text.len() - body.len()),
                    Statement::Directive { .. } => return Some((part, Some(at))),
                    Statement::Empty => {}
                    Statement::Record { .. } | Statement::Garbage => return None,
                }
                at = text.len() - rest.len();
                match ends.get(read..) {
                    Some([end, later @ ..]) if base + usize::from(*end) + 1 == at && !later.is_empty() => ends = later,
                    _ => break,
                }
            }
        }
        Some((part, None))
    }
}

impl Chunk<'_> {
    /// Indexes the records that end at `base` plus each of `ends`, while they have the usual form, and counts them.
    #[inline(always)]
    fn read_heads(self, base: usize, at: &mut usize, ends: &[u16], part: &mut Part) -> usize {
        let (text, slots) = (self.text, self.table.slots());
        let (mut start, mut read, mut largest) = (*at, 0, part.largest_slot);
        for &end in ends {
            let end = base + usize::from(end);
            let Some((id, offset, is_bulk)) = usual_head(text, start) else { break };
            let Some(slot) = slots.get(id).filter(|_| text[end - 1] == b')') else { break };
            slot.store(offset as u32, Relaxed);
            largest = largest.max(id);
            if !is_bulk {
                part.list(id as u64, text, offset);
            }
            (start, read) = (end + 1, read + 1);
        }
        (*at, part.largest_slot) = (start, largest);
        part.records += read;
        read
    }
}

/// Reads `#id=` or `#id= ` after white space. Gives the id, the keyword's offset and whether its kind is bulk.
#[inline(always)]
fn usual_head(text: &[u8], mut start: usize) -> Option<(usize, usize, bool)> {
    let head = loop {
        match text.get(start..)?.first_chunk::<HEAD>()? {
            head @ [b'#', ..] => break head,
            [..=b' ', ..] => start += 1,
            _ => return None,
        }
    };
    let (id, digits) = token::leading_digits(u64::from_le_bytes(*head[1..].first_chunk()?));
    if digits == 0 || head[1 + digits] != b'=' {
        return None;
    }
    let keyword = digits + if head[2 + digits] == b' ' { 3 } else { 2 };
    head[keyword].is_ascii_alphabetic().then_some(())?;
    Some((id as usize, start + keyword, bulk::starts_bulk(head[keyword..].first_chunk()?)))
}

/// Writes the offsets of the `;` that end the first statements of `window`, and counts them.
///
/// It stops before a `/` outside a string, a `;` within one, and a second `=` in a statement.
#[inline(always)]
fn find_ends(vectors: impl Vectors, window: &[u8], ends: &mut [u16; WINDOW_RECORDS + BLOCK]) -> usize {
    let (mut count, mut string_carry, mut body_carry) = (0, 0, false);
    for (index, block) in window.as_chunks().0.iter().enumerate() {
        let Some(free) = ends[count..].first_chunk_mut::<BLOCK>() else { break };
        vectors.prefetch(block.as_ptr().wrapping_add(PREFETCH_AHEAD));
        let in_string = vectors.running_parity(vectors.equal(block, b'\'')) ^ string_carry;
        string_carry = (in_string as i64 >> 63) as u64;
        let mut semicolons = vectors.equal(block, b';');
        let equals = vectors.equal(block, b'=') & !in_string;
        // The borrow fills the bits from each `=` to the next `;`, except that of a second `=`.
        let (difference, first_borrow) = semicolons.overflowing_sub(equals);
        let (in_body, second_borrow) = difference.overflowing_sub(body_carry.into());
        body_carry = first_borrow | second_borrow;
        let unusual = vectors.equal(block, b'/') & !in_string | semicolons & in_string | equals & !in_body;
        if unusual != 0 {
            semicolons &= (unusual - 1) & !unusual;
            return count + write_offsets(semicolons, index * BLOCK, free);
        }
        count += write_offsets(semicolons, index * BLOCK, free);
    }
    count
}

/// Writes `base` plus the position of each bit, and counts them.
#[inline(always)]
fn write_offsets(mut bits: u64, base: usize, offsets: &mut [u16; BLOCK]) -> usize {
    /// Few blocks hold more ends than this, and writing too many is cheaper than a branch.
    const USUAL: usize = 3;
    let count = bits.count_ones() as usize;
    let mut write = |offset: &mut u16| {
        *offset = (base + bits.trailing_zeros() as usize) as u16;
        bits &= bits.wrapping_sub(1);
    };
    offsets[..USUAL].iter_mut().for_each(&mut write);
    if count > USUAL {
        offsets[USUAL..count].iter_mut().for_each(write);
    }
    count
}
