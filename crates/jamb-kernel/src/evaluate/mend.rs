//! Mends a shell that is not closed, or whose faces touch or cross themselves.

use glam::DVec3;
use rustc_hash::FxHashSet;

use super::{Evaluator, Repair};
use crate::budget::Budget;
use crate::planar::Segments;
use crate::settings::Resolution;
use crate::solid::{Basis, edges};
use crate::soup::{Edge, Soup};
use crate::weld::Welder;
use crate::{Error, Face, Solid, Source};

impl Evaluator<'_> {
    /// `tangled` lists, in order, the faces that are no proper polygons. A shell that cannot be closed stays a surface.
    pub(super) fn mend(&mut self, solid: Solid, tangled: &[usize]) -> Result<Solid, Error> {
        let (tolerance, resolution) = (self.settings.tolerance, self.settings.tolerance.resolution());
        self.budget.spend(solid.corners.len() * Budget::STORED)?;
        let mut soup = self.soup_of(&solid, tangled, false)?;
        let keyed = soup.edges_by_key();
        if soup.has_free_edge(&keyed, tolerance.gap()) {
            // It is meant as a surface, as much of a model's furniture is. Only its sides need to agree.
            let turned = soup.has_disagreement(&keyed) && soup.orient_alike();
            if !turned && tangled.is_empty() {
                return Ok(solid);
            }
            let mended = soup.assemble(resolution, &self.budget)?;
            return Ok(self.accept(mended, turned.then_some(Repair::Reoriented).into_iter().collect()));
        }
        let mut repairs = Vec::new();
        let close = |soup: &mut Soup, repairs: &mut Vec<Repair>| -> Result<bool, Error> {
            repairs.extend(soup.stitch(resolution.weld(), &self.budget)?.then_some(Repair::TJunctions));
            repairs.extend((!soup.is_closed() && soup.orient_alike()).then_some(Repair::Reoriented));
            Ok(soup.is_closed())
        };
        // A closed shell with no tangled face is only here because it has no volume: it may be two-sided.
        let mut closed = close(&mut soup, &mut repairs)? && (solid.open || !tangled.is_empty());
        if !closed && has_duplicates(&solid) {
            (soup, repairs) = (self.soup_of(&solid, tangled, true)?, vec![Repair::DuplicateFaces]);
            closed = close(&mut soup, &mut repairs)?;
        }
        for reach in [resolution.weld(), tolerance.gap()].into_iter().filter(|_| !closed) {
            let mut bridged = soup.clone();
            bridged.weld_loose_ends(reach);
            bridged.stitch(reach, &self.budget)?;
            let turned = !bridged.is_closed() && bridged.orient_alike();
            if !bridged.is_closed() {
                continue;
            }
            // A narrow strip also "closes", by collapsing.
            let bridged = bridged.assemble(resolution, &self.budget)?;
            if !bridged.is_flat(tolerance) {
                repairs.extend([Repair::GapsClosed].into_iter().chain(turned.then_some(Repair::Reoriented)));
                return Ok(self.accept(bridged, repairs));
            }
        }
        let mended = soup.assemble(resolution, &self.budget)?;
        Ok(if mended.is_empty() { solid } else { self.accept(mended, repairs) })
    }

    fn accept(&mut self, mended: Solid, repairs: Vec<Repair>) -> Solid {
        repairs.into_iter().for_each(|repair| self.note(repair));
        mended.flattened(self.settings.tolerance.resolution().flatness()).unwrap_or(mended)
    }

    pub(super) fn soup_of(&self, solid: &Solid, tangled: &[usize], without_duplicates: bool) -> Result<Soup, Error> {
        let resolution = self.settings.tolerance.resolution();
        // Untangling welds within a face, so its neighbours must be welded alike.
        let mut welder = (!tangled.is_empty()).then(|| Welder::new(resolution.weld(), solid.vertices.len()));
        let rename =
            |(index, vertex): (u32, &DVec3)| welder.as_mut().map_or(index, |welder| welder.insert(vertex.to_array()));
        let renamed: Vec<u32> = (0..).zip(&solid.vertices).map(rename).collect();
        let (mut soup, mut seen) = (Soup::default(), FxHashSet::default());
        soup.edges.reserve(solid.corners.len());
        for (index, face) in solid.faces.iter().enumerate() {
            if without_duplicates && !seen.insert(fingerprint(solid, face)) {
                continue;
            }
            if let Some(welder) = welder.as_mut().filter(|_| tangled.binary_search(&index).is_ok()) {
                match untangle(solid, face, welder, &mut soup, resolution, &self.budget) {
                    Err(Error::Invalid(_)) => {}
                    done => {
                        done?;
                        continue;
                    }
                }
            }
            let sheet = soup.planes.len() as u32;
            soup.planes.push(face.plane);
            for (from, to) in solid.loops(face).flat_map(edges) {
                let (from, to) = (renamed[from as usize], renamed[to as usize]);
                soup.edges.push(Edge { sheet, from, to, source: Source::Host });
            }
        }
        soup.edges.retain(|edge| edge.from != edge.to);
        soup.vertices = welder.map_or_else(|| solid.vertices.clone(), Welder::into_points);
        Ok(soup)
    }
}

