//! Named configurations, each cut by both routes in several poses.

use jamb_kernel::glam::{DAffine3, DVec2, DVec3};
use jamb_kernel::*;

use crate::build::*;

fn wall() -> Shape {
    cuboid([0.0; 3], [6.0, 0.3, 3.0])
}

fn in_every_pose(host: &Shape, openings: &[Shape], check: impl Fn(&Cut)) {
    for (_, mut rng) in seeds(8) {
        let pose = pose(&mut rng);
        let openings: Vec<Solid> = openings.iter().map(|opening| solid_in(opening, &pose)).collect();
        for settings in [Settings::default(), general_only()] {
            check(&cut_with(&solid_in(host, &pose), &openings, &settings));
        }
    }
}

fn removal(cut: &Cut) -> Removal {
    *cut.removals[0].as_ref().unwrap()
}

#[test]
fn flush_window_leaves_ten_faces_two_with_a_hole() {
    in_every_pose(&wall(), &[cuboid([1.0, 0.0, 1.0], [2.0, 0.3, 2.0])], |cut| {
        let faces = cut.solid.faces();
        assert_eq!((faces.len(), cut.solid.vertices().len(), cut.mesh.triangles.len()), (10, 16, 32));
        assert_eq!(faces.iter().filter(|face| cut.solid.loops(face).count() == 2).count(), 2);
        assert_eq!(faces.iter().filter(|face| face.source == Source::Opening(0)).count(), 4);
        assert!(removal(cut).through);
    });
}

#[test]
fn door_flush_with_floor_goes_through() {
    in_every_pose(&wall(), &[cuboid([1.0, 0.0, 0.0], [2.0, 0.3, 2.0])], |cut| {
        assert_near(cut.mesh.volume(), 4.8, 1e-9, "volume");
        assert_eq!(cut.solid.faces().len(), 10);
        assert!(removal(cut).through);
    });
}

#[test]
fn pocket_chase_and_cavity_are_recesses() {
    for (low, high) in
        [([1.0, 0.0, 1.0], [2.0, 0.296, 2.0]), ([1.0, -1.0, 0.0], [1.1, 0.05, 3.0]), ([1.0, 0.1, 1.0], [2.0, 0.2, 2.0])]
    {
        in_every_pose(&wall(), &[cuboid(low, high)], |cut| assert!(removal(cut).cut && !removal(cut).through));
    }
}

#[test]
fn small_corner_notch_goes_through() {
    let notch = solid(&cuboid([5.9, 0.0, 2.9], [6.0, 0.3, 3.0]));
    assert!(removal(&cut_with(&solid(&wall()), &[notch], &Settings::default())).through);
}

#[test]
fn opening_that_holds_the_host_leaves_nothing() {
    in_every_pose(&wall(), &[wall()], |cut| assert!(cut.solid.is_empty() && cut.mesh.triangles.is_empty()));
}

#[test]
fn open_cutter_fails_alone() {
    let mut sheet = FaceSet::new(vec![DVec3::ZERO, DVec3::X, DVec3::ONE]);
    sheet.push_polygon([0, 1, 2]);
    let openings = [solid(&Shape::Faces(sheet)), solid(&cuboid([1.0, 0.0, 1.0], [2.0, 0.3, 2.0]))];
    let cutters = [0, 1].map(|opening| Cutter { solid: &openings[opening as usize], opening });
    let cut = subtract(&solid(&wall()), &cutters, &Settings::default()).unwrap();
    assert_eq!(cut.removals[0], Err(Error::NotSolid));
    assert_near(cut.mesh.volume(), 5.1, 1e-9, "volume");
}

#[test]
fn open_host_is_cut_as_a_surface() {
    let mut sheet =
        FaceSet::new([[0.0, 0.0, 0.0], [6.0, 0.0, 0.0], [6.0, 0.0, 3.0], [0.0, 0.0, 3.0]].map(DVec3::from).into());
    sheet.push_polygon([0, 1, 2, 3]);
    in_every_pose(&Shape::Faces(sheet), &[cuboid([1.0, -1.0, 1.0], [2.0, 1.0, 2.0])], |cut| {
        assert_near(cut.mesh.area(), 17.0, 1e-9, "area");
        assert!(!cut.solid.is_closed() && removal(cut).cut);
    });
}

