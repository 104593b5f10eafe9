//! B-splines: their knots, evaluation by the Cox-de Boor recurrence, and division into chords.

use std::f64::consts::TAU;

use jamb_kernel::Fineness;
use jamb_kernel::glam::{DVec3, DVec4};
use jamb_kernel::trig;
use jamb_parse::Kind;

use super::path::fraction_along;
use crate::diagnostic::{Read, code};
use crate::limits;
use crate::reader::Reader;
use crate::record::{Attribute, Record};

/// No span between two knots is halved more often than this.
const HALVINGS: u32 = 9;
/// Steps of a ternary search, each of which keeps two thirds of the interval.
const SEARCH_STEPS: usize = 40;

/// Room for the weights of a spline of any degree.
pub(crate) type Weights = [f64; limits::SPLINE_DEGREE + 1];

/// The degree and the knots of a spline in one direction.
#[derive(Clone, Debug)]
pub(crate) struct Knots {
    degree: usize,
    /// Not decreasing, with repeats; `degree + 1` more than there are control points.
    values: Vec<f64>,
}

impl Knots {
    /// The knots of `record` for `count` control points.
    pub fn read(record: Record, [degree, multiplicities, knots]: [Attribute; 3], count: usize) -> Read<Self> {
        let degree = degree.index(limits::SPLINE_DEGREE)? + 1;
        let expected = count + degree + 1;
        let mut values = Vec::with_capacity(expected);
        for (multiplicity, knot) in multiplicities.list()?.zip(knots.list()?) {
            values.extend(std::iter::repeat_n(knot.number()?, multiplicity.index(expected)? + 1));
            if values.len() > expected {
                break;
            }
        }
        let fits = count > degree && values.len() == expected && values.is_sorted();
        match fits && (values[count] - values[degree]).is_normal() {
            true => Ok(Self { degree, values }),
            false => Err(record.fault(code::INVALID_GEOMETRY, "has knots that do not suit its control points")),
        }
    }

    /// The knots of Bézier pieces laid end to end.
    fn bezier(record: Record, degree: Attribute, count: usize) -> Read<Self> {
        let degree = degree.index(limits::SPLINE_DEGREE)? + 1;
        if count <= degree || !(count - 1).is_multiple_of(degree) {
            return Err(record.fault(code::INVALID_GEOMETRY, "has a degree that does not suit its control points"));
        }
        let knot = |index: usize| (index.saturating_sub(1) / degree).min((count - 1) / degree) as f64;
        Ok(Self { degree, values: (0..count + degree + 1).map(knot).collect() })
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    /// The knots within the domain, with repeats.
    fn inner(&self) -> &[f64] {
        &self.values[self.degree..self.values.len() - self.degree]
    }

    pub fn domain(&self) -> [f64; 2] {
        [self.inner()[0], self.inner()[self.inner().len() - 1]]
    }

    /// The index of the first control point that counts at `parameter`, and the weights of it and those after it.
    pub fn weights<'w>(&self, parameter: f64, buffer: &'w mut Weights) -> (usize, &'w [f64]) {
        let ([low, high], degree) = (self.domain(), self.degree);
        let parameter = parameter.clamp(low, high);
        let first = self.inner().partition_point(|&knot| knot <= parameter && knot < high).saturating_sub(1);
        let (weights, knots) = (&mut buffer[..=degree], &self.values[first..=first + 2 * degree]);
        weights[0] = 1.0;
        for round in 1..=degree {
            let mut carried = 0.0;
            for index in 0..round {
                let (left, right) = (knots[degree + 1 + index - round], knots[degree + 1 + index]);
                let share = weights[index] / (right - left);
                weights[index] = carried + (right - parameter) * share;
                carried = (parameter - left) * share;
            }
            weights[round] = carried;
        }
        (first, weights)
    }

