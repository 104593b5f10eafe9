use std::f64::consts::PI;

use crate::model::*;

const FLAT: &str = "{PLANE({AXIS2PLACEMENT3D(<0,0,0>,$,$)})}";

fn edge(start: &str, end: &str, curve: &str) -> String {
    format!("{{EDGECURVE({{VERTEXPOINT(<{start}>)}},{{VERTEXPOINT(<{end}>)}},{curve},.T.)}}")
}

fn line(start: &str, end: &str) -> String {
    edge(start, end, &format!("{{POLYLINE((<{start}>,<{end}>))}}"))
}

fn circle(centre: &str, axis: &str, x: &str, radius: f64) -> String {
    format!("{{CIRCLE({{AXIS2PLACEMENT3D(<{centre}>,[{axis}],[{x}])}},{radius})}}")
}

/// The unit circle around the Z axis at height `z`.
fn rim(z: u32) -> String {
    edge(&format!("1,0,{z}"), &format!("1,0,{z}"), &circle(&format!("0,0,{z}"), "0,0,1", "1,0,0", 1.0))
}

/// A loop of edges, each forward or backward.
fn bound(edges: &[(&str, bool)]) -> String {
    let oriented =
        |&(edge, forward): &(&str, bool)| format!("{{ORIENTEDEDGE(*,*,{edge},.{}.)}}", if forward { 'T' } else { 'F' });
    format!("{{FACEBOUND({{EDGELOOP(({}))}},.T.)}}", edges.iter().map(oriented).collect::<Vec<_>>().join(","))
}

fn face(surface: &str, bounds: &[&[(&str, bool)]]) -> String {
    format!("{{ADVANCEDFACE(({}),{surface},.T.)}}", bounds.iter().map(|it| bound(it)).collect::<Vec<_>>().join(","))
}

fn disc(edge: &str, forward: bool) -> String {
    face(FLAT, &[&[(edge, forward)]])
}

fn brep(faces: &[String]) -> String {
    format!("{{ADVANCEDBREP({{CLOSEDSHELL(({}))}})}}", faces.join(","))
}

fn revolved(curve: &str) -> String {
    format!(
        "{{SURFACEOFREVOLUTION({{ARBITRARYOPENPROFILEDEF(.CURVE.,$,{curve})}},$,{{AXIS1PLACEMENT(<0,0,0>,[0,0,1])}})}}"
    )
}

/// The unit cylinder around the Z axis, stated in each possible way.
fn cylinders() -> [String; 4] {
    let around = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)];
    let rows = around.map(|(x, y)| format!("(<{x},{y},0>,<{x},{y},2>)")).join(",");
    let weights = around.map(|(x, y)| if x * y == 0 { 1.0 } else { 0.5_f64.sqrt() }).map(|it| format!("({it},{it})"));
    let knots = format!("(3,2,2,2,3),(2,2),(0.,1.,2.,3.,4.),(0.,1.),$,({})", weights.join(","));
    [
        format!("{{CYLINDRICALSURFACE({ORIGIN},1)}}"),
        format!("{{SURFACEOFLINEAREXTRUSION({{ARBITRARYCLOSEDPROFILEDEF(.CURVE.,$,{UNIT_CIRCLE})}},$,[0,0,1],2)}}"),
        revolved("{POLYLINE((<1,0,0>,<1,0,2>))}"),
        format!("{{RATIONALBSPLINESURFACEWITHKNOTS(2,1,({rows}),$,.T.,.F.,.F.,{knots})}}"),
    ]
}

#[test]
fn a_cylinder_with_and_without_a_seam() {
    let (bottom, top, seam) = (rim(0), rim(2), line("1,0,0", "1,0,2"));
    for surface in cylinders() {
        let seamed = face(&surface, &[&[(&bottom, true), (&seam, true), (&top, false), (&seam, false)]]);
        for side in [seamed, face(&surface, &[&[(&bottom, true)], &[(&top, false)]])] {
            assert_volume(&brep(&[side, disc(&bottom, false), disc(&top, true)]), 2.0 * PI, CURVED);
        }
    }
}

