//! Who voids, fills and projects from whom, indexed both ways and open to edits.

use std::sync::OnceLock;

use jamb_ifc::{Building, Link};
use jamb_parse::EntityId;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::Role;

/// Links grouped by one of their ends, each group in file order.
#[derive(Default)]
struct Index(FxHashMap<EntityId, SmallVec<[Link; 1]>>);

impl Index {
    fn by(links: &[Link], end: fn(&Link) -> EntityId) -> Self {
        let mut index = Self::default();
        index.0.reserve(links.chunk_by(|a, b| end(a) == end(b)).count());
        links.iter().for_each(|link| index.add(end(link), *link));
        index
    }

    fn add(&mut self, key: EntityId, link: Link) {
        self.0.entry(key).or_default().push(link);
    }

    fn get(&self, key: EntityId) -> &[Link] {
        self.0.get(&key).map_or(&[], |links| links)
    }

    fn remove(&mut self, key: EntityId, relation: EntityId) {
        if let Some(links) = self.0.get_mut(&key) {
            links.retain(|link| link.relation != relation);
        }
    }
}

/// The indices that cutting plain hosts can do without.
struct Reverse {
    voids_by_opening: Index,
    fills_by_opening: Index,
    /// Keyed by the filling and by each of its parts.
    fills_by_filling: Index,
}

pub(crate) struct Relations {
    voids: Vec<Link>,
    fills: Vec<Link>,
    /// Each part of an aggregated filling, with that filling's relation.
    filling_parts: Vec<(EntityId, Link)>,
    voids_by_host: Index,
    projections_by_host: Index,
    /// For each part of a voided aggregate, the voided aggregates above it.
    voided_above: FxHashMap<EntityId, SmallVec<[EntityId; 1]>>,
    reverse: OnceLock<Reverse>,
}

impl Relations {
    pub fn new(building: &Building) -> Self {
        let (voids, fills) = (building.voids().to_vec(), building.fills().to_vec());
        let with_parts = |&link: &Link| building.parts(link.to).into_iter().map(move |part| (part, link));
        let mut relations = Self {
            filling_parts: fills.iter().flat_map(with_parts).collect(),
            voids_by_host: Index::by(&voids, |link| link.from),
            projections_by_host: Index::by(building.projections(), |link| link.from),
            voided_above: FxHashMap::default(),
            reverse: OnceLock::new(),
            voids,
            fills,
        };
        let hosts: Vec<EntityId> = relations.hosts().collect();
        hosts.into_iter().for_each(|host| relations.index_parts(building, host));
        relations
    }

    fn reverse(&self) -> &Reverse {
        self.reverse.get_or_init(|| {
            let mut fills_by_filling = Index::by(&self.fills, |link| link.to);
            self.filling_parts.iter().for_each(|&(part, link)| fills_by_filling.add(part, link));
            let voids_by_opening = Index::by(&self.voids, |link| link.to);
            Reverse { voids_by_opening, fills_by_opening: Index::by(&self.fills, |link| link.from), fills_by_filling }
        })
    }

    fn index_parts(&mut self, building: &Building, host: EntityId) {
        for part in building.parts(host) {
            let above = self.voided_above.entry(part).or_default();
            if above.last() != Some(&host) {
                above.push(host);
            }
        }
    }

    /// Every void relation, from host to opening.
    pub fn voids(&self) -> &[Link] {
        &self.voids
    }

    /// Every fill relation, from opening to filling.
    pub fn fills(&self) -> &[Link] {
        &self.fills
    }

    /// Each element that a void relation names as its host, once.
    pub fn hosts(&self) -> impl Iterator<Item = EntityId> + '_ {
        self.voids.iter().filter(|link| self.voids_of(link.from)[0].relation == link.relation).map(|link| link.from)
    }

    /// The void relations that name `host` itself.
    pub fn voids_of(&self, host: EntityId) -> &[Link] {
        self.voids_by_host.get(host)
    }

    /// The void relations that name `opening`.
    pub fn voids_by(&self, opening: EntityId) -> &[Link] {
        self.reverse().voids_by_opening.get(opening)
    }

    /// The fill relations that name `opening`.
    pub fn fills_of(&self, opening: EntityId) -> &[Link] {
        self.reverse().fills_by_opening.get(opening)
    }

    /// The fill relations that name `filling`, or an element that it is a part of.
    pub fn fills_by(&self, filling: EntityId) -> &[Link] {
        self.reverse().fills_by_filling.get(filling)
    }

    pub fn projections_of(&self, host: EntityId) -> &[Link] {
        self.projections_by_host.get(host)
    }

    /// The voided aggregates that `element` is a part of.
    pub fn voided_above(&self, element: EntityId) -> impl Iterator<Item = EntityId> + Clone + '_ {
        let above = self.voided_above.get(&element).into_iter().flatten().copied();
        above.filter(|&host| !self.voids_of(host).is_empty())
    }

    /// The void relations that cut `element`: its own, then those it inherits, less the openings that it fills.
    pub fn cutting(&self, element: EntityId) -> impl Iterator<Item = &Link> + Clone {
        let inherited = self.voided_above(element).flat_map(|host| self.voids_of(host)).filter(move |void| {
            self.voids_by(element).is_empty() && self.fills_by(element).iter().all(|fill| fill.from != void.to)
        });
        self.voids_of(element).iter().chain(inherited)
    }

    pub fn role(&self, element: EntityId) -> Role {
        if self.cutting(element).next().is_some() {
            Role::Host
        } else if !self.voids_by(element).is_empty() {
            Role::Opening
        } else if !self.fills_by(element).is_empty() {
            Role::Filling
        } else {
            Role::Other
        }
    }

    pub fn add_void(&mut self, building: &Building, link: Link) {
        if !self.voids_by_host.0.contains_key(&link.from) {
            self.index_parts(building, link.from);
        }
        self.voids.push(link);
        self.voids_by_host.add(link.from, link);
        if let Some(reverse) = self.reverse.get_mut() {
            reverse.voids_by_opening.add(link.to, link);
        }
    }

    /// Forgets every relation of `opening`.
    pub fn remove_opening(&mut self, building: &Building, opening: EntityId) {
        for link in self.voids.extract_if(.., |link| link.to == opening) {
            self.voids_by_host.remove(link.from, link.relation);
        }
        self.fills.retain(|link| link.from != opening);
        self.filling_parts.retain(|(_, link)| link.from != opening);
        let Some(reverse) = self.reverse.get_mut() else { return };
        reverse.voids_by_opening.0.remove(&opening);
        for link in reverse.fills_by_opening.0.remove(&opening).unwrap_or_default() {
            for filling in building.parts(link.to).into_iter().chain([link.to]) {
                reverse.fills_by_filling.remove(filling, link.relation);
            }
        }
    }
}
