//! The reports of the sample building. `tools/check_reports.py` also reads them with independent readers.

use std::io::{self, Write};

use jamb::{CheckOptions, Model};

use super::{Report, TextOptions};

/// A formula, markup, and the escape that clears a terminal.
const HOSTILE: &str = r"=A1<b>\X\1B[2J";

fn sample(options: impl FnOnce(&mut CheckOptions)) -> Report {
    let text = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../test-models/sample-building.ifc"));
    let model = Model::from_bytes(text.unwrap().replace("'Kitchen window'", &format!("'{HOSTILE}'"))).unwrap();
    let (mut chosen, mut report) = (CheckOptions::default(), Report::default());
    options(&mut chosen);
    report.add("sample.ifc", model.check(&chosen).unwrap());
    report
}

fn with_unreadable(mut report: Report) -> Report {
    report.add_unreadable("empty.ifc", &Model::from_bytes("").unwrap_err());
    report
}

fn written(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes).unwrap();
    String::from_utf8_lossy(&bytes).into_owned()
}

#[test]
fn the_terminal_gets_failures_worst_first_and_no_control_characters() {
    let text = written(|out| sample(|_| ()).write_text(out, &TextOptions::default()));
    let failures: Vec<&str> =
        text.lines().filter(|line| line.starts_with("  outside") || line.starts_with("  clash")).collect();
    assert_eq!(failures.len(), 3, "{text}");
    assert!(
        failures[0].contains("outside") && failures[1].contains("50.0 mm") && failures[2].contains("30.0 mm"),
        "{text}"
    );
    assert!(failures[2].contains("Ground floor") && failures[2].contains(r"=A1<b>\u{1b}[2J"), "{text}");
    assert!(!text.contains('\x1b') && text.contains("4 mm are left"), "{text}");
}

#[test]
fn information_is_only_counted_unless_verbose() {
    let text = |verbose| written(|out| sample(|_| ()).write_text(out, &TextOptions { verbose, ..Default::default() }));
    assert!(text(false).contains("opening-unfilled") && !text(false).contains("Nothing fills it"));
    assert!(text(true).contains("Nothing fills it"));
}

#[test]
fn a_batch_ends_with_a_summary() {
    let text = written(|out| with_unreadable(sample(|_| ())).write_text(out, &TextOptions::default()));
    assert!(text.lines().last().unwrap().starts_with("2 models: 0 passed, 1 failed, 1 unreadable"), "{text}");
}

#[test]
fn the_csv_has_no_formula_and_a_row_for_an_unreadable_model() {
    let text = written(|out| with_unreadable(sample(|_| ())).write_csv(out));
    assert!(
        text.starts_with("\u{feff}model,")
            && text.contains(",'=A1<b>")
            && text.contains("\r\nempty.ifc,model,unreadable,")
    );
}

#[cfg(feature = "json")]
#[test]
fn the_json_has_the_fields_that_its_schema_names() {
    use serde_json::Value;
    let report: Value = serde_json::from_str(&written(|out| with_unreadable(sample(|_| ())).write_json(out))).unwrap();
    let schema: Value = serde_json::from_str(super::JSON_SCHEMA).unwrap();
    let keys = |object: &Value| object.as_object().unwrap().keys().cloned().collect::<Vec<_>>();
    assert_eq!(keys(&report), keys(&schema["properties"]));
    for (list, definition) in [("models", "model"), ("fillings", "fit"), ("findings", "finding")] {
        assert_eq!(keys(&report[list][0]), keys(&schema["$defs"][definition]["properties"]));
    }
    assert_eq!((&report["version"], &report["counts"]["clash"]), (&1.into(), &2.into()));
    assert!(report["models"][1]["error"].is_string());
}

#[cfg(feature = "html")]
#[test]
fn the_page_draws_each_failure_and_keeps_names_as_text() {
    let page = written(|out| sample(|options| options.illustrations = true).write_html(out));
    assert_eq!(page.matches("<figure>").count(), 9);
    assert!(page.contains("=A1&lt;b&gt;") && !page.contains("A1<b>") && !page.contains("NaN"));
}

#[cfg(feature = "bcf")]
#[test]
fn topics_keep_their_ids_when_more_fillings_fail() {
    let topics = |strict| {
        let archive = written(|out| sample(|options| options.strict = strict).write_bcf(out, std::time::UNIX_EPOCH));
        archive.split("<Topic Guid=\"").skip(1).map(|rest| rest[..36].to_owned()).collect::<Vec<_>>()
    };
    let (lenient, strict) = (topics(false), topics(true));
    assert!(lenient.len() == 3 && strict.len() > 3 && strict.starts_with(&lenient));
}

#[test]
fn the_manual_explains_every_code() {
    let manual = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/check.md")).unwrap();
    jamb::Code::ALL.iter().for_each(|code| assert!(manual.contains(&format!("| `{code}` |")), "{code}"));
}
