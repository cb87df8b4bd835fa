//! A local search for a packing into a given number of bins. It proves nothing when it fails, but
//! it finds packings of dozens of items that backtracking would never reach.

use super::placer::Placer;
use crate::analysis::survival::{Budget, Layout, OutOfBudget};
use crate::model::Load;
use crate::random::Random;

/// The most items taken out in one round.
const MAX_REMOVED: u64 = 5;

/// Places every item, or runs until the budget is spent. It starts from a valid packing, less the
/// items in bins that the placer does not have. Each round takes out a few more and puts back all
/// that it can, and it is undone if that leaves more load unplaced than before.
pub async fn local_search(
    placer: &mut Placer,
    start: &[Vec<usize>],
    budget: &mut Budget<'_>,
) -> Result<(), OutOfBudget> {
    let (bins, mut random) = (placer.layout.bins.len(), Random::new(0));
    for (item, places) in start.iter().enumerate() {
        if places.iter().all(|&bin| bin < bins) {
            put(&mut placer.layout, item, places);
        }
    }
    while let missing @ 1.. = unplaced_load(&placer.layout) {
        let taken = remove_some(&mut placer.layout, &mut random);
        let mut order: Vec<_> = unplaced(&placer.layout).collect();
        if random.percent(50) {
            (1..order.len()).for_each(|place| order.swap(place, random.index(place + 1)));
        }
        budget.spend(start.len()).await?;
        for &item in &order {
            let lowest = if random.percent(50) { random.index(bins) } else { 0 };
            if !placer.advance(item, lowest, budget).await? && lowest > 0 {
                placer.advance(item, 0, budget).await?;
            }
        }
        if unplaced_load(&placer.layout) > missing {
            order.iter().for_each(|&item| put(&mut placer.layout, item, &[]));
            taken.iter().for_each(|(item, places)| put(&mut placer.layout, *item, places));
        }
    }
    Ok(())
}

/// Takes out a few items, most of which share a bin with the one before, and returns their places.
fn remove_some(layout: &mut Layout, random: &mut Random) -> Vec<(usize, Vec<usize>)> {
    let mut taken: Vec<(usize, Vec<usize>)> = Vec::new();
    for _ in 0..random.between(1, MAX_REMOVED) {
        let bin = match taken.last() {
            Some((_, places)) if random.percent(70) => places[random.index(places.len())],
            _ => random.index(layout.bins.len()),
        };
        let held = [&layout.bins[bin].primaries[..], &layout.bins[bin].standbys].concat();
        if let Some(&item) = held.get(random.index(held.len().max(1))) {
            taken.push((item, layout.items[item].bins.clone()));
            put(layout, item, &[]);
        }
    }
    taken
}

fn put(layout: &mut Layout, item: usize, bins: &[usize]) {
    while layout.remove_last(item).is_some() {}
    bins.iter().for_each(|&bin| layout.place(item, bin));
}

fn unplaced(layout: &Layout) -> impl Iterator<Item = usize> {
    (0..layout.items.len()).filter(|&item| layout.items[item].bins.is_empty())
}

fn unplaced_load(layout: &Layout) -> Load {
    unplaced(layout).map(|item| layout.items[item].next_load()).sum()
}
