//! `jamb cut`.

mod format;
#[cfg(feature = "step")]
mod step;
mod summary;
mod warnings;

use std::io::{self, BufWriter};
use std::mem::ManuallyDrop;
use std::path::{self, Path, PathBuf};

use jamb::{CutOptions, Element, ErrorKind, Model, Severity};
use jamb_export::{CutCounts, CutReport, CutReportFormat, MeshFormat};

use self::format::{Format, Job, Remarks};
use self::warnings::Warnings;
use crate::batch::Batch;
use crate::input::{self, Input, Reading};
use crate::output::{self, Output, OutputName};
use crate::progress::Progress;
use crate::{Failure, Outcome, console};

#[derive(clap::Args)]
pub struct Arguments {
    /// IFC files (STEP or XML, zipped or not), folders of them, or - for standard input
    #[arg(value_name = "MODEL", required = true)]
    models: Vec<PathBuf>,
    /// The file to write, or - for standard output; with several models or a folder, the folder to write in
    #[arg(short, long, value_name = "OUT", required_unless_present = "report")]
    output: Option<PathBuf>,
    /// The output's format [default: OUT's extension; glb in a folder]
    #[arg(long, ignore_case = true, requires = "output")]
    format: Option<Format>,
    /// Also write these, beside the voided hosts
    #[arg(long, value_name = "KINDS", value_delimiter = ',')]
    with: Vec<Extra>,
    /// Write every element that has a body; openings still need --with
    #[arg(long)]
    all: bool,
    /// In STEP, keep curves as facets
    #[cfg(feature = "step")]
    #[arg(long)]
    faceted: bool,
    /// Write each host's volumes and each opening's status, as CSV if FILE ends in .csv and else as JSON
    #[arg(long, value_name = "FILE")]
    report: Option<PathBuf>,
    /// List every diagnostic, also what was mended
    #[arg(short, long, conflicts_with = "quiet")]
    verbose: bool,
    /// Print errors only
    #[arg(short, long)]
    quiet: bool,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Extra {
    Fillings,
    Openings,
}

/// The file that one model is written to.
struct Target {
    path: PathBuf,
    format: Format,
}

/// The report's file. Its first error is kept for the end, so that it does not stop the cut.
struct Report {
    writer: io::Result<CutReport<BufWriter<Output>>>,
    name: OutputName,
}

impl Report {
    fn create(path: &Path, batch: &Batch) -> Result<Self, Failure> {
        let out = Output::create(path, false, batch)?;
        let is_csv = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("csv"));
        let format = if is_csv { CutReportFormat::Csv } else { CutReportFormat::Json };
        let start = if batch.is_several { CutReport::batch } else { CutReport::single };
        Ok(Self { name: out.name(), writer: start(BufWriter::new(out), format) })
    }

    fn commit(self) -> Result<(), Failure> {
        let out = self.writer.and_then(CutReport::finish).and_then(|out| Ok(out.into_inner()?));
        out.map_err(|error| self.name.failure(error))?.commit()
    }
}

fn record(report: &mut Option<Report>, write: impl FnOnce(&mut CutReport<BufWriter<Output>>) -> io::Result<()>) {
    if let Some(report) = report
        && let Ok(writer) = &mut report.writer
        && let Err(error) = write(writer)
    {
        report.writer = Err(error);
    }
}

pub fn run(arguments: &Arguments) -> Result<Outcome, Failure> {
    let options = arguments.reading.start()?;
    let batch = Batch::gather(&arguments.models)?;
    let targets = arguments.targets(&batch)?;
    let mut report = arguments.report.as_deref().map(|path| Report::create(path, &batch)).transpose()?;

    let mut outcomes = Vec::new();
    for (index, input) in batch.inputs.iter().enumerate() {
        let result = match input.guarded(|| input.open(&options)) {
            Ok(Ok(model)) => {
                let model = ManuallyDrop::new(model);
                record(&mut report, |report| report.begin_model(&input.name()));
                let result = input.guarded(|| arguments.cut(input, &model, targets.get(index), &batch, &mut report));
                let result = result.and_then(|result| result);
                record(&mut report, |report| {
                    report.end_model(&model, result.as_ref().err().map(|failure| &*failure.0))
                });
                input::release(model, index + 1 == batch.inputs.len());
                result
            }
            Ok(Err(error)) if error.kind() == ErrorKind::Argument => return Err(error.into()),
            Ok(Err(error)) => unusable(input, error.into(), &mut report),
            Err(bug) => unusable(input, bug, &mut report),
        };
        outcomes.push(batch.carry_on(result)?);
    }
    report.map(Report::commit).transpose()?;
    if batch.is_several {
        arguments.tell(summary::of_batch(&outcomes))?;
    }
    Ok(outcomes.into_iter().fold(batch.outcome, Outcome::max))
}

