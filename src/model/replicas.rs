//! Packings that people make themselves, which need not have teams.

use super::{BinId, Outage};

/// Where one item's replicas are. `None` is a replica that has not been placed yet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Replicas {
    pub primary: Option<BinId>,
    pub standbys: Vec<Option<BinId>>,
}

impl Replicas {
    /// The primary's bin comes first.
    pub fn in_bins(mut bins: impl Iterator<Item = BinId>) -> Self {
        Self { primary: bins.next(), standbys: bins.map(Some).collect() }
    }

    /// The same, with the bins counted from 0.
    pub fn at_indices(bins: &[usize]) -> Self {
        Self::in_bins(bins.iter().copied().map(BinId::from_index))
    }

    /// The bins of the replicas that are placed, the primary's first.
    pub fn bins(&self) -> impl Iterator<Item = BinId> {
        self.primary.into_iter().chain(self.standbys.iter().flatten().copied())
    }

    /// The same, with the standbys' bins in rising order. Items of one share have the same list.
    pub fn sorted_bins(&self) -> Vec<BinId> {
        let mut bins: Vec<_> = self.bins().collect();
        bins[usize::from(self.primary.is_some())..].sort_unstable();
        bins
    }
}

/// A packing of a scenario's items, in their order. Items past its end are not placed yet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ManualPacking {
    pub items: Vec<Replicas>,
    pub failed: Outage,
}

impl ManualPacking {
    /// The number of the last bin that holds a replica or is down, or 0.
    pub fn highest_bin(&self) -> usize {
        let bins =
            self.items.iter().flat_map(Replicas::bins).chain(self.failed.bins().iter().copied());
        bins.max().map_or(0, |bin| bin.index() + 1)
    }

    /// The bins that hold a replica, in rising order.
    pub fn bins(&self) -> Vec<BinId> {
        let mut bins: Vec<_> = self.items.iter().flat_map(Replicas::bins).collect();
        bins.sort_unstable();
        bins.dedup();
        bins
    }
}
