//! The loops of a curved face, laid flat in its surface's chart as one polygon with holes.
//!
//! A loop that goes all the way round a closed surface is no polygon there. It is joined, along a seam, to the loop or
//! the pole that bounds the face on its other side.

use jamb_kernel::glam::DVec2;

use super::delaunay;
use super::surface::{DISTANCES_PER_POINT, Location, STEP, Surface};
use crate::limits;
use crate::shape::Shell;

/// So many places for a seam are tried.
const SEAM_TRIALS: usize = 64;
/// The extent, in chords, that a face is given along straight lines: less than one, so that triangles follow them.
const RULED_EXTENT: f64 = 0.25;

/// What is wrong with a face, as the predicate of a sentence.
type Defect = &'static str;

/// A corner in the chart, and the index of its point in the shell. Seams and poles give one point several corners.
#[derive(Clone, Copy)]
struct Node {
    uv: DVec2,
    index: u32,
}

#[derive(Default)]
struct Loop {
    nodes: Vec<Node>,
    /// Where the loop ends in the chart, less where it starts: zero, or a period.
    drift: DVec2,
}

/// A face in a chart.
pub(super) struct Outline {
    /// The outer ring, counter-clockwise, and then the holes, clockwise.
    rings: Vec<Vec<Node>>,
    /// Whether the face runs clockwise in the chart.
    flipped: bool,
}

impl Loop {
    fn area(&self) -> f64 {
        let Some(first) = self.nodes.first() else { return 0.0 };
        self.nodes.windows(2).map(|pair| (pair[0].uv - first.uv).perp_dot(pair[1].uv - first.uv)).sum()
    }

    fn bounds(&self) -> [DVec2; 2] {
        self.nodes.iter().fold([DVec2::MAX, DVec2::MIN], |[low, high], node| [low.min(node.uv), high.max(node.uv)])
    }

    fn middle(&self) -> DVec2 {
        let [low, high] = self.bounds();
        low.midpoint(high)
    }

    fn shift(&mut self, by: DVec2) {
        self.nodes.iter_mut().for_each(|node| node.uv += by);
    }

    fn reverse(&mut self) {
        self.nodes.reverse();
        self.drift = -self.drift;
    }

    /// One whole trip from node `start` to its image a period on.
    fn trip(&self, start: usize) -> impl Iterator<Item = Node> {
        let later = self.nodes[..=start].iter().map(|node| Node { uv: node.uv + self.drift, ..*node });
        self.nodes[start..].iter().copied().chain(later)
    }
}

/// A surface, and the side of its loops on which a face lies.
struct Chart<'a> {
    surface: &'a Surface,
    periods: [Option<f64>; 2],
    face_on_left: bool,
}

