//! Stretch-Fit on input that makes its guard fire.

use super::*;
use crate::placement::Reason;
use crate::random::Random;

/// A half and a third in turn, which the greedy rule pairs in bins that weigh 5/6. Bins fail and
/// recover throughout. Returns the cluster, and whether each item fell back.
pub fn halves_and_thirds(params: Params, items: usize) -> (Cluster, Vec<bool>) {
    let mut cluster = Cluster::new(params, Algorithm::StretchFit, 600).unwrap();
    let (mut random, mut fell_back) = (Random::new(7), Vec::new());
    for index in 0..items {
        let size = if index % 101 == 100 { 45 } else { [300, 200][index % 2] };
        let arrival = cluster.arrive(size).unwrap();
        if let Reason::Fallback { guard, .. } = arrival.reason {
            assert!(guard.bins > guard.weight + guard.allowance);
        }
        fell_back.push(matches!(arrival.reason, Reason::Fallback { .. }));

        let state = &cluster.state;
        let standbys = state.packing.members(arrival.plan.team);
        let bins = [standbys, &[arrival.plan.primary]].concat();
        assert!(!bins.iter().any(|&bin| state.outage.contains(bin)));
        match *state.outage.bins() {
            _ if !random.percent(5) => {}
            [first, ..] if state.outage.bins().len() == params.f() => {
                cluster.recover(first.number()).unwrap();
            }
            _ => cluster.fail(bins[random.index(bins.len())].number()).unwrap(),
        }
    }
    (cluster, fell_back)
}

#[test]
fn once_the_guard_fires_both_parts_stay_within_their_weight() {
    for params in [params("1", 1), params("1", 3), params("2", 2)] {
        let (cluster, fell_back) = halves_and_thirds(params, 40_000);
        check(&cluster).unwrap();
        assert!(fell_back.iter().filter(|&&fell| fell).count() > 10_000);

        let packing = &cluster.state.packing;
        let weights = Weights::new(packing.scale(), 13);
        let greedy_items = packing.items().filter(|item| !fell_back[item.index()]);
        let greedy_weight: f64 = greedy_items.map(|item| weights.item(packing.size(item))).sum();
        let kinds = packing.groups().iter().map(|group| group.kind).filter(|&kind| is_greedy(kind));
        let greedy_bins: usize = kinds.map(|kind| kind.bins(params.f())).sum();

        // The guard keeps its bound, and does not give up long before it.
        let slack = greedy_weight + guard_allowance(params) as f64 - greedy_bins as f64;
        assert!((-1e-6..(params.f() + 2) as f64).contains(&slack), "{slack}");
        let most = proven_bins(&cluster, Algorithm::StretchFit).unwrap();
        assert!(cluster.bins_opened() as f64 <= most);
    }
}
