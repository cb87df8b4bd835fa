//! Stretch-Fit's greedy rule, and what it saves on generated input.

use super::suite::geometric_mean;
use super::*;
use crate::placement::{Reason, TeamRule};
use crate::random::Random;

#[test]
fn the_four_items_take_six_bins() {
    assert_eq!(packed(params("2", 2), Algorithm::StretchFit, 10, &[4, 6, 3, 2]).bins_opened(), 6);
}

#[test]
fn each_rule_is_reported_where_it_decides() {
    let mut cluster = packed(params("2", 2), Algorithm::StretchFit, 100, &[]);
    for (size, rule, primary, passed_over) in [
        (40, TeamRule::Opened, 1, 0),
        (10, TeamRule::Joined, 1, 0),
        // Bin 1 has room, but a share of 0.9 would need too much reserve.
        (40, TeamRule::Alike, 4, 1),
        // The team is left with room for 0.3, which is less than its largest share.
        (30, TeamRule::Alike, 5, 2),
        (10, TeamRule::Gap, 4, 1),
    ] {
        let arrival = cluster.arrive(size).unwrap();
        let Reason::Fit(fit) = arrival.reason else { panic!("the guard fired") };
        let decided = (fit.team_rule, arrival.plan.primary.number(), fit.passed_over);
        assert_eq!(decided, (rule, primary, passed_over));
    }
}

#[test]
fn nine_ninths_fill_a_bin_exactly() {
    for algorithm in [Algorithm::StretchFit, Algorithm::MirrorFirstFit] {
        assert_eq!(packed(params("1", 2), algorithm, 9, &[1; 9]).bins_opened(), 3);
        assert_eq!(packed(params("1", 2), algorithm, 9, &[1; 10]).bins_opened(), 6);
    }
}

#[test]
fn it_loses_where_the_papers_grid_wastes_nothing() {
    let bins = |algorithm| packed(params("2", 2), algorithm, 6, &[3, 2].repeat(150)).bins_opened();
    assert_eq!([Algorithm::StretchFit, PAPER].map(bins), [318, 285]);
}

/// Prints the figures for generated input in docs/stretch-fit.md.
#[test]
fn it_opens_fewer_bins_on_generated_input_in_any_order() {
    const CAPACITY: u64 = 10_000;
    const RANGES: [(u64, u64); 8] = [
        (1, 10_000),
        (1, 5000),
        (1, 2000),
        (1, 600),
        (500, 1500),
        (1500, 6500),
        (2500, 4500),
        (4000, 9000),
    ];
    let all_params = [("1", 2), ("3/2", 1), ("2", 2), ("3", 4), ("4", 3), ("8", 1)];
    type Order = fn(&mut Vec<u64>);
    let orders: [(&str, Order); 3] = [
        ("unsorted", |_| {}),
        ("rising", |sizes| sizes.sort_unstable()),
        ("falling", |sizes| sizes.sort_unstable_by(|a, b| b.cmp(a))),
    ];

    println!("\n| items | order | geometric mean | worst |\n|---|---|---|---|");
    for (items, most_on_average) in [(100, 0.6), (1000, 0.85), (10_000, 0.95)] {
        for (name, order) in orders {
            let (mut random, mut shares) = (Random::new(items), Vec::new());
            for (low, high) in RANGES {
                let mut sizes = (0..items).map(|_| random.between(low, high)).collect();
                order(&mut sizes);
                shares.extend(all_params.map(|(eta, f)| {
                    let bins = |algorithm| packed(params(eta, f), algorithm, CAPACITY, &sizes);
                    let [ours, papers] = [Algorithm::StretchFit, PAPER].map(bins);
                    ours.bins_opened() as f64 / papers.bins_opened() as f64
                }));
            }
            let (mean, worst) = (geometric_mean(&shares), shares.into_iter().fold(0.0, f64::max));
            println!("| {items} | {name} | {mean:.3} | {worst:.3} |");
            assert!(mean <= most_on_average && worst <= 1.05);
        }
    }
}
