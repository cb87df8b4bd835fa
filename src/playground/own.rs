//! Pack it yourself: the reader's own packing of the scenario's items.

use super::revise::Cause;
use super::{Edit, Effect, Playground, Timer, View};
use crate::analysis::{Optimum, Verdict, serve};
use crate::limits::{MAX_OWN_BINS, MAX_OWN_ITEMS};
use crate::model::{BinId, ItemId, ManualPacking, Outage, Replicas, Scale, Size};

const FAILURE_PAUSE_MS: u32 = 900;

#[derive(Default)]
pub struct Own {
    /// The replica that the next click on a bin places.
    pub held: Option<Replica>,
    /// `None` until every replica is placed.
    pub verdict: Option<Verdict>,
    pub optimum: Option<Optimum>,
    /// What the optimum is that of.
    pub(super) searched: Option<(Scale, Vec<Size>)>,
    /// The bins still to fail while a fatal set plays, last first.
    to_fail: Vec<BinId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Replica {
    pub item: ItemId,
    /// 0 is the primary, and 1 to f are the standbys.
    pub slot: usize,
}

impl Replica {
    pub fn bin(self, own: &ManualPacking) -> Option<BinId> {
        let replicas = own.items.get(self.item.index())?;
        match self.slot {
            0 => replicas.primary,
            slot => *replicas.standbys.get(slot - 1)?,
        }
    }

    fn put(self, bin: Option<BinId>, own: &mut ManualPacking) {
        own.items.resize(own.items.len().max(self.item.index() + 1), Replicas::default());
        let Replicas { primary, standbys } = &mut own.items[self.item.index()];
        standbys.resize(standbys.len().max(self.slot), None);
        *self.slot.checked_sub(1).map_or(primary, |standby| &mut standbys[standby]) = bin;
    }
}

impl Playground {
    pub fn own_packing(&self) -> ManualPacking {
        self.scenario().packing.clone().unwrap_or_default()
    }

    /// All the scenario's sizes, unless they are too many to pack by hand.
    pub fn own_sizes(&self) -> Option<Vec<Size>> {
        (self.timeline.item_count() <= MAX_OWN_ITEMS).then(|| self.timeline.sizes())
    }

    pub fn unplaced(&self) -> Vec<Replica> {
        let (own, slots) = (self.own_packing(), self.scenario().params.f() + 1);
        let all = 0..self.timeline.item_count().min(MAX_OWN_ITEMS) * slots;
        let replicas =
            all.map(|n| Replica { item: ItemId::from_index(n / slots), slot: n % slots });
        replicas.filter(|replica| replica.bin(&own).is_none()).collect()
    }

    /// The items that the failures in the reader's own packing leave with no service.
    pub fn own_items_lost(&self) -> Vec<ItemId> {
        let (own, sizes) = (self.own_packing(), self.own_sizes().unwrap_or_default());
        let serving = serve(self.timeline.state().packing.scale(), &sizes, &own.items, &own.failed);
        let is_lost =
            |&index: &usize| own.items[index].primary.is_some() && serving[index].is_none();
        (0..own.items.len().min(sizes.len())).filter(is_lost).map(ItemId::from_index).collect()
    }

    pub(super) fn hold_next(&mut self) {
        self.own.held = self.unplaced().first().copied();
    }

    pub(super) fn place(&mut self, replica: Replica, bin: Option<BinId>) {
        let (own, item) = (self.own_packing(), replica.item);
        let mut siblings = (0..=self.scenario().params.f()).map(|slot| Replica { item, slot });
        if let Some(bin) = bin
            && siblings.any(|other| other != replica && other.bin(&own) == Some(bin))
        {
            return self.complain(format!(
                "{bin} already holds a replica of item {item}. One failure would take both, so \
                 choose another bin."
            ));
        }
        self.edit_own(|own| {
            replica.put(bin, own);
            own.failed = Outage::default();
        });
        if bin.is_none() {
            self.own.held = Some(replica);
        }
    }

    pub(super) fn clear_own(&mut self) {
        self.edit_own(|own| *own = ManualPacking::default());
    }

    pub(super) fn use_best(&mut self) {
        if let Some(best) = self.own.optimum.as_ref().filter(|best| best.upper <= MAX_OWN_BINS) {
            let items = best.items.clone();
            self.edit_own(|own| *own = ManualPacking { items, ..ManualPacking::default() });
        }
    }

    pub(super) fn edit_own(&mut self, change: impl FnOnce(&mut ManualPacking)) {
        let mut revision = self.timeline.draft();
        change(revision.next.packing.get_or_insert_default());
        if revision.next.packing != self.scenario().packing {
            self.revise(revision, Cause::Edit);
        }
    }

    pub(super) fn play_fatal(&mut self) {
        if let Some(Verdict::Invalid { fatal, .. }) = &self.own.verdict {
            self.own.to_fail = fatal.iter().rev().copied().collect();
            self.edit_own(|own| own.failed = Outage::default());
            self.effects.push(Effect::Later(Timer::Fatal, FAILURE_PAUSE_MS / 3));
        }
    }

    pub(super) fn fail_next_fatal(&mut self) {
        let Some(bin) = self.own.to_fail.pop().filter(|_| self.view == View::Pack) else { return };
        if !self.own_packing().failed.contains(bin) {
            self.apply(Edit::ToggleOwn(bin).into());
        }
        self.effects.push(Effect::Later(Timer::Fatal, FAILURE_PAUSE_MS));
    }
}
