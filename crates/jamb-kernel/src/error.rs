//! Why the kernel gave no solid.

/// Why a shape could not be evaluated or cut.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A coordinate is not finite, or lies beyond [`crate::Tolerance::MAX_COORDINATE`].
    #[error("a coordinate is not finite or lies more than 100,000 km from the origin")]
    OutOfRange,
    /// The shape has no extent; the text says in what way.
    #[error("the shape is degenerate: {0}")]
    Degenerate(&'static str),
    /// A half-space stands where a finite solid is needed.
    #[error("the shape is unbounded")]
    Unbounded,
    /// An operand that must have an inside is an open surface.
    #[error("the shape is an open surface, so it has no inside")]
    NotSolid,
    /// The work needs more operations than [`crate::Settings::budget`].
    #[error("the work exceeds the budget of operations")]
    OverBudget,
    /// The result failed validation; the text names the defect.
    #[error("the result is invalid: {0}")]
    Invalid(&'static str),
}
