//! The report of a cut: for each host its volumes, and for each of its openings what became of it.

use std::io::{self, Write};

use jamb::{Element, Identity, Model, Opening, OpeningStatus, Role, Severity, Status};
use serde::Serialize;

use crate::csv::{self, Cell};

/// Changes only when a field is removed or gets another meaning.
const VERSION: u32 = 1;

const COLUMNS: &str = "model,host_id,host_global_id,host_type,host_name,host_status,gross_volume_m3,net_volume_m3,\
    opening_id,opening_global_id,opening_type,opening_name,opening_status,inherited,removed_volume_m3,reason\r\n";

/// How many elements and void relations had each outcome.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct CutCounts {
    /// Voided elements and their parts.
    pub hosts: u64,
    /// Hosts that are closed and correctly cut.
    pub hosts_closed: u64,
    /// Hosts that were cut as open surfaces.
    pub hosts_not_solid: u64,
    /// Hosts that are incomplete or not fully cut.
    pub hosts_failed: u64,
    /// Elements that are not hosts.
    pub others: u64,
    /// Those of them that are incomplete.
    pub others_failed: u64,
    /// Void relations, each counted once however many parts it cuts.
    pub openings: u64,
    /// Openings that go right through.
    pub through: u64,
    /// Openings that leave a recess or a cavity.
    pub recess: u64,
    /// Openings that removed nothing.
    pub removed_nothing: u64,
    /// Openings with only a `Reference` shape.
    pub reference_only: u64,
    /// Openings without a shape.
    pub no_shape: u64,
    /// Openings that could not be applied.
    pub openings_failed: u64,
}

impl CutCounts {
    /// Counts `element` and its openings.
    pub fn add(&mut self, element: &Element) {
        if element.role == Role::Host {
            self.hosts += 1;
            *match element.status {
                Status::Closed => &mut self.hosts_closed,
                Status::NotSolid => &mut self.hosts_not_solid,
                _ => &mut self.hosts_failed,
            } += 1;
        } else {
            self.others += 1;
            self.others_failed += u64::from(element.status == Status::Failed);
        }
        for opening in element.openings.iter().filter(|opening| !opening.inherited) {
            self.openings += 1;
            *match opening.status {
                OpeningStatus::Through => &mut self.through,
                OpeningStatus::Recess => &mut self.recess,
                OpeningStatus::RemovedNothing => &mut self.removed_nothing,
                OpeningStatus::ReferenceOnly => &mut self.reference_only,
                OpeningStatus::NoShape => &mut self.no_shape,
                _ => &mut self.openings_failed,
            } += 1;
        }
    }
}

/// A file format for a [`CutReport`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CutReportFormat {
    /// One object, with a line for each host.
    Json,
    /// A row for each opening of each host.
    Csv,
}

/// Writes the report of a cut, element by element. `docs/command.md` lists the fields.
///
/// For each model call [`begin_model`](Self::begin_model), [`add`](Self::add) and [`end_model`](Self::end_model), or
/// else [`add_unusable`](Self::add_unusable); then [`finish`](Self::finish).
#[derive(Debug)]
pub struct CutReport<W> {
    out: W,
    format: CutReportFormat,
    is_batch: bool,
    /// The latest model's name, and what it has given so far.
    name: Option<String>,
    counts: CutCounts,
    /// Elements that are not hosts but have diagnostics, as JSON.
    others: Vec<u8>,
}

impl<W: Write> CutReport<W> {
    /// Starts a report on one model. `out` should be buffered.
    pub fn single(out: W, format: CutReportFormat) -> io::Result<Self> {
        Self::new(out, format, false)
    }

    /// Starts a report on any number of models, which JSON lists under `models`. `out` should be buffered.
    pub fn batch(out: W, format: CutReportFormat) -> io::Result<Self> {
        Self::new(out, format, true)
    }

