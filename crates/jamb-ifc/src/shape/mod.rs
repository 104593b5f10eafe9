//! Geometric items, decoded into the kernel's [`Shape`]s.

mod boolean;
mod directrix;
mod faceted;
mod indexed;
mod loft;
mod primitive;
mod sectioned;
mod surface_model;
mod swept;

pub(crate) use faceted::Shell;
use jamb_kernel::{Boolean, Operator, Shape};
use jamb_parse::Kind;

use crate::diagnostic::{Read, code};
use crate::reader::Reader;
use crate::record::Record;

impl Reader<'_> {
    /// Any finite solid or surface.
    pub fn shape(&mut self, record: Record) -> Read<Shape> {
        self.charge_node(record)?;
        let read: fn(&mut Self, Record) -> Read<Shape> = match record.kind() {
            Kind::IfcExtrudedAreaSolid => Self::extrusion,
            Kind::IfcBooleanResult | Kind::IfcBooleanClippingResult | Kind::IfcCsgSolid => Self::boolean,
            Kind::IfcFacetedBrep
            | Kind::IfcFacetedBrepWithVoids
            | Kind::IfcAdvancedBrep
            | Kind::IfcAdvancedBrepWithVoids => Self::brep,
            Kind::IfcPolygonalFaceSet => Self::polygonal_face_set,
            Kind::IfcTriangulatedFaceSet | Kind::IfcTriangulatedIrregularNetwork => Self::triangulated_face_set,
            Kind::IfcFaceBasedSurfaceModel | Kind::IfcShellBasedSurfaceModel => Self::united_shells,
            Kind::IfcClosedShell | Kind::IfcOpenShell | Kind::IfcConnectedFaceSet => Self::shell,
            Kind::IfcFace | Kind::IfcFaceSurface | Kind::IfcAdvancedFace => Self::lone_face,
            Kind::IfcCurveBoundedPlane => Self::bounded_plane,
            Kind::IfcSurfaceOfLinearExtrusion => Self::extruded_surface,
            Kind::IfcExtrudedAreaSolidTapered => Self::tapered_extrusion,
            Kind::IfcRevolvedAreaSolid | Kind::IfcRevolvedAreaSolidTapered => Self::revolution,
            Kind::IfcSweptDiskSolid | Kind::IfcSweptDiskSolidPolygonal => Self::swept_disk,
            Kind::IfcSurfaceCurveSweptAreaSolid
            | Kind::IfcFixedReferenceSweptAreaSolid
            | Kind::IfcDirectrixDerivedReferenceSweptAreaSolid => Self::directrix_sweep,
            Kind::IfcSectionedSpine => Self::sectioned_spine,
            Kind::IfcSectionedSolidHorizontal => Self::sectioned_solid,
            Kind::IfcBlock | Kind::IfcRectangularPyramid => Self::square_primitive,
            Kind::IfcRightCircularCylinder | Kind::IfcRightCircularCone | Kind::IfcSphere => Self::round_primitive,
            Kind::IfcBoundingBox => Self::bounding_box,
            Kind::IfcMappedItem => Self::united_map,
            _ if record.is_a(Kind::IfcHalfSpaceSolid) => {
                return Err(
                    record.fault(code::INVALID_GEOMETRY, "is endless, so it can only be a boolean's second operand")
                );
            }
            _ => return Err(record.unsupported("a shape")),
        };
        read(self, record)
    }

    fn united_shells(&mut self, record: Record) -> Read<Shape> {
        union(record, self.surface_model(record)?.into_iter().map(|(_, shape)| shape).collect())
    }

    fn united_map(&mut self, record: Record) -> Read<Shape> {
        let mut items = Vec::new();
        self.mapped_item(record, &mut items)?;
        union(record, items.into_iter().map(|item| Shape::Placed(item.transform, item.shape)).collect())
    }
}

/// `first` with each of `others` applied to it.
fn combined(first: Shape, operator: Operator, others: impl IntoIterator<Item = Shape>) -> Shape {
    let steps: Vec<_> = others.into_iter().map(|other| (operator, other)).collect();
    if steps.is_empty() { first } else { Shape::Boolean(Box::new(Boolean { first, steps })) }
}

fn union(record: Record, shapes: Vec<Shape>) -> Read<Shape> {
    let mut shapes = shapes.into_iter();
    let first = shapes.next().ok_or_else(|| record.fault(code::DEGENERATE, "holds no solid"))?;
    Ok(combined(first, Operator::Union, shapes))
}
