//! An element's meshes, and their points in the frame that a measurement works in.

use std::cell::OnceCell;
use std::sync::Arc;

use glam::{DAffine3, DVec3};
use jamb_kernel::proximity::{Body, Triangle, clipped};
use jamb_kernel::{Bounds, Mesh};
use jamb_parse::EntityId;

use crate::{Diagnostic, Form, Model};

/// One body item. Its mesh may be shared with other elements of the same type.
#[derive(Clone)]
pub(super) struct Piece {
    pub mesh: Arc<Mesh>,
    /// A rotation and a translation.
    pub transform: DAffine3,
}

impl Piece {
    pub fn moved(&self, by: &DAffine3) -> Self {
        Self { mesh: self.mesh.clone(), transform: *by * self.transform }
    }
}

/// A piece with its vertices transformed.
pub(super) struct Posed {
    pub piece: Piece,
    pub points: Vec<DVec3>,
    pub bounds: Bounds,
    body: OnceCell<Body>,
}

impl Posed {
    pub fn new(piece: Piece) -> Self {
        let points: Vec<DVec3> =
            piece.mesh.vertices.iter().map(|&point| piece.transform.transform_point3(point)).collect();
        Self { bounds: Bounds::of(points.iter().copied()), points, piece, body: OnceCell::new() }
    }

    pub fn body(&self) -> &Body {
        self.body.get_or_init(|| body(std::slice::from_ref(self)))
    }

    pub fn triangles(&self) -> impl Iterator<Item = Triangle> + '_ {
        self.piece.mesh.triangles.iter().map(|corners| corners.map(|corner| self.points[corner as usize]))
    }
}

pub(super) fn pose<'a>(pieces: impl IntoIterator<Item = &'a Piece>, by: &DAffine3) -> Vec<Posed> {
    pieces.into_iter().map(|piece| Posed::new(piece.moved(by))).collect()
}

pub(super) fn bounds(items: &[Posed]) -> Bounds {
    items.iter().fold(Bounds::EMPTY, |all, item| all.union(&item.bounds))
}

pub(super) fn triangles(items: &[Posed]) -> impl Iterator<Item = Triangle> + '_ {
    items.iter().flat_map(Posed::triangles)
}

pub(super) fn body(items: &[Posed]) -> Body {
    Body::new(triangles(items).collect(), items.iter().all(|item| item.piece.mesh.closed))
}

/// The box around the part of the surface of `items` that lies in `window`.
pub(super) fn bounds_within(items: &[Posed], window: &Bounds) -> Bounds {
    let mut found = Bounds::EMPTY;
    let (whole, cut): (Vec<&Posed>, Vec<&Posed>) = items.iter().partition(|item| encloses(window, &item.bounds));
    whole.iter().for_each(|item| found = found.union(&item.bounds));
    for item in cut {
        let adds_nothing = |found: &Bounds, bounds: &Bounds| {
            let part = common(bounds, window);
            part.is_empty() || encloses(found, &part)
        };
        if adds_nothing(&found, &item.bounds) {
            continue;
        }
        for corners in item.triangles() {
            if !adds_nothing(&found, &Bounds::of(corners)) {
                found = found.union(&Bounds::of(clipped(&corners, window)));
            }
        }
    }
    found
}

pub(super) fn common(a: &Bounds, b: &Bounds) -> Bounds {
    Bounds { min: a.min.max(b.min), max: a.max.min(b.max) }
}

pub(super) fn encloses(outer: &Bounds, inner: &Bounds) -> bool {
    outer.min.cmple(inner.min).all() && inner.max.cmple(outer.max).all()
}

/// Whether no side of one box is farther than `tolerance` from that of the other.
pub(super) fn coincide(a: &Bounds, b: &Bounds, tolerance: f64) -> bool {
    a.min.abs_diff_eq(b.min, tolerance) && a.max.abs_diff_eq(b.max, tolerance)
}

impl Model {
    /// The items of `id` that have triangles, with its own openings cut, in the frame of the element `frame`.
    pub(super) fn pieces(&self, id: EntityId, frame: EntityId, diagnostics: &mut Vec<Diagnostic>) -> Vec<Piece> {
        let operands = self.operands(id, Form::Net);
        let mut pieces = Vec::with_capacity(operands.items.len());
        if operands.openings.is_empty() && operands.projections.is_empty() {
            diagnostics.extend(operands.diagnostics);
            for item in &operands.items {
                match self.instances.of(item, &self.settings) {
                    Ok(instance) => pieces.push(Piece { mesh: instance.mesh, transform: instance.transform }),
                    Err(error) => diagnostics.push(Diagnostic::from_kernel(item.id, &error)),
                }
            }
        } else {
            let cut = self.cut_body(&operands);
            diagnostics.extend(cut.diagnostics);
            pieces.extend(cut.items.into_iter().map(|item| Piece { mesh: item.mesh, transform: DAffine3::IDENTITY }));
        }
        pieces.retain(|piece| !piece.mesh.triangles.is_empty());
        if !pieces.is_empty() && id != frame {
            match self.relative_transform(id, frame) {
                Ok(relative) => pieces.iter_mut().for_each(|piece| piece.transform = relative * piece.transform),
                Err(diagnostic) => {
                    diagnostics.push(diagnostic);
                    pieces.clear();
                }
            }
        }
        pieces
    }
}
