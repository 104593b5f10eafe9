//! Streaming, steps, progress, cancellation, pools and single elements.

use std::sync::{Arc, Mutex};

use jamb::{Control, CutOptions, ElementOptions, ErrorKind, Form, Model, OpenOptions, Role, Status};

use crate::{assert_near, fit_of, net, sample};

fn everything() -> CutOptions {
    let mut options = CutOptions::default();
    (options.all, options.openings) = (true, true);
    options
}

#[test]
fn stream_and_steps_give_what_cut_gives() {
    let (model, options) = (sample(), everything());
    let whole = model.cut(&options).unwrap().elements;
    assert!(whole.iter().all(|element| element.status == Status::Closed));
    for role in [Role::Host, Role::Opening, Role::Filling, Role::Other] {
        assert!(whole.iter().any(|element| element.role == role), "{role:?}");
    }
    let mut streamed = Vec::new();
    model.stream(&options, |element| streamed.push(element)).unwrap();
    assert!(streamed == whole);
    assert!(model.step_ids(&options).into_iter().flat_map(|id| model.cut_step(id)).eq(whole));
}

#[cfg(feature = "parallel")]
#[test]
fn work_stays_on_the_callers_pool_and_its_size_changes_nothing() {
    let [alone, several] = [1, 5].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let mut elements = Vec::new();
        let on_pool = |_: &jamb::Element| pool.current_thread_index().is_some();
        pool.install(|| {
            sample().stream_map(&everything(), on_pool, |element, on_pool| elements.push((element, on_pool)))
        })
        .unwrap();
        elements
    });
    assert!(alone == several && alone.iter().all(|entry| entry.1));
}

#[test]
fn progress_counts_every_step_in_order() {
    let (model, mut options, seen) = (sample(), everything(), Arc::new(Mutex::new(Vec::new())));
    let log = seen.clone();
    options.control = Control::default().on_progress(move |at| log.lock().unwrap().push((at.done, at.total)));
    model.cut(&options).unwrap();
    let total = model.step_ids(&options).len();
    assert_eq!(*seen.lock().unwrap(), (1..=total).map(|done| (done, total)).collect::<Vec<_>>());
}

#[test]
fn cancelling_stops_delivery_and_leaves_the_model_usable() {
    let (model, options, mut delivered) = (sample(), everything(), 0);
    let outcome = model.stream(&options, |_| {
        delivered += 1;
        options.control.cancel();
    });
    assert_eq!((outcome.unwrap_err().kind(), delivered), (ErrorKind::Cancelled, 1));
    assert!(model.cut(&everything()).unwrap().elements.len() > 1);
}

#[test]
fn one_element_comes_gross_or_net_with_its_openings_and_fillings() {
    let model = sample();
    let fit = fit_of(&model, "Kitchen window");
    let host = fit.host.unwrap();
    assert_eq!(model.find(&host.global_id), Some(host.id));
    let mut options = ElementOptions::default();
    (options.form, options.openings, options.fillings) = (Form::Gross, true, true);
    let (gross, net) = (model.element(host.id, &options).unwrap(), net(&model, host.id));
    let taken: f64 = net.openings.iter().map(|opening| opening.removed_volume).sum();
    assert_near(gross[0].items[0].mesh.volume().unwrap(), net.net_volume.unwrap() + taken, 1e-9);
    assert!(taken > 0.1);
    for (id, role) in [(fit.opening.id, Role::Opening), (fit.filling.id, Role::Filling)] {
        assert!(gross.iter().any(|other| other.identity.id == id && other.role == role && !other.items.is_empty()));
    }
    assert_eq!(model.element(987_654_321, &options).unwrap_err().kind(), ErrorKind::Argument);
}

/// Python and other hosts allocate objects with no more than this.
#[test]
fn a_model_needs_no_unusual_alignment() {
    assert!(align_of::<Model>() <= 16);
}

#[test]
fn errors_name_the_input_and_the_cause() {
    let missing = Model::open("no-such-model.ifc").unwrap_err();
    assert!(missing.kind() == ErrorKind::Input && missing.to_string().starts_with("no-such-model.ifc: "), "{missing}");
    let mut options = OpenOptions::default();
    options.precision.chord_error = f64::NAN;
    assert_eq!(Model::from_bytes_with("", &options).unwrap_err().kind(), ErrorKind::Argument);
}
