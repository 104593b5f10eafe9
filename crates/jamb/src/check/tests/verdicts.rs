//! Verdicts and measures.

use glam::DVec3;

use super::{Corners, Draft, FRAME, OPENING, WALL, assert_near, poses, shifted};
use crate::{CheckOptions, Edit, ErrorKind, Fit, Side, Verdict};

const CASING: Corners = [[0.93, -0.02, 0.93], [2.07, 0.0, 2.27]];

/// The fit of a window in a wall, which must have `verdict`, and the same measures in every pose.
#[track_caller]
fn fit(wall: &[Corners], opening: &[Corners], window: &[Corners], verdict: Verdict) -> Fit {
    let [upright, others @ ..] = poses().map(|pose| {
        let mut draft = Draft::posed(&pose);
        let host = draft.boxes("IFCWALL", wall);
        let opening = draft.opening(host, opening);
        let window = draft.window(opening, window);
        let mut model = draft.model();
        let fit = model.check(&CheckOptions::default()).unwrap().fillings.remove(0);
        assert_eq!(fit.verdict, verdict, "{fit:#?}");
        if let Some(by) = fit.seating_move {
            model.edit(&Edit::move_filling(window, by)).unwrap();
            assert!(model.check(&CheckOptions::default()).unwrap().passed(), "{fit:#?}");
        }
        fit
    });
    let lengths =
        |fit: &Fit| [fit.depth, fit.overhang, fit.opening_width, fit.opening_height, fit.gaps.map(|gaps| gaps.left)];
    for other in &others {
        lengths(other)
            .into_iter()
            .zip(lengths(&upright))
            .for_each(|(a, b)| assert_near(a.or(Some(0.0)), b.unwrap_or(0.0)));
    }
    upright
}

#[test]
fn a_frame_within_its_opening_has_its_gaps_measured() {
    let fit = fit(&[WALL], &[OPENING], &[shifted(FRAME, [0.002, 0.0, -0.005])], Verdict::Inside);
    assert_eq!([fit.depth, fit.overhang, fit.opening_width, fit.opening_height], [0.0, 0.0, 1.0, 1.2].map(Some));
    assert_eq!(fit.gaps.map(|gaps| [gaps.left, gaps.right, gaps.head, gaps.sill]), Some([0.007, 0.003, 0.01, 0.0]));
    assert_eq!((fit.passes, fit.witness, fit.side), (Some(true), None, None));
}

#[test]
fn a_casing_protrudes_and_is_no_part_of_the_gaps() {
    let fit = fit(&[WALL], &[OPENING], &[FRAME, CASING], Verdict::Protrudes);
    assert_near(fit.overhang, DVec3::new(0.07, 0.02, 0.07).length());
    assert_eq!((fit.depth, fit.gaps.unwrap().left, fit.passes), (Some(0.0), 0.005, Some(true)));
}

#[test]
fn a_shifted_frame_clashes_on_that_side_and_is_seated_by_the_way_back() {
    let sides = [(-DVec3::X, Side::Left), (DVec3::X, Side::Right), (DVec3::Z, Side::Head), (-DVec3::Z, Side::Sill)];
    for (way, side) in sides {
        let fit = fit(&[WALL], &[OPENING], &[shifted(FRAME, (way * 0.035).into())], Verdict::Clash);
        assert_eq!((fit.depth, fit.side), (Some(0.03), Some(side)));
        assert!(DVec3::from(fit.seating_move.unwrap()).abs_diff_eq(way * -0.03, 1e-9));
        let from_middle = DVec3::from(fit.witness.unwrap()) - DVec3::new(1.5, 0.15, 1.6);
        assert!(from_middle.abs_diff_eq(way * if way.x == 0.0 { 0.63 } else { 0.53 }, 1e-6), "{from_middle}");
    }
}

#[test]
fn a_sunken_casing_is_seated_by_pulling_it_out() {
    let fit = fit(&[WALL], &[OPENING], &[FRAME, CASING].map(|item| shifted(item, [0.0, 0.012, 0.0])), Verdict::Clash);
    assert_eq!((fit.depth, fit.seating_move_local), (Some(0.012), Some([0.0, -0.012, 0.0])));
}

#[test]
fn no_move_seats_a_frame_that_is_too_tall() {
    let handle = [[1.1, 0.2, 1.5], [1.2, 0.5, 1.52]];
    let fit = fit(&[WALL], &[OPENING], &[[[1.0, 0.1, 1.0], [2.0, 0.2, 2.25]], handle], Verdict::Clash);
    assert_eq!((fit.depth, fit.gaps.unwrap().head, fit.seating_move), (Some(0.05), -0.05, None));
}

