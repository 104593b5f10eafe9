//! The entity types of the IFC schemas. Every table is built at compile time and holds no pointers.

use std::fmt;

/// Declares [`Kind`] from rows of a name and its [`Span`] in IFC2X3, IFC4 and IFC4X3.
macro_rules! kinds {
    ($($name:ident [$($position:literal $size:literal),+])+) => {
        /// An entity type of IFC2X3, IFC4 or IFC4X3, spelled as in the schema.
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(u16)]
        #[allow(missing_docs)]
        pub enum Kind { Unknown, $($name),+ }

        pub(super) static KINDS: &[Kind] = &[Kind::Unknown, $(Kind::$name),+];
        pub(super) const NAMES: &str = concat!("Unknown ", $(stringify!($name), " "),+);
        pub(super) const SPANS: &[[super::Span; 3]] =
            &[[super::Span { position: 0, size: 0 }; 3], $([$(super::Span { position: $position, size: $size }),+]),+];
    };
}

mod kinds;

pub use kinds::Kind;
use kinds::{KINDS, NAMES, SPANS};

/// The schema that a file declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Schema {
    /// IFC2X3, and the IFC2X and IFC2X2 releases before it.
    Ifc2x3,
    /// IFC4.
    Ifc4,
    /// IFC4X3, and the IFC4X1 and IFC4X2 releases that led to it.
    Ifc4x3,
}

impl Schema {
    /// The schema's usual name, such as `IFC2X3`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ifc2x3 => "IFC2X3",
            Self::Ifc4 => "IFC4",
            Self::Ifc4x3 => "IFC4X3",
        }
    }

    /// Reads a schema identifier in any case. What follows the release (`_FINAL`, `_ADD2`, `RC1`) is ignored.
    pub(crate) fn from_identifier(identifier: &str) -> Option<Self> {
        let identifier = identifier.trim().to_ascii_uppercase();
        match identifier.strip_prefix("IFC")?.as_bytes() {
            [b'2', b'X', b'4', ..] => Some(Self::Ifc4),
            [b'2', b'X', ..] => Some(Self::Ifc2x3),
            [b'4', b'X', b'1'..=b'3', ..] => Some(Self::Ifc4x3),
            [b'4', b'X' | b'0'..=b'9', ..] => None,
            [b'4', ..] => Some(Self::Ifc4),
            _ => None,
        }
    }
}

/// A type's place in the depth-first order of one schema: its subtypes directly follow it. Zero if it is absent.
#[derive(Clone, Copy)]
struct Span {
    position: u16,
    size: u16,
}

impl Span {
    #[inline]
    fn holds(self, other: Self) -> bool {
        other.position.wrapping_sub(self.position) < self.size
    }
}

pub(crate) const KIND_COUNT: usize = SPANS.len();

static SPAN_TABLE: [[Span; 3]; KIND_COUNT] = *SPANS.first_chunk().unwrap();

/// Where each name starts in `NAMES`; a space follows each.
static NAME_STARTS: [u16; KIND_COUNT + 1] = {
    let mut starts = [0; KIND_COUNT + 1];
    let (mut at, mut kind) = (0, 0);
    while at < NAMES.len() {
        if NAMES.as_bytes()[at] == b' ' {
            kind += 1;
            starts[kind] = at as u16 + 1;
        }
        at += 1;
    }
    starts
};

const SLOT_BITS: u32 = 12;
const WORD: usize = 8;
const PREFIX: usize = "Ifc".len();
/// Clears the bit in which the cases of a letter differ.
const FOLD_CASE: u64 = 0xDFDF_DFDF_DFDF_DFDF;

/// An open-addressed hash table from name to kind, in which `Unknown` marks a free slot.
static BY_NAME: [Kind; 1 << SLOT_BITS] = {
    let mut table = [Kind::Unknown; 1 << SLOT_BITS];
    let mut kind = 1;
    while kind < KIND_COUNT {
        let mut slot = first_slot(KINDS[kind].name_bytes());
        while table[slot] as u16 != 0 {
            slot = (slot + 1) % table.len();
        }
        table[slot] = KINDS[kind];
        kind += 1;
    }
    table
};

