//! The report as one HTML file that loads nothing. It reads without its script, which only sorts and filters.

use std::io::{self, Write};

use jamb::{Finding, Fit, Identity, Severity};

use super::drawing::write_figures;
use super::markup::Escaped;
use super::words::{counted, fault, full_title, millimetres, remedy, title};
use super::{Report, VERDICTS, counts};

const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

const COLUMNS: [&str; 7] = ["Verdict", "Storey", "Type", "Name", "GlobalId", "Host", "Side"];
const LENGTH_COLUMNS: [&str; 8] =
    ["Depth", "Overhang", "Gap left", "Gap right", "Gap head", "Gap sill", "Opening width", "Opening height"];

impl Report {
    /// Writes a self-contained page. Failures are drawn if the check was made with
    /// [`illustrations`](jamb::CheckOptions::illustrations).
    pub fn write_html(&self, out: &mut dyn Write) -> io::Result<()> {
        let subject = match &self.models[..] {
            [model] => model.name.clone(),
            models => counted(models.len(), "model"),
        };
        let mut failures: Vec<(&str, &Fit)> =
            self.checks().flat_map(|(name, check)| check.failures().into_iter().map(move |fit| (name, fit))).collect();
        failures.sort_by(|(_, a), (_, b)| a.worse_first(b));
        writeln!(out, "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")?;
        writeln!(out, r#"<meta http-equiv="Content-Security-Policy" content="{POLICY}">"#)?;
        writeln!(
            out,
            r#"<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">"#
        )?;
        writeln!(out, "<title>Fit check of {}</title>", Escaped(&subject))?;
        writeln!(out, "<style>\n{}</style></head><body>", include_str!("report.css"))?;
        self.write_summary(out, &subject, failures.len())?;
        if !failures.is_empty() {
            writeln!(out, r#"<section id="failures"><h2>Failures, worst first</h2><p class="legend">"#)?;
            for (class, label) in
                [("host", "host"), ("opening", "opening"), ("filling", "filling"), ("offending", "offending part")]
            {
                writeln!(
                    out,
                    r#"<span><svg viewBox="-1 -1 18 12"><path class="{class}" d="M0 0H16V10H0Z"/></svg>{label}</span>"#
                )?;
            }
            writeln!(out, "</p>")?;
            for (key, &(name, fit)) in failures.iter().enumerate() {
                write_failure(out, key, self.model_label(name), fit)?;
            }
            writeln!(out, "</section>")?;
        }
        self.write_table(out, &failures)?;
        self.write_findings(out)?;
        writeln!(out, "<script>\n{}</script></body></html>", include_str!("report.js"))
    }

    /// A model's name is shown beside its elements only if there are several.
    fn model_label<'a>(&self, name: &'a str) -> Option<&'a str> {
        (self.models.len() > 1).then_some(name)
    }

