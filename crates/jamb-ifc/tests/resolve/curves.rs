use std::f64::consts::PI;

use jamb_kernel::Shape;

use crate::model::*;

const DIAMETER: &str = "{POLYLINE((<-1,0>,<1,0>))}";

fn composite(segments: &[(&str, &str)]) -> String {
    let segment = |(sense, curve): &(&str, &str)| format!("{{COMPOSITECURVESEGMENT(.CONTINUOUS.,{sense},{curve})}}");
    format!("{{COMPOSITECURVE(({}),.F.)}}", segments.iter().map(segment).collect::<Vec<_>>().join(","))
}

fn trimmed(basis: &str, from: f64, to: f64, sense: &str) -> String {
    format!("{{TRIMMEDCURVE({basis},(IFCPARAMETERVALUE({from})),(IFCPARAMETERVALUE({to})),{sense},.PARAMETER.)}}")
}

fn closed_by_diameter(arc: &str) -> String {
    drawn(&composite(&[(".T.", arc), (".T.", DIAMETER)]))
}

#[test]
fn sense_picks_the_arc() {
    assert_bounds(&closed_by_diameter(&trimmed(UNIT_CIRCLE, 0.0, PI, ".T.")), [-1., 0., 0.], [1., 1., 1.]);
    assert_bounds(&closed_by_diameter(&trimmed(UNIT_CIRCLE, 0.0, PI, ".F.")), [-1., -1., 0.], [1., 0., 1.]);
}

#[test]
fn master_representation_picks_between_point_and_parameter() {
    let arc = |master: &str| {
        let trims = format!("(<1,0>,IFCPARAMETERVALUE({PI})),(<-1,0>,IFCPARAMETERVALUE(0.))");
        drawn(&format!("{{TRIMMEDCURVE({UNIT_CIRCLE},{trims},.T.,{master})}}"))
    };
    assert_bounds(&arc(".CARTESIAN."), [-1., 0., 0.], [1., 1., 1.]);
    assert_bounds(&arc(".PARAMETER."), [-1., -1., 0.], [1., 0., 1.]);
}

#[test]
fn points_win_over_angles_in_an_undeclared_unit() {
    for (units, degrees) in [(METRE.to_owned(), 3), (format!("{METRE},{RADIAN}"), 180)] {
        let trims = format!("(IFCPARAMETERVALUE(0.),<1,0>),(IFCPARAMETERVALUE({degrees}.),<-1,0>)");
        let item = closed_by_diameter(&format!("{{TRIMMEDCURVE({UNIT_CIRCLE},{trims},.T.,.PARAMETER.)}}"));
        let body = model_in(&units, &wall(&item)).body(PRODUCT).unwrap().unwrap();
        assert_eq!(body.notes, []);
        assert_body_volume(&body, PI / 2.0, CURVED);
    }
}

#[test]
fn trims_use_the_declared_angle_even_if_it_is_rounded() {
    let measure = format!("{{MEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.01745),{RADIAN})}}");
    let units = format!("{METRE},{{CONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',{measure})}}");
    let body = |item: String| model_in(&units, &wall(&item)).body(PRODUCT).unwrap().unwrap();
    assert_body_volume(&body(closed_by_diameter(&trimmed(UNIT_CIRCLE, 360.0, 180.0, ".T."))), PI / 2.0, CURVED);
    let full = body(drawn(&trimmed(UNIT_CIRCLE, 0.0, 360.0, ".T.")));
    assert!(full.notes.is_empty());
    assert_body_volume(&full, PI, CURVED);
}

#[test]
fn an_arc_of_no_length_among_other_segments_is_no_circle() {
    let point = trimmed(UNIT_CIRCLE, 0.0, 0.0, ".T.");
    let triangle = "{POLYLINE((<1,0>,<3,0>,<1,2>,<1,0>))}";
    assert_volume(&drawn(&composite(&[(".T.", &point), (".T.", triangle)])), 2.0, EXACT);
}

#[test]
fn a_line_counts_in_multiples_of_its_vector() {
    let base = trimmed("{LINE(<0,0>,{VECTOR([1,0],2)})}", 0.5, 2.0, ".T.");
    assert_volume(&drawn(&composite(&[(".T.", &base), (".F.", "{POLYLINE((<1,0>,<1,2>,<4,0>))}")])), 3.0, EXACT);
}

#[test]
fn half_an_ellipse() {
    let arc = "{TRIMMEDCURVE({ELLIPSE({AXIS2PLACEMENT2D(<0,0>,[0,1])},3,1)},(<1,0>),(<-1,0>),.T.,.CARTESIAN.)}";
    assert_volume(&closed_by_diameter(arc), 1.5 * PI, CURVED);
}

