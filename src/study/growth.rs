//! Bins, weight and the lower bound as a scenario unfolds.

use crate::analysis::{Tally, Weights};
use crate::cluster::Step;
use crate::error::Result;
use crate::figure::{Chart, Series, Spacing};
use crate::job::Pace;
use crate::scenario::Scenario;

const MOST_POINTS: usize = 150;

/// The weights are those of `k` classes.
pub async fn growth(scenario: &Scenario, k: u32, pace: &Pace) -> Result<Chart> {
    let mut cluster = scenario.cluster(pace).await?;
    let scale = *cluster.state.packing.scale();
    let (weights, mut tally, mut weight) = (Weights::new(&scale, k), Tally::new(&scale), 0.0);
    let mut series = ["bins opened", "total weight", "lower bound on the optimum"]
        .map(|name| Series { name: name.into(), points: vec![(0.0, 0.0)] });

    let total = scenario.events.len();
    for (step, event) in (1..).zip(&scenario.events) {
        if let Step::Arrival(arrival) = event.apply(&mut cluster)? {
            weight += weights.item(arrival.size);
            tally.add(arrival.size);
        }
        if step % total.div_ceil(MOST_POINTS) == 0 || step == total {
            let values = [cluster.bins_opened() as f64, weight, tally.bound().bins() as f64];
            series.iter_mut().zip(values).for_each(|(line, y)| line.points.push((step as f64, y)));
            pace.tick(Tally::READING_WORK).await;
        }
        pace.step(step, total).await;
    }
    Ok(Chart {
        title: "Bins and weight over time",
        x_label: "step",
        spacing: Spacing::Linear,
        floor: 0.0,
        series: series.into(),
        bounds: Vec::new(),
        cursor: None,
    })
}
