//! Runs jamb's work without the GIL, while Ctrl-C still reaches the caller.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use jamb::{Control, Error, ErrorKind};
use pyo3::prelude::*;

pyo3::import_exception!(jamb_ifc._errors, JambError);
pyo3::import_exception!(jamb_ifc._errors, InputError);
pyo3::import_exception!(jamb_ifc._errors, ArgumentError);

/// How often the waiting thread looks for signals.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);

/// Runs `work` on `threads` threads, and cancels it if a signal handler raises an exception.
///
/// Each call has its own pool, since a pool that outlived it would have no threads in a forked child, and would hang.
pub fn run<T: Send>(py: Python, threads: usize, work: impl FnOnce(Control) -> Result<T, Error> + Send) -> PyResult<T> {
    py.detach(|| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
        let pool = pool.map_err(|cause| JambError::new_err(format!("threads could not be started: {cause}")))?;
        let (control, (sender, receiver)) = (Control::default(), channel());
        pool.in_place_scope(|scope| {
            let workers_control = control.clone();
            scope.spawn(move |_| drop(sender.send(catch_unwind(AssertUnwindSafe(|| work(workers_control))))));
            loop {
                match receiver.recv_timeout(SIGNAL_INTERVAL) {
                    Ok(Ok(result)) => return result.map_err(to_exception),
                    Ok(Err(_)) | Err(RecvTimeoutError::Disconnected) => {
                        return Err(JambError::new_err(
                            "a bug in jamb stopped the work; standard error has the details",
                        ));
                    }
                    Err(RecvTimeoutError::Timeout) => {
                        Python::attach(|py| py.check_signals()).inspect_err(|_| control.cancel())?;
                    }
                }
            }
        })
    })
}

fn to_exception(error: Error) -> PyErr {
    match error.kind() {
        ErrorKind::Input => InputError::new_err(error.to_string()),
        ErrorKind::Argument => ArgumentError::new_err(error.to_string()),
        _ => JambError::new_err(error.to_string()),
    }
}
