//! Each algorithm's ratio to the lower bound, as one quantity varies.

use std::fmt::Write;

use super::Workload;
use crate::analysis::Tally;
use crate::cluster::Cluster;
use crate::explain::rounded;
use crate::figure::{Chart, Series, Spacing};
use crate::job::Pace;
use crate::model::{Exact, Params, Scale};
use crate::placement::Algorithm;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sweep {
    Items,
    Eta,
    F,
}

impl Sweep {
    pub const ALL: [Self; 3] = [Self::Items, Self::Eta, Self::F];
    /// A shorter list is repeated to this length, by which the additive constants have faded.
    pub const LONG_RUN: usize = 20_000;
}

const ETAS: [(u128, u128); 8] = [(1, 1), (3, 2), (2, 1), (3, 1), (4, 1), (6, 1), (8, 1), (16, 1)];
const FS: [u32; 6] = [1, 2, 3, 4, 6, 8];

/// `repeats` asks for the long run when η or f varies too.
pub async fn sweep(workload: &Workload, sweep: Sweep, repeats: bool, pace: &Pace) -> Chart {
    let (given, params) = (workload.sizes.len(), workload.scale.params());
    let count = if repeats || sweep == Sweep::Items { given.max(Sweep::LONG_RUN) } else { given };
    let with = |eta, f| Params::new(eta, f).ok();
    let (title, x_label, spacing, runs): (_, _, _, Vec<_>) = match sweep {
        Sweep::Items => {
            let label = if count > given { "items (the list, repeated)" } else { "items" };
            ("Ratio against the number of items", label, Spacing::Logarithmic, vec![Some(params)])
        }
        Sweep::Eta => {
            let runs = ETAS.map(|(numer, denom)| with(Exact::new(numer, denom), params.f() as u32));
            ("Ratio against η", "η", Spacing::Logarithmic, runs.into())
        }
        Sweep::F => {
            ("Ratio against f", "f", Spacing::Linear, FS.map(|f| with(params.eta(), f)).into())
        }
    };

    let named = |algorithm: &Algorithm| Series { name: algorithm.title(), points: Vec::new() };
    let mut series: Vec<_> = workload.algorithms.iter().map(named).collect();
    for (done, params) in runs.iter().flatten().enumerate() {
        let x_at = |items: usize| match sweep {
            Sweep::Items => (items == count || is_round(items)).then_some(items as f64),
            Sweep::Eta => (items == count).then(|| params.eta().to_f64()),
            Sweep::F => (items == count).then(|| params.f() as f64),
        };
        let Some(scale) = rescaled(&workload.scale, *params) else { continue };
        let mut tally = Tally::new(&scale);
        let start = |&algorithm| Cluster::with_scale(scale, algorithm).ok();
        let mut clusters: Vec<_> = workload.algorithms.iter().map(start).collect();
        for (items, size) in (1..).zip(workload.repeated(count)) {
            tally.add(size);
            // An algorithm that runs into the limit on bins drops out of this run.
            clusters
                .iter_mut()
                .for_each(|slot| drop(slot.take_if(|cluster| cluster.arrive(size).is_err())));
            if let Some(x) = x_at(items) {
                let bound = tally.bound().bins() as f64;
                for (line, cluster) in series.iter_mut().zip(&clusters) {
                    line.points.extend(
                        cluster.as_ref().map(|cluster| (x, cluster.bins_opened() as f64 / bound)),
                    );
                }
            }
            pace.report(done * count + items, runs.len() * count);
            pace.tick(clusters.len() + 1).await;
        }
    }
    Chart { title, x_label, spacing, floor: 1.0, series, cursor: None }
}

/// 10, 20, 50, 100 and so on.
fn is_round(count: usize) -> bool {
    let power = 10usize.pow(count.ilog10());
    count >= 10 && [power, 2 * power, 5 * power].contains(&count)
}

/// The same grain under other parameters.
fn rescaled(scale: &Scale, params: Params) -> Option<Scale> {
    Scale::new(params, scale.exact(scale.capacity())).ok()?.covering(scale.exact(1)).ok()
}

/// Every point of the charts. The only text in it is the page's own.
pub fn sweeps_csv(charts: &[Chart]) -> String {
    let mut csv = String::from("\u{feff}varying,value,algorithm,bins opened / lower bound\r\n");
    for Chart { x_label, series, .. } in charts {
        for Series { name, points } in series {
            for &(x, y) in points {
                _ = write!(csv, "\"{x_label}\",{},\"{name}\",{}\r\n", rounded(x, 4), rounded(y, 4));
            }
        }
    }
    csv
}
