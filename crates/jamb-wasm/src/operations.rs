//! One function for each call of `js/model.ts` and `js/index.ts`, which document them.

use jamb::{Check, CheckOptions, Diagnostic, Element, ElementOptions, Form, Model, OpenOptions, shapes};
use jamb_export::batch::Batch;
use serde::Serialize;

use crate::arguments::Arguments;
use crate::reply::{Failure, Reply};

type Outcome = Result<Reply, Failure>;

fn opened(model: &mut Option<Model>) -> &mut Model {
    model.as_mut().expect("JavaScript refuses calls on a closed model")
}

fn gather(elements: &[Element], with_edges: bool) -> Batch {
    let mut batch = Batch::new(with_edges);
    elements.iter().for_each(|element| batch.push(element));
    batch
}

pub fn open(model: &mut Option<Model>, arguments: &mut Arguments) -> Outcome {
    #[derive(Serialize)]
    struct Opened {
        schema: &'static str,
        diagnostics: Vec<Diagnostic>,
    }
    let mut options = OpenOptions::default();
    options.precision = arguments.precision();
    options.max_unzipped_bytes = arguments.id();
    let model = model.insert(Model::from_bytes_with(arguments.bytes(), &options)?);
    Ok(Reply::new(Opened { schema: model.schema(), diagnostics: model.diagnostics() }))
}

pub fn close(model: &mut Option<Model>, _: &mut Arguments) -> Outcome {
    *model = None;
    Ok(Reply::new(()))
}

pub fn cut(model: &mut Option<Model>, arguments: &mut Arguments) -> Outcome {
    let (selection, mut batch) = (arguments.selection(), Batch::new(arguments.flag()));
    opened(model).stream(&selection, |element| batch.push(&element))?;
    Ok(Reply::new(()).with_batch(batch))
}

pub fn step_ids(model: &mut Option<Model>, arguments: &mut Arguments) -> Outcome {
    Ok(Reply::new(opened(model).step_ids(&arguments.selection())))
}

pub fn cut_steps(model: &mut Option<Model>, arguments: &mut Arguments) -> Outcome {
    let (steps, mut batch) = (arguments.list(Arguments::id), Batch::new(arguments.flag()));
    for step in steps {
        opened(model).cut_step(step).iter().for_each(|element| batch.push(element));
    }
    Ok(Reply::new(()).with_batch(batch))
}

pub fn element(model: &mut Option<Model>, arguments: &mut Arguments) -> Outcome {
    let (id, mut options) = (arguments.id(), ElementOptions::default());
    options.form = if arguments.flag() { Form::Gross } else { Form::Net };
    (options.fillings, options.openings) = (arguments.flag(), arguments.flag());
    Ok(Reply::new(()).with_batch(gather(&opened(model).element(id, &options)?, arguments.flag())))
}

pub fn find(model: &mut Option<Model>, arguments: &mut Arguments) -> Outcome {
    Ok(Reply::new(opened(model).find(arguments.text())))
}

pub fn parts(model: &mut Option<Model>, arguments: &mut Arguments) -> Outcome {
    Ok(Reply::new(opened(model).parts(arguments.id())))
}

pub fn check(model: &mut Option<Model>, arguments: &mut Arguments) -> Outcome {
    #[derive(Serialize)]
    struct Checked {
        passed: bool,
        #[serde(flatten)]
        check: Check,
    }
    let mut options = CheckOptions::default();
    options.tolerance = arguments.optional().unwrap_or(options.tolerance);
    (options.strict, options.neighbours) = (arguments.flag(), arguments.flag());
    options.hosts = arguments.flag().then(|| arguments.list(Arguments::id));
    for code in arguments.text().lines() {
        options.ignore.push(code.parse()?);
    }
    let check = opened(model).check(&options)?;
    Ok(Reply::new(Checked { passed: check.passed(), check }))
}

pub fn edit(model: &mut Option<Model>, arguments: &mut Arguments) -> Outcome {
    #[derive(Serialize)]
    struct Edited {
        hosts: Vec<u64>,
        added: Option<u64>,
        removed: Option<u64>,
    }
    let jamb::Update { hosts, elements, added, removed, .. } = opened(model).edit(&arguments.edit())?;
    Ok(Reply::new(Edited { hosts, added, removed }).with_batch(gather(&elements, arguments.flag())))
}

pub fn subtract(_: &mut Option<Model>, arguments: &mut Arguments) -> Outcome {
    #[derive(Serialize)]
    struct Removal {
        status: &'static str,
        reason: Option<String>,
        volume: f64,
    }
    #[derive(Serialize)]
    struct Voided {
        volume: Option<f64>,
        openings: Vec<Removal>,
    }
    let (host, openings) = (arguments.shape(), arguments.list(Arguments::shape));
    let shapes::Voided { mesh, openings, .. } = shapes::subtract(&host, &openings, &arguments.precision())?;
    let openings = openings.into_iter().map(|shapes::Removal { status, reason, volume, .. }| Removal {
        status: status.as_str(),
        reason,
        volume,
    });
    Ok(Reply::new(Voided { volume: mesh.volume(), openings: openings.collect() }).with_mesh(mesh))
}
