//! Chains of object placements, followed without recursion.

use jamb_kernel::Tolerance;
use jamb_kernel::glam::DAffine3;
use jamb_parse::{EntityId, Kind, Value};
use smallvec::SmallVec;

use crate::diagnostic::{Diagnostic, Fault, Read, code};
use crate::frame::{Frame, frame_to_glam};
use crate::reader::Reader;
use crate::record::{Attribute, Record, fault};
use crate::{Building, limits};

/// A placement in world coordinates.
#[derive(Clone, Copy)]
pub(crate) struct Placed {
    frame: Frame,
    /// The length of its chain.
    depth: usize,
}

/// References to placements, each relative to the next.
type Chain<'a> = SmallVec<[Attribute<'a>; 8]>;

impl Building {
    /// From the frame of product `id` to the world's. A product without a placement stands at the origin.
    pub fn world_transform(&self, id: EntityId) -> Result<DAffine3, Diagnostic> {
        self.world_frame(id).and_then(|frame| self.within_range(id, &frame)).map_err(|fault| *fault)
    }

    /// From the frame of product `of` to that of product `to`.
    ///
    /// It is composed through their nearest common placement, which is not read, so it may be far away or unsupported.
    pub fn relative_transform(&self, of: EntityId, to: EntityId) -> Result<DAffine3, Diagnostic> {
        self.relative_frame(of, to).and_then(|frame| self.within_range(of, &frame)).map_err(|fault| *fault)
    }

    /// The note due to a product whose `placement`, or the one that this is relative to, is a bare axis placement.
    pub(crate) fn placement_note(&self, placement: Attribute) -> Option<Diagnostic> {
        let follow = |it: Value| self.file().entity_likely(it.as_id()?, Kind::IfcLocalPlacement);
        let own = follow(placement.value)?;
        let bare = if own.kind() == Kind::IfcLocalPlacement { follow(own.fields::<1>()[0])? } else { own };
        let predicate = "stands where an IfcLocalPlacement belongs, and was taken as a placement in the world";
        (bare.kind() == Kind::IfcAxis2Placement3D)
            .then(|| *fault(self.file(), bare.id(), code::VALUE_ASSUMED, &predicate))
    }

    fn within_range(&self, product: EntityId, frame: &Frame) -> Read<DAffine3> {
        let transform = frame_to_glam(frame);
        match transform.translation.abs().max_element() <= Tolerance::MAX_COORDINATE {
            true => Ok(transform),
            false => Err(fault(self.file(), product, code::BAD_NUMBER, &"is placed more than 100,000 km away")),
        }
    }

