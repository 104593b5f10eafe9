//! Reports of fit checks: for the terminal, and as JSON, CSV, HTML and BCF.
//!
//! ```no_run
//! use jamb::{CheckOptions, Model};
//! use jamb_export::report::Report;
//!
//! let mut report = Report::default();
//! report.add("house.ifc", Model::open("house.ifc")?.check(&CheckOptions::default())?);
//! report.write_csv(&mut std::io::stdout())?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(feature = "bcf")]
mod bcf;
#[cfg(feature = "html")]
mod drawing;
#[cfg(feature = "html")]
mod html;
#[cfg(feature = "json")]
mod json;
#[cfg(any(feature = "bcf", feature = "html"))]
mod markup;
#[cfg(feature = "bcf")]
mod snapshot;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod words;

use jamb::{Check, Fit, Verdict};

#[cfg(feature = "json")]
pub use json::JSON_SCHEMA;
pub use text::TextOptions;
#[doc(hidden)]
pub use text::inert;

/// The checks of one or more models, to be written in any of the formats. Give each writer a buffered output.
#[derive(Clone, Debug, Default)]
pub struct Report {
    models: Vec<Entry>,
}

#[derive(Clone, Debug)]
struct Entry {
    name: String,
    /// The check, or why the model could not be read.
    check: Result<Check, String>,
}

impl Report {
    /// Adds the check of the model called `name`, usually its path.
    pub fn add(&mut self, name: impl Into<String>, check: Check) {
        self.models.push(Entry { name: name.into(), check: Ok(check) });
    }

    /// Records that the model called `name` could not be checked.
    pub fn add_unreadable(&mut self, name: impl Into<String>, error: &jamb::Error) {
        self.models.push(Entry { name: name.into(), check: Err(error.to_string()) });
    }

    /// Whether every model was read and [passed](Check::passed).
    pub fn passed(&self) -> bool {
        self.models.iter().all(|model| model.check.as_ref().is_ok_and(Check::passed))
    }

    fn checks(&self) -> impl Iterator<Item = (&str, &Check)> + Clone {
        self.models.iter().filter_map(|model| Some((model.name.as_str(), model.check.as_ref().ok()?)))
    }

    fn fits(&self) -> impl Iterator<Item = &Fit> + Clone {
        self.checks().flat_map(|(_, check)| &check.fillings)
    }
}

/// The verdicts in the order in which reports count them.
const VERDICTS: [Verdict; 5] =
    [Verdict::Inside, Verdict::Protrudes, Verdict::Clash, Verdict::Outside, Verdict::Unchecked];

fn counts<'a>(fits: impl Iterator<Item = &'a Fit> + Clone) -> [(Verdict, usize); 5] {
    VERDICTS.map(|verdict| (verdict, fits.clone().filter(|fit| fit.verdict == verdict).count()))
}
