//! The cells into which tagged loops divide a plane, each with the winding number of every tag.

use glam::DVec2;

use super::noding::{Strand, node};
use super::sweep::{precedes, sweep};
use crate::Error;
use crate::budget::Budget;
use crate::settings::Resolution;
use crate::solid::span;
use crate::weld::Welder;

/// Directed segments under construction. Those of each tag must add up to closed loops.
pub(crate) struct Segments {
    welder: Welder<2>,
    strands: Vec<Strand>,
    resolution: Resolution,
    /// Counts also the segments that welding shrank to nothing.
    pushed: usize,
}

/// A plane graph. No vertex lies within the resolution of an edge that does not end at it.
///
/// One connected cell may go by several indices, all with the same windings. Cell 0 is the outside.
pub(crate) struct Arrangement {
    /// The vertices that were added keep their indices; crossings come after them.
    pub points: Vec<DVec2>,
    pub edges: Vec<[u32; 2]>,
    /// For each edge, the cells to its left and to its right.
    pub sides: Vec<[u32; 2]>,
    /// Whether any segments crossed, or touched away from their ends.
    was_split: bool,
    windings: Vec<(u64, i32)>,
    cell_ends: Vec<u32>,
}

impl Segments {
    pub fn new(resolution: Resolution, expected: usize) -> Self {
        Self {
            welder: Welder::new(resolution.weld(), expected),
            strands: Vec::with_capacity(expected),
            resolution,
            pushed: 0,
        }
    }

    /// The index of the vertex at `point`. Indices count up from 0, and of points that weld the first stays put.
    #[inline]
    pub fn vertex(&mut self, point: DVec2) -> u32 {
        self.welder.insert(point.into())
    }

    /// Adds a segment; the winding of `tag` is greater by one on its left.
    #[inline]
    pub fn push(&mut self, from: u32, to: u32, tag: u64) {
        self.pushed += 1;
        if from != to {
            self.strands.push(Strand::new(from, to, tag, 1));
        }
    }

    #[inline]
    pub fn push_loop(&mut self, mut points: impl Iterator<Item = DVec2>, tag: u64) {
        let Some(first) = points.next().map(|point| self.vertex(point)) else { return };
        let last = points.fold(first, |from, point| {
            let to = self.vertex(point);
            self.push(from, to, tag);
            to
        });
        self.push(last, first, tag);
    }

    /// Whether the segments, all of one tag, are simple loops that stay apart and bound a region.
    pub fn bound_plain_region(self, budget: &Budget) -> Result<bool, Error> {
        let count = self.pushed;
        match self.arrange(budget) {
            Ok(Arrangement { points, edges, was_split, windings, .. }) => Ok(!was_split
                && edges.len() == count
                && points.len() == count
                && windings.iter().all(|entry| entry.1 == 1)),
            Err(Error::Invalid(_)) => Ok(false),
            Err(error) => Err(error),
        }
    }

    pub fn arrange(mut self, budget: &Budget) -> Result<Arrangement, Error> {
        let was_split = node(&mut self.welder, &mut self.strands, self.resolution, budget)?;
        let points: Vec<DVec2> = self.welder.into_points();
        let mut edges = Vec::with_capacity(self.strands.len());
        let mut runs: Vec<&[Strand]> = Vec::with_capacity(self.strands.len());
        for run in self.strands.chunk_by_mut(|a, b| a.ends == b.ends) {
            let [a, b] = run[0].ends;
            if precedes(&points, a, b) {
                edges.push([a, b]);
            } else {
                edges.push([b, a]);
                run.iter_mut().for_each(|strand| strand.weight = -strand.weight);
            }
            runs.push(run);
        }

        let mut sides = vec![[0; 2]; edges.len()];
        let (mut windings, mut cell_ends) = (Vec::with_capacity(edges.len() * 2), Vec::with_capacity(edges.len()));
        cell_ends.push(0);
        let mut affordable = Ok(());
        sweep(&points, &edges, |event| {
            let Some((&last, lower)) = event.starting.split_last().filter(|_| affordable.is_ok()) else { return };
            let mut cell = event.below.map_or(0, |edge| sides[edge as usize][0]);
            let top = event.ending.last().map_or(cell, |&edge| sides[edge as usize][0]);
            for &edge in lower {
                let below = span(&cell_ends, cell as usize);
                affordable = budget.spend(below.len() * size_of::<(u64, i32)>());
                add_windings(&mut windings, below, runs[edge as usize]);
                sides[edge as usize] = [cell_ends.len() as u32, cell];
                cell = cell_ends.len() as u32;
                cell_ends.push(windings.len() as u32);
            }
            sides[last as usize] = [top, cell];
        })?;
        affordable.map(|()| Arrangement { points, edges, sides, was_split, windings, cell_ends })
    }
}

/// Appends the sum of the windings in the range `base` and those of `strands`; both are sorted by tag.
#[inline]
fn add_windings(windings: &mut Vec<(u64, i32)>, mut base: std::ops::Range<usize>, strands: &[Strand]) {
    for strand in strands {
        let mut winding = strand.weight;
        while !base.is_empty() && windings[base.start].0 <= strand.tag {
            let entry = windings[base.start];
            base.start += 1;
            if entry.0 == strand.tag { winding += entry.1 } else { windings.push(entry) }
        }
        if winding != 0 {
            windings.push((strand.tag, winding));
        }
    }
    windings.extend_from_within(base);
}

impl Arrangement {
    /// For each cell, the tags whose winding there is not zero, in ascending order, with that winding.
    pub fn cells(&self) -> impl ExactSizeIterator<Item = &[(u64, i32)]> {
        (0..self.cell_ends.len()).map(|cell| &self.windings[span(&self.cell_ends, cell)])
    }

    /// Each cell's share of area. Only sums over all the cells with the same windings are true areas.
    pub fn areas(&self) -> Vec<f64> {
        let mut areas = vec![0.0; self.cell_ends.len()];
        let origin = self.points.first().copied().unwrap_or_default();
        for (ends, [left, right]) in self.edges.iter().zip(&self.sides) {
            let [a, b] = ends.map(|end| self.points[end as usize] - origin);
            areas[*left as usize] += 0.5 * a.perp_dot(b);
            areas[*right as usize] -= 0.5 * a.perp_dot(b);
        }
        areas
    }
}
