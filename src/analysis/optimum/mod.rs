//! The fewest bins of any valid packing, with teams or without.

mod exact_search;
mod local_search;
mod online;
mod placer;
mod planner;
#[cfg(test)]
mod tests;

use super::survival::{Budget, OutOfBudget};
use super::{Verdict, lower_bound, verify};
use crate::error::Result;
use crate::job::Pace;
use crate::model::{BinId, Replicas, Scale, Size};
use exact_search::exact_search;
use local_search::local_search;
use placer::Placer;
use planner::Planner;

/// The budget of the exact search, and again of the local search.
const SEARCH_STEPS: u64 = 20_000_000;
/// Up to this many items and failures, the exact search is short enough to need no budget.
const UNBUDGETED_ITEMS: usize = 6;
const UNBUDGETED_F: usize = 2;
/// With more items than this, neither search is started.
const MAX_SEARCHED_ITEMS: usize = 200;

/// The optimum is from `lower` to `upper`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Optimum {
    pub lower: usize,
    pub upper: usize,
    /// A valid packing into bins 1 to `upper`, in the order of the sizes.
    pub items: Vec<Replicas>,
}

/// The best packing found with the default budget. Fails only if every algorithm passes the limit
/// on items or bins.
pub async fn optimum(scale: &Scale, sizes: &[Size], pace: &Pace) -> Result<Optimum> {
    let mut search = OptimumSearch::start(scale, sizes, pace).await?;
    while !search.is_optimal() && search.rounds() == 0 {
        search.improve(pace).await;
    }
    Ok(search.best(pace).await)
}

/// A search for the optimum that can be read, stopped or continued after any call of `improve`.
/// The same number of calls gives the same packing.
pub struct OptimumSearch {
    /// The best result of all methods but the planner.
    baseline: Optimum,
    /// Absent if the other methods have found the optimum.
    planner: Option<Planner>,
}

impl OptimumSearch {
    pub async fn start(scale: &Scale, sizes: &[Size], pace: &Pace) -> Result<Self> {
        let lower = lower_bound(scale, &mut sizes.iter().copied(), pace).await.bins();
        let mut items = online::best_packing(scale, sizes, lower, pace).await?;
        let mut baseline = Optimum { lower, upper: renumber(&mut items, pace).await, items };
        if sizes.len() <= MAX_SEARCHED_ITEMS {
            let is_small = sizes.len() <= UNBUDGETED_ITEMS && scale.params().f() <= UNBUDGETED_F;
            let steps = if is_small { Budget::UNLIMITED } else { SEARCH_STEPS };
            baseline.narrow_gap(scale, sizes, steps, pace).await;
        }
        let mut search = Self { baseline, planner: None };
        if !search.is_optimal() {
            search.planner = Some(Planner::start(scale, sizes, pace).await);
        }
        Ok(search)
    }

    /// Takes a packing from elsewhere if it is valid and has fewer bins than the best so far.
    pub async fn offer(&mut self, scale: &Scale, sizes: &[Size], placed: &[Replicas], pace: &Pace) {
        let mut items = placed.to_vec();
        let upper = renumber(&mut items, pace).await;
        if upper < self.upper() && verify(scale, sizes, &items, pace).await == Verdict::Valid {
            self.baseline = Optimum { lower: self.lower(), upper, items };
        }
    }

    pub fn lower(&self) -> usize {
        self.baseline.lower
    }

    pub fn upper(&self) -> usize {
        self.planner.as_ref().map_or(usize::MAX, Planner::bins).min(self.baseline.upper)
    }

    pub fn is_optimal(&self) -> bool {
        self.lower() == self.upper()
    }

    /// The rounds of annealing that are complete. Each takes twice the work of the one before.
    pub fn rounds(&self) -> u32 {
        self.planner.as_ref().map_or(0, Planner::rounds)
    }

    /// Works for about one slice.
    pub async fn improve(&mut self, pace: &Pace) {
        if let Some(planner) = &mut self.planner {
            planner.improve(pace).await;
        }
    }

    pub async fn best(&self, pace: &Pace) -> Optimum {
        match &self.planner {
            Some(planner) if planner.bins() < self.baseline.upper => {
                let mut items = planner.placement(pace).await;
                Optimum { lower: self.lower(), upper: renumber(&mut items, pace).await, items }
            }
            _ => self.baseline.clone(),
        }
    }
}

impl Optimum {
    /// Raises `lower` by exact search, and then, if a gap is left, lowers `upper` by local search.
    async fn narrow_gap(&mut self, scale: &Scale, sizes: &[Size], steps: u64, pace: &Pace) {
        let mut order: Vec<_> = sizes.iter().copied().zip(0..).collect();
        order.sort_unstable();
        let (largest_first, order): (Vec<_>, Vec<usize>) = order.into_iter().rev().unzip();

        let mut budget = Budget::new(steps, pace);
        while self.lower < self.upper {
            let mut placer = Placer::new(scale, &largest_first, self.lower);
            match exact_search(&mut placer, &mut budget).await {
                Ok(true) => self.take_packing(&placer, &order, pace).await,
                Ok(false) => self.lower += 1,
                Err(OutOfBudget) => break,
            }
        }

        let mut budget = Budget::new(steps, pace);
        while self.lower < self.upper {
            let mut placer = Placer::new(scale, &largest_first, self.upper - 1);
            let places = |&item: &usize| self.items[item].bins().map(BinId::index).collect();
            let start: Vec<_> = order.iter().map(places).collect();
            match local_search(&mut placer, &start, &mut budget).await {
                Ok(()) => self.take_packing(&placer, &order, pace).await,
                Err(OutOfBudget) => break,
            }
        }
    }

    /// `order` has, for each of the placer's items, its index among the sizes.
    async fn take_packing(&mut self, placer: &Placer, order: &[usize], pace: &Pace) {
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
