//! Triangulation of a region with holes and pinches in one sweep, in O(n log n).
//!
//! This is the stack algorithm for monotone polygons (Garey, Johnson, Preparata and Tarjan 1978), run on all the
//! monotone pieces at once. Each edge on the sweep line owns a chain of vertices, from its own start to the latest
//! vertex in the span that it bounds. What lies behind the two chains of a span is already triangulated.

use glam::DVec2;

use super::sweep::{precedes, sweep};
use super::turns_left;
use crate::NONE;

/// Skews the sweep line, so that it is parallel to no row of vertices that a building is likely to have.
const SHEAR: f64 = 0.137_508;

struct Chains<'a> {
    points: &'a [DVec2],
    /// A vertex, and the node before it in its chain.
    nodes: Vec<(u32, u32)>,
    /// For each edge: the last node of its chain, and whether the region lies above the edge.
    tops: Vec<(u32, bool)>,
    least_height: f64,
    triangles: &'a mut Vec<[u32; 3]>,
    inverted: bool,
}

impl Chains<'_> {
    /// Cuts off the corners of the chain of `edge` that `vertex` can see, or all of them if the edge ends there.
    #[inline]
    fn advance(&mut self, edge: u32, vertex: u32, ends: bool) {
        let (mut top, is_floor) = self.tops[edge as usize];
        while let (last, before) = self.nodes[top as usize]
            && before != NONE
        {
            let earlier = self.nodes[before as usize].0;
            let triangle = if is_floor { [vertex, last, earlier] } else { [earlier, last, vertex] };
            let [a, b, c] = triangle.map(|corner| self.points[corner as usize]);
            if ends {
                self.inverted |= turns_left(b - c, a - b, self.least_height);
            } else if !turns_left(b - a, c - b, self.least_height) {
                break;
            }
            self.triangles.push(triangle);
            top = before;
        }
        if !ends {
            self.push(edge, vertex, top);
        }
    }

    #[inline]
    fn push(&mut self, edge: u32, vertex: u32, before: u32) {
        self.tops[edge as usize].0 = self.nodes.len() as u32;
        self.nodes.push((vertex, before));
    }
}

/// Appends counter-clockwise triangles for the region to the left of the directed `edges`, using every vertex.
///
/// Corners flatter than `least_height` are not made into triangles of their own. Returns false, having appended
/// something useless, if the edges cross or do not bound a region. Both arguments are used as scratch space.
pub(crate) fn triangulate_region(
    points: &mut [DVec2],
    edges: &mut [[u32; 2]],
    least_height: f64,
    triangles: &mut Vec<[u32; 3]>,
) -> bool {
    points.iter_mut().for_each(|point| point.x += SHEAR * point.y);
    let orient = |edge: &mut [u32; 2]| {
        let forward = precedes(points, edge[0], edge[1]);
        if !forward {
            edge.reverse();
        }
        (NONE, forward)
    };
    let tops = edges.iter_mut().map(orient).collect();
    let nodes = Vec::with_capacity(edges.len() * 3);
    let mut chains = Chains { points, nodes, tops, least_height, triangles, inverted: false };
    let mut alternates = true;
    let swept = sweep(points, edges, |event| {
        event.ending.iter().for_each(|&edge| chains.advance(edge, event.vertex, true));
        let mut inside = false;
        if let Some(floor) = event.below.filter(|&edge| chains.tops[edge as usize].1) {
            chains.advance(floor, event.vertex, false);
            inside = true;
        }
        for &edge in event.starting {
            chains.push(edge, event.vertex, NONE);
            inside = !inside;
            alternates &= chains.tops[edge as usize].1 == inside;
        }
        let ceiling = event.above.filter(|&edge| !chains.tops[edge as usize].1);
        alternates &= ceiling.is_some() == inside;
        ceiling.into_iter().for_each(|edge| chains.advance(edge, event.vertex, false));
    });
    swept.is_ok() && alternates && !chains.inverted
}
