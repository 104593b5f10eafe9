//! Makes a face of each region of a patchwork, and an edge of each stretch of border between two regions.

use jamb_kernel::Tolerance;
use jamb_kernel::glam::DVec3;

use crate::brep::{Brep, Coedge, Edge, Face, Vertex};
use crate::curve::Curve;
use crate::patchwork::Patchwork;
use crate::regions::Region;
use crate::surface::Surface;
use crate::{Inexact, meet, shells};

/// The borders between the regions of a patchwork.
struct Borders<'a> {
    work: &'a Patchwork,
    regions: &'a [Region],
    region_of_patch: Vec<u32>,
}

pub(crate) fn assemble(work: &Patchwork, regions: &[Region], tolerance: Tolerance) -> Result<Brep, Inexact> {
    let mut borders = Borders { work, regions, region_of_patch: vec![0; work.patches.len()] };
    for (index, region) in (0..).zip(regions) {
        region.patches.iter().for_each(|&patch| borders.region_of_patch[patch as usize] = index);
    }
    let rings = borders.rings();
    let mut brep = Brep { tolerance, ..Brep::default() };
    let corners = borders.add_vertices(&rings, &mut brep)?;

    let face = |region: &Region| Face { surface: region.surface, anchor: region.anchor, loops: Vec::new() };
    brep.faces = regions.iter().map(face).collect();
    let corner_at = |index: u32| corners[work.half_edge(index).vertex as usize];
    let mut edge_starting_with = vec![None; work.half_edges.len()];
    for mut ring in rings {
        let first_corner = ring.iter().position(|&index| corner_at(index).is_some()).unwrap_or(0);
        ring.rotate_left(first_corner);
        let mut coedges = Vec::new();
        for stretch in ring.chunk_by(|_, &next| corner_at(next).is_none()) {
            let (first, back) = (stretch[0], work.half_edge(stretch[stretch.len() - 1]).twin);
            if let Some(edge) = edge_starting_with[back as usize] {
                coedges.push(Coedge { edge, forward: false });
                continue;
            }
            let ends = corner_at(first).zip(corner_at(back)).ok_or(Inexact::Tangled)?.into();
            let edge = brep.edges.len() as u32;
            let curve = borders.curve(stretch, ends, &brep)?;
            brep.edges.push(Edge { ends, curve });
            edge_starting_with[first as usize] = Some(edge);
            coedges.push(Coedge { edge, forward: true });
        }
        brep.faces[borders.region(ring[0]) as usize].loops.push(coedges);
    }
    for index in 0..brep.faces.len() {
        let face = &brep.faces[index];
        let areas = face.loops.iter().map(|coedges| brep.loop_area(face, coedges));
        let (outline, _) = areas.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).ok_or(Inexact::Tangled)?;
        brep.faces[index].loops.swap(0, outline);
    }
    brep.solids = shells::solids(&brep, work, regions);
    Ok(brep)
}

impl Borders<'_> {
    fn region(&self, half_edge: u32) -> u32 {
        self.region_of_patch[self.work.half_edge(half_edge).patch as usize]
    }

    /// The surfaces to the left and the right of a half-edge.
    fn sides(&self, half_edge: u32) -> [&Surface; 2] {
        [half_edge, self.work.half_edge(half_edge).twin].map(|index| &self.regions[self.region(index) as usize].surface)
    }

    fn is_border(&self, half_edge: u32) -> bool {
        self.region(half_edge) != self.region(self.work.half_edge(half_edge).twin)
    }

    /// The closed paths of half-edges around the regions.
    fn rings(&self) -> Vec<Vec<u32>> {
        let mut seen = vec![false; self.work.half_edges.len()];
        let mut rings = Vec::new();
        for mut index in (0..seen.len() as u32).filter(|&index| self.is_border(index)) {
            let mut ring = Vec::new();
            while !std::mem::replace(&mut seen[index as usize], true) {
                ring.push(index);
                index = self.work.half_edge(index).next;
                while !self.is_border(index) {
                    index = self.work.half_edge(self.work.half_edge(index).twin).next;
                }
            }
            rings.extend((!ring.is_empty()).then_some(ring));
        }
        rings
    }

    /// Adds a vertex wherever edges end, and returns its index for each vertex of the patchwork that has one.
    fn add_vertices(&self, rings: &[Vec<u32>], brep: &mut Brep) -> Result<Vec<Option<u32>>, Inexact> {
        let vertex = |index: u32| self.work.half_edge(index).vertex as usize;
        let mut leaving: Vec<u32> = rings.concat();
        leaving.sort_unstable_by_key(|&index| (vertex(index), index));
        let fans = || leaving.chunk_by(|&a, &b| vertex(a) == vertex(b));

        let mut is_corner = vec![false; self.work.vertex_count];
        for fan in fans() {
            let planar = self.sides(fan[0]).iter().all(|side| side.cylinder().is_none());
            is_corner[vertex(fan[0])] = fan.len() != 2 || planar;
        }
        // An edge needs two distinct ends.
        for ring in rings {
            let mut corners = (0..ring.len()).filter(|&i| is_corner[vertex(ring[i])]);
            if let (first, None) = (corners.next().unwrap_or(0), corners.next()) {
                [first, first + ring.len() / 2].iter().for_each(|i| is_corner[vertex(ring[i % ring.len()])] = true);
            }
        }

        let mut corners = vec![None; self.work.vertex_count];
        for fan in fans().filter(|fan| is_corner[vertex(fan[0])]) {
            corners[vertex(fan[0])] = Some(brep.vertices.len() as u32);
            let point = self.corner(fan, brep.tolerance)?;
            brep.vertices.push(Vertex { point, site: self.work.half_edge(fan[0]).site });
        }
        Ok(corners)
    }

    /// Where the true surfaces meet that lie around the common start of the half-edges in `fan`.
    fn corner(&self, fan: &[u32], tolerance: Tolerance) -> Result<DVec3, Inexact> {
        let start = self.work.start(fan[0]);
        let mut surfaces = Vec::new();
        for [left, right] in fan.iter().map(|&index| self.sides(index)) {
            surfaces.push(*left);
            surfaces.extend(left.cylinder().filter(|_| left == right).map(|on| meet::seam_plane(on, start)));
        }
        surfaces.sort_by_key(|surface| surface.cylinder().is_some());
        let settled = meet::settle(start, &surfaces, tolerance);
        if surfaces.iter().any(|surface| surface.cylinder().is_some()) {
            return settled.ok_or(Inexact::NoCorner);
        }
        // The kernel leaves a corner within the tolerance of its planes, but truck cannot mesh a face unless it is far
        // closer. It moves only so little that no edge can turn around.
        let lengths = fan.iter().map(|&index| start.distance(self.work.start(self.work.half_edge(index).next)));
        let reach = lengths.fold(tolerance.gap(), f64::min) * 0.25;
        Ok(settled.filter(|point| point.distance(start) <= reach).unwrap_or(start))
    }

    fn curve(&self, stretch: &[u32], ends: [u32; 2], brep: &Brep) -> Result<Curve, Inexact> {
        let end = self.work.half_edge(stretch[stretch.len() - 1]).next;
        let path: Vec<DVec3> = stretch.iter().chain([&end]).map(|&index| self.work.start(index)).collect();
        meet::curve(self.sides(stretch[0]), &path, ends.map(|end| brep.vertices[end as usize].point), brep.tolerance)
    }
}
