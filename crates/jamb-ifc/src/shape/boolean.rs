//! Boolean results and half-spaces. A chain through first operands is flattened in a loop, however long it is.

use std::sync::Arc;

use jamb_kernel::glam::DAffine3;
use jamb_kernel::{Boolean, HalfSpace, Operator, Plane, Shape};
use jamb_parse::Kind;
use smallvec::SmallVec;

use crate::diagnostic::{Read, code};
use crate::reader::Reader;
use crate::record::{Attribute, Record};

fn is_boolean(record: Record) -> bool {
    matches!(record.kind(), Kind::IfcBooleanResult | Kind::IfcBooleanClippingResult | Kind::IfcCsgSolid)
}

fn operator(attribute: Attribute) -> Read<Operator> {
    let operators =
        [("DIFFERENCE", Operator::Difference), ("UNION", Operator::Union), ("INTERSECTION", Operator::Intersection)];
    let found = operators.into_iter().find(|(name, _)| attribute.value.is_enum(name));
    found.map(|(_, operator)| operator).ok_or_else(|| attribute.mistyped("a boolean operator"))
}

/// Whether an operation whose order is free should continue the chain with its second operand.
fn leads_on_second(first: Attribute, second: Attribute) -> bool {
    let (Ok(first), Ok(second)) = (first.record(), second.record()) else { return false };
    first.is_a(Kind::IfcHalfSpaceSolid) || (is_boolean(second) && !is_boolean(first))
}

impl Reader<'_> {
    /// An `IfcBooleanResult` or an `IfcCsgSolid`. A later operand that cannot be read is left out and reported.
    pub(super) fn boolean(&mut self, record: Record) -> Read<Shape> {
        self.nested(record, |reader| reader.chain(record))
    }

    fn chain(&mut self, outermost: Record) -> Read<Shape> {
        let mut later = SmallVec::<[(Operator, Attribute); 4]>::new();
        let (mut current, mut landmark, mut length) = (outermost, outermost.id(), 0_usize);
        while is_boolean(current) {
            self.charge_node(current)?;
            let [stated, mut first, mut second] = current.attributes();
            if current.kind() == Kind::IfcCsgSolid {
                first = stated;
            } else {
                let operator = operator(stated)?;
                if operator != Operator::Difference && leads_on_second(first, second) {
                    (first, second) = (second, first);
                }
                later.push((operator, second));
            }
            current = first.follow_or_unknown(Kind::IfcRepresentationItem)?;
            // Brent's method: a cycle returns to the landmark, which moves on at each power of two.
            if current.id() == landmark {
                return Err(current.fault(code::CYCLE, "is an operand of itself"));
            }
            length += 1;
            if length.is_power_of_two() {
                landmark = current.id();
            }
        }
        let first = self.shape(current)?;
        let mut steps = Vec::with_capacity(later.len());
        for (operator, operand) in later.into_iter().rev() {
            match self.later_operand(operand) {
                Ok(shape) => steps.push((operator, shape)),
                Err(fault) if fault.code == code::DEGENERATE && operator == Operator::Intersection => {
                    self.error(*fault)
                }
                Err(fault) => self.leave_out(fault)?,
            }
        }
        Ok(if steps.is_empty() { first } else { Shape::Boolean(Box::new(Boolean { first, steps })) })
    }

    fn later_operand(&mut self, reference: Attribute) -> Read<Shape> {
        let record = reference.follow_or_unknown(Kind::IfcRepresentationItem)?;
        if record.is_a(Kind::IfcHalfSpaceSolid) {
            return self.half_space(record);
        }
        if !is_boolean(record) {
            return self.shape(record);
        }
        if let Some((shape, _)) = self.operands.get(&record.id()).cloned().filter(|known| self.afford(known.1)) {
            return Ok(Shape::Placed(DAffine3::IDENTITY, shape));
        }
        let (shape, cost) = self.measured(|reader| reader.shape(record).map(Arc::new))?;
        self.operands.insert(record.id(), (shape.clone(), cost));
        Ok(Shape::Placed(DAffine3::IDENTITY, shape))
    }

    /// The box of an `IfcBoxedHalfSpace` is only an aid to searching, and is ignored.
    fn half_space(&mut self, record: Record) -> Read<Shape> {
        let [surface, agreement, position, boundary] = record.attributes();
        let surface = surface.follow_or_unknown(Kind::IfcSurface)?;
        if surface.kind() != Kind::IfcPlane {
            return Err(surface.unsupported("the surface of a half-space"));
        }
        let frame = self.transform(surface.first())?;
        let plane = Plane::through(frame.translation, frame.matrix3.z_axis);
        let boundary = match record.kind() {
            Kind::IfcPolygonalBoundedHalfSpace => Some((self.transform(position)?, self.ring(boundary)?)),
            _ => None,
        };
        Ok(Shape::HalfSpace(HalfSpace { plane: if agreement.flag()? { plane } else { plane.flipped() }, boundary }))
    }
}
