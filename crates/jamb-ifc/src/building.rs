//! A model, ready to be asked for shapes and relations.

use std::sync::{Arc, OnceLock};

use jamb_kernel::{Fineness, Tolerance};
use jamb_parse::{EntityId, File, Kind};
use rustc_hash::FxHashMap;

use crate::cache::Cache;
use crate::colour::Colours;
use crate::diagnostic::{Diagnostic, Read, code};
use crate::mapped::Mapped;
use crate::placement::Placed;
use crate::record::Record;
use crate::relations::{Link, Relations};
use crate::structure::Structure;
use crate::units::Units;

/// About 40 MB, and more than the longest chain.
const CACHED_PLACEMENTS: u64 = 1 << 18;
/// In points: about 200 MB.
const CACHED_POINTS: u64 = 1 << 22;

/// An indexed file with its units and relations. Everything else is decoded on demand, from any number of threads.
pub struct Building {
    file: File,
    diagnostics: Vec<Diagnostic>,
    pub(crate) fineness: Fineness,
    pub(crate) tolerance: Tolerance,
    pub(crate) units: Units,
    pub(crate) relations: Relations,
    pub(crate) placements: Cache<Placed>,
    pub(crate) maps: Cache<Arc<Mapped>>,
    pub(crate) colours: Colours,
    pub(crate) structure: OnceLock<Structure>,
    /// The grid of each grid axis.
    pub(crate) grid_axes: OnceLock<FxHashMap<EntityId, EntityId>>,
}

/// What identifies an element to a person.
#[derive(Clone, Debug, PartialEq)]
pub struct Product {
    /// The number after `#`.
    pub id: EntityId,
    /// Its class; `Kind::Unknown` if no known schema has it.
    pub kind: Kind,
    /// Empty if the file states none.
    pub global_id: String,
    /// Its `Name`.
    pub name: Option<String>,
}

impl Building {
    /// Reads the units and the void, fill, projection and aggregate relations.
    pub fn new(file: File, fineness: Fineness, tolerance: Tolerance) -> Self {
        let (mut diagnostics, colours) = (Vec::new(), Colours::new());
        let read = || (Units::read(&file, &mut diagnostics), Relations::read(&file, &mut diagnostics));
        let (units, relations) = colours.indexed_during(&file, read);
        Self {
            units,
            relations,
            file,
            diagnostics,
            fineness,
            tolerance,
            placements: Cache::new(CACHED_PLACEMENTS),
            maps: Cache::new(CACHED_POINTS),
            colours,
            structure: OnceLock::new(),
            grid_axes: OnceLock::new(),
        }
    }

    /// The entities.
    pub fn file(&self) -> &File {
        &self.file
    }

    /// Faults of the model as a whole: of its units, and of its relations.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// From host to opening, in file order. Either end may be missing from the file.
    pub fn voids(&self) -> &[Link] {
        &self.relations.voids
    }

    /// From opening to filling, in file order. Either end may be missing from the file.
    pub fn fills(&self) -> &[Link] {
        &self.relations.fills
    }

    /// From host to projection, in file order. Either end may be missing from the file.
    pub fn projections(&self) -> &[Link] {
        &self.relations.projections
    }

    /// Everything aggregated under `id` at any depth, each once, and never `id` itself.
    pub fn parts(&self, id: EntityId) -> Vec<EntityId> {
        self.relations.parts(id)
    }

    /// Every product that has a representation, in file order; those of unknown classes come last.
    pub fn products(&self) -> Vec<EntityId> {
        let known = Record::all(&self.file, Kind::IfcProduct).filter(|it| it.attributes::<7>()[6].given().is_some());
        let unknown = Record::all(&self.file, Kind::Unknown).filter(|record| {
            let [global_id, .., shape] = record.attributes::<7>();
            let is_shape = shape.value.as_id().is_some() && shape.follow(Kind::IfcProductRepresentation).is_ok();
            is_shape && global_id.value.as_string().is_some()
        });
        known.chain(unknown).map(|record| record.id()).collect()
    }

    /// The identity of product `id`.
    pub fn product(&self, id: EntityId) -> Result<Product, Diagnostic> {
        let record = self.product_record(id).map_err(|fault| *fault)?;
        let [global_id, _, name] = record.attributes();
        Ok(Product { id, kind: record.kind(), global_id: global_id.text().unwrap_or_default(), name: name.text() })
    }

    /// An `IfcProduct`, or an entity of an unknown class that is laid out like one.
    pub(crate) fn product_record(&self, id: EntityId) -> Read<Record<'_>> {
        let record = Record::find(&self.file, id)?;
        let looks_like_one = || record.attribute_count() >= 7 && record.first().text().is_some();
        match record.is_a(Kind::IfcProduct) || (record.kind() == Kind::Unknown && looks_like_one()) {
            true => Ok(record),
            false => Err(record.fault(code::WRONG_TYPE, "is not a product")),
        }
    }
}
