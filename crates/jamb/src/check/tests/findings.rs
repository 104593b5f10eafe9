//! Each finding, on a model that has it and nothing else of note.

use super::{Draft, FRAME, OPENING, WALL, assert_near, poses, shifted};
use crate::{CheckOptions, Code, Finding, Severity, Verdict};

/// The findings, unfilled openings aside, which must have these codes and elements.
#[track_caller]
fn expect(draft: &Draft, expected: &[(Code, u64)]) -> Vec<Finding> {
    let options = CheckOptions { ignore: vec![Code::OpeningUnfilled], neighbours: true, ..Default::default() };
    let findings = draft.model().check(&options).unwrap().findings;
    assert_eq!(
        findings.iter().map(|found| (found.code, found.element.id)).collect::<Vec<_>>(),
        expected,
        "{findings:#?}"
    );
    findings
}

fn special_opening(draft: &mut Draft, host: u64, corners: super::Corners, identifier: &str, label: &str) -> u64 {
    let item = draft.cuboid(corners);
    let opening = draft.element("IFCOPENINGELEMENT", identifier, &[item], label);
    draft.void(host, opening)
}

#[test]
fn a_sound_window_gives_no_finding_and_loose_ends_only_information() {
    let (mut draft, wall) = Draft::with_wall();
    let opening = special_opening(&mut draft, wall, OPENING, "Body", ".OPENING.");
    draft.window(opening, &[FRAME]);
    assert_eq!(draft.check().findings, []);
    let empty = draft.opening(wall, &[shifted(OPENING, [2.0, 0.0, 0.0])]);
    let door = draft.boxes("IFCDOOR", &[]);
    let found: Vec<_> =
        draft.check().findings.iter().map(|found| (found.code, found.element.id, found.severity)).collect();
    assert_eq!(
        found,
        [(Code::OpeningUnfilled, empty, Severity::Info), (Code::FillingWithoutOpening, door, Severity::Info)]
    );
}

#[test]
fn openings_that_are_shapeless_repeated_or_beside_the_host() {
    let (mut draft, wall) = Draft::with_wall();
    let [shapeless, first, repeat, beside] =
        [&[][..], &[OPENING], &[OPENING], &[shifted(OPENING, [0.0, 0.3, 0.0])]].map(|boxes| draft.opening(wall, boxes));
    // The same box as the first, but another shape.
    draft.opening(wall, &[[[1.0, 0.0, 1.0], [1.2, 0.3, 2.2]], [[1.8, 0.0, 1.0], [2.0, 0.3, 2.2]]]);
    let expected = [
        (Code::OpeningWithoutShape, shapeless),
        (Code::OpeningDuplicate, repeat),
        (Code::OpeningRemovesNothing, beside),
    ];
    assert_eq!(expect(&draft, &expected)[1].related[1].id, first);
}

#[test]
fn an_opening_that_consumes_its_host() {
    let (mut draft, wall) = Draft::with_wall();
    draft.opening(wall, &[OPENING]);
    let all = draft.opening(wall, &[WALL]);
    expect(&draft, &[(Code::OpeningConsumesHost, all)]);
}

#[test]
fn a_window_opening_that_stops_short_even_at_a_layer() {
    let layers = [[[0.0, 0.0, 0.0], [6.0, 0.296, 3.0]], [[0.0, 0.296, 0.0], [6.0, 0.3, 3.0]]];
    for (pose, items) in poses().iter().zip([&[WALL][..], &layers, &[WALL]]) {
        let mut draft = Draft::posed(pose);
        let wall = draft.boxes("IFCWALL", items);
        let opening = draft.opening(wall, &[[OPENING[0], [2.0, 0.296, 2.2]]]);
        draft.window(opening, &[FRAME]);
        let found = &expect(&draft, &[(Code::OpeningStopsShort, opening)])[0];
        assert!(found.length == Some(0.004) && found.message.contains("4 mm") && found.severity == Severity::Warning);
        // A second opening takes the rest.
        draft.opening(wall, &[[[1.0, 0.296, 1.0], OPENING[1]]]);
        expect(&draft, &[]);
    }
}

