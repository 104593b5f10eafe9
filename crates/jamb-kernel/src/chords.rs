//! Gives arcs that lie on one cylinder the same chords.
//!
//! A curved opening that is flush with a curved wall would otherwise leave fins where the two sets of chords cross.

use std::f64::consts::TAU;
use std::sync::Arc;

use glam::DAffine3;

use crate::{ConicArc, Fineness, Ring, Shape, SweptArc, Tolerance, swept_arcs};

/// Which arcs [`share_chords`] divides anew.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Redivide {
    /// Those whose chords differ from another arc's on the same cylinder.
    Clashing,
    /// Every arc whose chords are not yet those of the fineness given.
    All,
}

/// A part of an arc, between two fractions of it.
#[derive(Clone, Copy)]
struct Piece {
    from: f64,
    to: f64,
    chords: u32,
}

/// The arcs of a cylinder on which more of them than this end in different places keep their chords.
const MOST_ENDS: usize = 512;

/// Splits each arc wherever another on its cylinder ends, and divides the pieces by `fineness`.
///
/// Gives copies of only the shapes that change, each with its index, in ascending order.
pub fn share_chords(
    shapes: &[(&Shape, DAffine3)],
    which: Redivide,
    fineness: &Fineness,
    tolerance: Tolerance,
) -> Vec<(usize, Shape)> {
    let arcs = swept_arcs(shapes, tolerance);
    if which == Redivide::Clashing && arcs.iter().enumerate().all(|(index, arc)| arc.leader == index) {
        return Vec::new();
    }
    // For each cylinder, under its first arc: how many arcs it has, and the distinct angles at which they end.
    let mut cylinders = vec![(0, Vec::new()); arcs.len()];
    for arc in &arcs {
        let (count, ends) = &mut cylinders[arc.leader];
        *count += 1;
        for end in [arc.start, arc.start + arc.sweep] {
            let apart = |known: &f64| turn(*known, end).min(turn(end, *known)) > least_turn(arc, tolerance);
            if ends.len() <= MOST_ENDS && ends.iter().all(apart) {
                ends.push(end);
            }
        }
    }
    let mut changed = Vec::new();
    for own in arcs.chunk_by(|a, b| a.shape == b.shape) {
        let mut divisions = Vec::new();
        for arc in own {
            let (count, ends) = &cylinders[arc.leader];
            if (*count > 1 || which == Redivide::All) && ends.len() <= MOST_ENDS {
                let pieces = pieces(arc, ends, fineness, tolerance);
                if pieces.len() > 1 || pieces[0].chords != arc.chords {
                    divisions.resize(arc.ordinal, Vec::new());
                    divisions.push(pieces);
                }
            }
        }
        if !divisions.is_empty() {
            let mut shape = shapes[own[0].shape].0.clone();
            divide_shape(&mut shape, &mut divisions.into_iter());
            changed.push((own[0].shape, shape));
        }
    }
    changed
}

fn turn(from: f64, to: f64) -> f64 {
    (to - from).rem_euclid(TAU)
}

/// Ends that are closer than this angle are one.
fn least_turn(arc: &SweptArc, tolerance: Tolerance) -> f64 {
    tolerance.length() * 2.0 / arc.cylinder.section.x.length()
}

fn pieces(arc: &SweptArc, ends: &[f64], fineness: &Fineness, tolerance: Tolerance) -> Vec<Piece> {
    let least = least_turn(arc, tolerance);
    let mut cuts = vec![0.0, arc.sweep];
    for turn in ends.iter().map(|&end| turn(arc.start, end)).filter(|&turn| turn > least && turn < arc.sweep - least) {
        let cut = if arc.ascends { turn } else { arc.sweep - turn };
        cuts.insert(cuts.partition_point(|&earlier| earlier < cut), cut);
    }
    let piece = |pair: &[f64]| {
        let chords = fineness.segments(arc.cylinder.section.x.length(), pair[1] - pair[0]) as u32;
        Piece { from: pair[0] / arc.sweep, to: pair[1] / arc.sweep, chords }
    };
    cuts.windows(2).map(piece).collect()
}

/// Visits the arcs in the order of their ordinals. One without pieces keeps its chords.
fn divide_shape(shape: &mut Shape, divisions: &mut std::vec::IntoIter<Vec<Piece>>) {
    match shape {
        _ if divisions.as_slice().is_empty() => {}
        Shape::Extrusion(extrusion) => {
            divide_ring(&mut extrusion.profile.outer, divisions);
            extrusion.profile.holes.iter_mut().for_each(|ring| divide_ring(ring, divisions));
        }
        Shape::HalfSpace(half_space) => {
            half_space.boundary.iter_mut().for_each(|(_, ring)| divide_ring(ring, divisions));
        }
        Shape::Boolean(boolean) => {
            divide_shape(&mut boolean.first, divisions);
            boolean.steps.iter_mut().for_each(|(_, operand)| divide_shape(operand, divisions));
        }
        Shape::Placed(_, inner) => divide_shape(Arc::make_mut(inner), divisions),
        Shape::Faces(_) => {}
    }
}

fn divide_ring(ring: &mut Ring, divisions: &mut std::vec::IntoIter<Vec<Piece>>) {
    let Ring { points, arcs } = std::mem::take(ring);
    let mut copied = 0;
    for (arc, [first, last]) in arcs {
        let pieces = divisions.next().unwrap_or_default();
        // The arc's own ends stay, as they may have been moved to meet their neighbours.
        ring.points.extend(&points[copied..=first as usize]);
        copied = first as usize + 1;
        let mut start = ring.points.len() as u32 - 1;
        if pieces.is_empty() {
            ring.arcs.push((arc, [start, start + last - first]));
            continue;
        }
        for Piece { from, to, chords } in pieces {
            let part = ConicArc { start: arc.start + arc.sweep * from, sweep: arc.sweep * (to - from), ..arc };
            ring.points.extend((1..=chords).map(|i| part.point(f64::from(i) / f64::from(chords))));
            ring.arcs.push((part, [start, start + chords]));
            start += chords;
        }
        ring.points[start as usize] = points[last as usize];
        copied = last as usize + 1;
    }
    ring.points.extend(&points[copied..]);
}