    fn placement_of(&self, product: EntityId) -> Read<Option<Attribute<'_>>> {
        Ok(self.product_record(product)?.attributes::<6>()[5].given())
    }

    fn world_frame(&self, product: EntityId) -> Read<Frame> {
        let mut chain = Chain::new();
        let mut placed = Placed { frame: Frame::identity(), depth: 0 };
        self.climb(self.placement_of(product)?, &mut chain, &mut |id| {
            self.placements.get(id).map(|known| placed = known).is_some()
        })?;
        if placed.depth + chain.len() > limits::PLACEMENT_CHAIN {
            return Err(too_long(chain[0]));
        }
        let mut reader = Reader::new(self);
        for (index, &reference) in chain.iter().enumerate().rev() {
            placed = Placed { frame: placed.frame * reader.local_frame(reference)?, depth: placed.depth + 1 };
            // Only a placement that another refers to is likely to be asked for again.
            if index > 0 {
                self.placements.insert(reference.id()?, placed, 1);
            }
        }
        Ok(placed.frame)
    }

    fn relative_frame(&self, of: EntityId, to: EntityId) -> Read<Frame> {
        let (mut up, mut down) = (Chain::new(), Chain::new());
        let target = self.placement_of(to)?;
        let target_id = target.map(|target| target.id()).transpose()?;
        if !self.climb(self.placement_of(of)?, &mut up, &mut |id| Some(id) == target_id)? {
            self.climb(target, &mut down, &mut |_| false)?;
            while up.last().zip(down.last()).is_some_and(|(a, b)| a.value.as_id() == b.value.as_id()) {
                up.pop();
                down.pop();
            }
        }
        let mut reader = Reader::new(self);
        let frame = reader.compose(&up)?;
        Ok(if down.is_empty() { frame } else { reader.compose(&down)?.inv_mul(&frame) })
    }

    /// Appends `first` and its ancestors to `chain`, up to but without one at which `stop` holds; says whether it did.
    fn climb<'a>(
        &'a self,
        first: Option<Attribute<'a>>,
        chain: &mut Chain<'a>,
        stop: &mut dyn FnMut(EntityId) -> bool,
    ) -> Read<bool> {
        let mut next = first;
        while let Some(reference) = next {
            let id = reference.id()?;
            if stop(id) {
                return Ok(true);
            }
            // In a cycle, some member equals the one half as far along (Floyd).
            if chain.get(chain.len() / 2).is_some_and(|earlier| earlier.value.as_id() == Some(id)) {
                return Err(fault(self.file(), id, code::CYCLE, &"is placed relative to itself"));
            }
            if chain.len() >= limits::PLACEMENT_CHAIN {
                return Err(too_long(chain[0]));
            }
            chain.push(reference);
            next = reference.record().ok().and_then(|placement| self.parent(placement));
        }
        Ok(false)
    }

    /// The placement that `placement` is relative to. A broken one has none; its fault shows if its frame is needed.
    fn parent<'a>(&'a self, placement: Record<'a>) -> Option<Attribute<'a>> {
        let [first] = placement.attributes();
        match placement.kind() {
            Kind::IfcLocalPlacement => first.given(),
            Kind::IfcGridPlacement => self.grid_parent(placement),
            // In IFC4X1 the first attribute is the curve.
            Kind::IfcLinearPlacement => first.given().filter(|first| first.follow(Kind::IfcCurve).is_err()),
            _ => None,
        }
    }
}

impl Reader<'_> {
    fn compose(&mut self, chain: &[Attribute]) -> Read<Frame> {
        let Some((&first, rest)) = chain.split_first() else { return Ok(Frame::identity()) };
        rest.iter().try_fold(self.local_frame(first)?, |inner, &outer| Ok(self.local_frame(outer)? * inner))
    }

    /// An object placement's frame in its parent's.
    fn local_frame(&mut self, reference: Attribute) -> Read<Frame> {
        let placement = reference.record()?;
        let frame = match placement.kind() {
            Kind::IfcLocalPlacement => {
                let [_, relative] = placement.attributes();
                self.frame(relative.given().ok_or_else(|| relative.mistyped("a reference"))?)?
            }
            Kind::IfcGridPlacement => self.grid_frame(placement)?,
            Kind::IfcLinearPlacement => {
                // The last attribute in every schema, however many precede it.
                let position = placement.attributes::<5>()[placement.attribute_count().clamp(3, 5) - 1];
                self.frame(
                    position.given().ok_or_else(|| placement.unsupported("a placement without a CartesianPosition"))?,
                )?
            }
            // Scripts skip the local placement around this; what they mean is plain.
            Kind::IfcAxis2Placement3D => self.frame_of(placement)?,
            _ => return Err(reference.follow_or_unknown(Kind::IfcObjectPlacement)?.unsupported("a placement")),
        };
        // A guess would move a whole product, and a transform has no way to report it.
        match self.notes.iter().find(|note| note.code == code::VALUE_ASSUMED) {
            Some(_) => Err(placement.fault(code::INVALID_GEOMETRY, "has its X axis along its Z axis")),
            None => Ok(frame),
        }
    }
}

#[cold]
fn too_long(first: Attribute) -> Fault {
    let limit = limits::PLACEMENT_CHAIN;
    first.fault(code::LIMIT_EXCEEDED, &format_args!("starts a chain of more than {limit} placements"))
}
