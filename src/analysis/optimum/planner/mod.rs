//! The offline planner: First-Fit Decreasing under the pair rule, improved by simulated annealing.
//!
//! Its packing is valid at every moment and never gains a bin, so it can be stopped at any time.

mod anneal;
mod bundle;
mod first_fit;
mod packing;
#[cfg(test)]
mod tests;

use crate::job::Pace;
use crate::model::{Replicas, Scale, Size};
use anneal::Annealer;
use bundle::Bundles;
use packing::PairPacking;

/// The limits to try for a bundle of small items, from 1/64 to 1/4 of a bin. The first also bounds
/// the number of replicas in a bin.
const BUNDLES_PER_BIN: [Size; 5] = [64, 32, 16, 8, 4];

pub struct Planner {
    bundles: Bundles,
    packing: PairPacking,
    annealer: Annealer,
}

impl Planner {
    /// Starts from the size of bundle at which First-Fit Decreasing does best.
    pub async fn start(scale: &Scale, sizes: &[Size], pace: &Pace) -> Self {
        let order = bundle::largest_first(sizes, pace).await;
        let bundled = async |per_bin| Bundles::new(&order, scale.capacity() / per_bin, pace).await;

        let mut bundles = bundled(BUNDLES_PER_BIN[0]).await;
        let mut packing = first_fit::pack(scale, &bundles.sizes, pace).await;
        let mut last_count = bundles.sizes.len();
        for &per_bin in &BUNDLES_PER_BIN[1..] {
            let coarser = bundled(per_bin).await;
            // Nearly the same bundles would give nearly the same packing.
            if 10 * coarser.sizes.len() < 9 * last_count {
                last_count = coarser.sizes.len();
                let other = first_fit::pack(scale, &coarser.sizes, pace).await;
                if other.bins.len() < packing.bins.len() {
                    (bundles, packing) = (coarser, other);
                }
            }
        }
        Self { annealer: Annealer::new(&packing), bundles, packing }
    }

    pub fn bins(&self) -> usize {
        self.annealer.bins_in_use()
    }

    /// How many times the annealing has cooled down completely.
    pub fn rounds(&self) -> u32 {
        self.annealer.rounds()
    }

    /// Anneals for a fixed, small amount of work.
    pub async fn improve(&mut self, pace: &Pace) {
        self.annealer.advance(&mut self.packing, pace).await;
    }

    /// Where each item is now, in the order of the sizes. Some bin numbers may be unused.
    pub async fn placement(&self, pace: &Pace) -> Vec<Replicas> {
        let mut items = Vec::with_capacity(self.bundles.of_item.len());
        for &bundle in &self.bundles.of_item {
            items.push(self.packing.replicas_of(bundle as usize));
            pace.tick(1).await;
        }
        items
    }
}
