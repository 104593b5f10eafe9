//! Closed-form answers in many poses, and seeded comparisons with exhaustive search.

use std::f64::consts::{PI, TAU};

use glam::{DAffine3, DQuat, DVec2, DVec3, dvec2, dvec3};

use super::*;
use crate::{Bounds, Mesh, Patch, Plane, Source};

struct Random(u64);

impl Random {
    fn unit(&mut self) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 11) as f64 / (1u64 << 53) as f64
    }

    fn point(&mut self, reach: f64) -> DVec3 {
        (dvec3(self.unit(), self.unit(), self.unit()) * 2.0 - 1.0) * reach
    }

    fn pose(&mut self, reach: f64) -> DAffine3 {
        DAffine3::from_rotation_translation(DQuat::from_scaled_axis(self.point(PI)), self.point(reach))
    }
}

fn poses() -> impl Iterator<Item = DAffine3> {
    let mut random = Random(7);
    std::iter::once(DAffine3::IDENTITY).chain(std::iter::repeat_with(move || random.pose(50.0)).take(20))
}

/// A prism along Z over a convex, counter-clockwise outline.
fn prism(outline: &[DVec2], bottom: f64, top: f64) -> Vec<Triangle> {
    let at = |index: usize, height: f64| outline[index % outline.len()].extend(height);
    let caps = (1..outline.len() - 1)
        .flat_map(|i| [[at(0, top), at(i, top), at(i + 1, top)], [at(0, bottom), at(i + 1, bottom), at(i, bottom)]]);
    let walls = (0..outline.len()).flat_map(|i| {
        [[at(i, bottom), at(i + 1, bottom), at(i + 1, top)], [at(i, bottom), at(i + 1, top), at(i, top)]]
    });
    caps.chain(walls).collect()
}

fn block(min: [f64; 3], max: [f64; 3]) -> Vec<Triangle> {
    let outline = [dvec2(min[0], min[1]), dvec2(max[0], min[1]), dvec2(max[0], max[1]), dvec2(min[0], max[1])];
    prism(&outline, min[2], max[2])
}

fn cylinder(radius: f64, bottom: f64, top: f64) -> Vec<Triangle> {
    let outline: Vec<DVec2> = (0..32).map(|i| DVec2::from_angle(TAU * f64::from(i) / 32.0) * radius).collect();
    prism(&outline, bottom, top)
}

fn moved(triangles: &[Triangle], pose: &DAffine3) -> Vec<Triangle> {
    triangles.iter().map(|corners| corners.map(|corner| pose.transform_point3(corner))).collect()
}

fn mesh(triangles: &[Triangle]) -> Mesh {
    let patch =
        |(corners, end)| Patch { end, normal: triangle::area_normal(corners).normalize(), source: Source::Host };
    Mesh {
        vertices: triangles.concat(),
        triangles: (0..triangles.len() as u32).map(|i| [3 * i, 3 * i + 1, 3 * i + 2]).collect(),
        patches: triangles.iter().zip(1..).map(patch).collect(),
        closed: true,
    }
}

fn ample() -> Budget {
    Budget::new(&Settings::default())
}

/// The depth, found with a budget that halving down to the accuracy would exceed many times over.
fn depth(region: Region, faces: &[Triangle]) -> f64 {
    let (mut search, mut budget) = (Deepest::new(region, 0.0), Budget { steps: 10_000 * faces.len() as u64 });
    faces.iter().for_each(|face| search.visit(face, &mut budget).unwrap());
    search.span().map_or(0.0, |span| span.length)
}

#[track_caller]
fn assert_depth(host: &[Triangle], openings: &[Triangle], filling: &[Triangle], expected: f64) {
    for pose in poses() {
        let (host, openings) = (Body::new(moved(host, &pose), true), Body::new(moved(openings, &pose), true));
        let found = depth(Region { within: Some(&host), without: Some(&openings) }, &moved(filling, &pose));
        assert!((found - expected).abs() <= ACCURACY, "{found} instead of {expected} in {pose}");
    }
}

