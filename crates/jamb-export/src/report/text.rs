//! The report for the terminal: counts, then the failures, worst first, then the findings in groups.

use std::io::{self, Write};

use jamb::{Check, Diagnostic, Fit, Severity, Verdict};

use super::words::{counted, full_title, millimetres, remedy, title};
use super::{Report, counts};

/// How many members of a group are shown unless all are asked for.
const EXAMPLES: usize = 3;

/// A longer storey or name does not widen its column for the others.
const WIDEST_COLUMN: usize = 48;

/// Options for [`Report::write_text`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct TextOptions {
    /// Uses ANSI colours.
    pub colour: bool,
    /// Lists every finding and diagnostic, not only a few examples of each kind that matters.
    pub verbose: bool,
}

const BOLD: &str = "1";
const RED: &str = "1;31";
const GREEN: &str = "1;32";
const YELLOW: &str = "33";
const FAINT: &str = "2";

impl Report {
    /// Writes the report for a person at a terminal. Control characters from a model are shown as escapes.
    pub fn write_text(&self, out: &mut dyn Write, options: &TextOptions) -> io::Result<()> {
        let mut page = Page { out, options };
        for (index, model) in self.models.iter().enumerate() {
            if index > 0 {
                writeln!(page.out)?;
            }
            match &model.check {
                Ok(check) => page.check(&model.name, check)?,
                Err(error) => page.line(0, RED, "Not checked:", error)?,
            }
        }
        if self.models.len() > 1 {
            let (read, passed) = (self.checks().count(), self.checks().filter(|(_, check)| check.passed()).count());
            let (failed, unread) = (read - passed, self.models.len() - read);
            let totals = format!("{passed} passed, {failed} failed, {unread} unreadable; {}", tally(self.fits()));
            writeln!(page.out)?;
            page.line(0, BOLD, &format!("{} models:", self.models.len()), &totals)?;
        }
        Ok(())
    }
}

struct Page<'a> {
    out: &'a mut dyn Write,
    options: &'a TextOptions,
}

