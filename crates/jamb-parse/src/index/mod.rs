//! The index of a STEP file: where each id's record is, and which records have which kind.

mod bulk;
mod careful;
mod fast;
mod head;
mod masks;
mod table;
#[cfg(test)]
mod tests;

use std::sync::atomic::Ordering::Relaxed;

use crate::error::Warnings;
use crate::schema::KIND_COUNT;
use crate::step::token;
use crate::{Entity, EntityId, Error, Kind};
use table::Table;

pub(crate) struct Index {
    table: Table,
    /// The ids that are too large for the table, in order, with their offsets.
    outliers: Vec<(u64, u32)>,
    /// For each part of the file, its records that are not of a bulk kind.
    listed: Vec<Vec<Listed>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Listed {
    id: u64,
    offset: u32,
    kind: Kind,
}

/// What a scan found in a stretch of the file, besides what it wrote to the table.
#[derive(Debug, Default, PartialEq)]
struct Part {
    records: usize,
    largest_slot: usize,
    outliers: Vec<(u64, u32)>,
    listed: Vec<Listed>,
}

impl Part {
    /// Indexes the record whose keyword is at `offset`.
    fn add(&mut self, table: &Table, id: u64, text: &[u8], offset: usize) {
        self.records += 1;
        match table.slot(id) {
            Some(slot) => {
                slot.store(offset as u32, Relaxed);
                self.largest_slot = self.largest_slot.max(id as usize);
            }
            None => self.add_outlier(id, offset as u32),
        }
        if !text[offset..].first_chunk().is_some_and(bulk::starts_bulk) {
            self.list(id, text, offset);
        }
    }

    #[cold]
    #[inline(never)]
    fn add_outlier(&mut self, id: u64, offset: u32) {
        self.outliers.push((id, offset));
    }

    fn list(&mut self, id: u64, text: &[u8], offset: usize) {
        let kind = Entity::new(EntityId(id), &text[offset..]).kind();
        self.listed.push(Listed { id, offset: offset as u32, kind });
    }
}

impl Index {
    /// Indexes the statements from `start` on. The text is no longer than [`crate::Limits::MAX_TEXT_BYTES`].
    pub(crate) fn build(text: &[u8], start: usize, warnings: &mut Warnings) -> Result<Self, Error> {
        let slots = slot_count(text);
        let (table, mut parts, resume) =
            Self::scan_fast(text, start, slots).unwrap_or_else(|| (Table::new(slots), Vec::new(), start));
        parts.push(careful::scan(text, resume, &table, warnings)?);
        Ok(Self::from_parts(table, parts, warnings))
    }

    /// `None` if the file has faults, which include an id that was written to the table twice.
    fn scan_fast(text: &[u8], start: usize, slots: usize) -> Option<(Table, Vec<Part>, usize)> {
        let mut table = Table::new(slots);
        let (parts, stop) = fast::scan(text, start, &table)?;
        let written: usize = parts.iter().map(|part| part.records - part.outliers.len()).sum();
        let largest = parts.iter().map(|part| part.largest_slot).max()?;
        (table.filled(largest) == written).then_some((table, parts, stop))
    }

    fn from_parts(table: Table, parts: Vec<Part>, warnings: &mut Warnings) -> Self {
        let mut outliers = Vec::with_capacity(parts.iter().map(|part| part.outliers.len()).sum());
        let mut listed = Vec::with_capacity(parts.len());
        for part in parts {
            outliers.extend(part.outliers);
            listed.push(part.listed);
        }
        outliers.sort_unstable();
        let with_duplicates = outliers.len();
        outliers.dedup_by(|later, first| {
            let duplicate = later.0 == first.0;
            if duplicate {
                careful::warn_of_duplicate(later.0, warnings);
            }
            duplicate
        });
        let mut index = Self { table, outliers, listed: Vec::new() };
        if index.outliers.len() < with_duplicates {
            for part in &mut listed {
                part.retain(|record| index.offset(EntityId(record.id)) == Some(record.offset as usize));
            }
        }
        index.listed = listed;
        index
    }

    /// Where the keyword of this id's record is.
    #[inline]
    pub(crate) fn offset(&self, EntityId(id): EntityId) -> Option<usize> {
        let outlier = || self.outliers.binary_search_by_key(&id, |row| row.0).ok().map(|row| self.outliers[row].1);
        self.table.offset(id).or_else(outlier).map(|offset| offset as usize)
    }

    /// The entities of a kind and its subtypes, in file order.
    pub(crate) fn all<'a>(&self, text: &'a [u8], kind: Kind) -> Vec<Entity<'a>> {
        let mut wanted = [false; KIND_COUNT];
        for subtype in Kind::every().filter(|subtype| subtype.is_a(kind)) {
            if bulk::is_bulk(subtype) {
                return self.all_by_visiting(text, kind);
            }
            wanted[subtype as usize] = true;
        }
        let mut found = Vec::new();
        for part in &self.listed {
            for record in part.iter().filter(|record| wanted[record.kind as usize]) {
                let (id, text) = (EntityId(record.id), &text[record.offset as usize..]);
                found.push(if kind == Kind::Unknown {
                    Entity::new(id, text)
                } else {
                    Entity::of_kind(id, text, record.kind)
                });
            }
        }
        found
    }

    fn all_by_visiting<'a>(&self, text: &'a [u8], kind: Kind) -> Vec<Entity<'a>> {
        let in_table = (0..self.table.slots().len() as u64).filter_map(|id| Some((id, self.table.offset(id)?)));
        let entity = |id: u64, offset: u64| Entity::new(EntityId(id), &text[offset as usize..]);
        let mut found: Vec<(u64, u64)> = in_table
            .chain(self.outliers.iter().copied())
            .map(|(id, offset)| (offset.into(), id))
            .filter(|&(offset, id)| entity(id, offset).kind().is_a(kind))
            .collect();
        found.sort_unstable();
        found.into_iter().map(|(offset, id)| entity(id, offset)).collect()
    }
}

/// Room for dense ids in any order, and for twice the last record's id, within half the size of the text.
fn slot_count(text: &[u8]) -> usize {
    const SHORT_RECORD: usize = 32;
    const LEAST: usize = 256;
    const SEARCHED: usize = 64 << 10;
    let tail = &text[text.len().saturating_sub(SEARCHED)..];
    let last = memchr::memrchr_iter(b'#', tail).map(|at| &tail[at..]).find(|text| token::starts_record(text));
    let last = last.and_then(token::record_head);
    let wanted = last.map_or(0, |(id, _)| id.saturating_mul(2)).saturating_add((text.len() / SHORT_RECORD) as u64);
    wanted.min((text.len() / 2 / size_of::<u32>()) as u64) as usize + LEAST
}
