//! Polygons joined into a manifold: every edge has two sides, and every vertex one fan of polygons around it.
//!
//! Where the solid is pinched, each wedge of material gets an edge and vertices of its own.

use std::f64::consts::TAU;

use jamb_kernel::Solid;
use jamb_kernel::glam::DVec3;
use rustc_hash::FxHashSet;

use crate::Error;
use crate::polygons::simple_polygons;
use crate::surface::Surface;

/// A polygon with holes that lies on or near a surface. Its loops index the sites.
#[derive(Clone, Debug)]
pub(crate) struct Patch {
    pub surface: Surface,
    pub loops: Vec<Vec<u32>>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct HalfEdge {
    /// The site at which it starts.
    pub site: u32,
    /// The vertex at which it starts: one for each fan around the site.
    pub vertex: u32,
    pub next: u32,
    pub twin: u32,
    pub patch: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct Patchwork {
    pub sites: Vec<DVec3>,
    pub patches: Vec<Patch>,
    pub half_edges: Vec<HalfEdge>,
    pub vertex_count: usize,
}

const UNSET: u32 = u32::MAX;

/// The faces of `solid`, in order.
pub(crate) fn patches_of(solid: &Solid) -> Vec<Patch> {
    let patch = |face: &jamb_kernel::Face| Patch {
        surface: Surface::Plane(face.plane),
        loops: solid.loops(face).map(<[u32]>::to_vec).collect(),
    };
    solid.faces().iter().map(patch).collect()
}

impl Patchwork {
    pub fn new(sites: Vec<DVec3>, patches: Vec<Patch>) -> Result<Self, Error> {
        let mut work = Self { sites, patches, half_edges: Vec::new(), vertex_count: 0 };
        for patch in 0..work.patches.len() {
            work.add_half_edges(patch)?;
        }
        work.pair_twins()?;
        work.number_vertices();
        Ok(work)
    }

    pub fn half_edge(&self, index: u32) -> &HalfEdge {
        &self.half_edges[index as usize]
    }

    /// The point at which a half-edge starts.
    pub fn start(&self, index: u32) -> DVec3 {
        self.sites[self.half_edge(index).site as usize]
    }

    /// The points of a patch's outline.
    pub fn outline(&self, patch: u32) -> impl Iterator<Item = DVec3> + Clone + '_ {
        self.patches[patch as usize].loops[0].iter().map(|&site| self.sites[site as usize])
    }

    fn direction(&self, index: u32) -> DVec3 {
        self.start(self.half_edge(index).next) - self.start(index)
    }

    fn normal(&self, index: u32) -> DVec3 {
        self.patches[self.half_edge(index).patch as usize].surface.distance(self.start(index)).1
    }

    /// Where loops of the patch touch, each half-edge is followed by the one that bounds the same corner of it.
    fn add_half_edges(&mut self, patch: usize) -> Result<(), Error> {
        let mut visits = Vec::new();
        for corners in &self.patches[patch].loops {
            let (first, count) = (self.half_edges.len() as u32, corners.len() as u32);
            for (i, &site) in (0..).zip(corners) {
                let next = first + (i + 1) % count;
                self.half_edges.push(HalfEdge { site, vertex: UNSET, next, twin: UNSET, patch: patch as u32 });
                visits.push((site, first + (i + count - 1) % count, first + i));
            }
        }
        visits.sort_unstable();
        for shared in visits.chunk_by(|a, b| a.0 == b.0).filter(|shared| shared.len() > 1) {
            let mut taken = Vec::new();
            for &(_, arriving, _) in shared {
                let (back, normal) = (-self.direction(arriving), self.normal(arriving));
                let opening = |leaving| turn(self.direction(leaving), back, normal);
                let leaving = shared.iter().map(|visit| visit.2).min_by(|&a, &b| opening(a).total_cmp(&opening(b)));
                let leaving = leaving.filter(|leaving| !taken.contains(leaving));
                let leaving = leaving.ok_or(Error::Topology("the loops of a face cross at a vertex"))?;
                self.half_edges[arriving as usize].next = leaving;
                taken.push(leaving);
            }
        }
        Ok(())
    }

    fn pair_twins(&mut self) -> Result<(), Error> {
        let keyed = |(index, edge): (u32, &HalfEdge)| {
            let end = self.half_edge(edge.next).site;
            ((edge.site.min(end), edge.site.max(end)), index)
        };
        let mut sorted: Vec<_> = (0..).zip(&self.half_edges).map(keyed).collect();
        sorted.sort_unstable();
        for bundle in sorted.chunk_by_mut(|a, b| a.0 == b.0) {
            let (low, high) = bundle[0].0;
            if bundle.len() > 2 {
                let axis = (self.sites[high as usize] - self.sites[low as usize]).normalize_or_zero();
                let (zero, _) = axis.any_orthonormal_pair();
                let angle = |index| turn(zero, self.normal(index).cross(self.direction(index)), axis);
                bundle.sort_by(|a, b| angle(a.1).total_cmp(&angle(b.1)));
            }
            // Seen against the axis, material lies clockwise of a face that runs along the axis.
            for (i, &(_, index)) in bundle.iter().enumerate() {
                let before = bundle[(i + bundle.len() - 1) % bundle.len()].1;
                if self.half_edge(index).site == low && self.half_edge(before).site != low {
                    self.half_edges[index as usize].twin = before;
                    self.half_edges[before as usize].twin = index;
                }
            }
        }
        let paired = self.half_edges.iter().all(|edge| edge.twin != UNSET);
        if paired { Ok(()) } else { Err(Error::Topology("material and air do not alternate around an edge")) }
    }

    fn number_vertices(&mut self) {
        for first in 0..self.half_edges.len() as u32 {
            let (mut index, fresh) = (first, self.half_edge(first).vertex == UNSET);
            while self.half_edge(index).vertex == UNSET {
                self.half_edges[index as usize].vertex = self.vertex_count as u32;
                index = self.half_edge(self.half_edge(index).twin).next;
            }
            self.vertex_count += usize::from(fresh);
        }
    }

    /// Divides each planar patch that still meets one vertex twice, which truck does not allow in a face.
    pub fn with_simple_patches(self) -> Result<Self, Error> {
        let mut visits: Vec<_> = self.half_edges.iter().map(|edge| (edge.patch, edge.vertex)).collect();
        visits.sort_unstable();
        let touching: FxHashSet<u32> = visits.windows(2).filter(|v| v[0] == v[1]).map(|v| v[0].0).collect();
        if touching.is_empty() {
            return Ok(self);
        }
        let mut patches = Vec::new();
        for (index, patch) in (0..).zip(self.patches) {
            if touching.contains(&index) {
                patches.extend(simple_polygons(&self.sites, &patch, f64::INFINITY));
            } else {
                patches.push(patch);
            }
        }
        Self::new(self.sites, patches)
    }
}

/// The counter-clockwise angle about `axis` from one direction to another, up to a full turn.
fn turn(from: DVec3, to: DVec3, axis: DVec3) -> f64 {
    from.cross(to).dot(axis).atan2(from.dot(to)).rem_euclid(TAU)
}
