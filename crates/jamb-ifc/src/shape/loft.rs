//! Solids skinned over a series of sections.

use jamb_kernel::glam::{DVec2, DVec3};
use jamb_kernel::{FaceSet, Operator, Profile, Ring, Shape};

use super::combined;
use crate::diagnostic::{Read, code};
use crate::reader::Reader;
use crate::record::Record;

/// The corners of a profile without repeats: the outline counter-clockwise, then the holes clockwise.
#[derive(Clone)]
pub(super) struct Section {
    pub points: Vec<DVec2>,
    ring_ends: Vec<usize>,
}

impl Section {
    fn push(&mut self, ring: &Ring, is_outline: bool, tolerance: f64) {
        let mut points = ring.points.clone();
        points.dedup_by(|a, b| a.distance(*b) <= tolerance);
        if matches!(points[..], [first, .., last] if first.distance(last) <= tolerance) {
            points.pop();
        }
        if (ring.signed_area() > 0.0) != is_outline && !points.is_empty() {
            points[1..].reverse();
        }
        if is_outline || points.len() >= 3 {
            self.points.extend(points);
            self.ring_ends.push(self.points.len());
        }
    }

    /// The greatest distance of a corner from the origin.
    pub fn reach(&self) -> f64 {
        self.points.iter().fold(0.0, |reach, point| point.length().max(reach))
    }

    /// Whether each corner has its counterpart in `other`.
    pub fn matches(&self, other: &Self) -> bool {
        self.ring_ends == other.ring_ends
    }

    fn rings(&self) -> Vec<std::ops::Range<usize>> {
        std::iter::once(&0).chain(&self.ring_ends).zip(&self.ring_ends).map(|(&start, &end)| start..end).collect()
    }
}

/// How a loft ends.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ends {
    /// The first and the last section are faces.
    Capped,
    /// The last section is joined to the first.
    Joined,
}

impl Reader<'_> {
    pub(super) fn section(&self, profile: &Profile) -> Section {
        let mut section = Section { points: Vec::new(), ring_ends: Vec::new() };
        profile.rings().enumerate().for_each(|(index, ring)| section.push(ring, index == 0, self.tolerance));
        section
    }

    /// The solid through `count` copies of `section`, where `place(copy, corner)` is the position of each corner.
    pub(super) fn loft(
        &mut self,
        record: Record,
        section: &Section,
        (count, ends): (usize, Ends),
        place: &dyn Fn(usize, usize) -> DVec3,
    ) -> Read<Shape> {
        let rings = section.rings();
        if rings[0].len() < 3 {
            return Err(record.fault(code::DEGENERATE, "has a profile that encloses no area"));
        }
        // Each point is a corner of four faces.
        self.charge(record, count.saturating_mul(section.points.len()).saturating_mul(4))?;
        let mut skins = match ends {
            Ends::Capped => vec![&rings[..]],
            // A hole that runs all the way round is a cavity.
            Ends::Joined => rings.chunks(1).collect(),
        }
        .into_iter()
        .map(|rings| Shape::Faces(skin(rings, count, ends, place, self.building.tolerance.rounding())));
        let outer = skins.next().ok_or_else(|| record.fault(code::DEGENERATE, "has no profile"))?;
        Ok(combined(outer, Operator::Difference, skins))
    }
}

/// The faces over `rings`, facing outward. A corner that stays put, as on an axis of revolution, is one point.
fn skin(
    rings: &[std::ops::Range<usize>],
    count: usize,
    ends: Ends,
    place: &dyn Fn(usize, usize) -> DVec3,
    rounding: f64,
) -> FaceSet {
    let (first, width) = (rings[0].start, rings[rings.len() - 1].end - rings[0].start);
    let (mut points, mut indices) =
        (Vec::<DVec3>::with_capacity(count * width), Vec::<u32>::with_capacity(count * width));
    for slot in 0..count * width {
        let point = place(slot / width, first + slot % width);
        let neighbours = [slot.checked_sub(width), (slot % width > 0).then(|| slot - 1)];
        let same = neighbours
            .into_iter()
            .flatten()
            .map(|other| indices[other])
            .find(|&other| points[other as usize].distance_squared(point) <= rounding * rounding);
        indices.push(same.unwrap_or_else(|| {
            points.push(point);
            points.len() as u32 - 1
        }));
    }
    let index = |copy: usize, corner: usize| indices[copy % count * width + corner - first];
    let each_face = |visit: &mut dyn FnMut(&mut [u32], bool)| {
        let mut corners = Vec::new();
        let mut emit = |loop_: &mut dyn Iterator<Item = u32>, ends_face: bool| {
            corners.clear();
            corners.extend(loop_);
            corners.dedup();
            if corners.len() > 1 && corners.first() == corners.last() {
                corners.pop();
            }
            visit(&mut corners, ends_face);
        };
        for (copy, ring) in
            (0..count - usize::from(ends == Ends::Capped)).flat_map(|it| rings.iter().map(move |r| (it, r)))
        {
            for (a, b) in ring.clone().zip(ring.clone().cycle().skip(1)) {
                emit(&mut [index(copy, a), index(copy, b), index(copy + 1, b), index(copy + 1, a)].into_iter(), true);
            }
        }
        if ends == Ends::Capped {
            let is_last = |ring: &std::ops::Range<usize>| ring.end == first + width;
            rings.iter().for_each(|ring| emit(&mut ring.clone().rev().map(|it| index(0, it)), is_last(ring)));
            rings.iter().for_each(|ring| emit(&mut ring.clone().map(|it| index(count - 1, it)), is_last(ring)));
        }
    };
    let mut volume = 0.0;
    each_face(&mut |corners, _| {
        let point = |corner: usize| points[corners[corner] as usize] - points[0];
        volume += (2..corners.len()).map(|last| point(0).dot(point(last - 1).cross(point(last)))).sum::<f64>();
    });
    let (mut faces, mut has_loops) = (FaceSet::new(points), false);
    each_face(&mut |corners, ends_face| {
        if volume < 0.0 {
            corners.reverse();
        }
        if corners.len() >= 3 {
            faces.push_loop(corners.iter().copied());
            has_loops = true;
        }
        if ends_face && std::mem::take(&mut has_loops) {
            faces.end_face();
        }
    });
    faces
}
