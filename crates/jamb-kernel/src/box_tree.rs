//! Finds the boxes that overlap a given one, or that are nearest by some measure.

use smallvec::SmallVec;

use crate::Bounds;
use crate::threads::join;

/// A bounding volume hierarchy, split at the median. Boxes are known by their position in the list given; empty ones
/// are left out.
#[derive(Clone, Debug, Default)]
pub struct BoxTree {
    /// The boxes with their indices, in the order of the leaves.
    items: Vec<(Bounds, u32)>,
    /// A complete binary tree: a node, its first subtree, then its second.
    nodes: Vec<Bounds>,
}

impl BoxTree {
    const LEAF: usize = 6;
    /// More boxes than this are worth building on two threads.
    const HEAVY: usize = 2048;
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
            build(&mut items, &mut nodes);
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
        let mut pending = SmallVec::<[(f64, Subtree); 24]>::new();
        pending.push((self.nodes.first().map_or(f64::NEG_INFINITY, &cost), (&self.items, &self.nodes)));
        let mut steps = 0;
        while let Some((least, (items, nodes))) = pending.pop() {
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
            let [low, high] = children((items, nodes)).map(|child| (cost(&child.1[0]), child));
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
        descend(&self.items, &self.nodes, query, &mut visit)
    }
}

/// The items and the nodes of a tree.
type Subtree<'a> = (&'a [(Bounds, u32)], &'a [Bounds]);

#[inline]
fn children((items, nodes): Subtree) -> [Subtree; 2] {
    let ((low, high), (first, second)) = (items.split_at(items.len() / 2), nodes[1..].split_at(nodes.len() / 2));
    [(low, first), (high, second)]
}

fn descend(items: &[(Bounds, u32)], nodes: &[Bounds], query: &Bounds, visit: &mut dyn FnMut(u32)) -> usize {
    if items.len() <= BoxTree::LEAF {
        return scan(items, query, visit);
    }
    let mut compared = 2;
    for (items, nodes) in children((items, nodes)) {
        if nodes[0].overlaps(query) {
            compared += descend(items, nodes, query, visit);
        }
    }
    compared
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

fn build(items: &mut [(Bounds, u32)], nodes: &mut [Bounds]) {
    if items.len() <= BoxTree::LEAF {
        nodes[0] = around(items);
        return;
    }
    // A sample tells the widest direction well enough.
    let sample = items.iter().step_by(items.len() / 32 + 1).map(|item| item.0.centre());
    let axis = Bounds::of(sample).size().max_position();
    let key = |item: &(Bounds, u32)| item.0.min[axis] + item.0.max[axis];
    let middle = items.len() / 2;
    items.select_nth_unstable_by(middle, |a, b| key(a).total_cmp(&key(b)));
    let (is_heavy, half) = (items.len() > BoxTree::HEAVY, nodes.len() / 2);
    let ((low, high), (first, second)) = (items.split_at_mut(middle), nodes[1..].split_at_mut(half));
    join(is_heavy, || build(low, first), || build(high, second));
    nodes[0] = nodes[1].union(&nodes[1 + half]);
}
