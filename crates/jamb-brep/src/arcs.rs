//! Finds the cylinders in the operands' descriptions, and which facets of a solid stand for them.

use std::f64::consts::{PI, TAU};

use jamb_kernel::glam::{DAffine3, DVec3};
use jamb_kernel::{Bounds, Fineness, Ring, Shape, Tolerance};
use rustc_hash::FxHashMap;

use crate::patchwork::Patchwork;
use crate::surface::{Cylinder, Ellipse, Surface};

/// One arc of a profile, swept: the part of a cylinder that the kernel replaced with a strip for each chord.
struct SweptArc {
    cylinder: Cylinder,
    /// The ends of the chords, as angles on the cylinder in ascending order.
    angles: Vec<f64>,
    /// The least and the greatest height on the cylinder.
    heights: [f64; 2],
    bounds: Bounds,
    /// Whether the arc runs the way of `angles`.
    ascends: bool,
    /// The arc's place among all arcs of the operands.
    ordinal: usize,
}

/// A part of an arc, between two fractions of it.
#[derive(Clone, Copy)]
pub(crate) struct Piece {
    pub from: f64,
    pub to: f64,
    pub chords: u32,
}

/// The swept arcs of all operands, in one frame.
pub(crate) struct Arcs {
    arcs: Vec<SweptArc>,
    /// The number of arcs in the operands, with those that were not kept.
    visited: usize,
    tolerance: Tolerance,
}

/// A facet leans less than this sine against the axis and the chord that it stands for.
const FACET_LEAN: f64 = 0.5;

