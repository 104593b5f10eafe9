//! An opened model, and the one way to its identities, shapes and placements, with the edits applied.

use std::io::Read;
use std::path::Path;

use glam::DAffine3;
use jamb_ifc::{Body, Building};
use jamb_kernel::{Fineness, Settings};
use jamb_parse::{EntityId, File, Kind, Limits, Schema};

use crate::edit::Edits;
use crate::instances::Instances;
use crate::relations::Relations;
use crate::{Diagnostic, Error, ErrorKind, Identity, OpenOptions, Severity};

/// An IFC model, indexed and ready to cut or check. Entities are decoded only when they are needed.
///
/// A model is `Send` and `Sync`. Its work runs on the current rayon pool, so to use your own, make the calls inside
/// its `install`.
pub struct Model {
    pub(crate) building: Building,
    pub(crate) relations: Relations,
    pub(crate) settings: Settings,
    pub(crate) fineness: Fineness,
    pub(crate) instances: Instances,
    pub(crate) edits: Edits,
    name: Option<String>,
}

impl Model {
    /// Opens an IFC file: STEP or XML, zipped or not, whatever its extension.
    ///
    /// With the `mmap` feature the file is mapped, and must not be overwritten in place while the model lives.
    ///
    /// # Errors
    /// [`ErrorKind::Input`] if the file is missing, empty, truncated, not IFC, or past a limit.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::open_with(path, &OpenOptions::default())
    }

    /// Like [`open`](Self::open), with options.
    pub fn open_with(path: impl AsRef<Path>, options: &OpenOptions) -> Result<Self, Error> {
        let path = path.as_ref();
        let name = options.name.clone().unwrap_or_else(|| path.display().to_string());
        Self::load(Some(name), options, |limits| File::open(path, limits))
    }

    /// Opens a model from the content of a file.
    pub fn from_bytes(bytes: impl Into<Vec<u8>>) -> Result<Self, Error> {
        Self::from_bytes_with(bytes, &OpenOptions::default())
    }

    /// Like [`from_bytes`](Self::from_bytes), with options.
    pub fn from_bytes_with(bytes: impl Into<Vec<u8>>, options: &OpenOptions) -> Result<Self, Error> {
        Self::load(options.name.clone(), options, |limits| File::from_bytes(bytes.into(), limits))
    }

    /// Reads a model from `reader` to its end, or until it passes the size limit.
    pub fn from_reader(reader: impl Read, options: &OpenOptions) -> Result<Self, Error> {
        Self::load(options.name.clone(), options, |limits| File::from_reader(reader, limits))
    }

    fn load(
        name: Option<String>,
        options: &OpenOptions,
        read: impl FnOnce(&Limits) -> Result<File, jamb_parse::Error>,
    ) -> Result<Self, Error> {
        let (settings, fineness) = options.precision.resolve()?;
        let file = read(&options.limits()).map_err(|cause| named_error(&name, ErrorKind::Input, cause))?;
        let building = Building::new(file, fineness, settings.tolerance);
        let relations = Relations::new(&building);
        Ok(Self {
            building,
            relations,
            settings,
            fineness,
            instances: Instances::default(),
            edits: Edits::default(),
            name,
        })
    }

    /// The family of the model's schema: `IFC2X3`, `IFC4` or `IFC4X3`.
    pub fn schema(&self) -> &'static str {
        match self.building.file().schema() {
            Schema::Ifc2x3 => "IFC2X3",
            Schema::Ifc4 => "IFC4",
            Schema::Ifc4x3 => "IFC4X3",
        }
    }

    /// What is wrong with the model as a whole, such as a missing length unit or a duplicate id.
    /// What concerns one element is in that [`Element`](crate::Element).
    pub fn diagnostics(&self) -> Vec<Diagnostic> {
        let of_file = self.building.file().warnings().iter().map(|warning| Diagnostic {
            code: warning.code,
            severity: Severity::Warning,
            entity: warning.entity.map(|id| id.0),
            message: warning.message.clone(),
        });
        let of_building =
            self.building.diagnostics().iter().map(|found| Diagnostic::from_ifc(Severity::Warning, found));
        of_file.chain(of_building).collect()
    }

    /// The id of the first element with this GlobalId, among those that have a shape or are voided.
    /// It reads every element, so keep the answer.
    pub fn find(&self, global_id: &str) -> Option<u64> {
        let mut candidates = self.building.products().into_iter().chain(self.relations.hosts());
        candidates.find(|&id| self.identity(id).global_id == global_id).map(|id| id.0)
    }

    /// The ids of the elements aggregated under `id`, at any depth.
    pub fn parts(&self, id: u64) -> Vec<u64> {
        self.building.parts(EntityId(id)).into_iter().map(|part| part.0).collect()
    }

    /// An error that names this model's file.
    pub(crate) fn error(&self, kind: ErrorKind, cause: impl std::fmt::Display) -> Error {
        named_error(&self.name, kind, cause)
    }

    /// `id` as an entity id, if it names an element.
    pub(crate) fn require_element(&self, id: u64) -> Result<EntityId, Error> {
        let id = EntityId(id);
        match self.building.product(id) {
            Err(cause) if self.edits.added(id).is_none() => Err(self.error(ErrorKind::Argument, cause)),
            _ => Ok(id),
        }
    }

    /// Never fails, so that a report can name even an entity that is missing.
    pub(crate) fn identity(&self, id: EntityId) -> Identity {
        let (kind, global_id, name) = match self.building.product(id) {
            Ok(product) => (product.kind, product.global_id, product.name),
            Err(_) if self.edits.added(id).is_some() => (Kind::IfcOpeningElement, format!("added-{}", id.0), None),
            Err(_) => {
                (self.building.file().entity(id).map_or(Kind::Unknown, |entity| entity.kind()), String::new(), None)
            }
        };
        Identity { id: id.0, global_id, class: kind.name(), name }
    }

    /// The element's body in its own frame. An edit changes the items' transforms, never the frame.
    pub(crate) fn body(&self, id: EntityId) -> Result<Option<Body>, Diagnostic> {
        let mut body = match self.edits.added(id) {
            Some(added) => Some(added.body(id)),
            None => self.building.body(id).map_err(Diagnostic::from_ifc_error)?,
        };
        if let (Some(body), Some(change)) = (&mut body, self.edits.change(id)) {
            body.items.iter_mut().for_each(|item| item.transform = *change * item.transform);
        }
        Ok(body)
    }

    /// From the element's frame to the world.
    pub(crate) fn world_transform(&self, id: EntityId) -> Result<DAffine3, Diagnostic> {
        self.building.world_transform(self.edits.frame(id)).map_err(Diagnostic::from_ifc_error)
    }

    /// From the frame of `of` to the frame of `to`.
    pub(crate) fn relative_transform(&self, of: EntityId, to: EntityId) -> Result<DAffine3, Diagnostic> {
        self.building.relative_transform(self.edits.frame(of), self.edits.frame(to)).map_err(Diagnostic::from_ifc_error)
    }
}

fn named_error(name: &Option<String>, kind: ErrorKind, cause: impl std::fmt::Display) -> Error {
    match name {
        Some(name) => Error::new(kind, format_args!("{name}: {cause}")),
        None => Error::new(kind, cause),
    }
}

impl std::fmt::Debug for Model {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Model").field("name", &self.name).field("schema", &self.schema()).finish_non_exhaustive()
    }
}
