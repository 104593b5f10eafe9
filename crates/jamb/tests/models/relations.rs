//! Which shapes are subtracted from which.

use jamb::OpeningStatus::{Failed, NoShape, Recess, ReferenceOnly, RemovedNothing, Through};
use jamb::{Code, Role, Verdict};

use crate::expect::*;
use crate::ifc::*;

fn voided_already(ifc: &Ifc) -> Id {
    ifc.wall_of(ifc.difference(ifc.cuboid(WALL), ifc.cuboid(WINDOW)))
}

fn reference(ifc: &Ifc, bounds: [Point; 2]) -> Id {
    ifc.representation("Reference", "SweptSolid", &[ifc.cuboid(bounds)])
}

fn opening_of(ifc: &Ifc, wall: Id, representations: &[Id], label: &str) -> Id {
    ifc.voids(wall, ifc.product("IFCOPENINGELEMENT", ifc.world(), representations, label))
}

#[test]
fn reference_opening_is_not_cut_again_but_serves_the_fit_check() {
    let ifc = Ifc::new();
    let wall = voided_already(&ifc);
    let opening = opening_of(&ifc, wall, &[reference(&ifc, [[0.9, 0.0, 1.0], [2.0, 0.2, 2.0]])], "$");
    ifc.box_filling(opening, WINDOW);
    let cut = ifc.cut(wall);
    assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
    assert_eq!(statuses(&cut), [ReferenceOnly]);
    assert_eq!(check(&ifc).fillings[0].verdict, Verdict::Inside);
}

#[test]
fn reference_opening_still_full_of_wall_is_reported() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    let opening = opening_of(&ifc, wall, &[reference(&ifc, WINDOW)], "$");
    assert_solid(&ifc.cut(wall), WALL_VOLUME, WALL_AREA);
    assert_eq!(finding(&ifc, Code::ReferenceOpeningBlocked).element.id, opening.0);
}

#[test]
fn opening_with_both_shapes_is_cut_by_its_body() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    opening_of(&ifc, wall, &[reference(&ifc, WALL), ifc.body(&[ifc.cuboid(WINDOW)])], "$");
    assert_solid(&ifc.cut(wall), VOIDED_VOLUME, VOIDED_AREA);
}

#[test]
fn body_openings_in_a_reference_view_file_are_subtracted() {
    let ifc = Ifc::with(Header { view: "ReferenceView_V1.2", ..PLAIN });
    for (wall, status) in [(voided_already(&ifc), RemovedNothing), (ifc.wall(), Through)] {
        ifc.box_opening(wall, WINDOW);
        let cut = ifc.cut(wall);
        assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
        assert_eq!(statuses(&cut), [status]);
    }
}

#[test]
fn body_named_facetation_or_not_at_all() {
    for identifier in ["Facetation", ""] {
        let ifc = Ifc::with(Header { schema: "IFC2X3", ..PLAIN });
        let shape = |bounds| ifc.representation(identifier, "Brep", &[ifc.brep(&corners(bounds), &BOX_FACES)]);
        let axis = ifc.representation("", "Curve2D", &[ifc.polyline(&[[0.0, 0.0], [4.0, 0.0]])]);
        let wall = ifc.product("IFCWALL", ifc.world(), &[axis, shape(WALL)], "$");
        opening_of(&ifc, wall, &[shape(WINDOW)], "$");
        assert_solid(&ifc.cut(wall), VOIDED_VOLUME, VOIDED_AREA);
    }
}

#[test]
fn label_changes_no_cut_and_a_wrong_one_is_reported() {
    for (label, depth, status) in [(".RECESS.", 0.2, Through), (".OPENING.", 0.1, Recess)] {
        let ifc = Ifc::new();
        let wall = ifc.wall();
        let opening = opening_of(&ifc, wall, &[ifc.body(&[ifc.cuboid([WINDOW[0], [2.0, depth, 2.0]])])], label);
        let cut = ifc.cut(wall);
        assert_closed(&cut, WALL_VOLUME - depth, EXACT);
        assert_eq!(statuses(&cut), [status]);
        assert_eq!(finding(&ifc, Code::OpeningLabelMismatch).element.id, opening.0);
    }
}

/// A part of the wall's thickness.
fn layer(ifc: &Ifc, near: f64, far: f64) -> Id {
    ifc.element("IFCBUILDINGELEMENTPART", &[ifc.cuboid([[0.0, near, 0.0], [4.0, far, 3.0]])])
}

