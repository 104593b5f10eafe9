use jamb_brep::Roundness;
use jamb_brep::truck_modeling::Solid;
use jamb_kernel::glam::{DAffine3, dvec3};
use jamb_kernel::{FaceSet, Shape};

use crate::scene::*;

/// Cuts the wall in each pose, checks the volume, and gives truck's solids.
fn cut_wall(openings: &[Shape], removed: f64) -> [Vec<Solid>; 3] {
    poses().map(|pose| {
        let (brep, roundness) = cut(&wall(), openings, pose);
        let solids = brep.to_truck(&DAffine3::IDENTITY).unwrap();
        assert_eq!(roundness, Roundness::Planar);
        assert_close(brep.volume(), WALL_VOLUME - removed, 1e-9);
        assert_close(meshed_volume(&solids), WALL_VOLUME - removed, 1e-9);
        assert!(solids.iter().all(Solid::is_geometric_consistent));
        solids
    })
}

/// The number of faces in each shell of each solid.
fn shells(solids: &[Solid]) -> Vec<Vec<usize>> {
    let mut counts: Vec<Vec<usize>> = solids.iter().map(|s| s.boundaries().iter().map(|s| s.len()).collect()).collect();
    counts.sort();
    counts
}

fn through([x0, z0]: [f64; 2], [x1, z1]: [f64; 2]) -> Shape {
    cuboid([x0, 0.0, z0], [x1, 0.3, z1])
}

#[test]
fn wall_with_a_window_has_ten_faces_and_two_with_a_hole() {
    for solids in cut_wall(&[through([1.0, 1.0], [2.0, 2.0])], 0.3) {
        assert_eq!(shells(&solids), [[10]]);
        assert_eq!(solids[0].face_iter().filter(|face| face.boundaries().len() == 2).count(), 2);
        let edges: std::collections::HashSet<_> = solids[0].edge_iter().map(|edge| edge.id()).collect();
        assert_eq!(edges.len(), 24);
    }
}

#[test]
fn cavity_is_an_inner_shell_of_the_piece_that_holds_it() {
    // The small piece lies within the box of the large one, which is a frame around it.
    let moat = [([0.5, 0.5], [3.5, 1.0]), ([0.5, 2.0], [3.5, 2.5]), ([0.5, 1.0], [1.0, 2.0]), ([3.0, 1.0], [3.5, 2.0])];
    let mut openings: Vec<Shape> = moat.iter().map(|&(low, high)| through(low, high)).collect();
    openings.push(cuboid([1.5, 0.1, 1.2], [2.5, 0.2, 1.7]));
    for solids in cut_wall(&openings, 4.0 * 0.3 + 0.05) {
        assert_eq!(shells(&solids), [vec![6, 6], vec![10]]);
    }
}

#[test]
fn windows_that_touch_at_a_corner_get_an_edge_each() {
    for solids in cut_wall(&[through([1.0, 0.5], [2.0, 1.5]), through([2.0, 1.5], [3.0, 2.5])], 0.6) {
        assert_eq!(shells(&solids), [[14]]);
    }
}

#[test]
fn pieces_that_touch_along_an_edge_are_separate_solids() {
    for solids in cut_wall(&[through([0.0, 0.0], [2.0, 1.5]), through([2.0, 1.5], [4.0, 3.0])], 1.8) {
        assert_eq!(shells(&solids), [[6], [6]]);
    }
}

#[test]
fn cavities_that_touch_along_an_edge() {
    let cavities = [cuboid([1.0, 0.1, 0.5], [2.0, 0.2, 1.5]), cuboid([2.0, 0.1, 1.5], [3.0, 0.2, 2.5])];
    for solids in cut_wall(&cavities, 0.2) {
        assert_eq!(shells(&solids), [[6, 12]]);
    }
}

#[test]
fn diamond_that_touches_the_top_from_within() {
    for back in [0.3, 0.15] {
        let diamond = across(polygon(&[[2.0, 3.0], [1.5, 2.5], [2.0, 2.0], [2.5, 2.5]]), 0.0, back);
        for solids in cut_wall(&[diamond], 0.5 * back) {
            assert_eq!(solids.len(), 1);
        }
    }
}

#[test]
fn nothing_left_is_no_solid() {
    assert!(cut(&wall(), &[wall()], DAffine3::IDENTITY).0.to_truck(&DAffine3::IDENTITY).unwrap().is_empty());
}

#[test]
fn random_boxes_on_a_grid_are_always_accepted_by_truck() {
    let mut random = Random(1);
    for _ in 0..150 {
        let mut cell = || [0; 3].map(|_| random.between(0.0, 4.0).floor());
        let mut cells: Vec<[f64; 3]> = (0..24).map(|_| cell()).collect();
        cells.sort_by(|a, b| a.partial_cmp(b).unwrap());
        cells.dedup();
        let openings: Vec<_> = cells.iter().map(|&low| cuboid(low, low.map(|c| c + 1.0))).collect();
        let (brep, _) = cut(&cuboid([0.0; 3], [4.0; 3]), &openings, DAffine3::IDENTITY);
        assert_close(brep.volume(), 64.0 - cells.len() as f64, 1e-9);
        assert_eq!(brep.to_truck(&DAffine3::IDENTITY).unwrap().len(), brep.solid_count());
    }
}

#[test]
fn faces_warped_within_the_tolerance_can_still_be_meshed_by_truck() {
    // Four faces meet at each corner of the antiprism, so no move of a corner can put it on all their planes.
    let mut random = Random(4);
    let corner = |i: u32| {
        let (sin, cos) = (f64::from(i) * std::f64::consts::TAU / 12.0).sin_cos();
        dvec3(cos, sin, f64::from(i % 2) + random.between(-1e-5, 1e-5))
    };
    let mut faces = FaceSet::new((0..12).map(corner).collect());
    (0..12).for_each(|i| faces.push_polygon([i, i + 2 - i % 2, i + 1 + i % 2].map(|corner| corner % 12)));
    faces.push_polygon((0..6).rev().map(|i| i * 2));
    faces.push_polygon((0..6).map(|i| i * 2 + 1));
    let (brep, _) = cut(&Shape::Faces(faces), &[], DAffine3::IDENTITY);
    assert_eq!(brep.face_count(), 14);
    assert_close(meshed_volume(&brep.to_truck(&DAffine3::IDENTITY).unwrap()), brep.volume(), 1e-4);
}
