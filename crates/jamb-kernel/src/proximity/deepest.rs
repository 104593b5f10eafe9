//! The point of some faces that lies deepest in a region, by branch and bound.
//!
//! A face is first split along the region's surface, so that each piece is wholly in or out. The distance to one
//! triangle is convex, so over a convex cell it is greatest at a corner; that bounds the distance to the whole surface
//! from above (Tang, Lee and Kim, 2009). A cell whose bound is too high is split where two triangles are equally far.
//! Flush faces and ridges of constant depth thus end after a few splits, where halving would go on down to the accuracy.

use glam::DVec3;
use smallvec::SmallVec;

use super::polygon::{Polygon, behind, heights};
use super::triangle::{self, Triangle};
use super::{ACCURACY, Body, Budget, Span, TIE, TOUCH};
use crate::{Bounds, Error, Plane};

/// A cell is dropped when nothing in it can beat the deepest point known by more than this.
const SLACK: f64 = ACCURACY / 2.0;

/// A piece may reach this far through a face without being split by it.
const OVERLAP: f64 = TOUCH / 2.0;

/// Every so many generations a cell is halved instead, which makes the search converge whatever the triangles are.
const HALVING_PERIOD: u32 = 8;

/// The most steps spent on finding where two triangles are equally far. An inexact place only costs more cells.
const ROOT_STEPS: u32 = 48;

/// The part of space that is in one body and not in another.
#[derive(Clone, Copy, Debug)]
pub struct Region<'a> {
    /// What the region lies in; all of space if `None`. A face buried in this body counts as surface.
    pub within: Option<&'a Body>,
    /// What is taken out of it.
    pub without: Option<&'a Body>,
}

impl<'a> Region<'a> {
    /// Whether `point` is in the region. On its surface the answer may be either.
    pub fn contains(&self, point: DVec3, budget: &mut Budget) -> bool {
        self.within.is_none_or(|body| body.contains(point, budget))
            && self.without.is_none_or(|body| !body.contains(point, budget))
    }

    /// Whether `bounds` is sure to hold nothing of the region but its surface.
    pub fn misses(&self, bounds: &Bounds, budget: &mut Budget) -> bool {
        let centre = bounds.centre();
        let core = Bounds { min: (bounds.min + TOUCH).min(centre), max: (bounds.max - TOUCH).max(centre) };
        let mut clear = true;
        for body in self.bodies() {
            body.near(&core, budget, &mut |_| {
                clear = false;
                false
            });
        }
        clear && !self.contains(centre, budget)
    }

    fn bodies(&self) -> impl Iterator<Item = &'a Body> + use<'a> {
        self.within.into_iter().chain(self.without)
    }

    fn nearest(&self, point: DVec3, budget: &mut Budget) -> Option<(Span, &'a Triangle)> {
        self.bodies().fold(None, |found, body| {
            body.nearest(point, found.map_or(f64::INFINITY, |(span, _): (Span, _)| span.length), budget).or(found)
        })
    }

    /// The plane of a triangle that `piece` passes through.
    fn plane_through(&self, piece: &[DVec3], budget: &mut Budget) -> Option<Plane> {
        let around = Bounds::of(piece.iter().copied()).grown(OVERLAP);
        self.bodies().find_map(|body| {
            let mut found = None;
            body.near(&around, budget, &mut |corners| {
                found = plane_if_crossed(corners, piece);
                found.is_none()
            });
            found
        })
    }
}

/// The plane of `corners`, if `piece` lies on both its sides and meets it in or at the edge of the triangle.
fn plane_if_crossed(corners: &Triangle, piece: &[DVec3]) -> Option<Plane> {
    let plane = Plane::through(corners[0], triangle::area_normal(corners).try_normalize()?);
    let (low, high) = heights(piece, &plane);
    if low >= -OVERLAP || high <= OVERLAP {
        return None;
    }
    let over_triangle = triangle::sides(corners).into_iter().fold(Polygon::from_slice(piece), |part, (start, end)| {
        let outward = (end - start).cross(plane.normal).normalize_or_zero();
        behind(&part, &Plane::through(start + outward * OVERLAP, outward))
    });
    let (low, high) = heights(&over_triangle, &plane);
    (low <= OVERLAP && high >= -OVERLAP).then_some(plane)
}

