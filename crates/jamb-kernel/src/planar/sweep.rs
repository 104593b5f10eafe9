//! A line swept from left to right over edges that meet only at their ends.

use glam::DVec2;

use crate::order::{key_of, sort, sorted_by};
use crate::{Error, NONE};

/// What the sweep line finds at a vertex. Edges are listed from the bottom up.
pub(super) struct Event<'a> {
    pub vertex: u32,
    /// The nearest edge that passes below the vertex.
    pub below: Option<u32>,
    /// The nearest edge that passes above the vertex.
    pub above: Option<u32>,
    pub ending: &'a [u32],
    pub starting: &'a [u32],
}

/// Whether the sweep meets vertex `a` before `b`: by x, then y, then index.
#[inline]
pub(super) fn precedes(points: &[DVec2], a: u32, b: u32) -> bool {
    let (p, q) = (points[a as usize], points[b as usize]);
    p.x < q.x || (p.x == q.x && (p.y < q.y || (p.y == q.y && a < b)))
}

/// Visits every vertex that has an edge. The first end of each edge must precede the second, so "above" an edge is
/// to its left. Edges that cross give an error, perhaps after some meaningless events.
pub(super) fn sweep(points: &[DVec2], edges: &[[u32; 2]], mut visit: impl FnMut(Event)) -> Result<(), Error> {
    let side = |edge: u32, point: DVec2| {
        let [a, b] = edges[edge as usize].map(|end| points[end as usize]);
        (b - a).perp_dot(point - a)
    };
    // The edges that start at each vertex, as linked lists.
    let mut links = vec![NONE; points.len() + edges.len()];
    let (first, next) = links.split_at_mut(points.len());
    for (edge, &[start, _]) in (0..).zip(edges) {
        next[edge as usize] = std::mem::replace(&mut first[start as usize], edge);
    }
    let mut order = sorted_by(points.iter().map(|point| point.x));
    for column in order.chunk_by_mut(|a, b| a.0 == b.0).filter(|column| column.len() > 1) {
        column.iter_mut().for_each(|(key, vertex)| *key = key_of(points[*vertex as usize].y));
        sort(column);
    }

    let mut status: Vec<u32> = Vec::with_capacity(16);
    let mut starting: Vec<u32> = Vec::with_capacity(8);
    for (_, vertex) in order {
        let point = points[vertex as usize];
        starting.clear();
        let mut edge = first[vertex as usize];
        while edge != NONE {
            let (end, mut place) = (points[edges[edge as usize][1] as usize], starting.len());
            starting.push(edge);
            while place > 0 && side(starting[place - 1], end) <= 0.0 {
                starting.swap(place - 1, place);
                place -= 1;
            }
            edge = next[edge as usize];
        }
        let ends_here = |edge: u32| edges[edge as usize][1] == vertex;
        let low = status.partition_point(|&edge| !ends_here(edge) && side(edge, point) > 0.0);
        let high = low + status[low..].iter().take_while(|&&edge| ends_here(edge)).count();
        if low == high && starting.is_empty() {
            continue;
        }
        let (below, above) = (low.checked_sub(1).map(|index| status[index]), status.get(high).copied());
        visit(Event { vertex, below, above, ending: &status[low..high], starting: &starting });
        replace(&mut status, low..high, &starting);
    }
    if status.is_empty() { Ok(()) } else { Err(Error::Invalid("edges of a face cross")) }
}

/// `Vec::splice`, which is several times slower on a handful of items.
#[inline]
fn replace(status: &mut Vec<u32>, old: std::ops::Range<usize>, new: &[u32]) {
    if new.len() != old.len() {
        let (length, new_length) = (status.len(), status.len() + new.len() - old.len());
        status.resize(length.max(new_length), NONE);
        status.copy_within(old.end..length, old.start + new.len());
        status.truncate(new_length);
    }
    status[old.start..].iter_mut().zip(new).for_each(|(slot, &edge)| *slot = edge);
}
