//! The report as one JSON object. Its lists run over all models, so one model and many are read alike.

use std::io::{self, Write};

use jamb::{Check, Diagnostic, Finding, Fit};
use serde::{Serialize, Serializer};

use super::{Report, counts};

/// The JSON Schema (draft 2020-12) of what [`Report::write_json`] writes.
pub const JSON_SCHEMA: &str = include_str!("report.schema.json");

/// It changes only if a field goes or changes its meaning; fields may be added.
const VERSION: u32 = 1;

#[derive(Serialize)]
struct Document<'a> {
    version: u32,
    passed: bool,
    counts: Counts,
    models: Vec<Summary<'a>>,
    fillings: Vec<InModel<'a, Fit>>,
    findings: Vec<InModel<'a, Finding>>,
    diagnostics: Vec<InModel<'a, Diagnostic>>,
}

#[derive(Serialize)]
struct Summary<'a> {
    name: &'a str,
    passed: bool,
    error: Option<&'a String>,
    project: Option<&'a String>,
    tolerance: Option<f64>,
    strict: Option<bool>,
    counts: Option<Counts>,
}

#[derive(Serialize)]
struct InModel<'a, T> {
    model: &'a str,
    #[serde(flatten)]
    item: &'a T,
}

struct Counts([(jamb::Verdict, usize); 5]);

impl Serialize for Counts {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.map(|(verdict, count)| (verdict.as_str(), count)))
    }
}

impl Report {
    /// Writes one JSON object, as [`JSON_SCHEMA`] describes it. Lengths are metres.
    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let summaries = self.models.iter().map(|model| {
            let check = model.check.as_ref().ok();
            Summary {
                name: &model.name,
                passed: check.is_some_and(Check::passed),
                error: model.check.as_ref().err(),
                project: check.and_then(|check| check.project.as_ref()),
                tolerance: check.map(|check| check.tolerance),
                strict: check.map(|check| check.strict),
                counts: check.map(|check| Counts(counts(check.fillings.iter()))),
            }
        });
        let document = Document {
            version: VERSION,
            passed: self.passed(),
            counts: Counts(counts(self.fits())),
            models: summaries.collect(),
            fillings: self.gather(|check| &check.fillings),
            findings: self.gather(|check| &check.findings),
            diagnostics: self.gather(|check| &check.diagnostics),
        };
        // The serializer writes a few bytes at a time, which is slow through a trait object.
        let mut buffered = io::BufWriter::new(out);
        serde_json::to_writer_pretty(&mut buffered, &document)?;
        writeln!(buffered)?;
        buffered.flush()
    }

    fn gather<T>(&self, list: fn(&Check) -> &Vec<T>) -> Vec<InModel<'_, T>> {
        self.checks().flat_map(|(model, check)| list(check).iter().map(move |item| InModel { model, item })).collect()
    }
}
