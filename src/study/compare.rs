//! The same items under every algorithm.

use std::rc::Rc;

use super::Workload;
use crate::analysis::{LowerBound, lower_bound};
use crate::cluster::Cluster;
use crate::error::Result;
use crate::figure::{Svg, Window, cluster_scene, thumbnail};
use crate::job::Pace;
use crate::placement::Algorithm;

pub struct Comparison {
    pub items: usize,
    pub lower_bound: LowerBound,
    /// An algorithm may run into the limit on bins where the others do not.
    pub outcomes: Vec<(Algorithm, Result<Outcome>)>,
}

pub struct Outcome {
    pub opened: usize,
    pub used: usize,
    /// The replicas' space as a share of the bins opened.
    pub utilisation: f64,
    /// The shares promoted when one used bin fails, on average.
    pub promotions: f64,
    /// Bins opened over the lower bound.
    pub ratio: f64,
    /// The bins in the picture.
    pub window: Window,
    pub picture: Rc<Svg>,
}

pub async fn compare(workload: &Workload, pace: &Pace) -> Comparison {
    let Workload { scale, sizes, algorithms } = workload;
    let lower_bound = lower_bound(scale, &mut sizes.iter().copied(), pace).await;
    let mut outcomes = Vec::new();
    for (done, &algorithm) in algorithms.iter().enumerate() {
        pace.report(done, algorithms.len());
        outcomes.push((algorithm, pack(workload, algorithm, lower_bound.bins(), pace).await));
    }
    Comparison { items: sizes.len(), lower_bound, outcomes }
}

async fn pack(
    Workload { scale, sizes, .. }: &Workload,
    algorithm: Algorithm,
    lower_bound: usize,
    pace: &Pace,
) -> Result<Outcome> {
    let (mut cluster, mut total) = (Cluster::with_scale(*scale, algorithm)?, 0);
    for &size in sizes {
        cluster.arrive(size)?;
        total += size;
        pace.tick(1).await;
    }
    let (state, packing) = (&cluster.state, &cluster.state.packing);
    let (opened, used) = (packing.bins_opened(), packing.bins_used());
    let replicas = 1.0 + packing.f() as f64 / scale.params().eta().to_f64();
    let window = Window::around(packing, 0);
    let scene = cluster_scene(state, algorithm, &|_| None, &window);
    Ok(Outcome {
        opened,
        used,
        utilisation: replicas * total as f64 / scale.capacity() as f64 / opened.max(1) as f64,
        promotions: packing.next_share().index() as f64 / used.max(1) as f64,
        ratio: opened as f64 / lower_bound.max(1) as f64,
        window,
        picture: Rc::new(thumbnail(&scene)),
    })
}
