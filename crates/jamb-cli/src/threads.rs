//! The thread pool.

use std::num::NonZero;

use crate::Failure;

/// As much as a main thread has on Linux, so that nothing depends on which thread takes an element.
const STACK_BYTES: usize = 8 << 20;

/// Makes the calling thread a worker of a pool that lasts as long as the process, so that work begins without a
/// hand-over. It is not rayon's global pool, since building that waits until every thread is running.
pub fn start(threads: Option<u16>) -> Result<(), Failure> {
    let threads = threads.map_or_else(processors, usize::from);
    rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .use_current_thread()
        .stack_size(STACK_BYTES)
        .build()
        .map(std::mem::forget)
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
