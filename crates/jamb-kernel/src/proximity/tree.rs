//! A bounding-volume hierarchy over boxes.

use smallvec::SmallVec;

use crate::Bounds;

/// The most items in a leaf.
const LEAF_SIZE: usize = 4;

/// A leaf holds `count` items from `start` on. An inner node has `count` 0, and its children are the next node and
/// the node `start`.
#[derive(Clone, Copy, Debug)]
struct Node {
    bounds: Bounds,
    start: u32,
    count: u32,
}

/// A spatial index of boxes, which are known by their position in the list that it was built from.
#[derive(Clone, Debug, Default)]
pub struct BoxTree {
    nodes: Vec<Node>,
    items: Vec<u32>,
}

impl BoxTree {
    /// Indexes `boxes` by halving them along their widest spread. Empty boxes are left out.
    pub fn new(boxes: &[Bounds]) -> Self {
        let mut items: Vec<u32> = (0..boxes.len() as u32).filter(|&item| !boxes[item as usize].is_empty()).collect();
        let mut nodes = Vec::with_capacity(items.len() * 2 / 3 + 1);
        if !items.is_empty() {
            build(boxes, &mut items, 0, &mut nodes);
        }
        Self { nodes, items }
    }

    /// The box around all boxes.
    pub fn bounds(&self) -> Bounds {
        self.nodes.first().map_or(Bounds::EMPTY, |root| root.bounds)
    }

    /// Visits every item whose box overlaps `bounds`, and some near them, until `visit` returns `false`.
    ///
    /// Returns the number of nodes and items looked at.
    #[inline]
    pub fn near(&self, bounds: &Bounds, visit: impl FnMut(usize) -> bool) -> u64 {
        self.filter(|node| node.overlaps(bounds), visit)
    }

    /// Visits the items of the leaves that `admits` lets in, until `visit` returns `false`.
    #[inline]
    pub(super) fn filter(&self, admits: impl Fn(&Bounds) -> bool, mut visit: impl FnMut(usize) -> bool) -> u64 {
        self.search(|node| if admits(node) { 0.0 } else { 1.0 }, 1.0, |item| if visit(item) { 1.0 } else { 0.0 })
    }

    /// Visits the items of the leaves whose `cost` is under the limit, the cheaper child first.
    ///
    /// `visit` returns the new limit. Returns the number of nodes and items looked at.
    #[inline]
    pub(super) fn search(
        &self,
        cost: impl Fn(&Bounds) -> f64,
        mut limit: f64,
        mut visit: impl FnMut(usize) -> f64,
    ) -> u64 {
        let entry = |index: u32| (index, cost(&self.nodes[index as usize].bounds));
        let mut pending = SmallVec::<[(u32, f64); 32]>::new();
        if !self.nodes.is_empty() {
            pending.push(entry(0));
        }
        let mut steps = 0;
        while let Some((index, least)) = pending.pop() {
            steps += 1;
            if least >= limit {
                continue;
            }
            let node = &self.nodes[index as usize];
            if node.count == 0 {
                let (first, second) = (entry(index + 1), entry(node.start));
                let (cheap, dear) = if first.1 <= second.1 { (first, second) } else { (second, first) };
                pending.push(dear);
                pending.push(cheap);
                continue;
            }
            for &item in &self.items[node.start as usize..][..node.count as usize] {
                steps += 1;
                limit = visit(item as usize);
                if least >= limit {
                    break;
                }
            }
        }
        steps
    }
}

/// Appends the subtree over `items`, which begin at `start` in the whole list, and returns its box.
fn build(boxes: &[Bounds], items: &mut [u32], start: usize, nodes: &mut Vec<Node>) -> Bounds {
    let index = nodes.len();
    nodes.push(Node { bounds: Bounds::EMPTY, start: start as u32, count: items.len() as u32 });
    let bounds = if items.len() <= LEAF_SIZE {
        items.iter().fold(Bounds::EMPTY, |all, &item| all.union(&boxes[item as usize]))
    } else {
        let centre = |item: u32| boxes[item as usize].centre();
        let axis = Bounds::of(items.iter().map(|&item| centre(item))).size().max_position();
        let half = items.len() / 2;
        items.select_nth_unstable_by(half, |&a, &b| centre(a)[axis].total_cmp(&centre(b)[axis]));
        let (low, high) = items.split_at_mut(half);
        let low = build(boxes, low, start, nodes);
        nodes[index].start = nodes.len() as u32;
        nodes[index].count = 0;
        low.union(&build(boxes, high, start + half, nodes))
    };
    nodes[index].bounds = bounds;
    bounds
}