fn wall() -> Vec<Triangle> {
    block([-3.0, -2.0, 0.0], [3.0, 2.0, 0.3])
}

#[test]
fn flush_faces_have_no_depth() {
    let opening = block([-0.5, -1.0, 0.0], [0.5, 1.0, 0.3]);
    assert_depth(&wall(), &opening, &opening, 0.0);
    assert_depth(&wall(), &opening, &block([-0.6, -1.1, 0.3], [0.6, 1.1, 0.32]), 0.0);
    assert_depth(&wall(), &cylinder(0.5, 0.0, 0.3), &cylinder(0.5, 0.1, 0.2), 0.0);
}

#[test]
fn the_middle_of_a_pier_is_found_between_the_corners() {
    let openings = [block([-1.0, -1.0, 0.0], [-0.04, 1.0, 0.3]), block([0.04, -1.0, 0.0], [1.0, 1.0, 0.3])].concat();
    assert_depth(&wall(), &openings, &block([-0.9, -0.9, 0.1], [0.7, 0.9, 0.2]), 0.04);
}

#[test]
fn a_frame_through_the_wall_is_deepest_at_half_its_thickness() {
    let opening = block([-0.5, -1.0, 0.0], [0.5, 1.0, 0.3]);
    assert_depth(&wall(), &opening, &block([0.0, -0.5, -0.2], [0.9, 0.5, 0.7]), 0.15);
}

#[test]
fn a_square_in_a_round_hole_is_deepest_at_its_corners() {
    let square = block([-0.2, -0.2, 0.1], [0.2, 0.2, 0.2]);
    assert_depth(&wall(), &cylinder(0.2, 0.0, 0.3), &square, 0.2 * (2f64.sqrt() - 1.0));
}

#[test]
fn a_surface_with_a_face_missing_still_has_an_inside_and_a_sheet_has_none() {
    let (open, sheet) = (Body::new(wall()[..10].to_vec(), false), Body::new(wall()[..1].to_vec(), false));
    assert!(open.contains(dvec3(0.0, 0.0, 0.1), &mut ample()));
    assert!(!sheet.contains(dvec3(1.0, -1.0, 0.3), &mut ample()));
}

#[test]
fn no_sampled_point_is_deeper_than_the_search_says() {
    let mut random = Random(1);
    for _ in 0..150 {
        let host = Body::new(moved(&block([-1.0; 3], [1.0; 3]), &random.pose(0.2)), true);
        let holes = [moved(&cylinder(0.4, -2.0, 2.0), &random.pose(0.6)), moved(&wall(), &random.pose(1.0))];
        let holes = Body::new(holes.concat(), true);
        let region = Region { within: (random.unit() < 0.7).then_some(&host), without: Some(&holes) };
        let [a, b, c] = [(); 3].map(|()| random.point(1.5));
        let mut search = Deepest::new(region, 0.0);
        search.visit(&[a, b, c], &mut Budget { steps: 200_000 }).unwrap();
        let exhaustive = |point: DVec3| {
            let all = region.within.into_iter().chain(region.without).flat_map(Body::triangles);
            let distance = all.map(|corners| triangle::distance(corners, point)).fold(f64::INFINITY, f64::min);
            if region.contains(point, &mut ample()) { distance } else { 0.0 }
        };
        let found = search.span().map_or(0.0, |span| span.length);
        if let Some(span) = search.span() {
            assert!((exhaustive(span.from) - found).abs() < 1e-9 && triangle::distance(&[a, b, c], span.from) < 1e-9);
        }
        for (i, j) in (0..=16).flat_map(|i| (0..=16 - i).map(move |j| (f64::from(i) / 16.0, f64::from(j) / 16.0))) {
            assert!(exhaustive(a + (b - a) * i + (c - a) * j) <= found + ACCURACY);
        }
    }
}

