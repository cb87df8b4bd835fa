//! For one set of failed bins, a search for standbys to promote that overload no bin.

use super::{Budget, Layout, Spent, sort};
use crate::model::Load;

/// The lists are kept from one search to the next, to spare the allocator.
#[derive(Default)]
pub struct Promotions {
    /// The items whose primary is down and that could each be promoted alone, with their growth.
    pub contenders: Vec<(Load, usize)>,
    /// Those that could not.
    pub stranded: Vec<usize>,
    /// The best choice found: each promoted item with its bin.
    pub chosen: Vec<(usize, usize)>,
    /// For the contenders decided so far, which standby was taken, if any.
    path: Vec<Option<usize>>,
}

impl Promotions {
    /// Whether some choice leaves at most `may_lose` items unserved. It looks for the fewest.
    pub async fn find(
        &mut self,
        layout: &mut Layout,
        down: &[usize],
        may_lose: usize,
        budget: &mut Budget<'_>,
    ) -> Result<bool, Spent> {
        let steps = self.gather(layout, down);
        budget.spend(steps).await?;
        let Some(may_lose) = may_lose.checked_sub(self.stranded.len()) else { return Ok(false) };

        // A choice is of interest only if it loses fewer than `to_beat`.
        let (mut to_beat, mut lost, mut next) = (may_lose + 1, 0, 0);
        loop {
            if let Some(&(growth, item)) = self.contenders.get(self.path.len()) {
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
            let (growth, item) = self.contenders[self.path.len()];
            match taken {
                Some(place) => layout.bins[layout.items[item].standbys()[place]].load -= growth,
                None => lost -= 1,
            }
            next = taken.map_or(usize::MAX, |place| place + 1);
        }
    }

    /// Lists the displaced items, the hardest to promote first. Returns the steps taken.
    fn gather(&mut self, layout: &Layout, down: &[usize]) -> usize {
        self.contenders.clear();
        self.stranded.clear();
        self.chosen.clear();
        let mut steps = down.len();
        for &item in down.iter().flat_map(|&bin| &layout.bins[bin].primaries) {
            let (growth, standbys) = (layout.items[item].growth, layout.items[item].standbys());
            match standbys.iter().any(|&bin| !down.contains(&bin) && layout.has_room(bin, growth)) {
                true => self.contenders.push((growth, item)),
                false => self.stranded.push(item),
            }
            steps += standbys.len();
        }
        sort(&mut self.contenders);
        self.contenders.reverse();
        steps
    }

    fn record(&mut self, layout: &Layout) {
        self.chosen.clear();
        for (&(_, item), taken) in self.contenders.iter().zip(&self.path) {
            self.chosen.extend(taken.map(|place| (item, layout.items[item].standbys()[place])));
        }
    }
}
