//! Exact search over packings of any shape, which both `verify` and `optimum` are built on.

mod budget;
mod failures;
mod layout;
mod promotions;

pub use budget::{Budget, Spent};
pub use failures::Failures;
pub use layout::Layout;
pub use promotions::Promotions;

/// A heap sort, which adds far less to the download than the standard one.
pub fn sort<T: Ord>(list: &mut Vec<T>) {
    *list = std::collections::BinaryHeap::from(std::mem::take(list)).into_sorted_vec();
}
