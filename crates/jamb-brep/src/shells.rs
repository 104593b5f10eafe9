//! Sorts faces into shells, and shells into solids and their cavities.

use std::f64::consts::TAU;

use jamb_kernel::glam::DVec3;
use jamb_kernel::{Bounds, Solid, Tolerance};
use rustc_hash::FxHashMap;

use crate::brep::{Brep, Shell, Vertex};
use crate::groups::Groups;
use crate::patchwork::{Patchwork, patches_of};
use crate::regions::Region;

/// The groups of faces that share edges.
fn connected(brep: &Brep) -> Vec<Shell> {
    let mut groups = Groups::new(brep.faces.len());
    let mut first_face = vec![None; brep.edges.len()];
    for (index, face) in (0..).zip(&brep.faces) {
        for coedge in face.loops.iter().flatten() {
            groups.join(index, *first_face[coedge.edge as usize].get_or_insert(index));
        }
    }
    groups.into_lists()
}

/// Each outer shell, followed by the cavities for which it is the smallest shell around them.
pub(crate) fn solids(brep: &Brep, work: &Patchwork, regions: &[Region]) -> Vec<Vec<Shell>> {
    let measured = connected(brep).into_iter().map(|shell| (brep.shell_volume(&shell), shell));
    let (outer, cavities): (Vec<_>, Vec<_>) = measured.partition(|(volume, _)| *volume > 0.0);
    let patches = |shell: &Shell| -> Vec<u32> {
        shell.iter().flat_map(|&face| regions[face as usize].patches.iter().copied()).collect()
    };
    let mut solids: Vec<Vec<Shell>> = outer.iter().map(|(_, shell)| vec![shell.clone()]).collect();
    if cavities.is_empty() {
        return solids;
    }
    let hull = |(_, shell): &(f64, Shell)| {
        let patches = patches(shell);
        (Bounds::of(patches.iter().flat_map(|&patch| work.outline(patch))), patches)
    };
    let hulls: Vec<_> = outer.iter().map(hull).collect();
    for (_, cavity) in cavities {
        // A cavity may touch its shell at a vertex, but not along an edge: that would have joined the two.
        let corners = &work.patches[regions[cavity[0] as usize].patches[0] as usize].loops[0];
        let probe = work.sites[corners[0] as usize].midpoint(work.sites[corners[1] as usize]);
        let holds = |(bounds, patches): &(Bounds, Vec<u32>)| {
            bounds.overlaps(&Bounds::of([probe])) && (hulls.len() == 1 || winding(work, patches, probe) > 0.25)
        };
        let around = (0..hulls.len()).filter(|&index| holds(&hulls[index]));
        if let Some(index) = around.min_by(|&a, &b| outer[a].0.total_cmp(&outer[b].0)) {
            solids[index].push(cavity);
        }
    }
    solids
}

/// How often the patches wrap around `point`, from their solid angles (Van Oosterom and Strackee, 1983).
fn winding(work: &Patchwork, patches: &[u32], point: DVec3) -> f64 {
    let ray = |site: u32| (work.sites[site as usize] - point).normalize_or_zero();
    let mut half_angles = 0.0;
    for corners in patches.iter().flat_map(|&patch| &work.patches[patch as usize].loops) {
        for pair in corners[1..].windows(2) {
            let [a, b, c] = [corners[0], pair[0], pair[1]].map(ray);
            half_angles += a.dot(b.cross(c)).atan2(1.0 + a.dot(b) + b.dot(c) + c.dot(a));
        }
    }
    half_angles / TAU
}

/// The faces of an open surface. Two of them share an edge where they walk it in opposite directions.
pub(crate) fn sheets(surface: &Solid, tolerance: Tolerance) -> Brep {
    let points = surface.vertices();
    let vertices = (0..).zip(points).map(|(site, &point)| Vertex { point, site }).collect();
    let mut brep = Brep { vertices, tolerance, ..Brep::default() };
    let mut unshared = FxHashMap::default();
    for patch in patches_of(surface) {
        let face = brep.polygon_face(&patch, points, &mut unshared);
        brep.faces.push(face);
    }
    brep.sheets = connected(&brep);
    brep
}
