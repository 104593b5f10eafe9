//! Why there is no B-rep, or no exact one.

/// Why a solid could not be converted at all.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The kernel refused the solid or the cut.
    #[error(transparent)]
    Kernel(#[from] jamb_kernel::Error),
    /// The faces cannot be joined into manifold shells; the text names the defect.
    #[error("the faces do not form a shell: {0}")]
    Topology(&'static str),
    /// A solid that was passed in has a curved face or edge.
    #[error("the solid has a curved face or edge")]
    NotPlanar,
    /// truck refused the shell; the text is truck's.
    #[error("truck does not accept the shell: {0}")]
    Refused(String),
}

/// Why curved faces were left as facets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Inexact {
    /// The facets meet at a point where the true surfaces do not.
    #[error("the true surfaces do not meet where their facets do")]
    NoCorner,
    /// The facets meet along an edge where the true surfaces only graze, or do not meet.
    #[error("a curved face grazes its neighbour")]
    Grazing,
    /// A face's true boundary crosses or touches itself.
    #[error("a curved edge crosses or touches another edge")]
    Tangled,
    /// The volume of the exact solid is not the one that the kernel's solid predicts.
    #[error("the volume of the exact solid differs from the kernel's")]
    Volume,
}