#[test]
fn labels_that_the_shape_contradicts() {
    let (mut draft, wall) = Draft::with_wall();
    let niche = [[3.0, 0.0, 1.0], [4.0, 0.1, 2.0]];
    let through = special_opening(&mut draft, wall, OPENING, "Body", ".RECESS.");
    let shallow = special_opening(&mut draft, wall, niche, "Body", ".OPENING.");
    let recess = special_opening(&mut draft, wall, shifted(niche, [1.5, 0.0, 0.0]), "Body", ".RECESS.");
    draft.window(recess, &[shifted(niche, [1.5, 0.0, 0.0])]);
    expect(&draft, &[(Code::OpeningLabelMismatch, through), (Code::OpeningLabelMismatch, shallow)]);
}

#[test]
fn a_reference_opening_is_blocked_until_the_host_has_the_hole() {
    let (mut draft, wall) = Draft::with_wall();
    let opening = special_opening(&mut draft, wall, OPENING, "Reference", "$");
    draft.window(opening, &[FRAME]);
    assert_near(expect(&draft, &[(Code::ReferenceOpeningBlocked, opening)])[0].length, 0.3);
    assert_eq!(draft.check().fillings[0].verdict, Verdict::Clash);
    draft.opening(wall, &[shifted(OPENING, [0.004, 0.0, 0.0])]);
    expect(&draft, &[]);
    assert_eq!(draft.check().fillings[0].verdict, Verdict::Inside);
}

#[test]
fn a_window_in_a_long_opening_but_clear_of_the_wall() {
    let (mut draft, wall) = Draft::with_wall();
    let opening = draft.opening(wall, &[[[1.0, -2.0, 1.0], [2.0, 2.0, 2.2]]]);
    let window = draft.window(opening, &[shifted(FRAME, [0.0, 1.0, 0.0])]);
    assert_near(expect(&draft, &[(Code::FillingClearOfHost, window)])[0].length, 0.8);
    assert_eq!(draft.check().fillings[0].verdict, Verdict::Inside);
}

#[test]
fn an_overall_size_at_odds_with_the_opening() {
    for (height_and_width, is_wrong) in [("1.2,1.", false), ("$,$", false), ("1.,1.2", true), ("1.25,$", true)] {
        let (mut draft, wall) = Draft::with_wall();
        let (opening, frame) = (draft.opening(wall, &[OPENING]), draft.cuboid(FRAME));
        let window = draft.element("IFCWINDOW", "Body", &[frame], height_and_width);
        draft.fill(opening, window);
        expect(&draft, &[(Code::OverallSizeMismatch, window)][..usize::from(is_wrong)]);
    }
}

