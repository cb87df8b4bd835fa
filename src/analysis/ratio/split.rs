//! The ratio at a given η and f, from the best split of each item's weight among its replicas.
//!
//! A linear program proposes the split in floating point. The integer search in `knapsack` then
//! finds the heaviest bin under it, and that bin's weight is the result.

use microlp::{ComparisonOp, OptimizationDirection, Problem, Solution, Variable};

use super::knapsack::{Bin, ClassWeights, Knapsack, ONE, Replica};
use super::{ProvenRatio, Role, Weighed, proven_ratio};
use crate::analysis::constant::unit_scale;
use crate::job::Pace;
use crate::model::{Class, Exact, Grid, Params};
use crate::placement::Classes;

/// With more regular classes than this, the linear program is too slow to be started.
const MAX_SOLVED_CLASSES: usize = 130;
/// The most bins added to the linear program. Its solution is then checked as it stands.
const MAX_CONSTRAINTS: usize = 1_000;
/// Weights are whole millionths, in the billionths that the search counts.
const WEIGHT_STEP: i64 = 1_000;
/// A bin is added only if it weighs this much more than the program allows.
const TOLERANCE: i64 = 40 * WEIGHT_STEP;

/// The bound on Harmonic-Stretch's asymptotic ratio with `k` classes at this η and this f.
/// It is never above [`proven_ratio`], which holds for every f.
pub async fn split_ratio(params: Params, k: u32, pace: &Pace) -> ProvenRatio {
    let formula = proven_ratio(params, k);
    // At η = 1 a standby is as large as its primary, so moving weight between them gains nothing.
    if params.eta() == Exact::ONE {
        return formula;
    }
    match search(params, k, formula.small_density, pace).await {
        Some(split) if split.ratio < formula.ratio => split,
        // The split reproduces the formula, up to the program's tolerance.
        Some(split) if split.ratio.to_f64() < formula.ratio.to_f64() + 1e-4 => formula,
        _ => ProvenRatio { is_fallback: true, ..formula },
    }
}

/// A ratio that Harmonic-Stretch with `k` classes reaches on some long input, computed in floating
/// point: the same program, with small replicas weighing only their size.
pub async fn reached_ratio(params: Params, k: u32, pace: &Pace) -> Option<f64> {
    let program = Program::solve(params, k, Exact::ONE, pace).await?;
    Some(program.solution.objective())
}

async fn search(params: Params, k: u32, small_density: Exact, pace: &Pace) -> Option<ProvenRatio> {
    let program = Program::solve(params, k, small_density, pace).await?;
    let (weights, mut knapsack) = (program.weights(), program.knapsack);
    let mut heaviest = Bin::default();
    for largest_standby in knapsack.largest_standbys() {
        if let Some(bin) = knapsack.heaviest(&weights, largest_standby, heaviest.weight).ok()? {
            heaviest = bin;
        }
        pace.tick(search_work(&knapsack)).await;
    }
    Some(describe(&knapsack, &weights, heaviest, small_density))
}

/// The split that the program proposes, for tests that check it in another way.
#[cfg(test)]
pub async fn proposed_weights(params: Params, k: u32, pace: &Pace) -> Option<Vec<[Exact; 2]>> {
    let program = Program::solve(params, k, proven_ratio(params, k).small_density, pace).await?;
    Some(program.weights().into_iter().map(|pair| pair.map(exact)).collect())
}

fn describe(
    knapsack: &Knapsack,
    weights: &ClassWeights,
    mut bin: Bin,
    small_density: Exact,
) -> ProvenRatio {
    let total = round_up(bin.weight);
    let room = knapsack.room(&bin.replicas);
    let room = room.unwrap_or_else(|| exact(knapsack.rounded_room(&bin.replicas)));
    let weight = |replica: &Replica| weights[replica.class][replica.role as usize];
    let filling = Weighed {
        role: Role::Primary,
        class: Class::Small,
        size: room,
        weight: exact(total - bin.replicas.iter().map(weight).sum::<i64>()),
    };
    let weighed = |replica: &Replica| {
        let class = &knapsack.classes[replica.class];
        Weighed {
            role: replica.role,
            class: Class::Regular(class.grid),
            size: class.size(replica.role),
            weight: exact(weight(replica)),
        }
    };
    bin.replicas.sort_by_key(|replica| (replica.role, replica.class));
    let heaviest_bin = bin.replicas.iter().map(weighed).chain([filling]).collect();
    ProvenRatio { ratio: exact(total), small_density, heaviest_bin, is_fallback: false }
}

