//! Sections and meshes of a failure, for the reports to draw.

use glam::DVec3;
use jamb_kernel::proximity::{ACCURACY, Span, section};
use jamb_kernel::{Bounds, Plane};

use super::pieces::{self, Posed};
use super::seat::Seat;
use super::{Illustration, Section, Verdict};
use crate::Mesh;
use crate::mesh::to_matrix;

/// A witness lies on the filling's surface, often on an edge. The sections pass this many metres farther in.
const INSET: f64 = 5.0 * ACCURACY;

/// The host is drawn this many metres around the opening and the filling.
const SURROUNDINGS: f64 = 1.0;

pub(super) fn illustrate(seat: &Seat, filling: &[Posed], verdict: Verdict, fault: &Span) -> Illustration {
    let (opening_bounds, filling_bounds) = (seat.volume.bounds, pieces::bounds(filling));
    let view = opening_bounds.union(&filling_bounds).grown(SURROUNDINGS);
    let mut host = pieces::pose(&seat.host.pieces(), &seat.from_host);
    host.retain(|item| item.bounds.overlaps(&view));

    let [front, back] = seat.thickness();
    let reveal = Bounds { min: opening_bounds.min.with_y(front), max: opening_bounds.max.with_y(back) };
    let at_fault = filling.iter().find(|item| item.bounds.grown(ACCURACY).overlaps(&Bounds::of([fault.from])));
    let at_fault = at_fault.map_or(filling_bounds, |item| item.bounds);
    // Each shape is cut as near to the witness as it reaches, so that a filling beside its wall is drawn with the wall.
    let cut = |normal: DVec3, upward: usize| {
        let lines = |items: &[Posed], reach: &Bounds| {
            let inset = (reach.size() / 2.0).min(DVec3::splat(INSET));
            let plane = Plane::through(fault.from.min(reach.max - inset).max(reach.min + inset), normal);
            let mut lines = section(&mut pieces::triangles(items), &plane);
            lines.retain(|line| Bounds::of(line.iter().copied()).overlaps(&view));
            lines.iter().map(|line| line.iter().map(|point| [point.x, point[upward]]).collect()).collect()
        };
        let in_host = if upward == 1 && fault.from.y > front && fault.from.y < back { &at_fault } else { &reveal };
        // The nearest point of a filling that lies elsewhere may be the tip of a sill, which says little of its outline.
        let middle = Bounds::of([filling_bounds.centre()]);
        let in_filling = if upward == 2 && verdict == Verdict::Outside { &middle } else { &at_fault };
        Section {
            host: lines(&host, in_host),
            opening: lines(&seat.volume.items, &reveal),
            filling: lines(filling, in_filling),
        }
    };
    let meshes = |items: &[Posed]| {
        items.iter().map(|item| (Mesh(item.piece.mesh.clone()), to_matrix(&item.piece.transform))).collect()
    };
    Illustration {
        frame: seat.world().map(|world| to_matrix(&world)),
        opening_bounds: [reveal.min.into(), reveal.max.into()],
        filling_bounds: [filling_bounds.min.into(), filling_bounds.max.into()],
        dimension: [fault.from.into(), fault.to.into()],
        elevation: cut(DVec3::Y, 2),
        plan: cut(DVec3::Z, 1),
        host: meshes(&host),
        opening: meshes(&seat.volume.items),
        filling: meshes(filling),
    }
}
