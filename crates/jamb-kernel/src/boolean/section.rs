//! The outline of a solid just below a plane.

use glam::DVec3;
use smallvec::SmallVec;

use crate::solid::edges;
use crate::{Plane, Solid};

/// Appends segments that wind once counter-clockwise, seen from above, round the material just below `plane`.
///
/// A vertex within `on` of the plane counts as above it, and the outline passes through that vertex itself. Segments
/// of one face may overlap in opposite directions, which the arrangement cancels. `heights` is scratch space.
pub(crate) fn section(solid: &Solid, plane: &Plane, on: f64, heights: &mut Vec<f64>, segments: &mut Vec<[DVec3; 2]>) {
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
    let is_below = |corner: u32| heights[corner as usize] < -on;
    let mut start = 0;
    for &end in &solid.loop_ends {
        let ring = &solid.corners[std::mem::replace(&mut start, end as usize)..end as usize];
        let below: usize = ring.iter().map(|&corner| usize::from(is_below(corner))).sum();
        if below == 0 || below == ring.len() {
            continue;
        }
        let (mut left_at, mut first_return) = (None, None);
        for (from, to) in edges(ring) {
            match (is_below(from), is_below(to)) {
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

/// Cuts the outline `segments[start..]` down to where `direction · p ≤ limit`, and closes it along that line.
/// Winding numbers within stay as they were (Sutherland and Hodgman 1974).
pub(super) fn crop(segments: &mut Vec<[DVec3; 2]>, start: usize, direction: DVec3, limit: f64) {
    let mut exits: SmallVec<[DVec3; 4]> = SmallVec::new();
    let mut entries: SmallVec<[DVec3; 4]> = SmallVec::new();
    let mut kept = start;
    for index in start..segments.len() {
        let [from, to] = segments[index];
        let [before, after] = [from, to].map(|end| direction.dot(end) - limit);
        let crossing = || from + (to - from) * (before / (before - after));
        segments[kept] = match (before <= 0.0, after <= 0.0) {
            (true, true) => [from, to],
            (false, false) => continue,
            (true, false) => [from, crossing()],
            (false, true) => [crossing(), to],
        };
        if after > 0.0 {
            exits.push(segments[kept][1]);
        } else if before > 0.0 {
            entries.push(segments[kept][0]);
        }
        kept += 1;
    }
    segments.truncate(kept);
    // Any pairing will do, since all these segments lie on one line.
    segments.extend(exits.into_iter().zip(entries).map(<[DVec3; 2]>::from));
}
