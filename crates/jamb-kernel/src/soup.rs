//! Faces as unordered directed edges: the form in which both routes and the mender hand over their work.

use glam::DVec3;

use crate::box_tree::BoxTree;
use crate::budget::Budget;
use crate::closure::Balance;
use crate::order::{by_bucket, key_of, sort};
use crate::solid::span;
use crate::{Bounds, Error, Plane, Source};

/// Seen from outside, the face lies to the left of the edge.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    /// An index into `Soup::planes`. One such sheet may fall apart into several faces.
    pub sheet: u32,
    pub from: u32,
    pub to: u32,
    pub source: Source,
}

impl Edge {
    /// The same for both directions.
    #[inline]
    pub fn key(&self) -> u64 {
        u64::from(self.from.min(self.to)) << 32 | u64::from(self.from.max(self.to))
    }
}

/// The edges of each sheet add up to closed loops. Opposite edges within a sheet cancel.
#[derive(Clone, Default)]
pub(crate) struct Soup {
    pub vertices: Vec<DVec3>,
    pub planes: Vec<Plane>,
    pub edges: Vec<Edge>,
}

impl Soup {
    /// Splitting an edge can expose another T-junction; real input settles in one or two rounds.
    const STITCH_ROUNDS: usize = 4;

    /// Adds the edge `ends` in `plane`, given how many times the surface covers its left and its right, and whose
    /// surface that is. A negative cover faces the other way.
    ///
    /// A solid that overlaps itself covers some places twice, so there is a sheet for each count that is reached.
    /// The plane's sheets start at `first_sheet`, and must be the last in the soup.
    #[inline]
    pub fn add_step(&mut self, first_sheet: usize, plane: &Plane, ends: [u32; 2], [left, right]: [(i32, Source); 2]) {
        for count in left.0.min(right.0)..left.0.max(right.0) {
            let sheet = first_sheet + if count >= 0 { 2 * count } else { -2 * count - 1 } as usize;
            while self.planes.len() <= sheet {
                self.planes.extend([*plane, plane.flipped()]);
            }
            let [from, to] = if left.0 > right.0 { ends } else { [ends[1], ends[0]] };
            let source = if (left.0 > right.0) == (count >= 0) { left.1 } else { right.1 };
            self.edges.push(Edge { sheet: sheet as u32, from, to, source });
        }
    }

    pub fn is_closed(&self) -> bool {
        let mut balance = Balance::default();
        self.edges.iter().for_each(|edge| balance.add(edge.from, edge.to));
        balance.is_closed()
    }

    /// The indices of the edges, sorted so that those between the same two vertices stand together.
    pub fn edges_by_key(&self) -> Vec<(u64, u32)> {
        let lesser = |edge: &Edge| edge.from.min(edge.to);
        let mut keyed = vec![(0, 0); self.edges.len()];
        let ends = by_bucket(self.vertices.len(), self.edges.iter().map(lesser), |index, place| {
            keyed[place] = (self.edges[index].key(), index as u32);
        });
        (0..ends.len()).for_each(|vertex| sort(&mut keyed[span(&ends, vertex)]));
        keyed
    }

    /// The indices of the edges that are not walked equally often in both directions.
    pub fn loose_edges(&self) -> Vec<u32> {
        let rises = |&&(_, index): &&(u64, u32)| self.edges[index as usize].from < self.edges[index as usize].to;
        let keyed = self.edges_by_key();
        let loose = keyed.chunk_by(|a, b| a.0 == b.0).filter(|run| 2 * run.iter().filter(rises).count() != run.len());
        loose.flatten().map(|entry| entry.1).collect()
    }

    /// The ends of the given edges, each once.
    pub fn ends_of(&self, edges: &[u32]) -> Vec<u32> {
        let ends = edges.iter().map(|&index| &self.edges[index as usize]).flat_map(|edge| [edge.from, edge.to]);
        let mut ends: Vec<u32> = ends.collect();
        ends.sort_unstable();
        ends.dedup();
        ends
    }

    /// Splits loose edges at the ends of other loose edges within `reach` of them. Returns whether it split any.
    pub fn stitch(&mut self, reach: f64, budget: &Budget) -> Result<bool, Error> {
        let original = self.edges.len();
        let mut stops: Vec<(u64, u32)> = Vec::new();
        for _ in 0..Self::STITCH_ROUNDS {
            if self.is_closed() {
                break;
            }
            let (loose, count) = (self.loose_edges(), self.edges.len());
            let ends = self.ends_of(&loose);
            let tree = BoxTree::new(ends.iter().map(|&end| Bounds::of([self.vertices[end as usize]]).grown(reach)));
            for index in loose {
                let edge = self.edges[index as usize];
                let [start, end] = [edge.from, edge.to].map(|vertex| self.vertices[vertex as usize]);
                let (along, squared) = (end - start, start.distance_squared(end));
                let work = tree.overlapping(&Bounds::of([start, end]), |found| {
                    let vertex = ends[found as usize];
                    let offset = self.vertices[vertex as usize] - start;
                    let ahead = along.dot(offset);
                    let is_near = along.cross(offset).length_squared() <= reach * reach * squared;
                    if is_near && ahead > 0.0 && ahead < squared && vertex != edge.from && vertex != edge.to {
                        stops.push((key_of(ahead), vertex));
                    }
                });
                budget.spend(work + stops.len() * Budget::STORED)?;
                sort(&mut stops);
                for (_, stop) in stops.drain(..) {
                    let from = std::mem::replace(&mut self.edges[index as usize].from, stop);
                    self.edges.push(Edge { from, to: stop, ..edge });
                }
            }
            if self.edges.len() == count {
                break;
            }
        }
        Ok(self.edges.len() > original)
    }
}
