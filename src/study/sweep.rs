//! Each algorithm's bins against the lower bound, as one quantity varies.

use std::fmt::Write;

use super::Workload;
use crate::analysis::{Tally, split_ratio};
use crate::cluster::Cluster;
use crate::explain::rounded;
use crate::figure::{Chart, Series, Spacing};
use crate::job::Pace;
use crate::limits::PAPER_CLASSES;
use crate::model::{Exact, Params, Scale};
use crate::placement::Algorithm;

/// A shorter list is repeated to this length, by which the additive constants have faded.
pub const LONG_RUN: usize = 20_000;

const PAPER_RATIO: f64 = 1.75;
const ETAS: [(u128, u128); 8] = [(1, 1), (3, 2), (2, 1), (3, 1), (4, 1), (6, 1), (8, 1), (16, 1)];
const FS: [u32; 6] = [1, 2, 3, 4, 6, 8];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Varying {
    Items,
    Eta,
    F,
}

impl Varying {
    pub const ALL: [Self; 3] = [Self::Items, Self::Eta, Self::F];
}

pub struct Sweep {
    title: &'static str,
    x_label: &'static str,
    spacing: Spacing,
    algorithms: Vec<Algorithm>,
    points: Vec<Point>,
}

struct Point {
    x: f64,
    lower_bound: usize,
    /// For each algorithm, unless it has run into the limit on bins.
    opened: Vec<Option<usize>>,
    /// Our bound on the asymptotic ratio of the paper's algorithm, at this η and f.
    proven: f64,
}

/// `repeats` asks for the long run when η or f varies too.
pub async fn sweep(workload: &Workload, varying: Varying, repeats: bool, pace: &Pace) -> Sweep {
    let (given, params) = (workload.sizes.len(), workload.scale.params());
    let count = if repeats || varying == Varying::Items { given.max(LONG_RUN) } else { given };
    let with = |eta, f| Params::new(eta, f).ok();
    let (title, x_label, spacing, runs): (_, _, _, Vec<_>) = match varying {
        Varying::Items => {
            let label = if count > given { "items (the list, repeated)" } else { "items" };
            ("Ratio against the number of items", label, Spacing::Logarithmic, vec![Some(params)])
        }
        Varying::Eta => {
            let runs = ETAS.map(|(numer, denom)| with(Exact::new(numer, denom), params.f() as u32));
            ("Ratio against η", "η", Spacing::Logarithmic, runs.into())
        }
        Varying::F => {
            ("Ratio against f", "f", Spacing::Linear, FS.map(|f| with(params.eta(), f)).into())
        }
    };

    let mut points = Vec::new();
    for (done, &params) in runs.iter().flatten().enumerate() {
        let x_at = |items: usize| match varying {
            Varying::Items => {
                (items == given || items == count || is_round(items)).then_some(items as f64)
            }
            Varying::Eta => (items == count).then(|| params.eta().to_f64()),
            Varying::F => (items == count).then(|| params.f() as f64),
        };
        let Some(scale) = rescaled(&workload.scale, params) else { continue };
        let proven = split_ratio(params, PAPER_CLASSES, pace).await.ratio.to_f64();
        let mut tally = Tally::new(&scale);
        let start = |&algorithm| Cluster::with_scale(scale, algorithm).ok();
        let mut clusters: Vec<_> = workload.algorithms.iter().map(start).collect();
        for (items, size) in (1..).zip(workload.repeated(count)) {
            tally.add(size);
            for slot in &mut clusters {
                slot.take_if(|cluster| cluster.arrive(size).is_err());
            }
            if let Some(x) = x_at(items) {
                let opened = clusters.iter().map(|it| it.as_ref().map(Cluster::bins_opened));
                let (opened, lower_bound) = (opened.collect(), tally.bound().bins());
                points.push(Point { x, lower_bound, opened, proven });
            }
            pace.report(done * count + items, runs.len() * count);
            pace.tick(clusters.len() + 1).await;
        }
    }
    Sweep { title, x_label, spacing, algorithms: workload.algorithms.clone(), points }
}

impl Sweep {
    /// The ratios of the algorithms that are `shown`, with the proven bounds.
    pub fn chart(&self, shown: impl Fn(Algorithm) -> bool) -> Chart {
        let line = |name: &str, y: &dyn Fn(&Point) -> Option<f64>| {
            let points = self.points.iter().filter_map(|point| Some((point.x, y(point)?)));
            Series { name: name.into(), points: points.collect() }
        };
        let series = (self.algorithms.iter().enumerate())
            .filter(|(_, algorithm)| shown(**algorithm))
            .map(|(index, algorithm)| line(&algorithm.title(), &|point| point.ratio(index)));
        let bounds = vec![
            line("Long-run bound, 1.75 (paper)", &|_| Some(PAPER_RATIO)),
            line("Long-run bound at η, f (ours)", &|point| Some(point.proven)),
        ];
        let Self { title, x_label, spacing, .. } = *self;
        Chart {
            title,
            x_label,
            spacing,
            floor: 1.0,
            series: series.collect(),
            bounds,
            cursor: None,
        }
    }
}

impl Point {
    fn ratio(&self, algorithm: usize) -> Option<f64> {
        Some(self.opened[algorithm]? as f64 / self.lower_bound as f64)
    }
}

/// 1, 2, 5, 10 and so on.
fn is_round(count: usize) -> bool {
    let power = 10usize.pow(count.ilog10());
    [power, 2 * power, 5 * power].contains(&count)
}

/// The same grain under other parameters.
fn rescaled(scale: &Scale, params: Params) -> Option<Scale> {
    Scale::new(params, scale.exact(scale.capacity())).ok()?.covering(scale.exact(1)).ok()
}

/// Every point of every algorithm. The only text in it is the page's own.
pub fn sweeps_csv(sweeps: &[Sweep]) -> String {
    let mut csv = String::from(
        "\u{feff}varying,value,algorithm,bins opened / lower bound,bins opened,lower bound\r\n",
    );
    for Sweep { x_label, algorithms, points, .. } in sweeps {
        for (index, name) in algorithms.iter().map(|algorithm| algorithm.title()).enumerate() {
            for point in points {
                let Some((ratio, opened)) = point.ratio(index).zip(point.opened[index]) else {
                    continue;
                };
                let (x, ratio, bound) = (rounded(point.x, 4), rounded(ratio, 4), point.lower_bound);
                _ = write!(csv, "\"{x_label}\",{x},\"{name}\",{ratio},{opened},{bound}\r\n");
            }
        }
    }
    csv
}
