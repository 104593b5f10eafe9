//! Closes the flat holes of an open shell.

use super::{Evaluator, Repair};
use crate::disjoint_sets::DisjointSets;
use crate::soup::Edge;
use crate::{Error, Plane, Solid};

impl Evaluator<'_> {
    /// The shell with a face in each hole, if all holes are flat and it then has a volume. Otherwise it is left open.
    pub(super) fn cap_holes(&mut self, shell: Solid) -> Result<Solid, Error> {
        let (tolerance, resolution) = (self.settings.tolerance, self.settings.tolerance.resolution());
        let mut soup = self.soup_of(&shell, &[], false)?;
        soup.stitch(resolution.weld(), &self.budget)?;
        soup.orient_alike();
        let mut loose: Vec<Edge> = soup.loose_edges().into_iter().map(|index| soup.edges[index as usize]).collect();
        let mut rims = DisjointSets::new(soup.vertices.len());
        loose.iter().for_each(|edge| rims.join(edge.from, edge.to));
        loose.iter_mut().for_each(|edge| edge.sheet = rims.root(edge.from));
        loose.sort_unstable_by_key(|edge| (edge.sheet, edge.key()));

        let first_cap = soup.planes.len();
        let mut areas = Vec::new();
        for rim in loose.chunk_by(|a, b| a.sheet == b.sheet) {
            self.budget.spend(areas.len() + rim.len())?;
            let (origin, at) = (soup.vertices[rim[0].from as usize], |vertex: u32| soup.vertices[vertex as usize]);
            let area: glam::DVec3 = rim.iter().map(|edge| (at(edge.to) - origin).cross(at(edge.from) - origin)).sum();
            let holds = |plane: &Plane| rim.iter().all(|edge| plane.distance(at(edge.from)).abs() <= resolution.on());
            let own = area.try_normalize().map(|normal| Plane::through(origin, normal)).filter(holds);
            let Some(own) = own else { return Ok(shell) };
            // Rims in one plane share a sheet, so that an inner one becomes a hole; the largest tells which way it faces.
            let cap = soup.planes[first_cap..].iter().position(holds).unwrap_or(areas.len());
            if cap == areas.len() {
                soup.planes.push(own);
                areas.push(0.0);
            }
            if area.length() > areas[cap] {
                (soup.planes[first_cap + cap], areas[cap]) = (own, area.length());
            }
            let sheet = (first_cap + cap) as u32;
            soup.edges.extend(rim.iter().map(|edge| Edge { sheet, from: edge.to, to: edge.from, ..*edge }));
        }
        let mut solid = soup.assemble(resolution, &self.budget)?;
        if solid.open || solid.is_flat(tolerance) {
            return Ok(shell);
        }
        solid.turn_outward(&self.budget)?;
        self.note(Repair::FacesAdded);
        Ok(solid)
    }
}
