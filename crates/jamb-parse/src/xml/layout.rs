//! The order and types of each entity's attributes, which ifcXML leaves to the schema.
//!
//! `layouts.txt.gz` is written by `tools/schema_tables.py`, and is compressed to keep the WebAssembly module small.
//! A line holds a digit with a bit for each schema that it is true of, a name, and then either `=TYPE` for a defined
//! type, or an entity's own attributes as `Name:TYPE` and its inverses as `Name<Entity.position`. `TYPE` is `s`tring,
//! `n`umber, `b`oolean, `e`numeration, `?` for a select, or an entity's name. Each `*` before it makes a list, of
//! fixed length if a number follows.

use std::collections::HashMap;
use std::rc::Rc;
use std::sync::LazyLock;

use flate2::bufread::DeflateDecoder;

use crate::schema::KIND_COUNT;
use crate::{Kind, Schema};

static TABLE: LazyLock<String> = LazyLock::new(|| {
    const GZIP_HEADER: usize = 10;
    let deflated = &include_bytes!("layouts.txt.gz")[GZIP_HEADER..];
    std::io::read_to_string(DeflateDecoder::new(deflated)).expect("the table is generated")
});

/// For each name, its row in each schema.
static ROWS: LazyLock<HashMap<&str, [&str; 3]>> = LazyLock::new(|| {
    let mut rows: HashMap<_, [&str; 3]> = HashMap::new();
    for line in TABLE.lines() {
        let (name, row) = line[2..].split_once(' ').unwrap_or_default();
        for (bit, slot) in rows.entry(name).or_default().iter_mut().enumerate() {
            if line.as_bytes()[0] >> bit & 1 == 1 {
                *slot = row;
            }
        }
    }
    rows
});

/// What a value is, once any lists around it are taken away.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Base {
    String,
    Number,
    Boolean,
    Enumeration,
    Select,
    Entity(Kind),
}

#[derive(Clone, Copy)]
pub(super) struct Type {
    pub base: Base,
    /// How many lists are around the base.
    pub depth: u8,
    /// The length of the innermost list, if it is fixed.
    pub width: Option<usize>,
}

impl Type {
    pub(super) fn single(base: Base) -> Self {
        Self { base, depth: 0, width: None }
    }

    fn parse(code: &str) -> Self {
        let (lists, base) = code.split_at(code.find(|c: char| c != '*' && !c.is_ascii_digit()).unwrap_or(0));
        let base = match base {
            "s" => Base::String,
            "n" => Base::Number,
            "b" => Base::Boolean,
            "e" => Base::Enumeration,
            "?" => Base::Select,
            entity => Base::Entity(Kind::from_name(entity)),
        };
        let width = lists.rsplit('*').next().and_then(|width| width.parse().ok());
        Self { base, depth: lists.matches('*').count() as u8, width }
    }
}

/// An inverse attribute: the entities under it are of `kind`, and name their parent in the attribute at `position`.
#[derive(Clone, Copy)]
pub(super) struct Inverse {
    pub kind: Kind,
    pub position: usize,
}

/// The attributes of an entity, inherited ones first.
#[derive(Default)]
pub(super) struct Layout {
    pub attributes: Vec<(&'static str, Type)>,
    inverses: Vec<(&'static str, Inverse)>,
}

impl Layout {
    pub(super) fn position(&self, name: &str) -> Option<usize> {
        self.attributes.iter().position(|(own, _)| own.eq_ignore_ascii_case(name))
    }

    pub(super) fn inverse(&self, name: &str) -> Option<Inverse> {
        self.inverses.iter().find(|(own, _)| own.eq_ignore_ascii_case(name)).map(|&(_, inverse)| inverse)
    }
}

/// The layouts of one schema, each worked out when it is first needed.
pub(super) struct Layouts {
    schema: Schema,
    known: Vec<Option<Rc<Layout>>>,
}

impl Layouts {
    pub(super) fn new(schema: Schema) -> Self {
        Self { schema, known: vec![None; KIND_COUNT] }
    }

    /// The file's schema first, since exporters also borrow types from the others.
    fn schemas(&self) -> [Schema; 4] {
        [self.schema, Schema::Ifc4, Schema::Ifc4x3, Schema::Ifc2x3]
    }

    pub(super) fn entity(&mut self, kind: Kind) -> Rc<Layout> {
        if let Some(layout) = &self.known[kind as usize] {
            return layout.clone();
        }
        let schema = self.schemas().into_iter().find(|&schema| !kind.lineage(schema).is_empty()).unwrap_or(self.schema);
        let mut layout = Layout::default();
        let rows = kind.lineage(schema).into_iter().filter_map(|ancestor| ROWS.get(ancestor.name()));
        for entry in rows.flat_map(|rows| rows[schema as usize].split(' ')) {
            if let Some((name, code)) = entry.split_once(':') {
                layout.attributes.push((name, Type::parse(code)));
            } else if let Some((name, target)) = entry.split_once('<')
                && let Some((other, position)) = target.split_once('.')
                && let Ok(position) = position.parse()
            {
                layout.inverses.push((name, Inverse { kind: Kind::from_name(other), position }));
            }
        }
        self.known[kind as usize].insert(Rc::new(layout)).clone()
    }

    /// What a defined type or an enumeration stands for.
    pub(super) fn defined_type(&self, name: &str) -> Option<Type> {
        let rows = ROWS.get(name)?;
        self.schemas().into_iter().find_map(|schema| rows[schema as usize].strip_prefix('=')).map(Type::parse)
    }
}
