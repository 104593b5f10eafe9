//! Finds the cylinders that the arcs of profiles sweep, and which of them are one and the same.

use std::f64::consts::TAU;

use glam::{DAffine3, DVec3, DVec4};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::{Cylinder, Ellipse, Ring, Shape, Tolerance};

/// One arc of a profile, swept: the part of a cylinder that evaluation replaces with a strip for each chord.
#[derive(Clone, Copy, Debug)]
pub struct SweptArc {
    /// The very same value for all arcs that lie on it within the tolerance.
    pub cylinder: Cylinder,
    /// The least angle on the cylinder.
    pub start: f64,
    /// How far the angles go on from there.
    pub sweep: f64,
    /// The number of chords, which all turn equally far.
    pub chords: u32,
    /// A lower and an upper bound of the heights on the cylinder.
    pub heights: [f64; 2],
    /// Whether the arc runs the way of the angles.
    pub(crate) ascends: bool,
    /// The index of the shape that holds the arc.
    pub(crate) shape: usize,
    /// The arc's place among all arcs of that shape, depth first.
    pub(crate) ordinal: usize,
    /// The index of the first arc on the same cylinder.
    pub(crate) leader: usize,
}

/// Shapes that share parts can unfold to any size; past this many shapes and arcs, no arc is reported.
const MOST_VISITS: usize = 1 << 21;
/// Two cylinders are compared over at most this many metres either side of an arc's profile.
const COMPARED_LENGTH: f64 = 10.0;
/// An arc is compared with at most this many other cylinders of its radius that cross its own.
const MOST_COMPARISONS: usize = 64;

/// The swept arcs of `shapes`, each under its transform.
pub fn swept_arcs(shapes: &[(&Shape, DAffine3)], tolerance: Tolerance) -> Vec<SweptArc> {
    let mut search = Search { arcs: Vec::new(), shape: 0, ordinal: 0, visits: 0, tolerance };
    for (index, (shape, transform)) in shapes.iter().enumerate() {
        (search.shape, search.ordinal) = (index, 0);
        search.add_shape(shape, transform);
    }
    if search.visits > MOST_VISITS {
        return Vec::new();
    }
    if search.arcs.len() > 1 {
        unify(&mut search.arcs, tolerance);
    }
    search.arcs
}

struct Search {
    arcs: Vec<SweptArc>,
    shape: usize,
    ordinal: usize,
    visits: usize,
    tolerance: Tolerance,
}

impl Search {
    fn add_shape(&mut self, shape: &Shape, transform: &DAffine3) {
        self.visits += 1;
        match shape {
            _ if self.visits > MOST_VISITS => {}
            Shape::Extrusion(extrusion) => {
                for ring in extrusion.profile.rings().filter(|ring| !ring.arcs.is_empty()) {
                    self.add_ring(ring, &(*transform * extrusion.frame), extrusion.sweep, [0.0, 1.0]);
                }
            }
            Shape::HalfSpace(half_space) => {
                if let Some((frame, ring)) = &half_space.boundary {
                    let endless = [-Tolerance::MAX_COORDINATE, Tolerance::MAX_COORDINATE];
                    self.add_ring(ring, &(*transform * *frame), DVec3::Z, endless);
                }
            }
            Shape::Boolean(boolean) => {
                self.add_shape(&boolean.first, transform);
                boolean.steps.iter().for_each(|(_, operand)| self.add_shape(operand, transform));
            }
            Shape::Placed(placement, inner) => self.add_shape(inner, &(*transform * *placement)),
            Shape::Faces(_) => {}
        }
    }

    /// The ring is swept between two multiples of `sweep`.
    fn add_ring(&mut self, ring: &Ring, frame: &DAffine3, sweep: DVec3, multiples: [f64; 2]) {
        let travel = frame.transform_vector3(sweep);
        self.visits += ring.arcs.len();
        for (ordinal, (arc, [first, last])) in (self.ordinal..).zip(&ring.arcs) {
            let ellipse = Ellipse {
                centre: frame.transform_point3(arc.centre.extend(0.0)),
                x: frame.transform_vector3(arc.x.extend(0.0)),
                y: frame.transform_vector3(arc.y.extend(0.0)),
            };
            let cylinder = Cylinder::swept(&ellipse, travel, self.tolerance);
            let Some(cylinder) = cylinder.filter(|_| first < last && arc.sweep.abs() > 0.0) else { continue };
            let tilt = ellipse.x.dot(cylinder.axis).abs() + ellipse.y.dot(cylinder.axis).abs();
            let ascends = ellipse.x.cross(ellipse.y).dot(travel) * arc.sweep > 0.0;
            self.arcs.push(SweptArc {
                cylinder,
                start: cylinder.angle(ellipse.point(if ascends { arc.start } else { arc.start + arc.sweep })),
                sweep: arc.sweep.abs(),
                chords: last - first,
                heights: [multiples[0] * travel.length() - tilt, multiples[1] * travel.length() + tilt],
                ascends,
                shape: self.shape,
                ordinal,
                leader: self.arcs.len(),
            });
        }
        self.ordinal += ring.arcs.len();
    }
}

/// Cylinders are filed on a grid, by their radius and the point of their axis that is nearest to the first arc.
fn unify(arcs: &mut [SweptArc], tolerance: Tolerance) {
    let reference = arcs[0].cylinder.section.centre;
    let cell = |place: DVec4| (place / tolerance.gap()).round().to_array().map(|index| index as i64);
    let mut leaders: FxHashMap<[i64; 4], SmallVec<[usize; 1]>> = FxHashMap::default();
    for index in 0..arcs.len() {
        let SweptArc { cylinder: own, heights, .. } = arcs[index];
        let place = (own.section.centre + own.axis * own.height(reference)).extend(own.section.x.length());
        let (low, high) = (cell(place - tolerance.length()), cell(place + tolerance.length()));
        let corners = (0..16).filter(|bits| (0..4).all(|k| bits >> k & 1 == 0 || low[k] != high[k]));
        let cells = corners.map(|bits| std::array::from_fn(|k| if bits >> k & 1 == 0 { low[k] } else { high[k] }));
        let heights = heights.map(|height| height.clamp(-COMPARED_LENGTH, COMPARED_LENGTH));
        let lies_on = |&leader: &usize| {
            let mut samples = (0..16).map(|i| own.point(f64::from(i / 2) * TAU / 8.0, heights[i as usize % 2]));
            samples.all(|point| arcs[leader].cylinder.distance(point).0.abs() <= tolerance.length())
        };
        let near = cells.filter_map(|key: [i64; 4]| leaders.get(&key)).flatten().copied();
        match near.take(MOST_COMPARISONS).find(lies_on) {
            Some(leader) => arcs[index] = arcs[index].moved_to(arcs[leader].cylinder, leader),
            None => leaders.entry(cell(place)).or_default().push(index),
        }
    }
}

impl SweptArc {
    /// The same arc, with its angles and heights stated on another cylinder that is the same within the tolerance.
    fn moved_to(self, cylinder: Cylinder, leader: usize) -> Self {
        let same_way = self.cylinder.axis.dot(cylinder.axis) > 0.0;
        let start = cylinder.angle(self.cylinder.section.point(self.start + if same_way { 0.0 } else { self.sweep }));
        let [a, b] = self.heights.map(|height| cylinder.height(self.cylinder.point(0.0, height)));
        Self { cylinder, start, heights: [a.min(b), a.max(b)], ascends: self.ascends == same_way, leader, ..self }
    }
}
