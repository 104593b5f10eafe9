//! Bounds on what a model may ask for. Each is far above real use.

/// The deepest nesting of mapped items, of booleans in later operands, and of curves and profiles, all together.
/// Reading and evaluating recurse this deep at most. A chain of booleans through first operands is one level.
pub(crate) const NESTING: usize = 32;

/// The most points in one product's body, counting a mapped shape or a shared operand once for each use.
pub(crate) const POINTS: u64 = 30_000_000;

/// What an item, an operand, a curve or a profile counts for beside its points.
pub(crate) const POINTS_PER_NODE: u64 = 16;

/// The longest chain of placements.
pub(crate) const PLACEMENT_CHAIN: usize = 200_000;

/// The highest degree of a B-spline.
pub(crate) const SPLINE_DEGREE: usize = 25;

/// The most boundary points of one curved face, and the most points added inside it.
pub(crate) const FACE_POINTS: usize = 100_000;

/// The most errors, and the most notes, that are kept for one body.
pub(crate) const DIAGNOSTICS: usize = 32;