    /// Parameters from `from` up to `to`, with both, between which `curve` is straight enough for `fineness`.
    ///
    /// Stops early once there are more than `most`.
    pub fn divide(
        &self,
        [from, to]: [f64; 2],
        curve: &dyn Fn(f64) -> DVec3,
        fineness: &Fineness,
        most: usize,
    ) -> Vec<f64> {
        // A chord of a circle that turns through the angle `a` is `tan(a / 4) / 2` of its length away from it.
        let bulge = trig::tan(TAU / f64::from(fineness.circle_segments.max(4)) / 4.0) / 2.0;
        let is_straight = |from: f64, to: f64| {
            let (start, end) = (curve(from), curve(to));
            let allowed = fineness.chord_error.min(bulge * start.distance(end)).max(fineness.chord_error * bulge);
            [0.25, 0.5, 0.75].into_iter().all(|fraction| {
                let point = curve(from + (to - from) * fraction);
                start.lerp(end, fraction_along(start, end, point).clamp(0.0, 1.0)).distance(point) <= allowed
            })
        };
        let mut parameters = vec![from];
        let mut pending = Vec::new();
        for knot in self.inner().iter().copied().filter(|&knot| from < knot && knot < to).chain([to]) {
            pending.push((knot, 0));
            while let Some((end, halvings)) = pending.pop() {
                let start = parameters[parameters.len() - 1];
                if end > start && halvings < HALVINGS && self.degree > 1 && !is_straight(start, end) {
                    pending.extend([(end, halvings + 1), (start.midpoint(end), halvings + 1)]);
                } else if end > start {
                    parameters.push(end);
                }
            }
            if parameters.len() > most {
                break;
            }
        }
        parameters
    }
}

/// A rational B-spline curve.
#[derive(Clone, Debug)]
pub(crate) struct Spline {
    pub knots: Knots,
    controls: Vec<DVec4>,
}

impl Spline {
    pub fn point(&self, parameter: f64) -> DVec3 {
        projected(blend(&self.controls, self.knots.weights(parameter, &mut Weights::default())))
    }

    pub fn divide(&self, range: [f64; 2], fineness: &Fineness) -> Vec<f64> {
        self.knots.divide(range, &|parameter| self.point(parameter), fineness, limits::FACE_POINTS)
    }

    /// The parameter at which the curve is nearest to `point`.
    pub fn parameter_of(&self, point: DVec3, fineness: &Fineness, tolerance: f64) -> f64 {
        let distance = |parameter: f64| self.point(parameter).distance(point);
        if let Some(end) = self.knots.domain().into_iter().find(|&end| distance(end) <= tolerance) {
            return end;
        }
        let parameters = self.divide(self.knots.domain(), fineness);
        let chords = super::Path::polyline(parameters.iter().map(|&parameter| self.point(parameter)).collect());
        let (edge, _) = chords.nearest(point);
        let (mut low, mut high) = (parameters[edge], parameters[edge + 1]);
        for _ in 0..SEARCH_STEPS {
            let third = (high - low) / 3.0;
            if distance(low + third) < distance(high - third) { high -= third } else { low += third }
        }
        low.midpoint(high)
    }
}

/// The sum of `controls` under the result of [`Knots::weights`].
#[inline]
pub(crate) fn blend(controls: &[DVec4], (first, weights): (usize, &[f64])) -> DVec4 {
    controls[first..].iter().zip(weights).map(|(&control, &weight)| control * weight).sum()
}

/// The point with these homogeneous coordinates.
pub(crate) fn projected(point: DVec4) -> DVec3 {
    point.truncate() / point.w
}

impl Reader<'_> {
    /// An `IfcBSplineCurve` of any subtype.
    pub fn spline(&mut self, record: Record) -> Read<Spline> {
        let [degree, points, _, _, _, sixth, knots, _, ninth] = record.attributes();
        let has_knots = record.is_a(Kind::IfcBSplineCurveWithKnots);
        let controls = self.control_points(record, points, if has_knots { ninth } else { sixth }.given())?;
        let knots = match has_knots {
            true => Knots::read(record, [degree, sixth, knots], controls.len())?,
            false => Knots::bezier(record, degree, controls.len())?,
        };
        Ok(Spline { knots, controls })
    }

    /// A row of control points, in homogeneous coordinates.
    pub fn control_points(
        &mut self,
        record: Record,
        points: Attribute,
        weights: Option<Attribute>,
    ) -> Read<Vec<DVec4>> {
        let mut controls = points.list()?.map(|point| Ok(self.point(point)?.extend(1.0))).collect::<Read<Vec<_>>>()?;
        self.charge(record, controls.len())?;
        if let Some(attribute) = weights {
            let weights = attribute.numbers()?;
            if weights.len() != controls.len()
                || !weights.iter().all(|&weight| (weight as f32).is_normal() && weight > 0.0)
            {
                return Err(attribute.fault(code::BAD_NUMBER, &"should hold a positive weight for each control point"));
            }
            controls.iter_mut().zip(weights).for_each(|(control, weight)| *control *= weight);
        }
        Ok(controls)
    }
}
