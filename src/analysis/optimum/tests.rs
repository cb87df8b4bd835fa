use super::*;
use crate::analysis::brute_force::{Plain, any_eta, scale};
use crate::analysis::{Verdict, verify};
use crate::cluster::Cluster;
use crate::job::finish;
use crate::placement::Algorithm;
use crate::random::Random;

/// The optimum, with everything checked that can be without knowing it.
fn checked(scale: Scale, sizes: &[Size]) -> Optimum {
    let best = finish(async |pace| optimum(&scale, sizes, pace).await).unwrap();
    let bound = finish(async |pace| lower_bound(&scale, &mut sizes.iter().copied(), pace).await);
    assert!(bound.bins() <= best.lower && best.lower <= best.upper, "{scale:?} {sizes:?}");

    let packing = Plain::of(scale, sizes, &best.items);
    assert_eq!(packing.bins(), best.upper);
    assert_eq!(finish(async |pace| verify(&scale, sizes, &best.items, pace).await), Verdict::Valid);
    if sizes.len() <= 6 {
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
    let mut random = Random::new(1);
    for _ in 0..300 {
        let f = random.between(1, 2);
        let scale = scale(any_eta(&mut random), f, 100);
        let mut sizes = random_sizes(2 + random.index(5 - f as usize), &mut random);
        let fewer = checked(scale, &sizes).upper - 1;
        sizes.sort_by(|a, b| b.cmp(a));
        // Past this the brute force is slow, and the items are too large for much choice.
        if fewer <= 6 {
            assert!(
                !Plain { scale, items: Vec::new() }.extends(&sizes, fewer),
                "{scale:?} {sizes:?}"
            );
        }
    }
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
