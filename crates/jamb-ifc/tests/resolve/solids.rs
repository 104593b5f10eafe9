use std::f64::consts::{PI, TAU};

use crate::model::*;

const SQUARE: &str = "{RECTANGLEPROFILEDEF(.AREA.,$,$,1,1)}";
const Y_AXIS: &str = "{AXIS1PLACEMENT(<-2,0,0>,[0,1,0])}";
const ELBOW: &str = "{POLYLINE((<0,0,0>,<3,0,0>,<3,2,0>))}";
const TETRAHEDRON: &str = "{CARTESIANPOINTLIST3D(((0,0,0),(1,0,0),(0,2,0),(0,0,3)))}";

/// The six faces of a cube.
fn cube_faces(low: i32, high: i32) -> Vec<String> {
    let point = |corner: u8| [1, 2, 4].map(|bit| if corner & bit == 0 { low } else { high }.to_string()).join(",");
    let faces = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
    let face = |corners: [u8; 4]| corners.map(|corner| format!("<{}>", point(corner))).join(",");
    faces.map(|it| format!("{{FACE(({{FACEOUTERBOUND({{POLYLOOP(({}))}},.T.)}}))}}", face(it))).into()
}

fn cube_shell(low: i32, high: i32) -> String {
    format!("{{CLOSEDSHELL(({}))}}", cube_faces(low, high).join(","))
}

fn boolean(operator: &str, first: &str, second: &str) -> String {
    format!("{{BOOLEANRESULT(.{operator}.,{first},{second})}}")
}

#[test]
fn oblique_extrusion() {
    let solid = format!("{{EXTRUDEDAREASOLID({SQUARE},{},[3,0,4],5)}}", at("0.5,0.5,1"));
    assert_volume(&solid, 4.0, EXACT);
    assert_bounds(&solid, [0.0, 0.0, 1.0], [4.0, 1.0, 5.0]);
}

#[test]
fn tapered_extrusions() {
    let tapered = |from: &str, to: &str| format!("{{EXTRUDEDAREASOLIDTAPERED({from},$,[0,0,1],3,{to})}}");
    assert_volume(&tapered("{RECTANGLEPROFILEDEF(.AREA.,$,$,2,2)}", SQUARE), 7.0, EXACT);
    let circles = ["{CIRCLEPROFILEDEF(.AREA.,$,$,10)}", "{CIRCLEPROFILEDEF(.AREA.,$,$,1)}"];
    assert_volume(&tapered(circles[0], circles[1]), 111.0 * PI, CURVED);
    assert_eq!(codes(&body(&wall(&tapered(SQUARE, circles[1]))).errors), ["invalid-geometry"]);
}

#[test]
fn revolutions() {
    let revolved = |profile: &str, angle: f64| format!("{{REVOLVEDAREASOLID({profile},$,{Y_AXIS},{angle})}}");
    assert_volume(&revolved(SQUARE, TAU), 2.0 * TAU, CURVED);
    assert_volume(&revolved(SQUARE, PI / 2.0), PI, CURVED);
    assert_bounds(&revolved(SQUARE, PI / 2.0), [-2.0, -0.5, -2.5], [0.5, 0.5, 0.0]);
    assert_volume(&revolved("{RECTANGLEPROFILEDEF(.AREA.,$,$,4,1)}", PI), 8.0 * PI, CURVED);
    assert_volume(&revolved("{RECTANGLEPROFILEDEF(.AREA.,$,$,4,1)}", TAU), 16.0 * PI, CURVED);
    assert_volume(&revolved("{RECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,1,1,0.25,$,$)}", TAU), 1.5 * TAU, CURVED);
    let taller = "{RECTANGLEPROFILEDEF(.AREA.,$,$,1,3)}";
    assert_volume(&format!("{{REVOLVEDAREASOLIDTAPERED({SQUARE},$,{Y_AXIS},{PI},{taller})}}"), 4.0 * PI, CURVED);
}

#[test]
fn swept_disks() {
    let disk = |curve: &str, rest: &str| format!("{{SWEPTDISKSOLID({curve},0.2,{rest})}}");
    assert_volume(&disk(ELBOW, "$,$,$"), 0.2 * PI, CURVED);
    assert_volume(&disk(ELBOW, "0.1,0.,2."), 0.15 * PI, CURVED);
    assert_volume(&disk(ELBOW, "$,0.5,1.5"), 0.1 * PI, CURVED);
    assert_volume(&disk(UNIT_CIRCLE, "$,$,$"), 0.08 * PI * PI, CURVED);
    assert_volume(&disk(UNIT_CIRCLE, "$,0.,1."), 0.04 * PI, CURVED);
    assert_volume(&disk("{LINE(<0,0,0>,{VECTOR([0,0,1],2)})}", "$,0.,1.5"), 0.12 * PI, CURVED);
    let filleted = format!("{{SWEPTDISKSOLIDPOLYGONAL({ELBOW},0.2,$,$,$,1)}}");
    assert_volume(&filleted, 0.04 * PI * (3.0 + PI / 2.0), CURVED);
}

