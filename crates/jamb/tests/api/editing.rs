//! Each edit, its update, and what later cuts and checks see.

use jamb::shapes::Shape;
use jamb::{CheckOptions, CutOptions, Edit, Element, ErrorKind, Model, Update, Verdict};

use crate::{assert_near, fit_of, net, sample};

fn recheck(model: &Model, update: &Update, filling: u64) -> Option<Verdict> {
    let mut options = CheckOptions::default();
    options.hosts = Some(update.hosts.clone());
    model.check(&options).unwrap().fillings.iter().find(|fit| fit.filling.id == filling).map(|fit| fit.verdict)
}

fn world_bounds(element: &Element) -> [[f64; 3]; 2] {
    let points = || element.items.iter().flat_map(|item| item.world_vertices());
    [f64::min, f64::max].map(|pick| [0, 1, 2].map(|axis| points().map(|point| point[axis]).reduce(pick).unwrap()))
}

#[test]
fn moving_the_filling_or_the_opening_seats_a_shifted_window() {
    let fit = fit_of(&sample(), "Kitchen window");
    let (by, host) = (fit.seating_move.unwrap(), fit.host.unwrap().id);
    assert_eq!(fit.verdict, Verdict::Clash);
    let edits = [
        (Edit::move_filling(fit.filling.id, by), vec![fit.filling.id]),
        (Edit::move_opening(fit.opening.id, by.map(|part| -part)), vec![host, fit.opening.id]),
    ];
    for (edit, changed) in edits {
        let mut model = sample();
        let update = model.edit(&edit).unwrap();
        assert_eq!(update.elements.iter().map(|element| element.identity.id).collect::<Vec<_>>(), changed);
        assert!(matches!(recheck(&model, &update, fit.filling.id), Some(Verdict::Inside | Verdict::Protrudes)));
    }
}

#[test]
fn opening_and_filling_move_together_and_a_full_cut_agrees() {
    let mut model = sample();
    let fit = fit_of(&model, "Kitchen window");
    let before = world_bounds(&net(&model, fit.filling.id));
    let update = model.edit(&Edit::move_opening_with_fillings(fit.opening.id, [0.0, 0.0, 0.1])).unwrap();
    assert_near(world_bounds(&net(&model, fit.filling.id))[0][2], before[0][2] + 0.1, 1e-9);
    assert_near(fit_of(&model, "Kitchen window").depth.unwrap(), fit.depth.unwrap(), 2e-4);
    assert!(model.cut(&CutOptions::default()).unwrap().elements.contains(&update.elements[0]));
}

#[test]
fn resizing_keeps_the_sill_and_makes_room_for_a_tall_door() {
    let mut model = sample();
    let fit = fit_of(&model, "Bathroom door");
    let (before, height) = (world_bounds(&net(&model, fit.opening.id)), fit.opening_height.unwrap() + 0.05);
    let update = model.edit(&Edit::resize_opening(fit.opening.id, [None, None, Some(height)])).unwrap();
    let after = world_bounds(&net(&model, fit.opening.id));
    assert_near(after[0][2], before[0][2], 1e-9);
    assert_near(after[1][2], before[0][2] + height, 1e-9);
    assert!(matches!(recheck(&model, &update, fit.filling.id), Some(Verdict::Inside | Verdict::Protrudes)));
}

#[test]
fn removing_an_opening_and_adding_its_box_restores_the_wall() {
    let mut model = sample();
    let fit = fit_of(&model, "Kitchen window");
    let (wall, [low, high]) = (net(&model, fit.host.unwrap().id), world_bounds(&net(&model, fit.opening.id)));
    let taken = wall.openings.iter().find(|opening| opening.identity == fit.opening).unwrap().removed_volume;

    let update = model.edit(&Edit::remove_opening(fit.opening.id)).unwrap();
    assert_eq!((update.removed, recheck(&model, &update, fit.filling.id)), (Some(fit.opening.id), None));
    assert_near(update.elements[0].net_volume.unwrap(), wall.net_volume.unwrap() + taken, 1e-9);

    let update = model.edit(&Edit::add_opening(wall.identity.id, Shape::cuboid(low, high))).unwrap();
    assert_near(update.elements[0].net_volume.unwrap(), wall.net_volume.unwrap(), 1e-9);
    let update = model.edit(&Edit::move_opening(update.added.unwrap(), [0.0, 0.0, 100.0])).unwrap();
    assert_near(update.elements[0].net_volume.unwrap(), wall.net_volume.unwrap() + taken, 1e-9);
}

#[test]
fn a_refused_edit_changes_nothing() {
    let mut model = sample();
    let fit = fit_of(&model, "Kitchen window");
    let (host, before) = (fit.host.unwrap().id, model.cut(&CutOptions::default()).unwrap());
    let refused = [
        (Edit::move_opening(host, [1.0, 0.0, 0.0]), ErrorKind::Argument),
        (Edit::move_opening(fit.opening.id, [f64::NAN; 3]), ErrorKind::Argument),
        (Edit::move_filling(fit.opening.id, [1.0, 0.0, 0.0]), ErrorKind::Argument),
        (Edit::resize_opening(fit.opening.id, [Some(-1.0), None, None]), ErrorKind::Argument),
        (Edit::add_opening(fit.opening.id, Shape::cuboid([0.0; 3], [1.0; 3])), ErrorKind::Argument),
        (Edit::add_opening(host, Shape::cuboid([0.0; 3], [1.0, 1.0, 0.0])), ErrorKind::Geometry),
        (Edit::remove_opening(987_654_321), ErrorKind::Argument),
    ];
    for (edit, kind) in refused {
        assert_eq!(model.edit(&edit).unwrap_err().kind(), kind, "{edit:?}");
    }
    assert!(model.cut(&CutOptions::default()).unwrap() == before);
}
