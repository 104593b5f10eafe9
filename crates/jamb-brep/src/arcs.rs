//! Tells which facets of a solid stand for the cylinders in its operands' descriptions.

use std::f64::consts::PI;

use jamb_kernel::glam::{DAffine3, DVec3};
use jamb_kernel::{Bounds, Cylinder, Shape, SweptArc, Tolerance, swept_arcs};

use crate::patchwork::Patchwork;
use crate::surface::Surface;

/// The planar strips that the kernel made of one swept arc.
struct Strips {
    cylinder: Cylinder,
    /// The ends of the chords, as angles on the cylinder in ascending order.
    angles: Vec<f64>,
    heights: [f64; 2],
    bounds: Bounds,
}

/// The swept arcs of all operands, in one frame.
pub(crate) struct Arcs {
    arcs: Vec<Strips>,
    /// How far the kernel's snapping may have moved a facet's corner from its chord.
    slack: f64,
}

/// A facet leans less than this sine against the axis and the chord that it stands for.
const FACET_LEAN: f64 = 0.5;

impl Arcs {
    /// Keeps those that come near `within`.
    pub fn of(shapes: &[(&Shape, DAffine3)], within: &Bounds, tolerance: Tolerance) -> Self {
        let slack = tolerance.length() * 2.0;
        let all = swept_arcs(shapes, tolerance).into_iter().map(|arc| Strips::new(arc, slack));
        Self { arcs: all.filter(|strips| strips.bounds.overlaps(within)).collect(), slack }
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
                    && let Some(convex) = arc.side_of_facet(work.outline(patch), plane.normal, self.slack)
                {
                    surfaces[patch as usize] = Surface::Cylinder { cylinder: arc.cylinder, convex };
                }
            }
        }
        surfaces
    }
}

impl Strips {
    fn new(SweptArc { cylinder, start, sweep, chords, heights, .. }: SweptArc, slack: f64) -> Self {
        let angles: Vec<f64> = (0..=chords).map(|i| start + sweep * f64::from(i) / f64::from(chords)).collect();
        let corners = angles.iter().flat_map(|&angle| heights.map(|height| cylinder.point(angle, height)));
        Self { cylinder, bounds: Bounds::of(corners).grown(slack), angles, heights }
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