#[test]
fn a_frame_beside_or_buried_in_the_wall_is_outside() {
    let beside = fit(&[WALL], &[OPENING], &[shifted(FRAME, [0.0, 0.7, 0.0])], Verdict::Outside);
    assert_eq!(
        (beside.distance, beside.depth, beside.side, beside.gaps),
        (Some(0.5), Some(0.0), Some(Side::Back), None)
    );
    assert!(beside.seating_move.is_some());
    let buried = fit(&[WALL], &[OPENING], &[shifted(FRAME, [2.0, 0.0, 0.0])], Verdict::Outside);
    assert_eq!((buried.distance, buried.side), (Some(1.005), Some(Side::Right)));
    assert_near(buried.depth, 0.15);
}

#[test]
fn a_block_that_swallows_its_opening_is_a_clash() {
    fit(&[WALL], &[OPENING], &[[[0.9, -0.1, 0.9], [2.1, 0.4, 2.3]]], Verdict::Clash);
}

#[test]
fn a_pier_between_two_items_is_found_in_the_middle_of_a_face() {
    let halves = [[[1.0, 0.0, 1.0], [1.46, 0.3, 2.2]], [[1.54, 0.0, 1.0], [2.0, 0.3, 2.2]]];
    let fit = fit(&[WALL], &halves, &[FRAME], Verdict::Clash);
    [fit.depth, fit.overhang].into_iter().for_each(|length| assert_near(length, 0.04));
}

#[test]
fn a_frame_across_two_abutting_items_is_inside() {
    fit(&[WALL], &[[[1.0, 0.0, 1.0], [1.5, 0.3, 2.2]], [[1.5, 0.0, 1.0], [2.0, 0.3, 2.2]]], &[FRAME], Verdict::Inside);
}

#[test]
fn gaps_in_a_stepped_reveal_are_to_the_step_that_holds_the_frame() {
    let steps = [[[0.9, 0.0, 0.9], [2.1, 0.1, 2.3]], [[1.0, 0.1, 1.0], [2.0, 0.3, 2.2]]];
    assert_eq!(fit(&[WALL], &steps, &[FRAME], Verdict::Inside).gaps.unwrap().left, 0.005);
}

#[test]
fn the_way_through_is_found_between_slender_piers() {
    let piers = [0.9, 2.0].map(|x| [[x, 0.0, 1.0], [x + 0.1, 0.2, 2.2]]);
    assert_eq!(fit(&piers, &[OPENING], &[FRAME], Verdict::Inside).opening_width, Some(1.0));
}

#[test]
fn the_face_between_two_layers_is_not_the_hosts_surface() {
    let layers = [[[0.0, 0.0, 0.0], [6.0, 0.15, 3.0]], [[0.0, 0.15, 0.0], [6.0, 0.3, 3.0]]];
    let fit = fit(&layers, &[OPENING], &[[[1.0, 0.145, 1.0], [2.04, 0.155, 2.2]]], Verdict::Clash);
    assert_near(fit.depth, 0.04);
}

#[test]
fn parts_stand_for_a_host_and_for_a_filling_and_a_sheet_between_layers_clashes() {
    let (mut draft, _) = Draft::with_wall();
    let host = draft.boxes("IFCWALL", &[]);
    let opening = draft.opening(host, &[OPENING]);
    let window = draft.window(opening, &[]);
    let layers = [0.0, 0.15].map(|y| draft.boxes("IFCBUILDINGELEMENTPART", &[[[0.0, y, 0.0], [6.0, y + 0.15, 3.0]]]));
    let sheet = draft.surface(&[[1.0, 0.15, 1.2], [2.03, 0.15, 1.5], [1.0, 0.15, 2.0]], "(1,2,3)");
    let pane = draft.element("IFCPLATE", "Body", &[sheet], "$");
    draft.aggregate(host, &[layers[0], layers[1], window]);
    draft.aggregate(window, &[pane]);
    let fit = &draft.check().fillings[0];
    assert_eq!((fit.verdict, fit.depth), (Verdict::Clash, Some(0.03)));
}

#[test]
fn a_square_in_a_round_opening_clashes_at_its_corners() {
    let (mut draft, wall) = Draft::with_wall();
    let round = draft.cylinder([3.0, 0.0, 1.5], 0.2, 0.3);
    let opening = draft.element("IFCOPENINGELEMENT", "Body", &[round], "$");
    draft.void(wall, opening);
    draft.window(opening, &[[[2.8, 0.1, 1.3], [3.2, 0.2, 1.7]]]);
    let fit = &draft.check().fillings[0];
    assert_near(fit.depth, 0.2 * (2f64.sqrt() - 1.0));
    assert_eq!((fit.opening_width, fit.seating_move), (Some(0.4), None));
}

