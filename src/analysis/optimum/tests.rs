use std::collections::BTreeSet;

use super::*;
use crate::analysis::brute_force::{Contents, Plain, any_eta, scale};
use crate::analysis::{Verdict, verify};
use crate::cluster::Cluster;
use crate::job::finish;
use crate::placement::Algorithm;
use crate::random::Random;

fn bound(scale: Scale, sizes: &[Size]) -> usize {
    finish(async |pace| lower_bound(&scale, &mut sizes.iter().copied(), pace).await).bins()
}

/// The optimum, with everything checked that can be without knowing it.
fn checked(scale: Scale, sizes: &[Size]) -> Optimum {
    let best = finish(async |pace| optimum(&scale, sizes, pace).await).unwrap();
    assert!(bound(scale, sizes) <= best.lower && best.lower <= best.upper, "{scale:?} {sizes:?}");

    let packing = Plain::of(scale, sizes, &best.items);
    let mut used: Vec<_> = packing.items.iter().flat_map(|item| item.1.clone()).collect();
    used.sort();
    used.dedup();
    assert_eq!(used, Vec::from_iter(0..best.upper));
    assert_eq!(finish(async |pace| verify(&scale, sizes, &best.items, pace).await), Verdict::Valid);
    if sizes.len() * scale.params().f() <= 60 {
        assert_eq!(packing.fewest_fatal(), None);
    }

    let harmonic = [7, 13, 43].map(|classes| Algorithm::HarmonicStretch { classes });
    for algorithm in [Algorithm::StretchFit, Algorithm::MirrorFirstFit].into_iter().chain(harmonic)
    {
        let mut cluster = Cluster::with_scale(scale, algorithm).unwrap();
        sizes.iter().for_each(|&size| drop(cluster.arrive(size).unwrap()));
        assert!(best.upper <= cluster.bins_used(), "{algorithm:?} {scale:?} {sizes:?}");
    }
    best
}

fn by_brute_force(scale: Scale, sizes: &[Size], bins: usize) -> BTreeSet<Contents> {
    let mut found = BTreeSet::new();
    Plain { scale, items: Vec::new() }.extensions(sizes, bins, &mut found);
    found
}

fn packing_in(placer: &Placer, scale: Scale, sizes: &[Size]) -> Plain {
    let places = placer.layout.items.iter().map(|item| item.bins.clone());
    Plain { scale, items: sizes.iter().copied().zip(places).collect() }
}

/// Sizes in hundredths, from a range that is itself random.
fn random_sizes(count: usize, random: &mut Random) -> Vec<Size> {
    let least = random.between(1, 55);
    let most = random.between(least, 100);
    (0..count).map(|_| random.between(least, most).into()).collect()
}

#[test]
fn known_optima() {
    for (sizes, eta, f, bins) in [
        (&[40, 60, 30, 20][..], "2", 2, 4),
        (&[40, 60, 30, 20], "2", 1, 3),
        (&[60, 60], "2", 2, 4),
        (&[70, 70], "2", 2, 6),
        (&[45, 35, 25, 15, 55], "3", 2, 5),
        (&[100], "100", 16, 17),
        (&[], "2", 2, 0),
    ] {
        let best = checked(scale(eta, f, 100), sizes);
        assert_eq!((best.lower, best.upper), (bins, bins), "{sizes:?}");
    }
}

#[test]
fn no_packing_has_fewer_bins_by_brute_force() {
    let (mut random, mut above_the_bound) = (Random::new(1), 0);
    for _ in 0..700 {
        let f = [1, 1, 2, 2, 2, 3][random.index(6)];
        let scale = scale(any_eta(&mut random), f, 100);
        let mut sizes = random_sizes(2 + random.index(6 - f as usize), &mut random);
        // Equal items have a shortcut of their own.
        sizes[0] = sizes[random.index(2)];
        let fewer = checked(scale, &sizes).upper - 1;
        sizes.sort_by(|a, b| b.cmp(a));
        // With more bins than this the brute force is slow.
        if fewer <= 6 {
            assert!(by_brute_force(scale, &sizes, fewer).is_empty(), "{scale:?} {sizes:?}");
            above_the_bound += usize::from(bound(scale, &sizes) <= fewer);
        }
    }
    assert!(above_the_bound > 45, "{above_the_bound}");
}

