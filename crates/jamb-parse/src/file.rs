//! An opened and indexed file.

use std::{fmt, io::Read, path::Path};

use crate::error::Warnings;
use crate::index::Index;
use crate::source::{self, Bytes};
use crate::step::header;
use crate::{Entity, EntityId, Error, Kind, Limits, Schema, Warning, encoding, format};

/// An IFC file, held as STEP text with an index of its records. Its format is told from its content.
pub struct File {
    text: Bytes,
    schema: Schema,
    index: Index,
    warnings: Vec<Warning>,
}

impl File {
    /// Opens the file at `path`. With the feature `mmap` it must not be changed until the result is dropped.
    pub fn open(path: &Path, limits: &Limits) -> Result<Self, Error> {
        Self::new(source::open(path, limits)?, limits)
    }

    /// Takes a file that is already in memory.
    pub fn from_bytes(bytes: Vec<u8>, limits: &Limits) -> Result<Self, Error> {
        source::check_size(bytes.len() as u64, limits)?;
        Self::new(Bytes::Owned(bytes), limits)
    }

    /// Reads a stream to its end, or to the limit on a file's size.
    pub fn from_reader(reader: impl Read, limits: &Limits) -> Result<Self, Error> {
        Self::new(source::read(reader, 0, limits)?, limits)
    }

    fn new(bytes: Bytes, limits: &Limits) -> Result<Self, Error> {
        let mut warnings = Warnings::default();
        let text = format::to_step(bytes, limits, &mut warnings)?;
        let (schema, data) = header::read(encoding::skip_marks(&text))?;
        let index = Index::build(&text, text.len() - data.len(), &mut warnings)?;
        Ok(Self { text, schema, index, warnings: warnings.finish() })
    }

    /// The schema that the file declares.
    pub fn schema(&self) -> Schema {
        self.schema
    }

    /// The size of the STEP text, after any unzipping and conversion.
    pub fn byte_len(&self) -> usize {
        self.text.len()
    }

    /// The faults found while reading, such as duplicate ids and malformed records.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// The entity with this id. Of several with the same id, it is the first.
    pub fn entity(&self, id: EntityId) -> Option<Entity<'_>> {
        Some(Entity::new(id, &self.text[self.index.offset(id)?..]))
    }

    /// The same as [`Self::entity`], and quicker if the entity is of exactly the `likely` kind.
    #[inline(always)]
    pub fn entity_likely(&self, id: EntityId, likely: Kind) -> Option<Entity<'_>> {
        let text = &self.text[self.index.offset(id)?..];
        Some(if likely.opens(text) { Entity::of_kind(id, text, likely) } else { Entity::new(id, text) })
    }

    /// Every entity of this kind or of a subtype, in file order.
    ///
    /// This is cheap, except for the kinds that make up the bulk of a file (points, faces, placements, properties)
    /// and their supertypes, for which every record is visited. Asked for `Unknown`, it leaves out the types that
    /// share their first eleven letters with such a kind, such as `IfcPropertyOfOurOwn`.
    pub fn all(&self, kind: Kind) -> Vec<Entity<'_>> {
        self.index.all(&self.text, kind)
    }
}

impl fmt::Debug for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("File").field("schema", &self.schema).field("byte_len", &self.byte_len()).finish_non_exhaustive()
    }
}