    fn write_summary(&self, out: &mut dyn Write, subject: &str, failed: usize) -> io::Result<()> {
        let (class, outcome) = if self.passed() { ("pass", "Passed") } else { ("fail", "Failed") };
        let (subject, fillings) = (Escaped(subject), counted(self.fits().count(), "filling"));
        writeln!(
            out,
            r#"<header><h1>Fit check of {subject}</h1><p><b class="{class}">{outcome}</b> {failed} of {fillings} failed."#
        )?;
        if let Some((_, check)) = self.checks().next() {
            let strictly = if check.strict { ", and a filling that protrudes fails" } else { "" };
            writeln!(out, "The tolerance is {} mm{strictly}.", millimetres(check.tolerance))?;
        }
        let warnings =
            self.checks().flat_map(|(_, check)| &check.findings).filter(|found| found.severity > Severity::Info);
        writeln!(
            out,
            r##"<a href="#findings">{}</a> to look at.</p><ul id="counts">"##,
            counted(warnings.count(), "finding")
        )?;
        for (verdict, count) in counts(self.fits()) {
            writeln!(out, r#"<li class="{0}"><b>{count}</b> {0}</li>"#, verdict.as_str())?;
        }
        writeln!(out, "</ul>")?;
        for error in self.models.iter().filter_map(|model| model.check.as_ref().err()) {
            writeln!(out, r#"<p><b class="fail">Not checked</b> {}</p>"#, Escaped(error))?;
        }
        writeln!(out, "</header>")
    }

    fn write_table(&self, out: &mut dyn Write, failures: &[(&str, &Fit)]) -> io::Result<()> {
        writeln!(out, r#"<section><h2>All fillings</h2><p id="filters">"#)?;
        writeln!(
            out,
            r#"<input id="search" type="search" placeholder="Storey, name, GlobalId…" aria-label="Filter by text">"#
        )?;
        write!(out, r#"<select id="verdict" aria-label="Filter by verdict"><option value="">Every verdict</option>"#)?;
        VERDICTS.iter().try_for_each(|verdict| write!(out, "<option>{}</option>", verdict.as_str()))?;
        writeln!(out, r#"</select> <output id="shown"></output> Lengths are millimetres.</p>"#)?;
        write!(out, r#"<div class="scroll"><table id="fillings"><thead><tr>"#)?;
        COLUMNS
            .into_iter()
            .chain(self.model_label("Model"))
            .try_for_each(|name| write!(out, "<th><button>{name}</button></th>"))?;
        LENGTH_COLUMNS.iter().try_for_each(|name| write!(out, r#"<th class="number"><button>{name}</button></th>"#))?;
        writeln!(out, "</tr></thead><tbody>")?;
        let others = self.checks().flat_map(|(name, check)| check.fillings.iter().map(move |fit| (name, fit)));
        let others = others.filter(|(_, fit)| fit.passes != Some(false));
        for (key, (name, fit)) in failures.iter().copied().chain(others).enumerate() {
            let verdict = fit.verdict.as_str();
            write!(out, r#"<tr data-verdict="{verdict}"><td class="{verdict}">"#)?;
            match &fit.reason {
                _ if key < failures.len() => write!(out, r##"<a href="#failure-{key}">{verdict}</a></td>"##)?,
                Some(reason) => write!(out, "{verdict} <small>{}</small></td>", Escaped(reason))?,
                None => write!(out, "{verdict}</td>")?,
            }
            let Identity { class, name: own_name, global_id, .. } = &fit.filling;
            let (host, side) = (
                fit.host.as_ref().map(|host| host.name.as_deref().unwrap_or(host.class)),
                fit.side.map(|side| side.as_str()),
            );
            let cells = [fit.storey.as_deref(), Some(class), own_name.as_deref(), Some(global_id), host, side];
            for cell in cells.map(Option::unwrap_or_default).into_iter().chain(self.model_label(name)) {
                write!(out, "<td>{}</td>", Escaped(cell))?;
            }
            let [left, right, head, sill] =
                fit.gaps.map_or([None; 4], |gaps| [gaps.left, gaps.right, gaps.head, gaps.sill].map(Some));
            for length in [fit.depth, fit.overhang, left, right, head, sill, fit.opening_width, fit.opening_height] {
                let shown = length.map_or(String::new(), |length| format!("{:.1}", millimetres(length)));
                write!(out, r#"<td class="number">{shown}</td>"#)?;
            }
            writeln!(out, "</tr>")?;
        }
        writeln!(out, "</tbody></table></div></section>")
    }

    fn write_findings(&self, out: &mut dyn Write) -> io::Result<()> {
        let all = self.checks().flat_map(|(name, check)| check.findings.iter().map(move |finding| (name, finding)));
        let mut all: Vec<(&str, &Finding)> = all.collect();
        let key = |(_, finding): &(&str, &Finding)| (std::cmp::Reverse(finding.severity), finding.code);
        all.sort_by_key(key);
        writeln!(
            out,
            r#"<section id="findings"><h2>Findings</h2>{}"#,
            if all.is_empty() { "<p>None.</p>" } else { "" }
        )?;
        for group in all.chunk_by(|a, b| key(a) == key(b)) {
            let (severity, code, count) = (group[0].1.severity.as_str(), group[0].1.code, group.len());
            write!(out, r#"<details><summary><b class="{severity}">{severity}</b> {}"#, code.meaning())?;
            writeln!(out, " <code>{code}</code> ({count})</summary><ul>")?;
            for (name, finding) in group {
                let place = whereabouts([
                    self.model_label(name),
                    finding.storey.as_deref(),
                    Some(&full_title(&finding.element)),
                ]);
                writeln!(out, "<li>{}: {}</li>", Escaped(&place), Escaped(&finding.message))?;
            }
            writeln!(out, "</ul></details>")?;
        }
        for (name, check) in self.checks().filter(|(_, check)| !check.diagnostics.is_empty()) {
            let (name, count) = (Escaped(name), check.diagnostics.len());
            writeln!(out, "<details><summary>Problems in reading {name} ({count})</summary><ul>")?;
            check.diagnostics.iter().try_for_each(|found| writeln!(out, "<li>{}</li>", Escaped(&found.to_string())))?;
            writeln!(out, "</ul></details>")?;
        }
        writeln!(out, "</section>")
    }
}

fn whereabouts<const N: usize>(parts: [Option<&str>; N]) -> String {
    parts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
}

fn write_failure(out: &mut dyn Write, key: usize, model: Option<&str>, fit: &Fit) -> io::Result<()> {
    let (verdict, headline) = (fit.verdict.as_str(), format!("{} {}", title(&fit.filling), fault(fit)));
    writeln!(out, r#"<article id="failure-{key}"><h3><b class="{verdict}">{verdict}</b> {}</h3>"#, Escaped(&headline))?;
    let (ids, host) = (format!("{} #{}", fit.filling.global_id, fit.filling.id), fit.host.as_ref().map(title));
    let place =
        whereabouts([model, fit.storey.as_deref(), host.map(|host| format!("in {host}")).as_deref(), Some(&ids)]);
    writeln!(out, "<p>{} <small>{}</small></p>", remedy(fit).unwrap_or_default(), Escaped(&place))?;
    if let Some(picture) = &fit.illustration {
        writeln!(out, r#"<div class="figures">"#)?;
        write_figures(out, key, fit, picture)?;
        writeln!(out, "</div>")?;
    }
    writeln!(out, "</article>")
}