/// A point, and the triangle of the region's surface that is nearest to it.
#[derive(Clone, Copy)]
struct Sample<'a> {
    point: DVec3,
    nearest: &'a Triangle,
}

type Cell<'a> = SmallVec<[Sample<'a>; 6]>;

/// A search for the point, on the faces shown to it, that is in a region and farthest from the region's surface.
#[derive(Debug)]
pub struct Deepest<'a> {
    region: Region<'a>,
    depth: f64,
    span: Option<Span>,
    last_nearest: Option<&'a Triangle>,
}

impl<'a> Deepest<'a> {
    /// A search that takes no notice of depths up to `floor`.
    pub fn new(region: Region<'a>, floor: f64) -> Self {
        Self { region, depth: floor.max(TOUCH), span: None, last_nearest: None }
    }

    /// The span from the deepest point so far to the region's surface. No point is deeper by [`ACCURACY`].
    pub fn span(&self) -> Option<Span> {
        self.span
    }

    /// The depth that a point must exceed to be of interest.
    pub fn floor(&self) -> f64 {
        self.depth + TIE
    }

    /// Searches the whole of the convex polygon `face`.
    pub fn visit(&mut self, face: &[DVec3], budget: &mut Budget) -> Result<(), Error> {
        let mut pieces = SmallVec::<[Polygon; 4]>::new();
        pieces.push(Polygon::from_slice(face));
        while let Some(piece) = pieces.pop() {
            budget.spend(piece.len() as u64);
            budget.check()?;
            let settled = |corners| piece.iter().all(|&point| triangle::distance(corners, point) <= self.depth + SLACK);
            if piece.is_empty() || self.last_nearest.is_some_and(settled) {
                continue;
            }
            match self.region.plane_through(&piece, budget) {
                Some(plane) => pieces.extend([behind(&piece, &plane), behind(&piece, &plane.flipped())]),
                None => _ = self.refine(&piece, budget),
            }
        }
        budget.check()
    }

