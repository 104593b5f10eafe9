//! Sorting by keys. One instance of the algorithm serves all callers, which keeps the WebAssembly module small.

/// A key whose order is that of the finite number `value`.
#[inline]
pub(crate) fn key_of(value: f64) -> u64 {
    let bits = (value + 0.0).to_bits();
    bits ^ ((bits as i64 >> 63) as u64 | 1 << 63)
}

/// Sorts keys that each carry an index; equal keys go by index.
pub(crate) fn sort(keyed: &mut [(u64, u32)]) {
    keyed.sort_unstable_by_key(|&(key, index)| u128::from(key) << 32 | u128::from(index));
}

/// The keys of the finite `values` in ascending order, each with its value's index.
#[inline]
pub(crate) fn sorted_by(values: impl Iterator<Item = f64>) -> Vec<(u64, u32)> {
    let mut keyed: Vec<(u64, u32)> = values.enumerate().map(|(index, value)| (key_of(value), index as u32)).collect();
    sort(&mut keyed);
    keyed
}

/// A stable counting sort: calls `put` with each item's index and its place. Returns where each bucket ends.
#[inline]
pub(crate) fn by_bucket(
    count: usize,
    buckets: impl Iterator<Item = u32> + Clone,
    mut put: impl FnMut(usize, usize),
) -> Vec<u32> {
    let mut cursors = vec![0u32; count];
    buckets.clone().for_each(|bucket| cursors[bucket as usize] += 1);
    cursors.iter_mut().fold(0, |start, cursor| start + std::mem::replace(cursor, start));
    for (index, bucket) in buckets.enumerate() {
        put(index, cursors[bucket as usize] as usize);
        cursors[bucket as usize] += 1;
    }
    cursors
}
