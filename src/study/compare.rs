//! The same items under every algorithm, and in a packing that is given.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::Workload;
use crate::analysis::{LowerBound, Verdict, lower_bound, verify};
use crate::cluster::Cluster;
use crate::error::Result;
use crate::figure::Thumbnail;
use crate::job::Pace;
use crate::model::{BinId, ItemId, Replicas, Scale, Size};
use crate::placement::Algorithm;

pub struct Comparison {
    pub items: usize,
    pub lower_bound: LowerBound,
    /// An algorithm may run into the limit on bins where the others do not.
    pub outcomes: Vec<(Algorithm, Result<Outcome>)>,
    pub given: Option<(Outcome, Verdict)>,
}

pub struct Outcome {
    pub opened: usize,
    pub used: usize,
    /// The replicas' space as a share of the bins opened.
    pub utilisation: f64,
    /// The shares promoted when one used bin fails, on average.
    pub promotions: f64,
    pub picture: Rc<Thumbnail>,
}

/// `given` is a packing of the same items, valid or not. It may be empty.
pub async fn compare(workload: &Workload, given: &[Replicas], pace: &Pace) -> Comparison {
    let Workload { scale, sizes, algorithms } = workload;
    let lower_bound = lower_bound(scale, &mut sizes.iter().copied(), pace).await;
    let mut outcomes = Vec::new();
    for (done, &algorithm) in algorithms.iter().enumerate() {
        pace.report(done, algorithms.len());
        outcomes.push((algorithm, pack(workload, algorithm, pace).await));
    }
    let mut comparison = Comparison { items: sizes.len(), lower_bound, outcomes, given: None };
    if given.iter().any(|item| item.primary.is_some()) {
        let verdict = verify(scale, sizes, given, pace).await;
        comparison.given = Some((measure(workload, given, pace).await, verdict));
    }
    comparison
}

async fn pack(workload: &Workload, algorithm: Algorithm, pace: &Pace) -> Result<Outcome> {
    let Workload { scale, sizes, .. } = workload;
    let mut cluster = Cluster::with_scale(*scale, algorithm)?;
    for &size in sizes {
        cluster.arrive(size)?;
        pace.tick(1).await;
    }
    let packing = &cluster.state.packing;
    let (opened, used) = (packing.bins_opened(), packing.bins_used());
    let mut picture = Thumbnail::new(scale, sizes.len(), opened);
    for (item, &size) in packing.items().zip(sizes) {
        picture.add(item, size, packing.bins_of(item).map(BinId::index));
        pace.tick(1).await;
    }
    let promotions = packing.next_share().index() as f64 / used.max(1) as f64;
    let load = space(scale, sizes.iter().sum(), scale.params().f());
    let (utilisation, picture) = (load / opened.max(1) as f64, Rc::new(picture));
    Ok(Outcome { opened, used, utilisation, promotions, picture })
}

/// Measures a packing of any shape. Bin numbers that hold nothing are not counted.
pub async fn measure(workload: &Workload, placed: &[Replicas], pace: &Pace) -> Outcome {
    let (mut positions, mut used) = (Vec::new(), 0);
    for replicas in placed {
        for bin in replicas.bins().map(BinId::index) {
            positions.resize(positions.len().max(bin + 1), 0);
            positions[bin] = 1;
        }
        pace.tick(1).await;
    }
    for position in &mut positions {
        used += std::mem::replace(position, used);
    }

    let mut picture = Thumbnail::new(&workload.scale, workload.sizes.len(), used);
    let (mut shares, mut load) = (BTreeSet::new(), 0.0);
    for (index, (replicas, &size)) in placed.iter().zip(&workload.sizes).enumerate() {
        if replicas.primary.is_some() {
            shares.insert(replicas.sorted_bins());
            load += space(&workload.scale, size, replicas.standbys.iter().flatten().count());
            let bins = replicas.bins().map(|bin| positions[bin.index()]);
            picture.add(ItemId::from_index(index), size, bins);
        }
        pace.tick(1).await;
    }
    let promotions = shares.len() as f64 / used.max(1) as f64;
    let (utilisation, picture) = (load / used.max(1) as f64, Rc::new(picture));
    Outcome { opened: used, used, utilisation, promotions, picture }
}

/// The space that a primary and its standbys take, in bins.
fn space(scale: &Scale, size: Size, standbys: usize) -> f64 {
    let replicas = 1.0 + standbys as f64 / scale.params().eta().to_f64();
    replicas * size as f64 / scale.capacity() as f64
}