#[inline]
const fn word_at(text: &[u8], at: usize) -> u64 {
    match text.split_at(at).1.first_chunk() {
        Some(word) => u64::from_le_bytes(*word) & FOLD_CASE,
        None => 0,
    }
}

/// Hashes the length and both ends of a name longer than `PREFIX`.
#[inline]
const fn first_slot(name: &[u8]) -> usize {
    let ends = match name.last_chunk() {
        _ if name.len() >= WORD => word_at(name, PREFIX).rotate_left(29) ^ word_at(name, name.len() - WORD),
        Some(last) => u32::from_le_bytes(*last) as u64 & FOLD_CASE,
        None => 0,
    };
    (ends.wrapping_add(name.len() as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - SLOT_BITS)) as usize
}

/// Compares a word at a time. Folding confuses only bytes that no keyword holds, such as control characters.
#[inline(always)]
fn same_name(a: &[u8], b: &[u8]) -> bool {
    if a.len() != b.len() {
        return false;
    }
    let Some(last) = a.len().checked_sub(WORD) else {
        let fold = |half: Option<&[u8; 4]>| half.map(|half| u32::from_le_bytes(*half) & FOLD_CASE as u32);
        return fold(a.first_chunk()) == fold(b.first_chunk()) && fold(a.last_chunk()) == fold(b.last_chunk());
    };
    let mut at = 0;
    while at < last && word_at(a, at) == word_at(b, at) {
        at += WORD;
    }
    at >= last && word_at(a, last) == word_at(b, last)
}

impl Kind {
    /// The name as the schema spells it, such as `IfcWall`.
    pub fn name(self) -> &'static str {
        &NAMES[NAME_STARTS[self as usize] as usize..NAME_STARTS[self as usize + 1] as usize - 1]
    }

    #[inline]
    pub(crate) const fn name_bytes(self) -> &'static [u8] {
        let through_name = NAMES.as_bytes().split_at(NAME_STARTS[self as usize + 1] as usize - 1).0;
        through_name.split_at(NAME_STARTS[self as usize] as usize).1
    }

    /// The kind with this name in any case, or `Unknown`.
    pub fn from_name(name: &str) -> Self {
        if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            Self::from_keyword(name.as_bytes())
        } else {
            Self::Unknown
        }
    }

    #[inline]
    pub(crate) fn from_keyword(keyword: &[u8]) -> Self {
        let mut slot = first_slot(keyword);
        loop {
            let kind = BY_NAME[slot];
            if kind == Self::Unknown || same_name(kind.name_bytes(), keyword) {
                return kind;
            }
            slot = (slot + 1) % BY_NAME.len();
        }
    }

    /// Whether `text` starts with this kind's name and a parenthesis.
    #[inline(always)]
    pub(crate) fn opens(self, text: &[u8]) -> bool {
        let name = self.name_bytes();
        text.get(name.len()) == Some(&b'(') && same_name(name, &text[..name.len()])
    }

    /// Whether this is `other` or, in any of the schemas, one of its subtypes.
    #[inline]
    pub fn is_a(self, other: Self) -> bool {
        let (own, others) = (&SPAN_TABLE[self as usize], &SPAN_TABLE[other as usize]);
        let within = |schema: usize| others[schema].holds(own[schema]);
        (self == other) | within(0) | within(1) | within(2)
    }

    /// This kind and its supertypes in one schema, the most general first. None if the schema lacks it.
    #[cfg(feature = "xml")]
    pub(crate) fn lineage(self, schema: Schema) -> Vec<Self> {
        let span = |kind: Self| SPAN_TABLE[kind as usize][schema as usize];
        let mut lineage: Vec<Self> = Self::every().filter(|&kind| span(kind).holds(span(self))).collect();
        for placed in 1..lineage.len() {
            let place = lineage[..placed].partition_point(|&kind| span(kind).holds(span(lineage[placed])));
            lineage[place..=placed].rotate_right(1);
        }
        lineage
    }

    /// Every kind, `Unknown` first.
    pub fn every() -> impl Iterator<Item = Self> {
        KINDS.iter().copied()
    }
}

impl fmt::Debug for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
