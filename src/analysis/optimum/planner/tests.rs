use std::path::Path;

use super::*;
use crate::analysis::brute_force::{Plain, any_eta, scale};
use crate::analysis::optimum::OptimumSearch;
use crate::analysis::{Verdict, verify};
use crate::cluster::Cluster;
use crate::io::{ItemOptions, parse_items};
use crate::job::{Job, finish};
use crate::limits::MAX_BIN_LOAD;
use crate::model::{Exact, Params};
use crate::placement::Algorithm;
use crate::random::Random;

fn planned(scale: Scale, sizes: &[Size], batches: usize) -> (usize, Plain) {
    finish(async |pace| {
        let mut planner = Planner::start(&scale, sizes, pace).await;
        for _ in 0..batches {
            let before = planner.bins();
            planner.improve(pace).await;
            assert!(planner.bins() <= before);
        }
        (planner.bins(), Plain::of(scale, sizes, &planner.placement(pace).await))
    })
}

fn verdict(packing: &Plain) -> Verdict {
    finish(async |pace| verify(&packing.scale, &packing.sizes(), &packing.replicas(), pace).await)
}

fn random_sizes(count: usize, least: u64, most: u64, random: &mut Random) -> Vec<Size> {
    (0..count).map(|_| random.between(least, most).into()).collect()
}

#[test]
fn small_plans_are_valid_by_brute_force() {
    let mut random = Random::new(1);
    for _ in 0..150 {
        let scale = scale(any_eta(&mut random), random.between(1, 3), 100);
        let sizes = random_sizes(1 + random.index(9), 1, random.between(5, 100), &mut random);
        let (bins, packing) = planned(scale, &sizes, random.index(3));
        assert_eq!((packing.fewest_fatal(), packing.contents().len()), (None, bins), "{packing:?}");
    }
}

#[test]
fn large_plans_are_valid_at_any_f_and_for_tiny_items() {
    let mut random = Random::new(2);
    for (eta, f, most) in [("2", 2, 600), ("1", 5, 1000), ("100", 16, 300), ("4", 3, 8)] {
        let sizes = random_sizes(2_000, 1, most, &mut random);
        let (bins, packing) = planned(scale(eta, f, 1000), &sizes, 30);
        assert_eq!((verdict(&packing), packing.contents().len()), (Verdict::Valid, bins), "{eta}");
    }
}

#[test]
fn loads_of_more_than_60_bits_are_rounded_safely() {
    let capacity = MAX_BIN_LOAD / 3;
    let params = Params::new(Exact::new(3, 1), 2).unwrap();
    let scale = Scale::new(params, Exact::new(capacity, 1)).unwrap();
    let sizes = [capacity, capacity / 2 + 1, capacity / 3 + 1, capacity / 4 + 1, 1].repeat(10);
    assert_eq!(verdict(&planned(scale, &sizes, 20).1), Verdict::Valid);
}

#[test]
fn annealing_saves_bins_and_repeats_exactly() {
    let (scale, sizes) = (scale("2", 2, 150), random_sizes(60, 20, 100, &mut Random::new(3)));
    let (start, (bins, packing)) = (planned(scale, &sizes, 0).0, planned(scale, &sizes, 240));
    assert!(bins < start, "{bins} from {start}");
    assert_eq!(planned(scale, &sizes, 240).1.items, packing.items);
}

#[test]
fn the_start_is_sliced() {
    let sizes = random_sizes(20_000, 1, 600, &mut Random::new(4));
    let mut job =
        Job::new(async move |pace| Planner::start(&scale("2", 2, 1000), &sizes, pace).await);
    assert!((0..50).all(|_| job.advance().is_none()));
}

/// Prints the planner's table in docs/analysis.md. The targets are the bins that an independent
/// prototype reached with 10⁷ to 2·10⁸ moves.
#[test]
#[ignore = "needs INSTANCES_DIR"]
fn the_planner_comes_near_the_best_known_packings_of_the_instances() {
    let folder = std::env::var("INSTANCES_DIR").expect("INSTANCES_DIR names the instances' folder");
    println!("\n| file | η | f | `lower` | Stretch-Fit | `upper` | three rounds |");
    for (file, targets) in [
        ("binpack1", [111, 105, 86]),
        ("binpack4", [934, 879, 719]),
        ("weibull5k_0", [4705, 4431, 3631]),
    ] {
        let bytes = std::fs::read(Path::new(&folder).join(format!("{file}.txt"))).unwrap();
        let list = parse_items(&bytes, &ItemOptions::default()).unwrap();
        for ((eta, f), target) in [("2", 2), ("4", 3), ("3/2", 1)].into_iter().zip(targets) {
            let scale = scale(eta, f, list.capacity.unwrap().numer() as u64);
            let sizes: Vec<_> =
                list.items.iter().map(|it| scale.measure(it.size).unwrap()).collect();
            let mut cluster = Cluster::with_scale(scale, Algorithm::StretchFit).unwrap();
            sizes.iter().for_each(|&size| drop(cluster.arrive(size).unwrap()));
            let online = cluster.bins_opened();
            let within = |per_mille: usize| target + target * per_mille / 1000 + 1;
            let best = finish(async |pace| {
                let mut search = OptimumSearch::start(&scale, &sizes, pace).await.unwrap();
                while search.rounds() == 0 {
                    search.improve(pace).await;
                }
                let default = search.upper();
                assert!(default <= within(10), "{file}, η = {eta}: {default}");
                while search.rounds() < 3 {
                    search.improve(pace).await;
                }
                let (lower, longer) = (search.lower(), search.upper());
                println!("| {file} | {eta} | {f} | {lower} | {online} | {default} | {longer} |");
                search.best(pace).await
            });
            assert!(best.upper <= within(2), "{file}, η = {eta}: {}", best.upper);
            assert_eq!(verdict(&Plain::of(scale, &sizes, &best.items)), Verdict::Valid);
        }
    }
}
