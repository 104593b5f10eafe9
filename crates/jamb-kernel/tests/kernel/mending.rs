//! Imperfect shells and profiles.

use jamb_kernel::glam::{DAffine3, DVec3};
use jamb_kernel::*;

use crate::build::*;

type Polygon = Vec<DVec3>;

fn cube_faces(size: f64) -> Vec<Polygon> {
    let cube = solid(&cuboid([-size / 2.0; 3], [size / 2.0; 3]));
    let points = |ring: &[u32]| ring.iter().map(|&corner| cube.vertices()[corner as usize]).collect();
    cube.faces().iter().flat_map(|face| cube.loops(face).map(points)).collect()
}

/// Every corner gets a point of its own.
fn face_set(polygons: &[Polygon]) -> Shape {
    let mut set = FaceSet::new(polygons.concat());
    polygons.iter().fold(0, |start, polygon| {
        set.push_polygon(start..start + polygon.len() as u32);
        start + polygon.len() as u32
    });
    Shape::Faces(set)
}

fn mended(polygons: &[Polygon]) -> Evaluated {
    evaluate(&face_set(polygons), &DAffine3::IDENTITY, &Settings::default()).unwrap()
}

#[track_caller]
fn assert_unit_cube(polygons: &[Polygon], repairs: &[Repair]) {
    let found = mended(polygons);
    assert!(found.solid.is_closed() && is_closed(&found.solid.triangulate()));
    assert_near(found.solid.volume(), 1.0, 1e-3, "volume");
    assert_near(found.solid.area(), 6.0, 1e-2, "area");
    assert_eq!(found.repairs, repairs);
}

fn reversed(polygon: &Polygon) -> Polygon {
    polygon.iter().rev().copied().collect()
}

#[test]
fn any_set_of_reversed_faces_is_turned_back() {
    for mask in 0..64 {
        let turn =
            |(index, face): (usize, &Polygon)| if mask >> index & 1 == 1 { reversed(face) } else { face.clone() };
        let faces: Vec<Polygon> = cube_faces(1.0).iter().enumerate().map(turn).collect();
        assert_unit_cube(&faces, if mask == 0 { &[] } else { &[Repair::Reoriented] });
    }
}

#[test]
fn t_junctions_are_stitched() {
    let mut faces = cube_faces(1.0);
    let [a, b, c, d] = faces.pop().unwrap()[..] else { unreachable!() };
    faces.extend([vec![a, a.lerp(b, 0.3), d.lerp(c, 0.6), d], vec![a.lerp(b, 0.3), b, c, d.lerp(c, 0.6)]]);
    assert_unit_cube(&faces, &[Repair::TJunctions]);
}

#[test]
fn half_millimetre_gap_is_closed() {
    let mut faces = cube_faces(1.0);
    faces[1].iter_mut().for_each(|point| point.z += 5e-4);
    assert_unit_cube(&faces, &[Repair::GapsClosed]);
}

#[test]
fn repeated_and_two_sided_faces_are_dropped() {
    let faces = cube_faces(1.0);
    assert_unit_cube(&[&faces[..], &faces[..2]].concat(), &[Repair::DuplicateFaces]);
    assert_unit_cube(&[faces.clone(), faces.iter().map(reversed).collect()].concat(), &[Repair::DuplicateFaces]);
}

#[test]
fn inward_shell_is_a_cavity_only_inside_another() {
    let small = |shift: f64| {
        cube_faces(0.5).iter().map(|face| face.iter().rev().map(|p| *p + DVec3::X * shift).collect()).collect()
    };
    assert_near(mended(&[cube_faces(1.0), small(0.0)].concat()).solid.volume(), 0.875, 1e-12, "cavity");
    assert_near(mended(&[cube_faces(1.0), small(2.0)].concat()).solid.volume(), 1.125, 1e-12, "apart");
}

#[test]
fn lone_sheet_stays_a_surface() {
    let found = mended(&cube_faces(1.0)[..1]);
    assert!(!found.solid.is_closed());
    assert_near(found.solid.area(), 1.0, 1e-12, "area");
}

#[test]
fn hairline_strip_is_not_mended_away() {
    let found = mended(&[vec![DVec3::ZERO, DVec3::X * 1e-4, DVec3::Y]]);
    assert_near(found.solid.area(), 5e-5, 1e-12, "area");
    assert_eq!(found.repairs, []);
}