impl Arcs {
    /// Keeps those that come near `within`.
    pub fn of<'a>(shapes: impl Iterator<Item = (&'a Shape, DAffine3)>, within: &Bounds, tolerance: Tolerance) -> Self {
        let mut arcs = Self { arcs: Vec::new(), visited: 0, tolerance };
        shapes.for_each(|(shape, transform)| arcs.add_shape(shape, &transform, within));
        arcs.unify_cylinders(within);
        arcs
    }

    /// How far the kernel's snapping may have moved a facet's corner from its chord.
    fn slack(&self) -> f64 {
        self.tolerance.length() * 2.0
    }

    fn add_shape(&mut self, shape: &Shape, transform: &DAffine3, within: &Bounds) {
        match shape {
            Shape::Extrusion(extrusion) => {
                let frame = *transform * extrusion.frame;
                let travel = frame.transform_vector3(extrusion.sweep);
                extrusion.profile.rings().for_each(|ring| self.add_ring(ring, &frame, travel, within));
            }
            Shape::HalfSpace(half_space) => {
                if let Some((frame, ring)) = &half_space.boundary {
                    let frame = *transform * *frame;
                    let reach = within.transformed(&frame.inverse());
                    let bottom = frame * DAffine3::from_translation(DVec3::Z * reach.min.z);
                    self.add_ring(ring, &bottom, frame.transform_vector3(DVec3::Z * reach.size().z), within);
                }
            }
            Shape::Boolean(boolean) => {
                self.add_shape(&boolean.first, transform, within);
                boolean.steps.iter().for_each(|(_, operand)| self.add_shape(operand, transform, within));
            }
            Shape::Placed(placement, inner) => self.add_shape(inner, &(*transform * *placement), within),
            Shape::Faces(_) => {}
        }
    }

    fn add_ring(&mut self, ring: &Ring, frame: &DAffine3, travel: DVec3, within: &Bounds) {
        for (arc, [first, last]) in &ring.arcs {
            let ordinal = self.visited;
            self.visited += 1;
            let ellipse = Ellipse {
                centre: frame.transform_point3(arc.centre.extend(0.0)),
                x: frame.transform_vector3(arc.x.extend(0.0)),
                y: frame.transform_vector3(arc.y.extend(0.0)),
            };
            let Some(cylinder) = Cylinder::swept(&ellipse, travel, self.tolerance) else { continue };
            let chords = last.abs_diff(*first).max(1);
            let corner = |i| ellipse.point(arc.start + arc.sweep * f64::from(i) / f64::from(chords));
            let corners = (0..=chords).map(corner).flat_map(|point| [point, point + travel]);
            let bounds = Bounds::of(corners.clone()).grown(self.slack());
            if !bounds.overlaps(within) {
                continue;
            }
            let heights = corners.map(|point| cylinder.height(point));
            let heights = heights.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], h| [low.min(h), high.max(h)]);
            let ascends = ellipse.x.cross(ellipse.y).dot(travel) * arc.sweep > 0.0;
            let start = cylinder.angle(corner(if ascends { 0 } else { chords }));
            let angles = (0..=chords).map(|i| start + arc.sweep.abs() * f64::from(i) / f64::from(chords)).collect();
            self.arcs.push(SweptArc { cylinder, angles, heights, bounds, ascends, ordinal });
        }
    }

    /// Gives arcs on one cylinder the very same one, so that their facets can join into one face.
    fn unify_cylinders(&mut self, within: &Bounds) {
        let (cell, tolerance) = (self.tolerance.gap(), self.tolerance.length());
        let mut known: FxHashMap<_, Vec<Cylinder>> = FxHashMap::default();
        for arc in &mut self.arcs {
            let own = arc.cylinder;
            let foot = own.section.centre + own.axis * own.height(within.centre());
            let [low, high] = [-tolerance, tolerance].map(|margin| ((foot + margin) / cell).floor());
            let cells = Bounds { min: low, max: high }.corners().map(|corner| corner.to_array().map(|c| c as i64));
            let lies_on = |other: &&Cylinder| {
                let samples = (0..8).flat_map(|i| arc.heights.map(|h| own.point(f64::from(i) * TAU / 8.0, h)));
                samples.into_iter().all(|point| other.distance(point).0.abs() <= tolerance)
            };
            match cells.iter().filter_map(|key| known.get(key)).flatten().find(lies_on).copied() {
                Some(other) => arc.move_to(other),
                None => known.entry((foot / cell).floor().to_array().map(|c| c as i64)).or_default().push(own),
            }
        }
    }

    /// For each arc of the operands, pieces that end wherever any arc on its cylinder does; none if it was not kept.
    pub fn divisions(&self) -> Vec<Vec<Piece>> {
        // Chords that bow by much less than this would be snapped into one plane with their neighbours.
        let fineness = Fineness { chord_error: self.slack() * 2.0, ..Fineness::default() };
        let key = |arc: &SweptArc| {
            let Cylinder { section, axis } = arc.cylinder;
            [section.centre, section.x, section.y, axis].map(|vector| vector.to_array().map(f64::to_bits))
        };
        let mut ends: FxHashMap<_, Vec<f64>> = FxHashMap::default();
        self.arcs.iter().for_each(|arc| ends.entry(key(arc)).or_default().extend(arc.range()));
        let mut divisions = vec![Vec::new(); self.visited];
        for arc in &self.arcs {
            let ([start, end], radius) = (arc.range(), arc.cylinder.section.x.length());
            let (sweep, least) = (end - start, self.slack() / radius);
            let turns = ends[&key(arc)].iter().map(|angle| (angle - start).rem_euclid(TAU));
            let inner = turns.filter(|&turn| turn > least && turn < sweep - least);
            let mut cuts: Vec<f64> = inner.map(|turn| if arc.ascends { turn } else { sweep - turn }).collect();
            cuts.extend([0.0, sweep]);
            cuts.sort_by(f64::total_cmp);
            cuts.dedup_by(|later, earlier| *later - *earlier <= least);
            let piece = |pair: &[f64]| {
                let chords = fineness.segments(radius, pair[1] - pair[0]) as u32;
                Piece { from: pair[0] / sweep, to: pair[1] / sweep, chords }
            };
            divisions[arc.ordinal] = cuts.windows(2).map(piece).collect();
        }
        divisions
    }

    /// For each patch of a planar patchwork, the curved surface that it is a facet of, or else its own plane.
    pub fn surfaces(&self, work: &Patchwork) -> Vec<Surface> {
        let mut surfaces: Vec<Surface> = work.patches.iter().map(|patch| patch.surface).collect();
        if self.arcs.is_empty() {
            return surfaces;
        }
        let corner = |patch: u32| work.sites[work.patches[patch as usize].loops[0][0] as usize];
        let by_axis = [0, 1, 2].map(|axis| {
            let mut order: Vec<_> = (0..surfaces.len() as u32).map(|patch| (corner(patch), patch)).collect();
            order.sort_by(|a, b| a.0[axis].total_cmp(&b.0[axis]));
            order
        });
        for arc in &self.arcs {
            let slab = |axis: usize| {
                let order = &by_axis[axis];
                let first = order.partition_point(|entry| entry.0[axis] < arc.bounds.min[axis]);
                &order[first..order.partition_point(|entry| entry.0[axis] <= arc.bounds.max[axis])]
            };
            for &(point, patch) in (0..3).map(slab).min_by_key(|slab| slab.len()).unwrap_or_default() {
                if let Surface::Plane(plane) = surfaces[patch as usize]
                    && arc.bounds.overlaps(&Bounds { min: point, max: point })
                    && let Some(convex) = arc.side_of_facet(work.outline(patch), plane.normal, self.slack())
                {
                    surfaces[patch as usize] = Surface::Cylinder { cylinder: arc.cylinder, convex };
                }
            }
        }
        surfaces
    }
}

