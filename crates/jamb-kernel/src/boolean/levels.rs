//! Finds the axis to which every face is parallel or perpendicular, and the heights of the perpendicular ones.

use glam::DVec3;

use super::Operand;
use crate::Face;
use crate::order::sorted_by;
use crate::settings::Resolution;

/// A face that is perpendicular to the axis.
pub(super) struct Cap {
    pub operand: u32,
    pub face: u32,
    /// An index into `Levels::heights`.
    pub level: u32,
    height: f64,
}

pub(super) struct Levels {
    pub axis: DVec3,
    /// Ascending, and further apart than points that weld.
    pub heights: Vec<f64>,
    /// The host's first.
    pub caps: Vec<Cap>,
}

/// The levels along the first axis that serves. The normal of the host's largest face is tried first: across a wall
/// or a slab there are the fewest levels and the fewest crossings.
pub(super) fn find(operands: &[Operand], resolution: Resolution) -> Option<Levels> {
    let host = &operands[0].solid;
    let best = |score: &dyn Fn(DVec3) -> f64| {
        let scored = host.faces.iter().map(|face| (score(host.area_vector(face)), face));
        scored.reduce(|best, next| if next.0 > best.0 { next } else { best }).map(|(_, face)| face.plane.normal)
    };
    let first = best(&|area| area.length_squared())?;
    along(operands, first, resolution).or_else(|| {
        // Of two faces that are not parallel, one is a cap or both are sides.
        let second = best(&|area| area.cross(first).length_squared())?;
        let third = best(&|area| area.dot(first.cross(second)).abs())?;
        along(operands, second, resolution).or_else(|| along(operands, third, resolution))
    })
}

pub(super) fn along(operands: &[Operand], axis: DVec3, resolution: Resolution) -> Option<Levels> {
    let mut caps = Vec::with_capacity(operands.len() * 2);
    for (operand, Operand { solid, .. }) in (0..).zip(operands) {
        for (index, face) in (0..).zip(&solid.faces) {
            let heights = solid.face_points(face).map(|point| axis.dot(point));
            let (low, high) = heights.fold((f64::MAX, f64::MIN), |(low, high), next| {
                (if next < low { next } else { low }, if next > high { next } else { high })
            });
            if high - low <= resolution.on() {
                caps.push(Cap { operand, face: index, level: 0, height: 0.5 * (low + high) });
            } else if !is_upright(face, axis, high - low, resolution) {
                return None;
            }
        }
    }
    let order = sorted_by(caps.iter().map(|cap| cap.height));
    let height = |entry: &(u64, u32)| caps[entry.1 as usize].height;
    let (mut heights, mut levels) = (Vec::with_capacity(order.len().min(16)), vec![0; caps.len()]);
    for cluster in order.chunk_by(|a, b| height(b) - height(a) <= resolution.weld()) {
        // A gentle slope in many small steps would chain into one level.
        if height(&cluster[cluster.len() - 1]) - height(&cluster[0]) > 2.0 * resolution.weld() {
            return None;
        }
        cluster.iter().for_each(|entry| levels[entry.1 as usize] = heights.len() as u32);
        heights.push(height(cluster.iter().min_by_key(|entry| entry.1)?));
    }
    caps.iter_mut().zip(levels).for_each(|(cap, level)| cap.level = level);
    Some(Levels { axis, heights, caps })
}

/// Whether a face that spans `height` along the axis moves sideways by no more than a flat face may.
#[inline]
fn is_upright(face: &Face, axis: DVec3, height: f64, resolution: Resolution) -> bool {
    let sine = face.plane.normal.dot(axis);
    (sine * height).powi(2) <= resolution.flatness().powi(2) * (1.0 - sine * sine)
}
