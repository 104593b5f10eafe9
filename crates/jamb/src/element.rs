//! What a cut gives back: elements, their meshes and the status of each opening.

use crate::mesh::from_matrix;
use crate::{Buffers, Diagnostic, Matrix, Mesh};

/// What identifies an element.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Identity {
    /// The number after `#` in the file.
    pub id: u64,
    /// The GlobalId as the model states it; empty if the entity is missing or has none.
    pub global_id: String,
    /// The IFC class, such as `IfcWall`.
    #[cfg_attr(feature = "serde", serde(rename = "type"))]
    pub class: &'static str,
    /// The Name attribute.
    pub name: Option<String>,
}

/// The part that an element plays. An element that plays two has the first that applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Role {
    /// It is voided, or is a part of a voided element.
    Host,
    /// It voids another element.
    Opening,
    /// It fills an opening, or is a part of an element that does.
    Filling,
    /// Any other element.
    Other,
}

impl Role {
    /// `host`, `opening`, `filling` or `other`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Host => "host",
            Self::Opening => "opening",
            Self::Filling => "filling",
            Self::Other => "other",
        }
    }
}

/// Whether an element's geometry can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Status {
    /// Every mesh is closed and correctly cut. There may be none: the openings took all, or the parts carry the body.
    Closed,
    /// It is correctly cut, but the model gives it as an open surface, so it has no volume.
    NotSolid,
    /// An item is missing or uncut, or an opening was not applied; the diagnostics say why.
    Failed,
}

impl Status {
    /// `closed`, `not-solid` or `failed`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Closed => "closed",
            Self::NotSolid => "not-solid",
            Self::Failed => "failed",
        }
    }
}

/// What an opening did to its host.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum OpeningStatus {
    /// It was cut, and goes right through.
    Through,
    /// It was cut, and leaves a recess or a cavity.
    Recess,
    /// It misses the host or only touches it, or the host has the hole already.
    RemovedNothing,
    /// It has only a `Reference` shape, which is not subtracted.
    ReferenceOnly,
    /// It has no body.
    NoShape,
    /// It, or one of its items, could not be applied.
    Failed,
}

impl OpeningStatus {
    /// `through`, `recess`, `removed-nothing`, `reference-only`, `no-shape` or `failed`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Through => "through",
            Self::Recess => "recess",
            Self::RemovedNothing => "removed-nothing",
            Self::ReferenceOnly => "reference-only",
            Self::NoShape => "no-shape",
            Self::Failed => "failed",
        }
    }
}

/// The outcome of one void relation on one host.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Opening {
    /// The opening element.
    #[cfg_attr(feature = "serde", serde(flatten))]
    pub identity: Identity,
    /// The id of the `IfcRelVoidsElement`.
    pub relation: u64,
    /// Whether the relation names an aggregate that the host is a part of. That aggregate's own entry sums up all its
    /// parts, so the entries that are not inherited hold each relation of the model once.
    pub inherited: bool,
    /// What the opening did.
    pub status: OpeningStatus,
    /// Why it failed.
    pub reason: Option<String>,
    /// The cubic metres common to the opening and the host, whatever other openings took.
    pub removed_volume: f64,
}

/// One item of an element's body.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Item {
    /// The id of the geometric item in the file.
    pub id: u64,
    /// The triangles, in the item's own coordinates.
    pub mesh: Mesh,
    /// Takes the mesh to the world; always a rotation and a translation.
    pub transform: Matrix,
    /// Red, green and blue in sRGB, and opacity, each from 0 to 1.
    pub colour: Option<[f32; 4]>,
    /// Set for a mesh that may recur, as a type's does: items of one model with the same key have the same mesh.
    pub instance_key: Option<u64>,
}

impl Item {
    /// The mesh's vertices in world coordinates.
    pub fn world_vertices(&self) -> impl ExactSizeIterator<Item = [f64; 3]> + '_ {
        let transform = from_matrix(&self.transform);
        self.mesh.0.vertices.iter().map(move |&vertex| transform.transform_point3(vertex).into())
    }

    /// The mesh ready for the GPU.
    pub fn buffers(&self) -> Buffers {
        self.mesh.buffers(&self.transform)
    }
}

/// An element with its geometry.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Element {
    /// Which element this is.
    #[cfg_attr(feature = "serde", serde(flatten))]
    pub identity: Identity,
    /// The part it plays.
    pub role: Role,
    /// Whether the geometry can be trusted.
    pub status: Status,
    /// The body's items that have any triangles. An item that could not be cut is here uncut. Not serialized.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub items: Vec<Item>,
    /// The items' cubic metres before the openings are subtracted; `None` without a body, or with an open one.
    pub gross_volume: Option<f64>,
    /// The items' cubic metres as they are given here; `None` without a body, or with an open one.
    pub net_volume: Option<f64>,
    /// The openings that were to be subtracted.
    pub openings: Vec<Opening>,
    /// What was wrong with this element or its openings, and what was mended.
    pub diagnostics: Vec<Diagnostic>,
}

/// The result of [`Model::cut`](crate::Model::cut).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cut {
    /// The hosts, each followed by its parts; then the other elements asked for. The order is repeatable.
    pub elements: Vec<Element>,
}

impl Cut {
    /// The elements whose status is [`Status::Failed`].
    pub fn failures(&self) -> impl Iterator<Item = &Element> {
        self.elements.iter().filter(|element| element.status == Status::Failed)
    }
}
