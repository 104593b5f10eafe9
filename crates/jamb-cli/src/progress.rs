//! A progress bar that appears only at a terminal, and only once the work has proved long.

use std::io::{self, IsTerminal};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use jamb::Control;

const DELAY: Duration = Duration::from_millis(300);

/// The bar is cleared when this is dropped.
pub struct Progress(Arc<OnceLock<ProgressBar>>);

impl Progress {
    /// The bar, and the control that drives it. `verb` says what is being done.
    pub fn start(verb: &'static str, quiet: bool) -> (Self, Control) {
        let bar = Arc::new(OnceLock::new());
        if quiet || !io::stderr().is_terminal() {
            return (Self(bar), Control::default());
        }
        let (shared, start) = (Arc::clone(&bar), Instant::now());
        let control = Control::default().on_progress(move |progress| {
            if start.elapsed() >= DELAY {
                let bar = shared.get_or_init(|| new_bar(verb, progress));
                bar.set_length(progress.total as u64);
                bar.set_position(progress.done as u64);
            }
        });
        (Self(bar), control)
    }
}

fn new_bar(verb: &'static str, progress: jamb::Progress) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {human_pos}/{human_len}, {eta} left");
    let bar = ProgressBar::new(progress.total as u64).with_position(progress.done as u64).with_message(verb);
    bar.reset_eta();
    bar.with_style(style.expect("the template is valid"))
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(bar) = self.0.get() {
            bar.finish_and_clear();
        }
    }
}
