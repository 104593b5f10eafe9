//! Bounded curves in space, made of straight edges and exact arcs.

use std::f64::consts::TAU;

use jamb_kernel::glam::DVec3;
use jamb_kernel::{ConicArc, Fineness, Ring, trig};

/// An arc of a circle or an ellipse: `centre + x cos t + y sin t` for `t` from `start` to `start + sweep`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Arc3 {
    pub centre: DVec3,
    pub x: DVec3,
    pub y: DVec3,
    pub start: f64,
    pub sweep: f64,
}

impl Arc3 {
    /// The circular arc from `first` through `middle` to `last`; `None` if that is straight within `tolerance`.
    pub fn through(first: DVec3, middle: DVec3, last: DVec3, tolerance: f64) -> Option<Self> {
        let (a, b) = (middle - first, last - first);
        let normal = a.cross(b);
        if normal.length() <= tolerance * b.length().max(tolerance) {
            return None;
        }
        let x = -(a.length_squared() * b - b.length_squared() * a).cross(normal) / (2.0 * normal.length_squared());
        let circle = Self { centre: first - x, x, y: normal.normalize().cross(x), start: 0.0, sweep: TAU };
        Some(Self { sweep: circle.parameter_of(last).rem_euclid(TAU), ..circle })
    }

    pub fn point(&self, fraction: f64) -> DVec3 {
        let (sin, cos) = trig::sin_cos(self.start + self.sweep * fraction);
        self.centre + self.x * cos + self.y * sin
    }

    /// The unit vector in the direction of travel.
    pub fn tangent(&self, fraction: f64) -> DVec3 {
        let (sin, cos) = trig::sin_cos(self.start + self.sweep * fraction);
        (self.y * cos - self.x * sin).normalize_or_zero() * self.sweep.signum()
    }

    /// The parameter, within half a turn of zero, of a point on the whole conic.
    pub fn parameter_of(&self, point: DVec3) -> f64 {
        let offset = point - self.centre;
        trig::atan2(offset.dot(self.y) / self.y.length_squared(), offset.dot(self.x) / self.x.length_squared())
    }

    pub fn radius(&self) -> f64 {
        self.x.length().max(self.y.length())
    }

    pub fn segments(&self, fineness: &Fineness) -> usize {
        fineness.segments(self.radius(), self.sweep)
    }

    fn nearest(&self, point: DVec3) -> f64 {
        let length = self.sweep.abs();
        let along = ((self.parameter_of(point) - self.start) * self.sweep.signum()).rem_euclid(TAU);
        match along <= length {
            true if length > 0.0 => along / length,
            _ => f64::from(along - length < TAU - along),
        }
    }
}

/// A point of a divided path, with the unit tangents before and after it. They differ only at a corner.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Station {
    pub point: DVec3,
    pub arriving: DVec3,
    pub leaving: DVec3,
}

/// Edge `i` joins `points[i]` and `points[i + 1]`, and is straight unless it has an arc. A path that has been read
/// has at least one edge.
#[derive(Clone, Debug, Default)]
pub(crate) struct Path {
    pub points: Vec<DVec3>,
    /// By edge, in order.
    pub arcs: Vec<(usize, Arc3)>,
    /// The length of the curve's range of parameters, in the file's units.
    pub span: f64,
}

impl Path {
    pub fn polyline(points: Vec<DVec3>) -> Self {
        Self { span: points.len().saturating_sub(1) as f64, points, arcs: Vec::new() }
    }

    pub fn arc(arc: Arc3) -> Self {
        Self { points: vec![arc.point(0.0), arc.point(1.0)], arcs: vec![(0, arc)], span: arc.sweep.abs() }
    }

    pub fn start(&self) -> DVec3 {
        self.points[0]
    }

    pub fn end(&self) -> DVec3 {
        self.points[self.points.len() - 1]
    }

    pub fn edge_count(&self) -> usize {
        self.points.len().saturating_sub(1)
    }

    pub fn arc_at(&self, edge: usize) -> Option<&Arc3> {
        self.arcs.binary_search_by_key(&edge, |entry| entry.0).ok().map(|index| &self.arcs[index].1)
    }

    pub fn point_on(&self, edge: usize, fraction: f64) -> DVec3 {
        match self.arc_at(edge) {
            Some(arc) => arc.point(fraction),
            None => self.points[edge].lerp(self.points[edge + 1], fraction),
        }
    }

    pub fn tangent_on(&self, edge: usize, fraction: f64) -> DVec3 {
        match self.arc_at(edge) {
            Some(arc) => arc.tangent(fraction),
            None => (self.points[edge + 1] - self.points[edge]).normalize_or_zero(),
        }
    }

    /// The edge nearest to `point`, and the fraction of the way along it.
    pub fn nearest(&self, point: DVec3) -> (usize, f64) {
        let mut best = (f64::INFINITY, 0, 0.0);
        for edge in 0..self.edge_count() {
            let fraction = match self.arc_at(edge) {
                Some(arc) => arc.nearest(point),
                None => fraction_along(self.points[edge], self.points[edge + 1], point).clamp(0.0, 1.0),
            };
            let distance = self.point_on(edge, fraction).distance_squared(point);
            if distance < best.0 {
                best = (distance, edge, fraction);
            }
        }
        (best.1, best.2)
    }

