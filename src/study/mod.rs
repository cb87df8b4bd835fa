//! Measurements of a whole scenario, each a sliced job that replays what it needs.

mod census;
mod compare;
mod growth;
mod sweep;

pub use census::{Census, census};
pub use compare::{Comparison, Outcome, compare};
pub use growth::growth;
pub use sweep::{Sweep, sweep, sweeps_csv};

use crate::error::Result;
use crate::job::Pace;
use crate::limits::PAPER_CLASSES;
use crate::model::{Scale, Size};
use crate::placement::Algorithm;
use crate::scenario::Scenario;

/// A scenario's items without its failures, and the algorithms to try on them.
pub struct Workload {
    scale: Scale,
    sizes: Vec<Size>,
    algorithms: Vec<Algorithm>,
}

impl Workload {
    pub async fn of(scenario: &Scenario, pace: &Pace) -> Result<Self> {
        let (scale, mut sizes) = (scenario.scale(pace).await?, Vec::new());
        for size in scenario.sizes() {
            sizes.extend(scale.measure(size));
            pace.tick(1).await;
        }
        let more = scenario.algorithm.classes().filter(|&k| k != PAPER_CLASSES).unwrap_or(13);
        let algorithms = [Algorithm::default()].into_iter().chain(Algorithm::all(more)).collect();
        Ok(Self { scale, sizes, algorithms })
    }

    /// The first `count` sizes of the list repeated without end.
    fn repeated(&self, count: usize) -> impl Iterator<Item = Size> {
        self.sizes.iter().copied().cycle().take(count)
    }
}

#[cfg(test)]
mod tests;
