//! Options for opening and cutting. Start from `default()` and set the fields you need.

use jamb_kernel::{Fineness, Settings, Tolerance};
use jamb_parse::Limits;

use crate::{Control, Error, ErrorKind};

/// How exactly geometry is built, and how much work one element may take.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Precision {
    /// Planes closer than this many metres become one plane; from 0.1 µm to 1 mm. Default 0.05 mm.
    pub tolerance: f64,
    /// The greatest distance in metres between a curve and its chords. Default 1 mm.
    pub chord_error: f64,
    /// The least number of segments in a full circle; from 4 to 4,096. Default 32.
    pub circle_segments: u32,
    /// The most elementary operations that one boolean may spend before its element is flagged instead.
    pub work_budget: u64,
}

impl Default for Precision {
    fn default() -> Self {
        let (Settings { tolerance, budget, .. }, Fineness { chord_error, circle_segments }) = Default::default();
        Self { tolerance: tolerance.length(), chord_error, circle_segments, work_budget: budget }
    }
}

impl Precision {
    pub(crate) fn resolve(&self) -> Result<(Settings, Fineness), Error> {
        let refuse = |what| Err(Error::new(ErrorKind::Argument, what));
        let tolerance = Tolerance::new(self.tolerance);
        if tolerance.length() != self.tolerance {
            return refuse("the modelling tolerance must be between 0.1 µm and 1 mm");
        }
        if !(self.chord_error.is_finite() && self.chord_error > 0.0) {
            return refuse("the chord error must be a positive length");
        }
        if !(4..=Fineness::MAX_SEGMENTS).contains(&self.circle_segments) {
            return refuse("a circle must have between 4 and 4,096 segments");
        }
        let settings = Settings { tolerance, budget: self.work_budget, ..Settings::default() };
        Ok((settings, Fineness { chord_error: self.chord_error, circle_segments: self.circle_segments }))
    }
}

/// Options for opening a [`Model`](crate::Model).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct OpenOptions {
    /// What errors call the input. Default: the path, if there is one.
    pub name: Option<String>,
    /// How exactly geometry is built.
    pub precision: Precision,
    /// A larger input is refused.
    pub max_file_bytes: u64,
    /// An archive whose model is larger is refused.
    pub max_unzipped_bytes: u64,
}

impl Default for OpenOptions {
    fn default() -> Self {
        let Limits { max_file_bytes, max_unzipped_bytes, .. } = Limits::default();
        Self { name: None, precision: Precision::default(), max_file_bytes, max_unzipped_bytes }
    }
}

impl OpenOptions {
    pub(crate) fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        (limits.max_file_bytes, limits.max_unzipped_bytes) = (self.max_file_bytes, self.max_unzipped_bytes);
        limits
    }
}

/// Which elements to give besides the voided hosts, and how to follow the work.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CutOptions {
    /// Also give the doors and windows that fill openings, and their parts.
    pub fillings: bool,
    /// Also give the openings' own shapes.
    pub openings: bool,
    /// Also give every other element that has a body. Openings still need `openings`.
    pub all: bool,
    /// Progress and cancellation.
    pub control: Control,
}

/// Whether an element's openings are subtracted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// The body and its projections, less the openings.
    #[default]
    Net,
    /// The body and its projections, uncut.
    Gross,
}

/// Options for [`Model::element`](crate::Model::element).
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ElementOptions {
    /// Whether the openings are subtracted.
    pub form: Form,
    /// Also give the fillings of the element's openings, and their parts.
    pub fillings: bool,
    /// Also give the shapes of the element's openings.
    pub openings: bool,
}
