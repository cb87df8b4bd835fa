//! The competitive ratio that the weights prove. The argument is in docs/ratio.md.

mod bin;
mod knapsack;
mod online;
mod split;
#[cfg(test)]
mod split_tests;
#[cfg(test)]
mod tests;

pub use bin::{Role, Weighed, weigh_bin};
pub use online::{ONLINE_BOUNDS, OnlineBound};
pub use split::{reached_ratio, split_ratio};

use super::constant::unit_scale;
use super::weight::least_small_density;
use crate::model::{Class, Exact, Params};
use crate::placement::Classes;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProvenRatio {
    /// No bin of a valid packing weighs more.
    pub ratio: Exact,
    /// What a small replica weighs here per unit of its size: 1/(1 − 2τ), even for 7 classes.
    pub small_density: Exact,
    /// The heaviest bin: primaries and then standbys, largest first. Each regular replica is just
    /// above the size given. The last entry stands for small primaries that fill all but the reserve.
    pub heaviest_bin: Vec<Weighed>,
    /// Whether [`split_ratio`] had too many classes to solve, and gave the formula's bound instead.
    pub is_fallback: bool,
}

/// The bound on Harmonic-Stretch's asymptotic ratio with `k` classes, from 7 to 43, by the closed
/// formula. It holds for every f.
pub fn proven_ratio(params: Params, k: u32) -> ProvenRatio {
    let classes = Classes::new(&unit_scale(params), k);
    let small_density = least_small_density(&classes);
    let (regular, rest) = heaviest_shape(small_density);

    let primary = |class, size, weight| Weighed { role: Role::Primary, class, size, weight };
    // The smallest items of a primary class are in the last of its pairs (i, j).
    let mut heaviest_bin: Vec<_> = (regular.iter())
        .filter_map(|&i| classes.grids().take_while(|grid| grid.i <= i).last())
        .map(|grid| {
            let (above, weight) = (classes.primary_limit(grid.i + 1), Exact::new(1, grid.i.into()));
            primary(Class::Regular(grid), above, weight)
        })
        .collect();
    let filling = Exact::new(small_density.numer(), small_density.denom() * rest);
    heaviest_bin.push(primary(Class::Small, Exact::new(1, rest), filling));
    ProvenRatio {
        ratio: weight_limit(small_density),
        small_density,
        heaviest_bin,
        is_fallback: false,
    }
}

/// The supremum of a valid bin's weight, for a small density d from 43/42 to 3/2:
/// the larger of 3/2 + d/6 and 5/3 + d/42.
pub(super) fn weight_limit(small_density: Exact) -> Exact {
    let (regular, rest) = heaviest_shape(small_density);
    let in_parts: u128 = regular.iter().map(|&i| rest / u128::from(i)).sum();
    let (numer, denom) = (small_density.numer(), small_density.denom());
    Exact::new(in_parts * denom + numer, rest * denom)
}

/// The primary classes in the heaviest bin, and n such that they leave 1/n of it.
fn heaviest_shape(small_density: Exact) -> (&'static [u16], u128) {
    // A primary just above 1/7 has density 7/6, so it pays only if small items have less.
    if small_density < Exact::new(7, 6) { (&[1, 2, 6], 42) } else { (&[1, 2], 6) }
}