#[test]
fn a_sweep_from_nought_to_one_means_the_whole_curve() {
    let body = body(&wall(&format!("{{SWEPTDISKSOLID({ELBOW},0.2,$,0.,1.)}}")));
    assert_eq!(codes(&body.notes), ["value-assumed"]);
    assert_body_volume(&body, 0.2 * PI, CURVED);
}

#[test]
fn the_reference_gives_a_swept_profile_its_x_axis() {
    let profile = "{RECTANGLEPROFILEDEF(.AREA.,$,{AXIS2PLACEMENT2D(<1,0>,$)},2,0.5)}";
    let fixed = format!("{{FIXEDREFERENCESWEPTAREASOLID({profile},$,{ELBOW},$,$,[0,0,1])}}");
    let on_plane = format!("{{SURFACECURVESWEPTAREASOLID({profile},$,{ELBOW},$,$,{{PLANE({ORIGIN})}})}}");
    for solid in [fixed, on_plane] {
        assert_volume(&solid, 5.0, EXACT);
        assert_bounds(&solid, [0.0, -0.25, 0.0], [3.25, 2.0, 2.0]);
    }
    let cylinder = format!("{{CYLINDRICALSURFACE({ORIGIN},1)}}");
    let ring = format!("{{SURFACECURVESWEPTAREASOLID({profile},$,{UNIT_CIRCLE},$,$,{cylinder})}}");
    assert_volume(&ring, 4.0 * PI, CURVED);
}

#[test]
fn sectioned_solids() {
    let wide = "{RECTANGLEPROFILEDEF(.AREA.,$,$,3,1)}";
    assert_volume(&format!("{{SECTIONEDSPINE($,({SQUARE},{wide}),({ORIGIN},{}))}}", at("0,0,2")), 4.0, EXACT);
    let line = "{POLYLINE((<0,0,0>,<10,0,0>))}";
    let along = |distance: u32| {
        let point = format!("{{POINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE({distance}.),$,$,$,{line})}}");
        format!("{{AXIS2PLACEMENTLINEAR({point},$,$)}}")
    };
    let solid = format!(
        "{{SECTIONEDSOLIDHORIZONTAL({line},({SQUARE},{wide},{wide}),({},{},{}))}}",
        along(1),
        along(3),
        along(4)
    );
    assert_volume(&solid, 7.0, EXACT);
    assert_bounds(&solid, [1.0, -1.5, -0.5], [4.0, 1.5, 0.5]);
}

#[test]
fn primitives() {
    assert_bounds(&format!("{{CSGSOLID({})}}", block("1,1,1", "1,2,3")), [1.0, 1.0, 1.0], [2.0, 3.0, 4.0]);
    assert_volume(&format!("{{RECTANGULARPYRAMID({ORIGIN},1,2,3)}}"), 2.0, EXACT);
    assert_volume(&format!("{{RIGHTCIRCULARCYLINDER({ORIGIN},3,1)}}"), 3.0 * PI, CURVED);
    assert_volume(&format!("{{RIGHTCIRCULARCONE({ORIGIN},3,1)}}"), PI, CURVED);
    assert_volume(&format!("{{SPHERE({ORIGIN},1)}}"), PI * 4.0 / 3.0, CURVED);
}

#[test]
fn booleans() {
    let (first, second) = (block("0,0,0", "2,2,2"), block("1,1,1", "2,2,2"));
    assert_volume(&boolean("DIFFERENCE", &first, &second), 7.0, EXACT);
    assert_volume(&boolean("UNION", &first, &second), 15.0, EXACT);
    assert_volume(&boolean("INTERSECTION", &first, &second), 1.0, EXACT);
    assert_volume(&boolean("DIFFERENCE", &first, &boolean("DIFFERENCE", &first, &second)), 1.0, EXACT);
}

