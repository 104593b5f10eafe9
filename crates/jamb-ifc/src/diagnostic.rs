//! What was wrong with a model, and where.

use std::fmt;

use jamb_parse::EntityId;

/// A fault of the model, or a repair made to it. Also this crate's error type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    /// The kind of fault, stable and in kebab case.
    pub code: &'static str,
    /// The entity at fault.
    pub entity: Option<EntityId>,
    /// A sentence that stands alone: it names the entity and the cause.
    pub message: String,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Diagnostic {}

/// A boxed diagnostic, which keeps results small on the good path.
pub(crate) type Fault = Box<Diagnostic>;

/// The result of reading something from the model.
pub(crate) type Read<T> = Result<T, Fault>;

/// The values of [`Diagnostic::code`].
pub(crate) mod code {
    pub const DANGLING_REFERENCE: &str = "dangling-reference";
    pub const WRONG_TYPE: &str = "wrong-type";
    pub const BAD_NUMBER: &str = "bad-number";
    pub const BAD_INDEX: &str = "bad-index";
    pub const CYCLE: &str = "cycle";
    pub const LIMIT_EXCEEDED: &str = "limit-exceeded";
    pub const UNSUPPORTED: &str = "unsupported";
    pub const DEGENERATE: &str = "degenerate";
    pub const INVALID_GEOMETRY: &str = "invalid-geometry";
    pub const MISSING_LENGTH_UNIT: &str = "missing-length-unit";
    pub const BAD_UNIT: &str = "bad-unit";
    pub const CURVE_MENDED: &str = "curve-mended";
    pub const VALUE_ASSUMED: &str = "value-assumed";
}