#[test]
fn half_a_cylinder_across_the_start_of_its_parameter() {
    let arc = |z| edge(&format!("0,-1,{z}"), &format!("0,1,{z}"), &circle(&format!("0,0,{z}"), "0,0,1", "1,0,0", 1.0));
    let (bottom, top, left, right) = (arc(0), arc(2), line("0,-1,0", "0,-1,2"), line("0,1,0", "0,1,2"));
    let (low, high) = (line("0,-1,0", "0,1,0"), line("0,-1,2", "0,1,2"));
    for surface in cylinders() {
        let faces = [
            face(&surface, &[&[(&bottom, true), (&right, true), (&top, false), (&left, false)]]),
            face(FLAT, &[&[(&low, false), (&left, true), (&high, true), (&right, false)]]),
            face(FLAT, &[&[(&low, true), (&bottom, false)]]),
            face(FLAT, &[&[(&top, true), (&high, false)]]),
        ];
        assert_volume(&brep(&faces), PI, CURVED);
    }
}

#[test]
fn a_cylinder_cut_at_a_slant() {
    let ellipse = format!("{{ELLIPSE({{AXIS2PLACEMENT3D(<0,0,2>,[-1,0,1],[1,0,1])}},{},1)}}", 2_f64.sqrt());
    let (bottom, top) = (rim(0), edge("1,0,3", "1,0,3", &ellipse));
    let side = face(&cylinders()[0], &[&[(&bottom, true)], &[(&top, false)]]);
    assert_volume(&brep(&[side, disc(&bottom, false), disc(&top, true)]), 2.0 * PI, CURVED);
}

#[test]
fn a_hole_where_the_seam_would_be() {
    let arc =
        |z| edge(&format!("0.8,-0.6,{z}"), &format!("0.8,0.6,{z}"), &circle(&format!("0,0,{z}"), "0,0,1", "1,0,0", 1.));
    let (bottom, top, sill, head) = (rim(0), rim(3), arc(1), arc(2));
    let (left, right) = (line("0.8,-0.6,1", "0.8,-0.6,2"), line("0.8,0.6,1", "0.8,0.6,2"));
    let (low, high) = (line("0.8,-0.6,1", "0.8,0.6,1"), line("0.8,-0.6,2", "0.8,0.6,2"));
    let hole = [(&*left, true), (&head, true), (&right, false), (&sill, false)];
    let faces = [
        face(&cylinders()[0], &[&[(&bottom, true)], &[(&top, false)], &hole]),
        disc(&bottom, false),
        disc(&top, true),
        face(FLAT, &[&[(&sill, true), (&low, false)]]),
        face(FLAT, &[&[(&high, true), (&head, false)]]),
        face(FLAT, &[&[(&low, true), (&right, true), (&high, false), (&left, false)]]),
    ];
    assert_volume(&brep(&faces), 3.0 * PI - (0.6_f64.asin() - 0.48), CURVED);
}

#[test]
fn a_cone_with_and_without_a_seam() {
    let (base, seam, cone) = (rim(0), line("1,0,0", "0,0,3"), revolved("{POLYLINE((<1,0,0>,<0,0,3>))}"));
    for side in [face(&cone, &[&[(&base, true)]]), face(&cone, &[&[(&base, true), (&seam, true), (&seam, false)]])] {
        assert_volume(&brep(&[side, disc(&base, false)]), PI, CURVED);
    }
}

#[test]
fn spheres_whole_and_in_part() {
    let sphere = format!("{{SPHERICALSURFACE({ORIGIN},1)}}");
    let whole = format!("{{ADVANCEDFACE(({{FACEBOUND({{VERTEXLOOP({{VERTEXPOINT(<0,0,1>)}})}},.T.)}}),{sphere},.T.)}}");
    assert_volume(&brep(&[whole]), PI * 4.0 / 3.0, CURVED);
    let cap = |height: f64| PI * height * height * (3.0 - height) / 3.0;
    let parallel = edge("0.8,0,0.6", "0.8,0,0.6", &circle("0,0,0.6", "0,0,1", "1,0,0", 0.8));
    let sideways = edge("0.6,0.8,0", "0.6,0.8,0", &circle("0.6,0,0", "1,0,0", "0,1,0", 0.8));
    for rim in [parallel, sideways] {
        assert_volume(&brep(&[face(&sphere, &[&[(&rim, true)]]), disc(&rim, false)]), cap(0.4), 2.0 * CURVED);
        assert_volume(&brep(&[face(&sphere, &[&[(&rim, false)]]), disc(&rim, true)]), cap(1.6), CURVED);
    }
}

