//! For one set of failed bins, a search for standbys to promote that overload no bin.

use super::{Budget, Layout, OutOfBudget};
use crate::model::Load;

/// The lists are kept from one search to the next, to avoid allocations.
#[derive(Default)]
pub struct PromotionSearch {
    /// The items whose primary is down and that could each be promoted alone, with their growth.
    pub promotable: Vec<(Load, usize)>,
    /// The items whose primary is down and that cannot be promoted even alone.
    pub stranded: Vec<usize>,
    /// The best choice found: each promoted item with its bin.
    pub chosen: Vec<(usize, usize)>,
    /// For the promotable items decided so far, which standby was taken, if any.
    path: Vec<Option<usize>>,
}

impl PromotionSearch {
    /// Whether some choice leaves at most `may_lose` items unserved. It looks for the fewest.
    pub async fn find(
        &mut self,
        layout: &mut Layout,
        down: &[usize],
        may_lose: usize,
        budget: &mut Budget<'_>,
    ) -> Result<bool, OutOfBudget> {
        let steps = self.list_displaced(layout, down);
        budget.spend(steps).await?;
        let Some(may_lose) = may_lose.checked_sub(self.stranded.len()) else { return Ok(false) };

        // A choice is of interest only if it loses fewer than `to_beat`.
        let (mut to_beat, mut lost, mut next) = (may_lose + 1, 0, 0);
        loop {
            if let Some(&(growth, item)) = self.promotable.get(self.path.len()) {
                let standbys = layout.items[item].standbys();
                budget.spend(standbys.len()).await?;
                let is_open = |bin| !down.contains(&bin) && layout.has_room(bin, growth);
                let taken = (next..standbys.len()).find(|&place| is_open(standbys[place]));
                if next <= standbys.len() && lost + usize::from(taken.is_none()) < to_beat {
                    match taken {
                        Some(place) => layout.bins[standbys[place]].load += growth,
                        None => lost += 1,
                    }
                    self.path.push(taken);
                    next = 0;
                    continue;
                }
            } else {
                self.record(layout);
                to_beat = lost;
            }

            let Some(taken) = self.path.pop() else { return Ok(to_beat <= may_lose) };
            let (growth, item) = self.promotable[self.path.len()];
            match taken {
                Some(place) => layout.bins[layout.items[item].standbys()[place]].load -= growth,
                None => lost -= 1,
            }
            next = taken.map_or(usize::MAX, |place| place + 1);
        }
    }

    /// Lists the displaced items, the hardest to promote first. Returns the steps taken.
    fn list_displaced(&mut self, layout: &Layout, down: &[usize]) -> usize {
        self.promotable.clear();
        self.stranded.clear();
        self.chosen.clear();
        let mut steps = down.len();
        for &item in down.iter().flat_map(|&bin| &layout.bins[bin].primaries) {
            let (growth, standbys) = (layout.items[item].growth, layout.items[item].standbys());
            if standbys.iter().any(|&bin| !down.contains(&bin) && layout.has_room(bin, growth)) {
                self.promotable.push((growth, item));
            } else {
                self.stranded.push(item);
            }
            steps += standbys.len();
        }
        self.promotable.sort_unstable();
        self.promotable.reverse();
        steps
    }

    fn record(&mut self, layout: &Layout) {
        self.chosen.clear();
        for (&(_, item), taken) in self.promotable.iter().zip(&self.path) {
            self.chosen.extend(taken.map(|place| (item, layout.items[item].standbys()[place])));
        }
    }
}
