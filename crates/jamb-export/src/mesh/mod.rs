//! Mesh formats. Each has an encoder, which works on elements in parallel, and a writer, which takes them in order.

mod glb;
mod obj;
mod spool;
mod stl;
mod text;

use std::io::{self, Write};
use std::path::PathBuf;

use jamb::{CutOptions, Element, Model};

/// A file format for triangle meshes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum MeshFormat {
    /// Binary glTF 2.0: Y up, a node for each element, normals and colours. It holds at most 4 GiB.
    #[default]
    Glb,
    /// Wavefront OBJ: Z up, world coordinates at full precision, an object for each element.
    Obj,
    /// Binary STL: Z up, single precision, no names. A model far from the origin is moved; see [`MeshSummary`].
    Stl,
}

/// Options for writing meshes. Start from `default()` and set the fields you need.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct MeshOptions {
    /// The format to write.
    pub format: MeshFormat,
    /// Where GLB and STL, whose headers depend on all the rest, may keep large output in unnamed temporary files.
    /// With `None` they keep it in memory.
    pub spill_folder: Option<PathBuf>,
}

/// What the format did to the coordinates. Only STL does anything.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct MeshSummary {
    /// The world point that is the file's origin.
    pub origin: [f64; 3],
    /// The most metres by which a world coordinate was rounded.
    pub rounding: f64,
}

/// Cuts `model` and writes its elements to `out` as they become ready, so that memory stays small.
/// `inspect` is then given each element, in order. `out` needs no buffer.
///
/// # Errors
/// If `out` fails or the format cannot hold the model; the control in `cut` is then cancelled, to stop the work.
/// If the caller cancels it, the error wraps that [`jamb::Error`].
pub fn cut_to_mesh(
    model: &Model,
    cut: &CutOptions,
    options: &MeshOptions,
    out: impl Write + Send,
    inspect: impl FnMut(Element) + Send,
) -> io::Result<MeshSummary> {
    write(Streamed { model, cut, inspect }, options, out)
}

/// Writes elements that are already cut to `out`, which needs no buffer.
///
/// # Errors
/// If `out` fails or the format cannot hold the elements.
pub fn write_mesh(elements: &[Element], options: &MeshOptions, out: impl Write + Send) -> io::Result<MeshSummary> {
    write(elements, options, out)
}

fn write(source: impl Source, options: &MeshOptions, out: impl Write + Send) -> io::Result<MeshSummary> {
    let spill_folder = options.spill_folder.as_deref();
    match options.format {
        MeshFormat::Glb => {
            let encoder = glb::GlbEncoder::default();
            source.feed(&encoder, glb::GlbWriter::new(out, &encoder, spill_folder))
        }
        MeshFormat::Obj => source.feed(&obj::ObjEncoder, obj::ObjWriter::new(out)),
        MeshFormat::Stl => source.feed(&stl::StlEncoder, stl::StlWriter::new(out, spill_folder)),
    }
}

trait Encoder: Sync {
    type Encoded: Send;

    fn encode(&self, element: &Element) -> Self::Encoded;
}

trait Writer<Encoded> {
    fn add(&mut self, element: &Element, encoded: Encoded) -> io::Result<()>;

    fn finish(self) -> io::Result<MeshSummary>;
}

/// Where the elements come from.
trait Source {
    fn feed<E: Encoder>(self, encoder: &E, writer: impl Writer<E::Encoded> + Send) -> io::Result<MeshSummary>;
}

impl Source for &[Element] {
    fn feed<E: Encoder>(self, encoder: &E, mut writer: impl Writer<E::Encoded> + Send) -> io::Result<MeshSummary> {
        self.iter().try_for_each(|element| writer.add(element, encoder.encode(element)))?;
        writer.finish()
    }
}

struct Streamed<'a, F> {
    model: &'a Model,
    cut: &'a CutOptions,
    inspect: F,
}

impl<F: FnMut(Element) + Send> Source for Streamed<'_, F> {
    fn feed<E: Encoder>(mut self, encoder: &E, mut writer: impl Writer<E::Encoded> + Send) -> io::Result<MeshSummary> {
        let mut written = Ok(());
        let consume = |element: Element, encoded| {
            if written.is_ok() {
                written = writer.add(&element, encoded).inspect_err(|_| self.cut.control.cancel());
                (self.inspect)(element);
            }
        };
        let streamed = self.model.stream_map(self.cut, |element| encoder.encode(element), consume);
        written.and(streamed.map_err(io::Error::other))?;
        writer.finish()
    }
}