#[test]
fn indexed_arcs_stay_arcs() {
    let points = "{CARTESIANPOINTLIST2D(((-1,0),(1,0),(1,2),(0,3),(-1,2)))}";
    let segments = "(IFCLINEINDEX((1,2,3)),IFCARCINDEX((3,4,5)),IFCLINEINDEX((5,1)))";
    let arch = drawn(&format!("{{INDEXEDPOLYCURVE({points},{segments},.F.)}}"));
    assert_volume(&arch, 4.0 + PI / 2.0, CURVED);
    let Shape::Extrusion(extrusion) = &*body(&wall(&arch)).items[0].shape else { panic!("not an extrusion") };
    let [(arc, [first, last])] = extrusion.profile.outer.arcs[..] else { panic!("not one arc") };
    assert_near(arc.centre.extend(arc.sweep), [0.0, 2.0, PI]);
    assert_near(extrusion.profile.outer.points[first as usize].extend(0.0), [1.0, 2.0, 0.0]);
    assert_near(extrusion.profile.outer.points[last as usize].extend(0.0), [-1.0, 2.0, 0.0]);
}

#[test]
fn an_indexed_arc_through_collinear_points_is_straight() {
    let points = "{CARTESIANPOINTLIST2D(((0,0),(1,0),(2,0),(0,2)))}";
    let curve = format!("{{INDEXEDPOLYCURVE({points},(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,4,1))),$)}}");
    assert_volume(&drawn(&curve), 2.0, EXACT);
}

#[test]
fn splines() {
    let parabola = "{BSPLINECURVEWITHKNOTS(2,(<1,0>,<0,2>,<-1,0>),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.)}";
    assert_volume(&closed_by_diameter(parabola), 4.0 / 3.0, CURVED);
    assert_volume(&closed_by_diameter("{BEZIERCURVE(2,(<1,0>,<0,2>,<-1,0>),.UNSPECIFIED.,.F.,.F.)}"), 4. / 3., CURVED);
    let (points, weight) = ("(<1,0>,<1,1>,<0,1>,<-1,1>,<-1,0>)", 0.5_f64.sqrt());
    let knots = format!("(3,2,3),(0.,1.,2.),.UNSPECIFIED.,(1.,{weight},1.,{weight},1.)");
    let half = format!("{{RATIONALBSPLINECURVEWITHKNOTS(2,{points},.UNSPECIFIED.,.F.,.F.,{knots})}}");
    assert_volume(&closed_by_diameter(&half), PI / 2.0, CURVED);
    let sixth = format!("{{TRIMMEDCURVE({half},(<1,0>),(<0.5,{}>),.T.,.CARTESIAN.)}}", 0.75_f64.sqrt());
    let radii = format!("{{POLYLINE((<0.5,{}>,<0,0>,<1,0>))}}", 0.75_f64.sqrt());
    assert_volume(&drawn(&composite(&[(".T.", &sixth), (".T.", &radii)])), PI / 6.0, CURVED);
}

#[test]
fn an_offset_curve_lies_to_the_left() {
    assert_volume(&drawn("{OFFSETCURVE2D({POLYLINE((<0,0>,<4,0>,<4,4>,<0,4>,<0,0>))},1,.F.)}"), 4.0, EXACT);
}

#[test]
fn an_unclosed_polyline_is_closed_with_a_note() {
    let body = body(&wall(&drawn("{POLYLINE((<0,0>,<2,0>,<2,1>,<0,1>))}")));
    assert_eq!(codes(&body.notes), ["curve-mended"]);
    assert_body_volume(&body, 2.0, EXACT);
}

#[test]
fn an_outline_that_repeats_its_first_edge() {
    assert_volume(&drawn("{POLYLINE((<0,0>,<2,0>,<2,1>,<0,1>,<0,0>,<2,0>))}"), 2.0, EXACT);
}

#[test]
fn backward_segments_are_turned_with_a_note() {
    let sides = ["{POLYLINE((<0,0>,<2,0>))}", "{POLYLINE((<2,0>,<2,1>,<0,1>))}", "{POLYLINE((<0,1>,<0,0>))}"];
    for backward in 0..3 {
        let segments = [0, 1, 2].map(|side| (if side == backward { ".F." } else { ".T." }, sides[side]));
        let body = body(&wall(&drawn(&composite(&segments))));
        assert_eq!(codes(&body.notes), ["curve-mended"]);
        assert_body_volume(&body, 2.0, EXACT);
    }
}

#[test]
fn an_arc_that_misses_its_neighbour_by_a_hair() {
    let chord = "{POLYLINE((<-1.000025,0>,<0.999975,0>))}";
    assert_volume(
        &drawn(&composite(&[(".T.", &trimmed(UNIT_CIRCLE, 0., PI, ".T.")), (".T.", chord)])),
        PI / 2.,
        CURVED,
    );
}
