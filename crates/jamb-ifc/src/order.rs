//! Sorting through one instance of the standard algorithm, since each instance costs kilobytes of WebAssembly.

/// The indices of `keys` with their keys, by key and then by index.
pub(crate) fn ranked(keys: impl Iterator<Item = u64>) -> Vec<(u64, u32)> {
    let mut ranked: Vec<_> = keys.zip(0..).collect();
    ranked.sort_unstable();
    ranked
}

/// `items` by `key`; those with equal keys keep their order.
pub(crate) fn sorted<T: Copy>(items: &[T], key: impl Fn(&T) -> u64) -> Vec<T> {
    ranked(items.iter().map(key)).into_iter().map(|(_, index)| items[index as usize]).collect()
}
