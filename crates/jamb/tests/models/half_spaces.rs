//! Walls that are clipped by half-spaces, plain or bounded, before their openings are cut.

use crate::expect::*;
use crate::ifc::*;

const UP: Point = [0.0, 0.0, 1.0];

/// What lies on the side of `plane` that its normal points to, and over `boundary` drawn in the frame `position`.
fn bounded(ifc: &Ifc, plane: Id, position: Id, boundary: &[[f64; 2]]) -> Id {
    ifc.add(format!("IFCPOLYGONALBOUNDEDHALFSPACE({plane},.F.,{position},{})", ifc.ring(boundary)))
}

fn strip(left: f64, right: f64) -> [[f64; 2]; 4] {
    [[left, 0.0], [right, 0.0], [right, 0.2], [left, 0.2]]
}

/// The wall less each of `cutters`, and then less the window.
fn clipped_wall(ifc: &Ifc, cutters: &[Id]) -> jamb::Element {
    let wall = ifc.wall_of(cutters.iter().fold(ifc.cuboid(WALL), |item, &cutter| ifc.difference(item, cutter)));
    ifc.box_opening(wall, WINDOW);
    ifc.cut(wall)
}

#[test]
fn sloping_top_whose_plane_has_its_origin_far_from_the_wall() {
    let ifc = Ifc::new();
    // The top falls from 3 m to 2.2 m.
    let cut = clipped_wall(&ifc, &[ifc.half_space([5000.0, -700.0, 3.0 - 1000.0], [0.2, 0.0, 1.0])]);
    assert_closed(&cut, VOIDED_VOLUME - 1.6 * 0.2, EXACT);
    assert_bounds(&cut, WALL);
}

#[test]
fn plane_on_the_top_face_takes_nothing() {
    let ifc = Ifc::new();
    assert_solid(&clipped_wall(&ifc, &[ifc.half_space([0.0, 0.0, 3.0], UP)]), VOIDED_VOLUME, VOIDED_AREA);
}

#[test]
fn agreement_flag_picks_the_side() {
    for (flag, kept) in [(".T.", [2.5, 3.0]), (".F.", [0.0, 2.5])] {
        let ifc = Ifc::new();
        let half = ifc.add(format!("IFCHALFSPACESOLID({},{flag})", ifc.plane([0.0, 0.0, 2.5], UP)));
        assert_bounds(&clipped_wall(&ifc, &[half]), [[0.0, 0.0, kept[0]], [4.0, 0.2, kept[1]]]);
    }
}

#[test]
fn box_of_a_boxed_half_space_is_ignored() {
    let ifc = Ifc::new();
    let enclosure = ifc.add(format!("IFCBOUNDINGBOX({},0.1,0.1,0.1)", ifc.point(&[0.0, 0.0, 2.5])));
    let half = ifc.add(format!("IFCBOXEDHALFSPACE({},.F.,{enclosure})", ifc.plane([0.0, 0.0, 2.5], UP)));
    assert_solid(&clipped_wall(&ifc, &[half]), VOIDED_VOLUME - 0.4, VOIDED_AREA - 4.2);
}

#[test]
fn two_gables_from_chained_bounded_half_spaces_keep_both_peaks() {
    let ifc = Ifc::new();
    let slope = |left: f64, peak: f64| {
        let plane = ifc.plane([peak, 0.0, 3.0], [if left < peak { -0.5 } else { 0.5 }, 0.0, 1.0]);
        bounded(&ifc, plane, ifc.at([0.0; 3]), &strip(left, left + 1.0))
    };
    let cut = clipped_wall(&ifc, &[slope(0.0, 1.0), slope(1.0, 1.0), slope(2.0, 3.0), slope(3.0, 3.0)]);
    assert_solid(&cut, VOIDED_VOLUME - 0.2, VOIDED_AREA - 2.0 - 0.2 + 0.8 * (1.25_f64.sqrt() - 1.0));
    assert!(holds(&cut, [1.0, 0.1, 2.95]) && holds(&cut, [3.0, 0.1, 2.95]) && !holds(&cut, [2.0, 0.1, 2.6]));
}

#[test]
fn bounded_half_space_reaches_below_its_position_and_its_plane_is_not_relative_to_it() {
    let ifc = Ifc::new();
    let half = bounded(&ifc, ifc.plane([0.0, 0.0, 2.5], UP), ifc.at([3.0, 0.0, 50.0]), &strip(0.0, 1.0));
    let cut = clipped_wall(&ifc, &[half]);
    assert_solid(&cut, VOIDED_VOLUME - 0.1, VOIDED_AREA - 1.0);
    assert!(!holds(&cut, [3.5, 0.1, 2.6]));
}

#[test]
fn collapsed_boundary_spares_the_other_clippings_and_the_openings() {
    let ifc = Ifc::new();
    let collapsed = bounded(&ifc, ifc.plane([0.0, 0.0, 2.2], UP), ifc.at([0.0; 3]), &strip(3.0, 3.0));
    let cut = clipped_wall(&ifc, &[collapsed, ifc.half_space([0.0, 0.0, 2.5], UP)]);
    assert_solid(&cut, VOIDED_VOLUME - 0.4, VOIDED_AREA - 4.2);
}

#[test]
fn boundary_under_half_a_millimetre_wide_cuts_a_slit() {
    let ifc = Ifc::new();
    let slit = bounded(&ifc, ifc.plane([0.0, 0.0, 2.5], UP), ifc.at([0.0; 3]), &strip(3.0, 3.0004));
    assert_solid(&clipped_wall(&ifc, &[slit]), VOIDED_VOLUME - 0.00004, VOIDED_AREA + 0.2 - 0.0004);
}
