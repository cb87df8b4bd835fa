//! The planner's start: all standbys and then all primaries, each by First-Fit Decreasing.

use super::packing::{Bin, PairPacking, Replica};
use crate::analysis::survival::STEPS_PER_UNIT;
use crate::job::Pace;
use crate::model::{Scale, Size};
use crate::placement::MaxTree;

/// A primary that this many bins refuse under the pair rule opens a new one.
const MAX_REFUSALS: usize = 200;

struct FirstFit {
    packing: PairPacking,
    /// Each bin's slack, or none for a bin that is skipped.
    slacks: MaxTree,
    skipped: Vec<usize>,
}

/// `sizes` must be in decreasing order, so that a bin's first standby sets its reserve.
pub async fn pack(scale: &Scale, sizes: &[Size], pace: &Pace) -> PairPacking {
    let packing = PairPacking::new(scale, sizes);
    let mut fit = FirstFit { packing, slacks: MaxTree::default(), skipped: Vec::new() };
    let (f, count) = (scale.params().f(), sizes.len());
    for bundle in 0..count as u32 {
        // With no primary placed yet, any f different bins keep the rule.
        for slot in 1..=f as u32 {
            let replica = Replica { bundle, slot };
            let bin = fit.first_with_room(replica).unwrap_or_else(|| fit.open());
            fit.packing.insert(replica, bin);
            fit.skip(bin);
        }
        fit.stop_skipping();
        pace.report(bundle as usize, 2 * count);
        pace.tick(f).await;
    }

    let mut last_team = None;
    for bundle in 0..count as u32 {
        // The standbys are now in teams, and a bin that refuses one primary of a team refuses all.
        let team = Some(fit.packing.places_of(bundle as usize)[1]);
        if std::mem::replace(&mut last_team, team) != team {
            fit.stop_skipping();
        }
        let steps = fit.place_primary(Replica { bundle, slot: 0 });
        pace.report(count + bundle as usize, 2 * count);
        pace.tick(1 + steps / STEPS_PER_UNIT).await;
    }
    fit.packing
}

impl FirstFit {
    /// Returns the steps taken.
    fn place_primary(&mut self, replica: Replica) -> usize {
        let (mut found, mut steps) = (None, 0);
        for _ in 0..MAX_REFUSALS {
            let Some(bin) = self.first_with_room(replica) else { break };
            steps += STEPS_PER_UNIT + self.packing.check_steps(bin);
            if self.packing.keeps_pair_rule(replica, bin) {
                found = Some(bin);
                break;
            }
            self.skip(bin);
        }
        let bin = found.unwrap_or_else(|| self.open());
        self.packing.insert(replica, bin);
        self.skip(bin);
        steps
    }

    fn first_with_room(&self, replica: Replica) -> Option<usize> {
        self.slacks.first_fit(self.packing.load(replica) as Size)
    }

    fn open(&mut self) -> usize {
        self.packing.bins.push(Bin::default());
        self.packing.bins.len() - 1
    }

    fn skip(&mut self, bin: usize) {
        self.slacks.set(bin, 0);
        self.skipped.push(bin);
    }

    fn stop_skipping(&mut self) {
        for bin in self.skipped.drain(..) {
            self.slacks.set(bin, self.packing.slack(bin) as Size);
        }
    }
}
