//! Finite solids that are, wherever they can meet a given solid, the same as a half-space.

use glam::{DAffine3, DVec2, DVec3};

use super::extrusion::sweep;
use super::{Evaluator, check_range};
use crate::boolean::{combine_usable, section};
use crate::{Bounds, Error, HalfSpace, Operator, Plane, Solid};

/// How far, in metres, the made-up faces keep from the solid. Any clear distance would do; a small one
/// keeps half-spaces that cut off different corners apart.
const CLEARANCE: f64 = 0.0371;
/// A plane that leans less than this cosine against its boundary's axis meets the prism too far away to be its base.
const STEEPEST_BASE: f64 = 0.01;

impl Evaluator<'_> {
    pub(super) fn half_space(
        &mut self,
        shape: &HalfSpace,
        transform: &DAffine3,
        solid: &Solid,
    ) -> Result<Solid, Error> {
        let plane = shape.plane.transformed(transform);
        check_range([plane.normal * plane.offset])?;
        if plane.normal == DVec3::ZERO {
            return Err(Error::Degenerate("a half-space has no normal"));
        }
        self.budget.spend(solid.corners.len())?;
        let depth = solid.vertices.iter().map(|&vertex| -plane.distance(vertex)).fold(0.0, f64::max);
        if depth <= self.settings.tolerance.rounding() {
            return Ok(Solid::default());
        }
        let Some((frame, ring)) = &shape.boundary else { return Ok(block(&plane, solid)) };
        let frame = *transform * *frame;
        let axis = frame.matrix3.z_axis.normalize_or_zero();
        let rise = plane.normal.dot(axis);
        // The frame with its XY plane slid along the axis onto `base`.
        let based_on = |base: &Plane| {
            let slide = |vector: DVec3, height: f64| vector - axis * (height / base.normal.dot(axis));
            let [x, y] = [frame.matrix3.x_axis, frame.matrix3.y_axis].map(|side| slide(side, base.normal.dot(side)));
            DAffine3::from_cols(x, y, axis, slide(frame.translation, base.distance(frame.translation)))
        };
        if rise.abs() >= STEEPEST_BASE {
            return self.prism([ring].into_iter(), &based_on(&plane), axis * -(depth + CLEARANCE) / rise);
        }
        let heights = Bounds::of(solid.vertices.iter().map(|vertex| DVec3::splat(axis.dot(*vertex)))).grown(CLEARANCE);
        let base = Plane { normal: axis, offset: heights.min.x };
        let prism = self.prism([ring].into_iter(), &based_on(&base), axis * heights.size().x)?;
        let (common, mut failures) =
            combine_usable(&prism, Operator::Intersection, &[&block(&plane, solid)], self.settings, &self.budget)?;
        failures.pop().map_or(Ok(common), Err)
    }
}

/// A box with its top in `plane` that holds all of `solid` below it.
fn block(plane: &Plane, solid: &Solid) -> Solid {
    // Squared up with the solid's main face, so that the layered route can still apply.
    let sideways = solid.faces.iter().map(|face| solid.area_vector(face).reject_from_normalized(plane.normal));
    let sideways = sideways.max_by(|a, b| a.length_squared().total_cmp(&b.length_squared())).unwrap_or_default();
    let v = plane.normal.cross(sideways).try_normalize().unwrap_or_else(|| plane.normal.any_orthonormal_vector());
    let u = v.cross(plane.normal);
    let local = |vertex: &DVec3| DVec3::new(u.dot(*vertex), v.dot(*vertex), plane.normal.dot(*vertex));
    let mut outline = Vec::new();
    section(solid, plane, 0.0, &mut Vec::new(), &mut outline);
    let below = solid.vertices.iter().filter(|&&vertex| plane.distance(vertex) < 0.0);
    let Bounds { min, max } = Bounds::of(below.chain(outline.as_flattened()).map(local)).grown(CLEARANCE);
    let frame = DAffine3::from_cols(u, v, plane.normal * (plane.offset.min(max.z) - min.z), plane.normal * min.z);
    sweep(&[min.truncate(), DVec2::new(max.x, min.y), max.truncate(), DVec2::new(min.x, max.y)], &[4], &frame)
}
