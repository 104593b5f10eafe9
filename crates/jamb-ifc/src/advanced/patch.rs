//! B-spline surfaces.

use jamb_kernel::glam::{DMat2, DVec2, DVec3, DVec4};

use super::surface::{DISTANCES_PER_POINT, Location, STEP};
use crate::curve::{Knots, Weights, blend, projected};
use crate::diagnostic::{Read, code};
use crate::limits;
use crate::reader::Reader;
use crate::record::Record;

/// Where, across the surface, its curvature along it is sampled.
const SAMPLES: [f64; 5] = [0.0, 0.25, 0.5, 0.75, 1.0];
/// A twisted surface has its cells halved at most this often.
const HALVINGS: usize = 6;
/// A search for a point starts from up to this many places.
const SEEDS: usize = 6;
const NEWTON_STEPS: usize = 16;

/// A rational B-spline surface, charted by a grid of parameters between which it is nearly flat.
pub(super) struct Patch {
    knots: [Knots; 2],
    /// Homogeneous, by `u` and then by `v`.
    controls: Vec<Vec<DVec4>>,
    /// The parameters at the chart's whole coordinates.
    grid: [Vec<f64>; 2],
    /// The middle of each cell of the grid, in the chart and in space.
    centres: Vec<(DVec2, DVec3)>,
    /// A search ends at a place this near its point, since edges may leave the surface as much as chords do.
    near_enough: f64,
    pub periods: [Option<f64>; 2],
    pub poles: [Option<f64>; 2],
    /// Whether `u` and `v` were exchanged, to put the poles at the ends of `v`.
    pub transposed: bool,
}

impl Patch {
    fn at(&self, [u, v]: [f64; 2]) -> DVec3 {
        let (mut rows, mut columns) = (Weights::default(), Weights::default());
        let ((first, rows), columns) = (self.knots[0].weights(u, &mut rows), self.knots[1].weights(v, &mut columns));
        projected(self.controls[first..].iter().zip(rows).map(|(row, &weight)| blend(row, columns) * weight).sum())
    }

    /// The point at `along` in the direction `axis`, and a share `across` of the way in the other.
    fn sample(&self, axis: usize, along: f64, across: f64) -> DVec3 {
        let [low, high] = self.knots[1 - axis].domain();
        let across = low + (high - low) * across;
        self.at(if axis == 0 { [along, across] } else { [across, along] })
    }

    fn size(&self) -> DVec2 {
        DVec2::new(self.grid[0].len() as f64, self.grid[1].len() as f64) - 1.0
    }

    /// `uv` brought into the chart.
    fn wrapped(&self, uv: DVec2) -> DVec2 {
        let wrapped = |axis: usize| self.periods[axis].map_or(uv[axis], |period| uv[axis].rem_euclid(period));
        DVec2::new(wrapped(0), wrapped(1)).max(DVec2::ZERO).min(self.size())
    }

    pub fn point(&self, uv: DVec2) -> DVec3 {
        let uv = self.wrapped(uv);
        self.at([0, 1].map(|axis| {
            let grid = &self.grid[axis];
            let cell = (uv[axis] as usize).min(grid.len() - 2);
            grid[cell] + (grid[cell + 1] - grid[cell]) * (uv[axis] - cell as f64)
        }))
    }

    pub fn control_points(&self) -> Vec<DVec3> {
        self.controls.iter().flatten().copied().map(projected).collect()
    }

    /// Roughly the normal of a flat patch.
    pub fn mean_normal(&self) -> DVec3 {
        let [du, dv] = self.derivatives(self.size() / 2.0, self.point(self.size() / 2.0));
        if self.transposed { dv.cross(du) } else { du.cross(dv) }
    }

    /// By differences toward the middle of the patch from `uv`, where the surface is at `here`.
    fn derivatives(&self, uv: DVec2, here: DVec3) -> [DVec3; 2] {
        let step = DVec2::splat(STEP).copysign(self.size() / 2.0 - uv);
        [0, 1].map(|axis| (self.point(uv + step * DVec2::AXES[axis]) - here) / step[axis])
    }