impl Chart<'_> {
    /// The whole periods in `offset`, to the nearest.
    fn whole_periods(&self, offset: DVec2) -> DVec2 {
        let whole = |axis: usize| self.periods[axis].map_or(0.0, |period| (offset[axis] / period).round() * period);
        DVec2::new(whole(0), whole(1))
    }

    /// Lays a loop out without jumps. A pole becomes a stretch of the line that stands for it.
    fn unwrap(&self, corners: &[(Location, u32)]) -> Loop {
        let regular: Vec<usize> = (0..corners.len()).filter(|&corner| !corners[corner].0.is_pole).collect();
        let Some(&first) = regular.first() else { return Loop::default() };
        let mut steps = Vec::with_capacity(regular.len());
        for (&from, &to) in regular.iter().zip(regular.iter().cycle().skip(1)) {
            let (start, next) = (corners[from].0.uv, corners[(from + 1) % corners.len()]);
            let mut step = corners[to].0.uv - start;
            step -= self.whole_periods(step);
            if let Some(period) = self.periods[0].filter(|_| next.0.is_pole) {
                let sign = if (next.0.uv.y > start.y) == self.face_on_left { -1.0 } else { 1.0 };
                step.x = sign * ((step.x * sign - STEP).rem_euclid(period) + STEP);
            }
            steps.push((corners[from].1, step, next.0.is_pole.then_some(next)));
        }
        let mut drift = self.whole_periods(steps.iter().map(|step| step.1).sum());
        // A loop through a pole can always close there.
        if let Some(last) = steps.iter_mut().rfind(|step| step.2.is_some()) {
            last.1.x -= std::mem::take(&mut drift.x);
        }
        let (mut nodes, mut uv) = (Vec::with_capacity(corners.len()), corners[first].0.uv);
        for (index, step, pole) in steps {
            nodes.push(Node { uv, index });
            if let Some((pole, index)) = pole {
                let pieces = step.x.abs().round().clamp(1.0, limits::FACE_POINTS.isqrt() as f64);
                let along = |piece| DVec2::new(uv.x + step.x * piece as f64 / pieces, pole.uv.y);
                nodes.extend((0..=pieces as usize).map(|piece| Node { uv: along(piece), index }));
            }
            uv += step;
        }
        Loop { nodes, drift }
    }

    /// The pole at `v`, as a loop that goes round once toward greater `u`.
    fn pole_loop(&self, v: f64, index: Option<u32>, shell: &mut Shell) -> Loop {
        let period = self.periods[0].unwrap_or(1.0);
        let index = index.unwrap_or_else(|| shell.add_point(self.surface.point(DVec2::new(0.0, v))));
        let nodes = (0..period as usize).map(|u| Node { uv: DVec2::new(u as f64, v), index }).collect();
        Loop { nodes, drift: DVec2::X * period }
    }

    /// The polygon between two loops that go round, cut open along a seam that avoids the `holes`.
    fn band(&self, first: Loop, mut second: Loop, holes: &[Loop], shell: &mut Shell) -> Result<Loop, Defect> {
        let (axis, other) = if first.drift.x != 0.0 { (0, 1) } else { (1, 0) };
        if second.drift == first.drift {
            second.reverse();
        }
        if second.drift != -first.drift || Some(first.drift[axis].abs()) != self.periods[axis] {
            return Err("has loops that wind round its surface in ways that bound no face");
        }
        if let Some(period) = self.periods[other] {
            let side = first.drift.perp()[other].signum() * if self.face_on_left { 1.0 } else { -1.0 };
            let apart = (second.middle() - first.middle())[other];
            second.shift(DVec2::AXES[other] * (side * ((apart * side - STEP).rem_euclid(period) + STEP) - apart));
        }
        let apart = |a: DVec2, b: DVec2| (b - a - self.whole_periods(b - a))[axis].abs();
        let holes: Vec<_> = holes.iter().map(Loop::bounds).collect();
        let seams = (0..first.nodes.len()).step_by(first.nodes.len().div_ceil(SEAM_TRIALS)).flat_map(|start| {
            let uv = first.nodes[start].uv;
            let crosses = |&&[low, high]: &&[DVec2; 2]| apart(uv, low.midpoint(high)) <= (high - low)[axis] / 2.0 + 0.5;
            let penalty = holes.iter().filter(crosses).count() as f64 * first.drift.length();
            second.nodes.iter().enumerate().map(move |(end, node)| (apart(uv, node.uv) + penalty, start, end))
        });
        let (_, start, end) = seams.min_by(|a, b| a.0.total_cmp(&b.0)).ok_or("has an empty loop")?;
        let from = first.nodes[start].uv + first.drift;
        second.shift(self.whole_periods(from - second.nodes[end].uv) * DVec2::AXES[axis]);
        let to = second.nodes[end].uv;
        let seam = self.seam(from, to, other, shell);
        let back = seam.iter().rev().map(|node| Node { uv: node.uv - first.drift, ..*node });
        let nodes = first.trip(start).chain(seam.iter().copied()).chain(second.trip(end)).chain(back).collect();
        Ok(Loop { nodes, drift: DVec2::ZERO })
    }

    /// New points between `from` and `to`, where the coordinate `axis` is whole.
    fn seam(&self, from: DVec2, to: DVec2, axis: usize, shell: &mut Shell) -> Vec<Node> {
        let (low, high) =
            (from[axis].min(to[axis]) + delaunay::CLEARANCE, from[axis].max(to[axis]) - delaunay::CLEARANCE);
        let rows = (low.ceil() as i64..=high.floor() as i64).take(if self.surface.is_ruled() {
            0
        } else {
            limits::FACE_POINTS
        });
        let places = rows.map(|row| from.lerp(to, (row as f64 - from[axis]) / (to - from)[axis]));
        let mut nodes: Vec<_> = places.map(|uv| Node { uv, index: shell.add_point(self.surface.point(uv)) }).collect();
        if from[axis] > to[axis] {
            nodes.reverse();
        }
        nodes
    }

    /// The pole that closes a face with only the loop `round`: the one stated, the only one, or the one on its side.
    fn pole_for(&self, round: &Loop, stated: Option<(Location, u32)>, shell: &mut Shell) -> Result<Loop, Defect> {
        let [low, high] = self.surface.poles();
        let toward = if (round.drift.x > 0.0) == self.face_on_left { high.or(low) } else { low.or(high) };
        let v = stated
            .map(|pole| pole.0.uv.y)
            .or(toward)
            .ok_or("has one loop round a surface that is open at both ends")?;
        Ok(self.pole_loop(v, stated.map(|pole| pole.1), shell))
    }

    /// The outer ring of the face, taken from `loops`, which leaves the holes there.
    fn outer(&self, loops: &mut Vec<Loop>, pole: Option<(Location, u32)>, shell: &mut Shell) -> Result<Loop, Defect> {
        let mut round: Vec<_> = loops.extract_if(.., |it| it.drift != DVec2::ZERO).collect();
        let largest = (0..loops.len()).max_by(|&a, &b| loops[a].area().abs().total_cmp(&loops[b].area().abs()));
        if round.is_empty() {
            // On a surface like a sphere, a loop that runs the other way is a hole in the whole of it.
            let is_hole = |it: &Loop| (it.area() > 0.0) != self.face_on_left;
            let reaches = |it: &Loop, v: f64| it.nodes.iter().any(|node| (node.uv.y - v).abs() < STEP);
            match (self.surface.poles(), largest.map(|index| &loops[index])) {
                ([Some(low), Some(high)], outer)
                    if self.periods[0].is_some()
                        && outer.is_none_or(|it| is_hole(it) && !reaches(it, low) && !reaches(it, high)) =>
                {
                    let ends = if self.face_on_left { [low, high] } else { [high, low] };
                    round.extend(ends.map(|v| self.pole_loop(v, None, shell)));
                }
                _ => return Ok(loops.remove(largest.ok_or("has no loop that bounds it")?)),
            }
        }
        if let [only] = &round[..] {
            round.push(self.pole_for(only, pole, shell)?);
        }
        let [first, second] = round.try_into().map_err(|_| "has more than two loops round its surface")?;
        self.band(first, second, loops, shell)
    }
}

