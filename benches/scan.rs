//! Opening and indexing a file, beside the floor: reading it and counting its semicolons on one thread.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use jamb_benches::model_path;
use jamb_parse::{File, Limits};

fn scan(criterion: &mut Criterion) {
    let path = model_path();
    let read = || std::fs::read(&path).expect("the model can be read");
    let mut group = criterion.benchmark_group("scan");
    group.throughput(Throughput::Bytes(read().len() as u64));
    group.bench_function("index", |bencher| bencher.iter(|| File::open(&path, &Limits::default()).expect("it is IFC")));
    group.bench_function("count semicolons", |bencher| bencher.iter(|| memchr::memchr_iter(b';', &read()).count()));
}

criterion_group!(benches, scan);
criterion_main!(benches);
