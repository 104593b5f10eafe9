//! Distances and crossings between points, lines and single triangles.

use glam::DVec3;

use super::Span;

/// Three corners, counter-clockwise seen from outside.
pub type Triangle = [DVec3; 3];

/// The triangle's normal times twice its area.
#[inline]
pub(super) fn area_normal(&[a, b, c]: &Triangle) -> DVec3 {
    (b - a).cross(c - a)
}

#[inline]
pub(super) fn sides(&[a, b, c]: &Triangle) -> [(DVec3, DVec3); 3] {
    [(a, b), (b, c), (c, a)]
}

#[inline]
fn nearest_on_segment(point: DVec3, start: DVec3, end: DVec3) -> DVec3 {
    let along = end - start;
    let (reach, full) = (along.dot(point - start), along.length_squared());
    if reach <= 0.0 {
        start
    } else if reach >= full {
        end
    } else {
        start + along * (reach / full)
    }
}

/// The point of `triangle` nearest to `point`. The triangle may be degenerate.
pub(super) fn nearest_point(triangle: &Triangle, point: DVec3) -> DVec3 {
    let normal = area_normal(triangle);
    let (mut nearest, mut least) = (point, f64::INFINITY);
    for (start, end) in sides(triangle) {
        // The nearest point lies on a side only if the point is beyond that side.
        if (end - start).cross(point - start).dot(normal) <= 0.0 {
            let candidate = nearest_on_segment(point, start, end);
            let squared = candidate.distance_squared(point);
            if squared < least {
                (nearest, least) = (candidate, squared);
            }
        }
    }
    if least.is_finite() {
        nearest
    } else {
        point - normal * (normal.dot(point - triangle[0]) / normal.length_squared())
    }
}

#[inline]
pub(super) fn distance(triangle: &Triangle, point: DVec3) -> f64 {
    nearest_point(triangle, point).distance(point)
}

/// Where a line passes through a surface.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Crossing {
    /// The multiple of the line's direction that leads there from its origin.
    pub at: f64,
    /// Whether the line goes in, against the normal.
    pub enters: bool,
}

/// Where the line through `origin` crosses `triangle`.
///
/// A line through an edge crosses exactly one of two triangles that continue each other there: both compute the same
/// product for the edge with opposite signs, and a tie goes by the order of its ends.
#[inline]
pub(super) fn crossing(triangle: &Triangle, origin: DVec3, direction: DVec3) -> Option<Crossing> {
    let [first, second, third] = sides(triangle).map(|(start, end)| {
        let turn = (start - origin).cross(end - origin).dot(direction);
        if turn == 0.0 { start.to_array() < end.to_array() } else { turn < 0.0 }
    });
    if first != second || first != third {
        return None;
    }
    let normal = area_normal(triangle);
    let at = normal.dot(triangle[0] - origin) / normal.dot(direction);
    at.is_finite().then_some(Crossing { at, enters: first })
}

/// The solid angle under which the back of `triangle` is seen from `point` (Van Oosterom and Strackee, 1983).
pub(crate) fn solid_angle(triangle: &Triangle, point: DVec3) -> f64 {
    let [a, b, c] = triangle.map(|corner| (corner - point).normalize_or_zero());
    2.0 * a.dot(b.cross(c)).atan2(1.0 + a.dot(b) + b.dot(c) + c.dot(a))
}

/// The shortest span from `first` to `second`.
pub(super) fn shortest_span(first: &Triangle, second: &Triangle) -> Span {
    let mut shortest = Span::between(first[0], second[0]);
    let mut offer = |from: DVec3, to: DVec3| {
        if from.distance(to) < shortest.length {
            shortest = Span::between(from, to);
        }
    };
    for (own, other, swapped) in [(first, second, false), (second, first, true)] {
        for (start, end) in sides(own) {
            let pierced = crossing(other, start, end - start).map(|hit| start.lerp(end, hit.at.clamp(0.0, 1.0)));
            let abreast = sides(other).map(|(from, to)| {
                // The point of this side's line that is nearest to the other side's line.
                let across = (to - from).cross((end - start).cross(to - from));
                let at = across.dot(from - start) / across.dot(end - start);
                (0.0..1.0).contains(&at).then(|| start.lerp(end, at))
            });
            for point in [Some(start), pierced].into_iter().chain(abreast).flatten() {
                let nearest = nearest_point(other, point);
                if swapped { offer(nearest, point) } else { offer(point, nearest) }
            }
        }
    }
    shortest
}
