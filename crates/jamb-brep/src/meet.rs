//! Where true surfaces meet: the points and curves near those in which their facets do.

use jamb_kernel::glam::DVec3;
use jamb_kernel::{Cylinder, Ellipse, Plane, Tolerance};

use crate::Inexact;
use crate::curve::{Curve, Knot};
use crate::surface::Surface;

/// Surfaces that meet at a smaller sine than this count as tangent.
pub(crate) const TANGENT: f64 = 0.01;
/// Newton's method converges within a few steps, or there is nothing to find.
const NEWTON_STEPS: usize = 24;
/// How often a span of a spline may be halved.
const SPLINE_DEPTH: u32 = 10;

/// The greatest distance between a spline and the surfaces that it joins.
fn spline_error(tolerance: Tolerance) -> f64 {
    tolerance.rounding() * 100.0
}

/// The point on all `surfaces` that is reached from `start` by the shortest steps.
///
/// A surface tangent to the earlier ones has no say if the point is already within the tolerance of it, for its
/// crossing with them would be far off and mean nothing.
pub(crate) fn settle(start: DVec3, surfaces: &[Surface], tolerance: Tolerance) -> Option<DVec3> {
    let mut point = start;
    for _ in 0..NEWTON_STEPS {
        let (mut step, mut fixed, mut count) = (DVec3::ZERO, [DVec3::ZERO; 3], 0);
        for surface in surfaces {
            let (distance, normal) = surface.distance(point);
            let free = fixed.iter().fold(normal, |rest, &direction| rest - direction * rest.dot(direction));
            let (left, sine) = (distance + normal.dot(step), free.length());
            let least = if left.abs() <= tolerance.length() { TANGENT } else { TANGENT * TANGENT };
            if count < 3 && sine > least {
                fixed[count] = free / sine;
                step -= fixed[count] * (left / sine);
                count += 1;
            }
        }
        point += step;
        if step.length() <= tolerance.rounding() {
            break;
        }
    }
    surfaces.iter().all(|surface| surface.distance(point).0.abs() <= tolerance.length()).then_some(point)
}

/// The plane through the axis that keeps a seam of `cylinder` straight when its ends are settled.
pub(crate) fn seam_plane(cylinder: &Cylinder, point: DVec3) -> Surface {
    Surface::Plane(Plane::through(point, cylinder.axis.cross(point - cylinder.section.centre).normalize_or_zero()))
}

/// The curve between the settled `ends` that `path` approximates, with the first surface to its left.
pub(crate) fn curve(
    sides: [&Surface; 2],
    path: &[DVec3],
    ends: [DVec3; 2],
    tolerance: Tolerance,
) -> Result<Curve, Inexact> {
    // Both sides of one cylinder: a sliver between two sets of chords, which has no thickness in truth.
    if sides[0] != sides[1] && sides[0].cylinder().is_some_and(|own| Some(own) == sides[1].cylinder()) {
        return Err(Inexact::Grazing);
    }
    let chord = ends[1] - ends[0];
    let along = |cylinder: &Cylinder| {
        let sideways = chord.reject_from_normalized(cylinder.axis).length();
        sideways <= tolerance.length() * 2.0 && sideways < chord.length() * TANGENT.sqrt()
    };
    if sides.iter().filter_map(|side| side.cylinder()).all(along) {
        let same_way = chord.dot(path[path.len() - 1] - path[0]) > 0.0;
        return if same_way { Ok(Curve::Line(ends)) } else { Err(Inexact::Tangled) };
    }
    match sides {
        [Surface::Plane(plane), Surface::Cylinder { cylinder, .. }]
        | [Surface::Cylinder { cylinder, .. }, Surface::Plane(plane)]
            if plane.normal.dot(cylinder.axis).abs() > TANGENT =>
        {
            arc(cylinder, plane, path, ends)
        }
        _ => spline(&sides.map(|side| *side), path, ends, tolerance),
    }
}

fn arc(cylinder: &Cylinder, plane: &Plane, path: &[DVec3], ends: [DVec3; 2]) -> Result<Curve, Inexact> {
    let first = cylinder.angle(path[0]);
    let last = path.iter().fold(first, |angle, &point| cylinder.angle_near(point, angle));
    let start = cylinder.angle_near(ends[0], first);
    let sweep = cylinder.angle_near(ends[1], last) - start;
    if sweep * (last - first) <= 0.0 {
        return Err(Inexact::Tangled);
    }
    let (ellipse, way) = (cylinder.cut_by(plane), sweep.signum());
    Ok(Curve::Arc { ellipse: Ellipse { y: ellipse.y * way, ..ellipse }, start: start * way, sweep: sweep * way })
}

fn spline(sides: &[Surface; 2], path: &[DVec3], ends: [DVec3; 2], tolerance: Tolerance) -> Result<Curve, Inexact> {
    let crossing = |point: DVec3| sides[0].distance(point).1.cross(sides[1].distance(point).1);
    let way = path.windows(2).map(|pair| crossing(pair[0]).dot(pair[1] - pair[0])).sum::<f64>().signum();
    let knot = |near: DVec3| {
        let point = settle(near, sides, tolerance).filter(|&point| crossing(point).length() > TANGENT);
        point.map(|point| Knot { point, tangent: crossing(point).normalize() * way }).ok_or(Inexact::Grazing)
    };
    // Corners of the path that lie close together may swap places on the true curve, so only some guide the spline.
    let spacing = path.windows(2).map(|pair| pair[0].distance(pair[1])).fold(0.0, f64::max) * 0.5;
    let (mut knots, last) = (vec![knot(ends[0])?], knot(ends[1])?);
    let mut guides = vec![knots[0]];
    for &point in &path[1..path.len() - 1] {
        let guide = knot(point)?;
        if guide.point.distance(guides[guides.len() - 1].point).min(guide.point.distance(last.point)) > spacing {
            guides.push(guide);
        }
    }
    let mut ahead: Vec<_> = guides[1..].iter().chain([&last]).rev().map(|&guide| (guide, 0)).collect();
    while let Some((next, depth)) = ahead.pop() {
        let from = knots[knots.len() - 1];
        if (from.tangent + next.tangent).dot(next.point - from.point) <= 0.0 || depth > SPLINE_DEPTH {
            return Err(Inexact::Grazing);
        }
        let samples = [0.25, 0.5, 0.75].map(|t| from.towards(&next, t).0);
        if samples.iter().all(|&point| sides.iter().all(|s| s.distance(point).0.abs() <= spline_error(tolerance))) {
            knots.push(next);
        } else {
            ahead.extend([(next, depth + 1), (knot(samples[1])?, depth + 1)]);
        }
    }
    Ok(Curve::Spline(knots))
}