    fn new(mut out: W, format: CutReportFormat, is_batch: bool) -> io::Result<Self> {
        match format {
            CutReportFormat::Json if is_batch => writeln!(out, r#"{{"version":{VERSION},"models":["#)?,
            CutReportFormat::Json => {}
            CutReportFormat::Csv => write!(out, "{}{COLUMNS}", csv::BYTE_ORDER_MARK)?,
        }
        Ok(Self { out, format, is_batch, name: None, counts: CutCounts::default(), others: Vec::new() })
    }

    /// Starts the part on the model called `name`.
    pub fn begin_model(&mut self, name: &str) -> io::Result<()> {
        self.open_model(name, "\n\"hosts\":[")
    }

    /// Reports that the model called `name` gave no result, and why.
    pub fn add_unusable(&mut self, name: &str, cause: &str) -> io::Result<()> {
        self.open_model(name, &format!("\"error\":{}}}\n", json(&cause)?))?;
        if self.format == CutReportFormat::Csv {
            let empty = std::iter::repeat_n("", COLUMNS.matches(',').count() - 1);
            csv::write_row(&mut self.out, [name].into_iter().chain(empty).chain([cause]).map(Cell::Text))?;
        }
        Ok(())
    }

    fn open_model(&mut self, name: &str, json_after_name: &str) -> io::Result<()> {
        let separator = if self.name.replace(name.to_owned()).is_some() { "," } else { "" };
        (self.counts, self.others) = Default::default();
        if self.format == CutReportFormat::Json {
            write!(self.out, r#"{separator}{{"version":{VERSION},"model":{},{json_after_name}"#, json(&name)?)?;
        }
        Ok(())
    }

    /// Reports `element` if it is a host, or, in JSON, if it has diagnostics.
    pub fn add(&mut self, element: &Element) -> io::Result<()> {
        self.add_line(Line::<()> { element, brep: None })
    }

    /// Like [`add`](Self::add), with the element's `jamb::brep::Brep`, whose measures JSON gives under `brep`.
    pub fn add_with_brep(&mut self, element: &Element, brep: &impl Serialize) -> io::Result<()> {
        self.add_line(Line { element, brep: Some(brep) })
    }

    fn add_line(&mut self, line: Line<impl Serialize>) -> io::Result<()> {
        let element = line.element;
        let is_first_host = self.counts.hosts == 0;
        self.counts.add(element);
        match (self.format, element.role) {
            (CutReportFormat::Json, Role::Host) => line.write(&mut self.out, is_first_host),
            (CutReportFormat::Json, _) if !element.diagnostics.is_empty() => {
                let is_first = self.others.is_empty();
                line.write(&mut self.others, is_first)
            }
            (CutReportFormat::Csv, Role::Host) if element.openings.is_empty() => self.add_row(element, None),
            (CutReportFormat::Csv, Role::Host) => {
                element.openings.iter().try_for_each(|opening| self.add_row(element, Some(opening)))
            }
            _ => Ok(()),
        }
    }

    /// Ends the part on `model` with what concerns it as a whole. If the work stopped early, `error` says why.
    pub fn end_model(&mut self, model: &Model, error: Option<&str>) -> io::Result<()> {
        match (self.format, error) {
            (CutReportFormat::Json, _) => {
                self.out.write_all(b"],\n\"others\":[")?;
                self.out.write_all(&self.others)?;
                let (schema, diagnostics) = (model.schema(), json(&model.diagnostics())?);
                writeln!(self.out, "],\n\"schema\":\"{schema}\",\"diagnostics\":{diagnostics},")?;
                if let Some(error) = error {
                    write!(self.out, "\"error\":{},", json(&error)?)?;
                }
                writeln!(self.out, "\"summary\":{}}}", json(&self.counts)?)
            }
            (CutReportFormat::Csv, Some(error)) => self.add_unusable(&self.name.clone().unwrap_or_default(), error),
            (CutReportFormat::Csv, None) => Ok(()),
        }
    }

    /// Ends the report, and gives back its flushed writer.
    pub fn finish(mut self) -> io::Result<W> {
        if self.is_batch && self.format == CutReportFormat::Json {
            self.out.write_all(b"]}\n")?;
        }
        self.out.flush().map(|()| self.out)
    }

    fn add_row(&mut self, host: &Element, opening: Option<&Opening>) -> io::Result<()> {
        let mut cells = vec![Cell::Text(self.name.as_deref().unwrap_or_default())];
        cells.extend(identity_cells(&host.identity));
        cells.extend([
            Cell::Text(host.status.as_str()),
            Cell::Number(host.gross_volume),
            Cell::Number(host.net_volume),
        ]);
        match opening {
            Some(opening) => {
                cells.extend(identity_cells(&opening.identity));
                cells.push(Cell::Text(opening.status.as_str()));
                cells.push(Cell::Text(if opening.inherited { "true" } else { "false" }));
                cells.push(Cell::Number(Some(opening.removed_volume)));
            }
            None => cells.extend([Cell::Text(""); 7]),
        }
        let gravest = host.diagnostics.iter().rev().max_by_key(|diagnostic| diagnostic.severity);
        let gravest = gravest.filter(|diagnostic| diagnostic.severity >= Severity::Warning);
        let reason = opening.and_then(|opening| opening.reason.clone()).or(gravest.map(ToString::to_string));
        cells.push(Cell::Text(reason.as_deref().unwrap_or_default()));
        csv::write_row(&mut self.out, cells)
    }
}

fn identity_cells(identity: &Identity) -> [Cell<'_>; 4] {
    let name = identity.name.as_deref().unwrap_or_default();
    [Cell::Integer(identity.id), Cell::Text(&identity.global_id), Cell::Text(identity.class), Cell::Text(name)]
}

fn json(value: &impl Serialize) -> io::Result<String> {
    Ok(serde_json::to_string(value)?)
}

/// An element's entry in JSON.
#[derive(Serialize)]
struct Line<'a, B> {
    #[serde(flatten)]
    element: &'a Element,
    #[serde(skip_serializing_if = "Option::is_none")]
    brep: Option<&'a B>,
}

impl<B: Serialize> Line<'_, B> {
    fn write(&self, out: &mut impl Write, is_first: bool) -> io::Result<()> {
        out.write_all(if is_first { b"\n" } else { b",\n" })?;
        Ok(serde_json::to_writer(out, self)?)
    }
}
