use super::*;
use crate::analysis::Weights;
use crate::model::{GroupKind, Scale};
use crate::random::Random;

fn exact(text: &str) -> Exact {
    text.parse().unwrap()
}

fn params(eta: &str) -> Params {
    Params::new(exact(eta), 2).unwrap()
}

#[test]
fn known_ratios() {
    for (k, eta, ratio) in [
        (7, "1", "7/4"),
        (7, "2", "47/27"),
        (13, "1", "17/10"),
        (13, "2", "107/63"),
        (43, "1", "203/120"),
        (43, "2", "5755/3402"),
    ] {
        assert_eq!(proven_ratio(params(eta), k).ratio, exact(ratio), "k = {k}, η = {eta}");
    }
}

const ETAS: &[&str] =
    &["1", "1.000000001", "1.01", "1.1", "1.2", "4/3", "1.5", "1.9", "2", "2.5", "3", "5", "13.5"];

/// The most that regular replicas add to a bin full of small ones, by branch and bound. Each kind
/// is its least size and its gain, in falling order of their quotient. `room` is never used up.
fn best_gain(kinds: &[(f64, f64)], room: f64, gained: f64, best: &mut f64) {
    *best = best.max(gained);
    for (first, &(size, gain)) in kinds.iter().enumerate() {
        if gained + room * gain / size <= *best {
            return;
        }
        if size < room - 1e-12 {
            best_gain(&kinds[first..], room - size, gained + gain, best);
        }
    }
}

/// The knapsack that defines the ratio, with standbys and the reserve, and without the formula.
fn searched_ratio(params: Params, k: u32) -> f64 {
    let classes = Classes::new(&unit_scale(params), k);
    let (eta, density) = (params.eta().to_f64(), 1.0 / (1.0 - 2.0 * classes.tau().to_f64()));
    let kind = |size: f64, count: u16| (size, 1.0 / f64::from(count) - density * size);
    let grids: Vec<_> = classes
        .grids()
        .map(|grid| (grid, classes.limits(Class::Regular(grid)).0.to_f64()))
        .collect();

    let mut best = 0.0;
    // The largest standby, if there is one, takes as much room as its primary would.
    for leader in 0..=grids.len() {
        let (size, gain) = grids.get(leader).map_or((0.0, 0.0), |&(grid, x)| kind(x, grid.j));
        let primaries = grids.iter().map(|&(grid, x)| kind(x, grid.i));
        let standbys = grids[leader..].iter().map(|&(grid, x)| kind(x / eta, grid.j));
        let mut kinds: Vec<_> = primaries.chain(standbys).filter(|kind| kind.1 > 0.0).collect();
        kinds.sort_by(|a, b| (b.1 / b.0).total_cmp(&(a.1 / a.0)));
        best_gain(&kinds, 1.0 - size, gain, &mut best);
    }
    density + best
}

#[test]
fn the_formula_agrees_with_a_search_over_all_bins() {
    for eta in ETAS {
        for k in 7..=43 {
            let (formula, searched) =
                (proven_ratio(params(eta), k).ratio, searched_ratio(params(eta), k));
            assert!((formula.to_f64() - searched).abs() < 1e-11, "k = {k}, η = {eta}: {searched}");
        }
    }
}

#[test]
fn a_real_bin_comes_within_1e_8_of_the_ratio() {
    for eta in ETAS.iter().chain(&["99.999999999", "100"]) {
        for k in 8..=43 {
            let proven = proven_ratio(params(eta), k);
            let (filling, regular) = proven.heaviest_bin.split_last().unwrap();
            let mut contents = Vec::new();
            let mut add = |numer, denom| contents.push((Role::Primary, Exact::new(numer, denom)));
            regular
                .iter()
                .for_each(|entry| add(10u128.pow(12) + 1, entry.size.denom() * 10u128.pow(12)));
            (0..10).for_each(|_| add(10u128.pow(9) - 1, filling.size.denom() * 10u128.pow(10)));

            let bin = weigh_bin(params(eta), k, &contents).unwrap();
            let gap = proven.ratio.to_f64() - bin.weight;
            assert!(0.0 < gap && gap < 1e-8 && bin.limit == proven.ratio, "k = {k}, η = {eta}");
            for (drawn, real) in proven.heaviest_bin.iter().zip(&bin.replicas) {
                assert_eq!(drawn.class, real.class);
            }
            let drawn: f64 = proven.heaviest_bin.iter().map(|entry| entry.weight.to_f64()).sum();
            assert!((drawn - proven.ratio.to_f64()).abs() < 1e-12);
        }
    }
}

