//! A map from entities to what was decoded from them, shared by threads and bounded in size.

use std::sync::{Mutex, MutexGuard, PoisonError};

use jamb_parse::EntityId;
use rustc_hash::FxHashMap;

const SHARDS: usize = 16;

/// Values are computed outside the locks, so two threads may compute the same one; the first to store it wins.
pub(crate) struct Cache<T> {
    /// Boxed, so that the shards' alignment does not spread to the model, which other languages allocate.
    shards: Box<[Shard<T>; SHARDS]>,
    shard_capacity: u64,
}

/// Aligned so that no two locks share a cache line.
#[repr(align(64))]
struct Shard<T>(Mutex<Entries<T>>);

struct Entries<T> {
    values: FxHashMap<EntityId, T>,
    weight: u64,
}

impl<T: Clone> Cache<T> {
    /// A cache that forgets entries once their weights add up to about `capacity`.
    pub fn new(capacity: u64) -> Self {
        let shard = |_| Shard(Mutex::new(Entries { values: FxHashMap::default(), weight: 0 }));
        Self { shards: Box::new(std::array::from_fn(shard)), shard_capacity: capacity / SHARDS as u64 }
    }

    pub fn get(&self, id: EntityId) -> Option<T> {
        self.shard(id).values.get(&id).cloned()
    }

    /// Stores `value` unless `id` already has one, and returns the one that it then has.
    pub fn insert(&self, id: EntityId, value: T, weight: u64) -> T {
        let mut entries = self.shard(id);
        if let Some(earlier) = entries.values.get(&id) {
            return earlier.clone();
        }
        if entries.weight > self.shard_capacity {
            entries.values.clear();
            entries.weight = 0;
        }
        entries.weight += weight;
        entries.values.insert(id, value.clone());
        value
    }

    fn shard(&self, id: EntityId) -> MutexGuard<'_, Entries<T>> {
        // Fibonacci hashing, since exporters number entities of one kind at regular strides.
        let index = id.0.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (u64::BITS - SHARDS.ilog2());
        self.shards[index as usize].0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_value_wins() {
        let cache = Cache::new(1000);
        assert_eq!(cache.insert(EntityId(1), 'a', 1), 'a');
        assert_eq!(cache.insert(EntityId(1), 'b', 1), 'a');
    }

    #[test]
    fn old_entries_are_forgotten() {
        let cache = Cache::new(160);
        (0..10_000).for_each(|id| cache.insert(EntityId(id), (), 1));
        assert!((0..10_000).filter_map(|id| cache.get(EntityId(id))).count() <= 160 + SHARDS);
        assert!(cache.get(EntityId(9_999)).is_some());
    }
}
