//! What an exact B-rep must pass before it replaces the faceted one.

use jamb_kernel::Tolerance;
use jamb_kernel::glam::{DVec2, DVec3};

use crate::Inexact;
use crate::brep::{Brep, Face};
use crate::patchwork::Patchwork;
use crate::surface::Surface;

/// The volume that the exact solid should have, going by the kernel's.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Expected {
    volume: f64,
    margin: f64,
}

/// The share of the volume between facets and true surfaces that may be misjudged, where other faces bound it aslant.
const RIM_SHARE: f64 = 0.25;

impl Expected {
    /// `faceted` is the kernel's volume; the slivers between the patches and their `surfaces` are added to it.
    pub fn new(faceted: f64, work: &Patchwork, surfaces: &[Surface], tolerance: Tolerance) -> Self {
        let mut expected = Self { volume: faceted, margin: 0.0 };
        for (patch, surface) in work.patches.iter().zip(surfaces) {
            let (mut sliver, mut area, mut unevenness) = (0.0, 0.0, 0.0_f64);
            for corners in &patch.loops {
                for pair in corners[1..].windows(2) {
                    let [a, b, c] = [corners[0], pair[0], pair[1]].map(|site| work.sites[site as usize]);
                    let part = (b - a).cross(c - a).dot(patch.surface.distance(a).1) * 0.5;
                    // The mean over the sides' middles integrates a quadratic exactly.
                    let depths = [a.midpoint(b), b.midpoint(c), c.midpoint(a)].map(|p| -surface.distance(p).0);
                    sliver += part * depths.iter().sum::<f64>() / 3.0;
                    area += part;
                    unevenness =
                        [a, b, c].iter().fold(unevenness, |most, &p| most.max(patch.surface.distance(p).0.abs()));
                }
            }
            if surface.cylinder().is_some() {
                expected.volume += sliver;
                expected.margin += sliver.abs() * RIM_SHARE;
            }
            expected.margin += area.abs() * (unevenness + tolerance.rounding());
        }
        expected
    }
}

/// Accepts `brep` if all its faces belong to solids, each is bounded properly, and the volume is as expected.
pub(crate) fn verify(brep: &Brep, expected: Expected) -> Result<(), Inexact> {
    if !is_complete(brep) || !brep.faces.iter().all(|face| is_bounded_properly(brep, face)) {
        return Err(Inexact::Tangled);
    }
    if (brep.volume() - expected.volume).abs() <= expected.margin { Ok(()) } else { Err(Inexact::Volume) }
}

/// Whether no shell was left over, as a cavity in no solid is.
pub(crate) fn is_complete(brep: &Brep) -> bool {
    brep.solids.iter().flatten().map(Vec::len).sum::<usize>() == brep.faces.len()
}

/// One outline and any number of holes, which meet no vertex twice and do not cross.
fn is_bounded_properly(brep: &Brep, face: &Face) -> bool {
    let mut corners: Vec<u32> = face.loops.iter().flatten().map(|&coedge| brep.start(coedge)).collect();
    corners.sort_unstable();
    let mut loops = face.loops.iter().enumerate();
    if corners.windows(2).any(|pair| pair[0] == pair[1])
        || loops.any(|(index, coedges)| (brep.loop_area(face, coedges) > 0.0) != (index == 0))
    {
        return false;
    }
    let mut segments = Vec::new();
    for coedges in &face.loops {
        let polygon: Vec<DVec3> = brep.polygon(coedges);
        let flat = face.surface.unroll(&polygon, face.anchor);
        segments.extend((0..flat.len()).map(|i| [flat[i], flat[(i + 1) % flat.len()]]));
    }
    !any_cross(segments)
}

/// Up to this many segments are compared pair by pair.
const FEW_SEGMENTS: usize = 16;

/// Halves the plane at the median until few segments are left, or halving no longer separates them.
fn any_cross(mut segments: Vec<[DVec2; 2]>) -> bool {
    let count = segments.len();
    if count > FEW_SEGMENTS {
        let (low, high) = segments.iter().fold((DVec2::MAX, DVec2::MIN), |(l, h), s| (l.min(s[0]), h.max(s[0])));
        let longer = usize::from((high - low).y > (high - low).x);
        for axis in [longer, 1 - longer] {
            let split = segments.select_nth_unstable_by(count / 2, |a, b| a[0][axis].total_cmp(&b[0][axis])).1[0][axis];
            let below: Vec<_> = segments.iter().copied().filter(|[a, b]| a[axis].min(b[axis]) <= split).collect();
            let above: Vec<_> = segments.iter().copied().filter(|[a, b]| a[axis].max(b[axis]) > split).collect();
            if below.len().max(above.len()) * 5 < count * 4 {
                return any_cross(below) || any_cross(above);
            }
        }
    }
    let straddles = |[a, b]: [DVec2; 2], [c, d]: [DVec2; 2]| (b - a).perp_dot(c - a) * (b - a).perp_dot(d - a) < 0.0;
    let near =
        |[a, b]: [DVec2; 2], [c, d]: [DVec2; 2]| a.min(b).cmple(c.max(d)).all() && c.min(d).cmple(a.max(b)).all();
    let cross = |one, other| near(one, other) && straddles(one, other) && straddles(other, one);
    (0..count).any(|i| segments[..i].iter().any(|&other| cross(segments[i], other)))
}
