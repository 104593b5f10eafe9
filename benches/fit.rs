//! The fit check: of a whole model beside the cut that it contains, and the search for depth alone.

use criterion::{Criterion, criterion_group, criterion_main};
use jamb::{CheckOptions, CutOptions, Model};
use jamb_benches::model_path;
use jamb_kernel::glam::{DAffine3, DVec2, DVec3};
use jamb_kernel::proximity::{Body, Budget, Deepest, Region, Triangle};
use jamb_kernel::{Extrusion, Ring, Settings, Shape, evaluate};

/// Each run opens the model anew, so that no shape is left over from the run before.
fn whole_model(criterion: &mut Criterion) {
    let open = || Model::open(model_path()).unwrap();
    let mut group = criterion.benchmark_group("fit");
    let mut with_fillings = CutOptions::default();
    with_fillings.fillings = true;
    group.bench_function("cut with fillings", |bencher| bencher.iter(|| open().cut(&with_fillings).unwrap()));
    for (name, neighbours) in [("check", false), ("check with neighbours", true)] {
        let mut options = CheckOptions::default();
        options.neighbours = neighbours;
        group.bench_function(name, |bencher| bencher.iter(|| open().check(&options).unwrap()));
    }
}

/// A regular prism along Z, turned by `phase` of a side.
fn prism(sides: u32, radius: f64, phase: f64, [bottom, top]: [f64; 2]) -> Vec<Triangle> {
    let corner =
        |side| DVec2::from_angle(std::f64::consts::TAU * (f64::from(side) + phase) / f64::from(sides)) * radius;
    let profile = Ring::polygon((0..sides).map(corner).collect()).into();
    let shape = Shape::Extrusion(Extrusion { profile, frame: DAffine3::IDENTITY, sweep: DVec3::Z * (top - bottom) });
    let solid = evaluate(&shape, &DAffine3::from_translation(DVec3::Z * bottom), &Settings::default()).unwrap().solid;
    let mesh = solid.triangulate();
    mesh.triangles.iter().map(|&corners| mesh.corners(corners)).collect()
}

/// Frames in a round hole, without the shortcuts that spare most fillings the search.
fn depth(criterion: &mut Criterion) {
    let [wall, hole] =
        [prism(4, 3.0, 0.5, [0.0, 0.3]), prism(32, 0.5, 0.0, [0.0, 0.3])].map(|faces| Body::new(faces, true));
    let mut group = criterion.benchmark_group("depth");
    for (name, frame) in [
        ("flush with the reveal", prism(32, 0.5, 0.0, [0.1, 0.2])),
        ("divided differently", prism(24, 0.5, 0.3, [0.1, 0.2])),
        ("square and through the wall", prism(4, 0.7, 0.5, [-0.1, 0.4])),
    ] {
        group.bench_function(name, |bencher| {
            bencher.iter(|| {
                let mut search = Deepest::new(Region { within: Some(&wall), without: Some(&hole) }, 0.0);
                let mut budget = Budget::new(&Settings::default());
                frame.iter().for_each(|face| search.visit(face, &mut budget).unwrap());
                search.span()
            });
        });
    }
}

criterion_group!(benches, whole_model, depth);
criterion_main!(benches);