#[test]
fn heavily_overlapping_openings_are_cut_in_batches_and_keep_their_reveals() {
    let step = |index: u32| f64::from(index) * 0.01;
    let openings: Vec<Shape> = (0..80).map(|i| cuboid([1.0 + step(i), 0.0, 1.0], [2.0 + step(i), 0.3, 2.0])).collect();
    in_every_pose(&wall(), &openings, |cut| {
        assert_near(cut.mesh.volume(), 5.4 - 1.79 * 0.3, 1e-9, "volume");
        assert_eq!(cut.solid.faces().iter().filter(|face| face.source != Source::Host).count(), 4);
    });
}

#[test]
fn work_past_the_budget_is_refused() {
    let (host, hole) = (solid(&wall()), solid(&cylinder([3.0, -1.0, 1.5], [3.0, 1.0, 1.5], 0.5)));
    let settings = Settings { budget: 1000, ..Settings::default() };
    assert_eq!(subtract(&host, &[Cutter { solid: &hole, opening: 0 }], &settings).err(), Some(Error::OverBudget));
}

fn clipped(plane: Plane, boundary: Option<&[[f64; 2]]>) -> Shape {
    let boundary =
        boundary.map(|ring| (DAffine3::IDENTITY, Ring::polygon(ring.iter().copied().map(DVec2::from).collect())));
    let steps = vec![(Operator::Difference, Shape::HalfSpace(HalfSpace { plane, boundary }))];
    Shape::Boolean(Box::new(Boolean { first: wall(), steps }))
}

#[test]
fn half_spaces_clip_by_the_true_plane() {
    let slope = Plane::through(DVec3::new(0.0, 0.0, 3.0), -DVec3::new(1.0, 0.0, 6.0).normalize());
    let upright = Plane::through(DVec3::X * 4.0, -DVec3::X);
    let right_half: &[[f64; 2]] = &[[3.0, 0.0], [6.0, 0.0], [6.0, 0.3], [3.0, 0.3]];
    let cases = [
        (clipped(slope, None), 15.0),
        (clipped(slope, Some(right_half)), 15.75),
        (clipped(upright.flipped(), Some(right_half)), 15.0),
        (clipped(Plane::through(DVec3::Z * 1e6, -DVec3::Z), None), 18.0),
        (clipped(Plane::through(DVec3::Z * 1e6, DVec3::Z), None), 0.0),
    ];
    for (index, (shape, elevation)) in cases.iter().enumerate() {
        for (_, mut rng) in seeds(8) {
            assert_near(solid_in(shape, &pose(&mut rng)).volume(), elevation * 0.3, 1e-8, index);
        }
    }
}

#[test]
fn numbers_out_of_range_are_refused() {
    for bad in [f64::NAN, f64::INFINITY, 1e30] {
        let found = evaluate(&cuboid([0.0; 3], [bad, 1.0, 1.0]), &DAffine3::IDENTITY, &Settings::default());
        assert_eq!(found.err(), Some(Error::OutOfRange));
    }
}

#[test]
fn five_thousand_alternating_unions_and_differences_stay_within_the_budget() {
    let step = |index: u32| {
        let x = f64::from(index) * 0.02;
        let operator = if index.is_multiple_of(2) { Operator::Union } else { Operator::Difference };
        (operator, cuboid([x, 0.0, 2.9], [x + 0.01, 0.3, 3.2]))
    };
    let chain = Boolean { first: cuboid([0.0; 3], [100.0, 0.3, 3.0]), steps: (0..5000).map(step).collect() };
    assert_near(solid(&Shape::Boolean(Box::new(chain))).volume(), 90.0 + 2500.0 * 0.003 * (0.2 - 0.1), 1e-7, "volume");
}
