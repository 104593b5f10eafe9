//! Regions with holes and rows of collinear corners.

use std::f64::consts::TAU;

use jamb_kernel::glam::DVec2;
use jamb_kernel::triangulate_loops;

use crate::build::*;

/// Asserts the count that Euler's formula gives, the area, and that no triangle is flat or turned over.
#[track_caller]
fn assert_tiles(rings: &[Vec<DVec2>], seed: u64) {
    let (points, mut next) = (rings.concat(), 0..);
    let loops: Vec<Vec<u32>> = rings.iter().map(|ring| next.by_ref().take(ring.len()).collect()).collect();
    let triangles = triangulate_loops(&points, loops.iter().map(Vec::as_slice));
    assert_eq!(triangles.len(), points.len() + 2 * rings.len() - 4, "{seed}");
    let areas =
        triangles.iter().map(|t| t.map(|at| points[at as usize])).map(|[a, b, c]| (b - a).perp_dot(c - a) / 2.0);
    assert!(areas.clone().all(|area| area > 1e-11), "{seed}");
    let enclosed = rings.iter().map(|ring| jamb_kernel::Ring::polygon(ring.clone()).signed_area()).sum();
    assert_near(areas.sum(), enclosed, 1e-9, seed);
}

#[test]
fn rows_of_aligned_holes_give_no_slivers_at_any_angle() {
    for (seed, mut rng) in seeds(100) {
        let turn = DVec2::from_angle(if seed < 8 { seed as f64 * TAU / 8.0 } else { between(&mut rng, 0.0, TAU) });
        let ring = |corners: &[[f64; 2]]| corners.iter().map(|&corner| turn.rotate(corner.into())).collect::<Vec<_>>();
        let mut rings =
            vec![ring(&[[0.0, 0.0], [2.0, 0.0], [4.0, 0.0], [11.0, 0.0], [11.0, 7.0], [0.0, 7.0], [0.0, 3.0]])];
        for (x, y) in
            (0..15).filter(|_| rng.bool()).map(|cell| (f64::from(cell % 5 * 2 + 1), f64::from(cell / 5 * 2 + 1)))
        {
            rings.push(ring(&[[x, y], [x, y + 1.0], [x + 1.0, y + 1.0], [x + 1.0, y]]));
        }
        assert_tiles(&rings, seed);
    }
}

#[test]
fn jagged_stars_are_tiled() {
    for (seed, mut rng) in seeds(100) {
        let mut star = |count: usize, low: f64, high: f64, sense: f64| {
            let corner =
                |index| DVec2::from_angle(sense * TAU * index as f64 / count as f64) * between(&mut rng, low, high);
            (0..count).map(corner).collect::<Vec<_>>()
        };
        assert_tiles(&[star(60, 2.0, 5.0, 1.0), star(25, 0.3, 1.8, -1.0)], seed);
    }
}
