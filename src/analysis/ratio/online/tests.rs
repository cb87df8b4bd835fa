//! The proofs of the bounds (docs/ratio.md). The solver proposes; exact fractions decide.

use microlp::{ComparisonOp, OptimizationDirection, Problem, Variable};
use num_rational::Ratio;

use super::ONLINE_BOUNDS;
use crate::model::Exact;

type Fraction = Ratio<i128>;

/// For each bound: the volume of tiny replicas, then batches as a count and a size. The items are
/// just above that size.
const ADVERSARIES: [(&str, &[(i128, &str)]); 4] = [
    ("7/18", &[(2, "1/12"), (2, "1/6"), (5, "1/3"), (5, "3/5")]),
    ("11/48", &[(7, "1/7"), (7, "1/3"), (8, "1/2")]),
    ("21.4", &[(235, "1/9"), (290, "1/8"), (322, "1/4"), (380, "1/2"), (380, "2/3")]),
    ("9.7", &[(100, "1/12"), (82, "1/6"), (83, "2/3"), (83, "4/5")]),
];

/// Stage 0 sends the tiny items, and stage t the t-th batch. A bin's contents are a list of
/// amounts: its room for tiny replicas, then its primaries and standbys of each batch.
struct Adversary {
    /// How much of each amount is sent.
    demands: Vec<Fraction>,
    /// Every bin that keeps its reserve.
    bins: Vec<Vec<Fraction>>,
}

fn fraction(value: Exact) -> Fraction {
    Fraction::new(value.numer() as i128, value.denom() as i128)
}

fn float(value: Fraction) -> f64 {
    *value.numer() as f64 / *value.denom() as f64
}

/// A little above `value`, which makes up for the solver's tolerance.
fn just_above(value: f64) -> Fraction {
    Fraction::new((value.max(0.0) * 1e9 * (1.0 + 1e-7)).ceil() as i128, 1_000_000_000)
}

fn dot(left: &[Fraction], right: &[Fraction]) -> Fraction {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}

fn solve(problem: &Problem, variables: &[Variable]) -> Vec<Fraction> {
    let solution = problem.solve().unwrap().into_solution().unwrap();
    variables.iter().map(|&variable| just_above(solution.var_value(variable))).collect()
}

impl Adversary {
    fn new(index: usize) -> Self {
        let (params, (tiny, batches)) = (ONLINE_BOUNDS[index].params(), ADVERSARIES[index]);
        let mut demands = vec![fraction(tiny.parse().unwrap())];
        // Each bin so far, as its amounts, its load and its reserve.
        let mut bins = vec![(vec![Fraction::ZERO], Fraction::ZERO, Fraction::ZERO)];
        for &(count, size) in batches {
            demands.extend([count, count * params.f() as i128].map(Fraction::from));
            let primary = fraction(size.parse().unwrap());
            let standby = primary / fraction(params.eta());
            for (size, growth) in [(primary, Fraction::ZERO), (standby, primary - standby)] {
                let extended = |(amounts, load, reserve): (Vec<_>, Fraction, Fraction)| {
                    let with = move |count| {
                        let reserve = if count > 0 { growth.max(reserve) } else { reserve };
                        let amounts = [&amounts[..], &[Fraction::from(count)]].concat();
                        (amounts, load + size * count, reserve)
                    };
                    (0..).map(with).take_while(|(_, load, reserve)| load + reserve < Fraction::ONE)
                };
                bins = bins.into_iter().flat_map(extended).collect();
            }
        }
        for (amounts, load, reserve) in &mut bins {
            amounts[0] = Fraction::ONE - *load - *reserve;
        }
        Self { demands, bins: bins.into_iter().map(|bin| bin.0).collect() }
    }

    fn stages(&self) -> usize {
        self.demands.len().div_ceil(2)
    }

