//! The comparison suite: the first instance of seven benchmark files, at three settings each.

use std::path::Path;

use super::*;
use crate::io::{ItemOptions, parse_items};
use crate::job::finish;
use crate::scenario::{Event, Scenario};

/// File, η and f; then Harmonic-Stretch's bins opened, bins used and weight, as an independent
/// implementation found them.
const ROWS: [(&str, &str, u32, usize, usize, &str); 21] = [
    ("binpack1", "2", 2, 236, 170, "137.69"),
    ("binpack1", "4", 3, 533, 205, "125.95"),
    ("binpack1", "3/2", 1, 175, 140, "113.95"),
    ("binpack4", "2", 2, 1237, 1197, "1160.42"),
    ("binpack4", "4", 3, 1402, 1213, "1071.68"),
    ("binpack4", "3/2", 1, 1016, 994, "972.93"),
    ("binpack5", "2", 2, 72, 61, "51.83"),
    ("binpack5", "4", 3, 128, 87, "46.36"),
    ("binpack5", "3/2", 1, 57, 49, "42.57"),
    ("binpack8", "2", 2, 457, 441, "427.40"),
    ("binpack8", "4", 3, 476, 431, "383.49"),
    ("binpack8", "3/2", 1, 360, 358, "349.93"),
    ("weibull5k_0", "2", 2, 5962, 5938, "5914.84"),
    ("weibull5k_0", "4", 3, 5613, 5507, "5372.15"),
    ("weibull5k_0", "3/2", 1, 4793, 4775, "4758.91"),
    ("uniform_to_0.3", "2", 2, 427, 397, "381.19"),
    ("uniform_to_0.3", "4", 3, 586, 462, "335.05"),
    ("uniform_to_0.3", "3/2", 1, 338, 318, "315.71"),
    ("uniform_to_0.1", "2", 2, 133, 133, "152.61"),
    ("uniform_to_0.1", "4", 3, 121, 121, "133.53"),
    ("uniform_to_0.1", "3/2", 1, 106, 106, "127.17"),
];

pub fn geometric_mean(values: &[f64]) -> f64 {
    (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp()
}

fn pack(file: &str, params: Params, algorithm: Algorithm) -> Cluster {
    let folder = std::env::var("INSTANCES_DIR").expect("INSTANCES_DIR names the instances' folder");
    let bytes = std::fs::read(Path::new(&folder).join(format!("{file}.txt"))).unwrap();
    let list = parse_items(&bytes, &ItemOptions::default()).unwrap();
    let events = list.items.iter().map(|item| Event::add(item.size)).collect();
    let capacity = list.capacity.unwrap();
    let scenario = Scenario { params, capacity, algorithm, events, ..Scenario::default() };
    let cluster = finish(async |pace| scenario.play(pace).await).unwrap();
    check(&cluster).unwrap();
    cluster
}

#[test]
#[ignore = "needs INSTANCES_DIR"]
fn harmonic_stretch_matches_the_known_results_on_the_instances() {
    for (file, eta, f, opened, used, total_weight) in ROWS {
        let cluster = pack(file, params(eta, f), PAPER);
        let weight = format!("{:.2}", weight(&cluster, 7));
        let found = (cluster.bins_opened(), cluster.bins_used(), weight.as_str());
        assert_eq!(found, (opened, used, total_weight), "{file}, η = {eta}, f = {f}");
    }
}

/// Prints the figures for the instances in docs/stretch-fit.md.
#[test]
#[ignore = "needs INSTANCES_DIR"]
fn stretch_fit_opens_fewer_bins_on_the_instances() {
    println!(
        "\n| file | η | f | Harmonic-Stretch | its bins used | baseline | Stretch-Fit | share |"
    );
    println!("|---|---|---|---|---|---|---|---|");
    let shares = ROWS.map(|(file, eta, f, ..)| {
        let [papers, baseline, ours] = [PAPER, Algorithm::MirrorFirstFit, Algorithm::StretchFit]
            .map(|algorithm| pack(file, params(eta, f), algorithm));
        let kinds = || ours.state.packing.groups().iter().map(|group| group.kind);
        assert!(kinds().all(is_greedy), "the guard fired on {file}");
        let (opened, used) = (papers.bins_opened(), papers.bins_used());
        let (baseline, ours) = (baseline.bins_opened(), ours.bins_opened());
        let share = ours as f64 / opened as f64;
        println!("| {file} | {eta} | {f} | {opened} | {used} | {baseline} | {ours} | {share:.3} |");
        share
    });
    let (mean, worst) = (geometric_mean(&shares), shares.into_iter().fold(0.0, f64::max));
    println!("\ngeometric mean {mean:.3}, worst {worst:.3}");
    assert!(mean <= 0.70 && worst <= 1.0);
}