impl SweptArc {
    fn range(&self) -> [f64; 2] {
        [self.angles[0], self.angles[self.angles.len() - 1]]
    }

    /// Restates the angles and heights on a cylinder that is the same within the tolerance.
    fn move_to(&mut self, other: Cylinder) {
        let own = self.cylinder;
        if own.axis.dot(other.axis) < 0.0 {
            self.angles.reverse();
            self.ascends = !self.ascends;
        }
        let (first, start) = (self.angles[0], other.angle(own.section.point(self.angles[0])));
        self.angles.iter_mut().for_each(|angle| *angle = start + (*angle - first).abs());
        self.heights = self.heights.map(|height| other.height(own.point(0.0, height)));
        self.heights.sort_by(f64::total_cmp);
        self.cylinder = other;
    }

    /// The distance from `point` to the nearest chord's strip.
    fn gap(&self, point: DVec3) -> f64 {
        let last = self.angles.len() - 1;
        let angle = self.cylinder.angle_near(point, self.angles[0].midpoint(self.angles[last]));
        let end = self.angles.partition_point(|&a| a < angle).clamp(1, last);
        let height = self.cylinder.height(point).clamp(self.heights[0], self.heights[1]);
        let [from, to] = [end - 1, end].map(|i| self.cylinder.point(self.angles[i], height));
        let along = (point - from).dot(to - from) / from.distance_squared(to);
        point.distance(from.lerp(to, along.clamp(0.0, 1.0)))
    }

    /// Whether a polygon that lies on the strips faces away from the axis; `None` if it does not lie on them.
    fn side_of_facet(&self, corners: impl Iterator<Item = DVec3> + Clone, normal: DVec3, slack: f64) -> Option<bool> {
        if normal.dot(self.cylinder.axis).abs() > FACET_LEAN || corners.clone().any(|point| self.gap(point) > slack) {
            return None;
        }
        // A flat that cuts across several chords has its corners on them too, but not its middle.
        let across = self.cylinder.axis.cross(normal);
        let order = |a: &DVec3, b: &DVec3| a.dot(across).total_cmp(&b.dot(across));
        let middle = corners.clone().min_by(order)?.midpoint(corners.max_by(order)?);
        let facing = self.cylinder.distance(middle).1.dot(normal);
        let narrow = self.angles[1] - self.angles[0] < PI;
        (narrow && self.gap(middle) <= slack && facing.abs() > FACET_LEAN).then_some(facing > 0.0)
    }
}
