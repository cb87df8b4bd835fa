//! Joins small items into bundles, which are placed and promoted as one.
//!
//! With very many replicas in a bin, the pair rule is slow to check and forces them apart.

use std::collections::BinaryHeap;

use crate::job::Pace;
use crate::model::Size;

pub struct Bundles {
    /// From the largest down. An item that joins no other is a bundle by itself.
    pub sizes: Vec<Size>,
    /// For each item, the index of its bundle.
    pub of_item: Vec<u32>,
}

impl Bundles {
    /// Fills bundles of at most `limit` by Next-Fit, from the result of [`largest_first`].
    pub async fn new(items: &[(Size, u32)], limit: Size, pace: &Pace) -> Self {
        let (mut totals, mut of_item) = (Vec::new(), vec![0; items.len()]);
        for &(size, item) in items {
            match totals.last_mut() {
                Some(total) if *total + size <= limit => *total += size,
                _ => totals.push(size),
            }
            of_item[item as usize] = totals.len() as u32 - 1;
            pace.tick(1).await;
        }

        let (mut sizes, mut ranks) = (Vec::new(), vec![0; totals.len()]);
        for (rank, (size, bundle)) in (0..).zip(largest_first(&totals, pace).await) {
            ranks[bundle as usize] = rank;
            sizes.push(size);
        }
        for bundle in &mut of_item {
            *bundle = ranks[*bundle as usize];
        }
        Self { sizes, of_item }
    }
}

/// Each size with its index. A heap sort, because that can pause between any two items.
pub async fn largest_first(sizes: &[Size], pace: &Pace) -> Vec<(Size, u32)> {
    let mut heap = BinaryHeap::with_capacity(sizes.len());
    for (index, &size) in (0..).zip(sizes) {
        heap.push((size, index));
        pace.tick(1).await;
    }
    let mut sorted = Vec::with_capacity(sizes.len());
    while let Some(largest) = heap.pop() {
        sorted.push(largest);
        pace.tick(1).await;
    }
    sorted
}
