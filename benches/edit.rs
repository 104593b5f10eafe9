//! Recutting and rechecking one edited wall, beside cutting the whole model.

use criterion::{Criterion, criterion_group, criterion_main};
use jamb::{CheckOptions, CutOptions, Edit, Model};
use jamb_benches::model_path;

fn edit(criterion: &mut Criterion) {
    let open = || Model::open(model_path()).expect("the model is IFC");
    let mut group = criterion.benchmark_group("edit");
    group.bench_function("open and cut the model", |bencher| bencher.iter(|| open().cut(&CutOptions::default())));

    let (mut model, mut options) = (open(), CheckOptions::default());
    let fits = model.check(&options).expect("nothing cancels").fillings;
    let mut openings: Vec<u64> = fits.iter().filter(|fit| fit.host.is_some()).map(|fit| fit.opening.id).collect();
    openings.dedup();
    // Every filled opening takes its turn: up by a centimetre, then back.
    let mut moves = openings.iter().flat_map(|&opening| [(opening, 0.01), (opening, -0.01)]).cycle();
    group.bench_function("move an opening, recut and recheck", |bencher| {
        bencher.iter(|| {
            let (opening, rise) = moves.next().expect("the model has a filled opening");
            let update = model.edit(&Edit::move_opening_with_fillings(opening, [0.0, 0.0, rise])).expect("it can move");
            options.hosts = Some(update.hosts);
            (update.elements, model.check(&options))
        })
    });
}

criterion_group!(benches, edit);
criterion_main!(benches);