    /// The bins of a fractional packing of everything up to `stage`, which is checked to hold it.
    fn optimum(&self, stage: usize) -> Fraction {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let copies: Vec<_> =
            self.bins.iter().map(|_| problem.add_var(1.0, (0.0, f64::INFINITY))).collect();
        let column = |kind: usize| self.bins.iter().map(move |bin| bin[kind]);
        for kind in 0..=2 * stage {
            let terms = copies.iter().copied().zip(column(kind).map(float));
            problem.add_constraint(terms, ComparisonOp::Ge, float(self.demands[kind]));
        }
        let copies = solve(&problem, &copies);
        for kind in 0..=2 * stage {
            assert!(dot(&copies, &Vec::from_iter(column(kind))) >= self.demands[kind]);
        }
        copies.iter().sum()
    }

    /// What a bin that opens at `stage` can hold: nothing that was sent earlier.
    fn opened_at(&self, stage: usize) -> impl Iterator<Item = Vec<Fraction>> {
        self.bins.iter().cloned().map(move |mut bin| {
            bin[..(2 * stage).saturating_sub(1)].fill(Fraction::ZERO);
            bin
        })
    }

    /// Weights for the amounts that make `proven_by` as large as possible.
    fn best_weights(&self, optima: &[Fraction]) -> Vec<Fraction> {
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let mut variable = |gain| problem.add_var(gain, (0.0, f64::INFINITY));
        let weights: Vec<_> = self.demands.iter().map(|&demand| variable(float(demand))).collect();
        let prices: Vec<_> = optima.iter().map(|_| variable(0.0)).collect();
        // Any total would do. This one keeps the weights near 1, where rounding costs least.
        let costs = prices.iter().copied().zip(optima.iter().copied().map(float));
        problem.add_constraint(costs, ComparisonOp::Le, float(optima[optima.len() - 1]));
        for stage in 0..self.stages() {
            for bin in std::collections::BTreeSet::from_iter(self.opened_at(stage)) {
                let held = weights.iter().copied().zip(bin.into_iter().map(float));
                let paid = prices[stage..].iter().map(|&price| (price, -1.0));
                problem.add_constraint(held.chain(paid), ComparisonOp::Le, 0.0);
            }
        }
        solve(&problem, &weights)
    }

    /// The bound that any non-negative weights prove. With H(t) the heaviest bin that can open at
    /// stage t, the total weight is at most Σ (H(t) − H(t + 1)) · R · optimum(t).
    fn proven_by(&self, weights: &[Fraction], optima: &[Fraction]) -> Fraction {
        let heaviest = |stage| self.opened_at(stage).map(|bin| dot(&bin, weights)).max().unwrap();
        let heaviest: Vec<_> = (0..=self.stages()).map(heaviest).collect();
        let prices: Vec<_> = heaviest.windows(2).map(|pair| pair[0] - pair[1]).collect();
        assert!(prices.iter().all(|&price| price >= Fraction::ZERO));
        dot(weights, &self.demands) / dot(&prices, optima)
    }

    fn optima(&self) -> Vec<Fraction> {
        (0..self.stages()).map(|stage| self.optimum(stage)).collect()
    }
}

#[test]
fn each_adversary_proves_its_bound_to_the_last_digit() {
    for (index, bound) in ONLINE_BOUNDS.iter().enumerate() {
        let adversary = Adversary::new(index);
        let optima = adversary.optima();
        let proven = adversary.proven_by(&adversary.best_weights(&optima), &optima);
        let claimed = fraction(bound.ratio());
        assert!(proven >= claimed, "{bound:?}: {}", float(proven));
        assert!(proven < claimed + Fraction::new(1, 10_000), "{bound:?}: {}", float(proven));
    }
}

#[test]
fn a_wrong_weight_does_not_prove_the_bound() {
    let adversary = Adversary::new(1);
    let optima = adversary.optima();
    for kind in 0..adversary.demands.len() {
        let mut weights = adversary.best_weights(&optima);
        weights[kind] += Fraction::new(1, 2);
        assert!(adversary.proven_by(&weights, &optima) < fraction(ONLINE_BOUNDS[1].ratio()));
    }
}
