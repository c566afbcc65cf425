//! A heap sort. The standard sort is several kilobytes of WebAssembly for each type that it sorts,
//! and nothing here is sorted often enough to repay that.

use std::collections::BinaryHeap;

pub fn sort<T: Ord>(items: &mut Vec<T>) {
    if !items.is_sorted() {
        *items = BinaryHeap::from(std::mem::take(items)).into_sorted_vec();
    }
}
