//! Which representations are a product's body, and their items.

use std::sync::Arc;

use jamb_kernel::Shape;
use jamb_kernel::glam::DAffine3;
use jamb_parse::{EntityId, Kind};
use smallvec::SmallVec;

use crate::Building;
use crate::diagnostic::{Diagnostic, Read, code};
use crate::reader::Reader;
use crate::record::{Attribute, Record};

/// The shape of a product, in its own frame.
#[derive(Clone, Debug)]
pub struct Body {
    /// The items that could be read. Empty only if there are `errors`.
    pub items: Vec<Item>,
    /// Whether this is only a `Reference` shape, which is not subtracted.
    pub reference: bool,
    /// Items, operands and faces that could not be read and are missing from `items`.
    pub errors: Vec<Diagnostic>,
    /// What was mended or assumed.
    pub notes: Vec<Diagnostic>,
}

/// One solid or surface of a body.
#[derive(Clone, Debug)]
pub struct Item {
    /// The geometric item, or one of its shells if it has several. Equal ids have equal shapes.
    pub id: EntityId,
    /// In the item's own coordinates, in metres.
    pub shape: Arc<Shape>,
    /// From the item's coordinates to the product's. It may mirror and scale.
    pub transform: DAffine3,
    /// Red, green and blue in sRGB, and opacity.
    pub colour: Option<[f32; 4]>,
    /// Whether it comes from a representation map, and so is likely to occur again. `shape` is then the same `Arc`
    /// each time, unless the model is so large that the cache has let go of it.
    pub shared: bool,
}

/// The claim of a representation to be the body, strongest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Claim {
    Body,
    Substitute,
    /// Its identifier says nothing, but its type is that of a body.
    Implied,
    Reference,
}

const NOT_BODIES: [&str; 13] = [
    "Axis",
    "Box",
    "FootPrint",
    "Annotation",
    "Plan",
    "Profile",
    "Clearance",
    "Lighting",
    "CoG",
    "Boundary",
    "Surface",
    "SurveyPoints",
    "WalkingLine",
];
const BODY_TYPES: [&str; 11] = [
    "SweptSolid",
    "AdvancedSweptSolid",
    "SolidModel",
    "Brep",
    "AdvancedBrep",
    "CSG",
    "Clipping",
    "SurfaceModel",
    "Tessellation",
    "SectionedSpine",
    "MappedRepresentation",
];

fn claim(identifier: Attribute, kind: Attribute) -> Option<Claim> {
    let among = |names: &[&str], text: &str| names.iter().any(|name| name.eq_ignore_ascii_case(text.trim_ascii()));
    let has_body_type = || kind.value.as_string().is_none_or(|kind| kind.is_empty() || among(&BODY_TYPES, &kind));
    match &*identifier.value.as_string().unwrap_or_default() {
        name if among(&["Body"], name) => Some(Claim::Body),
        name if among(&NOT_BODIES, name) => None,
        name if among(&["Body-FallBack", "Facetation"], name) => Some(Claim::Substitute),
        name if among(&["Reference"], name) => has_body_type().then_some(Claim::Reference),
        _ => has_body_type().then_some(Claim::Implied),
    }
}

impl Building {
    /// The body of product `id`; `None` if it has no representation that holds solids or surfaces.
    pub fn body(&self, id: EntityId) -> Result<Option<Body>, Diagnostic> {
        self.read_body(id).map_err(|fault| *fault)
    }

