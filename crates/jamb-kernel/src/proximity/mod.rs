//! How near surfaces are to each other and how far they reach into a volume: the geometry under the fit check.
//!
//! The central query, the greatest distance over whole faces, is not one that collision libraries offer, and it needs
//! to see which triangle is nearest and to count its own work. What such a library would add, a box tree and two
//! distance routines, is small beside its cost in build time and WebAssembly size.

mod body;
mod convex;
mod deepest;
mod polygon;
mod section;
#[cfg(test)]
mod tests;
mod triangle;

use glam::DVec3;

pub use crate::box_tree::BoxTree;
pub use body::Body;
pub use convex::Convex;
pub use deepest::{Deepest, Region};
pub use polygon::{Polygon, clipped};
pub use section::section;
pub use triangle::Triangle;
pub(crate) use triangle::solid_angle;

use crate::{Error, Settings};

/// Every distance is good to this many metres, whatever the modelling tolerance is.
pub const ACCURACY: f64 = 1e-4;

/// Surfaces that are this near, or overlap by this much, only touch.
pub const TOUCH: f64 = ACCURACY / 4.0;

/// Two distances that differ by less are equal.
pub const TIE: f64 = ACCURACY / 1000.0;

/// A straight line between two points, which stands for a distance and for where it was measured.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    /// The point that was measured from.
    pub from: DVec3,
    /// The nearest point of what was measured to.
    pub to: DVec3,
    /// The distance between them.
    pub length: f64,
}

impl Span {
    /// The span from one point to another.
    #[inline]
    pub fn between(from: DVec3, to: DVec3) -> Self {
        Self { from, to, length: from.distance(to) }
    }
}

/// The work left for a group of queries. Single queries only spend; loops over them also check.
#[derive(Clone, Debug)]
pub struct Budget {
    steps: u64,
}

impl Budget {
    /// The elementary operations in one step, which is a look at one box or one triangle.
    const STEP: u64 = 20;

    /// The budget of one call into the kernel.
    pub fn new(settings: &Settings) -> Self {
        Self { steps: settings.budget / Self::STEP }
    }

    /// Counts looks at boxes or triangles.
    #[inline]
    pub fn spend(&mut self, steps: u64) {
        self.steps = self.steps.saturating_sub(steps);
    }

    /// Fails if nothing is left.
    #[inline]
    pub fn check(&self) -> Result<(), Error> {
        if self.steps == 0 { Err(Error::OverBudget) } else { Ok(()) }
    }
}
