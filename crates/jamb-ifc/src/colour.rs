//! Surface colours, from styled items and materials. A broken style gives no colour and never fails a shape.

use std::sync::OnceLock;

use jamb_parse::{EntityId, File, Kind};
use rustc_hash::FxHashMap;

use crate::Building;
use crate::cache::Cache;
use crate::record::{Attribute, Record};

/// Red, green and blue in sRGB, and opacity, each from 0 to 1.
pub(crate) type Colour = [f32; 4];

/// In bytes of the file.
#[cfg(feature = "parallel")]
const WORTH_A_THREAD: usize = 2 << 20;
const CACHED_COLOURS: u64 = 1 << 16;
/// From a usage through its set and a layer to the material.
const MATERIAL_DEPTH: usize = 4;

type Index = OnceLock<FxHashMap<EntityId, EntityId>>;

/// Indexes that are built when first needed. They hold references only; styles are decoded on demand.
pub(crate) struct Colours {
    /// From a geometric item to its styled item or colour map.
    styled: Index,
    /// From a material to its representation.
    appearances: Index,
    /// From a product or a type to its material.
    materials: Index,
    /// From a product to its type.
    types: Index,
    /// By style or material.
    decoded: Cache<Option<Colour>>,
}

impl Colours {
    pub fn new() -> Self {
        let [styled, appearances, materials, types] = Default::default();
        Self { styled, appearances, materials, types, decoded: Cache::new(CACHED_COLOURS) }
    }

    /// The result of `work`. Meanwhile another thread indexes the styles, which every thread would soon wait for.
    pub fn indexed_during<T: Send>(&self, file: &File, work: impl FnOnce() -> T + Send) -> T {
        #[cfg(feature = "parallel")]
        if file.byte_len() > WORTH_A_THREAD {
            return rayon::join(work, || self.styled(file)).0;
        }
        let _ = file;
        work()
    }

    fn styled(&self, file: &File) -> &FxHashMap<EntityId, EntityId> {
        self.styled.get_or_init(|| index_styles(file))
    }

    fn cached(&self, id: EntityId, decode: impl FnOnce() -> Option<Colour>) -> Option<Colour> {
        self.decoded.get(id).unwrap_or_else(|| self.decoded.insert(id, decode(), 1))
    }
}

impl Building {
    /// The colour that styles give `item` itself.
    pub(crate) fn own_colour(&self, item: EntityId) -> Option<Colour> {
        let styled = self.colours.styled(self.file());
        let style = Record::find(self.file(), *styled.get(&item)?).ok()?;
        if style.kind() == Kind::IfcIndexedColourMap { single_colour(style) } else { self.styled_colour(style) }
    }

    /// The colour of `item` or, for a boolean, of the nearest first operand that has one.
    ///
    /// `item` must have been read without fault, so that its operands form no cycle.
    pub(crate) fn item_colour(&self, item: Record) -> Option<Colour> {
        let operands = std::iter::successors(Some(item), |record| match record.kind() {
            Kind::IfcBooleanResult | Kind::IfcBooleanClippingResult => record.attributes::<2>()[1].record().ok(),
            Kind::IfcCsgSolid => record.first().record().ok(),
            _ => None,
        });
        operands.into_iter().find_map(|record| self.own_colour(record.id()))
    }

    fn styled_colour(&self, styled_item: Record) -> Option<Colour> {
        let [_, styles] = styled_item.attributes();
        let surface = |style: Attribute| {
            let style = style.record().ok().filter(|style| style.kind() == Kind::IfcSurfaceStyle)?;
            self.colours.cached(style.id(), || surface_colour(style))
        };
        styles.members().find_map(|style| match style.record().ok()? {
            assignment if assignment.kind() == Kind::IfcPresentationStyleAssignment => {
                assignment.first().members().find_map(surface)
            }
            _ => surface(style),
        })
    }

    /// The colour of the material of `product`, or else of its type.
    pub(crate) fn material_colour(&self, product: EntityId) -> Option<Colour> {
        let (file, colours) = (self.file(), &self.colours);
        if self.appearances().is_empty() {
            return None;
        }
        let materials = colours.materials.get_or_init(|| index_relations(file, Kind::IfcRelAssociatesMaterial));
        let material = materials.get(&product).or_else(|| {
            materials.get(colours.types.get_or_init(|| index_relations(file, Kind::IfcRelDefinesByType)).get(&product)?)
        })?;
        self.substance_colour(Record::find(file, *material).ok()?, MATERIAL_DEPTH)
    }

    fn appearances(&self) -> &FxHashMap<EntityId, EntityId> {
        self.colours.appearances.get_or_init(|| {
            let all = Record::all(self.file(), Kind::IfcMaterialDefinitionRepresentation);
            all.filter_map(|record| Some((record.attributes::<4>()[3].value.as_id()?, record.id()))).collect()
        })
    }

