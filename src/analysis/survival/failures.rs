//! The search for a fatal set of failures: one that no choice of promotions survives.
//!
//! It grows a survivable set only by bins that could matter to it. A fatal set with no fatal
//! subset can be built in that way from any one of its bins (docs/analysis.md).

use super::{Budget, Layout, OutOfBudget, PromotionSearch};

#[derive(Default)]
pub struct FatalSetSearch {
    /// The failed bins: after a search that succeeds, the fatal set.
    pub down: Vec<usize>,
    /// The attempt to survive them.
    pub promotions: PromotionSearch,
    /// Bins still to be failed, those for the newest failure last.
    pending: Vec<usize>,
    /// Bins that are down, or whose every extension of the present set has been tried.
    tried: Vec<usize>,
    is_tried: Vec<bool>,
    /// For each failure, the lengths of `pending` and `tried` just after it.
    marks: Vec<(usize, usize)>,
    near: Vec<usize>,
}

impl FatalSetSearch {
    /// Whether a fatal set was found. One is always found if some minimal fatal set has at most
    /// `most` bins and includes one of `starts`. The last of `starts` is tried first.
    pub async fn find_fatal(
        &mut self,
        layout: &mut Layout,
        starts: &[usize],
        most: usize,
        budget: &mut Budget<'_>,
    ) -> Result<bool, OutOfBudget> {
        self.is_tried.resize(layout.bins.len(), false);
        self.unmark_tried(0);
        self.down.clear();
        self.marks.clear();
        self.pending.clear();
        self.pending.extend(starts);
        loop {
            let floor = self.marks.last().map_or(0, |&(pending, _)| pending);
            if self.pending.len() == floor {
                let Some((_, tried)) = self.marks.pop() else { return Ok(false) };
                self.unmark_tried(tried);
                self.down.pop();
            } else if let Some(bin) = self.pending.pop().filter(|&bin| !self.is_tried[bin]) {
                self.is_tried[bin] = true;
                self.tried.push(bin);
                self.down.push(bin);
                if !self.promotions.find(layout, &self.down, 0, budget).await? {
                    return Ok(true);
                }
                self.marks.push((self.pending.len(), self.tried.len()));
                if self.down.len() < most {
                    let steps = self.push_relevant_bins(layout);
                    budget.spend(steps).await?;
                }
            }
        }
    }

    /// Queues the bins whose failure could break the promotions just chosen, or be made worse by
    /// the bins that are down. Returns the steps taken.
    fn push_relevant_bins(&mut self, layout: &Layout) -> usize {
        let (queued, mut steps) = (self.pending.len(), 0);
        self.near.clone_from(&self.down);
        for &(item, _) in &self.promotions.chosen {
            for bin in layout.items[item].standbys() {
                if !self.near.contains(bin) {
                    self.near.push(*bin);
                }
                steps += 1 + self.near.len() / 16;
            }
        }
        for &bin in &self.near {
            self.pending.extend(layout.primaries_of_standbys_in(bin));
        }
        self.pending.extend(self.promotions.chosen.iter().map(|&(_, bin)| bin));
        steps + self.pending.len() - queued
    }

    fn unmark_tried(&mut self, from: usize) {
        for bin in self.tried.drain(from..) {
            self.is_tried[bin] = false;
        }
    }
}
