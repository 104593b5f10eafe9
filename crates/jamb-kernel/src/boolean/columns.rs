//! What lies over each cell of the layered route's arrangement, from the bottom up.

use smallvec::SmallVec;

use super::Problem;
use super::levels::Levels;
use super::removal::Ledger;
use crate::budget::Budget;
use crate::planar::Arrangement;
use crate::solid::span;
use crate::{Error, Source};

/// The tag of a cap's loops. Tags sort by level, and so do each cell's windings.
#[inline]
pub(super) fn tag(level: u32, operand: u32) -> u64 {
    u64::from(level) << 32 | u64::from(operand)
}

/// What a column holds from `level` up to its next layer.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Layer {
    pub level: u32,
    /// Whether the result has material here.
    pub filled: bool,
    pub in_host: bool,
    /// What a face that looks into this layer is attributed to.
    pub source: Source,
}

impl Layer {
    pub const OUTSIDE: Self = Self { level: 0, filled: false, in_host: false, source: Source::Host };
}

/// A stretch of a column that is in the host and in an opening.
pub(super) struct Bite {
    pub source: Source,
    pub levels: [u32; 2],
}

pub(super) struct Columns {
    layers: Vec<Layer>,
    layer_ends: Vec<u32>,
    bites: Vec<Bite>,
    bite_ends: Vec<u32>,
}

impl Columns {
    /// Also enters in `ledger` the volumes, and the mouths in the host's caps.
    pub fn new(
        problem: &Problem,
        levels: &Levels,
        arrangement: &Arrangement,
        ledger: &mut Ledger,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let count = arrangement.cells().len();
        let mut columns = Self {
            layers: Vec::with_capacity(count * 3),
            layer_ends: Vec::with_capacity(count),
            bites: Vec::with_capacity(count),
            bite_ends: Vec::with_capacity(count),
        };
        // The operands other than the host that hold the current stretch, in order, with their windings.
        let mut holders: SmallVec<[(u32, i32); 8]> = SmallVec::new();
        for (windings, area) in arrangement.cells().zip(arrangement.areas()) {
            let (mut host, mut below, first_bite) = (0, Layer::OUTSIDE, columns.bites.len());
            let mut open_bites = first_bite;
            holders.clear();
            for caps in windings.chunk_by(|a, b| a.0 >> 32 == b.0 >> 32) {
                let level = (caps[0].0 >> 32) as u32;
                for &(tag, winding) in caps {
                    // A cap that faces up winds positively, and the material ends there.
                    match (tag as u32, holders.binary_search_by_key(&(tag as u32), |holder| holder.0)) {
                        (0, _) => host -= winding,
                        (_, Ok(at)) if holders[at].1 == winding => _ = holders.remove(at),
                        (_, Ok(at)) => holders[at].1 -= winding,
                        (operand, Err(at)) => holders.insert(at, (operand, -winding)),
                    }
                }
                let in_host = host != 0;
                for bite in &mut columns.bites[open_bites..] {
                    bite.levels[1] = level;
                    let [low, high] = bite.levels.map(|level| levels.heights[level as usize]);
                    ledger.add_volume(bite.source, area * (high - low));
                    if !in_host {
                        ledger.add_mouth(bite.source, levels.axis, area);
                    }
                }
                open_bites = columns.bites.len();
                let sources =
                    holders.iter().filter(|_| in_host).map(|holder| problem.operands[holder.0 as usize].source);
                for source in sources.clone() {
                    if columns.bites[open_bites..].iter().all(|bite| bite.source != source) {
                        columns.bites.push(Bite { source, levels: [level; 2] });
                        if !below.in_host {
                            ledger.add_mouth(source, -levels.axis, area);
                        }
                    }
                }
                let filled = problem.winding(in_host.into(), !holders.is_empty()) != 0;
                let layer = Layer { level, filled, in_host, source: sources.min().unwrap_or(Source::Host) };
                if layer != (Layer { level, ..below }) {
                    columns.layers.push(layer);
                }
                below = layer;
            }
            if host != 0 || !holders.is_empty() {
                return Err(Error::Invalid("an operand's caps do not pair up"));
            }
            if columns.bites.len() - first_bite > Budget::STORED {
                budget.spend((columns.bites.len() - first_bite) * size_of::<Bite>())?;
            }
            columns.layer_ends.push(columns.layers.len() as u32);
            columns.bite_ends.push(columns.bites.len() as u32);
        }
        Ok(columns)
    }

    #[inline]
    pub fn bites(&self, cell: u32) -> &[Bite] {
        &self.bites[span(&self.bite_ends, cell as usize)]
    }

    /// Walks up two neighbouring columns together, giving each level where either changes, and what both hold above it.
    #[inline]
    pub fn side_by_side(&self, cells: [u32; 2]) -> impl Iterator<Item = (u32, [Layer; 2])> + '_ {
        let mut rest = cells.map(|cell| &self.layers[span(&self.layer_ends, cell as usize)]);
        let mut current = [Layer::OUTSIDE; 2];
        std::iter::from_fn(move || {
            let level = rest.iter().filter_map(|layers| layers.first()).map(|layer| layer.level).min()?;
            for (layers, current) in rest.iter_mut().zip(&mut current) {
                if let Some((layer, above)) = layers.split_first().filter(|split| split.0.level == level) {
                    (*current, *layers) = (*layer, above);
                }
            }
            Some((level, current))
        })
    }
}
