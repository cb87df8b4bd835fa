//! The engine as a whole: placement, failover and the checker together.

mod choices;
mod classes;
mod frozen;
mod guard;
mod invariants;
mod paper;
mod reference;
mod refusals;
mod stretch_fit;
mod suite;
mod trial;

use super::{Cluster, GroupStatus};
use crate::analysis::{Weights, additive_constant, check};
use crate::model::{Exact, GroupId, GroupKind, Params};
use crate::placement::{Algorithm, guard_allowance};

const PAPER: Algorithm = Algorithm::HarmonicStretch { classes: 7 };

/// Every algorithm in the table, and Harmonic-Stretch with several numbers of classes.
fn algorithms() -> Vec<Algorithm> {
    let harmonic = [7, 8, 13].map(|classes| Algorithm::HarmonicStretch { classes });
    harmonic.into_iter().chain(Algorithm::all(43)).collect()
}

fn params(eta: &str, f: u32) -> Params {
    Params::new(eta.parse::<Exact>().unwrap(), f).unwrap()
}

fn packed(params: Params, algorithm: Algorithm, capacity: u64, sizes: &[u64]) -> Cluster {
    let mut cluster = Cluster::new(params, algorithm, capacity).unwrap();
    for &size in sizes {
        cluster.add(size).unwrap();
    }
    check(&cluster).unwrap();
    cluster
}

/// Adds an item, and returns the bins of its primary and standbys.
fn add(cluster: &mut Cluster, size: u64) -> (u32, Vec<u32>) {
    let item = cluster.add(size).unwrap();
    check(cluster).unwrap();
    cluster.replicas(item).unwrap()
}

fn status(cluster: &Cluster, group: u32) -> GroupStatus {
    cluster.state.group_status(GroupId::new(group).unwrap()).unwrap()
}

fn is_greedy(kind: GroupKind) -> bool {
    matches!(kind, GroupKind::FitPrimary | GroupKind::FitTeam)
}

fn weight(cluster: &Cluster, classes: u32) -> f64 {
    let packing = &cluster.state.packing;
    let weights = Weights::new(packing.scale(), classes);
    packing.items().map(|item| weights.item(packing.size(item))).sum()
}

/// The most bins that the analysis allows, for an algorithm that has one.
fn proven_bins(cluster: &Cluster, algorithm: Algorithm) -> Option<f64> {
    let (params, classes) = (cluster.state.packing.scale().params(), algorithm.classes()?);
    let allowance = if algorithm == Algorithm::StretchFit { guard_allowance(params) } else { 0 };
    Some(weight(cluster, classes) + (additive_constant(params, classes) + allowance) as f64)
}
