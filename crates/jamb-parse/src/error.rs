//! What can be wrong with a file, and the limits that it is held to.

use crate::EntityId;

/// Why a file cannot be read at all. The message does not name the file.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// There is no such file.
    #[error("the file does not exist")]
    Missing,
    /// The system failed to read it.
    #[error("the file cannot be read: {0}")]
    Io(#[from] std::io::Error),
    /// It holds nothing, or only white space.
    #[error("the file is empty")]
    Empty,
    /// It stops before its end; the text says where.
    #[error("the file is truncated: {0}")]
    Truncated(String),
    /// It is something else; the text says what it seems to be.
    #[error("not an IFC file: {0}")]
    NotIfc(String),
    /// It declares this schema, which is not one of IFC's supported releases.
    #[error("unsupported schema {0:?}: IFC2X3, IFC4 and IFC4X3 are supported")]
    UnsupportedSchema(String),
    /// It is in this format, whose Cargo feature is off.
    #[error("this build cannot read {0}")]
    UnsupportedFormat(&'static str),
    /// It is a zip archive that is damaged, or does not hold exactly one model.
    #[error("unusable zip archive: {0}")]
    Zip(String),
    /// It is XML that is not well formed.
    #[error("invalid XML at line {line}: {cause}")]
    Xml {
        /// The line, counted from 1.
        line: usize,
        /// What is wrong there.
        cause: String,
    },
    /// It is past one of the [`Limits`].
    #[error("{what} is over the limit of {limit} {unit}")]
    Limit {
        /// What was measured, such as `the file's size`.
        what: &'static str,
        /// The most that is allowed.
        limit: u64,
        /// What `limit` counts.
        unit: &'static str,
    },
}

/// A fault that spoils at most one entity.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    /// A stable name for the kind of fault, such as `duplicate-id`.
    pub code: &'static str,
    /// The entity concerned, if its id can be read.
    pub entity: Option<EntityId>,
    /// What is wrong and what was done about it.
    pub message: String,
}

/// Bounds on the input, past which it is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The size of the file as it is stored.
    pub max_file_bytes: u64,
    /// The size of the model inside a zip archive.
    pub max_unzipped_bytes: u64,
    /// How many times its stored size a zipped model of over 64 MiB may grow.
    pub max_zip_ratio: u64,
    /// How deep the elements of ifcXML nest.
    pub max_xml_depth: usize,
}

impl Limits {
    /// The most STEP text that can be indexed whatever the limits say, since offsets have 32 bits.
    pub const MAX_TEXT_BYTES: u64 = u32::MAX as u64;
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            max_file_bytes: Self::MAX_TEXT_BYTES,
            max_unzipped_bytes: 2 << 30,
            max_zip_ratio: 500,
            max_xml_depth: 100_000,
        }
    }
}

/// Collects warnings, up to a bound that keeps a file of nothing but faults from filling memory.
#[derive(Default)]
pub(crate) struct Warnings {
    kept: Vec<Warning>,
    dropped: usize,
}

impl Warnings {
    const MOST: usize = 1000;

    pub(crate) fn add(&mut self, code: &'static str, entity: Option<EntityId>, message: impl FnOnce() -> String) {
        if self.kept.len() < Self::MOST {
            self.kept.push(Warning { code, entity, message: message() });
        } else {
            self.dropped += 1;
        }
    }

    pub(crate) fn finish(mut self) -> Vec<Warning> {
        if self.dropped > 0 {
            let message = format!("{} more faults in the file's syntax are not listed", self.dropped);
            self.kept.push(Warning { code: "more-warnings", entity: None, message });
        }
        self.kept
    }
}

/// Text from a file, made short and safe to print within a message.
pub(crate) fn excerpt(text: &str) -> String {
    const MOST: usize = 120;
    text.chars().take(MOST).map(|c| if c.is_control() { ' ' } else { c }).collect()
}
