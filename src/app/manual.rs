//! Pack it yourself: placing replicas by hand, and playing a fatal set of failures.

use super::editor::{Document, Edit};
use crate::analysis::serve;
use crate::error::{Error, Result};
use crate::explain::approximate;
use crate::figure::{Scene, Window, manual_scene};
use crate::limits::{MAX_EDITABLE_BINS, MAX_EDITABLE_ITEMS};
use crate::model::{BinId, Exact, ItemId, ManualPacking, Outage, Replicas};
use crate::scenario::{Event, Scenario};
use crate::timeline::Timeline;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Replica {
    pub item: ItemId,
    /// 0 is the primary, and 1 to f are the standbys.
    pub slot: usize,
}

impl Replica {
    pub fn bin(self, packing: &ManualPacking) -> Option<BinId> {
        let replicas = packing.items.get(self.item.index())?;
        match self.slot {
            0 => replicas.primary,
            slot => *replicas.standbys.get(slot - 1)?,
        }
    }

    /// Such as "standby 1 of item 2 (size 0.2)".
    pub fn description(self, timeline: &Timeline) -> String {
        let (Self { item, slot }, scenario) = (self, timeline.scenario());
        let primary = scenario.events[timeline.arrival(item)].size();
        let (role, size) = match slot {
            0 => ("the primary".into(), primary),
            _ => {
                let standby = primary.and_then(|size| size.checked_div(scenario.params.eta()));
                (format!("standby {slot}"), standby)
            }
        };
        let size = size.map(|size| format!(" (size {})", approximate(size))).unwrap_or_default();
        format!("{role} of item {item}{size}")
    }

    /// `packing` with this replica in `bin`, or taken out. Any failed bins recover.
    pub fn placed(self, bin: Option<BinId>, packing: &ManualPacking) -> Result<ManualPacking> {
        let mut items = packing.items.clone();
        items.resize(items.len().max(self.item.index() + 1), Replicas::default());
        let replicas = &mut items[self.item.index()];
        if let Some(bin) = bin.filter(|_| bin != self.bin(packing))
            && replicas.bins().any(|taken| taken == bin)
        {
            return Err(Error::invalid(format!(
                "{bin} already holds a replica of item {}. One failure would take both, so choose \
                 another bin",
                self.item
            )));
        }
        replicas.standbys.resize(replicas.standbys.len().max(self.slot), None);
        match self.slot {
            0 => replicas.primary = bin,
            slot => replicas.standbys[slot - 1] = bin,
        }
        Ok(ManualPacking { items, failed: Outage::default() })
    }
}

/// The replicas that are in no bin yet, in order.
pub fn unplaced(timeline: &Timeline, packing: &ManualPacking) -> Vec<Replica> {
    let slots = timeline.scenario().params.f() + 1;
    (0..timeline.item_count() * slots)
        .map(|n| Replica { item: ItemId::from_index(n / slots), slot: n % slots })
        .filter(|replica| replica.bin(packing).is_none())
        .collect()
}

/// Three items, which are few enough to start with.
pub fn starter_items(scenario: &Scenario) -> Edit {
    let events = [6, 4, 2].map(|tenths| Event::add(Exact::new(tenths, 10))).into();
    let Scenario { params, algorithm, .. } = *scenario;
    let scenario = Scenario { params, algorithm, events, ..Scenario::default() };
    Edit::Open { scenario, step: None }
}

/// Whether the scenario's own packing is small enough to edit by hand.
pub fn is_editable(timeline: &Timeline) -> bool {
    let highest = || timeline.scenario().packing.as_ref().map_or(0, ManualPacking::highest_bin);
    timeline.item_count() <= MAX_EDITABLE_ITEMS && highest() <= MAX_EDITABLE_BINS
}

/// `packing` with a live bin failed, or a failed one recovered.
pub fn toggled(bin: BinId, packing: &ManualPacking) -> Result<ManualPacking> {
    let mut packing = packing.clone();
    packing.failed.toggle(bin);
    if packing.failed.bins().len() > MAX_EDITABLE_BINS {
        return Err(Error::too_large(format!(
            "At most {MAX_EDITABLE_BINS} bins can be down at once"
        )));
    }
    Ok(packing)
}

/// The bins in the picture of `packing`. `spare_bins` adds some empty ones to place replicas in.
pub fn bins_drawn(timeline: &Timeline, packing: &ManualPacking, spare_bins: bool) -> usize {
    let after_used = || packing.bins().last().map_or(1, |bin| bin.index() + 2);
    let with_spares =
        || after_used().max(timeline.scenario().params.f() + 3).min(MAX_EDITABLE_BINS);
    packing.highest_bin().max(if spare_bins { with_spares() } else { 0 })
}

/// The picture of all of `packing`.
pub fn scene(timeline: &Timeline, packing: &ManualPacking) -> Scene {
    page(timeline, packing, &Window::whole(packing.highest_bin())).0
}

/// The picture of some bins of `packing`, and all the items that are left without service.
pub fn page(timeline: &Timeline, packing: &ManualPacking, window: &Window) -> (Scene, Vec<ItemId>) {
    let (scale, sizes) = (timeline.state().packing.scale(), timeline.sizes());
    let serving = serve(scale, &sizes, &packing.items, &packing.failed);
    let scene = manual_scene(scale, &sizes, packing, &serving, &|item| timeline.name(item), window);
    let is_lost =
        |&index: &usize| packing.items[index].primary.is_some() && serving[index].is_none();
    (scene, (0..packing.items.len()).filter(is_lost).map(ItemId::from_index).collect())
}

/// Fails the bins of a fatal set one after another. Any other edit ends it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FatalPlayback {
    bins: Vec<BinId>,
    /// How many of them the next edit leaves failed.
    count: usize,
    /// The revision that the next edit follows.
    revision: u64,
}

impl FatalPlayback {
    pub fn new(bins: Vec<BinId>, document: &Document) -> Self {
        let packing = document.scenario().packing.as_ref();
        let starts_with_recovery = packing.is_some_and(|packing| !packing.failed.bins().is_empty());
        Self { bins, count: usize::from(!starts_with_recovery), revision: document.revision() }
    }

    /// The bin that the latest edit failed.
    pub fn last_failed(&self) -> Option<BinId> {
        self.bins.get(self.count.checked_sub(2)?).copied()
    }

    /// The next edit and the rest of the playback, unless it has ended.
    pub fn next(&self, document: &Document) -> Option<(Edit, Self)> {
        let packing = document.scenario().packing.as_ref();
        let items = packing.filter(|_| document.revision() == self.revision)?.items.clone();
        let mut failed = Outage::default();
        self.bins.get(..self.count)?.iter().for_each(|&bin| failed.toggle(bin));
        let rest = Self { count: self.count + 1, revision: self.revision + 1, ..self.clone() };
        Some((Edit::SetManualPacking(ManualPacking { items, failed }), rest))
    }
}
