//! The fast scan of a file without faults, in chunks that are independent.
//!
//! A chunk starts where a record seems to. That guess is proved when the chunk before it ends a statement exactly
//! there. Within a chunk, windows that fit the first-level cache are read twice: for the ends of records, then for
//! their heads. Whatever is unusual, such as a comment, is read as a single statement. A wrong guess or any fault
//! abandons the scan in favour of the careful one.

use std::sync::atomic::Ordering::Relaxed;

use super::head::{REACH, Shape};
use super::masks::{self, BLOCK, Vectorised, Vectors};
use super::{Part, Table};
use crate::step::statement::{self, Statement};
use crate::step::token;

/// The unit of parallel work. It does not depend on the number of threads, so neither does the result.
const CHUNK: usize = 256 << 10;
const WINDOW: usize = 4 << 10;
const WINDOW_RECORDS: usize = 256;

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
pub(super) struct Chunk<'a> {
    pub text: &'a [u8],
    pub start: usize,
    pub table: &'a Table,
}

impl Vectorised for Chunk<'_> {
    /// The records, and the offset of a directive that stopped the scan.
    type Output = Option<(Part, Option<usize>)>;

    #[inline(always)]
    fn run(self, vectors: impl Vectors) -> Self::Output {
        let Self { text, start: mut at, table } = self;
        let mut part = Part::default();
        let (mut ends, mut to_list) = ([0; WINDOW_RECORDS], [(0, 0); WINDOW_RECORDS]);
        while at < text.len() {
            let base = at;
            let count = find_ends(vectors, &text[base..text.len().min(base + WINDOW)], &mut ends);
            let mut ends = &ends[..count];
            loop {
                let read = self.read_heads(vectors, base, &mut at, ends, &mut to_list, &mut part);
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
    /// Indexes the records from `at` that end at `base` plus each of `ends`, while they have a shape. Counts them.
    #[inline(always)]
    fn read_heads(
        self,
        vectors: impl Vectors,
        base: usize,
        at: &mut usize,
        ends: &[u16],
        to_list: &mut [(u64, u32); WINDOW_RECORDS],
        part: &mut Part,
    ) -> usize {
        let (window, slots) = (&self.text[base..], self.table.slots());
        let statement = |start: usize| window.get(start..start + REACH)?.first_chunk();
        let (mut start, mut read, mut largest, mut listed) =
            (usize::from((*at - base) as u16), 0, part.largest_slot, 0);
        while let Some(shape) = statement(start).filter(|_| read < ends.len()).and_then(Shape::of) {
            let (before, to_keyword) = (read, base + shape.keyword);
            for &end in &ends[read..] {
                let Some((id, is_bulk)) = statement(start).and_then(|statement| shape.read(statement)) else { break };
                vectors.prefetch(window.as_ptr().wrapping_add(start + WINDOW));
                let offset = (to_keyword + start) as u32;
                match usize::try_from(id).ok().and_then(|id| slots.get(id)) {
                    Some(slot) => {
                        slot.store(offset, Relaxed);
                        largest = largest.max(id as usize);
                    }
                    None => part.add_outlier(id, offset),
                }
                // Which records are listed cannot be predicted, so each is written, and kept or not without a branch.
                to_list[listed % WINDOW_RECORDS] = (id, offset);
                listed += usize::from(!is_bulk);
                (start, read) = (usize::from(end) + 1, read + 1);
            }
            if read == before {
                break;
            }
        }
        for &(id, offset) in &to_list[..listed] {
            part.list(id, self.text, offset as usize);
        }
        (*at, part.largest_slot) = (base + start, largest);
        part.records += read;
        read
    }
}

/// Writes the offsets of the `;` that end the first statements of `window`, and counts them.
///
/// It stops at a `;` within a string, at an apostrophe that may not close its string, and at the second `=` or `/`
/// of a statement. So a statement that starts with `#id=` does end where this says; any other may end elsewhere.
#[inline(always)]
fn find_ends(vectors: impl Vectors, window: &[u8], ends: &mut [u16; WINDOW_RECORDS]) -> usize {
    let (mut count, mut string_carry, mut closing_carry, mut body_carry) = (0, 0, 0, 0);
    for (index, block) in window.as_chunks().0.iter().enumerate() {
        let Some(free) = ends[count..].first_chunk_mut() else { break };
        vectors.prefetch(block.as_ptr().wrapping_add(WINDOW / 4));
        let (apostrophes, mut in_string, mut after_stray) = (vectors.equal(block, b'\''), string_carry, 0);
        if apostrophes | closing_carry != 0 {
            in_string ^= vectors.running_parity(apostrophes);
            let closing = apostrophes & !in_string;
            let may_follow = apostrophes | vectors.equal(block, b',') | vectors.equal(block, b')');
            after_stray = (closing << 1 | closing_carry) & !may_follow;
            (string_carry, closing_carry) = ((in_string as i64 >> 63) as u64, closing >> 63);
        }
        let semicolons = vectors.equal(block, b';');
        let marks = (vectors.equal(block, b'=') | vectors.equal(block, b'/')) & !in_string;
        // The borrow fills the bits from each mark to the next `;`, except that of a second mark.
        let in_body = semicolons.wrapping_sub(marks).wrapping_add(body_carry);
        body_carry = (in_body as i64 >> 63) as u64;
        let unusual = semicolons & in_string | marks & !in_body | after_stray;
        if unusual != 0 {
            return count + write_offsets(semicolons & (unusual - 1) & !unusual, index * BLOCK, free);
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
