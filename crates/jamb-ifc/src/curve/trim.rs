//! Stretches of curves, between parameters or points.

use std::f64::consts::TAU;

use jamb_kernel::glam::DVec3;
use jamb_parse::Kind;

use super::path::{Arc3, Path, fraction_along};
use super::spline::Spline;
use crate::diagnostic::{Fault, Read, code};
use crate::frame::{direction, to_glam};
use crate::limits;
use crate::reader::Reader;
use crate::record::{Attribute, Record};

/// Angles closer than this, in radians, are one angle written with too few digits.
const SAME_ANGLE: f64 = 1e-5;

/// A curve with its own parameter. That of a conic is in radians.
pub(crate) struct Basis<'a> {
    record: Record<'a>,
    form: Form,
}

enum Form {
    /// The points at 0 and at 1.
    Line(DVec3, DVec3),
    Conic(Arc3),
    Spline(Spline),
    /// Each edge takes an equal share of the span.
    Path(Path),
}

impl Basis<'_> {
    /// The parameter of the point nearest to `point`.
    pub fn parameter_of(&self, point: DVec3, reader: &Reader) -> f64 {
        match &self.form {
            Form::Line(start, end) => fraction_along(*start, *end, point),
            Form::Conic(conic) => conic.parameter_of(point),
            Form::Spline(spline) => spline.parameter_of(point, &reader.fineness, reader.tolerance),
            Form::Path(path) => {
                let (edge, fraction) = path.nearest(point);
                (edge as f64 + fraction) * path.span / path.edge_count() as f64
            }
        }
    }

    /// A parameter as the file states it.
    pub fn parameter(&self, stated: Attribute, reader: &Reader) -> Read<f64> {
        if matches!(self.form, Form::Conic(_)) { reader.angle(stated) } else { stated.number() }
    }

    /// The range of parameters; `None` for a line.
    pub fn domain(&self) -> Option<[f64; 2]> {
        match &self.form {
            Form::Line(..) => None,
            Form::Conic(_) => Some([0.0, TAU]),
            Form::Spline(spline) => Some(spline.knots.domain()),
            Form::Path(path) => Some([0.0, path.span]),
        }
    }

    /// The stretch from parameter `from` to `to`, in whichever direction that is, without wrapping around.
    pub fn between(&self, from: f64, to: f64, reader: &mut Reader) -> Read<Path> {
        let (low, high) = (from.min(to), from.max(to));
        let mut path = match &self.form {
            Form::Line(start, end) => {
                let ends = [low, high].map(|parameter| *start + (*end - *start) * parameter);
                if !ends.iter().all(|end| end.length() <= jamb_kernel::Tolerance::MAX_COORDINATE) {
                    return Err(self.record.fault(code::BAD_NUMBER, "is trimmed more than 100,000 km away"));
                }
                Path { span: high - low, ..Path::polyline(ends.into()) }
            }
            Form::Conic(conic) => {
                let arc = Arc3 { start: from % TAU, sweep: (to - from).clamp(-TAU, TAU), ..*conic };
                return Ok(Path { span: arc.sweep.abs() / reader.building.units.angle, ..Path::arc(arc) });
            }
            Form::Spline(spline) => {
                let mut parameters = spline.divide([low, high], &reader.fineness);
                if parameters.len() > limits::FACE_POINTS {
                    return Err(self.record.fault(code::LIMIT_EXCEEDED, "needs more than 100,000 chords"));
                }
                parameters.resize(parameters.len().max(2), high);
                reader.charge(self.record, parameters.len() * spline.knots.degree())?;
                Path { span: high - low, ..Path::polyline(parameters.into_iter().map(|it| spline.point(it)).collect()) }
            }
            Form::Path(path) => {
                let scale = if path.span > 0.0 { path.edge_count() as f64 / path.span } else { 0.0 };
                path.stretch(low * scale, high * scale)
            }
        };
        if from > to {
            path.reverse();
        }
        Ok(path)
    }

    /// The stretch from `from` to `to`, travelling `forward` or backward, around the seam of a closed curve if need be.
    ///
    /// Equal parameters on a closed curve give all of it if `whole`, and otherwise a point.
    pub fn along(&self, from: f64, to: f64, forward: bool, whole: bool, reader: &mut Reader) -> Read<Path> {
        if !forward {
            let mut path = self.along(to, from, true, whole, reader)?;
            path.reverse();
            return Ok(path);
        }
        let is_closed = match &self.form {
            Form::Line(..) => false,
            Form::Conic(_) => {
                let sweep = match (to - from).rem_euclid(TAU) {
                    sweep if sweep.min(TAU - sweep) > SAME_ANGLE => sweep,
                    _ if whole || (to - from).abs() > SAME_ANGLE * 2.0 => TAU,
                    _ => to - from,
                };
                return self.between(from % TAU, from % TAU + sweep, reader);
            }
            Form::Spline(spline) => {
                let [start, end] = spline.knots.domain().map(|parameter| spline.point(parameter));
                start.distance(end) <= reader.tolerance
            }
            Form::Path(path) => path.start().distance(path.end()) <= reader.tolerance,
        };
        match self.domain() {
            Some([low, high]) if is_closed && (from > to || (from == to && whole)) => {
                let mut path = self.between(from.min(high), high, reader)?;
                path.append(&self.between(low, to.max(low), reader)?, reader.tolerance);
                Ok(path)
            }
            _ => self.between(from, to, reader),
        }
    }

    /// The stretch from the point `start` to the point `end`.
    pub fn joining(&self, [start, end]: [DVec3; 2], forward: bool, whole: bool, reader: &mut Reader) -> Read<Path> {
        let from = self.parameter_of(start, reader);
        let is_one_point = start.distance(end) <= reader.tolerance;
        let to = if is_one_point { from } else { self.parameter_of(end, reader) };
        self.along(from, to, forward, whole && is_one_point, reader)
    }
}