    /// Measures at `point`. `None` if that shows the point, and so its whole piece, to be out of the region.
    fn sample(&mut self, point: DVec3, budget: &mut Budget) -> Option<Sample<'a>> {
        let (span, nearest) = self.region.nearest(point, budget)?;
        if span.length > self.depth + TIE {
            if !self.region.contains(point, budget) {
                return None;
            }
            (self.depth, self.span) = (span.length, Some(span));
        }
        Some(Sample { point, nearest })
    }

    /// Searches a piece that does not cross the surface. `None` if it is out of the region or the budget ran out.
    fn refine(&mut self, piece: &[DVec3], budget: &mut Budget) -> Option<()> {
        // The middle goes first, so that it is the witness of a face that is equally deep all over.
        self.sample(piece.iter().sum::<DVec3>() / piece.len() as f64, budget)?;
        let whole = piece.iter().map(|&point| self.sample(point, budget)).collect::<Option<Cell>>()?;
        let mut cells = SmallVec::<[(Cell, u32); 4]>::new();
        cells.push((whole, 1));
        while let Some((cell, generation)) = cells.pop() {
            budget.spend((cell.len() * cell.len()) as u64);
            budget.check().ok()?;
            let (bound, corners, worst) = tightest_bound(&cell);
            if bound <= self.depth + SLACK {
                self.last_nearest = Some(corners);
                continue;
            }
            let rival = cell[worst].nearest;
            let lead = |point| triangle::distance(corners, point) - triangle::distance(rival, point);
            let contested = cell.iter().any(|sample| lead(sample.point) < -TIE);
            let halves = if contested && generation % HALVING_PERIOD != 0 {
                self.split(&cell, worst, &lead, budget)?
            } else {
                let (tip, plane) = halving_plane(&cell);
                self.split(&cell, tip, &|point| plane.distance(point), budget)?
            };
            cells.extend(halves.map(|half| (half, generation + 1)));
        }
        Some(())
    }

    /// Cuts the corner `tip`, where `height` is positive, off `cell`, along a chord between two zeros of `height`.
    fn split(
        &mut self,
        cell: &Cell<'a>,
        tip: usize,
        height: &dyn Fn(DVec3) -> f64,
        budget: &mut Budget,
    ) -> Option<[Cell<'a>; 2]> {
        let mut ring = cell.clone();
        ring.rotate_left(tip);
        ring.push(ring[0]);
        let is_low = |sample: &Sample| height(sample.point) <= TIE;
        let (first, last) = (ring.iter().position(is_low)?.max(1), ring.iter().rposition(is_low)?.min(cell.len() - 1));
        let (mut high, mut low) = (Cell::from_slice(&ring[..first]), Cell::from_slice(&ring[first..=last]));
        for (above, below, place) in [(first - 1, first, 0), (last + 1, last, usize::MAX)] {
            let zero = zero_between(ring[above].point, ring[below].point, height, budget);
            if zero == ring[below].point {
                high.push(ring[below]);
            } else {
                let sample = self.sample(zero, budget)?;
                high.push(sample);
                low.insert(place.min(low.len()), sample);
            }
        }
        high.extend_from_slice(&ring[last + 1..cell.len()]);
        Some([low, high])
    }
}

/// The least upper bound of the depth in `cell` that a corner's nearest triangle gives, that triangle, and the corner
/// farthest from it.
fn tightest_bound<'a>(cell: &Cell<'a>) -> (f64, &'a Triangle, usize) {
    let mut tightest = (f64::INFINITY, cell[0].nearest, 0);
    for (index, candidate) in cell.iter().enumerate() {
        if cell[..index].iter().any(|earlier| std::ptr::eq(earlier.nearest, candidate.nearest)) {
            continue;
        }
        let distances = cell.iter().map(|sample| triangle::distance(candidate.nearest, sample.point)).enumerate();
        let (worst, bound) = distances.fold((0, 0.0), |most, next| if next.1 > most.1 { next } else { most });
        if bound < tightest.0 {
            tightest = (bound, candidate.nearest, worst);
        }
    }
    tightest
}

/// One of the two corners of `cell` that are farthest apart, and the plane midway between them that faces it.
fn halving_plane(cell: &Cell) -> (usize, Plane) {
    let (mut tip, mut diameter) = (0, DVec3::ZERO);
    for (index, sample) in cell.iter().enumerate() {
        for other in &cell[..index] {
            if sample.point.distance_squared(other.point) > diameter.length_squared() {
                (tip, diameter) = (index, sample.point - other.point);
            }
        }
    }
    (tip, Plane::through(cell[tip].point - diameter * 0.5, diameter.normalize_or_zero()))
}

/// A point between `above` and `below` where `height` is zero, by false position and bisection in turn.
fn zero_between(above: DVec3, below: DVec3, height: &dyn Fn(DVec3) -> f64, budget: &mut Budget) -> DVec3 {
    let (mut above, mut below) = ((above, height(above)), (below, height(below)));
    let mut guess = below;
    for step in 0..ROOT_STEPS {
        if guess.1.abs() <= TIE {
            break;
        }
        budget.spend(2);
        let point = above.0.lerp(below.0, if step % 2 == 0 { above.1 / (above.1 - below.1) } else { 0.5 });
        guess = (point, height(point));
        *(if guess.1 > 0.0 { &mut above } else { &mut below }) = guess;
    }
    guess.0
}