#[test]
fn warped_face_becomes_triangles() {
    let lift = |point: &DVec3| if *point == DVec3::splat(0.5) { *point + DVec3::Z * 0.1 } else { *point };
    let found = mended(&cube_faces(1.0).iter().map(|face| face.iter().map(lift).collect()).collect::<Vec<_>>());
    assert_eq!((found.solid.is_closed(), found.solid.faces().len()), (true, 7));
}

#[test]
fn profiles_that_touch_or_cross_themselves_are_untangled() {
    let bow_tie: &[[f64; 2]] = &[[0.0, 0.0], [2.0, 2.0], [2.0, 0.0], [0.0, 2.0]];
    let spike: &[[f64; 2]] = &[[0.0, 0.0], [2.0, 0.0], [5.0, 0.0], [2.0, 0.0], [2.0, 1.0], [0.0, 1.0]];
    let keyhole: &[[f64; 2]] = &[
        [0.0, 0.0],
        [3.0, 0.0],
        [3.0, 1.0],
        [0.0, 1.0],
        [0.0, 0.0],
        [0.5, 0.25],
        [0.5, 0.75],
        [2.5, 0.75],
        [2.5, 0.25],
        [0.5, 0.25],
    ];
    for ring in [bow_tie, spike, keyhole] {
        let shape = prism(ring, DAffine3::IDENTITY, DVec3::new(0.3, 0.0, -1.0));
        let found = evaluate(&shape, &DAffine3::IDENTITY, &Settings::default()).unwrap();
        assert!(is_closed(&found.solid.triangulate()));
        assert_near(found.solid.volume(), 2.0, 1e-9, ring);
        assert_eq!(found.repairs, [Repair::ProfileUntangled]);
    }
}

#[test]
fn reversed_face_between_two_touching_cubes_is_turned() {
    let upper = cube_faces(1.0).into_iter().map(|face| face.into_iter().map(|point| point + DVec3::Z).collect());
    let mut faces: Vec<Polygon> = cube_faces(1.0).into_iter().chain(upper).collect();
    faces[1].reverse();
    let found = mended(&faces);
    assert!(found.solid.is_closed());
    assert_near(found.solid.volume(), 2.0, 1e-12, "volume");
}

#[test]
fn tube_without_ends_is_capped_only_where_a_volume_is_needed() {
    let tube = face_set(&cube_faces(1.0)[2..]);
    assert!(!solid(&tube).is_closed());
    let found = evaluate_volume(&tube, &DAffine3::IDENTITY, &Settings::default()).unwrap();
    assert_eq!((found.solid.is_closed(), found.repairs), (true, vec![Repair::FacesAdded]));
    assert_near(found.solid.volume(), 1.0, 1e-12, "volume");
    for sheets in [&cube_faces(1.0)[..1], &cube_faces(1.0)[1..3]] {
        assert!(
            !evaluate_volume(&face_set(sheets), &DAffine3::IDENTITY, &Settings::default()).unwrap().solid.is_closed()
        );
    }
}

#[test]
fn host_that_passes_through_itself_is_cut_and_flagged() {
    // A bow tie: between x = 0 and 1 its surface is inside out.
    let ring = [[0.0, 1.0], [3.0, -2.0], [3.0, 2.0], [0.0, -1.0]];
    let at = |corner: usize, z: f64| DVec3::new(ring[corner % 4][0], ring[corner % 4][1], z);
    let mut faces: Vec<Polygon> =
        (0..4).map(|i| vec![at(i, 0.0), at(i + 1, 0.0), at(i + 1, 1.0), at(i, 1.0)]).collect();
    faces.extend([(0..4).rev().map(|i| at(i, 0.0)).collect(), (0..4).map(|i| at(i, 1.0)).collect()]);
    let (host, opening) = (mended(&faces).solid, solid(&cuboid([-1.0, -3.0, -1.0], [0.5, 3.0, 2.0])));
    let cut = cut_with(&host, &[opening], &general_only());
    assert!(cut.self_crossing);
    assert_near(cut.solid.bounds().min.x, 0.5, 1e-9, "where the host now starts");
}
