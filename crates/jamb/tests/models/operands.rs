//! Hosts and cutters that are imperfect, or of an unusual kind.

use std::f64::consts::PI;

use jamb::OpeningStatus::{Failed, NoShape, RemovedNothing, Through};
use jamb::{Code, Severity, Status};

use crate::expect::*;
use crate::ifc::*;

/// The window, reaching out of both faces of the wall.
const DEEP_WINDOW: [Point; 2] = [[1.0, -0.1, 1.0], [2.0, 0.3, 2.0]];

#[test]
fn wall_with_a_crack_between_its_faces_is_welded() {
    let ifc = Ifc::new();
    let mut points = corners(WALL);
    // The top has corners of its own, 0.02 mm above those of the sides.
    points.extend(corners(WALL)[4..].iter().map(|&[x, y, z]| [x, y, z + 0.00002]));
    let mut faces = BOX_FACES;
    faces[1] = faces[1].map(|corner| corner + 4);
    let wall = ifc.wall_of(ifc.brep(&points, &faces));
    ifc.box_opening(wall, WINDOW);
    assert_closed(&ifc.cut(wall), VOIDED_VOLUME, 2e-5);
}

#[test]
fn wall_with_t_junctions_is_stitched() {
    let ifc = Ifc::new();
    let points = [corners(WALL), vec![[3.0, 0.0, 3.0], [3.0, 0.2, 3.0]]].concat();
    let mut faces = BOX_FACES.to_vec();
    faces[1] = [4, 8, 9, 6];
    faces.push([8, 5, 7, 9]);
    let wall = ifc.wall_of(ifc.brep(&points, &faces));
    ifc.box_opening(wall, WINDOW);
    let cut = ifc.cut(wall);
    assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
    assert_diagnosed(&cut, "mended");
}

#[test]
fn wall_of_two_loose_sheets_is_cut_as_a_surface() {
    let ifc = Ifc::new();
    let wall = ifc.wall_of(ifc.surface(&corners(WALL), &BOX_FACES[2..4]));
    ifc.box_opening(wall, DEEP_WINDOW);
    let cut = ifc.cut(wall);
    assert_eq!((cut.status, cut.net_volume), (Status::NotSolid, None));
    assert_near(area(&cut), 2.0 * 11.0, EXACT);
    assert_diagnosed(&cut, "not-solid");
}

#[test]
fn cutter_with_a_face_stated_twice() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    ifc.opening(wall, &[ifc.brep(&corners(WINDOW), &[&BOX_FACES[..], &BOX_FACES[4..5]].concat())]);
    assert_solid(&ifc.cut(wall), VOIDED_VOLUME, VOIDED_AREA);
}

#[test]
fn cutter_whose_outline_crosses_itself_removes_both_lobes() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    ifc.opening(wall, &[ifc.through_wall(ifc.profile(ifc.ring(&[[1.0, 1.0], [2.0, 2.0], [2.0, 1.0], [1.0, 2.0]])))]);
    let cut = ifc.cut(wall);
    assert_closed(&cut, WALL_VOLUME - 0.5 * 0.2, EXACT);
    assert_bounds(&cut, WALL);
}

#[test]
fn cutter_with_an_absurd_vertex_fails_alone() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    let mut points = corners([[2.5, -0.1, 1.0], [3.5, 0.3, 2.0]]);
    points[7] = [1e30, 0.3, 2.0];
    ifc.opening(wall, &[ifc.brep(&points, &BOX_FACES)]);
    ifc.box_opening(wall, WINDOW);
    let cut = ifc.cut(wall);
    assert_eq!((cut.status, statuses(&cut)), (Status::Failed, vec![Failed, Through]));
    assert_encloses(&cut, VOIDED_VOLUME, EXACT);
    assert_bounds(&cut, WALL);
}

#[test]
fn host_and_cutter_inside_out_in_whole_or_in_part() {
    let with_turned = |count: usize| {
        let mut faces = BOX_FACES;
        faces[..count].iter_mut().for_each(|face| face.reverse());
        faces
    };
    for (in_host, in_cutter) in [(6, 0), (0, 6), (6, 6), (2, 3)] {
        let ifc = Ifc::new();
        let wall = ifc.wall_of(ifc.brep(&corners(WALL), &with_turned(in_host)));
        ifc.opening(wall, &[ifc.brep(&corners(DEEP_WINDOW), &with_turned(in_cutter))]);
        assert_solid(&ifc.cut(wall), VOIDED_VOLUME, VOIDED_AREA);
    }
}

#[test]
fn outline_without_its_closing_point_is_closed() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    ifc.opening(
        wall,
        &[ifc.through_wall(ifc.profile(ifc.polyline(&[[1.0, 1.0], [2.0, 1.0], [2.0, 2.0], [1.0, 2.0]])))],
    );
    let cut = ifc.cut(wall);
    assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
    assert_diagnosed(&cut, "curve-mended");
}

#[test]
fn arch_that_misses_its_jambs_by_a_fortieth_of_a_millimetre() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    let jambs = ifc.polyline(&[[1.0, 2.0], [1.0, 1.0], [2.0, 1.0], [2.0, 2.0]]);
    let arch = ifc.trimmed(ifc.circle([1.5, 2.000025], 0.5), 0.0, PI, true);
    ifc.opening(wall, &[ifc.through_wall(ifc.profile(ifc.composite(&[jambs, arch])))]);
    let head = PI * 0.125 * 0.2;
    assert_closed(&ifc.cut(wall), VOIDED_VOLUME - head, head * CHORD_LOSS);
}

