//! B-reps through the public API. `round-cuts.ifc` holds curved and pinched cuts at map coordinates.

use jamb::brep::truck::{Point3, Solid, Vector3, builder};
use jamb::brep::{BrepOptions, Geometry, StepWriter, subtract};
use jamb::{CutOptions, Element, ErrorKind, Form, Model, OpeningStatus, Precision, Status};

use crate::{assert_near, sample};

fn export(model: &Model, out: impl std::io::Write) -> Result<(), Box<dyn std::error::Error>> {
    let mut step = StepWriter::new(out, "house")?;
    for element in model.cut(&CutOptions::default())?.elements {
        let brep = model.brep(element.identity.id, &BrepOptions::default())?;
        let solids: Vec<Solid> = brep.solids()?; // metres, world coordinates
        println!("{}: {} solids, {}", brep.identity.global_id, solids.len(), brep.geometry.as_str());
        step.add(&brep)?;
    }
    step.finish()?;
    Ok(())
}

fn cuboid(corner: [f64; 3], [x, y, z]: [f64; 3]) -> Solid {
    let edge = builder::tsweep(&builder::vertex(Point3::from(corner)), Vector3::unit_x() * x);
    builder::tsweep(&builder::tsweep(&edge, Vector3::unit_y() * y), Vector3::unit_z() * z)
}

fn wall_with_door() -> Result<Solid, jamb::Error> {
    let wall = cuboid([0.0, 0.0, 0.0], [4.0, 0.3, 3.0]);
    let door = cuboid([1.0, 0.0, 0.0], [1.0, 0.3, 2.0]); // flush with both faces and the floor
    let mut difference = subtract(&wall, &[door], &Precision::default())?;
    assert_eq!(difference.openings[0].status, OpeningStatus::Through);
    Ok(difference.solids.remove(0))
}

fn round_cuts() -> (Model, Vec<Element>) {
    let model = Model::from_bytes(include_str!("round-cuts.ifc")).unwrap();
    let hosts = model.cut(&CutOptions::default()).unwrap().elements;
    (model, hosts)
}

fn named<'a>(hosts: &'a [Element], name: &str) -> &'a Element {
    hosts.iter().find(|host| host.identity.name.as_deref() == Some(name)).unwrap()
}

#[test]
fn the_examples_in_the_manual_are_these_and_work() {
    let manual = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/brep.md")).unwrap();
    let examples: Vec<_> = manual.split("```rust\n").skip(1).filter_map(|rest| rest.split("```").next()).collect();
    assert_eq!(examples.len(), 3);
    assert!(examples.iter().all(|example| include_str!("brep.rs").contains(example)));

    let (model, mut step) = (sample(), Vec::new());
    export(&model, &mut step).unwrap();
    let hosts = model.cut(&CutOptions::default()).unwrap().elements;
    let with_body = hosts.iter().filter(|host| !host.items.is_empty()).count();
    assert_eq!(String::from_utf8(step).unwrap().matches("=PRODUCT(").count(), with_body);
    assert_eq!(wall_with_door().unwrap().face_iter().count(), 10);
}

#[test]
fn hosts_openings_and_fillings_are_solids_where_their_meshes_are() {
    let (model, mut options, mut faceted) = (sample(), CutOptions::default(), BrepOptions::default());
    (options.fillings, options.openings, faceted.faceted) = (true, true, true);
    for element in model.cut(&options).unwrap().elements {
        let brep = model.brep(element.identity.id, &faceted).unwrap();
        assert_eq!((brep.status, brep.curved_face_count), (Status::Closed, 0));
        assert_near(brep.volume.unwrap(), element.net_volume.unwrap_or(0.0), 1e-9);
        let corners: Vec<_> = element.items.iter().flat_map(|item| item.world_vertices()).collect();
        for vertex in brep.solids().unwrap().iter().flat_map(Solid::vertex_iter) {
            assert!(corners.iter().any(|corner| (0..3).all(|k| (corner[k] - vertex.point()[k]).abs() < 1e-9)));
        }
    }
}

#[test]
fn gross_form_has_no_openings() {
    let ((model, hosts), mut options) = (round_cuts(), BrepOptions::default());
    options.form = Form::Gross;
    let column = model.brep(named(&hosts, "Notched column").identity.id, &options).unwrap();
    assert_eq!((column.geometry, column.face_count), (Geometry::Exact, 4));
    assert_near(column.volume.unwrap(), std::f64::consts::PI * 0.25 * 3.0, 1e-12);
}

#[test]
fn only_the_tangent_hole_is_left_faceted_and_says_so() {
    let (model, hosts) = round_cuts();
    for host in &hosts {
        let brep = model.brep(host.identity.id, &BrepOptions::default()).unwrap();
        let is_tangent = host == named(&hosts, "Hole that touches the top");
        assert_eq!(brep.geometry == Geometry::Faceted, is_tangent, "{:?}", host.identity);
        assert_eq!(brep.diagnostics.iter().any(|diagnostic| diagnostic.code == "faceted"), is_tangent);
        assert_eq!((brep.status, brep.solids().unwrap().len()), (Status::Closed, brep.solid_count));
    }
}

#[test]
fn curved_opening_flush_with_a_curved_wall_leaves_no_fins_in_the_mesh() {
    let (_, hosts) = round_cuts();
    let wall = named(&hosts, "Curved opening flush with a curved wall");
    // The wall turns through one radian between the radii 4 and 4.3, and is 3 m high; the opening is 1 m high.
    let (plan, sides) = ((4.3 * 4.3 - 16.0) / 2.0, 4.0 + 4.3);
    let turn = wall.openings[0].removed_volume / plan;
    let area = 2.0 * plan * (1.0 + turn) + sides * (3.0 - turn) + 0.6 * (3.0 + 1.0);
    assert_near(wall.items[0].mesh.area(), area, 0.01);
}

#[test]
fn a_curved_opening_is_reported_and_a_curved_host_refused() {
    let (model, hosts) = round_cuts();
    let column = model.brep(named(&hosts, "Notched column").identity.id, &BrepOptions::default()).unwrap();
    let (column, wall) = (column.solids().unwrap().remove(0), cuboid([0.0; 3], [4.0, 0.3, 3.0]));
    assert_eq!(subtract(&column, &[], &Precision::default()).unwrap_err().kind(), ErrorKind::Geometry);
    let slot = cuboid([1.0, 0.0, 0.0], [1.0, 0.3, 3.0]);
    let difference = subtract(&wall, &[column, slot], &Precision::default()).unwrap();
    assert_eq!(difference.openings[0].reason.as_deref(), Some("the solid has a curved face or edge"));
    assert_eq!(difference.solids.len(), 2);
}