#[test]
fn void_on_a_wall_cuts_its_layers_at_any_depth() {
    let ifc = Ifc::new();
    let (wall, lining) = (ifc.element("IFCWALL", &[]), ifc.element("IFCELEMENTASSEMBLY", &[]));
    let (core, board, cladding) = (layer(&ifc, 0.0, 0.15), layer(&ifc, 0.15, 0.2), layer(&ifc, -0.2, -0.1));
    ifc.aggregates(wall, &[core, lining, cladding]);
    ifc.aggregates(lining, &[board]);
    ifc.box_opening(wall, WINDOW);
    assert_closed(&ifc.cut(core), 11.0 * 0.15, EXACT);
    assert_closed(&ifc.cut(board), 11.0 * 0.05, EXACT);
    assert_eq!(statuses(&ifc.cut(cladding)), [RemovedNothing]);
    let whole = ifc.cut(wall);
    assert_eq!(statuses(&whole), [Through]);
    assert_near(whole.openings[0].removed_volume, 0.2, EXACT);
}

#[test]
fn aggregate_that_contains_itself_is_cut_once() {
    let ifc = Ifc::new();
    let (wall, part) = (layer(&ifc, 0.0, 0.1), layer(&ifc, 0.1, 0.2));
    ifc.aggregates(wall, &[part]);
    ifc.aggregates(part, &[wall]);
    ifc.box_opening(wall, WINDOW);
    assert_closed(&ifc.cut(wall), 1.1, EXACT);
    assert_closed(&ifc.cut(part), 1.1, EXACT);
}

#[test]
fn window_aggregated_under_its_wall_is_not_cut_by_its_own_opening() {
    let ifc = Ifc::new();
    let (wall, core) = (ifc.element("IFCWALL", &[]), layer(&ifc, 0.0, 0.2));
    let window = ifc.box_filling(ifc.box_opening(wall, WINDOW), [WINDOW[0], [2.0, 0.1, 2.0]]);
    let pane = ifc.element("IFCPLATE", &[ifc.cuboid([[1.0, 0.1, 1.0], [2.0, 0.11, 2.0]])]);
    ifc.aggregates(wall, &[core, window]);
    ifc.aggregates(window, &[pane]);
    assert_solid(&ifc.cut(core), VOIDED_VOLUME, VOIDED_AREA);
    assert_closed(&ifc.cut(window), 0.1, EXACT);
    assert_closed(&ifc.cut(pane), 0.01, EXACT);
}

#[test]
fn one_opening_cuts_each_wall_that_names_it_and_no_other() {
    let ifc = Ifc::new();
    let [first, second, bystander] = [0.0, 0.2, 0.4].map(|near| layer(&ifc, near, near + 0.2));
    let opening = ifc.voids(second, ifc.box_opening(first, [WINDOW[0], [2.0, 0.6, 2.0]]));
    assert_solid(&ifc.cut(first), VOIDED_VOLUME, VOIDED_AREA);
    assert_solid(&ifc.cut(second), VOIDED_VOLUME, VOIDED_AREA);
    assert_solid(&ifc.cut(bystander), WALL_VOLUME, WALL_AREA);
    assert_eq!(finding(&ifc, Code::OpeningInSeveralHosts).element.id, opening.0);
}

#[test]
fn any_subtraction_voids_any_class() {
    let pairs = [
        ("IFC4", "IFCBEAM", "IFCVOIDINGFEATURE"),
        ("IFC4", "IFCFURNITURE", "IFCOPENINGSTANDARDCASE"),
        ("IFC2X3", "IFCMEMBER", "IFCCHAMFEREDGEFEATURE"),
        ("IFC4X3_ADD2", "IFCEARTHWORKSFILL", "IFCEARTHWORKSCUT"),
    ];
    for (schema, host, subtraction) in pairs {
        let ifc = Ifc::with(Header { schema, ..PLAIN });
        let host = ifc.element(host, &[ifc.cuboid(WALL)]);
        ifc.voids(host, ifc.element(subtraction, &[ifc.cuboid(WINDOW)]));
        let cut = ifc.cut(host);
        assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
        assert_eq!(cut.role, Role::Host);
    }
}

#[test]
fn features_given_as_a_surface_or_as_parameters_are_reported_as_not_applied() {
    let ifc = Ifc::with(Header { schema: "IFC2X3", ..PLAIN });
    let beam = ifc.element("IFCBEAM", &[ifc.cuboid(WALL)]);
    let blade = ifc.surface(&corners([[2.0, -1.0, -1.0], [3.0, 1.0, 4.0]]), &BOX_FACES[4..5]);
    ifc.opening(beam, &[blade]);
    ifc.voids(beam, ifc.product("IFCCHAMFEREDGEFEATURE", ifc.world(), &[], "4.,0.02,0.02"));
    let cut = ifc.cut(beam);
    assert_eq!(statuses(&cut), [Failed, NoShape]);
    assert_encloses(&cut, WALL_VOLUME, EXACT);
}

