//! Elements as boundary representations: truck solids and STEP. Needs the feature `brep`.
//!
//! [`Model::brep`] gives an element with maximal faces and shared edges, and with exact curved faces where its
//! extrusions have arcs. [`subtract`] cuts your own truck solids. `docs/brep.md` has examples and the limits.

mod bodies;
mod step;
mod subtract;

use glam::DAffine3;

/// The version of truck-modeling whose types this module takes and gives.
pub use jamb_brep::truck_modeling as truck;

use self::bodies::Body;
pub use self::step::StepWriter;
pub use self::subtract::{Difference, subtract};
use crate::schedule::guarded;
use crate::{Diagnostic, Error, ErrorKind, Form, Identity, Model, Severity, Status};

/// Options for [`Model::brep`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct BrepOptions {
    /// Whether the openings are subtracted.
    pub form: Form,
    /// Keep curves as facets, so that every face is planar and the solids can go into [`subtract`].
    pub faceted: bool,
}

/// What became of the arcs and circles in an element's extrusions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Geometry {
    /// None bounds the element, or [`BrepOptions::faceted`] was set: the faces are the mesh's.
    Planar,
    /// They are exact curved faces.
    Exact,
    /// Those of at least one body item were left as facets; a diagnostic with the code `faceted` says why.
    Faceted,
}

impl Geometry {
    /// `planar`, `exact` or `faceted`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Planar => "planar",
            Self::Exact => "exact",
            Self::Faceted => "faceted",
        }
    }
}

/// An element's body as a boundary representation. It serializes as its kind of geometry and its measures.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Brep {
    /// Which element this is.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub identity: Identity,
    /// Whether the geometry can be trusted.
    pub status: Status,
    /// Whether round stayed round.
    pub geometry: Geometry,
    /// Cubic metres, integrated over the faces as they are here; `None` if a body item is an open surface.
    pub volume: Option<f64>,
    /// The number of solids: one for each separate piece of each body item.
    pub solid_count: usize,
    /// The number of faces.
    pub face_count: usize,
    /// The number of faces that are not planar.
    pub curved_face_count: usize,
    /// What the cut found, as in [`Element::diagnostics`](crate::Element), then what was left faceted or left out.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub diagnostics: Vec<Diagnostic>,
    #[cfg_attr(feature = "serde", serde(skip))]
    bodies: Vec<Body>,
    /// From the bodies' frame to the world.
    #[cfg_attr(feature = "serde", serde(skip))]
    placement: DAffine3,
}

impl Brep {
    /// New truck solids, in metres and world coordinates. Body items that are open surfaces are left out.
    ///
    /// # Errors
    /// [`ErrorKind::Geometry`] if truck does not accept a shell.
    pub fn solids(&self) -> Result<Vec<truck::Solid>, Error> {
        let refuse = |cause| Error::new(ErrorKind::Geometry, format_args!("#{}: {cause}", self.identity.id));
        let mut solids = Vec::new();
        for body in &self.bodies {
            solids.extend(body.brep.to_truck(&self.placement).map_err(refuse)?);
        }
        Ok(solids)
    }
}

impl Model {
    /// The B-rep of a host, an opening, a filling or any other element: its own body, without its aggregated parts.
    ///
    /// As with [`cut`](Self::cut), what cannot be built is no error, but shows in the status and the diagnostics.
    ///
    /// # Errors
    /// [`ErrorKind::Argument`] if `id` names no element.
    pub fn brep(&self, id: u64, options: &BrepOptions) -> Result<Brep, Error> {
        let id = self.require_element(id)?;
        let (mut bodies, mut diagnostics) =
            guarded(id, || self.bodies(id, options)).unwrap_or_else(|bug| (Vec::new(), vec![bug]));
        let mut placement = DAffine3::IDENTITY;
        match self.world_transform(id) {
            Ok(world) => placement = world,
            Err(diagnostic) => diagnostics.extend(std::mem::take(&mut bodies).first().map(|_| diagnostic)),
        }
        let breps = || bodies.iter().map(|body| &body.brep);
        let is_closed = breps().all(jamb_brep::Brep::is_closed);
        let status = match diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error) {
            true => Status::Failed,
            false if is_closed => Status::Closed,
            false => Status::NotSolid,
        };
        Ok(Brep {
            identity: self.identity(id),
            status,
            geometry: bodies.iter().map(|body| body.geometry).max().unwrap_or(Geometry::Planar),
            volume: is_closed.then(|| breps().fold(0.0, |sum, brep| sum + brep.volume())),
            solid_count: breps().map(jamb_brep::Brep::solid_count).sum(),
            face_count: breps().map(jamb_brep::Brep::face_count).sum(),
            curved_face_count: breps().map(jamb_brep::Brep::curved_face_count).sum(),
            diagnostics,
            bodies,
            placement,
        })
    }
}
