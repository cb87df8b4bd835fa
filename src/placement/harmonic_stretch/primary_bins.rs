//! The primary bins for super-replicas, and the choice of the next one for a group.

use crate::model::{BinId, Outage, Size};
use crate::placement::{Obstacle, Rollover};

/// How many passed-over bins a [`Rollover`] lists by number.
const MAX_LISTED: usize = 6;

pub struct PrimaryBins {
    /// The bins that are committed or have 2τ free, in rising order. A bin opens only when none
    /// of these can be used, so their number does not grow with the input.
    candidates: Vec<PrimaryBin>,
    opened: usize,
    /// The most that a bin can hold with 2τ still free.
    limit: Size,
}

struct PrimaryBin {
    bin: BinId,
    /// How many of these bins opened before this one.
    rank: usize,
    /// The total size of its closed super-replicas.
    size: Size,
    committed: bool,
}

/// One group's position among the primary bins. It has used every candidate up to `reached`,
/// except the `deferred`, which were down or committed when it reached them.
#[derive(Default)]
pub struct Cursor {
    reached: Option<BinId>,
    deferred: Vec<BinId>,
}

impl PrimaryBins {
    pub fn new(limit: Size) -> Self {
        Self { candidates: Vec::new(), opened: 0, limit }
    }

    /// Commits the lowest-numbered bin that the group may use, or else opens `new_bin`.
    pub fn commit(
        &mut self,
        cursor: &mut Cursor,
        outage: &Outage,
        new_bin: BinId,
        report: &mut Rollover,
    ) -> BinId {
        let index = self.find(cursor, outage).unwrap_or_else(|| {
            self.candidates.push(PrimaryBin {
                bin: new_bin,
                rank: self.opened,
                size: 0,
                committed: false,
            });
            self.opened += 1;
            cursor.reached = Some(new_bin);
            self.candidates.len() - 1
        });

        let obstacle = |bin| {
            if !cursor.deferred.contains(&bin) {
                Obstacle::Related
            } else if outage.contains(bin) {
                Obstacle::Failed
            } else {
                Obstacle::Committed
            }
        };
        let listed = &self.candidates[..index.min(MAX_LISTED)];
        report.passed_over =
            listed.iter().map(|primary| (primary.bin, obstacle(primary.bin))).collect();
        report.more_passed_over = index - listed.len();

        let primary = &mut self.candidates[index];
        report.too_full = primary.rank - index;
        primary.committed = true;
        primary.bin
    }

    /// Frees a committed bin, whose super-replica has closed at `size`.
    pub fn release(&mut self, bin: BinId, size: Size) {
        let Some(index) = self.index_of(bin) else { return };
        let primary = &mut self.candidates[index];
        primary.committed = false;
        primary.size += size;
        if primary.size > self.limit {
            self.candidates.remove(index);
        }
    }

    fn find(&self, cursor: &mut Cursor, outage: &Outage) -> Option<usize> {
        let is_free = |primary: &PrimaryBin| !primary.committed && !outage.contains(primary.bin);
        cursor.deferred.retain(|&bin| self.index_of(bin).is_some());
        for (position, &bin) in cursor.deferred.iter().enumerate() {
            if let Some(index) =
                self.index_of(bin).filter(|&index| is_free(&self.candidates[index]))
            {
                cursor.deferred.remove(position);
                return Some(index);
            }
        }
        let first = self.candidates.partition_point(|primary| Some(primary.bin) <= cursor.reached);
        for (index, primary) in self.candidates.iter().enumerate().skip(first) {
            cursor.reached = Some(primary.bin);
            if is_free(primary) {
                return Some(index);
            }
            cursor.deferred.push(primary.bin);
        }
        None
    }

    fn index_of(&self, bin: BinId) -> Option<usize> {
        self.candidates.binary_search_by_key(&bin, |primary| primary.bin).ok()
    }
}