#[test]
fn a_skylight_is_measured_along_the_sides_of_its_opening() {
    let mut draft = Draft::posed(&poses()[1]);
    let slab = draft.boxes("IFCSLAB", &[[[0.0; 3], [6.0, 5.0, 0.2]]]);
    let opening = draft.opening(slab, &[[[1.0, 1.0, 0.0], [1.8, 2.5, 0.2]]]);
    draft.window(opening, &[[[1.0, 1.0, 0.1], [1.8, 2.5, 0.2]]]);
    let fit = &draft.check().fillings[0];
    assert_eq!((fit.verdict, fit.opening_width, fit.opening_height), (Verdict::Inside, Some(1.5), Some(0.8)));
}

#[test]
fn what_has_no_shape_is_unchecked_with_the_reason() {
    for (opening, window, reason) in
        [(&[OPENING][..], &[][..], "the filling has no shape"), (&[], &[FRAME], "the opening has no shape")]
    {
        let fit = fit(&[WALL], opening, window, Verdict::Unchecked);
        assert_eq!((fit.reason.as_deref(), fit.passes, fit.depth), (Some(reason), None, None));
    }
}

fn one_window(window: &[Corners]) -> Draft {
    let (mut draft, wall) = Draft::with_wall();
    let opening = draft.opening(wall, &[OPENING]);
    draft.window(opening, window);
    draft
}

#[test]
fn the_tolerance_and_strictness_decide_what_passes() {
    let model = one_window(&[shifted(FRAME, [0.007, 0.0, 0.0]), CASING]).model();
    let passes = |tolerance, strict| {
        model.check(&CheckOptions { tolerance, strict, ..Default::default() }).map(|check| check.passed())
    };
    assert_eq!(
        [passes(0.002, false), passes(0.0019, false), passes(0.002, true), passes(0.2, true)],
        [true, false, false, true].map(Ok)
    );
    for tolerance in [-0.001, f64::NAN, 2.0] {
        assert_eq!(passes(tolerance, false).unwrap_err().kind(), ErrorKind::Argument);
    }
}

#[test]
fn a_filling_that_exhausts_the_budget_is_unchecked() {
    let mut model = one_window(&[shifted(FRAME, [0.035, 0.0, 0.0])]).model();
    model.settings.budget = 200;
    let fit = &model.check(&CheckOptions::default()).unwrap().fillings[0];
    assert!(fit.verdict == Verdict::Unchecked && fit.reason.as_ref().unwrap().contains("budget"), "{fit:?}");
}

#[test]
fn a_recheck_sees_an_edit_and_only_its_host() {
    let mut draft = one_window(&[FRAME]);
    let wall = draft.boxes("IFCWALL", &[shifted(WALL, [0.0, 4.0, 0.0])]);
    let opening = draft.opening(wall, &[shifted(OPENING, [0.0, 4.0, 0.0])]);
    let window = draft.window(opening, &[shifted(FRAME, [0.0, 4.0, 0.0])]);
    let mut model = draft.model();
    let update = model.edit(&Edit::move_opening(opening, [0.025, 0.0, 0.0])).unwrap();
    let options = CheckOptions { hosts: Some(update.hosts), ..Default::default() };
    let [fit] = &model.check(&options).unwrap().fillings[..] else { panic!("another host was checked") };
    assert_eq!((fit.filling.id, fit.depth, fit.side), (window, Some(0.02), Some(Side::Left)));
    options.control.cancel();
    assert_eq!(model.check(&options).unwrap_err().kind(), ErrorKind::Cancelled);
}

#[test]
fn both_sections_of_a_clash_show_the_filling_in_the_host() {
    let model = one_window(&[shifted(FRAME, [0.035, 0.0, 0.0])]).model();
    let check = model.check(&CheckOptions { illustrations: true, ..Default::default() }).unwrap();
    let picture = check.fillings[0].illustration.as_ref().unwrap();
    let area = |lines: &[Vec<[f64; 2]>]| {
        let sides = lines.iter().flat_map(|line| line.windows(2));
        Some(sides.map(|side| side[0][0] * side[1][1] - side[0][1] * side[1][0]).sum::<f64>().abs() / 2.0)
    };
    assert_near(area(&picture.elevation.host), 18.0 - 1.2);
    assert_near(area(&picture.elevation.filling), 0.99 * 1.19);
    assert_near(area(&picture.plan.opening), 0.3);
    assert_near(area(&picture.plan.filling), 0.099);
}
