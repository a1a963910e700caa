//! One sort for every list, as the standard one adds kilobytes of wasm for each type that it sorts.

use std::cmp::Ordering;

/// Stable, and takes each key once.
pub fn sort_by_key<T, K: Ord>(items: &mut Vec<T>, key: impl FnMut(&T) -> K) {
    let keys: Vec<_> = items.iter().map(key).collect();
    let places = order(keys.len(), &|a, b| keys[a].cmp(&keys[b]));
    let mut unsorted: Vec<_> = items.drain(..).map(Some).collect();
    items.extend(places.into_iter().filter_map(|place| unsorted[place].take()));
}

fn order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut places: Vec<_> = (0..count).collect();
    places.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    places
}
