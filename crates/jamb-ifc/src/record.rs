//! Typed access to attributes. Every failure names the entity, the attribute and the cause.

use std::fmt::Display;

use jamb_parse::{Entity, EntityId, File, Kind, Value};
use rustc_hash::FxHashSet;

use crate::diagnostic::{Diagnostic, Fault, Read, code};

/// An entity, with the file that its references point into.
#[derive(Clone, Copy)]
pub(crate) struct Record<'a> {
    file: &'a File,
    entity: Entity<'a>,
}

impl<'a> Record<'a> {
    pub fn find(file: &'a File, id: EntityId) -> Read<Self> {
        match file.entity(id) {
            Some(entity) => Ok(Self { file, entity }),
            None => Err(fault(file, id, code::DANGLING_REFERENCE, &"is not in the file")),
        }
    }

    /// Every entity of `kind` or a subtype, in file order.
    pub fn all(file: &'a File, kind: Kind) -> impl ExactSizeIterator<Item = Self> {
        file.all(kind).into_iter().map(move |entity| Self { file, entity })
    }

    #[inline]
    pub fn id(&self) -> EntityId {
        self.entity.id()
    }

    #[inline]
    pub fn kind(&self) -> Kind {
        self.entity.kind()
    }

    #[inline]
    pub fn is_a(&self, kind: Kind) -> bool {
        self.kind() == kind || self.kind().is_a(kind)
    }

    /// The first `N` attributes, padded with nulls.
    #[inline]
    pub fn attributes<const N: usize>(&self) -> [Attribute<'a>; N] {
        let (values, owner) = (self.entity.fields::<N>(), self.id());
        std::array::from_fn(|index| Attribute { file: self.file, owner, position: index as u8, value: values[index] })
    }

    /// The first attribute, whose length costs nothing.
    #[inline]
    pub fn first(&self) -> Attribute<'a> {
        self.attributes::<1>()[0]
    }

    /// The number of attributes, which tells the layouts of different schemas apart.
    pub fn attribute_count(&self) -> usize {
        self.entity.attributes().count()
    }

    /// A diagnostic whose message is this entity's name followed by `predicate`.
    #[cold]
    pub fn fault(&self, code: &'static str, predicate: &str) -> Fault {
        fault(self.file, self.id(), code, &predicate)
    }

    /// The fault of an entity that jamb cannot read in the `role` of, say, "a curve".
    #[cold]
    pub fn unsupported(&self, role: &str) -> Fault {
        fault(self.file, self.id(), code::UNSUPPORTED, &format_args!("is not supported as {role}"))
    }
}

/// An attribute of an entity, or a member of one that is a list.
#[derive(Clone, Copy)]
pub(crate) struct Attribute<'a> {
    file: &'a File,
    owner: EntityId,
    position: u8,
    pub value: Value<'a>,
}

impl<'a> Attribute<'a> {
    /// `None` if the attribute is unset.
    #[inline]
    pub fn given(self) -> Option<Self> {
        (!self.value.is_null()).then_some(self)
    }

    #[inline]
    pub fn id(&self) -> Read<EntityId> {
        self.value.as_id().ok_or_else(|| self.mistyped("a reference"))
    }

