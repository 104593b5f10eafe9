//! Arcs, circles and trimmed curves, and the meshes that they leave.

use std::f64::consts::{PI, TAU};

use glam::DVec2;

use crate::expect::*;
use crate::ifc::*;

/// Asserts that the window with the outline `curves` removes `straight` square metres, plus `round` ones less what
/// chords leave out.
#[track_caller]
fn assert_window(ifc: &Ifc, curves: &[Id], straight: f64, round: f64) {
    let wall = ifc.wall();
    ifc.opening(wall, &[ifc.through_wall(ifc.profile(ifc.composite(curves)))]);
    assert_closed(&ifc.cut(wall), WALL_VOLUME - 0.2 * (straight + round), 0.2 * round.abs() * CHORD_LOSS + EXACT);
}

/// The window's sides and sill, from its top left corner to its top right one.
fn jambs(ifc: &Ifc) -> Id {
    ifc.polyline(&[[1.0, 2.0], [1.0, 1.0], [2.0, 1.0], [2.0, 2.0]])
}

fn head(ifc: &Ifc) -> Id {
    ifc.circle([1.5, 2.0], 0.5)
}

#[test]
fn arch_is_trimmed_in_the_declared_angle_unit() {
    // Radians past a full turn are not taken for degrees.
    for (degrees, from, to) in [(true, 0.0, 180.0), (false, 0.0, PI), (false, 2.0 * TAU, 2.0 * TAU + PI)] {
        let ifc = Ifc::with(Header { degrees, ..PLAIN });
        assert_window(&ifc, &[jambs(&ifc), ifc.trimmed(head(&ifc), from, to, true)], 1.0, PI / 8.0);
    }
}

#[test]
fn sense_agreement_picks_the_other_arc() {
    let ifc = Ifc::new();
    assert_window(&ifc, &[jambs(&ifc), ifc.trimmed(head(&ifc), 0.0, PI, false)], 1.0, -PI / 8.0);
}

#[test]
fn very_flat_arch_is_no_full_circle() {
    let ifc = Ifc::with(Header { degrees: true, precision: "0.01", ..PLAIN });
    let (radius, half_angle) = (10_000.0_f64, 0.00005_f64.asin());
    let circle = ifc.circle([1.5, 2.0 - radius * half_angle.cos()], radius);
    let arc = ifc.trimmed(circle, 90.0 - half_angle.to_degrees(), 90.0 + half_angle.to_degrees(), true);
    assert_window(&ifc, &[jambs(&ifc), arc], 1.0, 0.0);
}

#[test]
fn trims_of_0_and_360_degrees_give_a_full_circle() {
    let ifc = Ifc::with(Header { degrees: true, ..PLAIN });
    assert_window(&ifc, &[ifc.trimmed(head(&ifc), 0.0, 360.0, true)], 0.0, PI / 4.0);
}

#[test]
fn master_representation_decides_between_points_and_parameters() {
    for (master, round) in [(".CARTESIAN.", PI / 8.0), (".PARAMETER.", PI / 16.0)] {
        let ifc = Ifc::new();
        let (from, to) = (ifc.point(&[2.0, 2.0]), ifc.point(&[1.0, 2.0]));
        let trims = format!("({from},IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE({}),{to})", PI / 2.0);
        let arc = ifc.add(format!("IFCTRIMMEDCURVE({},{trims},.T.,{master})", head(&ifc)));
        let end = if master == ".CARTESIAN." { [1.0, 2.0] } else { [1.5, 2.5] };
        assert_window(&ifc, &[arc, ifc.polyline(&[end, [1.5, 2.0], [2.0, 2.0]])], 0.0, round);
    }
}

#[test]
fn line_parameters_count_in_the_magnitude_of_its_vector() {
    let ifc = Ifc::new();
    let line = |from: [f64; 2], towards: [f64; 2]| {
        let vector = ifc.add(format!("IFCVECTOR({},0.25)", ifc.direction(&towards)));
        ifc.trimmed(ifc.add(format!("IFCLINE({},{vector})", ifc.point(&from))), 0.0, 4.0, true)
    };
    let sides =
        [([1.0, 1.0], [3.0, 0.0]), ([2.0, 1.0], [0.0, 1.0]), ([2.0, 2.0], [-1.0, 0.0]), ([1.0, 2.0], [0.0, -1.0])];
    assert_window(&ifc, &sides.map(|(from, towards)| line(from, towards)), 1.0, 0.0);
}

#[test]
fn small_and_large_round_holes_keep_both_the_angle_and_the_chord_error() {
    for radius in [0.003, 0.05, 1.4] {
        let ifc = Ifc::new();
        let wall = ifc.wall();
        ifc.opening(wall, &[ifc.through_wall(ifc.disc([2.0, 1.5], radius))]);
        let cut = ifc.cut(wall);
        let is_on_rim =
            |&[x, y, z]: &Point| y.abs() < EXACT && (DVec2::new(x - 2.0, z - 1.5).length() - radius).abs() < EXACT;
        let segments = cut.items[0].world_vertices().filter(is_on_rim).count() as f64;
        assert!(segments >= 32.0 && radius * (1.0 - (PI / segments).cos()) <= 0.001, "{segments} at {radius}");
        assert_closed(&cut, WALL_VOLUME - 0.2 * segments / 2.0 * radius * radius * (TAU / segments).sin(), 1e-9);
    }
}

#[test]
fn staggered_recesses_notches_and_a_slanted_duct_leave_no_crack() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    // Each ends in the middle of another's edge, which is where T-junctions arise.
    ifc.box_opening(wall, [[0.5, 0.0, 0.0], [1.5, 0.2, 2.0]]);
    ifc.box_opening(wall, [[1.5, 0.0, 0.5], [2.0, 0.1, 1.5]]);
    ifc.box_opening(wall, [[1.75, 0.1, 1.0], [2.5, 0.2, 3.0]]);
    let square = ifc.profile(ifc.ring(&[[3.0, 1.0], [3.5, 1.0], [3.5, 1.5], [3.0, 1.5]]));
    let position = ifc.axes([0.0, 0.2, 0.0], [0.0, -1.0, 0.0], [1.0, 0.0, 0.0]);
    let slant = ifc.direction(&[1.0, 2.0, 2.0]);
    ifc.opening(wall, &[ifc.add(format!("IFCEXTRUDEDAREASOLID({square},{position},{slant},0.3)"))]);
    assert_closed(&ifc.cut(wall), WALL_VOLUME - 0.4 - 0.05 - 0.15 - 0.05, EXACT);
}