#[test]
fn face_sets_and_primitives_serve_as_host_and_as_cutter() {
    fn points(ifc: &Ifc, bounds: [Point; 2]) -> Id {
        ifc.add(format!("IFCCARTESIANPOINTLIST3D({})", list(corners(bounds).iter().map(|corner| reals(corner)))))
    }
    let kinds: [fn(&Ifc, [Point; 2]) -> Id; 4] = [
        |ifc, bounds| {
            let halves = BOX_FACES.iter().flat_map(|&[a, b, c, d]| [[a, b, c], [a, c, d]]);
            let triangles = list(halves.map(|triangle| list(triangle.map(|corner| corner + 1))));
            ifc.add(format!("IFCTRIANGULATEDFACESET({},$,.T.,{triangles},$)", points(ifc, bounds)))
        },
        |ifc, bounds| {
            let face = |face: [usize; 4]| ifc.add(format!("IFCINDEXEDPOLYGONALFACE({})", list(face.map(|at| at + 1))));
            ifc.add(format!("IFCPOLYGONALFACESET({},.T.,{},$)", points(ifc, bounds), list(BOX_FACES.map(face))))
        },
        |ifc, bounds| ifc.surface(&corners(bounds), &BOX_FACES),
        |ifc, [low, high]| {
            let [x, y, z] = [0, 1, 2].map(|axis| high[axis] - low[axis]);
            ifc.add(format!("IFCCSGSOLID({})", ifc.add(format!("IFCBLOCK({},{x:.9},{y:.9},{z:.9})", ifc.at(low)))))
        },
    ];
    for (host, cutter) in kinds.iter().flat_map(|host| kinds.iter().map(move |cutter| (host, cutter))) {
        let ifc = Ifc::new();
        let wall = ifc.wall_of(host(&ifc, WALL));
        ifc.opening(wall, &[cutter(&ifc, WINDOW)]);
        assert_solid(&ifc.cut(wall), VOIDED_VOLUME, VOIDED_AREA);
    }
}

#[test]
fn swept_disk_serves_as_host_and_as_cutter() {
    let ifc = Ifc::new();
    let path = ifc.add(format!("IFCPOLYLINE({})", list([[2.0, -0.4, 1.5], [2.0, 0.6, 1.5]].map(|at| ifc.point(&at)))));
    let rod = ifc.add(format!("IFCSWEPTDISKSOLID({path},0.1,$,$,$)"));
    let (wall, bar) = (ifc.wall(), ifc.element("IFCREINFORCINGBAR", &[rod]));
    ifc.opening(wall, &[rod]);
    ifc.box_opening(bar, WALL);
    let section = PI * 0.01;
    assert_closed(&ifc.cut(wall), WALL_VOLUME - 0.2 * section, 0.2 * section * CHORD_LOSS);
    assert_closed(&ifc.cut(bar), 0.8 * section, 0.8 * section * CHORD_LOSS);
}

#[test]
fn cutter_of_an_unknown_kind_is_named_and_the_others_are_applied() {
    let ifc = Ifc::new();
    let (wall, unknown) = (ifc.wall(), ifc.add("IFCFUTURESOLID($)"));
    ifc.opening(wall, &[unknown]);
    ifc.box_opening(wall, WINDOW);
    let cut = ifc.cut(wall);
    assert_eq!((cut.status, statuses(&cut)), (Status::Failed, vec![Failed, Through]));
    assert!(cut.openings[0].reason.as_ref().unwrap().contains(&unknown.to_string()), "{:?}", cut.openings[0]);
    assert_encloses(&cut, VOIDED_VOLUME, EXACT);
}

#[test]
fn opening_without_a_representation_is_skipped_and_reported() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    let empty = ifc.opening(wall, &[]);
    ifc.box_opening(wall, WINDOW);
    let cut = ifc.cut(wall);
    assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
    assert_eq!(statuses(&cut), [NoShape, Through]);
    assert_eq!(finding(&ifc, Code::OpeningWithoutShape).element.id, empty.0);
}

#[test]
fn opening_that_misses_or_only_touches_its_wall_removes_nothing() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    ifc.box_opening(wall, [[6.0, 0.0, 1.0], [7.0, 0.2, 2.0]]);
    ifc.box_opening(wall, [[1.0, 0.2, 1.0], [2.0, 0.4, 2.0]]);
    let cut = ifc.cut(wall);
    assert_solid(&cut, WALL_VOLUME, WALL_AREA);
    assert_eq!(statuses(&cut), [RemovedNothing; 2]);
    assert_eq!(finding(&ifc, Code::OpeningRemovesNothing).severity, Severity::Info);
}

#[test]
fn opening_a_hundred_kilometres_long_spares_a_millimetre_of_wall() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    ifc.box_opening(wall, [[1.0, -100_000.0, 1.0], [2.0, 0.199, 2.0]]);
    assert_solid(&ifc.cut(wall), WALL_VOLUME - 0.199, WALL_AREA + 4.0 * 0.199);
}
