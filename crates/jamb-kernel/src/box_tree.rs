//! Finds the boxes that overlap a given one, or that are nearest by some measure.

use smallvec::SmallVec;

use crate::Bounds;

/// A bounding volume hierarchy, split at the median. Boxes are known by their position in the list given; empty ones
/// are left out.
#[derive(Clone, Debug, Default)]
pub struct BoxTree {
    /// The boxes with their indices, in the order of the leaves.
    items: Vec<(Bounds, u32)>,
    /// A complete binary tree in heap order; node `n` has the children `2n + 1` and `2n + 2`.
    nodes: Vec<Bounds>,
}

impl BoxTree {
    const LEAF: usize = 6;
    /// Up to this many boxes, a scan beats building a tree.
    const SCANNED: usize = 48;

    /// For a few calls of `overlapping` per box. A few boxes are then simply scanned.
    pub(crate) fn new(boxes: impl IntoIterator<Item = Bounds>) -> Self {
        Self::built_above(Self::SCANNED, boxes)
    }

    /// For many searches.
    pub fn of(boxes: &[Bounds]) -> Self {
        Self::built_above(0, boxes.iter().copied())
    }

    fn built_above(count: usize, boxes: impl IntoIterator<Item = Bounds>) -> Self {
        let mut items: Vec<(Bounds, u32)> = boxes.into_iter().zip(0..).collect();
        items.retain(|item| !item.0.is_empty());
        let mut nodes = Vec::new();
        if items.len() > count {
            nodes = vec![Bounds::EMPTY; items.len().div_ceil(Self::LEAF).next_power_of_two() * 2 - 1];
            build(&mut items, &mut nodes, 0);
        }
        Self { items, nodes }
    }

    /// The box around all boxes.
    pub fn bounds(&self) -> Bounds {
        self.nodes.first().copied().unwrap_or_else(|| around(&self.items))
    }

    /// Visits every box that overlaps `bounds`, until `visit` returns `false`. Returns the number of steps taken.
    #[inline]
    pub fn near(&self, bounds: &Bounds, visit: impl FnMut(usize) -> bool) -> u64 {
        self.filter(|node| node.overlaps(bounds), visit)
    }

    /// Visits the boxes that `admits` lets in, until `visit` returns `false`.
    #[inline]
    pub(crate) fn filter(&self, admits: impl Fn(&Bounds) -> bool, mut visit: impl FnMut(usize) -> bool) -> u64 {
        self.search(|node| if admits(node) { 0.0 } else { 1.0 }, 1.0, |item| if visit(item) { 1.0 } else { 0.0 })
    }

    /// Visits the boxes whose `cost` is under the limit, the cheaper branch first. No box may cost less than one
    /// around it.
    ///
    /// `visit` returns the new limit. Returns the number of nodes and boxes looked at.
    #[inline]
    pub(crate) fn search(
        &self,
        cost: impl Fn(&Bounds) -> f64,
        mut limit: f64,
        mut visit: impl FnMut(usize) -> f64,
    ) -> u64 {
        let mut pending = SmallVec::<[(f64, usize, &[(Bounds, u32)]); 24]>::new();
        pending.push((self.nodes.first().map_or(f64::NEG_INFINITY, &cost), 0, &self.items));
        let mut steps = 0;
        while let Some((least, node, items)) = pending.pop() {
            steps += 1;
            if least >= limit {
                continue;
            }
            if items.len() <= Self::LEAF || self.nodes.is_empty() {
                steps += items.len() as u64;
                for (bounds, index) in items {
                    if cost(bounds) < limit {
                        limit = visit(*index as usize);
                    }
                }
                continue;
            }
            let (low, high) = items.split_at(items.len() / 2);
            let branch = |child: usize, items| (cost(&self.nodes[child]), child, items);
            let (low, high) = (branch(2 * node + 1, low), branch(2 * node + 2, high));
            let (cheap, dear) = if low.0 <= high.0 { (low, high) } else { (high, low) };
            pending.push(dear);
            pending.push(cheap);
        }
        steps
    }

    /// Calls `visit` with the index of each box that overlaps `query`. Returns the number of boxes compared.
    #[inline]
    pub(crate) fn overlapping(&self, query: &Bounds, mut visit: impl FnMut(u32)) -> usize {
        if self.nodes.is_empty() {
            return scan(&self.items, query, &mut visit);
        }
        self.descend(&self.items, 0, query, &mut visit)
    }

    fn descend(&self, items: &[(Bounds, u32)], node: usize, query: &Bounds, visit: &mut dyn FnMut(u32)) -> usize {
        if !self.nodes[node].overlaps(query) {
            return 1;
        }
        if items.len() <= Self::LEAF {
            return scan(items, query, visit);
        }
        let (first, second) = items.split_at(items.len() / 2);
        1 + self.descend(first, 2 * node + 1, query, visit) + self.descend(second, 2 * node + 2, query, visit)
    }
}

#[inline]
fn scan(items: &[(Bounds, u32)], query: &Bounds, mut visit: impl FnMut(u32)) -> usize {
    for (bounds, index) in items {
        if bounds.overlaps(query) {
            visit(*index);
        }
    }
    items.len()
}

fn around(items: &[(Bounds, u32)]) -> Bounds {
    items.iter().fold(Bounds::EMPTY, |all, item| all.union(&item.0))
}

fn build(items: &mut [(Bounds, u32)], nodes: &mut [Bounds], node: usize) {
    if items.len() <= BoxTree::LEAF {
        nodes[node] = around(items);
        return;
    }
    // A sample tells the widest direction well enough.
    let sample = items.iter().step_by(items.len() / 32 + 1).map(|item| item.0.centre());
    let axis = Bounds::of(sample).size().max_position();
    let key = |item: &(Bounds, u32)| item.0.min[axis] + item.0.max[axis];
    let middle = items.len() / 2;
    items.select_nth_unstable_by(middle, |a, b| key(a).total_cmp(&key(b)));
    let (first, second) = items.split_at_mut(middle);
    build(first, nodes, 2 * node + 1);
    build(second, nodes, 2 * node + 2);
    nodes[node] = nodes[2 * node + 1].union(&nodes[2 * node + 2]);
}