/// Minimises the ratio such that no bin outweighs it. Bins are added as the search finds them.
struct Program {
    knapsack: Knapsack,
    f: usize,
    ratio: Variable,
    /// For each class, the weight of a standby. A primary has the rest of its item's weight.
    standbys: Vec<Variable>,
    solution: Solution,
}

impl Program {
    async fn solve(params: Params, k: u32, small_density: Exact, pace: &Pace) -> Option<Self> {
        let classes = Classes::new(&unit_scale(params), k);
        if classes.grids().nth(MAX_SOLVED_CLASSES).is_some() {
            return None;
        }
        let mut program = Self::new(Knapsack::new(params, &classes, small_density), params.f())?;
        let mut added = 0;
        loop {
            let before = added;
            for largest_standby in program.knapsack.largest_standbys() {
                let limit = (program.solution.objective() * ONE as f64) as i64 + TOLERANCE;
                let weights = program.weights();
                let found = program.knapsack.heaviest(&weights, largest_standby, limit).ok()?;
                pace.tick(search_work(&program.knapsack)).await;
                if let Some(bin) = found {
                    program = program.with_bin(&bin)?;
                    added += 1;
                    pace.tick(4 * (added + program.standbys.len())).await;
                }
            }
            if added == before || added >= MAX_CONSTRAINTS {
                return Some(program);
            }
        }
    }

    /// Starts from the bins that hold only primaries, or only standbys, of one class.
    fn new(knapsack: Knapsack, f: usize) -> Option<Self> {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let ratio = problem.add_var(1.0, (1.0, f64::INFINITY));
        let mut standbys = Vec::new();
        for class in &knapsack.classes {
            let (total, f) = (item_weight(class.grid, f), f as f64);
            let (i, j) = (f64::from(class.grid.i), f64::from(class.grid.j));
            let standby = problem.add_var(0.0, (0.0, total / f));
            problem.add_constraint([(ratio, 1.0), (standby, i * f)], ComparisonOp::Ge, i * total);
            problem.add_constraint([(ratio, 1.0), (standby, -j)], ComparisonOp::Ge, 0.0);
            standbys.push(standby);
        }
        let solution = problem.solve().ok()?.into_solution().ok()?;
        Some(Self { knapsack, f, ratio, standbys, solution })
    }

    fn with_bin(self, bin: &Bin) -> Option<Self> {
        let filling = self.knapsack.filling(self.knapsack.rounded_room(&bin.replicas));
        let mut constant = filling as f64 / ONE as f64;
        let mut coefficients = vec![0.0; self.standbys.len()];
        for &Replica { class, role } in &bin.replicas {
            if role == Role::Primary {
                constant += item_weight(self.knapsack.classes[class].grid, self.f);
                coefficients[class] += self.f as f64;
            } else {
                coefficients[class] -= 1.0;
            }
        }
        let terms = self.standbys.iter().copied().zip(coefficients).filter(|term| term.1 != 0.0);
        let terms = terms.chain([(self.ratio, 1.0)]);
        let outcome = self.solution.add_constraint(terms, ComparisonOp::Ge, constant).ok()?;
        Some(Self { solution: outcome.into_solution().ok()?, ..self })
    }

    /// The solution in whole millionths. Whatever the solver returned, no weight is negative or
    /// above 2, and a primary and f standbys together weigh at least 1/i + f/j.
    fn weights(&self) -> Vec<[i64; 2]> {
        let f = self.f as i64;
        let split = |(class, &standby): (usize, &Variable)| {
            let Grid { i, j } = self.knapsack.classes[class].grid;
            let (i, j) = (i64::from(i), i64::from(j));
            let total = round_up((ONE * (j + f * i) + i * j - 1) / (i * j));
            let proposed = (self.solution.var_value(standby).min(2.0) * ONE as f64) as i64;
            let standby = round_up(proposed.max((total - 2 * ONE) / f + 1).max(0));
            [(total - f * standby).max(0), standby]
        };
        self.standbys.iter().enumerate().map(split).collect()
    }
}

/// The bins that Harmonic-Stretch spends on one item of this class.
fn item_weight(Grid { i, j }: Grid, f: usize) -> f64 {
    1.0 / f64::from(i) + f as f64 / f64::from(j)
}

fn round_up(weight: i64) -> i64 {
    (weight + WEIGHT_STEP - 1) / WEIGHT_STEP * WEIGHT_STEP
}

fn exact(billionths: i64) -> Exact {
    Exact::new(billionths as u128, ONE as u128)
}

/// What the last search cost, in the units of a [`Pace`].
fn search_work(knapsack: &Knapsack) -> usize {
    knapsack.classes.len() + knapsack.nodes / 16
}
