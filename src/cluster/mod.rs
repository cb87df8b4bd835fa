//! Applies arrivals, failures and recoveries, and reports each as a [`Step`].

mod failover;
mod rules;
mod state;
mod step;
#[cfg(test)]
mod tests;

pub use failover::Handover;
pub use state::{GroupStatus, State};
pub use step::{Arrival, Incident, Step};

use crate::error::Result;
use crate::model::{BinId, ItemId, Params, Plan, Scale, ShareId, Size};
use crate::placement::{Algorithm, Placement, Reason};

/// Bins under one algorithm, driven an event at a time. Bins and items are numbered from 1.
///
/// Sizes here are whole numbers; for decimals and fractions, run a [`Scenario`](crate::Scenario).
pub struct Cluster {
    /// A timeline rewinds this in place, and replays it to the end before the next event.
    pub(crate) state: State,
    placement: Box<dyn Placement>,
    pub(crate) beyond_f: bool,
}

impl Cluster {
    /// An empty cluster whose bins each hold `capacity`.
    pub fn new(params: Params, algorithm: Algorithm, capacity: u64) -> Result<Self> {
        Self::with_scale(Scale::new(params, capacity.into())?, algorithm)
    }

    /// Places an item and returns its number.
    pub fn add(&mut self, size: u64) -> Result<u32> {
        self.state.may_add(size.into())?;
        self.place(size.into());
        Ok(self.state.packing.item_count() as u32)
    }

    /// Fails a live bin and promotes standbys in its place. Failure number f + 1 is refused.
    pub fn fail(&mut self, bin: u32) -> Result<()> {
        self.take_down(bin).map(drop)
    }

    /// Recovers a failed bin, whose primaries take their role back.
    pub fn recover(&mut self, bin: u32) -> Result<()> {
        self.bring_up(bin).map(drop)
    }

    /// The bins opened, including those that are still empty.
    pub fn bins_opened(&self) -> usize {
        self.state.packing.bins_opened()
    }

    /// The bins that hold a replica.
    pub fn bins_used(&self) -> usize {
        self.state.packing.bins_used()
    }

    /// The bin of an item's primary and those of its standbys, if there is such an item.
    pub fn replicas(&self, item: u32) -> Option<(u32, Vec<u32>)> {
        let (packing, share) = (&self.state.packing, self.share_of(item)?);
        let standbys = packing.members(packing.team(share)).iter().map(|bin| bin.number());
        Some((packing.primary(share).number(), standbys.collect()))
    }

    /// The bin that acts as an item's primary now.
    pub fn serving(&self, item: u32) -> Option<u32> {
        self.state.serving(self.share_of(item)?).map(BinId::number)
    }

    pub(crate) fn with_scale(scale: Scale, algorithm: Algorithm) -> Result<Self> {
        Ok(Self { placement: algorithm.start(&scale)?, state: State::new(scale), beyond_f: false })
    }

    pub(crate) fn arrive(&mut self, size: Size) -> Result<Arrival> {
        self.state.may_add(size)?;
        let (plan, reason) = self.place(size);
        Ok(Arrival { size, plan, reason })
    }

    pub(crate) fn take_down(&mut self, bin: u32) -> Result<Incident> {
        let bin = self.state.may_fail(bin, self.beyond_f)?;
        let suspends = self.state.suspension(bin);
        let State { packing, outage, failover } = &mut self.state;
        outage.toggle(bin);
        self.placement.bin_changed(bin, packing, outage);
        if let Some(change) = &suspends {
            packing.apply_change(change);
        }
        Ok(Incident { bin, handovers: failover.bin_failed(bin, packing, outage), suspends })
    }

    pub(crate) fn bring_up(&mut self, bin: u32) -> Result<Incident> {
        let bin = self.state.may_recover(bin)?;
        let State { packing, outage, failover } = &mut self.state;
        outage.toggle(bin);
        self.placement.bin_changed(bin, packing, outage);
        Ok(Incident {
            bin,
            handovers: failover.bin_recovered(bin, packing, outage),
            suspends: None,
        })
    }

    fn place(&mut self, size: Size) -> (Plan, Reason) {
        let decision = self.placement.place(size, &self.state.packing, &self.state.outage);
        self.state.packing.apply(size, &decision.0);
        decision
    }

    fn share_of(&self, item: u32) -> Option<ShareId> {
        let packing = &self.state.packing;
        let item = ItemId::new(item).filter(|item| item.index() < packing.item_count())?;
        Some(packing.share_of(item))
    }
}
