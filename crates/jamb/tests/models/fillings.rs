//! Doors and windows in their openings.

use jamb::{CheckOptions, Code, Side, Verdict};

use crate::expect::*;
use crate::ifc::*;

const FRAME: [Point; 2] = [[1.0, 0.05, 1.0], [2.0, 0.15, 2.0]];

fn wall_with_opening() -> (Ifc, Id) {
    let ifc = Ifc::new();
    let opening = ifc.box_opening(ifc.wall(), WINDOW);
    (ifc, opening)
}

#[test]
fn window_drifted_into_the_jamb_gets_a_direction_and_a_distance() {
    let (ifc, opening) = wall_with_opening();
    ifc.box_filling(opening, FRAME.map(|[x, y, z]| [x + 0.03, y, z]));
    let check = check(&ifc);
    let fit = &check.fillings[0];
    assert_eq!((fit.verdict, fit.side, check.passed()), (Verdict::Clash, Some(Side::Right), false));
    assert_near(fit.depth.unwrap(), 0.03, FIT);
    for (found, expected) in fit.seating_move.unwrap().into_iter().zip([-0.03, 0.0, 0.0]) {
        assert_near(found, expected, FIT);
    }
}

#[test]
fn window_mirrored_to_the_far_side_of_its_wall_is_outside() {
    let (ifc, opening) = wall_with_opening();
    ifc.box_filling(opening, [[1.0, -0.15, 1.0], [2.0, -0.05, 2.0]]);
    let fit = &check(&ifc).fillings[0];
    assert_eq!(fit.verdict, Verdict::Outside);
    assert_near(fit.distance.unwrap(), 0.05, FIT);
}

#[test]
fn casing_wider_than_the_opening_passes_unless_the_check_is_strict() {
    let (ifc, opening) = wall_with_opening();
    let casing = ifc.cuboid([[0.92, -0.06, 1.0], [2.08, 0.0, 2.0]]);
    ifc.fills(opening, ifc.element("IFCDOOR", &[ifc.cuboid(FRAME), casing]));
    let fit = &check(&ifc).fillings[0];
    assert_eq!((fit.verdict, fit.passes), (Verdict::Protrudes, Some(true)));
    assert_near(fit.overhang.unwrap(), 0.1, FIT);
    let mut strict = CheckOptions::default();
    strict.strict = true;
    assert!(!ifc.model().check(&strict).unwrap().passed());
}

#[test]
fn clearance_and_footprint_shapes_are_not_the_door() {
    let (ifc, opening) = wall_with_opening();
    let others = ["Clearance", "FootPrint"].map(|name| ifc.representation(name, "SweptSolid", &[ifc.cuboid(WALL)]));
    ifc.fills(
        opening,
        ifc.product("IFCDOOR", ifc.world(), &[others[0], others[1], ifc.body(&[ifc.cuboid(FRAME)])], "$"),
    );
    assert_eq!(check(&ifc).fillings[0].verdict, Verdict::Inside);
}

#[test]
fn door_is_measured_on_its_aggregated_parts() {
    let (ifc, opening) = wall_with_opening();
    let door = ifc.fills(opening, ifc.element("IFCDOOR", &[]));
    ifc.aggregates(door, &[ifc.element("IFCPLATE", &[ifc.cuboid([FRAME[0], [2.0, 0.15, 2.04]])])]);
    let fit = &check(&ifc).fillings[0];
    assert_eq!((fit.verdict, fit.side), (Verdict::Clash, Some(Side::Head)));
    assert_near(fit.depth.unwrap(), 0.04, FIT);
}

#[test]
fn overall_size_is_only_information() {
    let (ifc, opening) = wall_with_opening();
    ifc.fills(opening, ifc.product("IFCWINDOW", ifc.world(), &[ifc.body(&[ifc.cuboid(FRAME)])], "1.8,0.6,$,$,$"));
    assert_eq!(check(&ifc).fillings[0].verdict, Verdict::Inside);
    assert_eq!(finding(&ifc, Code::OverallSizeMismatch).severity, jamb::Severity::Info);
}

#[test]
fn two_fillings_of_any_class_may_share_an_opening() {
    let (ifc, opening) = wall_with_opening();
    ifc.box_filling(opening, [FRAME[0], [1.5, 0.15, 2.0]]);
    ifc.fills(opening, ifc.element("IFCAIRTERMINAL", &[ifc.cuboid([[1.5, 0.05, 1.0], [1.8, 0.15, 1.3]])]));
    assert_eq!(check(&ifc).fillings.iter().map(|fit| fit.verdict).collect::<Vec<_>>(), [Verdict::Inside; 2]);
}

#[test]
fn round_window_whose_chords_differ_from_its_opening_s_still_fits() {
    let ifc = Ifc::new();
    let opening = ifc.opening(ifc.wall(), &[ifc.through_wall(ifc.disc([2.0, 1.5], 1.2))]);
    let turned = ifc.axes([2.0, 0.15, 1.5], [0.0, -1.0, 0.0], [1.0, 0.0, 0.037]);
    ifc.fills(opening, ifc.element("IFCWINDOW", &[ifc.extrusion(ifc.disc([0.0, 0.0], 1.2), turned, 0.1)]));
    assert_eq!(check(&ifc).fillings[0].verdict, Verdict::Inside);
}