impl Outline {
    /// Lays out the loops of the face being read. No corner may be farther than `slack` from the surface.
    pub fn new(surface: &Surface, shell: &mut Shell, same_sense: bool, slack: f64) -> Result<Self, Defect> {
        let chart = Chart { surface, periods: surface.periods(), face_on_left: same_sense != surface.is_transposed() };
        let (mut loops, mut pole) = (Vec::new(), None);
        for corners in shell.loops() {
            let point = |index: u32| shell.faces.points[index as usize];
            let mut located: Vec<(Location, u32)> = Vec::with_capacity(corners.len());
            for &index in corners {
                let hint = located.last().filter(|last| !last.0.is_pole).map(|last| last.0.uv);
                located.push((surface.locate(point(index), hint), index));
            }
            if !located.iter().all(|(at, index)| surface.point(at.uv).distance(point(*index)) <= slack) {
                return Err("has an edge that does not lie on its surface");
            }
            match located[..] {
                [only] if only.0.is_pole => pole = Some(only),
                _ => loops.extend(Some(chart.unwrap(&located)).filter(|it| it.nodes.len() >= 3)),
            }
        }
        let mut outer = chart.outer(&mut loops, pole, shell)?;
        let flipped = outer.area() < 0.0;
        if flipped {
            outer.reverse();
        }
        for hole in &mut loops {
            hole.shift(chart.whole_periods(outer.middle() - hole.middle()));
            if hole.area() > 0.0 {
                hole.reverse();
            }
        }
        let [low, high] = outer.bounds();
        let mut rings: Vec<_> = std::iter::once(outer).chain(loops).map(|ring| ring.nodes).collect();
        if surface.is_ruled() {
            let scale = RULED_EXTENT / (high.y - low.y).max(f64::MIN_POSITIVE);
            rings.iter_mut().flatten().for_each(|node| node.uv.y = (node.uv.y - low.y) * scale);
        }
        Ok(Self { rings, flipped })
    }

    /// What meshing counts for, in points: each point inside is measured against each on the boundary.
    pub fn meshing_cost(&self) -> usize {
        let boundary: usize = self.rings.iter().map(Vec::len).sum();
        let [low, high] = Loop { nodes: self.rings[0].clone(), drift: DVec2::ZERO }.bounds();
        let inside = (high - low).floor().element_product().min(limits::FACE_POINTS as f64) as usize;
        (inside + boundary).saturating_mul(1 + boundary / DISTANCES_PER_POINT)
    }

    /// Adds the face to `shell` as triangles; `None` if it needs too many.
    pub fn add_triangles(&self, surface: &Surface, shell: &mut Shell) -> Option<()> {
        let mut indices: Vec<u32> = self.rings.iter().flatten().map(|node| node.index).collect();
        let mut points: Vec<DVec2> = self.rings.iter().flatten().map(|node| node.uv).collect();
        let triangles = delaunay::mesh(&mut points, &self.rings.iter().map(Vec::len).collect::<Vec<_>>())?;
        indices.extend(points[indices.len()..].iter().map(|&uv| shell.add_point(surface.point(uv))));
        for triangle in triangles {
            let [a, b, c] = triangle.map(|corner| indices[corner as usize]);
            if a != b && b != c && c != a {
                shell.faces.push_polygon(if self.flipped { [a, c, b] } else { [a, b, c] });
            }
        }
        Some(())
    }
}
