//! A limit on a search, in steps and not in time, so that every machine gives the same answer.

use crate::job::Pace;

/// A step is one look at a replica or a bin. This many take about one unit of a [`Pace`].
pub const STEPS_PER_UNIT: usize = 32;
/// Steps are reported to the pace in batches of this many.
const BATCH: u64 = 64 * STEPS_PER_UNIT as u64;

pub struct Budget<'a> {
    pace: &'a Pace,
    limit: u64,
    spent: u64,
    unreported: u64,
}

/// The budget ran out. Whatever was being searched is left half changed.
#[derive(Debug, PartialEq, Eq)]
pub struct OutOfBudget;

impl<'a> Budget<'a> {
    pub const UNLIMITED: u64 = u64::MAX;

    pub fn new(limit: u64, pace: &'a Pace) -> Self {
        Self { pace, limit, spent: 0, unreported: 0 }
    }

    pub async fn spend(&mut self, steps: usize) -> Result<(), OutOfBudget> {
        self.unreported += steps as u64;
        if self.unreported < BATCH {
            return Ok(());
        }
        let steps = std::mem::take(&mut self.unreported);
        self.spent += steps;
        self.pace.report((self.spent.min(self.limit) * 1000 / self.limit) as usize, 1000);
        self.pace.tick(steps as usize / STEPS_PER_UNIT).await;
        if self.spent > self.limit { Err(OutOfBudget) } else { Ok(()) }
    }
}
