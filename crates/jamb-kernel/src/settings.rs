//! The modelling tolerance, the fineness of curves and the budget of work.

use std::f64::consts::TAU;

use glam::DVec3;

use crate::trig;

/// The modelling tolerance, from which every other threshold derives. It never depends on an operand's size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tolerance(f64);

impl Tolerance {
    /// The greatest magnitude of a coordinate, in metres.
    pub const MAX_COORDINATE: f64 = 1e8;

    /// A tolerance of `metres`, clamped to between 0.1 µm and 1 mm.
    pub fn new(metres: f64) -> Self {
        if metres.is_nan() { Self::default() } else { Self(metres.clamp(1e-7, 1e-3)) }
    }

    /// Planes and points closer than this are meant to be one.
    #[inline]
    pub fn length(self) -> f64 {
        self.0
    }

    /// The widest crack in a shell or a profile that is taken for a slip and closed.
    pub fn gap(self) -> f64 {
        self.0 * 20.0
    }

    /// Differences below this are rounding error of the arithmetic, not a property of the model.
    #[inline]
    pub fn rounding(self) -> f64 {
        self.0 * 1e-5
    }

    /// The resolution at which work is first tried: points within the tolerance are welded.
    #[inline]
    pub(crate) fn resolution(self) -> Resolution {
        Resolution(self.0 * 0.5)
    }

    /// Ever finer resolutions. A boolean can only fail where a feature is about as small as its resolution, and no
    /// model has such features at all of these sizes.
    pub(crate) fn resolutions(self) -> impl Iterator<Item = Resolution> {
        [1.0, 7.0, 50.0, 400.0, 3e3, 2e4, 2e5].into_iter().map(move |finer| Resolution(self.resolution().0 / finer))
    }
}

/// The thresholds of one attempt at a boolean.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Resolution(f64);

impl Resolution {
    /// Two directions are one if the sine between them is below this, and their lengths do not betray it.
    const PARALLEL_SINE: f64 = 1e-4;

    /// A point within this of a line or a plane lies on it.
    #[inline]
    pub fn on(self) -> f64 {
        self.0
    }

    /// Points within this are one. At twice `on`, no triangle can have two corners on their opposite sides.
    #[inline]
    pub fn weld(self) -> f64 {
        self.0 * 2.0
    }

    /// Well beyond the reach of welding, and no round number, so that a model is unlikely to have anything there.
    #[inline]
    pub fn clear(self) -> f64 {
        self.0 * 53.7
    }

    /// A face that strays further than this from its plane is treated as triangles.
    #[inline]
    pub fn flatness(self) -> f64 {
        self.0 * 0.5
    }

    /// A move below this cannot change what lies on what.
    #[inline]
    pub fn rounding(self) -> f64 {
        self.0 * 1e-6
    }

    /// Whether two consecutive steps make one straight edge. The bound on the angle keeps fine curves from merging.
    #[inline]
    pub fn is_straight(self, first: DVec3, second: DVec3) -> bool {
        let doubled_area_squared = first.cross(second).length_squared();
        first.dot(second) > 0.0
            && doubled_area_squared <= self.flatness().powi(2) * (first + second).length_squared()
            && doubled_area_squared <= Self::PARALLEL_SINE.powi(2) * first.length_squared() * second.length_squared()
    }
}

impl Default for Tolerance {
    /// 0.05 mm.
    fn default() -> Self {
        Self(5e-5)
    }
}

/// How finely curves are divided.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fineness {
    /// The greatest distance between a curve and its chords.
    pub chord_error: f64,
    /// The least number of segments in a full circle.
    pub circle_segments: u32,
}

impl Fineness {
    /// No full circle is divided into more segments than this.
    pub const MAX_SEGMENTS: u32 = 4096;

    /// The number of chords for an arc of `radius` that turns through `angle` radians; at least 1.
    ///
    /// A full circle gets a multiple of four, so that its extreme points are vertices.
    pub fn segments(&self, radius: f64, angle: f64) -> usize {
        let by_chord = TAU / (2.0 * trig::acos(1.0 - (self.chord_error / radius.abs()).min(1.0)));
        let per_circle = by_chord.max(self.circle_segments.into()).min(Self::MAX_SEGMENTS.into());
        let per_circle = (per_circle / 4.0).ceil() * 4.0;
        // A hair over a whole number of chords is noise in the angle.
        ((per_circle * (angle.abs() / TAU).min(1.0) - 1e-3).ceil() as usize).max(1)
    }
}

impl Default for Fineness {
    /// 1 mm, and 32 segments to a circle.
    fn default() -> Self {
        Self { chord_error: 1e-3, circle_segments: 32 }
    }
}

/// The two ways in which a boolean is computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// One 2D arrangement, for operands whose faces are all parallel or perpendicular to one axis.
    Layered,
    /// One 2D arrangement for each plane, for any polyhedra.
    General,
}

/// What governs the kernel's work.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    /// The modelling tolerance.
    pub tolerance: Tolerance,
    /// The most elementary operations that one call may spend. Counted, not timed, so results are repeatable.
    pub budget: u64,
    /// Takes the general route even where the layered one applies; for tests and benchmarks.
    pub general_only: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self { tolerance: Tolerance::default(), budget: 2_000_000_000, general_only: false }
    }
}
