//! The thread pool.

use std::num::NonZero;

use crate::Failure;

/// As much as a main thread has on Linux, so that nothing depends on which thread takes an element.
const STACK_BYTES: usize = 8 << 20;

/// Makes the calling thread a worker of a pool that lasts as long as the process, so that work begins without a
/// hand-over. It is not rayon's global pool, since building that waits until every thread is running.
pub fn start(threads: Option<u16>) -> Result<(), Failure> {
    let threads = threads.map_or_else(processors, usize::from);
    let move_away = mover(threads);
    rayon::ThreadPoolBuilder::new()
        .start_handler(move |_| move_away())
        .num_threads(threads)
        .use_current_thread()
        .stack_size(STACK_BYTES)
        .build()
        .map(std::mem::forget)
        .map_err(|error| Failure(format!("cannot start {threads} threads: {error}; ask for fewer with --threads")))?;
    // A worker that was queued behind this thread gets its turn to move.
    std::thread::yield_now();
    Ok(())
}

/// What a new worker does to keep off this thread's processor. Linux may queue it there, and leave it for milliseconds
/// while another processor idles, which is as long as a whole run takes.
#[cfg(target_os = "linux")]
fn mover(threads: usize) -> impl Fn() + Send + Sync {
    use rustix::thread::{sched_getaffinity, sched_getcpu, sched_setaffinity};
    let mut others = sched_getaffinity(None).ok().filter(|allowed| threads <= allowed.count() as usize);
    others.iter_mut().for_each(|allowed| allowed.unset(sched_getcpu()));
    // If the system refuses, the worker runs where it is.
    move || others.iter().for_each(|others| _ = sched_setaffinity(None, others))
}

#[cfg(not(target_os = "linux"))]
fn mover(_threads: usize) -> impl Fn() + Send + Sync {
    || {}
}

fn processors() -> usize {
    // `available_parallelism` also reads the container's quota from several files, which only pays on a large machine.
    #[cfg(target_os = "linux")]
    if let Ok(few @ 1..=4) = rustix::thread::sched_getaffinity(None).map(|set| set.count()) {
        return few as usize;
    }
    std::thread::available_parallelism().map_or(1, NonZero::get)
}
