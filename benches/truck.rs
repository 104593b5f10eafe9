//! Our kernel and truck-shapeops on the same cuts, none of them flush, from solids to a B-rep.

use std::f64::consts::TAU;

use criterion::{Criterion, criterion_group, criterion_main};
use jamb_brep::truck_modeling::builder;
use jamb_brep::{Recipe, rebuild};
use jamb_kernel::glam::{DAffine3, DVec2, DVec3, dvec3};
use jamb_kernel::{ConicArc, Extrusion, Fineness, Ring, Settings, Shape, Solid, evaluate};

/// How closely truck-shapeops meshes the operands to find their crossings: our default chord error.
const CHORD_ERROR: f64 = 1e-3;

fn prism(ring: Ring, from: DVec3, sweep: DVec3) -> Shape {
    Shape::Extrusion(Extrusion { profile: ring.into(), frame: DAffine3::from_translation(from), sweep })
}

fn rectangle(x: f64, y: f64) -> Ring {
    Ring::polygon(vec![DVec2::ZERO, DVec2::X * x, DVec2::new(x, y), DVec2::Y * y])
}

fn truck(criterion: &mut Criterion) {
    let settings = Settings::default();
    let mut circle = Ring::default();
    circle.push_arc(ConicArc::circular(DVec2::ZERO, 0.2, 0.0, TAU), &Fineness::default());
    let wall = prism(rectangle(6.0, 3.0), DVec3::ZERO, DVec3::Z * 0.3);
    let (from, square, skew) = (dvec3(1.1, 0.9, -0.4), DVec3::Z, dvec3(0.5, 0.2, 1.0));
    for (name, opening) in [
        ("box through a wall", prism(rectangle(1.0, 1.2), from, square)),
        ("skew box through a wall", prism(rectangle(1.0, 1.2), from, skew)),
        ("skew pipe through a wall", prism(circle, from, skew)),
    ] {
        let shapes = [&wall, &opening].map(|shape| (shape, DAffine3::IDENTITY));
        let solids = shapes.map(|(shape, frame)| evaluate(shape, &frame, &settings).expect("it is sound").solid);
        let to_truck = |solid: &Solid| {
            let (brep, _) = rebuild(solid, &Recipe { shapes: &shapes, cut: None }, &settings).expect("it is sound");
            brep.to_truck(&DAffine3::IDENTITY).expect("it is sound").remove(0)
        };
        let (host, mut outside) = (to_truck(&solids[0]), builder::clone(&to_truck(&solids[1])));
        outside.not();

        let mut group = criterion.benchmark_group(name);
        group.sample_size(10);
        group.bench_function("jamb", |bencher| {
            bencher.iter(|| to_truck(&jamb_benches::cut(&solids[0], &solids[1..], &settings).solid));
        });
        group.bench_function("truck-shapeops", |bencher| {
            bencher.iter(|| truck_shapeops::and(&host, &outside, CHORD_ERROR).expect("the cut is transversal"));
        });
    }
}

criterion_group!(benches, truck);
criterion_main!(benches);
