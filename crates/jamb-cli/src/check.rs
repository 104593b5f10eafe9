//! `jamb check`.

use std::io::{self, BufWriter, IsTerminal};
use std::mem::ManuallyDrop;
use std::path::PathBuf;
use std::time::SystemTime;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use jamb::{Check, CheckOptions, Code, ErrorKind, OpenOptions};
use jamb_export::report::{Report, TextOptions};

use crate::batch::Batch;
use crate::input::{self, Input, Reading};
use crate::output::{self, Output};
use crate::progress::Progress;
use crate::{Failure, Outcome, units};

#[derive(clap::Args)]
pub struct Arguments {
    /// IFC files (STEP or XML, zipped or not), folders of them, or - for standard input
    #[arg(value_name = "MODEL", required = true)]
    models: Vec<PathBuf>,
    /// Print one JSON object instead of the summary
    #[arg(long, conflicts_with = "quiet")]
    json: bool,
    /// Also write a report: to a file, to - for standard output, or one for each model into a folder/; may be repeated
    #[arg(short, long, value_name = "REPORT")]
    output: Vec<PathBuf>,
    /// The report's format [default: REPORT's extension; html in a folder]
    #[arg(long, ignore_case = true, requires = "output")]
    format: Option<Format>,
    /// How far a filling may reach into its host, or out of its opening [default: 2mm]
    #[arg(long, value_name = "LENGTH", value_parser = units::length)]
    tolerance: Option<f64>,
    /// Fail a filling that protrudes from its opening, as one with a casing does
    #[arg(long)]
    strict: bool,
    /// Also look for clashes of fillings with other elements, which needs every element's shape
    #[arg(long, alias = "neighbors")]
    neighbours: bool,
    /// Leave out the findings with these codes
    #[arg(long, value_name = "CODES", value_delimiter = ',', value_parser = codes(), hide_possible_values = true)]
    ignore: Vec<Code>,
    /// List every finding and diagnostic, ungrouped
    #[arg(short, long, conflicts_with = "quiet")]
    verbose: bool,
    /// Print no summary
    #[arg(short, long)]
    quiet: bool,
    #[command(flatten)]
    reading: Reading,
}

fn codes() -> impl TypedValueParser<Value = Code> {
    PossibleValuesParser::new(Code::ALL.iter().map(|code| PossibleValue::new(code.as_str())))
        .try_map(|name| name.parse())
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Json,
    Csv,
    Html,
    #[value(alias = "bcfzip")]
    Bcf,
    Txt,
}

/// The reports that a call asks for.
#[derive(Default)]
struct Destinations {
    /// Each covers all the models. They are opened before the work, so that a wrong path is told at once.
    whole: Vec<(Output, Format)>,
    /// Each has a path for every model.
    folders: Vec<(Vec<PathBuf>, Format)>,
    /// How the summary is printed, unless standard output carries a report.
    summary: Option<Format>,
}

pub fn run(arguments: &Arguments) -> Result<Outcome, Failure> {
    let options = arguments.reading.start()?;
    let batch = Batch::gather(&arguments.models)?;
    let Destinations { whole, folders, summary } = arguments.destinations(&batch)?;
    let formats = whole.iter().map(|report| report.1).chain(folders.iter().map(|reports| reports.1));
    let illustrated = formats.into_iter().any(|format| matches!(format, Format::Html | Format::Bcf));

    let (mut report, mut outcome) = (Report::default(), batch.outcome);
    for (index, input) in batch.inputs.iter().enumerate() {
        let is_last = index + 1 == batch.inputs.len();
        let done = match input.guarded(|| arguments.check(input, &options, illustrated, is_last)) {
            Ok(Ok(check)) => {
                outcome = outcome.max(if check.passed() { Outcome::Fine } else { Outcome::Faults });
                let written = folders.iter().try_for_each(|(paths, format)| {
                    let mut own = Report::default();
                    own.add(input.name(), check.clone());
                    let out = Output::create(&paths[index], false, &batch)?;
                    arguments.write(&own, out, *format, std::slice::from_ref(input))
                });
                report.add(input.name(), check);
                written
            }
            Ok(Err(error)) if error.kind() == ErrorKind::Argument => return Err(error.into()),
            Ok(Err(error)) => {
                report.add_unreadable(input.name(), &error);
                Err(error.into())
            }
            Err(bug) => Err(bug),
        };
        outcome = outcome.max(batch.carry_on(done.map(|()| Outcome::Fine))?);
    }
    for (out, format) in whole.into_iter().chain(summary.map(|format| (Output::stdout(), format))) {
        arguments.write(&report, out, format, &batch.inputs)?;
    }
    Ok(outcome)
}

impl Arguments {
    fn destinations(&self, batch: &Batch) -> Result<Destinations, Failure> {
        let mut destinations = Destinations::default();
        for path in &self.output {
            if output::names_folder(path) {
                let format = self.format.unwrap_or(Format::Html);
                destinations.folders.push((output::paths_in(path, &batch.inputs, &output::extension(&format)), format));
            } else {
                let format = output::choose_format(path, self.format)?;
                destinations.whole.push((Output::create(path, format == Format::Bcf, batch)?, format));
            }
        }
        destinations.summary = match self.output.iter().filter(|path| output::is_stdout(path)).count() {
            0 if self.json => Some(Format::Json),
            0 if !self.quiet => Some(Format::Txt),
            0 | 1 if !self.json => None,
            _ => return Err(Failure("standard output can carry only one report".to_owned())),
        };
        Ok(destinations)
    }

    fn check(&self, input: &Input, open: &OpenOptions, illustrated: bool, is_last: bool) -> Result<Check, jamb::Error> {
        let model = ManuallyDrop::new(input.open(open)?);
        let (_progress, control) = Progress::start("checking", self.quiet);
        let mut options = CheckOptions::default();
        options.tolerance = self.tolerance.unwrap_or(options.tolerance);
        (options.strict, options.neighbours, options.ignore) = (self.strict, self.neighbours, self.ignore.clone());
        (options.illustrations, options.control) = (illustrated, control);
        let check = model.check(&options);
        input::release(model, is_last);
        check
    }

    fn write(&self, report: &Report, mut out: Output, format: Format, inputs: &[Input]) -> Result<(), Failure> {
        let mut text = TextOptions::default();
        (text.verbose, text.colour) = (self.verbose, out.is_stdout() && wants_colour());
        let name = out.name();
        let mut buffer = BufWriter::with_capacity(64 << 10, &mut out);
        let written = match format {
            Format::Json => report.write_json(&mut buffer),
            Format::Csv => report.write_csv(&mut buffer),
            Format::Html => report.write_html(&mut buffer),
            Format::Bcf => report.write_bcf(&mut buffer, last_change(inputs)),
            Format::Txt => report.write_text(&mut buffer, &text),
        };
        written.and_then(|()| Ok(buffer.into_inner()?)).map_err(|error| name.failure(error))?;
        out.commit()
    }
}

fn wants_colour() -> bool {
    let is_off = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    io::stdout().is_terminal() && !is_off && std::env::var_os("TERM").is_some_and(|terminal| terminal != "dumb")
}

/// Dates a report by its models, so that checking them again gives the same bytes.
fn last_change(inputs: &[Input]) -> SystemTime {
    let modified = |input: &Input| input.path.metadata().ok().filter(|_| !input.is_stdin())?.modified().ok();
    inputs.iter().filter_map(modified).max().unwrap_or_else(SystemTime::now)
}
