//! Faces that coincide, or nearly do.

use std::f64::consts::PI;

use jamb::OpeningStatus::{Recess, RemovedNothing, Through};
use jamb::{Code, Model, OpenOptions};

use crate::expect::*;
use crate::ifc::*;

#[test]
fn flush_window_leaves_no_skin() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    ifc.box_opening(wall, WINDOW);
    let cut = ifc.cut(wall);
    assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
    assert_eq!(statuses(&cut), [Through]);
    assert_near(cut.gross_volume.unwrap(), WALL_VOLUME, EXACT);
    assert_near(cut.openings[0].removed_volume, 0.2, EXACT);
}

#[test]
fn door_flush_with_floor_and_both_faces() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    ifc.box_opening(wall, [[1.0, 0.0, 0.0], [2.0, 0.2, 2.0]]);
    assert_solid(&ifc.cut(wall), 2.0, WALL_AREA - 4.0 + 0.8);
}

#[test]
fn window_a_hundredth_of_a_millimetre_short_is_snapped_through() {
    let ifc = Ifc::with(Header { precision: "1.E-08", ..PLAIN });
    let wall = ifc.wall();
    ifc.box_opening(wall, [[1.0, 0.00001, 1.0], [2.0, 0.19999, 2.0]]);
    let cut = ifc.cut(wall);
    assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
    assert_eq!(statuses(&cut), [Through]);
}

#[test]
fn a_finer_tolerance_keeps_a_hundredth_of_a_millimetre() {
    let ifc = Ifc::new();
    ifc.box_opening(ifc.wall(), [[1.0, 0.0, 1.0], [2.0, 0.19999, 2.0]]);
    let mut options = OpenOptions::default();
    options.precision.tolerance = 1e-6;
    let cut = Model::from_bytes_with(ifc.text(), &options).unwrap().cut(&Default::default()).unwrap();
    assert_solid(&cut.elements[0], WALL_VOLUME - 0.19999, WALL_AREA + 4.0 * 0.19999);
}

#[test]
fn window_four_millimetres_short_is_cut_as_authored_and_reported() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    let opening = ifc.box_opening(wall, [[1.0, 0.0, 1.0], [2.0, 0.196, 2.0]]);
    ifc.box_filling(opening, [[1.0, 0.05, 1.0], [2.0, 0.12, 2.0]]);
    let cut = ifc.cut(wall);
    assert_solid(&cut, WALL_VOLUME - 0.196, WALL_AREA + 4.0 * 0.196);
    assert_eq!(statuses(&cut), [Recess]);
    assert_near(finding(&ifc, Code::OpeningStopsShort).length.unwrap(), 0.004, FIT);
}

#[test]
fn pocket_and_corner_bite_are_not_stretched() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    ifc.box_opening(wall, [[1.0, -0.5, 1.0], [2.0, 0.15, 2.0]]);
    ifc.box_opening(wall, [[3.5, 0.1, 2.5], [4.5, 0.5, 3.5]]);
    let cut = ifc.cut(wall);
    assert_solid(&cut, WALL_VOLUME - 0.15 - 0.025, WALL_AREA + 4.0 * 0.15);
    assert_eq!(statuses(&cut), [Recess, Recess]);
}

#[test]
fn wall_that_has_the_hole_already_stays_as_it_is() {
    let ifc = Ifc::new();
    let outer = ifc.ring(&[[0.0, 0.0], [4.0, 0.0], [4.0, 3.0], [0.0, 3.0]]);
    let hole = ifc.ring(&[[1.0, 1.0], [2.0, 1.0], [2.0, 2.0], [1.0, 2.0]]);
    let wall =
        ifc.wall_of(ifc.through_wall(ifc.add(format!("IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outer},({hole}))"))));
    ifc.box_opening(wall, [[1.0, -0.1, 1.0], [2.0, 0.3, 2.0]]);
    let cut = ifc.cut(wall);
    assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
    assert_eq!(statuses(&cut), [RemovedNothing]);
}

#[test]
fn abutting_and_overlapping_openings_remove_their_union_in_any_order() {
    let spans = [[0.5, 1.5], [1.5, 2.5], [2.0, 3.0]];
    for order in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
        let ifc = Ifc::new();
        let wall = ifc.wall();
        for [left, right] in order.map(|index| spans[index]) {
            ifc.box_opening(wall, [[left, 0.0, 1.0], [right, 0.2, 2.0]]);
        }
        let cut = ifc.cut(wall);
        assert_solid(&cut, WALL_VOLUME - 0.5, WALL_AREA - 5.0 + 7.0 * 0.2);
        assert_eq!(statuses(&cut), [Through; 3]);
    }
}

#[test]
fn stepped_reveal_of_two_items_that_share_a_face() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    // One item is extruded upwards and the other through the wall.
    let square = ifc.profile(ifc.ring(&[[0.9, 0.9], [2.1, 0.9], [2.1, 2.1], [0.9, 2.1]]));
    let inner = ifc.extrusion(square, ifc.axes([0.0, 0.2, 0.0], [0.0, -1.0, 0.0], [1.0, 0.0, 0.0]), 0.1);
    ifc.opening(wall, &[ifc.cuboid([[1.0, 0.0, 1.0], [2.0, 0.1, 2.0]]), inner]);
    let cut = ifc.cut(wall);
    assert_solid(&cut, WALL_VOLUME - 0.1 - 0.144, WALL_AREA - 1.0 - 1.44 + 0.4 + 0.48 + 0.44);
    assert_eq!(statuses(&cut), [Through]);
}

#[test]
fn openings_that_meet_at_a_corner_leave_a_pinched_edge() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    ifc.box_opening(wall, [[1.0, 0.0, 0.5], [2.0, 0.2, 1.5]]);
    ifc.box_opening(wall, [[2.0, 0.0, 1.5], [3.0, 0.2, 2.5]]);
    assert_solid(&ifc.cut(wall), 2.0, WALL_AREA - 4.0 + 1.6);
}

#[test]
fn round_hole_tangent_to_the_top_leaves_a_pinched_edge() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    ifc.opening(wall, &[ifc.through_wall(ifc.disc([2.0, 2.5], 0.5))]);
    let hole = PI * 0.25 * 0.2;
    assert_closed(&ifc.cut(wall), WALL_VOLUME - hole, hole * CHORD_LOSS);
}

#[test]
fn declared_precision_changes_nothing_however_fine_or_coarse() {
    for precision in ["1.E-12", "1.E-05", "100.", "0.", "$"] {
        let ifc = Ifc::with(Header { millimetres: true, precision, ..PLAIN });
        let wall = ifc.wall_of(ifc.cuboid([[0.0; 3], [4000.0, 200.0, 3000.0]]));
        ifc.box_opening(wall, [[1000.0, 0.01, 1000.0], [2000.0, 199.99, 2000.0]]);
        ifc.box_opening(wall, [[2500.0, 0.0, 1000.0], [3500.0, 196.0, 2000.0]]);
        assert_solid(&ifc.cut(wall), VOIDED_VOLUME - 0.196, VOIDED_AREA + 4.0 * 0.196);
    }
}