#[test]
fn pilaster_is_united_with_its_wall_before_the_window_is_cut() {
    let ifc = Ifc::new();
    let wall = ifc.wall();
    let pilaster = ifc.element("IFCPROJECTIONELEMENT", &[ifc.cuboid([[0.5, 0.2, 0.0], [2.5, 0.3, 3.0]])]);
    ifc.rooted("IFCRELPROJECTSELEMENT", format!("$,$,{wall},{pilaster}"));
    ifc.box_opening(wall, [WINDOW[0], [2.0, 0.3, 2.0]]);
    assert_solid(&ifc.cut(wall), VOIDED_VOLUME + 0.5, VOIDED_AREA + 1.0 + 0.4);
}

#[test]
fn walls_of_one_type_share_a_mesh_unless_they_are_voided() {
    let ifc = Ifc::new();
    let map = ifc.map(ifc.at([0.0; 3]), &[ifc.cuboid(WALL)]);
    let [plain, voided, other] = [5.0, 0.0, 10.0].map(|x| ifc.wall_of(ifc.instance(map, [x, 0.0, 0.0])));
    ifc.box_opening(voided, WINDOW);
    let [plain, voided, other] = [plain, voided, other].map(|wall| ifc.cut(wall));
    assert_solid(&voided, VOIDED_VOLUME, VOIDED_AREA);
    assert_solid(&plain, WALL_VOLUME, WALL_AREA);
    assert_bounds(&other, [[10.0, 0.0, 0.0], [14.0, 0.2, 3.0]]);
    assert!(plain.items[0].instance_key.is_some());
    assert_eq!((plain.items[0].instance_key, voided.items[0].instance_key), (other.items[0].instance_key, None));
}

#[test]
fn each_body_item_is_cut_apart_and_keeps_its_id_and_colour() {
    let ifc = Ifc::new();
    let items = [([0.0, 0.15], "1.,0.,0."), ([0.15, 0.2], "0.,0.5,1.")].map(|([near, far], rgb)| {
        let item = ifc.cuboid([[0.0, near, 0.0], [4.0, far, 3.0]]);
        let shading = ifc.add(format!("IFCSURFACESTYLESHADING({},0.25)", ifc.add(format!("IFCCOLOURRGB($,{rgb})"))));
        ifc.add(format!("IFCSTYLEDITEM({item},({}),$)", ifc.add(format!("IFCSURFACESTYLE($,.BOTH.,({shading}))"))));
        item
    });
    let wall = ifc.element("IFCWALL", &items);
    ifc.box_opening(wall, WINDOW);
    let cut = ifc.cut(wall);
    assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA + 2.0 * 11.0);
    let found: Vec<_> = cut.items.iter().map(|item| (item.id, item.colour.unwrap())).collect();
    assert_eq!(found, [(items[0].0, [1.0, 0.0, 0.0, 0.75]), (items[1].0, [0.0, 0.5, 1.0, 0.75])]);
}

#[test]
fn names_in_every_encoding_come_out_right_and_never_fail_the_geometry() {
    let names = [
        (r"T\X\FCr \S\D", "Tür Ä"),
        (r"\X2\7A93D83DDEAA\X0\ \X4\0001F6AA\X0\", "窓🚪 🚪"),
        (r"\PE\\S\P", "а"),
        (r"It''s; #1 \\ /*", r"It's; #1 \ /*"),
        (r"Tür in C:\walls", r"Tür in C:\walls"),
    ];
    for (written, meant) in names {
        let ifc = Ifc::new();
        let shape = ifc.add(format!("IFCPRODUCTDEFINITIONSHAPE($,$,({}))", ifc.body(&[ifc.cuboid(WALL)])));
        let wall = ifc.rooted("IFCWALL", format!("'{written}',$,$,{},{shape},$,$", ifc.world()));
        ifc.box_opening(wall, WINDOW);
        let cut = ifc.cut(wall);
        assert_eq!(cut.identity.name.as_deref(), Some(meant));
        assert_solid(&cut, VOIDED_VOLUME, VOIDED_AREA);
    }
}

#[test]
fn voided_element_without_any_body_is_named() {
    let ifc = Ifc::new();
    let wall = ifc.product("IFCWALL", ifc.world(), &[], "$");
    ifc.box_opening(wall, WINDOW);
    let cut = ifc.model().cut(&jamb::CutOptions::default()).unwrap();
    assert_diagnosed(&cut.elements[0], "no-body");
    assert_eq!(statuses(&cut.elements[0]), [RemovedNothing]);
}
