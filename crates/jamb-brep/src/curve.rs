//! The curves that edges lie on.

use std::f64::consts::FRAC_PI_8;

use jamb_kernel::glam::DVec3;
use jamb_kernel::{Ellipse, Fineness, Tolerance};

/// A point of a spline, and the unit tangent there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Knot {
    pub point: DVec3,
    pub tangent: DVec3,
}

impl Knot {
    /// The Bézier points of the cubic from here to `next`.
    pub fn bezier(&self, next: &Self) -> [DVec3; 4] {
        let reach = self.point.distance(next.point) / 3.0;
        [self.point, self.point + self.tangent * reach, next.point - next.tangent * reach, next.point]
    }

    /// The point and the derivative of that cubic at `t`, from 0 to 1.
    pub fn towards(&self, next: &Self, t: f64) -> (DVec3, DVec3) {
        let [a, b, c, d] = self.bezier(next);
        let (ab, bc, cd) = (a.lerp(b, t), b.lerp(c, t), c.lerp(d, t));
        let (near, far) = (ab.lerp(bc, t), bc.lerp(cd, t));
        (near.lerp(far, t), (far - near) * 3.0)
    }
}

/// A bounded curve, from an edge's first vertex to its second.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Curve {
    Line([DVec3; 2]),
    /// The ellipse from `start` through the positive angle `sweep`.
    Arc {
        ellipse: Ellipse,
        start: f64,
        sweep: f64,
    },
    /// Cubics with a common tangent at each knot; used where the true curve has no closed form.
    Spline(Vec<Knot>),
}

impl Curve {
    /// The number of pieces, on each of which the curve is smooth and turns little.
    pub fn spans(&self) -> usize {
        match self {
            Self::Line(_) => 1,
            Self::Arc { sweep, .. } => (sweep / FRAC_PI_8).ceil().max(1.0) as usize,
            Self::Spline(knots) => knots.len() - 1,
        }
    }

    /// The point and the derivative at `t`, from 0 to 1, in one span.
    pub fn at(&self, span: usize, t: f64) -> (DVec3, DVec3) {
        match self {
            Self::Line([from, to]) => (from.lerp(*to, t), *to - *from),
            Self::Arc { ellipse, start, sweep } => {
                let step = sweep / self.spans() as f64;
                let angle = start + step * (span as f64 + t);
                (ellipse.point(angle), ellipse.derivative(angle) * step)
            }
            Self::Spline(knots) => knots[span].towards(&knots[span + 1], t),
        }
    }

    /// Points from end to end whose chords keep within the tolerance of the curve.
    pub fn polyline(&self, tolerance: Tolerance) -> Vec<DVec3> {
        match self {
            Self::Line(ends) => ends.to_vec(),
            Self::Arc { ellipse, start, sweep } => {
                let fineness = Fineness { chord_error: tolerance.length(), ..Fineness::default() };
                let count = fineness.segments(ellipse.x.length().max(ellipse.y.length()), *sweep).max(2);
                (0..=count).map(|i| ellipse.point(start + sweep * i as f64 / count as f64)).collect()
            }
            Self::Spline(knots) => {
                let mut points = vec![knots[0].point];
                for pair in knots.windows(2) {
                    let bow = pair[0].towards(&pair[1], 0.5).0.distance(pair[0].point.midpoint(pair[1].point));
                    let count = (bow / tolerance.length()).sqrt().ceil().max(1.0) as usize;
                    points.extend((1..=count).map(|i| pair[0].towards(&pair[1], i as f64 / count as f64).0));
                }
                points
            }
        }
    }
}

/// A spline as a cubic B-spline: its control points, and its distinct knot values.
///
/// The first and last value count four times, the others twice.
pub(crate) fn b_spline(knots: &[Knot]) -> (Vec<DVec3>, Vec<f64>) {
    let (mut controls, mut values) = (vec![knots[0].point], vec![0.0]);
    for pair in knots.windows(2) {
        controls.extend(&pair[0].bezier(&pair[1])[1..3]);
        values.push(values[values.len() - 1] + pair[0].point.distance(pair[1].point));
    }
    controls.push(knots[knots.len() - 1].point);
    (controls, values)
}
