//! An opening as a filling meets it: its own frame, its reveal, and the host's material around it.

use glam::{DAffine3, DMat3, DVec3};
use jamb_kernel::proximity::{ACCURACY, Budget, Polygon, Span, TOUCH, Triangle, clipped};
use jamb_kernel::{Bounds, Error, Solid};

use super::Gaps;
use super::host::Host;
use super::pieces::{self, Posed, common};
use super::volume::{Volume, is_usable};
use crate::OpeningStatus;
use crate::cut::CutOpening;

/// An opening whose axis is within this sine of the vertical lies flat, and has no head or sill of its own.
const FLAT_SINE: f64 = 0.02;

/// How far beside an opening the host is looked for, in metres. A host that has the hole already may stand clear of it.
const REVEAL_REACH: f64 = 0.02;

/// The weight of the filling's own Y axis in choosing the way through, against 1 for all the host's faces. It decides
/// between slender piers, whose reveals are larger than their faces, but does not overrule a plain wall or slab.
const FACING_VOTE: f64 = 0.5;

/// An opening in its own frame: the origin in its middle, X to the right, Y through the host, and Z up.
pub(super) struct Seat<'a> {
    pub host: &'a Host,
    pub volume: Volume,
    pub to_host: DAffine3,
    pub from_host: DAffine3,
    /// The least and greatest Y of the host at the opening, within the opening's; `None` if the two do not meet.
    pub reveal: Option<[f64; 2]>,
    /// A box around the host, less what only touches it.
    host_core: Bounds,
    /// Whether the opening's volume is known to hold nothing of the voided host.
    hollow: bool,
}

impl<'a> Seat<'a> {
    /// `None` if the opening has no closed item. `facing` is the filling's Y axis in the host's frame, or zero.
    pub fn new(host: &'a Host, opening: &CutOpening, facing: DVec3) -> Option<Self> {
        let solids = || opening.solids.iter().filter(|solid| is_usable(solid));
        let budget = &mut host.budget();
        let axes = axes(host, &solids().collect::<Vec<_>>(), facing, budget)?;
        let turned = solids().flat_map(Solid::vertices).map(|&point| axes.transpose() * point);
        let to_host = DAffine3::from_mat3_translation(axes, axes * Bounds::of(turned).centre());
        let from_host = to_host.inverse();
        let volume = Volume::new(&opening.solids, &from_host);
        let extent = host.bounds_in(&from_host);
        let host_core = extent.grown(-TOUCH);

        let beside =
            Bounds { min: volume.bounds.min.with_y(extent.min.y), max: volume.bounds.max.with_y(extent.max.y) };
        let (beside, mut faces) = (beside.grown(REVEAL_REACH), Bounds::EMPTY);
        host.gross().near(&beside.transformed(&to_host), budget, &mut |corners| {
            let corners = corners.map(|corner| from_host.transform_point3(corner));
            faces = faces.union(&Bounds::of(clipped(&corners, &beside)));
            true
        });
        let [front, back] = [faces.min.y.max(volume.bounds.min.y), faces.max.y.min(volume.bounds.max.y)];
        let reveal = (back - front > ACCURACY).then_some([front, back]);

        let in_host = common(&volume.bounds, &host_core);
        let hollow = opening.outcome.status != OpeningStatus::ReferenceOnly
            || in_host.is_empty()
            || host.region().misses(&in_host.transformed(&to_host), budget);
        Some(Self { host, volume, to_host, from_host, reveal, host_core, hollow })
    }

    pub fn to_world(&self, point: DVec3) -> Option<[f64; 3]> {
        self.host.to_world(self.to_host.transform_point3(point))
    }

    /// From the opening's frame to the world.
    pub fn world(&self) -> Option<DAffine3> {
        self.host.world.map(|world| world * self.to_host)
    }

    /// The reveal, or the opening's own range in Y if it has none.
    pub fn thickness(&self) -> [f64; 2] {
        self.reveal.unwrap_or([self.volume.bounds.min.y, self.volume.bounds.max.y])
    }

    /// The box around the opening where it passes through the host.
    pub fn outline(&self) -> Bounds {
        self.outline_between(self.thickness())
    }

    fn outline_between(&self, range: [f64; 2]) -> Bounds {
        let outline = pieces::bounds_within(&self.volume.items, &slab(range, ACCURACY));
        if outline.is_empty() { self.volume.bounds } else { outline }
    }

    /// The box around the part of `filling` in the host's thickness, casings sunk by up to `tolerance` left out.
    pub fn seated_part(&self, filling: &[Posed], tolerance: f64) -> Bounds {
        pieces::bounds_within(filling, &slab(self.thickness(), tolerance.max(ACCURACY)))
    }

    /// The gaps around a [`seated_part`](Self::seated_part), to the opening as wide as it is at that depth.
    pub fn gaps(&self, part: &Bounds) -> Option<Gaps> {
        let outline = (!part.is_empty()).then(|| self.outline_between([part.min.y, part.max.y]))?;
        let (low, high) = (part.min - outline.min, outline.max - part.max);
        Some(Gaps { left: low.x, right: high.x, head: high.z, sill: low.z })
    }

