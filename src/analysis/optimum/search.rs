//! Whether some valid packing fits a given number of bins: backtracking, a replica at a time.
//!
//! Taking an item out of a valid packing leaves it valid, so a start that is not valid is a dead
//! end. Of packings that differ only by swapping bins or equal items, the first is tried.

use crate::analysis::survival::{Budget, Failures, Layout, Spent};
use crate::model::{Load, Scale, Size};

/// The bins of each item, primary first. The search is quickest with the largest sizes first.
pub async fn pack_into(
    bins: usize,
    scale: &Scale,
    sizes: &[Size],
    budget: &mut Budget<'_>,
) -> Result<Option<Vec<Vec<usize>>>, Spent> {
    let f = scale.params().f();
    let mut layout = Layout::new(scale, sizes, bins);
    let total: Size = sizes.iter().sum();
    let volume = scale.primary(total) + f as u128 * scale.standby(total);
    let Some(spare) = (bins as u128 * scale.full()).checked_sub(volume) else { return Ok(None) };
    let least = scale.standby(sizes.iter().copied().min().unwrap_or(0));

    let (mut failures, mut starts) = (Failures::default(), Vec::new());
    // How many replicas are placed, and the lowest bin that the next has not tried.
    let (mut placed, mut from) = (0, 0);
    while placed < sizes.len() * (f + 1) {
        let item = placed / (f + 1);
        let first = from.max(lowest_bin(&layout, item));
        let found = (first..bins).find(|&bin| fits(&layout, item, bin) && !is_twin(&layout, bin));
        budget.spend(1 + found.unwrap_or(bins).saturating_sub(first)).await?;
        if let Some(bin) = found {
            layout.place(item, bin);
            (placed, from) = (placed + 1, 0);
            if placed % (f + 1) > 0 {
                continue;
            }
            budget.spend(bins).await?;
            if waste(&layout, least) <= spare {
                endangered(&layout, item, &mut starts);
                if !failures.find_fatal(&mut layout, &starts, f, budget).await? {
                    continue;
                }
            }
        }
        let Some(newest) = placed.checked_sub(1) else { return Ok(None) };
        (placed, from) = (newest, layout.take_back(newest / (f + 1)).map_or(bins, |bin| bin + 1));
    }
    Ok(Some(layout.items.into_iter().map(|item| item.bins).collect()))
}

/// An item's standbys are in rising order, and so are the primaries of equal items.
fn lowest_bin(layout: &Layout, item: usize) -> usize {
    let entry = &layout.items[item];
    match entry.bins[..] {
        [] => (layout.items[..item].last())
            .filter(|earlier| earlier.standby_load == entry.standby_load)
            .map_or(0, |equal| equal.primary()),
        [_] => 0,
        [.., standby] => standby + 1,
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

/// Whether the bin before this one holds the very same replicas.
fn is_twin(layout: &Layout, bin: usize) -> bool {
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

/// A set that `item` has made fatal displaces it, or an item with a standby in one of its bins.
fn endangered(layout: &Layout, item: usize, primaries: &mut Vec<usize>) {
    primaries.clear();
    for &bin in &layout.items[item].bins {
        primaries.extend(layout.backed_up_by(bin));
    }
}