#[test]
fn the_schemas_rules() {
    let (mut draft, wall) = Draft::with_wall();
    let lining = draft.boxes("IFCWALL", &[[[0.0, 0.3, 0.0], [6.0, 0.4, 3.0]]]);
    let [shared, contained, voided] =
        [0.0, 1.5, 3.0].map(|x| draft.opening(wall, &[[[1.0 + x, 0.0, 1.0], [2.0 + x, 0.4, 2.2]]]));
    draft.void(lining, shared);
    let window = draft.window(shared, &[FRAME]);
    draft.fill(contained, window);
    let storey = draft.rooted("IFCBUILDINGSTOREY", "$,$,$,$,.ELEMENT.,0.");
    draft.rooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", &format!("(#{contained},#{wall}),#{storey}"));
    let inner = draft.opening(voided, &[[[4.2, 0.0, 1.2], [4.4, 0.4, 1.4]]]);
    draft.fill(voided, inner);
    let stray = draft.boxes("IFCOPENINGELEMENT", &[OPENING]);
    let expected = [
        (Code::OpeningWithoutHost, stray),
        (Code::OpeningInSeveralHosts, shared),
        (Code::OpeningVoided, voided),
        (Code::OpeningAsFilling, inner),
        (Code::FillingInSeveralOpenings, window),
        (Code::OpeningInSpatialStructure, contained),
    ];
    assert_eq!(expect(&draft, &expected)[5].storey.as_deref(), Some("Name"));
    assert_eq!(draft.check().fillings.iter().filter(|fit| fit.opening.id == shared).count(), 1);
}

#[test]
fn a_filling_in_an_opening_without_a_host_is_still_measured() {
    let (mut draft, _) = Draft::with_wall();
    let opening = draft.boxes("IFCOPENINGELEMENT", &[OPENING]);
    draft.window(opening, &[FRAME]);
    let check = draft.check();
    assert_eq!((check.fillings[0].verdict, &check.fillings[0].host), (Verdict::Inside, &None));
    assert_eq!(check.findings.iter().map(|found| found.code).collect::<Vec<_>>(), [Code::OpeningWithoutHost]);
}

#[test]
fn fillings_clash_if_they_overlap_or_coincide_but_not_if_they_touch() {
    let left = [[1.0, 0.1, 1.0], [1.5, 0.2, 2.2]];
    for pose in poses() {
        for (shift, depth) in [(0.5, None), (0.499, None), (0.48, Some(0.02)), (0.0, Some(0.05))] {
            let mut draft = Draft::posed(&pose);
            let wall = draft.boxes("IFCWALL", &[WALL]);
            let opening = draft.opening(wall, &[OPENING]);
            let [first, _] = [0.0, shift].map(|x| draft.window(opening, &[shifted(left, [x, 0.0, 0.0])]));
            let found = expect(&draft, &[(Code::FillingClash, first)][..usize::from(depth.is_some())]);
            depth.into_iter().for_each(|depth| assert_near(found[0].length, depth));
            assert!(draft.check().passed());
        }
    }
}

#[test]
fn a_heap_of_fillings_is_named_and_not_listed_pair_by_pair() {
    let (mut draft, wall) = Draft::with_wall();
    let opening = draft.opening(wall, &[OPENING]);
    (0..70).for_each(|_| _ = draft.window(opening, &[FRAME]));
    let findings = draft.check().findings;
    assert_eq!(findings.iter().filter(|found| found.code == Code::ClashUnchecked).count(), 5);
}

#[test]
fn a_column_in_a_window_is_found_only_on_request() {
    let (mut draft, wall) = Draft::with_wall();
    let opening = draft.opening(wall, &[OPENING]);
    let window = draft.window(opening, &[FRAME]);
    let column = draft.boxes("IFCCOLUMN", &[[[1.4, 0.17, 0.0], [1.7, 0.47, 3.0]]]);
    draft.boxes("IFCBEAM", &[[[0.0, -0.1, 2.0], [6.0, 0.1, 2.1]]]);
    draft.boxes("IFCSPACE", &[WALL]);
    let found = &expect(&draft, &[(Code::NeighbourClash, window)])[0];
    assert_eq!((found.related[0].id, found.length), (column, Some(0.03)));
    assert_eq!(draft.check().findings, []);
}

#[test]
fn broken_shapes_are_named_and_spare_the_rest() {
    let (mut draft, wall) = Draft::with_wall();
    let (opening, frame) = (draft.opening(wall, &[OPENING]), draft.cuboid(FRAME));
    let window = draft.element("IFCWINDOW", "Body", &[frame, 9999], "$");
    draft.fill(opening, window);
    expect(&draft, &[(Code::FillingIncomplete, window)]);
    assert!(draft.check().passed());

    let half = draft.cuboid([[4.0, 0.0, 1.0], [4.5, 0.3, 2.2]]);
    let broken = draft.element("IFCOPENINGELEMENT", "Body", &[half, 9998], "$");
    draft.void(wall, broken);
    draft.window(broken, &[shifted(FRAME, [3.0, 0.0, 0.0])]);
    expect(&draft, &[(Code::HostFailed, wall), (Code::FillingIncomplete, window)]);
    let check = draft.check();
    assert_eq!(check.fillings.iter().map(|fit| fit.verdict).collect::<Vec<_>>(), [Verdict::Inside, Verdict::Unchecked]);
    assert!(!check.passed() && check.diagnostics.len() >= 2);
}

#[test]
fn a_host_that_is_only_a_sheet_is_named() {
    let mut draft = Draft::posed(&poses()[0]);
    let sheet =
        draft.surface(&[[0.0, 0.15, 0.0], [6.0, 0.15, 0.0], [6.0, 0.15, 3.0], [0.0, 0.15, 3.0]], "(1,2,3),(1,3,4)");
    let wall = draft.element("IFCWALL", "Body", &[sheet], "$");
    let opening = draft.opening(wall, &[OPENING]);
    let window = draft.window(opening, &[FRAME]);
    expect(&draft, &[(Code::HostNotSolid, window)]);
}

#[test]
fn codes_parse_from_their_names() {
    assert!(Code::ALL.iter().all(|&code| code.as_str().parse() == Ok(code)));
    assert!("opening".parse::<Code>().unwrap_err().to_string().contains("opening-unfilled"));
}
