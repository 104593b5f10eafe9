//! Resolves, cuts and checks a model. A panic is a find even where the library would catch it.

#![no_main]

use jamb::{CheckOptions, CutOptions, Model, OpenOptions};
use libfuzzer_sys::{fuzz_mutator, fuzz_target, fuzzer_mutate};

fuzz_target!(|bytes: &[u8]| {
    let mut open = OpenOptions::default();
    open.precision.work_budget = 2_000_000;
    let Ok(model) = Model::from_bytes_with(bytes, &open) else { return };
    let mut cut = CutOptions::default();
    (cut.all, cut.openings) = (true, true);
    let _ = model.cut(&cut);
    let _ = model.check(&CheckOptions::default());
});

fuzz_mutator!(|bytes: &mut [u8], len: usize, max_len: usize, seed: u32| {
    let mut rng = fastrand::Rng::with_seed(seed.into());
    let text = str::from_utf8(&bytes[..len]).ok().filter(|_| rng.u8(..20) > 0);
    match text.and_then(|text| jamb_fuzz::mutate::change_token(text, &mut rng)) {
        Some(mutant) if mutant.len() <= max_len => {
            bytes[..mutant.len()].copy_from_slice(mutant.as_bytes());
            mutant.len()
        }
        _ => fuzzer_mutate(bytes, len, max_len),
    }
});
