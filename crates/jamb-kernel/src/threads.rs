//! Spreads the work on one heavy solid over the current thread pool.

use std::ops::Range;

#[cfg(feature = "parallel")]
use rayon::prelude::*;

/// The results of `work` on consecutive ranges that cover `0..count`, in order.
///
/// The ranges hold `grain` items each whatever the number of threads, so the results do not depend on it.
pub(crate) fn map_ranges<T: Send>(count: usize, grain: usize, work: impl Fn(Range<usize>) -> T + Sync) -> Vec<T> {
    if count <= grain {
        return vec![work(0..count)];
    }
    let ranges = 0..count.div_ceil(grain);
    #[cfg(feature = "parallel")]
    let ranges = ranges.into_par_iter().with_max_len(1);
    ranges.map(|index| work(index * grain..count.min((index + 1) * grain))).collect()
}

/// Does both, on two threads if `worth_it`.
pub(crate) fn join(worth_it: bool, first: impl FnOnce() + Send, second: impl FnOnce() + Send) {
    #[cfg(feature = "parallel")]
    if worth_it {
        rayon::join(first, second);
        return;
    }
    let _ = worth_it;
    first();
    second();
}
