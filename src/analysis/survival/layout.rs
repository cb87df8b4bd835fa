//! A packing with no structure but where each replica is. Bins and items are plain indices.

use super::sort;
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

    /// The layout of the bins that `placed` names, with their ids in rising order. The standbys
    /// of an item with no primary only take up space.
    pub fn of(scale: &Scale, sizes: &[Size], placed: &[Replicas]) -> (Self, Vec<BinId>) {
        let mut ids: Vec<_> = placed.iter().flat_map(Replicas::bins).collect();
        sort(&mut ids);
        ids.dedup();

        let mut layout = Self::new(scale, sizes, ids.len());
        let index = |id: &BinId| ids.partition_point(|other| other < id);
        for (item, replicas) in placed.iter().enumerate().take(sizes.len()) {
            let mut standbys: Vec<_> = replicas.standbys.iter().flatten().map(index).collect();
            sort(&mut standbys);
            let primary = replicas.primary.as_ref().map(index);
            for bin in primary.into_iter().chain(standbys) {
                match primary {
                    Some(_) => layout.place(item, bin),
                    None => layout.bins[bin].load += layout.items[item].standby_load,
                }
            }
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

    /// Takes back the item's newest replica, and says where it was.
    pub fn take_back(&mut self, item: usize) -> Option<usize> {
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
    pub fn backed_up_by(&self, bin: usize) -> impl Iterator<Item = usize> {
        self.bins[bin].standbys.iter().map(|&item| self.items[item].primary())
    }
}