    /// The span from the point of `filling` that is deepest in the voided host, if it is deeper than `floor`.
    pub fn depth(&self, filling: &[Posed], floor: f64, budget: &mut Budget) -> Result<Option<Span>, Error> {
        let is_clear = |bounds: &Bounds| {
            let part = common(bounds, &self.host_core);
            part.is_empty() || (self.hollow && self.volume.holds(&part))
        };
        let mut faces: Vec<Polygon> = Vec::new();
        for item in filling.iter().filter(|item| !is_clear(&item.bounds)) {
            for corners in item.triangles().filter(|&corners| !is_clear(&Bounds::of(corners))) {
                let part = clipped(&corners, &self.host_core);
                if !(part.is_empty() || self.hollow && self.volume.holds_points(&part)) {
                    faces.push(part.iter().map(|&point| self.to_host.transform_point3(point)).collect());
                }
            }
        }
        let sheet = filling.iter().any(|item| !item.piece.mesh.closed);
        self.depth_of(&faces, sheet, floor, budget)
    }

    /// [`Host::depth`] for `faces` in the host's frame, with the span in the opening's.
    pub fn depth_of(
        &self,
        faces: &[Polygon],
        sheet: bool,
        floor: f64,
        budget: &mut Budget,
    ) -> Result<Option<Span>, Error> {
        let span = self.host.depth(faces, sheet, floor, budget)?;
        Ok(span.map(|Span { from, to, length }| Span {
            from: self.from_host.transform_point3(from),
            to: self.from_host.transform_point3(to),
            length,
        }))
    }
}

/// All of space between two values of Y, less a margin at each end, of at most a quarter.
fn slab([front, back]: [f64; 2], margin: f64) -> Bounds {
    let margin = margin.min((back - front) / 4.0);
    Bounds { min: DVec3::NEG_INFINITY.with_y(front + margin), max: DVec3::INFINITY.with_y(back - margin) }
}

/// The opening's axes in the host's frame. Y is the normal, among its faces', that the host there presents the most
/// area to: neither the direction of an extrusion nor an opening's placement says which way it goes through.
fn axes(host: &Host, solids: &[&Solid], facing: DVec3, budget: &mut Budget) -> Option<DMat3> {
    let around = solids.iter().fold(Bounds::EMPTY, |all, solid| all.union(&solid.bounds()));
    let normals = || solids.iter().flat_map(|solid| solid.faces()).map(|face| face.plane.normal);
    let own_spread = || {
        let meshes = solids.iter().map(|solid| solid.triangulate());
        meshes.map(|mesh| mesh.triangles.iter().map(|&corners| spread(&mesh.corners(corners))).sum::<DMat3>()).sum()
    };
    let favourite = |spread: DMat3, normals: &mut dyn Iterator<Item = DVec3>| {
        normals.max_by(|a, b| a.dot(spread * *a).total_cmp(&b.dot(spread * *b)))
    };

    let mut host_spread = DMat3::ZERO;
    for window in [around.grown(REVEAL_REACH), host.gross().bounds()] {
        if host_spread == DMat3::ZERO {
            host.gross().near(&window, budget, &mut |corners| {
                host_spread += spread(corners);
                true
            });
        }
    }
    let spread = if host_spread == DMat3::ZERO { own_spread() } else { host_spread };
    let total = spread.x_axis.x + spread.y_axis.y + spread.z_axis.z;
    let through = towards(favourite(spread + outer(facing) * (total * FACING_VOTE), &mut normals())?, facing);

    let vertical = host.world.map_or(DVec3::Z, |world| world.matrix3.transpose() * DVec3::Z);
    let mut up = vertical.reject_from_normalized(through);
    if up.length() < FLAT_SINE {
        let mut sides = normals().filter(|normal| normal.dot(through).abs() < FLAT_SINE);
        let longest_side = favourite(own_spread(), &mut sides).unwrap_or(through.any_orthonormal_vector());
        up = towards(longest_side, DVec3::Y).reject_from_normalized(through);
    }
    let up = up.try_normalize()?;
    Some(DMat3::from_cols(through.cross(up), through, up))
}

/// The matrix `M` for which `nᵀ M n` is the triangle's area, twice, times the squared cosine to its normal.
fn spread(&[a, b, c]: &Triangle) -> DMat3 {
    let doubled = (b - a).cross(c - a);
    outer(doubled.normalize_or_zero()) * doubled.length()
}

fn outer(vector: DVec3) -> DMat3 {
    DMat3::from_cols(vector * vector.x, vector * vector.y, vector * vector.z)
}

/// `axis` or its opposite, whichever points the way of `hint`; square to it, the one whose largest part is positive.
fn towards(axis: DVec3, hint: DVec3) -> DVec3 {
    let agreement = axis.dot(hint);
    axis * if agreement.abs() > FLAT_SINE { agreement.signum() } else { axis[axis.abs().max_position()].signum() }
}
