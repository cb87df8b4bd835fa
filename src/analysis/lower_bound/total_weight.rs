//! The paper's own bound on the optimum: total weight over the most that one bin can weigh.

use super::{ONE, whole_bins};
use crate::analysis::Weights;
use crate::analysis::ratio::weight_limit;
use crate::limits::{MAX_CLASSES, PAPER_CLASSES};
use crate::model::{Class, Scale, Size, mul_div};

/// The numbers of classes tried.
const CLASSES: [u32; 3] = [PAPER_CLASSES, 13, MAX_CLASSES];
/// Regular weights are summed in parts this much finer, so that rounding each costs nothing.
const FINER: u64 = 1 << 16;

#[derive(Clone)]
pub struct TotalWeight {
    scale: Scale,
    sums: [WeightSum; CLASSES.len()],
}

#[derive(Clone, Copy)]
struct WeightSum {
    weights: Weights,
    largest_small: Size,
    regular_weight: u64,
    small_size: Size,
}

impl TotalWeight {
    pub fn new(scale: &Scale) -> Self {
        let sum = |k| {
            let weights = Weights::new(scale, k);
            let tau = weights.classes().tau();
            let (largest_small, _) = mul_div(scale.capacity(), tau.numer(), tau.denom());
            WeightSum { weights, largest_small, regular_weight: 0, small_size: 0 }
        };
        Self { scale: *scale, sums: CLASSES.map(sum) }
    }

    pub fn add(&mut self, size: Size) {
        // An item that is regular has the same class with any number of classes.
        let [.., finest] = &self.sums;
        let (one, f) = (ONE as u64 * FINER, self.scale.params().f() as u64);
        let weight = match finest.weights.classes().of(size) {
            Class::Regular(grid) => one / u64::from(grid.i) + f * one / u64::from(grid.j),
            Class::Small => 0,
        };
        for sum in &mut self.sums {
            if size <= sum.largest_small {
                sum.small_size += size;
            } else {
                sum.regular_weight += weight;
            }
        }
    }

    pub fn bins(&self) -> usize {
        let (scale, f) = (&self.scale, self.scale.params().f() as u128);
        let bins = |sum: &WeightSum| {
            let parts = |load| mul_div(load, ONE, scale.full()).0;
            let (size, density) = (sum.small_size, sum.weights.small_density());
            let small = parts(scale.primary(size)) + f * parts(scale.standby(size));
            let weight =
                u128::from(sum.regular_weight / FINER) + small * density.numer() / density.denom();
            let limit = weight_limit(density);
            whole_bins(weight * limit.denom() / limit.numer())
        };
        self.sums.iter().map(bins).max().unwrap_or(0)
    }
}
