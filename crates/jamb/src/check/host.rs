//! A host with its parts, cut and gathered in the host's frame, and how deep faces lie in it.

use std::cell::{OnceCell, RefCell};
use std::sync::Arc;

use glam::{DAffine3, DVec3};
use jamb_kernel::proximity::{Body, Budget, Deepest, Polygon, Region, Span};
use jamb_kernel::{Bounds, Error, Operator, Settings, Solid};
use jamb_parse::EntityId;
use rustc_hash::FxHashMap;

use super::pieces::{self, Piece, Posed};
use crate::cut::{CutItem, CutOpening};
use crate::{Diagnostic, Form, Model, OpeningStatus};

/// Up to this many triangles, a host's extent in another frame is taken from its corners and not from its box.
const FEW_TRIANGLES: usize = 1024;

pub(super) struct Host {
    /// The openings that name this host, each summed up over the parts.
    pub openings: Vec<CutOpening>,
    pub diagnostics: Vec<Diagnostic>,
    /// From the host's frame to the world.
    pub world: Option<DAffine3>,
    /// The items of the host and its parts, each with the transform to the host's frame.
    items: Vec<(CutItem, DAffine3)>,
    settings: Settings,
    gross: OnceCell<Body>,
    net: OnceCell<Body>,
    cutters: OnceCell<Option<Body>>,
    /// The latest union, and the items it was made of.
    united: RefCell<Option<(Vec<usize>, Body)>>,
}

impl Model {
    pub(super) fn host(&self, id: EntityId) -> Host {
        let own = self.cut_body(&self.operands(id, Form::Net));
        let mut host = Host::bare(self, id, own.openings, own.diagnostics);
        host.openings.retain(|opening| opening.link.from == id);
        host.items.extend(own.items.into_iter().map(|item| (item, DAffine3::IDENTITY)));
        let mut parts = self.building.parts(id);
        parts.retain(|&part| {
            let fills_this_host = |opening| self.relations.voids_by(opening).iter().any(|void| void.from == id);
            self.relations.voids_by(part).is_empty()
                && !self.relations.fills_by(part).iter().any(|fill| fills_this_host(fill.from))
        });
        let mut positions = FxHashMap::default();
        if !parts.is_empty() {
            positions.extend(host.openings.iter().enumerate().map(|(index, opening)| (opening.link.relation, index)));
        }
        for part in parts {
            let cut = self.cut_body(&self.operands(part, Form::Net));
            host.diagnostics.extend(cut.diagnostics);
            for opening in &cut.openings {
                if let Some(&index) = positions.get(&opening.link.relation) {
                    host.openings[index].outcome.merge(&opening.outcome);
                }
            }
            match self.relative_transform(part, id) {
                Ok(relative) => host.items.extend(cut.items.into_iter().map(|item| (item, relative))),
                Err(diagnostic) if !cut.items.is_empty() => host.diagnostics.push(diagnostic),
                Err(_) => {}
            }
        }
        host
    }
}

impl Host {
    /// A host without material, in the frame of the element `frame`.
    pub fn bare(model: &Model, frame: EntityId, openings: Vec<CutOpening>, mut diagnostics: Vec<Diagnostic>) -> Self {
        let world = model.world_transform(frame).map_err(|diagnostic| diagnostics.push(diagnostic)).ok();
        Self {
            openings,
            diagnostics,
            world,
            items: Vec::new(),
            settings: model.settings,
            gross: OnceCell::new(),
            net: OnceCell::new(),
            cutters: OnceCell::new(),
            united: RefCell::new(None),
        }
    }

    pub fn budget(&self) -> Budget {
        Budget::new(&self.settings)
    }

    pub fn to_world(&self, point: DVec3) -> Option<[f64; 3]> {
        self.world.map(|world| world.transform_point3(point).into())
    }

    pub fn has_body(&self) -> bool {
        !self.items.is_empty()
    }

    pub fn is_solid(&self) -> bool {
        self.has_body() && self.items.iter().all(|(item, _)| item.gross.is_closed())
    }

    /// Whether the openings left nothing of a body that was there.
    pub fn is_consumed(&self) -> bool {
        self.items.iter().all(|(item, _)| item.mesh.triangles.is_empty())
            && self.items.iter().any(|(item, _)| !item.gross.is_empty())
    }

    /// The voided items, as a cut gives them.
    pub fn pieces(&self) -> Vec<Piece> {
        self.items.iter().map(|(item, transform)| Piece { mesh: item.mesh.clone(), transform: *transform }).collect()
    }

    /// The host before its openings are subtracted.
    pub fn gross(&self) -> &Body {
        self.gross.get_or_init(|| body_of(self.items.iter().map(|(item, transform)| uncut(&item.gross, transform))))
    }