#[test]
fn no_random_valid_bin_reaches_the_limit() {
    let (mut random, mut heaviest) = (Random::new(1), 0f64);
    for _ in 0..1_500 {
        let (params, k) = (params(ETAS[random.index(ETAS.len())]), random.between(7, 43) as u32);
        let eta = params.eta().to_f64();
        let mut contents = Vec::new();
        for _ in 0..25 {
            // Just above a class limit, where a replica weighs most for its size.
            let spread = 1 << random.index(6);
            let count = random.between(1, spread) as f64;
            let (role, above) = if random.percent(50) {
                (Role::Primary, 1.0 / (count + 1.0))
            } else {
                (Role::Standby, eta / (count + eta))
            };
            contents.push((role, Exact::new((above * 1e6) as u128 + 1, 1_000_000)));
            match weigh_bin(params, k, &contents) {
                Ok(bin) => {
                    assert!(bin.weight < bin.limit.to_f64(), "{params:?} {k} {contents:?}");
                    heaviest = heaviest.max(bin.weight);
                }
                Err(_) => drop(contents.pop()),
            }
        }
    }
    assert!(heaviest > 1.68, "{heaviest}");
}

#[test]
fn a_complete_group_weighs_one_in_each_bin() {
    let scale = Scale::new(params("3"), 100.into()).unwrap();
    let weights = Weights::new(&scale, 13);
    for size in 8..=100 {
        let Class::Regular(grid) = weights.classes().of(size) else { panic!("{size} is small") };
        let total = f64::from(grid.i * grid.j) * weights.item(size);
        assert!((total - GroupKind::Regular(grid).bins(2) as f64).abs() < 1e-9);
    }
}

#[test]
fn a_filled_bin_reports_exact_weights_and_its_reserve() {
    let contents = [(Role::Standby, "0.4"), (Role::Primary, "0.45"), (Role::Standby, "0.1")];
    let bin = weigh_bin(params("2"), 7, &contents.map(|(role, size)| (role, exact(size)))).unwrap();
    let replicas: Vec<_> = bin.replicas.iter().map(|entry| [entry.size, entry.weight]).collect();
    assert_eq!(
        replicas,
        [["0.2", "1/4"], ["0.45", "1/2"], ["0.05", "0.075"]].map(|pair| pair.map(exact))
    );
    assert_eq!(
        [bin.load, bin.reserve, bin.free, bin.limit],
        ["0.7", "0.2", "0.1", "7/4"].map(exact)
    );
}

#[test]
fn a_refusal_names_its_cause() {
    let beside_a_standby = |role, size| {
        weigh_bin(params("2"), 7, &[(Role::Standby, exact("0.4")), (role, exact(size))])
    };
    assert_eq!(beside_a_standby(Role::Primary, "0.6").unwrap().free, Exact::ZERO);
    for (role, size, cause) in [
        (Role::Primary, "0.601", "the bin has 0.8 left and must keep 0.2 free"),
        (
            Role::Standby,
            "0.9",
            "a standby of 0.45 does not fit: the bin has 0.8 left and must keep 0.45",
        ),
        (Role::Primary, "0.9", "a primary of 0.9 does not fit: the bin has 0.8 left"),
        (Role::Primary, "1.1", "above the capacity"),
        (Role::Standby, "0", "above 0"),
    ] {
        let message = beside_a_standby(role, size).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}