fn unusable(input: &Input, failure: Failure, report: &mut Option<Report>) -> Result<Outcome, Failure> {
    record(report, |report| report.add_unusable(&input.name(), &failure.0));
    Err(failure)
}

impl Arguments {
    /// One for each input, or none if only a report is wanted.
    fn targets(&self, batch: &Batch) -> Result<Vec<Target>, Failure> {
        let Some(out) = &self.output else { return Ok(Vec::new()) };
        let targets = if output::names_folder(out) {
            self.targets_in(out, batch)?
        } else if !batch.is_several {
            vec![Target { path: out.clone(), format: output::choose_format(out, self.format)? }]
        } else if output::is_stdout(out) || out.exists() || output::format_of::<Format>(out).is_some() {
            let advice = "with several models or a folder, -o names a folder and --format the format";
            return Err(Failure(format!("{}: not a folder; {advice}", out.display())));
        } else {
            self.targets_in(out, batch)?
        };
        if let Some(report) = &self.report
            && targets.iter().any(|target| path::absolute(&target.path).ok() == path::absolute(report).ok())
        {
            return Err(Failure(format!("{}: the output and the report cannot be the same file", report.display())));
        }
        Ok(targets)
    }

    fn targets_in(&self, folder: &Path, batch: &Batch) -> Result<Vec<Target>, Failure> {
        std::fs::create_dir_all(folder)
            .map_err(|error| Failure(format!("cannot make the folder {}: {error}", folder.display())))?;
        let format = self.format.unwrap_or(Format::Glb);
        let paths = output::paths_in(folder, &batch.inputs, &output::extension(&format));
        Ok(paths.into_iter().map(|path| Target { path, format }).collect())
    }

    fn cut(
        &self,
        input: &Input,
        model: &Model,
        target: Option<&Target>,
        batch: &Batch,
        report: &mut Option<Report>,
    ) -> Result<Outcome, Failure> {
        let (progress, control) = Progress::start("cutting", self.quiet);
        let mut options = CutOptions::default();
        options.fillings = self.with.contains(&Extra::Fillings);
        options.openings = self.with.contains(&Extra::Openings);
        (options.all, options.control) = (self.all, control);

        let mut counts = CutCounts::default();
        let mut warnings = Warnings::new(self.least_severity());
        let mut inspect = |element: Element, brep: Option<serde_json::Value>| {
            counts.add(&element);
            warnings.add(&element.diagnostics, Some(&element));
            record(report, |report| match &brep {
                Some(brep) => report.add_with_brep(&element, brep),
                None => report.add(&element),
            });
        };
        let mut remarks = Remarks::default();
        if let Some(Target { path, format }) = target {
            let mut out = Output::create(path, format.is_binary(), batch)?;
            let job = Job { model, options: &options, out: &mut out, inspect: &mut inspect };
            let written = match format {
                Format::Glb => job.write_mesh(MeshFormat::Glb),
                Format::Obj => job.write_mesh(MeshFormat::Obj),
                Format::Stl => job.write_mesh(MeshFormat::Stl),
                #[cfg(feature = "step")]
                Format::Step => job.write_step(&input.relative.with_extension("").to_string_lossy(), self.faceted),
            };
            remarks = written.map_err(|error| out.name().failure(error))?;
            out.commit()?;
        } else {
            model.stream(&options, |element| inspect(element, None))?;
        }
        drop(progress);

        let name = input.name();
        warnings.add(&model.diagnostics(), None);
        warnings.print(&name);
        if counts.hosts + counts.others == 0 && !self.all {
            remarks.warnings.push("no element has an opening; --all gives every element".to_owned());
        }
        for warning in remarks.warnings.iter().filter(|_| !self.quiet) {
            console::warning(format_args!("{name}: {warning}"));
        }
        let destination = target.map(|target| format!(" -> {}", target.path.display())).unwrap_or_default();
        self.tell(format!("{name}: {}{}{destination}", summary::of_model(&counts), remarks.summary))?;
        Ok(if counts.hosts_failed + counts.others_failed > 0 { Outcome::Faults } else { Outcome::Fine })
    }

    fn least_severity(&self) -> Severity {
        match (self.verbose, self.quiet) {
            (true, _) => Severity::Info,
            (_, true) => Severity::Error,
            _ => Severity::Warning,
        }
    }

    /// Prints a summary line, on standard error if standard output carries a file.
    fn tell(&self, line: String) -> Result<(), Failure> {
        if self.quiet {
            Ok(())
        } else if [&self.output, &self.report].into_iter().flatten().any(|path| output::is_stdout(path)) {
            console::note(line);
            Ok(())
        } else {
            console::result(line)
        }
    }
}
