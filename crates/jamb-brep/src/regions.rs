//! Gathers the facets of each cylinder into faces.

use std::f64::consts::{PI, TAU};

use jamb_kernel::Cylinder;
use jamb_kernel::glam::DVec3;

use crate::groups::Groups;
use crate::patchwork::Patchwork;
use crate::surface::Surface;

/// Connected patches that become one face.
pub(crate) struct Region {
    pub surface: Surface,
    /// See [`crate::brep::Face::anchor`].
    pub anchor: DVec3,
    pub patches: Vec<u32>,
}

/// A face that turns further than this is halved, since truck has no faces that close on themselves.
const WIDEST_FACE: f64 = 1.5 * PI;

/// A region for each patch.
pub(crate) fn separate(work: &Patchwork) -> Vec<Region> {
    (0..).zip(&work.patches).map(|(index, patch)| region(work, patch.surface, vec![index])).collect()
}

/// A region for each planar patch, and as few as possible for the patches that `surfaces` puts on cylinders.
pub(crate) fn joined(work: &Patchwork, surfaces: &[Surface]) -> Vec<Region> {
    let connected = |halves: &[bool]| {
        let mut groups = Groups::new(surfaces.len());
        for edge in &work.half_edges {
            let [own, other] = [edge.patch, work.half_edge(edge.twin).patch].map(|patch| patch as usize);
            if surfaces[own].cylinder().is_some() && surfaces[own] == surfaces[other] && halves[own] == halves[other] {
                groups.join(own as u32, other as u32);
            }
        }
        groups.into_lists()
    };
    let mut halves = vec![false; surfaces.len()];
    for patches in connected(&halves) {
        let Some(cylinder) = surfaces[patches[0] as usize].cylinder() else { continue };
        let (start, sweep) = coverage(work, cylinder, &patches);
        if sweep > WIDEST_FACE {
            for &patch in &patches {
                let (low, high) = angles(work, cylinder, patch);
                halves[patch as usize] = (low.midpoint(high) - start).rem_euclid(TAU) > sweep * 0.5;
            }
        }
    }
    connected(&halves).into_iter().map(|patches| region(work, surfaces[patches[0] as usize], patches)).collect()
}

fn region(work: &Patchwork, surface: Surface, patches: Vec<u32>) -> Region {
    let corner = work.sites[work.patches[patches[0] as usize].loops[0][0] as usize];
    let anchor = surface.cylinder().map_or(corner, |cylinder| {
        let (start, sweep) = coverage(work, cylinder, &patches);
        cylinder.point(start + sweep * 0.5, cylinder.height(corner))
    });
    Region { surface, anchor, patches }
}

/// The least and the greatest angle of a patch, followed along its outline.
fn angles(work: &Patchwork, cylinder: &Cylinder, patch: u32) -> (f64, f64) {
    let (mut angle, mut low, mut high) = (0.0, f64::INFINITY, f64::NEG_INFINITY);
    for point in work.outline(patch) {
        angle = cylinder.angle_near(point, angle);
        (low, high) = (low.min(angle), high.max(angle));
    }
    (low, high)
}

/// The angle at which connected patches start, after the widest gap between them, and how far they turn.
fn coverage(work: &Patchwork, cylinder: &Cylinder, patches: &[u32]) -> (f64, f64) {
    let in_first_turn = |(low, high): (f64, f64)| (low.rem_euclid(TAU), low.rem_euclid(TAU) + high - low);
    let mut spans: Vec<_> = patches.iter().map(|&patch| in_first_turn(angles(work, cylinder, patch))).collect();
    spans.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut reached = spans.iter().map(|span| span.1).fold(f64::NEG_INFINITY, f64::max) - TAU;
    let (mut start, mut widest) = (spans[0].0, 0.0);
    for (low, high) in spans {
        if low - reached > widest {
            (start, widest) = (low, low - reached);
        }
        reached = reached.max(high);
    }
    (start, TAU - widest)
}
