//! The bins that are down.

use super::BinId;

/// A sorted list, since it rarely holds more than f bins.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Outage(Vec<BinId>);

impl Outage {
    pub fn bins(&self) -> &[BinId] {
        &self.0
    }

    pub fn contains(&self, bin: BinId) -> bool {
        self.0.binary_search(&bin).is_ok()
    }

    /// The failed bins among the `count` that start at `first`.
    #[inline]
    pub fn among(&self, first: BinId, count: usize) -> &[BinId] {
        if self.0.is_empty() {
            return &[];
        }
        let before = |limit: BinId| self.0.partition_point(|&bin| bin < limit);
        &self.0[before(first)..before(first.plus(count))]
    }

    /// Fails a live bin, or recovers a failed one.
    pub fn toggle(&mut self, bin: BinId) {
        match self.0.binary_search(&bin) {
            Ok(index) => drop(self.0.remove(index)),
            Err(index) => self.0.insert(index, bin),
        }
    }
}

impl FromIterator<BinId> for Outage {
    fn from_iter<I: IntoIterator<Item = BinId>>(bins: I) -> Self {
        let mut bins = Vec::from_iter(bins);
        bins.sort_unstable();
        bins.dedup();
        Self(bins)
    }
}
