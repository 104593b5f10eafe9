//! Each route, and triangulation alone.

use criterion::{Criterion, criterion_group, criterion_main};
use jamb_benches::{cut, scenes};
use jamb_kernel::Settings;

fn kernel(criterion: &mut Criterion) {
    for scene in scenes() {
        let (host, openings) = scene.solids();
        let mut group = criterion.benchmark_group(scene.name);
        for (route, general_only) in [("layered route", false), ("general route", true)] {
            let settings = Settings { general_only, ..Settings::default() };
            group.bench_function(route, |bencher| bencher.iter(|| cut(&host, &openings, &settings)));
        }
        let net = cut(&host, &openings, &Settings::default()).solid;
        group.bench_function("triangulation", |bencher| bencher.iter(|| net.triangulate()));
    }
}

criterion_group!(benches, kernel);
criterion_main!(benches);
