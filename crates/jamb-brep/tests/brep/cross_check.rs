//! Our kernel against truck-shapeops, on cuts where no faces are flush.

use jamb_brep::truck_modeling::{Solid, builder};
use jamb_brep::{Error, from_truck};
use jamb_kernel::glam::{DAffine3, DQuat, DVec3, EulerRot, dvec3};
use jamb_kernel::{Shape, Tolerance};

use crate::scene::*;

fn truck_solid(shape: &Shape) -> Solid {
    cut(shape, &[], DAffine3::IDENTITY).0.to_truck(&DAffine3::IDENTITY).unwrap().remove(0)
}

/// `None` where truck-shapeops gives up.
fn by_shapeops(host: &Solid, opening: &Solid) -> Option<Solid> {
    let mut outside = builder::clone(opening);
    outside.not();
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| truck_shapeops::and(host, &outside, 0.01))).ok()?
}

/// A box in any attitude around a point of the wall: it goes through, or takes a corner or an edge.
fn random_box(random: &mut Random) -> Shape {
    let half = [random.between(0.2, 0.6), random.between(0.4, 1.0), random.between(0.2, 0.6)];
    let [a, b, c] = [0; 3].map(|_| random.between(-0.7, 0.7));
    let centre = dvec3(random.between(0.0, 4.0), 0.15, random.between(0.0, 3.0));
    let pose = DAffine3::from_rotation_translation(DQuat::from_euler(EulerRot::XYZ, a, b, c), centre);
    Shape::Placed(pose, cuboid((-DVec3::from(half)).into(), half).into())
}

#[test]
fn random_boxes_give_the_same_volume_and_faces() {
    let (mut random, mut compared) = (Random(3), 0);
    let host = truck_solid(&wall());
    for _ in 0..100 {
        let opening = truck_solid(&random_box(&mut random));
        let Some(theirs) = by_shapeops(&host, &opening) else { continue };
        let [host, opening] = [&host, &opening].map(|solid| from_truck(solid, Tolerance::default()).unwrap());
        let (ours, _) = cut(&host, &[opening], DAffine3::IDENTITY);
        assert_eq!(ours.face_count(), theirs.face_iter().count());
        assert_close(ours.volume(), meshed_volume(&[theirs]), 1e-6);
        compared += 1;
    }
    assert!(compared >= 90, "truck-shapeops made only {compared} of the cuts");
}

#[test]
fn a_result_of_shapeops_can_be_cut_further() {
    let window = truck_solid(&cuboid([1.0, -1.0, 1.0], [2.0, 1.0, 2.0]));
    let voided = from_truck(&by_shapeops(&truck_solid(&wall()), &window).unwrap(), Tolerance::default()).unwrap();
    let (brep, _) = cut(&voided, &[cuboid([2.5, 0.0, 0.0], [3.5, 0.3, 2.0])], DAffine3::IDENTITY);
    assert_close(brep.volume(), WALL_VOLUME - 0.9, 1e-9);
}

#[test]
fn a_curved_solid_is_refused() {
    let column = truck_solid(&upright(circle([0.0; 2], 0.5), 0.0, 3.0));
    assert_eq!(from_truck(&column, Tolerance::default()).err(), Some(Error::NotPlanar));
}
