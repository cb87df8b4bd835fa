//! A packing as plain lists, with no teams or groups. Bins and items are indices from 0.

use std::collections::BTreeSet;

use crate::job::Pace;
use crate::model::{BinId, Load, Replicas, Scale, Size};

pub struct Layout {
    pub full: Load,
    pub items: Vec<Item>,
    pub bins: Vec<Bin>,
}

pub struct Item {
    pub standby_load: Load,
    pub growth: Load,
    /// The primary's bin, then those of the standbys, as far as they are placed.
    pub bins: Vec<usize>,
}

#[derive(Clone, Default)]
pub struct Bin {
    pub load: Load,
    pub primaries: Vec<usize>,
    pub standbys: Vec<usize>,
}

impl Item {
    pub fn primary(&self) -> usize {
        self.bins[0]
    }

    pub fn standbys(&self) -> &[usize] {
        &self.bins[1..]
    }

    /// The load of the replica that is placed next.
    pub fn next_load(&self) -> Load {
        self.standby_load + if self.bins.is_empty() { self.growth } else { 0 }
    }
}

impl Layout {
    /// Empty bins, and items that are not placed yet.
    pub fn new(scale: &Scale, sizes: &[Size], bins: usize) -> Self {
        let item = |&size| Item {
            standby_load: scale.standby(size),
            growth: scale.growth(size),
            bins: Vec::new(),
        };
        let items = sizes.iter().map(item).collect();
        Self { full: scale.full(), items, bins: vec![Bin::default(); bins] }
    }

    /// The layout of the bins that `placed` names, with their ids in rising order. There must be
    /// an entry for each size, and each entry must have a primary.
    pub async fn of(
        scale: &Scale,
        sizes: &[Size],
        placed: &[Replicas],
        pace: &Pace,
    ) -> (Self, Vec<BinId>) {
        let (placed, mut ids) = (&placed[..sizes.len()], BTreeSet::new());
        for replicas in placed {
            ids.extend(replicas.bins());
            pace.tick(replicas.standbys.len()).await;
        }
        let ids = Vec::from_iter(ids);

        let mut layout = Self::new(scale, sizes, ids.len());
        for (item, replicas) in placed.iter().enumerate() {
            for id in replicas.bins() {
                layout.place(item, ids.partition_point(|&other| other < id));
            }
            layout.items[item].bins[1..].sort_unstable();
            pace.tick(replicas.standbys.len()).await;
        }
        (layout, ids)
    }

    /// Puts the item's next replica in `bin`.
    pub fn place(&mut self, item: usize, bin: usize) {
        let (entry, host) = (&mut self.items[item], &mut self.bins[bin]);
        host.load += entry.next_load();
        if entry.bins.is_empty() { &mut host.primaries } else { &mut host.standbys }.push(item);
        entry.bins.push(bin);
    }

    /// Removes the item's newest replica, and returns its bin.
    pub fn remove_last(&mut self, item: usize) -> Option<usize> {
        let entry = &mut self.items[item];
        let bin = entry.bins.pop()?;
        let host = &mut self.bins[bin];
        host.load -= entry.next_load();
        let list = if entry.bins.is_empty() { &mut host.primaries } else { &mut host.standbys };
        list.remove(list.iter().rposition(|&held| held == item)?);
        Some(bin)
    }

    pub fn has_room(&self, bin: usize, load: Load) -> bool {
        self.bins[bin].load + load <= self.full
    }

    /// The primary bins of the items that have a standby in `bin`.
    pub fn primaries_of_standbys_in(&self, bin: usize) -> impl Iterator<Item = usize> {
        self.bins[bin].standbys.iter().map(|&item| self.items[item].primary())
    }
}
