//! If live primaries may be demoted, the ratio of 1.75 does not hold (docs/ratio.md).
//!
//! The items are all 0.501, at η = 5 and f = 4. Item t has its replicas in bins t to t + 4.

use super::brute_force::{Plain, scale, subsets};
use super::{Verdict, lower_bound, verify};
use crate::cluster::Cluster;
use crate::job::finish;
use crate::placement::Algorithm;

fn staircase(count: usize) -> Plain {
    let items = (0..count).map(|item| (501, (item..=item + 4).collect())).collect();
    Plain { scale: scale("5", 4, 1000), items }
}

#[test]
fn with_demotion_the_staircase_survives_any_four_failures() {
    let packing = staircase(16);
    for down in subsets(packing.bins(), 4) {
        // Item t is served by the t-th live bin.
        let live = (0..packing.bins()).filter(|bin| !down.contains(bin));
        let serving: Vec<_> = live.map(Some).collect();
        for ((_, bins), serving) in packing.items.iter().zip(&serving) {
            assert!(bins.contains(&serving.unwrap()), "{down:?}");
        }
        assert!(serving.len() == 16 && packing.fits(&serving), "{down:?}");
    }
}

#[test]
fn harmonic_stretch_opens_more_than_1_75_times_its_bins() {
    let packing = staircase(2_000);
    let mut cluster = Cluster::with_scale(packing.scale, Algorithm::default()).unwrap();
    for size in packing.sizes() {
        cluster.arrive(size).unwrap();
    }
    assert_eq!((cluster.bins_opened(), packing.bins()), (3_600, 2_004));
}

#[test]
fn our_tools_forbid_demotion_and_so_reject_it() {
    let packing = staircase(2_000);
    let (scale, sizes) = (packing.scale, packing.sizes());
    let verdict = finish(async |pace| verify(&scale, &sizes, &packing.replicas(), pace).await);
    assert!(matches!(verdict, Verdict::Invalid { fatal, .. } if fatal.len() == 1));

    let bound = finish(async |pace| lower_bound(&scale, &mut sizes.iter().copied(), pace).await);
    assert!(bound.volume.max(bound.survivors) <= packing.bins(), "{bound:?}");
    assert!(bound.weight.min(bound.reserve).min(bound.conflicts) > packing.bins(), "{bound:?}");
}
