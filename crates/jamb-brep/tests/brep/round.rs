use std::f64::consts::{PI, TAU};

use jamb_brep::{Inexact, Roundness};
use jamb_kernel::glam::DAffine3;
use jamb_kernel::{Fineness, Redivide, Ring, Shape, Tolerance, share_chords};

use crate::scene::*;

/// Checks the cut in each pose; `faces` counts the planar and the curved ones.
#[track_caller]
fn assert_exact(host: &Shape, openings: &[Shape], faces: [usize; 2], volume: f64) {
    let breps = poses().map(|pose| cut(host, openings, pose));
    for (brep, roundness) in &breps {
        assert!(matches!(roundness, Roundness::Fitted | Roundness::Intersected), "{roundness:?}");
        assert_eq!([brep.face_count() - brep.curved_face_count(), brep.curved_face_count()], faces);
        assert_close(brep.volume(), volume, 1e-7);
    }
    assert_close(meshed_volume(&breps[2].0.to_truck(&poses()[1]).unwrap()), volume, 1e-2);
}

/// The midpoint rule over `x = radius sin t`, which is exact to rounding for a chord's length times a smooth function.
fn over_disc(radius: f64, depth: impl Fn(f64) -> f64) -> f64 {
    let strip = |t: f64| 2.0 * (radius * t.cos()).powi(2) * depth(radius * t.sin());
    (0..200).map(|i| strip((f64::from(i) + 0.5) / 200.0 * PI - PI / 2.0)).sum::<f64>() * PI / 200.0
}

fn redivided(shapes: &[Shape]) -> Vec<Shape> {
    let placed: Vec<_> = shapes.iter().map(|shape| (shape, DAffine3::IDENTITY)).collect();
    let (mut redivided, finer) = (shapes.to_vec(), Fineness { chord_error: 2e-4, ..Fineness::default() });
    for (index, shape) in share_chords(&placed, Redivide::All, &finer, Tolerance::default()) {
        redivided[index] = shape;
    }
    redivided
}

fn arched_door(middle: f64) -> Ring {
    with_arc(polygon(&[[middle - 0.5, 0.0], [middle + 0.5, 0.0]]), [middle, 1.6], 0.5, 0.0, PI)
}

/// From 4 m to 4.3 m around the Z axis, 3 m high, and one radian long about the Y axis.
fn curved_wall() -> Shape {
    let outside = with_arc(Ring::default(), [0.0; 2], 4.3, PI / 2.0 - 0.5, 1.0);
    upright(with_arc(outside, [0.0; 2], 4.0, PI / 2.0 + 0.5, -1.0), 0.0, 3.0)
}

const CURVED_WALL_VOLUME: f64 = (4.3 * 4.3 - 16.0) * 0.5 * 3.0;

fn curved_wall_depth(x: f64) -> f64 {
    (4.3 * 4.3 - x * x).sqrt() - (16.0 - x * x).sqrt()
}

/// The curved wall's area in plan between two values of X.
fn curved_wall_plan(from: f64, to: f64) -> f64 {
    let under = |r: f64, x: f64| (x * (r * r - x * x).sqrt() + r * r * (x / r).asin()) * 0.5;
    under(4.3, to) - under(4.0, to) - under(4.3, from) + under(4.0, from)
}

#[test]
fn round_hole_flush_with_both_faces() {
    let hole = across(circle([2.0, 1.5], 0.4), 0.0, 0.3);
    assert_exact(&wall(), &[hole], [6, 2], WALL_VOLUME - PI * 0.16 * 0.3);
}

#[test]
fn hole_of_two_half_circles_is_one_cylinder() {
    let halves = with_arc(with_arc(Ring::default(), [2.0, 1.5], 0.4, 0.3, PI), [2.0, 1.5], 0.4, 0.3 + PI, PI);
    assert_exact(&wall(), &[across(halves, -1.0, 1.0)], [6, 2], WALL_VOLUME - PI * 0.16 * 0.3);
}

#[test]
fn arched_door_flush_with_floor() {
    let door = across(arched_door(2.0), 0.0, 0.3);
    assert_exact(&wall(), &[door], [9, 1], WALL_VOLUME - (1.6 + PI / 8.0) * 0.3);
}

#[test]
fn elliptic_recess() {
    let recess = across(ellipse([2.0, 1.5], [0.3, 0.7]), -0.1, 0.1);
    assert_exact(&wall(), &[recess], [7, 2], WALL_VOLUME - PI * 0.21 * 0.1);
}

#[test]
fn skew_pipe_through_a_wall() {
    let hole = pipe([1.0, -1.0, 1.0], [3.0, 1.0, 2.0], 0.2);
    assert_exact(&wall(), &[hole], [6, 2], WALL_VOLUME - PI * 0.04 * 0.3 * 1.5);
}

#[test]
fn overlapping_round_holes() {
    let holes = [1.8, 2.2].map(|x| across(circle([x, 1.5], 0.4), 0.0, 0.3));
    let lens = 0.16 * (TAU / 3.0 - (TAU / 3.0).sin());
    assert_exact(&wall(), &holes, [6, 2], WALL_VOLUME - (TAU * 0.16 - lens) * 0.3);
}

