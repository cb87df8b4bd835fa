//! Enumerates the ways to add an item to a valid packing so that it stays valid.

use crate::analysis::survival::{Budget, FatalSetSearch, Layout, OutOfBudget};
use crate::model::{Load, Scale, Size};

pub struct Placer {
    pub layout: Layout,
    f: usize,
    /// The space that is left over once every item is in.
    spare: Load,
    smallest_replica: Load,
    failures: FatalSetSearch,
    affected_bins: Vec<usize>,
}

impl Placer {
    pub fn new(scale: &Scale, sizes: &[Size], bins: usize) -> Self {
        let (f, total) = (scale.params().f(), sizes.iter().sum());
        let volume = scale.primary(total) + f as u128 * scale.standby(total);
        Self {
            layout: Layout::new(scale, sizes, bins),
            f,
            spare: (bins as u128 * scale.full()).saturating_sub(volume),
            smallest_replica: scale.standby(sizes.iter().copied().min().unwrap_or(0)),
            failures: FatalSetSearch::default(),
            affected_bins: Vec::new(),
        }
    }

    /// Moves the item on to its next place, or puts it in its first with a primary from `lowest`
    /// up. If there is none it is left out. Of two bins with the same contents, one is tried.
    pub async fn advance(
        &mut self,
        item: usize,
        lowest: usize,
        budget: &mut Budget<'_>,
    ) -> Result<bool, OutOfBudget> {
        let (bins, layout) = (self.layout.bins.len(), &mut self.layout);
        let mut from = layout.remove_last(item).map_or(lowest, |bin| bin + 1);
        loop {
            let found =
                (from..bins).find(|&bin| fits(layout, item, bin) && !same_as_previous(layout, bin));
            budget.spend(1 + found.unwrap_or(bins) - from).await?;
            if let Some(bin) = found {
                layout.place(item, bin);
                let standbys = layout.items[item].standbys().len();
                if standbys < self.f {
                    // Standbys go in rising order.
                    from = if standbys == 0 { 0 } else { bin + 1 };
                    continue;
                }
                budget.spend(bins).await?;
                if waste(layout, self.smallest_replica) <= self.spare {
                    // A set that this item makes fatal displaces it, or one that shares its bins.
                    self.affected_bins.clear();
                    for &bin in &layout.items[item].bins {
                        self.affected_bins.extend(layout.primaries_of_standbys_in(bin));
                    }
                    if !self
                        .failures
                        .find_fatal(layout, &self.affected_bins, self.f, budget)
                        .await?
                    {
                        return Ok(true);
                    }
                }
            }
            let Some(bin) = layout.remove_last(item) else { return Ok(false) };
            from = bin + 1;
        }
    }
}

/// Whether the item's next replica leaves `bin` able to promote each one of its standbys.
fn fits(layout: &Layout, item: usize, bin: usize) -> bool {
    let entry = &layout.items[item];
    let growth = match entry.bins.first() {
        Some(&primary) if primary == bin => return false,
        Some(_) => entry.growth,
        None => 0,
    };
    layout.has_room(bin, entry.next_load() + growth.max(reserve(layout, bin)))
}

/// Whether the bin before this one holds replicas of the same items.
fn same_as_previous(layout: &Layout, bin: usize) -> bool {
    let [.., before, this] = &layout.bins[..=bin] else { return false };
    before.primaries.is_empty() && this.primaries.is_empty() && before.standbys == this.standbys
}

fn reserve(layout: &Layout, bin: usize) -> Load {
    layout.bins[bin].standbys.iter().fold(0, |most, &item| most.max(layout.items[item].growth))
}

/// The space that will stay empty: reserves, and gaps too small for the `least` replica.
fn waste(layout: &Layout, least: Load) -> Load {
    let in_bin = |bin| match reserve(layout, bin) {
        reserve if layout.has_room(bin, reserve + least) => reserve,
        _ => layout.full - layout.bins[bin].load,
    };
    (0..layout.bins.len()).map(in_bin).sum()
}
