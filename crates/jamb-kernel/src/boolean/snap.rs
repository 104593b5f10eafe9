//! Makes planes that are closer than the tolerance into one, before anything is cut.
//!
//! The host never moves. Each other operand moves onto the planes of the operands before it.

use glam::DVec3;
use smallvec::SmallVec;

use super::Operand;
use crate::box_tree::BoxTree;
use crate::budget::Budget;
use crate::{Bounds, Error, Plane, Solid, Tolerance};

/// Faces that differ by more than about half a degree cross, however small they are.
const PARALLEL_COSINE: f64 = 1.0 - 5e-5;
/// A vertex is not made to follow a plane that, by this squared sine, is nearly a blend of those it follows already:
/// their intersection would be far away.
const INDEPENDENT: f64 = 0.01;

pub(super) fn snap(operands: &mut [Operand], tolerance: Tolerance, budget: &Budget) -> Result<(), Error> {
    let host = &operands[0].solid;
    let host_faces = BoxTree::new(host.faces.iter().map(|face| Bounds::of(host.face_points(face))));
    let others = (operands.len() > 2).then(|| BoxTree::new(operands.iter().map(|operand| operand.bounds)));
    let mut near: SmallVec<[Plane; 16]> = SmallVec::new();
    for index in 1..operands.len() {
        let (earlier, rest) = operands.split_at_mut(index);
        let (operand, host) = (&mut rest[0], &earlier[0].solid);
        let reach = operand.bounds.grown(tolerance.length());
        near.clear();
        let mut work = host_faces.overlapping(&reach, |face| near.push(host.faces[face as usize].plane));
        if let Some(others) = &others {
            work += others.overlapping(&reach, |other| {
                if let Some(Operand { solid, .. }) = earlier.get(other as usize).filter(|_| other > 0) {
                    let faces = solid.faces.iter().filter(|face| Bounds::of(solid.face_points(face)).overlaps(&reach));
                    near.extend(faces.map(|face| face.plane));
                }
            });
        }
        budget.spend(work + near.len() * operand.solid.faces.len())?;
        if let Some(targets) = targets(&operand.solid, &near, tolerance) {
            move_onto(operand.solid.to_mut(), &targets);
            operand.bounds = operand.solid.bounds();
        }
    }
    Ok(())
}

/// For each face, the first of `planes` that it nearly lies in. `None` if all such faces lie there already.
fn targets(solid: &Solid, planes: &[Plane], tolerance: Tolerance) -> Option<Vec<Option<Plane>>> {
    let target = |face: &crate::Face| {
        planes.iter().find_map(|plane| {
            let cosine = plane.normal.dot(face.plane.normal);
            if cosine.abs() < PARALLEL_COSINE {
                return None;
            }
            let mut distances = solid.face_points(face).map(|point| plane.distance(point).abs());
            let farthest =
                distances.try_fold(0.0, |most, next| (next <= tolerance.length()).then(|| next.max(most)))?;
            Some((if cosine > 0.0 { *plane } else { plane.flipped() }, farthest))
        })
    };
    let any_astray = solid.faces.iter().filter_map(target).any(|(_, farthest)| farthest > tolerance.rounding());
    any_astray.then(|| solid.faces.iter().map(|face| target(face).map(|found| found.0)).collect())
}

/// Moves each vertex of a snapped face by the least that puts it on the planes of its faces, snapped ones first.
fn move_onto(solid: &mut Solid, targets: &[Option<Plane>]) {
    // For each vertex, the orthonormal directions in which it is no longer free.
    let mut fixed: Vec<SmallVec<[DVec3; 3]>> = vec![SmallVec::new(); solid.vertices.len()];
    let mut vertices = solid.vertices.clone();
    for snapped in [true, false] {
        for (face, target) in solid.faces.iter().zip(targets).filter(|pair| pair.1.is_some() == snapped) {
            let plane = target.unwrap_or(face.plane);
            for &corner in solid.face_corners(face) {
                let (fixed, vertex) = (&mut fixed[corner as usize], &mut vertices[corner as usize]);
                let free = fixed.iter().fold(plane.normal, |rest, axis| rest - *axis * axis.dot(rest));
                if (snapped || !fixed.is_empty()) && free.length_squared() > INDEPENDENT {
                    *vertex -= free * (plane.distance(*vertex) / free.length_squared());
                    fixed.push(free.normalize());
                }
            }
        }
    }
    solid.vertices = vertices;
    solid.faces.iter_mut().zip(targets).for_each(|(face, target)| face.plane = target.unwrap_or(face.plane));
}
