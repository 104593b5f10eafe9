//! `jamb view`: cuts and checks a model, and shows the result in a browser. `docs/viewer.md` is its manual.

mod server;
mod site;

use std::io::{self, IsTerminal};
use std::net::{Ipv4Addr, TcpListener};
use std::path::PathBuf;

use jamb::{CheckOptions, CutOptions, Model};
use jamb_export::batch::Batch;
use serde_json::json;

use self::site::Site;
use crate::input::{Input, Reading};
use crate::progress::Progress;
use crate::{Failure, Outcome, console};

#[derive(clap::Args)]
pub struct Arguments {
    /// An IFC file, or - for standard input
    model: PathBuf,
    /// The port on 127.0.0.1 to serve the page at [default: any free one]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// Only print the page's address; do not start a browser
    #[arg(long)]
    no_open: bool,
    #[command(flatten)]
    reading: Reading,
}

/// Returns only if the page cannot be served.
pub fn run(arguments: &Arguments) -> Result<Outcome, Failure> {
    let (options, input) = (arguments.reading.start()?, Input::new(&arguments.model));
    let port = arguments.port.unwrap_or(0);
    let refuse = |error| Failure(format!("cannot serve at 127.0.0.1:{port}: {error}; choose another port with --port"));
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(refuse)?;
    let address = format!("http://{}/", listener.local_addr().map_err(refuse)?);
    let site = input.guarded(|| compute(&input.open(&options)?, &input.relative.to_string_lossy()))??;

    console::result(&address)?;
    console::note(format_args!("showing {}; stop with Ctrl-C", input.name()));
    if !arguments.no_open
        && io::stdout().is_terminal()
        && let Err(error) = open::that_detached(&address)
    {
        console::warning(format_args!("no browser could be started ({error}); open the address yourself"));
    }
    server::serve(&listener, &site)
}

/// Does natively what `viewer/worker.js` does with WebAssembly.
fn compute(model: &Model, name: &str) -> Result<Site, jamb::Error> {
    let (mut options, mut batch) = (CutOptions::default(), Batch::new(true));
    let (progress, control) = Progress::start("cutting", false);
    (options.fillings, options.openings, options.all, options.control) = (true, true, true, control);
    model.stream(&options, |element| batch.push(&element))?;
    drop(progress);

    let mut options = CheckOptions::default();
    let (_progress, control) = Progress::start("checking", false);
    options.control = control;
    let check = model.check(&options)?;
    let parts: Vec<_> = check.fillings.iter().map(|fit| (fit.filling.id, model.parts(fit.filling.id))).collect();
    Ok(Site {
        about: json!({ "name": name, "schema": model.schema(), "diagnostics": model.diagnostics() }).to_string(),
        check: json!({ "check": check, "parts": parts }).to_string(),
        geometry: batch.into_sections(),
    })
}
