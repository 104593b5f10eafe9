//! Divides the operands' arcs anew, for a second try at a cut whose facets misled.

use jamb_kernel::glam::DAffine3;
use jamb_kernel::{Bounds, ConicArc, Ring, Shape, Tolerance};

use crate::arcs::{Arcs, Piece};

/// Copies of `shapes` in which the arcs that come near `within` have finer chords, and arcs on one cylinder the same.
///
/// Finer chords show where a curved face only just reaches another. Common chords make a curved opening flush with a
/// curved wall, where two sets of chords would leave slivers between them.
pub fn redivide(shapes: &[(&Shape, DAffine3)], within: &Bounds, tolerance: Tolerance) -> Vec<Shape> {
    let mut divisions = Arcs::of(shapes.iter().copied(), within, tolerance).divisions().into_iter();
    let copy = |&(shape, _): &(&Shape, DAffine3)| {
        let mut shape = shape.clone();
        divide_shape(&mut shape, &mut divisions);
        shape
    };
    shapes.iter().map(copy).collect()
}

/// Visits the arcs in the order in which [`Arcs`] does.
fn divide_shape(shape: &mut Shape, divisions: &mut impl Iterator<Item = Vec<Piece>>) {
    match shape {
        Shape::Extrusion(extrusion) => {
            divide_ring(&mut extrusion.profile.outer, divisions);
            extrusion.profile.holes.iter_mut().for_each(|ring| divide_ring(ring, divisions));
        }
        Shape::HalfSpace(half_space) => {
            half_space.boundary.iter_mut().for_each(|(_, ring)| divide_ring(ring, divisions))
        }
        Shape::Boolean(boolean) => {
            divide_shape(&mut boolean.first, divisions);
            boolean.steps.iter_mut().for_each(|(_, operand)| divide_shape(operand, divisions));
        }
        Shape::Placed(_, inner) => divide_shape(std::sync::Arc::make_mut(inner), divisions),
        Shape::Faces(_) => {}
    }
}

fn divide_ring(ring: &mut Ring, divisions: &mut impl Iterator<Item = Vec<Piece>>) {
    let Ring { points, arcs } = std::mem::take(ring);
    let mut copied = 0;
    for ((arc, [first, last]), pieces) in arcs.into_iter().zip(divisions) {
        if pieces.is_empty() {
            continue;
        }
        // The arc's own ends stay, as they may have been moved to meet their neighbours.
        ring.points.extend(&points[copied..=first as usize]);
        copied = last as usize;
        for (index, &Piece { from, to, chords }) in pieces.iter().enumerate() {
            let part = ConicArc { start: arc.start + arc.sweep * from, sweep: arc.sweep * (to - from), ..arc };
            let start = ring.points.len() as u32 - 1;
            let corners = if index + 1 == pieces.len() { chords - 1 } else { chords };
            ring.points.extend((1..=corners).map(|i| part.point(f64::from(i) / f64::from(chords))));
            ring.arcs.push((part, [start, start + chords]));
        }
    }
    ring.points.extend(&points[copied..]);
}