#[test]
fn the_convex_shortcut_agrees_with_the_search() {
    let mut random = Random(2);
    for round in 0..60 {
        let solid = if round % 2 == 0 { wall() } else { moved(&cylinder(0.8, -0.3, 0.3), &random.pose(0.1)) };
        let (convex, body) = (Convex::of(&mesh(&solid)).unwrap(), Body::new(solid, true));
        let faces = moved(&block([-0.1; 3], [0.1, 0.1, 0.3 * random.unit()]), &random.pose(0.5));
        let quick = convex.farthest(&faces.concat(), 0.0, &|| &body, &mut ample()).map_or(0.0, |span| span.length);
        assert!((quick - depth(Region { within: None, without: Some(&body) }, &faces)).abs() <= ACCURACY);
        assert_eq!(convex.holds_points(&faces.concat()), quick == 0.0);
    }
    assert!(Convex::of(&mesh(&[block([0.0; 3], [1.0; 3]), block([2.0; 3], [3.0; 3])].concat())).is_none());
}

#[test]
fn an_exhausted_budget_is_an_error() {
    let host = Body::new(wall(), true);
    let mut search = Deepest::new(Region { within: Some(&host), without: None }, 0.0);
    assert_eq!(search.visit(&block([-1.0; 3], [1.0; 3])[4], &mut Budget { steps: 10 }), Err(Error::OverBudget));
}

#[test]
fn crossing_bars_are_nearest_edge_to_edge() {
    let bar = |axis: DVec3, lift: f64| {
        let pose = DAffine3::from_rotation_translation(DQuat::from_axis_angle(axis, PI / 4.0), DVec3::Z * lift);
        let half = axis * 0.9 + 0.1;
        moved(&block((-half).into(), half.into()), &pose)
    };
    for (lift, expected) in [(1.0, 1.0 - 0.2 * 2f64.sqrt()), (0.2, 0.0)] {
        let lower = Body::new(bar(DVec3::X, 0.0), true);
        let span = lower.separation(&mut bar(DVec3::Y, lift).into_iter(), 0.0, &mut ample()).unwrap().unwrap();
        assert!((span.length - expected).abs() < 1e-9, "{span:?}");
    }
}

#[test]
fn a_line_along_the_diagonals_of_touching_layers_has_one_stretch() {
    let layers = [wall(), block([-3.0, -2.0, 0.3], [3.0, 2.0, 0.5]), block([-3.0, -2.0, 1.0], [3.0, 2.0, 2.0])];
    let stretches = Body::new(layers.concat(), true).stretches(DVec3::ZERO, DVec3::Z, &mut ample());
    assert_eq!(stretches, [[0.0, 0.5], [1.0, 2.0]]);
}

#[test]
fn a_section_closes_even_through_corners() {
    for height in [0.0, 0.1] {
        let lines = section(&mut wall().into_iter(), &Plane { normal: DVec3::Z, offset: height });
        let [line] = &lines[..] else { panic!("{lines:?}") };
        let area: f64 = line.windows(2).map(|pair| pair[0].cross(pair[1]).z / 2.0).sum();
        assert!(line.first() == line.last() && (area.abs() - 24.0).abs() < 1e-9);
    }
}

#[test]
fn the_tree_finds_every_overlapping_box() {
    let mut random = Random(3);
    let boxes: Vec<Bounds> = (0..300).map(|_| Bounds::of([random.point(5.0)]).grown(random.unit())).collect();
    let tree = BoxTree::of(&boxes);
    for query in &boxes {
        let mut seen = vec![false; boxes.len()];
        tree.near(query, |index| !std::mem::replace(&mut seen[index], true));
        assert!(boxes.iter().zip(&seen).all(|(other, &seen)| seen || !other.overlaps(query)));
        assert!(seen.iter().filter(|&&seen| seen).count() < 100);
    }
}
