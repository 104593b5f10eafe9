//! Meshes of uncut items, made once for all the elements that share them.

use std::sync::{Arc, Mutex};

use glam::{DAffine3, DMat3, DVec3};
use jamb_ifc::Item;
use jamb_kernel::{Error, Mesh, Repair, Settings, Shape};
use rustc_hash::FxHashMap;

use crate::schedule::lock;

/// An uncut item's triangles.
#[derive(Clone)]
pub(crate) struct Instance {
    pub mesh: Arc<Mesh>,
    /// From the mesh to where the item's transform leads; a rotation and a translation.
    pub transform: DAffine3,
    /// The same for every use of a shared mesh.
    pub key: Option<u64>,
    pub volume: f64,
    pub repairs: Vec<Repair>,
}

/// The shape is kept so that its address, which is the key, cannot be reused.
type Entry = (Arc<Shape>, Result<Instance, Error>);

#[derive(Default)]
pub(crate) struct Instances(Mutex<FxHashMap<(usize, bool), Entry>>);

impl Instances {
    /// The mesh of `item`. A shared shape has one mesh, and one more for its mirror image; a scaled one is made anew.
    pub fn of(&self, item: &Item, settings: &Settings) -> Result<Instance, Error> {
        let linear = item.transform.matrix3;
        let is_isometry = (linear.transpose() * linear).abs_diff_eq(DMat3::IDENTITY, settings.tolerance.rounding());
        if !item.shared || !is_isometry {
            return tessellate(&item.shape, &item.transform, None, settings);
        }
        let mirrored = linear.determinant() < 0.0;
        let mirror = DAffine3::from_scale(DVec3::new(if mirrored { -1.0 } else { 1.0 }, 1.0, 1.0));
        let slot = (Arc::as_ptr(&item.shape) as usize, mirrored);
        let known = lock(&self.0).get(&slot).map(|entry| entry.1.clone());
        // Two threads may both miss and do the work twice, which is cheaper than making one wait.
        let instance = known.unwrap_or_else(|| {
            let key = item.id.0.checked_mul(2).map(|key| key + u64::from(mirrored));
            let instance = tessellate(&item.shape, &mirror, key, settings);
            lock(&self.0).entry(slot).or_insert((item.shape.clone(), instance)).1.clone()
        });
        instance.map(|instance| Instance { transform: item.transform * mirror, ..instance })
    }
}

fn tessellate(shape: &Shape, transform: &DAffine3, key: Option<u64>, settings: &Settings) -> Result<Instance, Error> {
    let evaluated = jamb_kernel::evaluate(shape, transform, settings)?;
    let mesh = evaluated.solid.triangulate();
    let volume = mesh.volume();
    Ok(Instance { mesh: Arc::new(mesh), transform: DAffine3::IDENTITY, key, volume, repairs: evaluated.repairs })
}
