//! The fewest bins of any valid packing, with teams or without.

mod online;
mod search;
#[cfg(test)]
mod tests;

use super::lower_bound;
use super::survival::{Budget, Spent, sort};
use crate::error::Result;
use crate::job::Pace;
use crate::model::{BinId, Replicas, Scale, Size};
use search::pack_into;

/// For each number of bins that is tried.
const STEPS: u64 = 20_000_000;
/// Up to this many items and failures, the search is short enough to need no budget.
const ALWAYS_CLOSED: (usize, usize) = (6, 2);
/// With more items than this, the search is not started.
const MOST_SEARCHED: usize = 200;

/// The optimum is from `lower` to `upper`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Optimum {
    pub lower: usize,
    pub upper: usize,
    /// A valid packing into bins 1 to `upper`, in the order of the sizes.
    pub items: Vec<Replicas>,
}

/// Fails only if every algorithm passes the limit on items or bins.
pub async fn optimum(scale: &Scale, sizes: &[Size], pace: &Pace) -> Result<Optimum> {
    let lower = lower_bound(scale, &mut sizes.iter().copied(), pace).await.bins();
    let (upper, items) = online::best_packing(scale, sizes, lower, pace).await?;
    let mut best = Optimum { lower, upper, items };
    if sizes.len() <= MOST_SEARCHED {
        let is_small = sizes.len() <= ALWAYS_CLOSED.0 && scale.params().f() <= ALWAYS_CLOSED.1;
        best.narrow(scale, sizes, if is_small { Budget::UNLIMITED } else { STEPS }, pace).await;
    }
    Ok(best)
}

impl Optimum {
    /// Lowers `upper` until a search runs out of steps, then raises `lower` until another does.
    async fn narrow(&mut self, scale: &Scale, sizes: &[Size], steps: u64, pace: &Pace) {
        let mut order: Vec<_> = sizes.iter().copied().zip(0..).collect();
        sort(&mut order);
        order.reverse();
        let largest_first: Vec<_> = order.iter().map(|&(size, _)| size).collect();

        for from_above in [true, false] {
            let mut budget = Budget::new(steps, pace);
            while self.lower < self.upper {
                let bins = if from_above { self.upper - 1 } else { self.lower };
                match pack_into(bins, scale, &largest_first, &mut budget).await {
                    Ok(Some(found)) => self.adopt(&order, &found),
                    Ok(None) => self.lower = bins + 1,
                    Err(Spent) => break,
                }
            }
        }
    }

    /// `found` has the bins of each item in `order`, and leaves no bin out below its highest.
    fn adopt(&mut self, order: &[(Size, usize)], found: &[Vec<usize>]) {
        self.upper = found.iter().flatten().max().map_or(0, |highest| highest + 1);
        for (&(_, item), bins) in order.iter().zip(found) {
            self.items[item] = Replicas::in_bins(&mut bins.iter().copied().map(BinId::from_index));
        }
    }
}
