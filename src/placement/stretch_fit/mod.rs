//! Stretch-Fit: a greedy rule, with Harmonic-Stretch for the items that its guard refuses.

mod greedy;
mod guard;

pub use guard::{GUARD_CLASSES, guard_allowance};

use super::harmonic_stretch::HarmonicStretch;
use super::{Placement, Reason};
use crate::model::{BinId, GroupChange, Outage, Packing, Plan, Scale, Size};
use greedy::Greedy;
use guard::Guard;

pub struct StretchFit {
    greedy: Greedy,
    guard: Guard,
    fallback: HarmonicStretch,
}

impl StretchFit {
    pub fn new(scale: &Scale) -> Self {
        let fallback = HarmonicStretch::new(scale, GUARD_CLASSES);
        Self { greedy: Greedy::default(), guard: Guard::new(scale), fallback }
    }
}

impl Placement for StretchFit {
    fn place(&mut self, size: Size, packing: &Packing, outage: &Outage) -> (Plan, Reason) {
        let (plan, fit) = self.greedy.choose(size, packing, outage);
        let opens = plan.opens.iter().flatten().map(|kind| kind.bins(packing.f())).sum();
        match self.guard.admit(size, opens) {
            Ok(()) => {
                self.greedy.record(&plan);
                (plan, Reason::Fit(fit))
            }
            Err(guard) => {
                let (plan, reason) = self.fallback.place(size, packing, outage);
                (plan, Reason::Fallback { guard, reason: Box::new(reason) })
            }
        }
    }

    fn bin_failed(&mut self, bin: BinId, packing: &Packing) -> Option<GroupChange> {
        self.fallback.bin_failed(bin, packing)
    }
}
