use super::*;
use crate::analysis::brute_force::{Plain, any_eta, scale};
use crate::analysis::{Weights, proven_ratio};
use crate::cluster::Cluster;
use crate::job::finish;
use crate::limits::{MAX_BIN_LOAD, MAX_ITEMS};
use crate::model::{Exact, Params, Progress};
use crate::placement::Algorithm;
use crate::random::Random;

fn bound(scale: Scale, sizes: &[Size]) -> LowerBound {
    finish(async |pace| lower_bound(&scale, &mut sizes.iter().copied(), pace).await)
}

#[test]
fn each_part_has_its_worked_value() {
    // 1,000 items of 0.4 at η = 2, f = 2. A standby of 0.2 beside its reserve is charged 1/4.
    let found = bound(scale("2", 2, 100), &[40; 1000]);
    assert_eq!((found.volume, found.reserve, found.conflicts), (800, 900, 1000));
    assert_eq!(found.survivors, 801);
    // They weigh 1/2 + 2/4 each, and the ratio for 43 classes is 5755/3402.
    assert_eq!(found.weight, 592);
    assert_eq!(found.bins(), 1000);

    assert_eq!(bound(scale("2", 2, 100), &[]).bins(), 0);
    assert_eq!(bound(scale("2", 5, 100), &[1]).conflicts, 6);
    assert_eq!(bound(scale("2", 2, 100), &[70, 70]).conflicts, 6);
    assert_eq!(bound(scale("3", 2, 100), &[45, 35, 25, 15, 55]).survivors, 5);
    // No replica of an item of 0.3 can join a primary of 0.8.
    let mixed = [[80; 100], [30; 100]].concat();
    assert_eq!(bound(scale("100", 1, 100), &mixed).conflicts, 100 + 30 + 5);
}

#[test]
fn volume_is_exact() {
    assert_eq!(bound(scale("1", 1, 9), &[1; 9]).volume, 2);
    let capacity = 10u64.pow(18);
    assert_eq!(bound(scale("1", 1, capacity), &[capacity.into(), 1]).volume, 3);
}

/// Fills a few bins with random items for as long as the packing stays valid.
fn randomly_filled(random: &mut Random) -> Plain {
    let f = 1 + random.index(2);
    let (bins, least) = (f + 1 + random.index(5), random.between(10, 55));
    let most = random.between(least, 100);
    let mut packing = Plain { scale: scale(any_eta(random), f as u64, 100), items: Vec::new() };
    for _ in 0..60 {
        let mut unused: Vec<_> = (0..bins).collect();
        let places = (0..=f).map(|_| unused.swap_remove(random.index(unused.len()))).collect();
        packing.items.push((random.between(least, most).into(), places));
        if packing.fewest_fatal().is_some() {
            packing.items.pop();
        }
    }
    packing
}

#[test]
fn no_valid_packing_beats_the_bound() {
    let (mut random, mut tight) = (Random::new(1), 0);
    for _ in 0..500 {
        let packing = randomly_filled(&mut random);
        // Copies side by side are valid too, and show an excess that rounding up would hide.
        for copies in [1, 50] {
            let found = bound(packing.scale, &packing.sizes().repeat(copies)).bins();
            assert!(found <= copies * packing.bins(), "{packing:?}");
            tight += usize::from(found == copies * packing.bins());
        }
    }
    assert!(tight > 200, "{tight}");
}

#[test]
fn equal_items_on_and_beside_every_edge_never_beat_it() {
    for (eta, f) in [("1", 1), ("1.5", 3), ("2", 2), ("5", 1)] {
        let scale = scale(eta, f, 600);
        for size in 40..=600 {
            let mut cluster =
                Cluster::with_scale(scale, Algorithm::HarmonicStretch { classes: 43 }).unwrap();
            let mut tally = Tally::new(&scale);
            // One complete group, which wastes nothing that its class could use.
            while cluster
                .state
                .packing
                .groups()
                .iter()
                .all(|group| group.progress != Progress::Complete)
            {
                cluster.arrive(size).unwrap();
                tally.add(size);
            }
            assert!(tally.bound().bins() <= cluster.bins_used(), "{size} at η = {eta}");
        }
    }
}

#[test]
fn it_grows_with_the_items_and_covers_the_weight_over_the_ratio() {
    let (scale, mut random) = (scale("2.5", 3, 1000), Random::new(2));
    let (weights, ratio) = (Weights::new(&scale, 13), proven_ratio(scale.params(), 13).ratio);
    let (mut tally, mut weight, mut before) = (Tally::new(&scale), 0.0, 0);
    for _ in 0..1_000 {
        let size = random.between(1, 1000).into();
        tally.add(size);
        weight += weights.item(size);
        let found = tally.bound();
        assert!(found.bins() >= before && found.weight as f64 > weight / ratio.to_f64() - 0.001);
        before = found.bins();
    }
}

#[test]
fn nothing_overflows_at_the_limits() {
    for eta in ["1", "99.999999999"] {
        let params = Params::new(eta.parse().unwrap(), 16).unwrap();
        let capacity = MAX_BIN_LOAD / params.eta().numer();
        let scale = Scale::new(params, Exact::new(capacity, 1)).unwrap();
        assert_eq!(bound(scale, &vec![capacity; MAX_ITEMS]).bins(), 17 * MAX_ITEMS);
    }
}
