use std::f64::consts::PI;

use crate::model::*;

/// The area between a square corner and the arc of radius 1 that rounds it.
const FILLET: f64 = 1.0 - PI / 4.0;

fn profile(name: &str, dimensions: &str) -> String {
    format!("{{{name}PROFILEDEF(.AREA.,$,$,{dimensions})}}")
}

#[track_caller]
fn assert_section(name: &str, dimensions: &str, area: f64, [width, depth]: [f64; 2]) {
    let solid = extruded(&profile(name, dimensions));
    assert_volume(&solid, area, 1e-3);
    assert_bounds(&solid, [-width / 2.0, -depth / 2.0, 0.0], [width / 2.0, depth / 2.0, 1.0]);
}

#[test]
fn rectangles() {
    assert_section("RECTANGLE", "4,2", 8.0, [4.0, 2.0]);
    assert_section("ROUNDEDRECTANGLE", "4,2,0.5", 8.0 - FILLET, [4.0, 2.0]);
    assert_section("ROUNDEDRECTANGLE", "4,2,1", 4.0 + PI, [4.0, 2.0]);
    assert_section("RECTANGLEHOLLOW", "6,4,1,$,$", 16.0, [6.0, 4.0]);
    assert_section("RECTANGLEHOLLOW", "6,4,1,0.5,1.5", 16.0 - 8.0 * FILLET, [6.0, 4.0]);
}

#[test]
fn circles_and_ellipses() {
    assert_section("CIRCLE", "2", 4.0 * PI, [4.0, 4.0]);
    assert_section("CIRCLEHOLLOW", "2,0.5", 1.75 * PI, [4.0, 4.0]);
    assert_section("ELLIPSE", "2,1", 2.0 * PI, [4.0, 2.0]);
}

#[test]
fn i_sections() {
    assert_section("ISHAPE", "6,10,1,1,$", 20.0, [6.0, 10.0]);
    assert_section("ISHAPE", "6,10,1,1,1,0.5,$", 20.0 + 3.0 * FILLET, [6.0, 10.0]);
    assert_section("ISHAPE", "6,10,1,1,$,$,0.1", 20.0, [6.0, 10.0]);
    assert_section("ASYMMETRICISHAPE", "6,10,1,1,1,4,2,$,$,$,$,$", 21.0 + 2.0 * FILLET, [6.0, 10.0]);
}

#[test]
fn a_centre_of_gravity_is_no_edge_radius() {
    assert_section("ASYMMETRICISHAPE", "6,10,1,1,$,4,$,$,0.9", 18.0, [6.0, 10.0]);
}

#[test]
fn angles_tees_channels_and_zeds() {
    assert_section("LSHAPE", "6,4,1,1,0.5,$", 9.0 + FILLET / 2.0, [4.0, 6.0]);
    assert_section("LSHAPE", "6,$,1,$,$,$", 11.0, [6.0, 6.0]);
    assert_section("TSHAPE", "6,5,1,1,1,0.5,0.25,$,$", 10.0 + 1.375 * FILLET, [5.0, 6.0]);
    assert_section("USHAPE", "8,4,1,1,1,0.5,$", 14.0 + 1.5 * FILLET, [4.0, 8.0]);
    assert_section("USHAPE", "8,4,1,1,$,$,0.1", 14.0 - 3.0 * 0.1_f64.tan(), [4.0, 8.0]);
    assert_section("CSHAPE", "10,6,1,3,0.5", 24.0 - 8.0 * FILLET, [6.0, 10.0]);
    assert_section("ZSHAPE", "8,4,1,1,1,0.5", 14.0 + 1.5 * FILLET, [7.0, 8.0]);
}

#[test]
fn a_leaning_trapezium_is_centred_on_its_box() {
    assert_section("TRAPEZIUM", "4,2,3,3", 9.0, [5.0, 3.0]);
}

#[test]
fn an_oversized_radius_is_reduced_with_a_note() {
    let body = body(&wall(&extruded(&profile("ROUNDEDRECTANGLE", "2,2,5"))));
    assert_eq!(codes(&body.notes), ["value-assumed"]);
    assert_body_volume(&body, PI, CURVED);
}

#[test]
fn position_turns_and_moves() {
    let solid = extruded("{RECTANGLEPROFILEDEF(.AREA.,$,{AXIS2PLACEMENT2D(<10,0>,[0,1])},4,2)}");
    assert_bounds(&solid, [9.0, -2.0, 0.0], [11.0, 2.0, 1.0]);
}

#[test]
fn derived_and_mirrored() {
    let parent = "{RECTANGLEPROFILEDEF(.AREA.,$,{AXIS2PLACEMENT2D(<3,1>,$)},2,2)}";
    let operator = "{CARTESIANTRANSFORMATIONOPERATOR2DNONUNIFORM([1,0],[0,-1],<1,0>,2,3)}";
    let derived = extruded(&format!("{{DERIVEDPROFILEDEF(.AREA.,$,{parent},{operator},$)}}"));
    assert_bounds(&derived, [5.0, -6.0, 0.0], [9.0, 0.0, 1.0]);
    let mirrored = extruded(&format!("{{MIRROREDPROFILEDEF(.AREA.,$,{parent},*,$)}}"));
    assert_bounds(&mirrored, [-4.0, 0.0, 0.0], [-2.0, 2.0, 1.0]);
}

#[test]
fn overlapping_parts_of_a_composite_count_once() {
    let parts = [profile("RECTANGLE", "4,1"), profile("RECTANGLE", "1,4")].join(",");
    assert_volume(&extruded(&format!("{{COMPOSITEPROFILEDEF(.AREA.,$,({parts}),$)}}")), 7.0, EXACT);
}

#[test]
fn centre_lines_open_and_closed() {
    let along = |curve: &str| extruded(&format!("{{CENTERLINEPROFILEDEF(.AREA.,$,{curve},0.2)}}"));
    assert_volume(&along("{POLYLINE((<0,0>,<3,0>,<3,2>))}"), 1.0, EXACT);
    assert_volume(&along("{POLYLINE((<0,0>,<3,0>,<3,2>,<0,2>,<0,0>))}"), 2.0, EXACT);
    assert_volume(&along(UNIT_CIRCLE), 0.4 * PI, CURVED);
}

#[test]
fn voids() {
    let outer = "{POLYLINE((<-2,-2>,<2,-2>,<2,2>,<-2,2>,<-2,-2>))}";
    let profile = format!("{{ARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outer},({UNIT_CIRCLE}))}}");
    assert_volume(&extruded(&profile), 16.0 - PI, CURVED);
}
