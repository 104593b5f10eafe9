//! The state of decoding one body: what it has cost, how deep it is, and what was wrong with it.

use std::sync::Arc;

use jamb_kernel::glam::DVec3;
use jamb_kernel::{Fineness, Shape, Tolerance};
use jamb_parse::{EntityId, Kind};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::diagnostic::{Diagnostic, Fault, Read, code};
use crate::record::{Attribute, Record};
use crate::{Building, limits};

/// Decodes geometry into metres and radians. Each module adds the methods for its kind of entity.
pub(crate) struct Reader<'a> {
    pub building: &'a Building,
    pub fineness: Fineness,
    /// The modelling tolerance, in metres.
    pub tolerance: f64,
    /// Parts that are missing from the shape.
    pub errors: Vec<Diagnostic>,
    /// Repairs.
    pub notes: Vec<Diagnostic>,
    /// Booleans that are later operands, so that each is decoded once however often it is used.
    pub operands: FxHashMap<EntityId, (Arc<Shape>, Cost)>,
    /// The entities being read, outermost first.
    open: SmallVec<[EntityId; 6]>,
    deepest: usize,
    points: u64,
}

/// What decoding something took. It is charged again at each reuse, so that caching never changes a result.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cost {
    pub points: u64,
    nesting: usize,
}

impl<'a> Reader<'a> {
    pub fn new(building: &'a Building) -> Self {
        Self {
            building,
            fineness: building.fineness,
            tolerance: building.tolerance.length(),
            errors: Vec::new(),
            notes: Vec::new(),
            operands: FxHashMap::default(),
            open: SmallVec::new(),
            deepest: 0,
            points: 0,
        }
    }

    /// Reads `record` with `read`, one level deeper. All recursion goes through here.
    pub fn nested<T>(&mut self, record: Record, read: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        self.enter(record)?;
        let result = read(self);
        self.open.pop();
        result
    }

    fn enter(&mut self, record: Record) -> Read<()> {
        if self.open.contains(&record.id()) {
            return Err(record.fault(code::CYCLE, "is part of itself"));
        }
        if self.open.len() >= limits::NESTING {
            let predicate = format!("is nested more than {} levels deep", limits::NESTING);
            return Err(record.fault(code::LIMIT_EXCEEDED, &predicate));
        }
        self.charge_node(record)?;
        self.open.push(record.id());
        self.deepest = self.deepest.max(self.open.len());
        Ok(())
    }

    /// Counts `points` against the body's limit, on behalf of `record`.
    #[inline]
    pub fn charge(&mut self, record: Record, points: usize) -> Read<()> {
        self.points = self.points.saturating_add(points as u64);
        if self.is_exhausted() { Err(too_large(record)) } else { Ok(()) }
    }

    #[inline]
    pub fn charge_node(&mut self, record: Record) -> Read<()> {
        self.charge(record, limits::POINTS_PER_NODE as usize)
    }

    pub fn is_exhausted(&self) -> bool {
        self.points > limits::POINTS
    }

    /// The result of `read`, and what it cost.
    pub fn measured<T>(&mut self, read: impl FnOnce(&mut Self) -> Read<T>) -> Read<(T, Cost)> {
        let (points, deepest) = (self.points, std::mem::replace(&mut self.deepest, self.open.len()));
        let result = read(self);
        let cost = Cost { points: self.points - points, nesting: self.deepest - self.open.len() };
        self.deepest = self.deepest.max(deepest);
        Ok((result?, cost))
    }

    /// Charges for a reuse, if that stays within the limits. If not, decoding afresh finds the entity to blame.
    pub fn afford(&mut self, cost: Cost) -> bool {
        let depth = self.open.len() + cost.nesting;
        let within = depth <= limits::NESTING && self.points.saturating_add(cost.points) <= limits::POINTS;
        if within {
            self.points += cost.points;
            self.deepest = self.deepest.max(depth);
        }
        within
    }

    #[cold]
    pub fn note(&mut self, repair: Diagnostic) {
        keep(&mut self.notes, repair);
    }

    #[cold]
    pub fn error(&mut self, fault: Diagnostic) {
        keep(&mut self.errors, fault);
    }

    /// Records that a part is left out so that the rest can go on; a part without extent is no loss.
    ///
    /// Cycles and exceeded limits depend on the way by which the part was reached, so they are passed on instead.
    #[cold]
    pub fn leave_out(&mut self, fault: Fault) -> Read<()> {
        match fault.code {
            code::CYCLE | code::LIMIT_EXCEEDED => return Err(fault),
            code::DEGENERATE => self.note(*fault),
            _ => self.error(*fault),
        }
        Ok(())
    }

    pub fn length(&self, attribute: Attribute) -> Read<f64> {
        let metres = attribute.number()? * self.building.units.length;
        if metres.abs() <= Tolerance::MAX_COORDINATE { Ok(metres) } else { Err(too_far(attribute)) }
    }

    pub fn length_or(&self, attribute: Attribute, default: f64) -> Read<f64> {
        attribute.given().map_or(Ok(default), |given| self.length(given))
    }

    /// A length that must be positive.
    pub fn size(&self, attribute: Attribute) -> Read<f64> {
        match self.length(attribute)? {
            size if size > 0.0 => Ok(size),
            0.0 => Err(attribute.fault(code::DEGENERATE, &"is a size of zero")),
            _ => Err(attribute.fault(code::BAD_NUMBER, &"is a negative size")),
        }
    }

    pub fn angle(&self, attribute: Attribute) -> Read<f64> {
        Ok(attribute.number()? * self.building.units.angle)
    }

    /// A position from a list of two or three lengths.
    #[inline]
    pub fn position(&self, coordinates: Attribute) -> Read<DVec3> {
        self.in_range(coordinates.coordinates()?).ok_or_else(|| too_far(coordinates))
    }

    #[inline]
    fn in_range(&self, coordinates: [f64; 3]) -> Option<DVec3> {
        let position = DVec3::from_array(coordinates) * self.building.units.length;
        position.abs().cmple(DVec3::splat(Tolerance::MAX_COORDINATE)).all().then_some(position)
    }

    /// An `IfcCartesianPoint`.
    pub fn point(&self, reference: Attribute) -> Read<DVec3> {
        let [coordinates] = reference.follow(Kind::IfcCartesianPoint)?.attributes();
        self.position(coordinates)
    }

    /// An `IfcCartesianPointList`.
    pub fn point_list(&mut self, reference: Attribute) -> Read<Vec<DVec3>> {
        let list = reference.follow(Kind::IfcCartesianPointList)?;
        let mut points = Vec::with_capacity(8);
        for (member, point) in list.first().points()? {
            self.charge(list, 1)?;
            points.push(point.and_then(|point| self.in_range(point)).map_or_else(|| self.position(member), Ok)?);
        }
        Ok(points)
    }
}

fn keep(list: &mut Vec<Diagnostic>, diagnostic: Diagnostic) {
    if list.len() < limits::DIAGNOSTICS && !list.contains(&diagnostic) {
        list.push(diagnostic);
    }
}

#[cold]
fn too_large(record: Record) -> Fault {
    record.fault(code::LIMIT_EXCEEDED, &format!("takes its body past the limit of {} points", limits::POINTS))
}

#[cold]
fn too_far(attribute: Attribute) -> Fault {
    attribute.fault(code::BAD_NUMBER, &"holds a length of more than 100,000 km")
}
