//! The index from ids to records.

use std::collections::BTreeMap;

use crate::step::statement::{self, Statement};
use crate::step::token;
use crate::{Entity, EntityId, Error, Kind, Warning};

pub(crate) struct Index(BTreeMap<u64, usize>, Vec<(Kind, u64, usize)>);

impl Index {
    pub(crate) fn build(text: &[u8], start: usize, _: &mut Vec<Warning>) -> Result<Self, Error> {
        let mut index = Self(BTreeMap::new(), Vec::new());
        let mut rest = &text[start..];
        loop {
            let (statement, after) =
                statement::next(token::skip_blank(rest)).ok_or_else(|| Error::Truncated("it has no end".into()))?;
            match statement {
                Statement::Record { id, body, .. } => {
                    index.0.insert(id, text.len() - body.len());
                    index.1.push((Entity::new(EntityId(id), body).kind(), id, text.len() - body.len()));
                }
                Statement::Directive { keyword, .. } if keyword.eq_ignore_ascii_case(b"ENDSEC") => return Ok(index),
                _ => {}
            }
            rest = after;
        }
    }

    pub(crate) fn offset(&self, id: EntityId) -> Option<usize> {
        self.0.get(&id.0).copied()
    }

    pub(crate) fn all<'a>(&self, text: &'a [u8], kind: Kind) -> Vec<Entity<'a>> {
        self.1.iter().filter(|row| row.0.is_a(kind)).map(|row| Entity::new(EntityId(row.1), &text[row.2..])).collect()
    }
}
