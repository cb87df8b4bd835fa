//! Where an arriving item goes. Every algorithm keeps the team rule, so one failover serves all.

mod algorithm;
mod harmonic_stretch;
mod mirror;
mod reason;
mod stretch_fit;

pub use algorithm::{Algorithm, check_classes};
pub use harmonic_stretch::Classes;
pub use reason::{Closure, GroupChoice, Obstacle, Reason, Rollover};
pub use reason::{Fit, GuardFired, Level, TeamRule};
pub use stretch_fit::guard_allowance;

use crate::model::{BinId, Outage, Packing, Plan, Size};

pub trait Placement {
    /// Decides where the next item goes, on live bins only. The caller applies the plan.
    fn place(&mut self, size: Size, packing: &Packing, outage: &Outage) -> (Plan, Reason);

    /// Hears that `bin` has failed or recovered. A timeline may have rewound `packing` behind this
    /// placement's back, in which case it starts a new one before the next arrival.
    fn bin_changed(&mut self, _bin: BinId, _packing: &Packing, _outage: &Outage) {}
}
