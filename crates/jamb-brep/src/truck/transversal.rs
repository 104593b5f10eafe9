//! Subtracts one exact solid from another with truck-shapeops, which needs their faces to cross and never be flush.

use jamb_kernel::glam::DVec3;
use rustc_hash::FxHashMap;
use truck_modeling::{Invertible, Point3};
use truck_topology::{Solid, Wire};

use super::analytic::{Carrier, Path};
use super::guard::metered;
use super::{point, position};
use crate::assemble::assemble;
use crate::brep::{Brep, Face};
use crate::curve::Curve;
use crate::patchwork::{Patch, Patchwork};
use crate::regions;

/// The evaluations of curves and surfaces that one subtraction may make; a pipe through a column takes some 20,000.
const FUEL: u64 = 2_000_000;

/// `host` less `cutter`, each of one shell; `None` if truck gives no closed solid, panics or runs away.
pub(crate) fn difference(host: &Brep, cutter: &Brep) -> Option<Brep> {
    let tolerance = host.tolerance;
    let operand = |brep: &Brep| {
        let path = |curve: &Curve| Path(curve.polyline(tolerance).into_iter().map(point).collect());
        let carrier = |face: &Face| Carrier { surface: face.surface, anchor: face.anchor };
        let [solid] = brep.topology(point, path, carrier).ok()?.try_into().ok()?;
        (solid.boundaries().len() == 1).then_some(solid)
    };
    let (host, mut outside) = (operand(host)?, operand(cutter)?);
    outside.not();
    let (sites, patches) =
        metered(FUEL, move || Some(patches_of(&truck_shapeops::and(&host, &outside, tolerance.length())?)))?;
    let work = Patchwork::new(sites, patches).ok()?;
    assemble(&work, &regions::separate(&work), tolerance).ok()
}

/// The faces as polygons, in an order that does not depend on truck's, which follows addresses in memory.
fn patches_of(solid: &Solid<Point3, Path, Carrier>) -> (Vec<DVec3>, Vec<Patch>) {
    let polygon = |wire: &Wire<Point3, Path>| {
        let mut points = Vec::new();
        for edge in wire {
            let Path(path) = edge.oriented_curve();
            points.push(position(edge.front().point()));
            points.extend(path[1..path.len() - 1].iter().copied().map(position));
        }
        points.dedup();
        points
    };
    let faces = solid.face_iter().map(|face| {
        let carrier = if face.orientation() { face.surface() } else { face.surface().inverse() };
        (carrier.surface, face.boundaries().iter().map(polygon).collect::<Vec<_>>())
    });
    let faces: Vec<_> = faces.collect();

    let key = |site: &DVec3| site.to_array().map(f64::to_bits);
    let mut sites: Vec<DVec3> = faces.iter().flat_map(|(_, loops)| loops.concat()).collect();
    sites.sort_unstable_by_key(key);
    sites.dedup_by_key(|site| key(site));
    let index: FxHashMap<_, u32> = sites.iter().map(key).zip(0..).collect();
    let corners = |points: Vec<DVec3>| {
        let mut corners: Vec<u32> = points.iter().map(|site| index[&key(site)]).collect();
        let least = (0..corners.len()).min_by_key(|&i| corners[i]).unwrap_or(0);
        corners.rotate_left(least);
        corners
    };
    let patch = |(surface, loops): (_, Vec<_>)| {
        let mut loops: Vec<_> = loops.into_iter().map(corners).collect();
        loops[1..].sort_unstable();
        Patch { surface, loops }
    };
    let mut patches: Vec<_> = faces.into_iter().map(patch).collect();
    patches.sort_unstable_by(|a, b| a.loops.cmp(&b.loops));
    (sites, patches)
}
