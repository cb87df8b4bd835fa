//! Chooses promotions in a packing of any shape while some of its bins are down.

use std::collections::BTreeMap;

use super::survival::{Budget, Layout, PromotionSearch};
use crate::job::finish;
use crate::model::{BinId, Outage, Replicas, Scale, Size};

/// The budget beyond one greedy pass. It is small, since this runs between a click and its picture.
const SERVE_STEPS: u64 = 500_000;

/// For each size, the bin that acts as its primary while `failed` are down. As many items are
/// served as a short search can manage, and none by a promotion that overloads a bin.
pub fn serve(
    scale: &Scale,
    sizes: &[Size],
    placed: &[Replicas],
    failed: &Outage,
) -> Vec<Option<BinId>> {
    let primary = |item: usize| placed.get(item)?.primary;
    let displaced: Vec<_> = (0..sizes.len())
        .filter(|&item| primary(item).is_some_and(|bin| failed.contains(bin)))
        .collect();
    let promote = |groups: Vec<Vec<usize>>| promote(scale, sizes, placed, failed, &groups);

    let mut promotions = promote(displaced.iter().map(|&item| vec![item]).collect());
    if promotions.len() < displaced.len() {
        // With many small items the search can run out of budget, where whole shares are easy.
        let mut shares: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for &item in &displaced {
            shares.entry(placed[item].sorted_bins()).or_default().push(item);
        }
        let by_share = promote(shares.into_values().collect());
        if by_share.len() > promotions.len() {
            promotions = by_share;
        }
    }

    let live_primary = |item| primary(item).filter(|&bin| !failed.contains(bin));
    let mut serving: Vec<_> = (0..sizes.len()).map(live_primary).collect();
    for (item, bin) in promotions {
        serving[item] = Some(bin);
    }
    serving
}

/// Promotes each group of displaced items as one. The search sees only the groups' own bins.
fn promote(
    scale: &Scale,
    sizes: &[Size],
    placed: &[Replicas],
    failed: &Outage,
    groups: &[Vec<usize>],
) -> Vec<(usize, BinId)> {
    let total = |group: &Vec<usize>| group.iter().map(|&item| sizes[item]).sum();
    let totals: Vec<Size> = groups.iter().map(total).collect();
    let places: Vec<_> = groups.iter().map(|group| placed[group[0]].clone()).collect();
    let (mut layout, ids) = finish(async |pace| Layout::of(scale, &totals, &places, pace).await);

    layout.bins.iter_mut().for_each(|bin| bin.load = 0);
    for (replicas, &size) in placed.iter().zip(sizes) {
        let primary = replicas.primary.map(|bin| (bin, scale.primary(size)));
        let standbys = replicas.standbys.iter().flatten().map(|&bin| (bin, scale.standby(size)));
        for (bin, load) in primary.into_iter().chain(standbys) {
            if let Ok(index) = ids.binary_search(&bin) {
                layout.bins[index].load += load;
            }
        }
    }

    let down: Vec<_> = (0..ids.len()).filter(|&bin| failed.contains(ids[bin])).collect();
    let steps = SERVE_STEPS + (2 * groups.len() * scale.params().f()) as u64;
    let mut search = PromotionSearch::default();
    // If the budget runs out, the best choice so far stands.
    _ = finish(async |pace| {
        search.find(&mut layout, &down, groups.len(), &mut Budget::new(steps, pace)).await
    });
    let items_of = |&(group, bin): &(usize, usize)| {
        let bin = ids[bin];
        groups[group].iter().map(move |&item| (item, bin))
    };
    search.chosen.iter().flat_map(items_of).collect()
}
