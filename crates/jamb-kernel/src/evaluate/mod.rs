//! Turns a shape into a solid.

mod caps;
mod chain;
mod extrusion;
mod faces;
mod half_space;
mod mend;
mod orient;

use glam::{DAffine3, DVec3};

use crate::budget::Budget;
use crate::{Error, Settings, Shape, Solid, Tolerance};

/// Something that was wrong with a shape and has been mended or left out.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Repair {
    /// Faces that pointed inward were turned.
    #[error("faces that pointed inward were turned")]
    Reoriented,
    /// Edges were split at vertices that lay on them.
    #[error("T-junctions were stitched")]
    TJunctions,
    /// Cracks or small holes in a shell were closed.
    #[error("small gaps were closed")]
    GapsClosed,
    /// A shell that had to have an inside lacked flat faces.
    #[error("missing flat faces were added")]
    FacesAdded,
    /// Faces that were stated twice were dropped.
    #[error("duplicate faces were dropped")]
    DuplicateFaces,
    /// A profile touched or crossed itself.
    #[error("a profile that touches or crosses itself was untangled")]
    ProfileUntangled,
    /// An operand of a boolean was unusable, and the others were applied without it.
    #[error("a boolean operand was left out: {0}")]
    OperandSkipped(Error),
}

/// A shape's solid, and what had to be mended to get it.
#[derive(Clone, Debug)]
pub struct Evaluated {
    /// Closed if the shape encloses a volume; otherwise its surface.
    pub solid: Solid,
    /// Each kind of repair, once.
    pub repairs: Vec<Repair>,
}

/// Builds the solid that `shape` describes, under `transform`, which may mirror and scale.
pub fn evaluate(shape: &Shape, transform: &DAffine3, settings: &Settings) -> Result<Evaluated, Error> {
    Evaluator::run(settings, |evaluator| evaluator.shape(shape, transform))
}

/// Like [`evaluate`], for a shape that is of use only as a volume, such as an opening. If it is an open shell that
/// lacks nothing but flat faces, it is given them.
pub fn evaluate_volume(shape: &Shape, transform: &DAffine3, settings: &Settings) -> Result<Evaluated, Error> {
    Evaluator::run(settings, |evaluator| evaluator.volume(shape, transform))
}

struct Evaluator<'a> {
    settings: &'a Settings,
    budget: Budget,
    repairs: Vec<Repair>,
}

impl<'a> Evaluator<'a> {
    fn run(settings: &'a Settings, build: impl FnOnce(&mut Self) -> Result<Solid, Error>) -> Result<Evaluated, Error> {
        let mut evaluator = Self { settings, budget: Budget::new(settings.budget), repairs: Vec::new() };
        let solid = build(&mut evaluator)?;
        Ok(Evaluated { solid, repairs: evaluator.repairs })
    }

    fn volume(&mut self, shape: &Shape, transform: &DAffine3) -> Result<Solid, Error> {
        let solid = self.shape(shape, transform)?;
        if solid.open { self.cap_holes(solid) } else { Ok(solid) }
    }

    fn note(&mut self, repair: Repair) {
        if !self.repairs.contains(&repair) {
            self.repairs.push(repair);
        }
    }

    fn shape(&mut self, shape: &Shape, transform: &DAffine3) -> Result<Solid, Error> {
        match shape {
            Shape::Extrusion(extrusion) => {
                let frame = *transform * extrusion.frame;
                self.prism(extrusion.profile.rings(), &frame, frame.transform_vector3(extrusion.sweep))
            }
            Shape::Faces(faces) => self.faces(faces, transform),
            Shape::HalfSpace(_) => Err(Error::Unbounded),
            Shape::Boolean(boolean) => {
                let first = self.shape(&boolean.first, transform)?;
                self.chain(first, &boolean.steps, transform)
            }
            Shape::Placed(placement, shape) => self.shape(shape, &(*transform * *placement)),
        }
    }
}

/// The one check of the numeric range. All that follows may take coordinates to be finite and modest.
fn check_range(points: impl IntoIterator<Item = DVec3>) -> Result<(), Error> {
    let in_range = |point: DVec3| point.abs().cmple(DVec3::splat(Tolerance::MAX_COORDINATE)).all();
    if points.into_iter().all(in_range) { Ok(()) } else { Err(Error::OutOfRange) }
}
