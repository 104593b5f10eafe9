//! Errors that end a call, and diagnostics that spare the rest of the model.

use std::fmt;

use jamb_parse::EntityId;

/// The kind of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is missing, empty, truncated, not IFC, or past a limit.
    Input,
    /// An argument is unusable, such as an id that names no element.
    Argument,
    /// A shape could not be built or cut.
    Geometry,
    /// The caller cancelled the work.
    Cancelled,
}

impl ErrorKind {
    /// `input`, `argument`, `geometry` or `cancelled`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Input => "input",
            Self::Argument => "argument",
            Self::Geometry => "geometry",
            Self::Cancelled => "cancelled",
        }
    }
}

/// Why a call gave no result. It reads as a sentence that names the file and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl fmt::Display) -> Self {
        Self { kind, message: message.to_string() }
    }

    pub(crate) fn cancelled() -> Self {
        Self::new(ErrorKind::Cancelled, "the work was cancelled")
    }

    /// What kind of error this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// How much a diagnostic or a finding matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Severity {
    /// Worth knowing; nothing needs to be done.
    Info,
    /// The result stands, but the model may not say what was meant.
    Warning,
    /// Something is missing from the result, or is wrong in the model.
    Error,
}

impl Severity {
    /// `info`, `warning` or `error`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Info => "info",
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

/// Something in a model that could not be used, or was mended. `docs/support.md` lists the codes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Diagnostic {
    /// A stable name for this kind of diagnostic, such as `dangling-reference`.
    pub code: &'static str,
    /// [`Severity::Error`] if geometry is missing or uncut because of it.
    pub severity: Severity,
    /// The number after `#` of the entity concerned.
    pub entity: Option<u64>,
    /// The cause, in words. It may quote text from the model.
    pub message: String,
}

impl Diagnostic {
    pub(crate) fn new(severity: Severity, code: &'static str, entity: EntityId, message: impl fmt::Display) -> Self {
        Self { code, severity, entity: Some(entity.0), message: message.to_string() }
    }

    pub(crate) fn from_ifc(severity: Severity, diagnostic: &jamb_ifc::Diagnostic) -> Self {
        let entity = diagnostic.entity.map(|id| id.0);
        Self { code: diagnostic.code, severity, entity, message: diagnostic.message.clone() }
    }

    pub(crate) fn from_ifc_error(diagnostic: jamb_ifc::Diagnostic) -> Self {
        Self::from_ifc(Severity::Error, &diagnostic)
    }

    pub(crate) fn from_kernel(entity: EntityId, error: &jamb_kernel::Error) -> Self {
        use jamb_kernel::Error;
        let code = match error {
            Error::OutOfRange => "out-of-range",
            Error::Degenerate(_) | Error::Unbounded => "degenerate-shape",
            Error::NotSolid => "not-solid",
            Error::OverBudget => "over-budget",
            _ => "cut-failed",
        };
        Self::new(Severity::Error, code, entity, error)
    }

    pub(crate) fn from_repair(entity: EntityId, repair: &jamb_kernel::Repair) -> Self {
        use jamb_kernel::{Error, Repair};
        match repair {
            // An operand without volume would have changed nothing.
            Repair::OperandSkipped(Error::Degenerate(_)) => {
                Self::new(Severity::Warning, "operand-skipped", entity, repair)
            }
            Repair::OperandSkipped(_) => Self::new(Severity::Error, "operand-skipped", entity, repair),
            _ => Self::new(Severity::Info, "mended", entity, repair),
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = |entity: &u64| {
            let mut after_hash = self.message.split('#').skip(1);
            after_hash.any(|rest| rest.split(|c: char| !c.is_ascii_digit()).next() == Some(&entity.to_string()))
        };
        if let Some(entity) = self.entity.filter(|entity| !names(entity)) {
            write!(f, "#{entity}: ")?;
        }
        write!(f, "{} [{}]", self.message, self.code)
    }
}
