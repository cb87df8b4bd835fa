//! Measurements of a whole scenario, each a sliced job that replays what it needs.

mod class_counts;
mod compare;
mod growth;
mod instances;
mod sweep;

pub use class_counts::{ClassCounts, class_counts};
pub use compare::{Comparison, Outcome, compare, measure};
pub use growth::growth;
pub use instances::{InstanceCounts, count_instance, instance_columns, instances_csv};
pub use sweep::{LONG_RUN, Varying, sweep, sweeps_csv};

use crate::error::Result;
use crate::job::Pace;
use crate::limits::PAPER_CLASSES;
use crate::model::{Scale, Size};
use crate::placement::Algorithm;
use crate::scenario::Scenario;

/// A scenario's items without its failures, and the algorithms to try on them.
pub struct Workload {
    pub scale: Scale,
    pub sizes: Vec<Size>,
    pub algorithms: Vec<Algorithm>,
}

impl Workload {
    pub async fn of(scenario: &Scenario, pace: &Pace) -> Result<Self> {
        let (scale, mut sizes) = (scenario.scale(pace).await?, Vec::new());
        for size in scenario.sizes() {
            sizes.extend(scale.measure(size));
            pace.tick(1).await;
        }
        Ok(Self { scale, sizes, algorithms: algorithms_for(scenario) })
    }

    /// The first `count` sizes of the list repeated without end.
    fn repeated(&self, count: usize) -> impl Iterator<Item = Size> {
        self.sizes.iter().copied().cycle().take(count)
    }
}

/// The paper's algorithm comes first. It is tried with more classes too: the scenario's, or 13.
fn algorithms_for(scenario: &Scenario) -> Vec<Algorithm> {
    let more = scenario.algorithm.classes().filter(|&k| k != PAPER_CLASSES).unwrap_or(13);
    [Algorithm::default()].into_iter().chain(Algorithm::all(more)).collect()
}

#[cfg(test)]
mod tests;