    /// The entity referred to, whatever its kind.
    pub fn record(&self) -> Read<Record<'a>> {
        self.found(self.file.entity(self.id()?))
    }

    /// The entity referred to, which must be a `kind`. That is quickest if it is no subtype.
    #[inline]
    pub fn follow(&self, kind: Kind) -> Read<Record<'a>> {
        self.follow_likely(kind, kind)
    }

    /// The entity referred to, which must be a `kind` and is most often exactly a `likely`.
    #[inline]
    pub fn follow_likely(&self, kind: Kind, likely: Kind) -> Read<Record<'a>> {
        let record = self.found(self.file.entity_likely(self.id()?, likely))?;
        if record.kind() == likely || record.is_a(kind) { Ok(record) } else { Err(self.misdirected(record.id(), kind)) }
    }

    /// The entity referred to, which must be a `kind` or of a type that no known schema has.
    pub fn follow_or_unknown(&self, kind: Kind) -> Read<Record<'a>> {
        let record = self.record()?;
        let fits = record.is_a(kind) || record.kind() == Kind::Unknown;
        if fits { Ok(record) } else { Err(self.misdirected(record.id(), kind)) }
    }

    #[inline]
    fn found(&self, entity: Option<Entity<'a>>) -> Read<Record<'a>> {
        entity.map(|entity| Record { file: self.file, entity }).ok_or_else(|| self.dangling())
    }

    #[cold]
    fn dangling(&self) -> Fault {
        self.fault(code::DANGLING_REFERENCE, &format_args!("refers to {:?}, which is missing", self.value))
    }

    /// The members of a list of coordinates, each with its numbers if it is well formed. One pass reads both.
    pub fn points(&self) -> Read<impl Iterator<Item = (Self, Option<[f64; 3]>)> + use<'a>> {
        let (list, mut values) = (*self, self.value.as_list().ok_or_else(|| self.mistyped("a list"))?);
        Ok(std::iter::from_fn(move || values.next_point()).map(move |(value, point)| (Self { value, ..list }, point)))
    }

    /// The members of a list.
    #[inline]
    pub fn list(&self) -> Read<impl Iterator<Item = Self> + use<'a>> {
        let list = *self;
        let values = self.value.as_list().ok_or_else(|| self.mistyped("a list"))?;
        Ok(values.map(move |value| Self { value, ..list }))
    }

    /// The members of a set of references, each once even if the file repeats it.
    pub fn set(&self) -> Read<impl Iterator<Item = Self> + use<'a>> {
        // Most sets have one or two members, which need no table.
        let (mut first, mut others) = ([None; 2], FxHashSet::default());
        Ok(self.list()?.filter(move |member| {
            let Some(id) = member.value.as_id() else { return true };
            match first.iter_mut().find(|slot| slot.is_none_or(|known| known == id)) {
                Some(slot) => slot.replace(id).is_none(),
                None => others.insert(id),
            }
        }))
    }

    /// The members of a list; none if this is not a list.
    pub fn members(&self) -> impl Iterator<Item = Self> + use<'a> {
        let list = *self;
        self.value.as_list().into_iter().flatten().map(move |value| Self { value, ..list })
    }

    /// The type's name and the value of something written as `IFCTYPE(value)`.
    pub fn typed(&self) -> Option<(&'a str, Self)> {
        self.value.as_typed().map(|(name, value)| (name, Self { value, ..*self }))
    }

    /// A finite number.
    #[inline]
    pub fn number(&self) -> Read<f64> {
        match self.value.as_f64() {
            Some(number) if number.is_finite() => Ok(number),
            Some(_) => Err(self.fault(code::BAD_NUMBER, &"holds a number that is not finite")),
            None => Err(self.mistyped("a number")),
        }
    }

    pub fn number_or(&self, default: f64) -> Read<f64> {
        self.given().map_or(Ok(default), |given| given.number())
    }

    pub fn numbers(&self) -> Read<Vec<f64>> {
        self.list()?.map(|member| member.number()).collect()
    }

    /// Two or three finite numbers; a missing third is zero.
    #[inline]
    pub fn coordinates(&self) -> Read<[f64; 3]> {
        match self.value.as_point() {
            Some(point) if point.iter().all(|coordinate| coordinate.is_finite()) => Ok(point),
            _ => self.unusual_coordinates(),
        }
    }

    #[cold]
    fn unusual_coordinates(&self) -> Read<[f64; 3]> {
        let mut members = self.list()?;
        let (Some(x), Some(y)) = (members.next(), members.next()) else {
            return Err(self.mistyped("a list of two or three numbers"));
        };
        Ok([x.number()?, y.number()?, members.next().map_or(Ok(0.0), |z| z.number())?])
    }

    /// An index, counted from 1 in the file and from 0 in the result, into a list of `count` things.
    #[inline]
    pub fn index(&self, count: usize) -> Read<usize> {
        match self.value.as_i64() {
            Some(index) if index >= 1 && index as u64 <= count as u64 => Ok(index as usize - 1),
            Some(index) => Err(self.fault(code::BAD_INDEX, &format_args!("holds {index}, outside 1 to {count}"))),
            None => Err(self.mistyped("a whole number")),
        }
    }

    #[inline]
    pub fn flag(&self) -> Read<bool> {
        self.value.as_bool().ok_or_else(|| self.mistyped(".T. or .F."))
    }

    /// A flag of direction, which only an explicit false reverses.
    #[inline]
    pub fn is_reversed(&self) -> bool {
        self.value.as_bool() == Some(false)
    }

    pub fn text(&self) -> Option<String> {
        self.value.as_string().map(Into::into)
    }

    #[cold]
    pub fn mistyped(&self, expected: &str) -> Fault {
        let unset = if self.value.is_null() { "is unset, but " } else { "" };
        self.fault(code::WRONG_TYPE, &format_args!("{unset}should hold {expected}"))
    }

    #[cold]
    fn misdirected(&self, target: EntityId, expected: Kind) -> Fault {
        let (found, expected) = (label(self.file, target), expected.name());
        self.fault(code::WRONG_TYPE, &format_args!("should refer to an {expected}, not to {found}"))
    }

    #[cold]
    #[inline(never)]
    pub fn fault(&self, code: &'static str, predicate: &dyn Display) -> Fault {
        let message = format!("attribute {} of {} {predicate}", self.position + 1, label(self.file, self.owner));
        Box::new(Diagnostic { code, entity: Some(self.owner), message })
    }
}

/// A diagnostic whose message is the name of entity `id` followed by `predicate`.
#[cold]
#[inline(never)]
pub(crate) fn fault(file: &File, id: EntityId, code: &'static str, predicate: &dyn Display) -> Fault {
    Box::new(Diagnostic { code, entity: Some(id), message: format!("{} {predicate}", label(file, id)) })
}

fn label(file: &File, id: EntityId) -> String {
    match file.entity(id) {
        Some(entity) if entity.kind() == Kind::Unknown => format!("{:.80} #{}", entity.type_name(), id.0),
        Some(entity) => format!("{} #{}", entity.kind().name(), id.0),
        None => format!("#{}", id.0),
    }
}
