//! Bins that every valid packing needs. Each argument is written out in docs/analysis.md.
//!
//! Fractions of a bin are counted in parts of [`ONE`] and rounded down, which keeps every bound true.

mod histogram;
#[cfg(test)]
mod tests;
mod total_weight;

use crate::job::Pace;
use crate::model::{Scale, Size, mul_div};
use histogram::Histogram;
use total_weight::TotalWeight;

/// Small enough that its product with a bin's load fits 128 bits.
const ONE: u128 = 1 << 21;

/// What each argument proves, in bins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LowerBound {
    /// The space of all replicas.
    pub volume: usize,
    /// The total weight over the most that one bin can weigh.
    pub weight: usize,
    /// Replicas that cannot share a bin, or of which only a few can.
    pub conflicts: usize,
    /// The volume, and the reserve that any bin with a standby needs.
    pub reserve: usize,
    /// Any f bins may fail, and the others must carry their own load and the promotions.
    pub survivors: usize,
}

impl LowerBound {
    /// The strongest of the parts.
    pub fn bins(&self) -> usize {
        self.parts().iter().fold(0, |most, &(_, bins)| most.max(bins))
    }

    /// Each part, with its name for people.
    pub fn parts(&self) -> [(&'static str, usize); 5] {
        [
            ("volume", self.volume),
            ("weight over the proven ratio", self.weight),
            ("replicas that cannot share a bin", self.conflicts),
            ("volume and reserves", self.reserve),
            ("load left to the survivors", self.survivors),
        ]
    }
}

/// A running summary of the items, in constant space. Adding one and reading the bound each take constant time.
#[derive(Clone)]
pub struct Tally {
    scale: Scale,
    total: Size,
    histogram: Histogram,
    weight: TotalWeight,
}

pub async fn lower_bound(
    scale: &Scale,
    sizes: &mut dyn Iterator<Item = Size>,
    pace: &Pace,
) -> LowerBound {
    let (mut tally, count) = (Tally::new(scale), sizes.size_hint().0);
    for (done, size) in sizes.enumerate() {
        tally.add(size);
        pace.step(done, count).await;
    }
    tally.bound()
}

impl Tally {
    /// What one call of [`Tally::bound`] costs, in the units of a [`Pace`].
    pub const READING_WORK: usize = 200;

    pub fn new(scale: &Scale) -> Self {
        Self {
            scale: *scale,
            total: 0,
            histogram: Histogram::new(scale),
            weight: TotalWeight::new(scale),
        }
    }

    pub fn add(&mut self, size: Size) {
        self.total += size;
        self.histogram.add(size);
        self.weight.add(size);
    }

    pub fn bound(&self) -> LowerBound {
        if self.total == 0 {
            return LowerBound::default();
        }
        let (volume, (reserve, apart)) = (self.volume(), self.histogram.reserve_bounds());
        LowerBound {
            volume,
            weight: self.weight.bins(),
            conflicts: apart.max(self.histogram.counting_bound()).max(self.scale.params().f() + 1),
            reserve: reserve.max(volume),
            survivors: self.survivors(volume),
        }
    }

    fn volume(&self) -> usize {
        let (scale, f) = (&self.scale, self.scale.params().f() as u128);
        let (primaries, standbys) = (scale.primary(self.total), scale.standby(self.total));
        let rest = primaries % scale.full() + f * (standbys % scale.full());
        let whole = primaries / scale.full() + f * (standbys / scale.full());
        (whole + rest.div_ceil(scale.full())) as usize
    }

    /// The least m with (m − volume)(m − f) ≥ f · growth, from averaging over all sets of f bins.
    fn survivors(&self, at_least: usize) -> usize {
        let (scale, f) = (&self.scale, self.scale.params().f() as u128);
        let parts = |load| mul_div(load, ONE, scale.full()).0;
        let volume = parts(scale.primary(self.total)) + f * parts(scale.standby(self.total));
        let growth = parts(scale.growth(self.total));
        let mut bins = (at_least as u128).max(f + 1);
        while (bins * ONE - volume) * (bins - f) < f * growth {
            bins += 1;
        }
        bins as usize
    }
}

fn whole_bins(parts: u128) -> usize {
    parts.div_ceil(ONE) as usize
}