/// The same for two faces with the same corners, whichever way they face.
fn fingerprint(solid: &Solid, face: &Face) -> smallvec::SmallVec<[u32; 4]> {
    let mut corners: smallvec::SmallVec<[u32; 4]> = solid.face_corners(face).into();
    corners.sort_unstable();
    corners
}

fn has_duplicates(solid: &Solid) -> bool {
    let mut seen = FxHashSet::with_capacity_and_hasher(solid.faces.len(), Default::default());
    !solid.faces.iter().all(|face| seen.insert(fingerprint(solid, face)))
}

/// Adds the regions that the face's loops wind round; those that they wind round backwards face the other way.
fn untangle(
    solid: &Solid,
    face: &Face,
    welder: &mut Welder<3>,
    soup: &mut Soup,
    resolution: Resolution,
    budget: &Budget,
) -> Result<(), Error> {
    let (basis, plane) = (Basis::across(face.plane.normal), face.plane);
    let mut segments = Segments::new(resolution, solid.face_corners(face).len());
    for ring in solid.loops(face) {
        segments.push_loop(ring.iter().map(|&corner| basis.project(solid.vertices[corner as usize])), 0);
    }
    let arrangement = segments.arrange(budget)?;
    let lift = |&point| basis.lift(point) + plane.normal * plane.offset;
    let vertices: Vec<u32> =
        arrangement.points.iter().map(lift).map(|point: DVec3| welder.insert(point.into())).collect();
    let covers: Vec<i32> = arrangement.cells().map(|windings| windings.first().map_or(0, |entry| entry.1)).collect();
    let first_sheet = soup.planes.len();
    for (ends, sides) in arrangement.edges.iter().zip(&arrangement.sides) {
        let sides = sides.map(|cell| (covers[cell as usize], Source::Host));
        soup.add_step(first_sheet, &plane, ends.map(|end| vertices[end as usize]), sides);
    }
    Ok(())
}

impl Soup {
    /// Whether some edge has one face and no other unpaired edge near its middle, so that no mending of cracks up to
    /// `gap` could close the shell. Only a few edges are tried.
    fn has_free_edge(&self, keyed: &[(u64, u32)], gap: f64) -> bool {
        const TRIED: usize = 4;
        let ends = |run: &[(u64, u32)]| {
            let edge = &self.edges[run[0].1 as usize];
            ([edge.from, edge.to].map(|end| self.vertices[end as usize]), run.len())
        };
        let odd: Vec<([DVec3; 2], usize)> =
            keyed.chunk_by(|a, b| a.0 == b.0).filter(|run| run.len() % 2 == 1).map(ends).collect();
        let is_near = |point: DVec3, [start, end]: [DVec3; 2]| {
            let ahead = ((point - start).dot(end - start) / start.distance_squared(end)).clamp(0.0, 1.0);
            point.distance_squared(start.lerp(end, ahead)) <= 4.0 * gap * gap
        };
        let mut tried = odd.iter().step_by(odd.len() / TRIED + 1).filter(|edge| edge.1 == 1);
        tried.any(|&([start, end], _)| odd.iter().filter(|other| is_near(start.midpoint(end), other.0)).count() == 1)
    }

    /// Whether two faces walk an edge of their own in the same direction.
    fn has_disagreement(&self, keyed: &[(u64, u32)]) -> bool {
        let from = |entry: &(u64, u32)| self.edges[entry.1 as usize].from;
        keyed.chunk_by(|a, b| a.0 == b.0).any(|run| matches!(run, [a, b] if from(a) == from(b)))
    }

    fn weld_loose_ends(&mut self, radius: f64) {
        let ends = self.ends_of(&self.loose_edges());
        let (mut welder, mut keepers) = (Welder::new(radius, ends.len()), Vec::new());
        let mut renamed: Vec<u32> = (0..self.vertices.len() as u32).collect();
        for end in ends {
            let cluster = welder.insert(self.vertices[end as usize].into()) as usize;
            keepers.extend((cluster == keepers.len()).then_some(end));
            renamed[end as usize] = keepers[cluster];
        }
        self.edges.retain_mut(|edge| {
            (edge.from, edge.to) = (renamed[edge.from as usize], renamed[edge.to as usize]);
            edge.from != edge.to
        });
    }
}
