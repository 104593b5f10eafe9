//! Finds the boxes that overlap a given one.

use crate::Bounds;

/// A bounding volume hierarchy over boxes, split at the median. A few boxes are simply scanned.
pub(crate) struct BoxTree {
    /// The boxes with their indices, in the order of the leaves.
    items: Vec<(Bounds, u32)>,
    /// A complete binary tree in heap order; node `n` has the children `2n + 1` and `2n + 2`.
    nodes: Vec<Bounds>,
}

impl BoxTree {
    const LEAF: usize = 8;
    /// Up to this many boxes, a scan beats building a tree.
    const SCANNED: usize = 48;

    pub fn new(boxes: impl IntoIterator<Item = Bounds>) -> Self {
        let mut items: Vec<(Bounds, u32)> = boxes.into_iter().zip(0..).collect();
        let mut nodes = Vec::new();
        if items.len() > Self::SCANNED {
            nodes = vec![Bounds::EMPTY; items.len().div_ceil(Self::LEAF).next_power_of_two() * 2 - 1];
            build(&mut items, &mut nodes, 0);
        }
        Self { items, nodes }
    }

    /// Calls `visit` with the index of each box that overlaps `query`. Returns the number of boxes compared.
    #[inline]
    pub fn overlapping(&self, query: &Bounds, mut visit: impl FnMut(u32)) -> usize {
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

fn build(items: &mut [(Bounds, u32)], nodes: &mut [Bounds], node: usize) {
    if items.len() <= BoxTree::LEAF {
        nodes[node] = items.iter().fold(Bounds::EMPTY, |all, item| all.union(&item.0));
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
