//! Stretch-Fit: a greedy rule, with Harmonic-Stretch for the items that its guard refuses.

mod accounts;
mod buckets;
mod greedy;
mod guard;
mod primary_bins;
mod reason;
mod teams;
mod tolerance;

pub use guard::{GUARD_CLASSES, guard_allowance};
pub use reason::{Fit, GuardFired, Level, TeamRule};

use super::harmonic_stretch::HarmonicStretch;
use super::{Placement, Reason};
use crate::model::{BinId, Outage, Packing, Plan, Scale, Size, TeamId};
use greedy::Greedy;
use guard::Guard;

/// A primary bin with this many shares takes nothing more, which bounds the work for an item.
const MAX_SHARES: usize = 128;

pub struct StretchFit {
    greedy: Greedy,
    guard: Guard,
    fallback: HarmonicStretch,
}

/// An item, and the state of the cluster when it arrives.
struct Arrival<'a> {
    size: Size,
    level: Level,
    packing: &'a Packing,
    outage: &'a Outage,
}

impl Arrival<'_> {
    #[inline(always)]
    fn has_bin_down(&self, team: TeamId) -> bool {
        !self.outage.bins().is_empty()
            && !self.outage.among(self.packing.members(team)[0], self.packing.f()).is_empty()
    }
}

impl StretchFit {
    pub fn new(scale: &Scale) -> Self {
        let fallback = HarmonicStretch::new(scale, GUARD_CLASSES);
        Self { greedy: Greedy::new(scale), guard: Guard::new(scale), fallback }
    }
}

impl Placement for StretchFit {
    fn place(&mut self, size: Size, packing: &Packing, outage: &Outage) -> (Plan, Reason) {
        let level = buckets::level(size, packing.scale().capacity());
        let item = Arrival { size, level, packing, outage };
        let choice = self.greedy.choose(&item);
        let opens = choice.opens().iter().flatten().map(|kind| kind.bins(packing.f())).sum();
        match self.guard.admit(size, opens) {
            Ok(()) => {
                let (plan, fit) = self.greedy.commit(&item, &choice);
                (plan, Reason::Fit(fit))
            }
            Err(guard) => {
                let (plan, reason) = self.fallback.place(size, packing, outage);
                (plan, Reason::Fallback { guard, reason: Box::new(reason) })
            }
        }
    }

    fn bin_changed(&mut self, bin: BinId, _packing: &Packing, outage: &Outage) {
        if !outage.contains(bin) {
            self.greedy.bin_recovered();
        }
    }
}
