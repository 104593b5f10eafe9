//! One record of a file.

use std::fmt;

use crate::step::token;
use crate::{Kind, Value, Values};

/// The number after `#` by which a file names an entity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct EntityId(pub u64);

impl fmt::Display for EntityId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.0)
    }
}

/// An entity whose type is known and whose attributes are not yet decoded.
#[derive(Clone, Copy)]
pub struct Entity<'a> {
    id: EntityId,
    /// From the keyword to the end of the file.
    text: &'a [u8],
    keyword_len: u32,
    kind: Kind,
}

impl<'a> Entity<'a> {
    /// The entity whose keyword `text` starts with.
    pub(crate) fn new(id: EntityId, text: &'a [u8]) -> Self {
        let mut keyword = &text[..token::find(text, *b"(;")];
        let mut kind = Kind::from_keyword(keyword);
        if kind == Kind::Unknown {
            keyword = token::keyword(text).0;
            kind = Kind::from_keyword(keyword);
        }
        Self { id, text, keyword_len: keyword.len() as u32, kind }
    }

    /// The same for a keyword that is known to be the name of `kind`.
    #[inline]
    pub(crate) fn of_kind(id: EntityId, text: &'a [u8], kind: Kind) -> Self {
        Self { id, text, keyword_len: kind.name_bytes().len() as u32, kind }
    }

    /// The entity's id.
    #[inline]
    pub fn id(self) -> EntityId {
        self.id
    }

    /// The entity's type.
    #[inline]
    pub fn kind(self) -> Kind {
        self.kind
    }

    /// The type's name as the schema spells it, or for an unknown type as it is written.
    pub fn type_name(self) -> &'a str {
        match self.kind {
            Kind::Unknown => str::from_utf8(&self.text[..self.keyword_len as usize]).unwrap_or_default(),
            kind => kind.name(),
        }
    }

    /// The attributes in order, inherited ones first.
    #[inline]
    pub fn attributes(self) -> Values<'a> {
        Values::new(token::skip_blank(&self.text[self.keyword_len as usize..]))
    }

    /// The first `N` attributes, padded with null. The last of them is not read, so its length costs nothing.
    #[inline]
    pub fn fields<const N: usize>(self) -> [Value<'a>; N] {
        self.attributes().fields()
    }
}

impl fmt::Debug for Entity<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}{:?}", self.id, self.type_name(), self.attributes())
    }
}
