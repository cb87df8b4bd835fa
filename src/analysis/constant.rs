//! The additive constant of the competitive analysis, made explicit.

use crate::model::{Exact, GroupKind, Params, Scale};
use crate::placement::Classes;

/// Harmonic-Stretch with `k` classes opens at most this many bins more than its items weigh, as
/// long as no more than f bins are ever down at once. It counts the bins that can weigh under 1.
pub fn additive_constant(params: Params, k: u32) -> usize {
    let (eta, f) = (params.eta(), params.f());

    // Each class has at most f + 1 incomplete groups.
    let classes = Classes::new(&unit_scale(params), k);
    let regular: usize = classes.grids().map(|grid| GroupKind::Regular(grid).bins(f)).sum();
    let in_groups = (f + 1) * (regular + f);

    // When the last small-item primary bin opened, each earlier one with 2τ free was down (f),
    // committed to another group (f), or held one of this group's closed super-replicas. Those
    // are each above τ and together at most η(1 − 2τ), so there are fewer than (k − 2)η − 1.
    let related = (u128::from(k - 2) * eta.numer()).div_ceil(eta.denom()) as usize - 2;
    in_groups + 2 * f + related + 1
}

/// A scale for questions about the classes alone, which no item's size enters.
pub(super) fn unit_scale(params: Params) -> Scale {
    Scale::new(params, Exact::ONE).expect("every η fits a capacity of 1")
}