    /// A box around the host in another frame.
    pub fn bounds_in(&self, frame: &DAffine3) -> Bounds {
        match self.gross().triangles() {
            few if few.len() <= FEW_TRIANGLES => {
                Bounds::of(few.as_flattened().iter().map(|&p| frame.transform_point3(p)))
            }
            _ => self.gross().bounds().transformed(frame),
        }
    }

    /// The voided host. Where two of its items touch, both faces count as surface.
    ///
    /// An item whose cut gave no solid is taken uncut, with the openings' own shapes as holes.
    pub fn region(&self) -> Region<'_> {
        let net =
            self.net.get_or_init(|| body_of(self.items.iter().map(|(item, transform)| material(item, transform))));
        Region { within: Some(net), without: self.cutters() }
    }

    fn cutters(&self) -> Option<&Body> {
        let build = || {
            let is_cut = self.items.iter().all(|(item, _)| closed_net(item).is_some())
                && self.openings.iter().all(|opening| opening.outcome.status != OpeningStatus::Failed);
            let subtracted =
                self.openings.iter().filter(|opening| opening.outcome.status != OpeningStatus::ReferenceOnly);
            let solids = subtracted.flat_map(|opening| &opening.solids).filter(|solid| solid.is_closed());
            (!is_cut).then(|| body_of(solids.map(|solid| uncut(solid, &DAffine3::IDENTITY))))
        };
        self.cutters.get_or_init(build).as_ref()
    }

    /// The span from the point of `faces` that is deepest in the voided host, if it is deeper than `floor`.
    ///
    /// `sheet` says that the faces bound no volume, so that they could lie wholly between two layers.
    pub fn depth(
        &self,
        faces: &[Polygon],
        sheet: bool,
        floor: f64,
        budget: &mut Budget,
    ) -> Result<Option<Span>, Error> {
        if faces.is_empty() {
            return Ok(None);
        }
        let layered = self.items.len() > 1;
        let by_item = deepest(self.region(), faces, if layered { 0.0 } else { floor }, budget)?;
        if !layered || !(sheet || by_item.is_some()) {
            return Ok(by_item);
        }
        // A face between two items is no surface, so those in reach are united. Most often the first reach is enough.
        let around = Bounds::of(faces.iter().flatten().copied());
        let mut found = None;
        for reach in [around.size().length(), f64::INFINITY] {
            let window = around.grown(reach);
            let in_reach =
                |&index: &usize| self.items[index].0.gross.bounds().transformed(&self.items[index].1).overlaps(&window);
            let near: Vec<usize> = (0..self.items.len()).filter(in_reach).collect();
            let mut united = self.united.borrow_mut();
            let (_, body) = match &mut *united {
                Some(known) if known.0 == near => known,
                slot => {
                    let body = self.unite(&near);
                    slot.insert((near, body))
                }
            };
            found = deepest(Region { within: Some(body), without: self.cutters() }, faces, floor, budget)?;
            if found.is_none_or(|span| span.length <= reach) {
                break;
            }
        }
        Ok(found)
    }

    /// Items that cannot be united stay apart, which can only make a depth come out too small.
    fn unite(&self, chosen: &[usize]) -> Body {
        let items = || chosen.iter().map(|&index| &self.items[index]);
        let solids: Vec<Solid> =
            items().filter_map(|(item, transform)| Some(closed_net(item)?.transformed(transform))).collect();
        let solids: Vec<&Solid> = solids.iter().filter(|solid| !solid.is_empty()).collect();
        let union = match solids[..] {
            [first, ref others @ ..] if !others.is_empty() => {
                jamb_kernel::combine(first, Operator::Union, others, &self.settings).ok()
            }
            _ => None,
        };
        let apart = items().filter(|(item, _)| union.is_none() || closed_net(item).is_none());
        let apart = apart.map(|(item, transform)| material(item, transform));
        body_of(apart.chain(union.iter().map(|solid| uncut(solid, &DAffine3::IDENTITY))))
    }
}

fn deepest(region: Region, faces: &[Polygon], floor: f64, budget: &mut Budget) -> Result<Option<Span>, Error> {
    let mut search = Deepest::new(region, floor);
    faces.iter().try_for_each(|face| search.visit(face, budget))?;
    Ok(search.span())
}

fn closed_net(item: &CutItem) -> Option<&Solid> {
    item.net.as_ref().filter(|net| net.is_closed())
}

fn uncut(solid: &Solid, transform: &DAffine3) -> Piece {
    Piece { mesh: Arc::new(solid.triangulate()), transform: *transform }
}

fn material(item: &CutItem, transform: &DAffine3) -> Piece {
    match closed_net(item) {
        Some(_) => Piece { mesh: item.mesh.clone(), transform: *transform },
        None => uncut(&item.gross, transform),
    }
}

fn body_of(items: impl Iterator<Item = Piece>) -> Body {
    pieces::body(&items.map(Posed::new).collect::<Vec<_>>())
}