impl Page<'_> {
    /// The one way out for text, so that nothing from a model can steer the terminal.
    fn line(&mut self, indent: usize, style: &str, lead: &str, rest: &str) -> io::Result<()> {
        let (lead, rest) = (inert(lead), inert(rest));
        let gap = if lead.is_empty() || rest.is_empty() { "" } else { " " };
        if self.options.colour && !lead.is_empty() {
            writeln!(self.out, "{:indent$}\x1b[{style}m{lead}\x1b[0m{gap}{rest}", "")
        } else {
            writeln!(self.out, "{:indent$}{lead}{gap}{rest}", "")
        }
    }

    fn heading(&mut self, text: &str) -> io::Result<()> {
        writeln!(self.out)?;
        self.line(0, BOLD, text, "")
    }

    fn check(&mut self, name: &str, check: &Check) -> io::Result<()> {
        self.line(0, BOLD, &format!("{name}:"), &tally(check.fillings.iter()))?;
        let failures = check.failures();
        if !failures.is_empty() {
            self.heading("Failures, worst first")?;
            self.failures(&failures)?;
        }
        let unchecked: Vec<&Fit> = check.fillings.iter().filter(|fit| fit.verdict == Verdict::Unchecked).collect();
        if !unchecked.is_empty() {
            self.heading("Unchecked")?;
            let describe = |fit: &&Fit| placed(&fit.storey, &fit.filling, fit.reason.as_deref().unwrap_or_default());
            self.examples(2, EXAMPLES, &mut unchecked.iter().map(describe))?;
        }
        if !check.findings.is_empty() {
            self.heading("Findings")?;
        }
        for group in check.findings.chunk_by(|a, b| (a.severity, a.code) == (b.severity, b.code)) {
            let (severity, code) = (group[0].severity, group[0].code);
            self.group(severity, &format!("{code} ({}): {}", group.len(), code.meaning()))?;
            let mut lines = group.iter().map(|finding| placed(&finding.storey, &finding.element, &finding.message));
            self.examples(10, if severity == Severity::Info { 0 } else { EXAMPLES }, &mut lines)?;
        }
        self.diagnostics(&check.diagnostics)?;

        let strictly = if check.strict { ", strictly" } else { "" };
        let terms = format!("at a tolerance of {} mm{strictly}.", millimetres(check.tolerance));
        let (style, lead, outcome) = match (check.passed(), failures.len()) {
            (true, _) if check.fillings.len() == unchecked.len() => {
                (YELLOW, "Nothing failed:", "no filling could be checked.".into())
            }
            (true, _) => (
                GREEN,
                "Passed:",
                format!("{} checked {terms}", counted(check.fillings.len() - unchecked.len(), "filling")),
            ),
            (false, 0) => (RED, "Failed:", "a host could not be cut in full.".into()),
            (false, failed) => {
                (RED, "Failed:", format!("{failed} of {} {terms}", counted(check.fillings.len(), "filling")))
            }
        };
        writeln!(self.out)?;
        self.line(0, style, lead, &outcome)
    }

    fn failures(&mut self, failures: &[&Fit]) -> io::Result<()> {
        let cells = |fit: &Fit| [fit.storey.clone().unwrap_or_default(), title(&fit.filling)].map(|cell| inert(&cell));
        let width = |column: usize| {
            let widths = failures.iter().map(|fit| cells(fit)[column].chars().count());
            widths.max().unwrap_or_default().min(WIDEST_COLUMN)
        };
        let (storeys, titles) = (width(0), width(1));
        for fit in failures {
            let lead = format!("{:9} {:7.1} mm", fit.verdict.as_str(), millimetres(fit.excess().unwrap_or_default()));
            let ([storey, title], side) = (cells(fit), fit.side.map_or("", |side| side.as_str()));
            let (global_id, id) = (&fit.filling.global_id, fit.filling.id);
            self.line(2, RED, &lead, &format!(" {side:5}  {storey:storeys$}  {title:titles$}  {global_id} #{id}"))?;
            if let Some(remedy) = remedy(fit) {
                self.line(lead.len() + 4, FAINT, &remedy, "")?;
            }
        }
        Ok(())
    }

    fn diagnostics(&mut self, diagnostics: &[Diagnostic]) -> io::Result<()> {
        let key = |diagnostic: &&Diagnostic| (std::cmp::Reverse(diagnostic.severity), diagnostic.code);
        let mut sorted: Vec<&Diagnostic> = diagnostics.iter().collect();
        sorted.sort_by_cached_key(key);
        if !sorted.is_empty() {
            self.heading("Problems in reading the model")?;
        }
        for group in sorted.chunk_by(|a, b| key(a) == key(b)) {
            self.group(group[0].severity, &format!("{} ({})", group[0].code, group.len()))?;
            let describe = |diagnostic: &&Diagnostic| match diagnostic.entity {
                Some(entity) => format!("#{entity}: {}", diagnostic.message),
                None => diagnostic.message.clone(),
            };
            self.examples(10, EXAMPLES, &mut group.iter().map(describe))?;
        }
        Ok(())
    }

    fn group(&mut self, severity: Severity, text: &str) -> io::Result<()> {
        let style = match severity {
            Severity::Error => RED,
            Severity::Warning => YELLOW,
            _ => FAINT,
        };
        self.line(2, style, &format!("{:7}", severity.as_str()), text)
    }

    fn examples(
        &mut self,
        indent: usize,
        few: usize,
        lines: &mut dyn ExactSizeIterator<Item = String>,
    ) -> io::Result<()> {
        let shown = if self.options.verbose { lines.len() } else { few };
        lines.take(shown).try_for_each(|line| self.line(indent, "", "", &line))?;
        match lines.len() {
            more if more > 0 && shown > 0 => {
                self.line(indent, FAINT, &format!("and {more} more (--verbose lists them)"), "")
            }
            _ => Ok(()),
        }
    }
}

fn tally<'a>(fits: impl Iterator<Item = &'a Fit> + Clone) -> String {
    let total = counted(fits.clone().count(), "filling");
    let parts = counts(fits).into_iter().filter(|&(_, count)| count > 0);
    let parts: Vec<String> = parts.map(|(verdict, count)| format!("{count} {}", verdict.as_str())).collect();
    if parts.is_empty() { total } else { format!("{total}: {}", parts.join(", ")) }
}

fn placed(storey: &Option<String>, element: &jamb::Identity, message: &str) -> String {
    let storey = storey.as_ref().map_or(String::new(), |storey| format!("{storey}, "));
    format!("{storey}{}: {message}", full_title(element))
}

/// `text` with escapes for the characters that control a terminal or reorder what it shows.
pub fn inert(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}') {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}
