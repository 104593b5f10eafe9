//! The text of STEP files. `tools/check_step.py` has OpenCASCADE read them.

use std::collections::HashSet;

use jamb_brep::{Brep, Part, StepWriter};
use jamb_kernel::glam::{DAffine3, dvec3};

use crate::scene::*;

fn step(brep: &Brep, placement: DAffine3) -> String {
    let mut writer = StepWriter::new(Vec::new(), "house").unwrap();
    let bodies = vec![(brep, Some([0.8, 0.5, 0.0]))];
    writer.add(&Part { id: "2O2F", name: "Wand", description: "IfcWall", placement, bodies }).unwrap();
    String::from_utf8(writer.finish().unwrap()).unwrap()
}

fn pierced_column() -> Brep {
    let openings = [pipe([0.1, -1.0, 1.3], [0.1, 1.0, 1.5], 0.2), pipe([-1.0, 0.0, 2.3], [1.0, 0.1, 2.3], 0.1)];
    cut(&upright(circle([0.0; 2], 0.5), 0.0, 3.0), &openings, DAffine3::IDENTITY).0
}

#[test]
fn every_reference_is_defined_once() {
    let text = step(&pierced_column(), DAffine3::IDENTITY);
    let (mut defined, mut used) = (HashSet::new(), HashSet::new());
    for after in text.split('#').skip(1) {
        let (number, rest) = after.split_at(after.find(|c: char| !c.is_ascii_digit()).unwrap());
        if rest.starts_with('=') { assert!(defined.insert(number)) } else { _ = used.insert(number) }
    }
    assert!(used.is_subset(&defined));
    assert!(text.contains("B_SPLINE_CURVE_WITH_KNOTS"));
}

#[test]
fn the_same_cut_gives_the_same_bytes() {
    let first = step(&pierced_column(), DAffine3::IDENTITY);
    assert_eq!(step(&pierced_column(), DAffine3::IDENTITY), first);
}

#[test]
fn lengths_are_the_millimetres_that_are_declared() {
    let (brep, _) = cut(&wall(), &[across(circle([2.0, 1.5], 0.4), 0.0, 0.3)], DAffine3::IDENTITY);
    let text = step(&brep, DAffine3::IDENTITY);
    assert!(text.contains("SI_UNIT(.MILLI.,.METRE.)") && text.contains("(4000.,300.,3000.)"));
    assert_eq!(
        text.lines().filter(|line| line.contains("CYLINDRICAL_SURFACE") && line.ends_with(",400.);")).count(),
        2
    );
    assert!(text.contains("PRODUCT('2O2F','Wand','IfcWall'"));
}

#[test]
fn map_coordinates_keep_their_digits() {
    let far = DAffine3::from_translation(dvec3(500_000.062_5, 5_400_000.125, 0.0));
    assert!(step(&cut(&wall(), &[], DAffine3::IDENTITY).0, far).contains("(500004062.5,5400000125.,3000.)"));
}

#[test]
fn a_cavity_is_a_void() {
    let (brep, _) = cut(&wall(), &[cuboid([1.0, 0.1, 1.0], [2.0, 0.2, 2.0])], DAffine3::IDENTITY);
    let text = step(&brep, DAffine3::IDENTITY);
    assert_eq!(
        ["BREP_WITH_VOIDS", "=CLOSED_SHELL", "MANIFOLD_SOLID"].map(|word| text.matches(word).count()),
        [1, 2, 0]
    );
}
