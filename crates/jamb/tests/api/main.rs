//! The library as an embedding viewer uses it, on the sample building.

#[cfg(feature = "brep")]
mod brep;
mod delivery;
mod editing;
mod meshes;

use jamb::{CheckOptions, Element, ElementOptions, Fit, Model};

fn sample() -> Model {
    Model::open(concat!(env!("CARGO_MANIFEST_DIR"), "/../../test-models/sample-building.ifc")).unwrap()
}

fn fit_of(model: &Model, name: &str) -> Fit {
    let fits = model.check(&CheckOptions::default()).unwrap().fillings;
    fits.into_iter().find(|fit| fit.filling.name.as_deref() == Some(name)).unwrap()
}

fn net(model: &Model, id: u64) -> Element {
    model.element(id, &ElementOptions::default()).unwrap().remove(0)
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} instead of {expected}");
}
