//! The fewest bins of any valid packing, with teams or without.

mod online;
mod placer;
mod rebuild;
mod search;
#[cfg(test)]
mod tests;

use super::lower_bound;
use super::survival::{Budget, Spent, sort};
use crate::error::Result;
use crate::job::Pace;
use crate::model::{BinId, Replicas, Scale, Size};
use placer::Placer;
use rebuild::rebuild;
use search::search;

/// For the exact search, and as many again for the local one.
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
    let mut items = online::best_packing(scale, sizes, lower, pace).await?;
    let mut best = Optimum { lower, upper: renumber(&mut items, pace).await, items };
    if sizes.len() <= MOST_SEARCHED {
        let is_small = sizes.len() <= ALWAYS_CLOSED.0 && scale.params().f() <= ALWAYS_CLOSED.1;
        best.narrow(scale, sizes, if is_small { Budget::UNLIMITED } else { STEPS }, pace).await;
    }
    Ok(best)
}

impl Optimum {
    /// Raises `lower` by exact search, and then, if a gap is left, lowers `upper` by local search.
    async fn narrow(&mut self, scale: &Scale, sizes: &[Size], steps: u64, pace: &Pace) {
        let mut order: Vec<_> = sizes.iter().copied().zip(0..).collect();
        sort(&mut order);
        let (largest_first, order): (Vec<_>, Vec<usize>) = order.into_iter().rev().unzip();

        let mut budget = Budget::new(steps, pace);
        while self.lower < self.upper {
            let mut placer = Placer::new(scale, &largest_first, self.lower);
            match search(&mut placer, &mut budget).await {
                Ok(true) => self.adopt(&placer, &order, pace).await,
                Ok(false) => self.lower += 1,
                Err(Spent) => break,
            }
        }

        let mut budget = Budget::new(steps, pace);
        while self.lower < self.upper {
            let mut placer = Placer::new(scale, &largest_first, self.upper - 1);
            let places = |&item: &usize| self.items[item].bins().map(BinId::index).collect();
            let start: Vec<_> = order.iter().map(places).collect();
            match rebuild(&mut placer, &start, &mut budget).await {
                Ok(()) => self.adopt(&placer, &order, pace).await,
                Err(Spent) => break,
            }
        }
    }

    /// `order` says which of our items each of the placer's is.
    async fn adopt(&mut self, placer: &Placer, order: &[usize], pace: &Pace) {
        for (&item, found) in order.iter().zip(&placer.layout.items) {
            self.items[item] = Replicas::at_indices(&found.bins);
        }
        self.upper = renumber(&mut self.items, pace).await;
    }
}

/// Numbers the bins in the order of their first use, and returns how many there are.
async fn renumber(items: &mut [Replicas], pace: &Pace) -> usize {
    let (mut numbers, mut used) = (Vec::new(), 0);
    for item in items {
        for bin in [&mut item.primary].into_iter().chain(&mut item.standbys).flatten() {
            numbers.resize(numbers.len().max(bin.index() + 1), None);
            *bin = *numbers[bin.index()].get_or_insert_with(|| {
                used += 1;
                BinId::from_index(used - 1)
            });
        }
        pace.tick(1).await;
    }
    used
}
