//! The thread pool.

use std::num::NonZero;

use crate::Failure;

/// As much as a main thread has on Linux, so that nothing depends on which thread takes an element.
const STACK_BYTES: usize = 8 << 20;

/// Starts rayon's global pool. The calling thread is one of the workers, so the work begins without a hand-over.
pub fn start(threads: Option<u16>) -> Result<(), Failure> {
    let threads = threads.map_or_else(processors, usize::from);
    rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .use_current_thread()
        .stack_size(STACK_BYTES)
        .build_global()
        .map_err(|error| Failure(format!("cannot start {threads} threads: {error}; ask for fewer with --threads")))
}

fn processors() -> usize {
    // `available_parallelism` also reads the container's quota from several files, which only pays on a large machine.
    #[cfg(target_os = "linux")]
    if let Ok(few @ 1..=4) = rustix::thread::sched_getaffinity(None).map(|set| set.count()) {
        return few as usize;
    }
    std::thread::available_parallelism().map_or(1, NonZero::get)
}