#[test]
fn half_spaces() {
    let (cube, plane) = (block("0,0,0", "4,4,4"), format!("{{PLANE({})}}", at("9,9,1")));
    let clipped = |half_space: String| boolean("DIFFERENCE", &cube, &half_space);
    assert_volume(&clipped(format!("{{HALFSPACESOLID({plane},.T.)}}")), 48.0, EXACT);
    assert_volume(&clipped(format!("{{BOXEDHALFSPACE({plane},.F.,{{BOUNDINGBOX(<0,0,0>,1,1,1)}})}}")), 16.0, EXACT);
    let (position, boundary) = (at("1,0,2"), "{POLYLINE((<0,0>,<2,0>,<0,2>,<0,0>))}");
    assert_volume(&clipped(format!("{{POLYGONALBOUNDEDHALFSPACE({plane},.F.,{position},{boundary})}}")), 58.0, EXACT);
    assert_volume(&boolean("INTERSECTION", &format!("{{HALFSPACESOLID({plane},.T.)}}"), &cube), 16.0, EXACT);
}

#[test]
fn faceted_breps() {
    assert_volume(&format!("{{FACETEDBREP({})}}", cube_shell(0, 3)), 27.0, EXACT);
    assert_volume(&format!("{{FACETEDBREPWITHVOIDS({},({}))}}", cube_shell(0, 3), cube_shell(1, 2)), 26.0, EXACT);
}

#[test]
fn closed_shells_of_a_surface_model_stay_apart_and_open_ones_join() {
    let sides = cube_faces(5, 7).iter().map(|face| format!("{{OPENSHELL(({face}))}}")).collect::<Vec<_>>().join(",");
    let model = format!("{{SHELLBASEDSURFACEMODEL(({},{},{sides}))}}", cube_shell(0, 2), cube_shell(1, 3));
    assert_eq!(body(&wall(&model)).items.len(), 3);
    assert_volume(&model, 24.0, EXACT);
    assert_volume(&boolean("DIFFERENCE", &block("0,0,0", "7,7,7"), &model), 343.0 - 23.0, EXACT);
}

#[test]
fn miswound_and_leaky_shells_of_a_surface_model_stay_apart() {
    let shell = |faces: Vec<String>| format!("{{CONNECTEDFACESET(({}))}}", faces.join(","));
    let miswound = |low| shell(cube_faces(low, low + 2)).replacen(".T.", ".F.", 1);
    let stray = "{FACE(({FACEOUTERBOUND({POLYLOOP((<0,0,0>,<1,0,0>,<1,-1,0>))},.T.)}))}";
    let leaky = |low| shell([cube_faces(low, low + 2), vec![stray.into()]].concat());
    for shells in [[miswound(0), miswound(1)], [leaky(0), leaky(2).replace("<1,-1,0>", "<1,0,-1>")]] {
        assert_eq!(body(&wall(&format!("{{FACEBASEDSURFACEMODEL(({}))}}", shells.join(",")))).items.len(), 2);
    }
}

#[test]
fn triangulated_face_sets() {
    let set = |rest: &str| format!("{{TRIANGULATEDFACESET({TETRAHEDRON},$,.T.,{rest})}}");
    assert_volume(&set("((1,3,2),(1,2,4),(2,3,4),(1,4,3)),$"), 1.0, EXACT);
    assert_volume(&set("((4,2,3),(4,3,1),(3,2,1),(4,1,2)),(4,3,2,1)"), 1.0, EXACT);
    assert_volume(&set("((1,3,2),(1,2,4),(2,3,4),(1,4,3)),((1,1,1),(2,2,2),(3,3,3),(4,4,4))"), 1.0, EXACT);
}

#[test]
fn an_irregular_network_drops_its_holes() {
    let triangles = "((1,3,2),(1,2,3),(1,2,4),(2,3,4),(1,4,3))";
    let network = format!("{{TRIANGULATEDIRREGULARNETWORK({TETRAHEDRON},$,.F.,{triangles},$,(0,-1,1,0,0))}}");
    assert_volume(&network, 1.0, EXACT);
}

#[test]
fn a_polygonal_face_set_with_a_hole() {
    let level = |z: u32| format!("(0,0,{z}),(6,0,{z}),(0,6,{z}),(1,1,{z}),(2,1,{z}),(1,2,{z})");
    let sides = ["1,2,8,7", "2,3,9,8", "3,1,7,9", "5,4,10,11", "6,5,11,12", "4,6,12,10"];
    let sides = sides.map(|side| format!("{{INDEXEDPOLYGONALFACE(({side}))}}")).join(",");
    let caps =
        "{INDEXEDPOLYGONALFACEWITHVOIDS((1,3,2),((4,5,6)))},{INDEXEDPOLYGONALFACEWITHVOIDS((7,8,9),((10,12,11)))}";
    let points = format!("{{CARTESIANPOINTLIST3D(({},{}))}}", level(0), level(2));
    assert_volume(&format!("{{POLYGONALFACESET({points},.T.,({sides},{caps}),$)}}"), 35.0, EXACT);
}