    /// Of a material made of several, the first opaque colour, or else the first colour.
    ///
    /// Each kind leads only to kinds of a lower level, so the search ends whatever the file holds.
    fn substance_colour(&self, material: Record, above: usize) -> Option<Colour> {
        let (level, position) = match material.kind() {
            Kind::IfcMaterial => (0, 0),
            Kind::IfcMaterialLayer | Kind::IfcMaterialLayerWithOffsets => (1, 0),
            Kind::IfcMaterialProfile | Kind::IfcMaterialProfileWithOffsets | Kind::IfcMaterialConstituent => (1, 2),
            Kind::IfcMaterialLayerSet | Kind::IfcMaterialList => (2, 0),
            Kind::IfcMaterialProfileSet | Kind::IfcMaterialConstituentSet => (2, 2),
            Kind::IfcMaterialLayerSetUsage
            | Kind::IfcMaterialProfileSetUsage
            | Kind::IfcMaterialProfileSetUsageTapering => (3, 0),
            _ => return None,
        };
        let inner = |inner: Attribute| self.substance_colour(inner.record().ok()?, level);
        let content = || material.attributes::<3>()[position];
        match level {
            _ if level >= above => None,
            0 => self.colours.cached(material.id(), || self.appearance_colour(material.id())),
            2 => self
                .colours
                .cached(material.id(), || content().members().filter_map(inner).min_by_key(|it| it[3] < 1.0)),
            _ => inner(content()),
        }
    }

    fn appearance_colour(&self, material: EntityId) -> Option<Colour> {
        let [_, _, representations] = Record::find(self.file(), *self.appearances().get(&material)?).ok()?.attributes();
        let representations = representations.members().filter_map(|member| member.record().ok());
        let mut items = representations.flat_map(|representation| representation.attributes::<4>()[3].members());
        items.find_map(|item| self.styled_colour(item.follow(Kind::IfcStyledItem).ok()?))
    }
}

/// A styled item wins over a colour map, and an earlier one over a later.
fn index_styles(file: &File) -> FxHashMap<EntityId, EntityId> {
    let styles = [Kind::IfcStyledItem, Kind::IfcIndexedColourMap].map(|kind| Record::all(file, kind));
    let mut index = FxHashMap::with_capacity_and_hasher(styles[0].len() + styles[1].len(), Default::default());
    for style in styles.into_iter().flatten() {
        if let Some(item) = style.first().value.as_id() {
            index.entry(item).or_insert(style.id());
        }
    }
    index
}

/// From each related object of the relations of `kind` to the relating one.
fn index_relations(file: &File, kind: Kind) -> FxHashMap<EntityId, EntityId> {
    let relations = Record::all(file, kind);
    let mut index = FxHashMap::with_capacity_and_hasher(relations.len(), Default::default());
    for relation in relations {
        let [_, _, _, _, related, relating] = relation.attributes();
        let relating = relating.value.as_id();
        index.extend(related.members().filter_map(|object| object.value.as_id().zip(relating)));
    }
    index
}

fn surface_colour(style: Record) -> Option<Colour> {
    let mut elements = style.attributes::<3>()[2].members().filter_map(|element| element.record().ok());
    let shading = elements.find(|element| element.is_a(Kind::IfcSurfaceStyleShading))?;
    let [colour, transparency] = shading.attributes();
    let [_, red, green, blue] = colour.follow(Kind::IfcColourRgb).ok()?.attributes();
    let [red, green, blue] = [red, green, blue].map(|channel| channel.number().ok());
    Some(clamped([red?, green?, blue?, 1.0 - transparency.number_or(0.0).unwrap_or(0.0)]))
}

/// The colour of an `IfcIndexedColourMap` that gives every face the same one.
fn single_colour(map: Record) -> Option<Colour> {
    let [_, opacity, colours, indices] = map.attributes();
    let [colours] = colours.follow(Kind::IfcColourRgbList).ok()?.attributes();
    let colours: Vec<_> = colours.members().map(|colour| colour.coordinates().ok()).collect::<Option<_>>()?;
    let [red, green, blue] = match colours[..] {
        [only] => only,
        _ => {
            let mut used = indices.members().map(|index| Some(colours[index.index(colours.len()).ok()?]));
            let first = used.next()??;
            used.all(|colour| colour == Some(first)).then_some(first)?
        }
    };
    Some(clamped([red, green, blue, opacity.number_or(1.0).ok()?]))
}

fn clamped(channels: [f64; 4]) -> Colour {
    channels.map(|channel| channel.clamp(0.0, 1.0) as f32)
}
