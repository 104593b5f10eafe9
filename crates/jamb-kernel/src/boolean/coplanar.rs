//! Groups the faces of all operands that lie in one plane and touch.

use super::Operand;
use crate::box_tree::BoxTree;
use crate::budget::Budget;
use crate::order::{key_of, sort};
use crate::settings::Resolution;
use crate::{Bounds, Error, Plane};

/// A face of an operand.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Member {
    pub operand: u32,
    pub face: u32,
}

pub(super) struct Group {
    /// That of the largest member.
    pub plane: Plane,
    pub bounds: Bounds,
    /// A range of `Groups::members`, which is sorted.
    pub members: std::ops::Range<usize>,
}

pub(super) struct Groups {
    pub groups: Vec<Group>,
    pub members: Vec<Member>,
}

/// Every face that overlaps `within` joins exactly one group. Large faces choose first, since their planes are surest.
pub(super) fn group(
    operands: &[Operand],
    within: &Bounds,
    resolution: Resolution,
    budget: &Budget,
) -> Result<Groups, Error> {
    let mut faces: Vec<(Member, Bounds)> = Vec::new();
    let mut seeds: Vec<(u64, u32)> = Vec::new();
    for (operand, Operand { solid, .. }) in (0..).zip(operands) {
        faces.reserve(solid.faces.len());
        seeds.reserve(solid.faces.len());
        for (index, face) in (0..).zip(&solid.faces) {
            let bounds = Bounds::of(solid.face_points(face)).grown(resolution.weld());
            if bounds.overlaps(within) {
                seeds.push((key_of(-solid.area_vector(face).length_squared()), faces.len() as u32));
                faces.push((Member { operand, face: index }, bounds));
            }
        }
    }
    sort(&mut seeds);
    let tree = BoxTree::new(faces.iter().map(|face| face.1));
    let mut taken = vec![false; faces.len()];
    let mut found = Groups { groups: Vec::with_capacity(faces.len()), members: Vec::with_capacity(faces.len()) };
    let mut pending = Vec::new();
    for (_, seed) in seeds {
        if std::mem::replace(&mut taken[seed as usize], true) {
            continue;
        }
        let Member { operand, face } = faces[seed as usize].0;
        let plane = operands[operand as usize].solid.faces[face as usize].plane;
        let lies_in_plane = |Member { operand, face }: Member| {
            let solid = &operands[operand as usize].solid;
            solid.face_points(&solid.faces[face as usize]).all(|point| plane.distance(point).abs() <= resolution.on())
        };
        let (first, mut bounds) = (found.members.len(), Bounds::EMPTY);
        pending.push(seed);
        while let Some((member, reach)) = pending.pop().map(|index| faces[index as usize]) {
            found.members.push(member);
            bounds = bounds.union(&reach);
            budget.spend(tree.overlapping(&reach, |other| {
                if !taken[other as usize] && lies_in_plane(faces[other as usize].0) {
                    taken[other as usize] = true;
                    pending.push(other);
                }
            }))?;
        }
        found.members[first..].sort_unstable();
        found.groups.push(Group { plane, bounds, members: first..found.members.len() });
    }
    Ok(found)
}