#[test]
fn many_small_holes() {
    let hole = |i: u32| across(circle([0.5 + f64::from(i % 4), 0.5 + f64::from(i / 4)], 0.004), 0.0, 0.3);
    let holes: Vec<_> = (0..12).map(hole).collect();
    assert_exact(&wall(), &holes, [6, 24], WALL_VOLUME - 12.0 * PI * 0.004 * 0.004 * 0.3);
}

#[test]
fn flat_on_a_round_column_stays_flat() {
    let (column, flat) = (upright(circle([0.0; 2], 0.5), 0.0, 3.0), cuboid([0.49, -1.0, 0.0], [1.0, 1.0, 3.0]));
    let angle = 2.0 * 0.98_f64.acos();
    assert_exact(&column, &[flat], [3, 2], 0.25 * (PI - (angle - angle.sin()) * 0.5) * 3.0);
}

#[test]
fn door_in_a_curved_wall() {
    let door = cuboid([0.1, 3.0, 0.0], [1.1, 5.0, 2.0]);
    assert_exact(&curved_wall(), &[door], [8, 2], CURVED_WALL_VOLUME - curved_wall_plan(0.1, 1.1) * 2.0);
}

#[test]
fn curved_opening_flush_with_a_curved_wall_needs_common_chords() {
    let outside = with_arc(Ring::default(), [0.0; 2], 4.3, 1.4, 0.27);
    let window = upright(with_arc(outside, [0.0; 2], 4.0, 1.67, -0.27), 1.0, 2.0);
    let shapes = [curved_wall(), window];
    assert!(matches!(cut(&shapes[0], &shapes[1..], DAffine3::IDENTITY).1, Roundness::Faceted(_)));
    let shapes = redivided(&shapes);
    assert_exact(&shapes[0], &shapes[1..], [8, 2], CURVED_WALL_VOLUME * (1.0 - 0.27 / 3.0));
}

#[test]
fn skew_pipe_through_a_round_column() {
    let (column, hole) = (upright(circle([0.0; 2], 0.5), 0.0, 3.0), pipe([0.13, -1.0, 1.1], [0.13, 1.0, 1.7], 0.21));
    let removed = over_disc(0.21, |x| 2.0 * (0.25 - (x + 0.13).powi(2)).sqrt()) * 0.3_f64.hypot(1.0);
    assert_exact(&column, &[hole], [2, 4], PI * 0.25 * 3.0 - removed);
}

#[test]
fn round_window_beside_a_flush_door_in_a_curved_wall() {
    let openings = [cuboid([0.1, 3.0, 0.0], [1.1, 5.0, 2.0]), across(circle([-0.9, 1.7], 0.4), 3.0, 5.0)];
    let removed = curved_wall_plan(0.1, 1.1) * 2.0 + over_disc(0.4, |x| curved_wall_depth(x - 0.9));
    assert_exact(&curved_wall(), &openings, [8, 4], CURVED_WALL_VOLUME - removed);
}

#[test]
fn arched_door_in_a_curved_wall_is_fitted_where_truck_fails_on_the_flush_floor() {
    let removed = curved_wall_plan(-0.2, 0.8) * 1.6 + over_disc(0.5, |x| curved_wall_depth(x + 0.3)) * 0.5;
    let door = across(arched_door(0.3), 3.0, 5.0);
    assert_exact(&curved_wall(), &[door], [7, 3], CURVED_WALL_VOLUME - removed);
}

#[test]
fn circle_that_breaks_out_between_its_corners_is_left_faceted_until_divided_finer() {
    // The top of the true circle is 0.3 mm above the wall, and the chord there 0.6 mm below.
    let turned = with_arc(Ring::default(), [2.0, 2.8003], 0.2, PI / 32.0, TAU);
    for pose in poses() {
        let (brep, roundness) = cut(&wall(), &[across(turned.clone(), 0.0, 0.3)], pose);
        assert_eq!((roundness, brep.face_count()), (Roundness::Faceted(Inexact::Tangled), 6 + 32));
        assert_close(meshed_volume(&brep.to_truck(&DAffine3::IDENTITY).unwrap()), brep.volume(), 1e-9);
    }
    let (angle, finer) = (2.0 * (0.1997_f64 / 0.2).acos(), redivided(&[across(turned, 0.0, 0.3)]));
    let removed = 0.04 * (PI - (angle - angle.sin()) * 0.5) * 0.3;
    assert_exact(&wall(), &finer, [7, 2], WALL_VOLUME - removed);
}

#[test]
fn random_pipes_through_a_column_are_exact_by_either_route() {
    let (mut random, mut by_truck) = (Random(2), 0);
    let column = upright(circle([0.0; 2], 0.5), 0.0, 3.0);
    for _ in 0..8 {
        let (radius, offset, rise) =
            (random.between(0.02, 0.2), random.between(-0.28, 0.28), random.between(-0.8, 0.8));
        let hole = pipe([offset, -2.0, 1.5 - 2.0 * rise], [offset, 2.0, 1.5 + 2.0 * rise], radius);
        let (brep, roundness) = cut(&column, &[hole], DAffine3::IDENTITY);
        let removed = over_disc(radius, |x| 2.0 * (0.25 - (x + offset).powi(2)).sqrt()) * rise.hypot(1.0);
        assert_close(brep.volume(), PI * 0.25 * 3.0 - removed, 1e-7);
        by_truck += usize::from(roundness == Roundness::Intersected);
    }
    assert!(by_truck >= 6);
}