    fn read_body(&self, id: EntityId) -> Read<Option<Body>> {
        let product = self.product_record(id)?;
        let [.., placement, shape] = product.attributes::<7>();
        let Some(shape) = shape.given() else { return Ok(None) };
        let [_, _, representations] =
            shape.follow_likely(Kind::IfcProductRepresentation, Kind::IfcProductDefinitionShape)?.attributes();
        let mut candidates = SmallVec::<[(Claim, Option<EntityId>, Attribute); 2]>::new();
        let mut unreadable = None;
        for representation in representations.set()? {
            match representation.follow_likely(Kind::IfcRepresentation, Kind::IfcShapeRepresentation) {
                Ok(record) if record.kind() == Kind::IfcTopologyRepresentation => {}
                Ok(record) => {
                    let [context, identifier, kind, items] = record.attributes();
                    candidates.extend(claim(identifier, kind).map(|claim| (claim, context.value.as_id(), items)));
                }
                Err(fault) => unreadable = unreadable.or(Some(fault)),
            }
        }
        let mut reader = Reader::new(self);
        while let Some(&(claim, context, _)) = candidates.iter().min_by_key(|candidate| candidate.0) {
            // Representations of one name in one context are parts of one body; in others they are alternatives.
            let mut items = Vec::new();
            for candidate in candidates.iter().filter(|other| (other.0, other.1) == (claim, context)) {
                reader.body_items(candidate.2, &mut items);
            }
            candidates.retain(|other| (other.0, other.1) != (claim, context));
            if items.is_empty() && reader.errors.is_empty() {
                let empty = reader.notes.drain(..).filter(|note| note.code == code::DEGENERATE);
                reader.errors.extend(empty);
            }
            if items.is_empty() && reader.errors.is_empty() {
                continue;
            }
            if items.iter().any(|item| item.colour.is_none()) && !product.is_a(Kind::IfcFeatureElementSubtraction) {
                let material = self.material_colour(id);
                items.iter_mut().for_each(|item| item.colour = item.colour.or(material));
            }
            let Reader { mut errors, mut notes, .. } = reader;
            notes.extend(self.placement_note(placement));
            // What could not be read may have been the real body.
            if claim == Claim::Body { &mut notes } else { &mut errors }.extend(unreadable.map(|fault| *fault));
            return Ok(Some(Body { items, reference: claim == Claim::Reference, errors, notes }));
        }
        unreadable.map_or(Ok(None), Err)
    }
}

impl Reader<'_> {
    /// Appends what can be read of a representation's `list` of items.
    fn body_items(&mut self, list: Attribute, items: &mut Vec<Item>) {
        let members = match list.set() {
            Ok(members) => members,
            Err(fault) => return self.error(*fault),
        };
        for member in members {
            if self.is_exhausted() {
                break;
            }
            if let Err(fault) = self.item(member, items).or_else(|fault| self.leave_out(fault)) {
                self.error(*fault);
            }
        }
    }

    /// Appends the solids and surfaces of one representation item. Curves, points and text have none.
    pub fn item(&mut self, reference: Attribute, items: &mut Vec<Item>) -> Read<()> {
        let record = reference.follow_or_unknown(Kind::IfcRepresentationItem)?;
        let building = self.building;
        let mut push = |id, shape, colour| {
            // Most bodies have one item.
            items.reserve_exact(usize::from(items.is_empty()));
            items.push(Item { id, shape: Arc::new(shape), transform: DAffine3::IDENTITY, colour, shared: false });
        };
        match record.kind() {
            Kind::IfcMappedItem => return self.mapped_item(record, items),
            Kind::IfcGeometricSet => return self.geometric_set(record, items),
            Kind::IfcFaceBasedSurfaceModel | Kind::IfcShellBasedSurfaceModel => {
                let colour = building.own_colour(record.id());
                for (id, shape) in self.surface_model(record)? {
                    push(id, shape, building.own_colour(id).or(colour));
                }
            }
            _ if is_drawing(record) => {}
            _ => push(record.id(), self.shape(record)?, building.item_colour(record)),
        }
        Ok(())
    }

    fn geometric_set(&mut self, set: Record, items: &mut Vec<Item>) -> Read<()> {
        let first = items.len();
        self.nested(set, |reader| reader.each_item(set, set.first(), items))?;
        let colour = self.building.own_colour(set.id());
        items[first..].iter_mut().for_each(|item| item.colour = item.colour.or(colour));
        Ok(())
    }

    /// Appends the items in the `list` of `owner`, leaving out those that cannot be read.
    pub fn each_item(&mut self, owner: Record, list: Attribute, items: &mut Vec<Item>) -> Read<()> {
        list.set()?.try_for_each(|member| {
            self.charge_node(owner)?;
            self.item(member, items).or_else(|fault| self.leave_out(fault))
        })
    }
}

fn is_drawing(item: Record) -> bool {
    const DRAWINGS: [Kind; 7] = [
        Kind::IfcCurve,
        Kind::IfcPoint,
        Kind::IfcGeometricCurveSet,
        Kind::IfcTextLiteral,
        Kind::IfcAnnotationFillArea,
        Kind::IfcStyledItem,
        Kind::IfcLightSource,
    ];
    !item.is_a(Kind::IfcSolidModel) && DRAWINGS.into_iter().any(|kind| item.is_a(kind))
}
