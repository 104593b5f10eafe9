//! Cases that tempt an engine to take a shortcut, or to give up without saying so.

use jamb::OpeningStatus::{Failed, Through};
use jamb::{Code, Model, OpenOptions, Status};

use crate::expect::*;
use crate::ifc::*;

#[test]
fn triangular_hole_in_a_wall_drawn_at_an_angle_keeps_its_shape() {
    let ifc = Ifc::new();
    // The angle is in the items, so the wall is askew even in its own frame.
    let position = || ifc.axes([0.0; 3], [0.6, -0.8, 0.0], [0.8, 0.6, 0.0]);
    let prism = |corners: &[[f64; 2]]| ifc.extrusion(ifc.profile(ifc.ring(corners)), position(), 0.2);
    let wall = ifc.wall_of(prism(&[[0.0, 0.0], [4.0, 0.0], [4.0, 3.0], [0.0, 3.0]]));
    ifc.opening(wall, &[prism(&[[1.0, 1.0], [2.2, 1.0], [1.0, 1.9]])]);
    assert_solid(&ifc.cut(wall), WALL_VOLUME - 0.54 * 0.2, WALL_AREA - 2.0 * 0.54 + 3.6 * 0.2);
}

/// A slab 0.2 m thick, with an opening 0.5 m square and `depth` deep from below in each square metre.
fn waffle(columns: u32, rows: u32, depth: f64) -> (Ifc, Id) {
    let ifc = Ifc::new();
    let slab = ifc.element("IFCSLAB", &[ifc.cuboid([[0.0; 3], [columns.into(), rows.into(), 0.2]])]);
    for index in 0..columns * rows {
        let (x, y) = (f64::from(index % columns), f64::from(index / columns));
        ifc.box_opening(slab, [[x + 0.25, y + 0.25, 0.0], [x + 0.75, y + 0.75, depth]]);
    }
    (ifc, slab)
}

#[test]
fn each_of_1200_openings_is_cut_and_gets_its_status() {
    let (ifc, slab) = waffle(40, 30, 0.2);
    let cut = ifc.cut(slab);
    assert_solid(&cut, 1200.0 * 0.15, 1200.0 * (1.5 + 0.4) + 140.0 * 0.2);
    assert_eq!(statuses(&cut), [Through; 1200]);
}

#[test]
fn slab_past_the_work_budget_comes_back_uncut_and_flagged() {
    let (ifc, _) = waffle(10, 10, 0.2);
    let mut options = OpenOptions::default();
    options.precision.work_budget = 1000;
    let cut = Model::from_bytes_with(ifc.text(), &options).unwrap().cut(&Default::default()).unwrap();
    let slab = cut.failures().next().expect("the slab is flagged");
    assert_encloses(slab, 20.0, EXACT);
    assert_diagnosed(slab, "over-budget");
    assert_eq!(statuses(slab), [Failed; 100]);
}

#[test]
fn waffle_slab_with_500_coffers() {
    let (ifc, slab) = waffle(20, 25, 0.15);
    assert_solid(&ifc.cut(slab), 500.0 * (0.2 - 0.25 * 0.15), 500.0 * (2.0 + 0.3) + 90.0 * 0.2);
}

#[test]
fn louvre_of_12000_faces_with_one_opening() {
    const SLATS: usize = 2000;
    let ifc = Ifc::new();
    let (mut points, mut faces) = (Vec::new(), Vec::new());
    for slat in 0..SLATS {
        faces.extend(BOX_FACES.map(|face| face.map(|corner| points.len() + corner)));
        let bottom = slat as f64 * 0.05;
        // The slats slope, so that no axis suits both them and the opening.
        let tilt = |[x, y, z]: Point| [x, y, z + 0.1 * y + 0.001 * x];
        points.extend(corners([[0.0, 0.0, bottom], [4.0, 0.2, bottom + 0.01]]).into_iter().map(tilt));
    }
    let louvre = ifc.wall_of(ifc.brep(&points, &faces));
    ifc.box_opening(louvre, [[1.0, -0.1, 0.99], [2.0, 0.3, 1.99]]);
    assert_closed(&ifc.cut(louvre), (SLATS as f64 * 4.0 - 20.0) * 0.2 * 0.01, EXACT);
}

#[test]
fn chain_of_5000_clippings() {
    let ifc = Ifc::new();
    let mut item = ifc.cuboid([[0.0; 3], [4.0, 0.2, 9.0]]);
    for step in (0..5000).rev() {
        item = ifc.difference(item, ifc.half_space([0.0, 0.0, 3.0 + f64::from(step) * 0.001], [0.0, 0.0, 1.0]));
    }
    let wall = ifc.wall_of(item);
    ifc.box_opening(wall, WINDOW);
    assert_solid(&ifc.cut(wall), VOIDED_VOLUME, VOIDED_AREA);
}

#[test]
fn boolean_that_contains_itself_is_named_and_spares_other_walls() {
    let ifc = Ifc::new();
    let cutter = ifc.cuboid(WINDOW);
    let (broken, sound) = (ifc.wall_of(ifc.difference(ifc.next(), cutter)), ifc.wall());
    ifc.box_opening(broken, WINDOW);
    ifc.box_opening(sound, WINDOW);
    let cut = ifc.cut(broken);
    assert_eq!(cut.status, Status::Failed);
    assert_diagnosed(&cut, "cycle");
    assert_solid(&ifc.cut(sound), VOIDED_VOLUME, VOIDED_AREA);
}

#[test]
fn wall_wholly_inside_its_opening_vanishes() {
    for bounds in [WALL, [[-1.0; 3], [5.0; 3]]] {
        let ifc = Ifc::new();
        let wall = ifc.wall();
        let opening = ifc.box_opening(wall, bounds);
        let cut = ifc.cut(wall);
        assert_solid(&cut, 0.0, 0.0);
        assert_near(cut.openings[0].removed_volume, WALL_VOLUME, EXACT);
        assert_eq!(finding(&ifc, Code::OpeningConsumesHost).element.id, opening.0);
    }
}

#[test]
fn wall_inside_the_hollow_of_its_opening_does_not_vanish() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    let outer = ifc.ring(&[[-1.0, -1.0], [5.0, -1.0], [5.0, 4.0], [-1.0, 4.0]]);
    let hollow = ifc.ring(&[[0.0, 0.0], [4.0, 0.0], [4.0, 2.5], [0.0, 2.5]]);
    let frame = ifc.add(format!("IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outer},({hollow}))"));
    ifc.opening(wall, &[ifc.through_wall(frame)]);
    assert_solid(&ifc.cut(wall), 2.0, WALL_AREA - 4.0 - 0.2);
}
