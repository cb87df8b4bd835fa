//! The primary bins for super-replicas, and the choice of the next one for a group.

use crate::model::{BinId, Outage, Size};
use crate::placement::{Obstacle, Rollover};

/// How many passed-over bins a decision names.
const NAMED: usize = 6;

pub struct Hosts {
    /// The bins that are committed or have 2τ free, in rising order. A bin opens only when none
    /// of these will do, so their number does not grow with the input.
    roomy: Vec<Host>,
    opened: usize,
    /// The most that a bin can hold with 2τ still free.
    limit: Size,
}

struct Host {
    bin: BinId,
    /// How many hosts opened before this one.
    rank: usize,
    /// Its closed super-replicas.
    size: Size,
    committed: bool,
}

/// How far one group has come through the hosts. It has used every roomy one up to `reached`,
/// except the `deferred`, which were down or committed when their turn came.
#[derive(Default)]
pub struct Search {
    reached: Option<BinId>,
    deferred: Vec<BinId>,
}

impl Hosts {
    pub fn new(limit: Size) -> Self {
        Self { roomy: Vec::new(), opened: 0, limit }
    }

    /// Commits the lowest-numbered bin that the group may use, or else opens `spare`.
    pub fn commit(
        &mut self,
        search: &mut Search,
        outage: &Outage,
        spare: BinId,
        report: &mut Rollover,
    ) -> BinId {
        let place = self.find(search, outage).unwrap_or_else(|| {
            self.roomy.push(Host { bin: spare, rank: self.opened, size: 0, committed: false });
            self.opened += 1;
            search.reached = Some(spare);
            self.roomy.len() - 1
        });

        let obstacle = |host: &Host| match search.deferred.contains(&host.bin) {
            false => Obstacle::Related,
            true if outage.contains(host.bin) => Obstacle::Failed,
            true => Obstacle::Committed,
        };
        let named = &self.roomy[..place.min(NAMED)];
        report.passed_over = named.iter().map(|host| (host.bin, obstacle(host))).collect();
        report.more_passed_over = place - named.len();

        let host = &mut self.roomy[place];
        report.too_full = host.rank - place;
        host.committed = true;
        host.bin
    }

    /// Frees a committed bin, whose super-replica has closed at `size`.
    pub fn release(&mut self, bin: BinId, size: Size) {
        let Some(place) = self.place_of(bin) else { return };
        let host = &mut self.roomy[place];
        host.committed = false;
        host.size += size;
        if host.size > self.limit {
            self.roomy.remove(place);
        }
    }

    fn find(&self, search: &mut Search, outage: &Outage) -> Option<usize> {
        let is_free = |host: &Host| !host.committed && !outage.contains(host.bin);
        search.deferred.retain(|&bin| self.place_of(bin).is_some());
        for (turn, &bin) in search.deferred.iter().enumerate() {
            if let Some(place) = self.place_of(bin).filter(|&place| is_free(&self.roomy[place])) {
                search.deferred.remove(turn);
                return Some(place);
            }
        }
        let first = self.roomy.partition_point(|host| Some(host.bin) <= search.reached);
        for (place, host) in self.roomy.iter().enumerate().skip(first) {
            search.reached = Some(host.bin);
            if is_free(host) {
                return Some(place);
            }
            search.deferred.push(host.bin);
        }
        None
    }

    fn place_of(&self, bin: BinId) -> Option<usize> {
        self.roomy.binary_search_by_key(&bin, |host| host.bin).ok()
    }
}