    /// The edge's number plus the fraction of it at which the path is `distance` long. Ellipses count as circles.
    pub fn position_at(&self, distance: f64) -> f64 {
        let mut left = distance.max(0.0);
        for edge in 0..self.edge_count() {
            let length = self.edge_length(edge);
            if left < length {
                return edge as f64 + left / length;
            }
            left -= length;
        }
        self.edge_count() as f64
    }

    fn edge_length(&self, edge: usize) -> f64 {
        match self.arc_at(edge) {
            Some(arc) => arc.radius() * arc.sweep.abs(),
            None => self.points[edge].distance(self.points[edge + 1]),
        }
    }

    pub fn reverse(&mut self) {
        self.points.reverse();
        self.arcs.reverse();
        for (edge, arc) in &mut self.arcs {
            *edge = self.points.len() - 2 - *edge;
            *arc = Arc3 { start: arc.start + arc.sweep, sweep: -arc.sweep, ..*arc };
        }
    }

    /// Continues with `next`. If that starts farther away than `tolerance`, a straight edge bridges the gap.
    pub fn append(&mut self, next: &Self, tolerance: f64) {
        let joined = !self.points.is_empty() && self.end().distance_squared(next.start()) <= tolerance * tolerance;
        let first_edge = self.points.len() - usize::from(joined);
        self.points.extend_from_slice(&next.points[usize::from(joined)..]);
        self.arcs.extend(next.arcs.iter().map(|&(edge, arc)| (first_edge + edge, arc)));
        self.span += next.span;
    }

    /// The stretch between two positions, each an edge's number plus a fraction, with `from <= to`.
    pub fn stretch(&self, from: f64, to: f64) -> Self {
        let last_edge = self.edge_count() - 1;
        let first = (from as usize).min(last_edge);
        let last = (to.ceil() as usize).saturating_sub(1).clamp(first, last_edge);
        let fraction = |position: f64, edge: usize| (position - edge as f64).clamp(0.0, 1.0);
        let mut part = Self::polyline(vec![self.point_on(first, fraction(from, first))]);
        for edge in first..=last {
            let (from, to) = (fraction(from, edge), fraction(to, edge));
            part.points.push(self.point_on(edge, to));
            let cut = |arc: &Arc3| Arc3 { start: arc.start + arc.sweep * from, sweep: arc.sweep * (to - from), ..*arc };
            part.arcs.extend(self.arc_at(edge).map(|arc| (edge - first, cut(arc))));
        }
        part.span = self.span * (to - from) / self.edge_count() as f64;
        part
    }

    /// The number of points once the arcs are divided.
    pub fn divided_count(&self, fineness: &Fineness) -> usize {
        self.arcs.iter().fold(self.points.len(), |count, (_, arc)| count.saturating_add(arc.segments(fineness)))
    }

    /// The points, with the arcs divided.
    pub fn chords(&self, fineness: &Fineness) -> Vec<DVec3> {
        let mut chords = Vec::with_capacity(self.points.len());
        for (edge, &point) in self.points.iter().enumerate() {
            chords.push(point);
            if let Some(arc) = self.arc_at(edge) {
                let segments = arc.segments(fineness);
                chords.extend((1..segments).map(|step| arc.point(step as f64 / segments as f64)));
            }
        }
        chords
    }

    /// The points with their tangents, with the arcs divided and edges shorter than `tolerance` left out.
    ///
    /// `reach` is how far what is swept along the path extends from it, which makes arcs larger.
    pub fn stations(&self, fineness: &Fineness, reach: f64, tolerance: f64) -> Vec<Station> {
        let mut stations: Vec<Station> = Vec::with_capacity(self.points.len());
        for edge in 0..self.edge_count() {
            if self.edge_length(edge) <= tolerance {
                continue;
            }
            let segments = self.arc_at(edge).map_or(1, |arc| fineness.segments(arc.radius() + reach, arc.sweep));
            for step in 0..=segments {
                let fraction = step as f64 / segments as f64;
                let tangent = self.tangent_on(edge, fraction);
                match stations.last_mut() {
                    Some(joint) if step == 0 => joint.leaving = tangent,
                    _ => stations.push(Station {
                        point: self.point_on(edge, fraction),
                        arriving: tangent,
                        leaving: tangent,
                    }),
                }
            }
        }
        stations
    }

    /// The path seen along Z, closed.
    pub fn ring(&self, fineness: &Fineness) -> Ring {
        let mut ring = Ring::polygon(Vec::with_capacity(self.points.len()));
        let mut next = 0;
        for &(edge, Arc3 { centre, x, y, start, sweep }) in &self.arcs {
            ring.points.extend(self.points[next.min(edge)..edge].iter().map(|point| point.truncate()));
            let arc = ConicArc { centre: centre.truncate(), x: x.truncate(), y: y.truncate(), start, sweep };
            ring.push_arc(arc, fineness);
            next = edge + 2;
        }
        let end = self.points.len() - usize::from(self.start() == self.end());
        ring.points.extend(self.points[next.min(end)..end].iter().map(|point| point.truncate()));
        ring
    }
}

/// Where `point` falls along the line through `start` (0) and `end` (1).
pub(crate) fn fraction_along(start: DVec3, end: DVec3, point: DVec3) -> f64 {
    let length_squared = start.distance_squared(end);
    if length_squared > 0.0 { (point - start).dot(end - start) / length_squared } else { 0.0 }
}
