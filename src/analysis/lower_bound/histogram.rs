//! The bounds that depend on how the sizes are spread, from a histogram of them.

use super::{ONE, whole_bins};
use crate::model::{Scale, Size, mul_div, wide};

/// Band b holds the sizes above b/BANDS of a bin, up to (b + 1)/BANDS. Halves, thirds, quarters
/// and hundredths are edges.
const BANDS: usize = 300;
/// If more primaries than this fit in a bin, counting them is hardly stronger than the volume.
const MAX_COUNTED: u128 = 12;

#[derive(Clone)]
pub struct Histogram {
    scale: Scale,
    bands: Vec<Band>,
}

#[derive(Clone, Copy)]
struct Band {
    count: u32,
    total: Size,
    /// The parts of a bin that each item needs, if none is smaller than those of this band.
    bin_share: u128,
}

impl Histogram {
    pub fn new(scale: &Scale) -> Self {
        let band = |edge| Band { count: 0, total: 0, bin_share: bin_share(scale, edge as u128) };
        Self { scale: *scale, bands: (0..BANDS).map(band).collect() }
    }

    pub fn add(&mut self, size: Size) {
        let band = wide::div(wide::mul(size, BANDS as u128) - 1, self.scale.capacity());
        let band = &mut self.bands[band as usize];
        band.count += 1;
        band.total += size;
    }

    /// The best bound from counting the items above some size.
    pub fn counting_bound(&self) -> usize {
        let (mut above, mut most) = (0, 0);
        for band in self.bands.iter().rev() {
            above += u128::from(band.count);
            most = most.max(above * band.bin_share);
        }
        whole_bins(most)
    }

    /// The space of all replicas and their reserves; and the best such bound, over all ε, when
    /// the items up to ε are left out and each primary above 1 − ε therefore has a bin to itself.
    pub fn reserve_bounds(&self) -> (usize, usize) {
        let f = self.scale.params().f();
        let charges: Vec<_> = self.bands.iter().map(|band| self.charge(band)).collect();
        let mut shared: u128 = charges.iter().map(|(primary, standbys)| primary + standbys).sum();
        let (all, mut alone, mut most) = (whole_bins(shared), 0, 0);
        for (low, high) in (0..BANDS / 2).map(|low| (low, BANDS - 1 - low)) {
            shared -= charges[low].0 + charges[low].1 + charges[high].0;
            alone += self.bands[high].count as usize;
            if alone > 0 {
                most = most.max(alone + whole_bins(shared).max(f));
            }
        }
        (all, most)
    }

    /// The parts of a bin that a band's primaries take, and its standbys with their reserves.
    fn charge(&self, band: &Band) -> (u128, u128) {
        if band.count == 0 {
            return (0, 0);
        }
        let (scale, f) = (&self.scale, self.scale.params().f() as u128);
        let total = mul_div(band.total, ONE, scale.capacity()).0;
        // A standby is charged its size over 1 − its growth. That charge is convex, so by
        // Jensen's inequality the mean size still gives a lower bound.
        let beside_reserve = scale.primary(ONE) - scale.growth(total / u128::from(band.count));
        (total, f * scale.standby(total) * ONE / beside_reserve)
    }
}

/// An item's share of the bins, when every item is above `edge`/BANDS.
fn bin_share(scale: &Scale, edge: u128) -> u128 {
    let primaries = (BANDS as u128 - 1).checked_div(edge).filter(|&fit| fit <= MAX_COUNTED);
    let Some(primaries) = primaries else { return 0 };
    // A primary counts 1/primaries, and a standby as much as keeps every mix within 1.
    let standby = (0..primaries).map(|held| {
        let beside_one_promotion = BANDS as u128 - (held + 1) * edge;
        let standbys = scale.primary(beside_one_promotion).div_ceil(scale.standby(edge));
        ONE * (primaries - held) / (primaries * standbys)
    });
    ONE / primaries + scale.params().f() as u128 * standby.min().unwrap_or(0)
}
