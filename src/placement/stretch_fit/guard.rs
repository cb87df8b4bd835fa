//! The guard, which keeps the greedy rule's bins within the weight of its items plus a constant.

use crate::model::{Class, Params, Scale, Size, mul_div};
use crate::placement::{Classes, GuardFired};

/// The k of the weights, and of the Harmonic-Stretch that places the items that the guard refuses.
pub const GUARD_CLASSES: u32 = 13;

/// A weight of 1 in fixed point, which rounds down. Every i, and every j up to 22, divides it.
const ONE: u64 = 232_792_560 << 8;

/// c: about the bins in one group of every class, which is what falling back can cost at once.
pub fn guard_allowance(params: Params) -> usize {
    let eta = params.eta().numer().div_ceil(params.eta().denom()) as usize;
    72 * eta * (eta + params.f())
}

/// Counts the bins and weight of the greedy rule alone, without the items that fall back.
pub struct Guard {
    scale: Scale,
    classes: Classes,
    allowance: usize,
    totals: Totals,
}

#[derive(Clone, Copy, Default)]
struct Totals {
    bins: usize,
    regular_weight: u64,
    /// Summed exactly and weighed when needed, so that tiny items do not round to nothing.
    small_size: Size,
}

impl Guard {
    pub fn new(scale: &Scale) -> Self {
        Self {
            scale: *scale,
            classes: Classes::new(scale, GUARD_CLASSES),
            allowance: guard_allowance(scale.params()),
            totals: Totals::default(),
        }
    }

    /// Counts an item and the bins that it `opens`, unless that would break the bound.
    pub fn admit(&mut self, size: Size, opens: usize) -> Result<(), GuardFired> {
        let mut totals = self.totals;
        totals.bins += opens;
        match self.classes.of(size) {
            Class::Small => totals.small_size += size,
            Class::Regular(grid) => {
                let standbys = self.scale.params().f() as u64 * (ONE / u64::from(grid.j));
                totals.regular_weight += ONE / u64::from(grid.i) + standbys;
            }
        }
        // The small items are weighed only if the regular ones do not weigh enough.
        if opens > 0 && totals.bins > self.allowance + (totals.regular_weight / ONE) as usize {
            let weight = (totals.regular_weight + self.small_weight(totals.small_size)) / ONE;
            if totals.bins > self.allowance + weight as usize {
                let (bins, allowance) = (totals.bins as u32, self.allowance as u32);
                return Err(GuardFired { bins, weight: weight as u32, allowance });
            }
        }
        self.totals = totals;
        Ok(())
    }

    /// size · (1 + f/η) / (1 − 2τ), with the size rounded down to a millionth of a bin.
    fn small_weight(&self, size: Size) -> u64 {
        const FINE: u128 = 1_000_000;
        let (params, tau) = (self.scale.params(), self.classes.tau());
        let primaries = mul_div(size, FINE, self.scale.capacity()).0 * u128::from(ONE) / FINE;
        let standbys = primaries * params.eta().denom() / params.eta().numer();
        let replicas = primaries + params.f() as u128 * standbys;
        (replicas * tau.denom() / (tau.denom() - 2 * tau.numer())) as u64
    }
}
