//! Splits an element into parts that each become one glTF mesh, and encodes those that the file does not hold yet.

use std::sync::{Mutex, MutexGuard, PoisonError};

use glam::DVec3;
use jamb::{Element, Item, Matrix};
use rustc_hash::FxHashMap;

use super::geometry::Geometry;
use super::material::Material;
use crate::mesh::Encoder;

/// The instance key and the material of each item of a mesh that may recur.
pub(super) type MeshKey = Vec<(u64, Material)>;

/// A mesh that is in the file.
#[derive(Clone, Copy)]
pub(super) struct Written {
    pub index: u64,
    pub centre: DVec3,
}

pub(in crate::mesh) struct Part {
    pub(super) transform: Matrix,
    pub(super) content: Content,
}

pub(super) enum Content {
    Known(Written),
    /// An earlier element may yet write the same key, in which case this geometry goes unused.
    New(Geometry, Option<MeshKey>),
}

#[derive(Default)]
pub(in crate::mesh) struct GlbEncoder(Mutex<FxHashMap<MeshKey, Written>>);

impl GlbEncoder {
    /// Only the writer adds to it, in the elements' order, so the file does not depend on how threads interleave.
    pub(super) fn written(&self) -> MutexGuard<'_, FxHashMap<MeshKey, Written>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn part(&self, items: &[Item], element: &Element) -> Part {
        let transform = items[0].transform;
        let mut items: Vec<(Material, &Item)> = items.iter().map(|item| (Material::of(item, element), item)).collect();
        items.sort_by_key(|(material, _)| *material);
        let key: Option<MeshKey> = items.iter().map(|(material, item)| Some((item.instance_key?, *material))).collect();
        let known = key.as_ref().and_then(|key| self.written().get(key).copied());
        Part { transform, content: known.map_or_else(|| Content::New(Geometry::new(&items), key), Content::Known) }
    }
}

impl Encoder for GlbEncoder {
    type Encoded = Vec<Part>;

    fn encode(&self, element: &Element) -> Vec<Part> {
        let together =
            |a: &Item, b: &Item| a.transform == b.transform && a.instance_key.is_some() == b.instance_key.is_some();
        element.items.chunk_by(together).map(|items| self.part(items, element)).collect()
    }
}
