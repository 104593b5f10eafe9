//! The native module inside jamb's Python package. `python/jamb_ifc` wraps it, and `_native.pyi` describes it.

mod work;

use std::path::PathBuf;

use jamb::{CheckOptions, CutOptions, Element, ElementOptions, Form, Item, OpenOptions};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyByteArray;

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::Model;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}

/// A model, and the number of threads that work on it; 0 stands for all.
#[pyclass(frozen, module = "jamb_ifc._native")]
struct Model {
    model: jamb::Model,
    threads: usize,
}

#[derive(FromPyObject)]
enum Source {
    Content(PyBackedBytes),
    Path(PathBuf),
}

/// The modelling tolerance, the chord error, the segments of a circle and the work budget, where given.
type Precision = (Option<f64>, Option<f64>, Option<u32>, Option<u64>);

/// An element's JSON, and its items.
type Packed = (String, Vec<PackedItem>);

/// An item's id, world vertices, triangles and colour.
type PackedItem = (u64, Array<f64>, Array<u32>, Option<[f32; 4]>);

/// Rows of three, which become a `bytearray` for NumPy to view.
struct Array<T>(Vec<[T; 3]>);

impl<'py, T: bytemuck::Pod> IntoPyObject<'py> for Array<T> {
    type Target = PyByteArray;
    type Output = Bound<'py, PyByteArray>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        Ok(PyByteArray::new(py, bytemuck::cast_slice(self.0.as_flattened())))
    }
}

#[pymethods]
impl Model {
    #[new]
    fn new(py: Python, source: Source, name: Option<String>, precision: Precision, threads: usize) -> PyResult<Self> {
        let mut options = OpenOptions::default();
        let (defaults, (tolerance, chord_error, circle_segments, work_budget)) = (options.precision, precision);
        options.name = name;
        options.precision.tolerance = tolerance.unwrap_or(defaults.tolerance);
        options.precision.chord_error = chord_error.unwrap_or(defaults.chord_error);
        options.precision.circle_segments = circle_segments.unwrap_or(defaults.circle_segments);
        options.precision.work_budget = work_budget.unwrap_or(defaults.work_budget);
        let model = work::run(py, threads, |_| match source {
            Source::Content(bytes) => jamb::Model::from_bytes_with(&*bytes, &options),
            Source::Path(path) => jamb::Model::open_with(path, &options),
        })?;
        Ok(Self { model, threads })
    }

    fn schema(&self) -> &'static str {
        self.model.schema()
    }

    fn diagnostics(&self) -> String {
        json(&self.model.diagnostics())
    }

    fn find(&self, py: Python, global_id: &str) -> Option<u64> {
        py.detach(|| self.model.find(global_id))
    }

    fn cut(&self, py: Python, fillings: bool, openings: bool, all: bool) -> PyResult<Vec<Packed>> {
        work::run(py, self.threads, |control| {
            let (mut options, mut packed) = (CutOptions::default(), Vec::new());
            (options.fillings, options.openings, options.all, options.control) = (fillings, openings, all, control);
            let consume = |element: Element, items| packed.push((json(&element), items));
            self.model.stream_map(&options, pack_items, consume)?;
            Ok(packed)
        })
    }

    fn element(&self, py: Python, id: u64, gross: bool, fillings: bool, openings: bool) -> PyResult<Vec<Packed>> {
        let mut options = ElementOptions::default();
        options.form = if gross { Form::Gross } else { Form::Net };
        (options.fillings, options.openings) = (fillings, openings);
        work::run(py, self.threads, |_| {
            Ok(self.model.element(id, &options)?.iter().map(|element| (json(element), pack_items(element))).collect())
        })
    }

    fn check(
        &self,
        py: Python,
        tolerance: Option<f64>,
        strict: bool,
        neighbours: bool,
        ignore: Vec<String>,
        hosts: Option<Vec<u64>>,
    ) -> PyResult<(bool, String)> {
        work::run(py, self.threads, |control| {
            let mut options = CheckOptions::default();
            options.tolerance = tolerance.unwrap_or(options.tolerance);
            options.ignore = ignore.iter().map(|code| code.parse()).collect::<Result<_, _>>()?;
            (options.strict, options.neighbours, options.hosts, options.control) = (strict, neighbours, hosts, control);
            let check = self.model.check(&options)?;
            Ok((check.passed(), json(&check)))
        })
    }
}

fn pack_items(element: &Element) -> Vec<PackedItem> {
    let pack = |item: &Item| {
        (item.id, Array(item.world_vertices().collect()), Array(item.mesh.triangles().to_vec()), item.colour)
    };
    element.items.iter().map(pack).collect()
}

fn json(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("results are plain data")
}