#[test]
fn a_wedge_of_a_sphere_from_pole_to_pole() {
    let meridian = |axis| edge("0,0,-1", "0,0,1", &circle("0,0,0", axis, "0,0,-1", 1.0));
    let (first, second, axis) = (meridian("0,-1,0"), meridian("1,0,0"), line("0,0,-1", "0,0,1"));
    for (forward, share) in [(true, 0.25), (false, 0.75)] {
        let faces = [
            face(&format!("{{SPHERICALSURFACE({ORIGIN},1)}}"), &[&[(&second, forward), (&first, !forward)]]),
            face(FLAT, &[&[(&first, forward), (&axis, !forward)]]),
            face(FLAT, &[&[(&axis, forward), (&second, !forward)]]),
        ];
        assert_volume(&brep(&faces), share * PI * 4.0 / 3.0, CURVED);
    }
}

#[test]
fn a_bend_of_a_torus_takes_the_side_that_its_loops_say() {
    let start = edge("2.5,0,0", "2.5,0,0", &circle("2,0,0", "0,1,0", "1,0,0", 0.5));
    let end = edge("0,2.5,0", "0,2.5,0", &circle("0,2,0", "-1,0,0", "0,1,0", 0.5));
    for (forward, share) in [(true, 0.25), (false, 0.75)] {
        let bend = face(&format!("{{TOROIDALSURFACE({ORIGIN},2,0.5)}}"), &[&[(&start, forward)], &[(&end, !forward)]]);
        assert_volume(&brep(&[bend, disc(&start, !forward), disc(&end, forward)]), share * PI * PI, CURVED);
    }
}

#[test]
fn a_box_with_a_domed_twisted_or_flat_spline_for_a_lid() {
    let dome = "2,2,((<0,0,1>,<0,0.5,1>,<0,1,1>),(<0.5,0,1>,<0.5,0.5,3.25>,<0.5,1,1>),(<1,0,1>,<1,0.5,1>,<1,1,1>)),$,$,$,$,(3,3),(3,3)";
    let ruled = |z: u32| format!("1,1,((<0,0,1>,<0,1,1>),(<1,0,1>,<1,1,{z}>)),$,$,$,$,(2,2),(2,2)");
    for (net, corner, volume) in [(dome.to_owned(), 1, 1.25), (ruled(2), 2, 1.25), (ruled(1), 1, 1.0)] {
        let low = ["0,0,0", "1,0,0", "1,1,0", "0,1,0"].map(String::from);
        let high = ["0,0,1".into(), "1,0,1".into(), format!("1,1,{corner}"), "0,1,1".into()];
        let [base, eaves] = [&low, &high].map(|ring| [0, 1, 2, 3].map(|at| line(&ring[at], &ring[(at + 1) % 4])));
        let posts = [0, 1, 2, 3].map(|at| line(&low[at], &high[at]));
        let side = |at: usize| {
            face(FLAT, &[&[(&base[at], true), (&posts[(at + 1) % 4], true), (&eaves[at], false), (&posts[at], false)]])
        };
        let lid = face(
            &format!("{{BSPLINESURFACEWITHKNOTS({net},(0.,1.),(0.,1.),$)}}"),
            &[&[0, 1, 2, 3].map(|at| (&*eaves[at], true))],
        );
        let floor = face(FLAT, &[&[3, 2, 1, 0].map(|at| (&*base[at], false))]);
        assert_volume(&brep(&[side(0), side(1), side(2), side(3), lid, floor]), volume, CURVED);
    }
}

#[test]
fn a_face_off_its_surface_is_reported() {
    let side = face(&format!("{{CYLINDRICALSURFACE({ORIGIN},2)}}"), &[&[(&rim(0), true)], &[(&rim(2), false)]]);
    assert_eq!(codes(&body(&wall(&brep(&[side, disc(&rim(0), false)]))).errors), ["invalid-geometry"]);
}
