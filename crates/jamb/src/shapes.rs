//! The kernel without IFC: your own extrusions or meshes in, the voided mesh out.
//!
//! ```
//! use jamb::shapes::{Shape, subtract};
//! use jamb::{OpeningStatus, Precision};
//!
//! let wall = Shape::cuboid([0.0, 0.0, 0.0], [4.0, 0.25, 3.0]);
//! let door = Shape::cuboid([1.0, 0.0, 0.0], [2.0, 0.25, 2.0]); // flush with both faces and the floor
//! let voided = subtract(&wall, &[door], &Precision::default())?;
//! assert_eq!(voided.openings[0].status, OpeningStatus::Through);
//! assert!((voided.mesh.volume().unwrap() - 2.5).abs() < 1e-9);
//! # Ok::<(), jamb::Error>(())
//! ```

use std::f64::consts::TAU;
use std::sync::Arc;

use glam::{DAffine3, DVec2, DVec3};
use jamb_kernel::{self as kernel, ConicArc, Cutter, Extrusion, FaceSet, Fineness, Profile, Ring};

use crate::cut::{Evaluate, Outcome};
use crate::mesh::from_matrix;
use crate::{Error, ErrorKind, Matrix, Mesh, OpeningStatus, Precision};

/// A solid of your own, in metres. Making one never fails: what is wrong with it is told when it is used.
#[derive(Clone, Debug)]
pub struct Shape {
    geometry: Geometry,
    transform: DAffine3,
}

#[derive(Clone, Debug)]
enum Geometry {
    Ready(Arc<kernel::Shape>),
    /// Along Z from the origin. It is divided once the fineness is known.
    Cylinder {
        radius: f64,
        length: f64,
    },
}

impl Shape {
    /// The box between two opposite corners.
    pub fn cuboid(corner: [f64; 3], opposite: [f64; 3]) -> Self {
        let ([x0, y0, z0], [x1, y1, z1]) = (corner, opposite);
        let shape = Self::extrusion(&[[x0, y0], [x1, y0], [x1, y1], [x0, y1]], &[], [0.0, 0.0, z1 - z0]);
        Self { transform: DAffine3::from_translation(DVec3::Z * z0), ..shape }
    }

    /// A polygon with holes in the XY plane, swept along `travel`. The rings may run either way.
    pub fn extrusion(outline: &[[f64; 2]], holes: &[Vec<[f64; 2]>], travel: [f64; 3]) -> Self {
        let ring = |points: &[[f64; 2]]| Ring::polygon(points.iter().copied().map(DVec2::from).collect());
        let profile = Profile { outer: ring(outline), holes: holes.iter().map(|hole| ring(hole)).collect() };
        Self::ready(extrude(profile, travel.into()))
    }

    /// A round bar between the centres of its two ends.
    pub fn cylinder(start: [f64; 3], end: [f64; 3], radius: f64) -> Self {
        let (axis, length) = (DVec3::from(end) - DVec3::from(start)).normalize_and_length();
        let (x, y) = axis.any_orthonormal_pair();
        Self {
            geometry: Geometry::Cylinder { radius, length },
            transform: DAffine3::from_cols(x, y, axis, start.into()),
        }
    }

    /// A triangle mesh. Its vertices need not be shared nor its winding consistent; small cracks are mended.
    pub fn mesh(vertices: &[[f64; 3]], triangles: &[[u32; 3]]) -> Self {
        let mut faces = FaceSet::new(vertices.iter().copied().map(DVec3::from).collect());
        triangles.iter().for_each(|&triangle| faces.push_polygon(triangle));
        Self::ready(kernel::Shape::Faces(faces))
    }

    /// The shape under an affine map, which may mirror and scale.
    #[must_use]
    pub fn transformed(self, matrix: &Matrix) -> Self {
        Self { transform: from_matrix(matrix) * self.transform, ..self }
    }

    fn ready(shape: kernel::Shape) -> Self {
        Self { geometry: Geometry::Ready(Arc::new(shape)), transform: DAffine3::IDENTITY }
    }

    pub(crate) fn resolve(&self, fineness: &Fineness) -> (Arc<kernel::Shape>, DAffine3) {
        let shape = match self.geometry {
            Geometry::Ready(ref shape) => shape.clone(),
            Geometry::Cylinder { radius, length } => {
                let mut ring = Ring::default();
                ring.push_arc(ConicArc::circular(DVec2::ZERO, radius, 0.0, TAU), fineness);
                Arc::new(extrude(ring.into(), DVec3::Z * length))
            }
        };
        (shape, self.transform)
    }
}

fn extrude(profile: Profile, sweep: DVec3) -> kernel::Shape {
    kernel::Shape::Extrusion(Extrusion { profile, frame: DAffine3::IDENTITY, sweep })
}

/// What one of the openings given to [`subtract`] did.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Removal {
    /// What the opening did.
    pub status: OpeningStatus,
    /// Why it failed.
    pub reason: Option<String>,
    /// The cubic metres common to the opening and the host, whatever other openings took.
    pub volume: f64,
}

/// The result of [`subtract`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Voided {
    /// What is left of the host; closed if the host was.
    pub mesh: Mesh,
    /// One entry for each opening, in order.
    pub openings: Vec<Removal>,
}

/// Removes the union of `openings` from `host`. A bad opening is reported in the result and spares the others.
///
/// # Errors
/// [`ErrorKind::Geometry`] if the host is unusable or cannot be cut; [`ErrorKind::Argument`] for a bad `precision`.
pub fn subtract(host: &Shape, openings: &[Shape], precision: &Precision) -> Result<Voided, Error> {
    let (settings, fineness) = precision.resolve()?;
    let mut operands: Vec<_> = [host].into_iter().chain(openings).map(|shape| shape.resolve(&fineness)).collect();
    let placed: Vec<_> = operands.iter().map(|(shape, transform)| (&**shape, *transform)).collect();
    for (index, shape) in kernel::share_chords(&placed, kernel::Redivide::Clashing, &fineness, settings.tolerance) {
        operands[index].0 = Arc::new(shape);
    }
    let evaluate = |(shape, transform): &(Arc<kernel::Shape>, DAffine3), evaluate: Evaluate| {
        evaluate(shape, transform, &settings).map(|evaluated| evaluated.solid)
    };
    let (host, openings) = (&operands[0], &operands[1..]);
    let refuse = |error| Error::new(ErrorKind::Geometry, format_args!("the host cannot be cut: {error}"));
    let solids: Vec<_> = openings.iter().map(|opening| evaluate(opening, kernel::evaluate_volume)).collect();
    let usable =
        (0..).zip(&solids).filter_map(|(opening, solid)| Some(Cutter { solid: solid.as_ref().ok()?, opening }));
    let cut =
        kernel::subtract(&evaluate(host, kernel::evaluate).map_err(refuse)?, &usable.collect::<Vec<_>>(), &settings)
            .map_err(refuse)?;
    let openings = solids.iter().enumerate().map(|(index, solid)| {
        let outcome = solid.as_ref().map_or_else(Outcome::failed, |_| Outcome::of(&cut.removals[index]));
        Removal { status: outcome.status, reason: outcome.reason, volume: outcome.removal.volume }
    });
    Ok(Voided { openings: openings.collect(), mesh: Mesh(Arc::new(cut.mesh)) })
}
