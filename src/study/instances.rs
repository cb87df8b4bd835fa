//! The bin counts for each instance of a benchmark file.

use std::fmt::Write;

use super::{Workload, algorithms_for, compare};
use crate::analysis::optimum;
use crate::error::Result;
use crate::io::{Reading, csv_number, csv_text};
use crate::job::Pace;
use crate::scenario::Scenario;

pub struct InstanceCounts {
    pub name: String,
    /// In the order of [`instance_columns`], or why the instance could not be packed.
    pub counts: Result<Vec<usize>>,
}

/// `finds_best` adds a column for the best packing found.
pub fn instance_columns(setup: &Scenario, finds_best: bool) -> Vec<String> {
    let algorithms = algorithms_for(setup).into_iter().map(|algorithm| algorithm.title());
    let best = finds_best.then(|| "Best packing found".into());
    ["Items".into(), "Lower bound".into()].into_iter().chain(best).chain(algorithms).collect()
}

/// Packs the items of `reading` at the η and f of `setup`.
pub async fn count_instance(
    reading: Reading,
    setup: &Scenario,
    finds_best: bool,
    pace: &Pace,
) -> Result<Vec<usize>> {
    reading.check()?;
    let capacity = reading.capacity.unwrap_or(setup.capacity);
    let scenario = Scenario { capacity, events: reading.events, ..setup.clone() };
    let workload = Workload::of(&scenario, pace).await?;
    let comparison = compare(&workload, &[], pace).await;
    let mut counts = vec![comparison.items, comparison.lower_bound.bins()];
    if finds_best {
        counts.push(optimum(&workload.scale, &workload.sizes, pace).await?.upper);
    }
    for (_, outcome) in comparison.outcomes {
        counts.push(outcome?.opened);
    }
    Ok(counts)
}

pub fn instances_csv(setup: &Scenario, finds_best: bool, rows: &[InstanceCounts]) -> String {
    let columns = instance_columns(setup, finds_best);
    let titles: Vec<_> = columns.iter().map(|title| csv_text(title)).collect();
    let mut csv = format!("\u{feff}Instance,eta,f,{},Error\r\n", titles.join(","));
    let (eta, f) = (csv_number(setup.params.eta()), setup.params.f());
    for InstanceCounts { name, counts } in rows {
        let cells = match counts {
            Ok(counts) => counts.iter().map(|count| format!("{count},")).collect(),
            Err(error) => ",".repeat(columns.len()) + &csv_text(&error.to_string()),
        };
        _ = write!(csv, "{},{eta},{f},{cells}\r\n", csv_text(name));
    }
    csv
}
