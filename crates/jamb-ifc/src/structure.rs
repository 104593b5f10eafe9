//! Where elements stand in the spatial structure, and what they state about themselves.

use jamb_parse::{EntityId, Kind};
use rustc_hash::FxHashMap;

use crate::order::sorted;
use crate::reader::Reader;
use crate::record::Record;
use crate::{Building, limits};

/// What an opening says it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OpeningLabel {
    /// It goes right through its host.
    Opening,
    /// It does not.
    Recess,
}

/// The ways up from an element.
pub(crate) struct Structure {
    containers: FxHashMap<EntityId, EntityId>,
    /// The whole of a part, the host of an opening or a projection, or the opening of a filling.
    owners: FxHashMap<EntityId, EntityId>,
}

impl Building {
    fn structure(&self) -> &Structure {
        self.structure.get_or_init(|| {
            let mut containers = FxHashMap::default();
            for relation in Record::all(self.file(), Kind::IfcRelContainedInSpatialStructure) {
                let [_, _, _, _, elements, container] = relation.attributes();
                let container = container.value.as_id();
                containers.extend(elements.members().filter_map(|element| element.value.as_id().zip(container)));
            }
            // The last link to an element wins.
            let links = [self.projections(), self.voids(), self.fills(), &self.relations.aggregates];
            Structure { containers, owners: links.into_iter().flatten().map(|link| (link.to, link.from)).collect() }
        })
    }

    /// The storey of `id` and its name, found through containment, aggregation, and the host of an opening or filling.
    pub fn storey(&self, id: EntityId) -> Option<(EntityId, Option<String>)> {
        let Structure { containers, owners } = self.structure();
        let ancestors = |id| std::iter::successors(Some(id), |id| containers.get(id).or(owners.get(id)).copied());
        // A door may be contained in the building alone, while its wall has a storey.
        let starts = std::iter::successors(Some(id), |id| owners.get(id).copied()).take(limits::NESTING);
        let storey = starts
            .flat_map(|start| ancestors(start).take(limits::NESTING))
            .find(|&id| self.file().entity(id).is_some_and(|entity| entity.kind() == Kind::IfcBuildingStorey))?;
        Some((storey, self.product(storey).ok()?.name))
    }

    /// Whether `id` itself is contained in the spatial structure.
    pub fn is_contained(&self, id: EntityId) -> bool {
        self.structure().containers.contains_key(&id)
    }

    /// An opening's `PredefinedType`, or in IFC2X3, which has none, its `ObjectType`.
    pub fn opening_label(&self, id: EntityId) -> Option<OpeningLabel> {
        let record = Record::find(self.file(), id).ok().filter(|record| record.is_a(Kind::IfcOpeningElement))?;
        let [_, _, _, _, object_type, .., predefined] = record.attributes::<9>();
        let text = if record.attribute_count() < 9 { object_type.value.as_string() } else { None };
        let says =
            |name| predefined.value.is_enum(name) || text.as_ref().is_some_and(|it| it.eq_ignore_ascii_case(name));
        let labels = [("OPENING", OpeningLabel::Opening), ("RECESS", OpeningLabel::Recess)];
        labels.into_iter().find(|(name, _)| says(name)).map(|(_, label)| label)
    }

    /// The `OverallWidth` and `OverallHeight` of a door or a window, in metres, where they are stated and positive.
    pub fn overall_size(&self, id: EntityId) -> [Option<f64>; 2] {
        match Record::find(self.file(), id) {
            Ok(record) if record.is_a(Kind::IfcDoor) || record.is_a(Kind::IfcWindow) => {
                let [.., height, width] = record.attributes::<10>();
                [width, height].map(|size| Reader::new(self).size(size.given()?).ok())
            }
            _ => [None; 2],
        }
    }

    /// Every door and window, by id.
    pub fn doors_and_windows(&self) -> Vec<EntityId> {
        let both = Record::all(self.file(), Kind::IfcDoor).chain(Record::all(self.file(), Kind::IfcWindow));
        sorted(&both.map(|record| record.id()).collect::<Vec<_>>(), |id| id.0)
    }

    /// The `GlobalId` of the `IfcProject`.
    pub fn project_global_id(&self) -> Option<String> {
        Record::all(self.file(), Kind::IfcProject).next()?.first().text()
    }
}
