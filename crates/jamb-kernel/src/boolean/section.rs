//! The outline of a solid just below a plane.

use glam::DVec3;

use crate::solid::{edges, span};
use crate::{Plane, Solid};

/// Appends segments that wind once counter-clockwise, seen from above, round the material just below `plane`.
///
/// A vertex within `on` of the plane counts as above it, and the outline passes through that vertex itself. Segments
/// of one face may overlap in opposite directions, which the arrangement cancels. `heights` is scratch space.
pub(super) fn section(solid: &Solid, plane: &Plane, on: f64, heights: &mut Vec<f64>, segments: &mut Vec<[DVec3; 2]>) {
    heights.clear();
    heights.extend(solid.vertices.iter().map(|&vertex| plane.distance(vertex)));
    let below = heights.iter().filter(|&&height| height < -on).count();
    if below == 0 || below == heights.len() {
        return;
    }
    // Both faces of an edge call this with the same arguments, and so get the very same point.
    let crossing = |low: u32, high: u32| {
        let [(p, under), (q, over)] = [low, high].map(|end| (solid.vertices[end as usize], heights[end as usize]));
        if over <= on { q } else { p + (q - p) * (under / (under - over)) }
    };
    for index in 0..solid.loop_ends.len() {
        let (mut left_at, mut first_return) = (None, None);
        for (from, to) in edges(&solid.corners[span(&solid.loop_ends, index)]) {
            match (heights[from as usize] < -on, heights[to as usize] < -on) {
                (true, false) => left_at = Some(crossing(from, to)),
                (false, true) => match left_at.take() {
                    Some(left_at) => segments.push([crossing(to, from), left_at]),
                    None => first_return = Some(crossing(to, from)),
                },
                _ => {}
            }
        }
        segments.extend(first_return.zip(left_at).map(<[DVec3; 2]>::from));
    }
}