    pub fn search_cost(&self) -> usize {
        self.centres.len() / DISTANCES_PER_POINT + self.evaluation_cost() * NEWTON_STEPS
    }

    fn evaluation_cost(&self) -> usize {
        (self.knots[0].degree() + self.knots[1].degree()).pow(2) / DISTANCES_PER_POINT + 1
    }

    /// Searches from `hint`, the place of a neighbouring point, and then from the nearest cells.
    pub fn locate(&self, point: DVec3, hint: Option<DVec2>, tolerance: f64) -> Location {
        let miss = |uv: DVec2| self.point(uv).distance(point);
        let mut poles = self.poles.into_iter().flatten().map(|v| DVec2::new(0.0, v));
        if let Some(uv) = poles.find(|&uv| miss(uv) <= tolerance) {
            return Location { uv, is_pole: true };
        }
        let mut beyond = -1.0;
        let cells = std::iter::from_fn(|| {
            let all = self.centres.iter().map(|&(uv, centre)| (centre.distance_squared(point), uv));
            let next = all.filter(|cell| cell.0 > beyond).min_by(|a, b| a.0.total_cmp(&b.0))?;
            beyond = next.0;
            Some(next.1)
        });
        let mut best = (f64::INFINITY, DVec2::ZERO);
        for seed in hint.into_iter().chain(cells).take(SEEDS) {
            let uv = self.descend(point, seed);
            best = std::cmp::min_by(best, (miss(uv), uv), |a, b| a.0.total_cmp(&b.0));
            if best.0 <= self.near_enough {
                break;
            }
        }
        Location { uv: best.1, is_pole: false }
    }

    /// Gauss-Newton iteration toward `point`. At an edge of the patch it slides along that edge.
    fn descend(&self, point: DVec3, mut uv: DVec2) -> DVec2 {
        for _ in 0..NEWTON_STEPS {
            let here = self.point(uv);
            let ([du, dv], error) = (self.derivatives(uv, here), point - here);
            let metric = DMat2::from_cols_array(&[du.dot(du), du.dot(dv), du.dot(dv), dv.dot(dv)]);
            let pull = DVec2::new(du.dot(error), dv.dot(error));
            let mut step = metric.inverse() * pull;
            let is_blocked = |axis: usize, step: DVec2| {
                self.periods[axis].is_none() && uv[axis] == if step[axis] < 0.0 { 0.0 } else { self.size()[axis] }
            };
            if !step.is_finite() || is_blocked(0, step) || is_blocked(1, step) {
                step = pull / metric.diagonal();
            }
            let next = if step.is_finite() { self.wrapped(uv + step.clamp_length_max(1.0)) } else { uv };
            if std::mem::replace(&mut uv, next).distance(next) < STEP {
                break;
            }
        }
        uv
    }

    fn transpose(&mut self) {
        let column = |index: usize| self.controls.iter().map(|row| row[index]).collect();
        self.controls = (0..self.controls[0].len()).map(column).collect();
        self.knots.swap(0, 1);
        self.transposed = true;
    }

    /// At which ends of the direction `axis` the edge of the patch is a single point.
    fn collapsed(&self, axis: usize, tolerance: f64) -> [bool; 2] {
        self.knots[axis].domain().map(|end| {
            SAMPLES
                .iter()
                .all(|&across| self.sample(axis, end, across).distance(self.sample(axis, end, 0.0)) <= tolerance)
        })
    }

    fn is_closed(&self, axis: usize, tolerance: f64) -> bool {
        let [low, high] = self.knots[axis].domain();
        SAMPLES
            .iter()
            .all(|&across| self.sample(axis, low, across).distance(self.sample(axis, high, across)) <= tolerance)
    }