impl Reader<'_> {
    /// Any curve, bounded or not.
    pub fn basis<'r>(&mut self, record: Record<'r>) -> Read<Basis<'r>> {
        let [first, second, third] = record.attributes();
        let form = match record.kind() {
            Kind::IfcLine => {
                let [orientation, magnitude] = second.follow(Kind::IfcVector)?.attributes();
                let start = self.point(first)?;
                Form::Line(start, start + to_glam(direction(orientation)?) * self.length(magnitude)?)
            }
            Kind::IfcCircle | Kind::IfcEllipse => {
                let frame = self.transform(first)?;
                let x = frame.matrix3.x_axis * self.size(second)?;
                let y =
                    frame.matrix3.y_axis * self.size(if record.kind() == Kind::IfcCircle { second } else { third })?;
                Form::Conic(Arc3 { centre: frame.translation, x, y, start: 0.0, sweep: TAU })
            }
            _ if record.is_a(Kind::IfcBSplineCurve) => Form::Spline(self.spline(record)?),
            _ if record.is_a(Kind::IfcSurfaceCurve) => {
                return self.nested(record, |reader| reader.basis(first.follow_or_unknown(Kind::IfcCurve)?));
            }
            _ => Form::Path(self.bounded_curve(record, true)?),
        };
        Ok(Basis { record, form })
    }

    /// An `IfcTrimmedCurve`. Equal trims on a conic mean all of it only if the curve stands `alone`.
    pub(super) fn trimmed_curve(&mut self, record: Record, alone: bool) -> Read<Path> {
        let [basis, first, second, sense, master] = record.attributes();
        let basis = self.basis(basis.follow_or_unknown(Kind::IfcCurve)?)?;
        let forward = !sense.is_reversed();
        let read = |by_parameter| Ok::<_, Fault>((Trim::read(first, by_parameter)?, Trim::read(second, by_parameter)?));
        let (mut first, mut second) = read(master.value.is_enum("PARAMETER"))?;
        // An angle may be in a unit that the file does not declare, while a point cannot mislead.
        let is_plausible = |angle: f64| self.building.units.is_angle_declared && angle.abs() <= TAU + SAME_ANGLE;
        let is_suspect = |trim| matches!(trim, Trim::Parameter(angle) if !self.angle(angle).is_ok_and(is_plausible));
        if matches!(basis.form, Form::Conic(_)) && (is_suspect(first) || is_suspect(second)) {
            (first, second) = read(false)?;
        }
        if let (Trim::Point(start), Trim::Point(end)) = (first, second) {
            let ends = [self.point(start)?, self.point(end)?];
            // A line's direction is often rounded more coarsely than the points on it.
            if let Form::Line(origin, unit) = basis.form {
                let span = ends[0].distance(ends[1]) / origin.distance(unit).max(f64::MIN_POSITIVE);
                return Ok(Path { span, ..Path::polyline(ends.into()) });
            }
            return basis.joining(ends, forward, alone, self);
        }
        let [from, to] = [first, second].map(|trim| match trim {
            Trim::Point(point) => Ok(basis.parameter_of(self.point(point)?, self)),
            Trim::Parameter(parameter) => basis.parameter(parameter, self),
        });
        basis.along(from?, to?, forward, alone, self)
    }

    /// The part of the curve `directrix` between the optional parameters of a swept solid.
    pub fn directrix(&mut self, directrix: Attribute, start: Attribute, end: Attribute) -> Read<Path> {
        let record = directrix.follow_or_unknown(Kind::IfcCurve)?;
        if record.is_a(Kind::IfcBoundedCurve) && !record.is_a(Kind::IfcBSplineCurve) {
            return self.piecewise_directrix(record, start, end);
        }
        let basis = self.basis(record)?;
        let parameter = |stated: Attribute, side: usize| match (stated.given(), basis.domain()) {
            (None, Some(domain)) => Ok(domain[side]),
            _ => basis.parameter(stated, self),
        };
        let (from, to) = (parameter(start, 0)?, parameter(end, 1)?);
        basis.along(from, to, true, true, self)
    }

    fn piecewise_directrix(&mut self, record: Record, start: Attribute, end: Attribute) -> Read<Path> {
        let whole = self.bounded_curve(record, true)?;
        if start.given().or(end.given()).is_none() {
            return Ok(whole);
        }
        let (from, to) = (start.number_or(0.0)?, end.number_or(whole.span)?);
        let chords = self.chords(record, &whole)?;
        let length = chords.windows(2).map(|pair| pair[0].distance(pair[1])).sum::<f64>() / self.building.units.length;
        let is_about = |value: f64, target: f64| (value - target).abs() <= target * ROUNDED_PARAMETER;
        if [start, end].iter().any(|it| it.typed().is_some_and(|(name, _)| is_length_measure(name))) {
            let metres = self.building.units.length;
            return Ok(
                whole.stretch(whole.position_at(from * metres), whole.position_at(end.number_or(length)? * metres))
            );
        }
        if from <= 0.0 && (to >= whole.span || is_about(to, whole.span)) {
            return Ok(whole);
        }
        // A trimmed curve keeps the parameters of its basis, and a sweep along one restates its trims.
        let restates = record.kind() == Kind::IfcTrimmedCurve && is_about((to - from).abs(), whole.span);
        if restates {
            return Ok(whole);
        }
        if from == 0.0 && (to == 1.0 || is_about(to, length)) {
            self.note(
                *record.fault(code::VALUE_ASSUMED, "is swept from 0 to 1 or to its length, taken to mean all of it"),
            );
            return Ok(whole);
        }
        let pieces = if record.is_a(Kind::IfcCompositeCurve) { self.segments(record)? } else { vec![whole] };
        let (mut part, mut passed) = (Path::default(), 0.0);
        for piece in pieces {
            let (low, high) = ((from.min(to) - passed).max(0.0), (from.max(to) - passed).min(piece.span));
            passed += piece.span;
            if low < high {
                part.append(&Basis { record, form: Form::Path(piece) }.between(low, high, self)?, self.tolerance);
            }
        }
        match part.points.is_empty() {
            true => Err(start.fault(code::INVALID_GEOMETRY, &"lies outside the range of the directrix")),
            false => Ok(part),
        }
    }
}

/// How far, as a share, a stated end parameter may fall short of the true one and still mean it.
const ROUNDED_PARAMETER: f64 = 2e-3;

fn is_length_measure(type_name: &str) -> bool {
    ["IfcLengthMeasure", "IfcNonNegativeLengthMeasure"].iter().any(|name| name.eq_ignore_ascii_case(type_name))
}

#[derive(Clone, Copy)]
enum Trim<'a> {
    Point(Attribute<'a>),
    Parameter(Attribute<'a>),
}

impl<'a> Trim<'a> {
    /// Of a point and a parameter, the one that is preferred.
    fn read(list: Attribute<'a>, by_parameter: bool) -> Read<Self> {
        let (mut point, mut parameter) = (None, None);
        for member in list.list()? {
            match member.value.as_id() {
                Some(_) => point = Some(Self::Point(member)),
                None => parameter = Some(Self::Parameter(member)),
            }
        }
        let preferred = if by_parameter { parameter.or(point) } else { point.or(parameter) };
        preferred.ok_or_else(|| list.mistyped("a point or a parameter"))
    }
}
