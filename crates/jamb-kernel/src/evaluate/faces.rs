//! Solids from polygons. A sound shell is taken as it is; any other goes to the mender.

use glam::{DAffine3, DVec3};

use super::{Evaluator, Repair, check_range};
use crate::budget::Budget;
use crate::closure::Balance;
use crate::planar::{Segments, is_strictly_convex};
use crate::settings::Resolution;
use crate::solid::{Basis, area_vector, span};
use crate::triangulate::is_triangle_or_convex_quad;
use crate::weld::Welder;
use crate::{Error, Face, FaceSet, NONE, Plane, Solid, Source, Tolerance};

impl Evaluator<'_> {
    pub(super) fn faces(&mut self, set: &FaceSet, transform: &DAffine3) -> Result<Solid, Error> {
        if set.corners.iter().any(|&corner| corner as usize >= set.points.len()) {
            return Err(Error::Degenerate("a face refers to a point that does not exist"));
        }
        self.budget.spend(set.corners.len())?;
        let (tolerance, resolution) = (self.settings.tolerance, self.settings.tolerance.resolution());
        let mut solid = read(set, transform, None, tolerance)?;
        if solid.open && has_equal_points(&solid, tolerance) {
            // Only equal points: welding at the tolerance would also spoil fine detail that needs no mending.
            solid = read(set, transform, Some(tolerance.rounding()), tolerance)?;
        }
        if solid.is_empty() {
            return Err(Error::Degenerate("no face has any area"));
        }
        if let Some(flat) = solid.flattened(resolution.flatness()) {
            solid = flat;
        }
        let mut tangled = Vec::new();
        for (index, face) in solid.faces.iter().enumerate() {
            tangled.extend((!is_plain(&solid, face, resolution, &self.budget)?).then_some(index));
        }
        if solid.open || !tangled.is_empty() || solid.is_flat(tolerance) {
            solid = self.mend(solid, &tangled)?;
            solid.open |= solid.is_flat(tolerance);
        }
        if !solid.open && solid.turn_outward(&self.budget)? {
            self.note(Repair::Reoriented);
        }
        Ok(solid)
    }
}

impl Solid {
    /// Whether a closed surface encloses nothing, as a sheet with two sides does.
    pub(super) fn is_flat(&self, tolerance: Tolerance) -> bool {
        self.is_empty() || self.volume().abs() <= tolerance.rounding() * self.bounds().size().length_squared()
    }
}

fn has_equal_points(solid: &Solid, tolerance: Tolerance) -> bool {
    let mut welder = Welder::new(tolerance.rounding(), solid.vertices.len());
    (0..).zip(&solid.vertices).any(|(index, &vertex)| welder.insert(vertex.into()) != index)
}

/// The faces of `set` that have an area, each with its outline first, over only the points that they use.
fn read(set: &FaceSet, transform: &DAffine3, weld: Option<f64>, tolerance: Tolerance) -> Result<Solid, Error> {
    let mut solid = Solid {
        vertices: Vec::with_capacity(set.points.len().min(set.corners.len())),
        corners: Vec::with_capacity(set.corners.len()),
        loop_ends: Vec::with_capacity(set.loop_ends.len()),
        faces: Vec::with_capacity(set.face_ends.len()),
        open: false,
    };
    let mut renamed = vec![NONE; set.points.len()];
    let mut welder = weld.map(|radius| Welder::new(radius, solid.vertices.capacity()));
    for &corner in &set.corners {
        if renamed[corner as usize] == NONE {
            let point = transform.transform_point3(set.points[corner as usize]);
            check_range([point])?;
            let next = solid.vertices.len() as u32;
            renamed[corner as usize] = welder.as_mut().map_or(next, |welder| welder.insert(point.into()));
            solid.vertices.extend((renamed[corner as usize] == next).then_some(point));
        }
    }

    let mirrored = transform.matrix3.determinant() < 0.0;
    let (mut corners, mut rings, mut balance) = (Vec::new(), Vec::new(), Balance::default());
    for face in 0..set.face_ends.len() {
        corners.clear();
        rings.clear();
        for ring in span(&set.face_ends, face) {
            let start = corners.len();
            for corner in set.corners[span(&set.loop_ends, ring)].iter().map(|&corner| renamed[corner as usize]) {
                corners.extend((corners[start..].last() != Some(&corner)).then_some(corner));
            }
            if corners.len() > start + 1 && corners.last() == Some(&corners[start]) {
                corners.pop();
            }
            if mirrored {
                corners[start..].reverse();
            }
            let area = area_vector(&solid.vertices, &corners[start..]);
            if has_width(&solid.vertices, &corners[start..], area, tolerance) {
                rings.push((start..corners.len(), area));
            }
        }
        let by_area = |&a: &usize, &b: &usize| rings[a].1.length_squared().total_cmp(&rings[b].1.length_squared());
        let Some(outline) = (0..rings.len()).max_by(by_area) else { continue };
        rings.swap(0, outline);
        let normal = rings[0].1.normalize();
        for (index, (range, area)) in rings.iter().enumerate() {
            if index > 0 && area.dot(normal) > 0.0 {
                corners[range.clone()].reverse();
            }
            balance.add_loop(&corners[range.clone()]);
            solid.push_loop(corners[range.clone()].iter().copied());
        }
        let outline = &corners[rings[0].0.clone()];
        let centre =
            outline.iter().map(|&corner| solid.vertices[corner as usize]).sum::<DVec3>() / outline.len() as f64;
        solid.end_face(Plane::through(centre, normal), Source::Host);
    }
    solid.open = !balance.is_closed();
    Ok(solid)
}

/// Whether a loop is more than a line or a point, so that it has a normal.
#[inline]
fn has_width(vertices: &[DVec3], ring: &[u32], area: DVec3, tolerance: Tolerance) -> bool {
    let reach = ring.iter().map(|&corner| vertices[corner as usize].distance_squared(vertices[ring[0] as usize]));
    area.length_squared()
        > tolerance.rounding().powi(2) * reach.fold(0.0, |most, next| if next > most { next } else { most })
}

/// Whether the face's loops are simple and apart, with the holes inside the outline.
fn is_plain(solid: &Solid, face: &Face, resolution: Resolution, budget: &Budget) -> Result<bool, Error> {
    let corners = solid.face_corners(face);
    if is_triangle_or_convex_quad(&solid.vertices, face.plane.normal, corners) {
        return Ok(true);
    }
    let basis = Basis::across(face.plane.normal);
    let point = |corner: u32| basis.project(solid.vertices[corner as usize]);
    let has_holes = face.loops[1] - face.loops[0] > 1;
    if !has_holes && is_strictly_convex(corners.len(), |index| point(corners[index]), 0.0) {
        return Ok(true);
    }
    let mut segments = Segments::new(resolution, corners.len());
    solid.loops(face).for_each(|ring| segments.push_loop(ring.iter().copied().map(point), 0));
    segments.bound_plain_region(budget)
}