#[test]
fn the_placer_reaches_every_valid_packing_and_no_other() {
    let (mut random, mut total) = (Random::new(6), 0);
    for _ in 0..100 {
        let f = random.between(1, 2);
        let scale = scale(any_eta(&mut random), f, 100);
        let (sizes, bins) = (random_sizes(5 - f as usize, &mut random), 4 + random.index(3));
        let (mut placer, mut found) = (Placer::new(&scale, &sizes, bins), BTreeSet::new());
        let mut next = Some(0);
        while let Some(item) = next {
            let moved = finish(async |pace| {
                placer.advance(item, 0, &mut Budget::new(SEARCH_STEPS, pace)).await
            });
            if !moved.unwrap() {
                next = item.checked_sub(1);
            } else if item + 1 < sizes.len() {
                next = Some(item + 1);
            } else {
                found.insert(packing_in(&placer, scale, &sizes).contents());
            }
        }
        assert_eq!(found, by_brute_force(scale, &sizes, bins), "{scale:?} {sizes:?}");
        total += found.len();
    }
    assert!(total > 2_000, "{total}");
}

#[test]
fn up_to_six_items_at_f_up_to_2_always_close() {
    let mut random = Random::new(2);
    for _ in 0..400 {
        let scale = scale(any_eta(&mut random), random.between(1, 2), 100);
        let best = checked(scale, &random_sizes(5 + random.index(2), &mut random));
        assert_eq!(best.lower, best.upper);
    }
}

#[test]
fn past_the_budget_the_bounds_stay_apart_and_true() {
    let mut random = Random::new(3);
    for (count, f) in [(30, 2), (14, 5), (3_000, 3)] {
        let sizes: Vec<_> = (0..count).map(|_| random.between(15, 45).into()).collect();
        let best = checked(scale("2", f, 100), &sizes);
        assert!(best.lower < best.upper);
    }
}

#[test]
fn the_local_search_packs_what_is_left_out_and_keeps_the_packing_valid() {
    let (scale, mut random) = (scale("2", 2, 100), Random::new(4));
    for _ in 0..10 {
        let sizes: Vec<_> = (0..16).map(|_| random.between(10, 45).into()).collect();
        // Each item starts in three bins of its own, so most of them are left out.
        let start: Vec<_> = (0..16).map(|item| Vec::from_iter(3 * item..3 * item + 3)).collect();
        let mut placer = Placer::new(&scale, &sizes, bound(scale, &sizes) + 2);
        finish(async |pace| {
            local_search(&mut placer, &start, &mut Budget::new(SEARCH_STEPS, pace)).await
        })
        .unwrap();

        assert_eq!(packing_in(&placer, scale, &sizes).fewest_fatal(), None);
    }
}

#[test]
#[ignore = "prints how often the bounds meet, for docs/analysis.md"]
fn optimum_survey() {
    println!("| items | f | closed | `lower` | `upper` |");
    for (count, f) in [(6, 3), (8, 2), (12, 2), (12, 3), (20, 2), (40, 2), (40, 4)] {
        let (mut random, mut closed, mut lower, mut upper) = (Random::new(5), 0, 0, 0);
        for _ in 0..10 {
            let sizes: Vec<_> = (0..count).map(|_| random.between(10, 60).into()).collect();
            let best = checked(scale("2", f, 100), &sizes);
            closed += usize::from(best.lower == best.upper);
            (lower, upper) = (lower + best.lower, upper + best.upper);
        }
        println!("| {count} | {f} | {closed} | {lower} | {upper} |");
    }
}
