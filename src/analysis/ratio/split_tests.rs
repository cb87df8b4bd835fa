use num_rational::BigRational;

use super::split::proposed_weights;
use super::*;
use crate::job::finish;

fn params(eta: &str, f: u32) -> Params {
    Params::new(eta.parse().unwrap(), f).unwrap()
}

fn split(params: Params, k: u32) -> ProvenRatio {
    finish(async |pace| split_ratio(params, k, pace).await)
}

fn big(value: Exact) -> BigRational {
    BigRational::new(value.numer().into(), value.denom().into())
}

#[test]
fn the_ratios_are_those_of_the_table_in_the_docs() {
    for (eta, f, k, reached, proven) in [
        ("1", 1, 7, 1.6666, 1.75),
        ("1", 1, 13, 1.6904, 1.7),
        ("3/2", 1, 7, 1.5579, 1.6377),
        ("3/2", 1, 13, 1.5590, 1.5689),
        ("2", 1, 7, 1.5383, 1.6112),
        ("2", 1, 13, 1.5435, 1.5550),
        ("2", 2, 7, 1.5265, 1.6112),
        ("2", 2, 13, 1.5287, 1.5477),
        ("4", 3, 7, 1.4266, 1.4888),
        ("4", 3, 13, 1.4329, 1.4503),
    ] {
        let upper = split(params(eta, f), k).ratio.to_f64();
        let lower = finish(async |pace| reached_ratio(params(eta, f), k, pace).await).unwrap();
        let case = format!("η = {eta}, f = {f}, k = {k}: {lower} to {upper}");
        assert!(proven - 1e-4 < upper && upper <= proven, "{case}");
        assert!(reached <= lower && lower < reached + 1e-4, "{case}");
    }
}

/// The most that `kinds`, each a size and a gain, add in less than `room`. It shares no code with
/// the integer search, and rounds nothing.
fn best_gain(kinds: &[[BigRational; 2]], room: &BigRational, to_beat: BigRational) -> BigRational {
    let mut best = to_beat.max(big(Exact::ZERO));
    for (first, [size, gain]) in kinds.iter().enumerate() {
        if size < room && room * gain > &best * size {
            best = best_gain(&kinds[first..], &(room - size), &best - gain) + gain;
        }
    }
    best
}

#[test]
fn a_search_in_unbounded_fractions_confirms_the_ratio() {
    for (eta, f, k) in [("3/2", 1, 13), ("2", 2, 13), ("4", 3, 7), ("2.718281828", 16, 7)] {
        let (params, one) = (params(eta, f), big(Exact::ONE));
        let proven = split(params, k);
        let weights = finish(async |pace| proposed_weights(params, k, pace).await).unwrap();
        let classes = Classes::new(&unit_scale(params), k);
        let (density, f) = (big(proven.small_density), big(u64::from(f).into()));
        let kind = |size: BigRational, weight| [size.clone(), big(weight) - &density * size];
        let (mut primaries, mut standbys, mut largest) = (Vec::new(), Vec::new(), Vec::new());
        for (grid, [primary, standby]) in classes.grids().zip(weights) {
            let [per_i, per_j] = [grid.i, grid.j].map(|count| big(Exact::new(1, count.into())));
            assert!(big(primary) + &f * big(standby) >= per_i + &f * per_j, "class {grid}");
            let size = big(classes.limits(Class::Regular(grid)).0);
            primaries.push(kind(size.clone(), primary));
            standbys.push(kind(&size / big(params.eta()), standby));
            largest.push(kind(size, standby));
        }
        largest.push(kind(big(Exact::ZERO), Exact::ZERO));

        let mut most = big(Exact::ZERO);
        for (class, [size, gain]) in largest.iter().enumerate() {
            let mut kinds = [&primaries, &standbys[class..]].concat();
            kinds.sort_by_cached_key(|[size, gain]| -(gain / size));
            most = most.clone().max(best_gain(&kinds, &(&one - size), &most - gain) + gain);
        }
        let excess = big(proven.ratio) - density - most;
        assert!((big(Exact::ZERO)..big(Exact::new(2, 1_000_000))).contains(&excess), "η = {eta}");
    }
}

#[test]
fn the_heaviest_bin_is_full_and_weighs_the_ratio() {
    for eta in ["1", "1.000000001", "1.1", "4/3", "2", "2.5", "5"] {
        for (f, k) in [(1, 7), (2, 13), (16, 9)] {
            let (params, case) = (params(eta, f), format!("η = {eta}, f = {f}, k = {k}"));
            let ProvenRatio { ratio, heaviest_bin, is_fallback, .. } = split(params, k);
            assert!(!is_fallback && ratio <= proven_ratio(params, k).ratio, "{case}");
            let weight: BigRational = heaviest_bin.iter().map(|entry| big(entry.weight)).sum();
            assert_eq!(weight, big(ratio), "{case}");

            let standby = heaviest_bin.iter().find(|entry| entry.role == Role::Standby);
            let reserve =
                standby.map_or(0.0, |it| it.size.to_f64() * (params.eta().to_f64() - 1.0));
            let load: f64 = heaviest_bin.iter().map(|entry| entry.size.to_f64()).sum();
            assert!((load + reserve - 1.0).abs() < 1e-7, "{case}");
        }
    }
}

#[test]
fn with_too_many_classes_it_falls_back_on_the_formula_and_says_so() {
    let params = params("100", 2);
    assert_eq!(split(params, 13), ProvenRatio { is_fallback: true, ..proven_ratio(params, 13) });
}
