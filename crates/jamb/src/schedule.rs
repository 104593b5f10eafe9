//! Runs independent steps on all threads and hands their results over in order, as soon as they are ready.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use jamb_parse::EntityId;

use crate::{Control, Diagnostic, Error, Severity};

/// Results that wait for their turn; the first slot belongs to step `delivered`.
struct Queue<T> {
    slots: VecDeque<Option<T>>,
    delivered: usize,
    /// Some thread is handing results over, and will take any that become due.
    delivering: bool,
}

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Calls `work` for each step in parallel, and `consume` on the results one at a time, in the steps' order.
pub(crate) fn in_order<S: Sync, T: Send>(
    steps: &[S],
    control: &Control,
    work: impl Fn(&S) -> T + Sync,
    consume: impl FnMut(T) + Send,
) -> Result<(), Error> {
    let next = AtomicUsize::new(0);
    let queue = Mutex::new(Queue { slots: VecDeque::new(), delivered: 0, delivering: false });
    let consume = Mutex::new(consume);
    let worker = || {
        while !control.is_cancelled() {
            let index = next.fetch_add(1, Ordering::Relaxed);
            let Some(step) = steps.get(index) else { return };
            let result = work(step);
            let mut state = lock(&queue);
            let slot = index - state.delivered;
            if state.slots.len() <= slot {
                state.slots.resize_with(slot + 1, || None);
            }
            state.slots[slot] = Some(result);
            if std::mem::replace(&mut state.delivering, true) {
                continue;
            }
            while !control.is_cancelled()
                && let Some(due) = state.slots.front_mut().and_then(Option::take)
            {
                state.slots.pop_front();
                state.delivered += 1;
                let done = state.delivered;
                drop(state);
                lock(&consume)(due);
                control.report(done, steps.len());
                state = lock(&queue);
            }
            state.delivering = false;
        }
    };
    on_threads(steps.len(), &worker);
    if control.is_cancelled() { Err(Error::cancelled()) } else { Ok(()) }
}

/// The results of `work` for each step, in order.
pub(crate) fn collect<S: Sync, T: Send>(
    steps: &[S],
    control: &Control,
    work: impl Fn(&S) -> T + Sync,
) -> Result<Vec<T>, Error> {
    let mut results = Vec::with_capacity(steps.len());
    in_order(steps, control, work, |result| results.push(result))?;
    Ok(results)
}

/// The results of `work` for each of many small steps within one element. Only a long list is worth other threads.
pub(crate) fn map_many<S: Sync, T: Send>(steps: &[S], work: impl Fn(&S) -> T + Sync) -> Vec<T> {
    const GRAIN: usize = 32;
    if steps.len() <= GRAIN {
        return steps.iter().map(work).collect();
    }
    let mut results = Vec::with_capacity(steps.len());
    let chunks: Vec<&[S]> = steps.chunks(GRAIN).collect();
    let work = |chunk: &&[S]| chunk.iter().map(&work).collect::<Vec<T>>();
    // Nobody else holds this control, so nothing can cancel the work.
    _ = in_order(&chunks, &Control::default(), work, |chunk| results.extend(chunk));
    results
}

/// Runs `worker` on up to `most` threads of the current pool, the calling one among them.
#[cfg(feature = "parallel")]
fn on_threads(most: usize, worker: &(dyn Fn() + Sync)) {
    if most <= 1 {
        return worker();
    }
    rayon::in_place_scope(|scope| {
        (1..most.min(rayon::current_num_threads())).for_each(|_| scope.spawn(|_| worker()));
        worker();
    });
}

#[cfg(not(feature = "parallel"))]
fn on_threads(_most: usize, worker: &(dyn Fn() + Sync)) {
    worker();
}

/// Turns a panic in the work on `entity`, which would be a bug in jamb, into that entity's diagnostic.
pub(crate) fn guarded<T>(entity: EntityId, work: impl FnOnce() -> T) -> Result<T, Diagnostic> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let cause = panic.downcast_ref::<&str>().copied().or(panic.downcast_ref::<String>().map(String::as_str));
        let message = format!("a bug in jamb stopped the work on this element: {}", cause.unwrap_or("no message"));
        Diagnostic::new(Severity::Error, "internal-error", entity, message)
    })
}
