//! Keeps truck's panics, their messages and its runaways from the caller.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Once, mpsc};
use std::time::Duration;

thread_local! {
    /// Whether a panic on this thread is expected and caught.
    static QUIET: Cell<bool> = const { Cell::new(false) };
    /// The evaluations of curves and surfaces that this thread may still make.
    static FUEL: Cell<u64> = const { Cell::new(u64::MAX) };
}

/// The wait for work that neither ends nor spends its fuel. No known input takes so long.
const PATIENCE: Duration = Duration::from_secs(60);
const STACK_BYTES: usize = 64 << 20;

/// Runs `work`, and gives `None` if it panics. Panics elsewhere still reach the hook that was set before.
pub(super) fn quietly<T>(work: impl FnOnce() -> T) -> Option<T> {
    static HOOK: Once = Once::new();
    if !std::thread::panicking() {
        HOOK.call_once(|| {
            let earlier = panic::take_hook();
            panic::set_hook(Box::new(move |info| {
                if !QUIET.get() {
                    earlier(info);
                }
            }));
        });
    }
    let before = QUIET.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    QUIET.set(before);
    result.ok()
}

/// Counts one evaluation, and unwinds out of [`metered`] work that has none left.
pub(super) fn spend() {
    match FUEL.get().checked_sub(1) {
        Some(left) => FUEL.set(left),
        None => panic::resume_unwind(Box::new(())),
    }
}

/// Runs `work` quietly, and stops it after `fuel` calls of [`spend`].
///
/// truck spreads its work with rayon, so it gets a pool of one thread, where both the count and the silence hold.
pub(super) fn metered<T: Send + 'static>(fuel: u64, work: impl FnOnce() -> Option<T> + Send + 'static) -> Option<T> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(STACK_BYTES).build().ok()?;
    let (sender, receiver) = mpsc::channel();
    pool.spawn(move || {
        FUEL.set(fuel);
        _ = sender.send(quietly(work).flatten());
    });
    receiver.recv_timeout(PATIENCE).ok().flatten()
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicU64, Ordering};

    use rayon::prelude::*;

    use super::*;

    #[test]
    fn work_within_its_fuel_gives_its_result() {
        assert_eq!(metered(3, || Some((0..3).map(|_| spend()).count())), Some(3));
    }

    #[test]
    fn a_runaway_is_stopped_even_inside_rayon() {
        static STEPS: AtomicU64 = AtomicU64::new(0);
        let run_away = |_| loop {
            spend();
            STEPS.fetch_add(1, Ordering::Relaxed);
        };
        assert_eq!(metered(1000, move || (0..8).into_par_iter().try_for_each(run_away)), None);
        assert_eq!(STEPS.load(Ordering::Relaxed), 1000);
    }

    #[test]
    fn a_panic_becomes_none() {
        assert_eq!(metered(1, || -> Option<()> { panic!("as truck might") }), None);
        assert!(!QUIET.get());
    }
}