    fn cells(&self) -> impl Iterator<Item = DVec2> + use<> {
        let [rows, columns] = [0, 1].map(|axis| self.grid[axis].len() - 1);
        (0..rows * columns).map(move |cell| DVec2::new((cell / columns) as f64, (cell % columns) as f64))
    }

    /// How far apart the two diagonals of the most twisted cell pass each other.
    fn twist(&self) -> f64 {
        let twist = |cell: DVec2| {
            let [a, b, c, d] = [DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y].map(|corner| self.point(cell + corner));
            (c - a).cross(d - b).normalize_or_zero().dot(b - a).abs()
        };
        self.cells().map(twist).fold(0.0, f64::max)
    }
}

impl Reader<'_> {
    /// An `IfcBSplineSurfaceWithKnots`, rational or not.
    pub(super) fn patch(&mut self, record: Record) -> Read<Patch> {
        let [u_degree, v_degree, rows, _, _, _, _, u_counts, v_counts, u_knots, v_knots, _, weights] =
            record.attributes();
        let mut row_weights = weights.members();
        let row = |row| self.control_points(record, row, weights.given().map(|all| row_weights.next().unwrap_or(all)));
        let controls = rows.list()?.map(row).collect::<Read<Vec<_>>>()?;
        let width = controls.first().map_or(0, Vec::len);
        if controls.iter().any(|row| row.len() != width) {
            return Err(rows.mistyped("rows of equal length"));
        }
        let knots = [
            Knots::read(record, [u_degree, u_counts, u_knots], controls.len())?,
            Knots::read(record, [v_degree, v_counts, v_knots], width)?,
        ];
        let (grid, centres, periods, poles) = Default::default();
        let near_enough = self.tolerance.max(self.fineness.chord_error / 4.0);
        let mut patch = Patch { knots, controls, grid, centres, near_enough, periods, poles, transposed: false };
        if patch.collapsed(0, self.tolerance).contains(&true) {
            patch.transpose();
        }
        self.divide_patch(record, &mut patch)?;
        let (size, collapsed) = (patch.size(), patch.collapsed(1, self.tolerance));
        patch.periods = [0, 1].map(|axis| patch.is_closed(axis, self.tolerance).then_some(size[axis]));
        patch.poles = [collapsed[0].then_some(0.0), collapsed[1].then_some(size.y)];
        patch.centres = patch.cells().map(|cell| (cell + 0.5, patch.point(cell + 0.5))).collect();
        Ok(patch)
    }

    fn divide_patch(&mut self, record: Record, patch: &mut Patch) -> Read<()> {
        for axis in 0..2 {
            let knots = &patch.knots[axis];
            let divisions = SAMPLES.map(|across| {
                let curve = |along| patch.sample(axis, along, across);
                knots.divide(knots.domain(), &curve, &self.fineness, limits::FACE_POINTS.isqrt() * 4)
            });
            patch.grid[axis] = divisions.into_iter().max_by_key(Vec::len).unwrap_or_default();
        }
        let is_complete = |axis: usize| patch.grid[axis].last() == Some(&patch.knots[axis].domain()[1]);
        let cells = |patch: &Patch| patch.size().element_product() as usize;
        if !is_complete(0) || !is_complete(1) || cells(patch) > limits::FACE_POINTS {
            return Err(record.fault(code::LIMIT_EXCEEDED, "is a surface that needs more than 100,000 points"));
        }
        for _ in 0..HALVINGS {
            self.charge(record, cells(patch) * 4 * patch.evaluation_cost())?;
            if cells(patch) * 4 > limits::FACE_POINTS || patch.twist() <= self.fineness.chord_error * 2.0 {
                break;
            }
            for grid in &mut patch.grid {
                let halves = grid.windows(2).flat_map(|pair| [pair[0].midpoint(pair[1]), pair[1]]);
                *grid = std::iter::once(grid[0]).chain(halves).collect();
            }
        }
        Ok(())
    }
}
