//! The first upper bound: the best packing of any online algorithm.

use crate::cluster::Cluster;
use crate::error::Result;
use crate::job::Pace;
use crate::limits::{MAX_CLASSES, PAPER_CLASSES};
use crate::model::{Class, Grid, Packing, Replicas, Scale, Size};
use crate::placement::{Algorithm, Classes};

/// The packing that uses the fewest bins. None can use fewer than `lower`.
pub async fn best_packing(
    scale: &Scale,
    sizes: &[Size],
    lower: usize,
    pace: &Pace,
) -> Result<Vec<Replicas>> {
    let mut best = pack(Algorithm::StretchFit, scale, sizes, usize::MAX, pace).await;
    let harmonic_bound = harmonic_lower_bound(scale, sizes, pace).await.max(lower);
    let harmonic = (PAPER_CLASSES..=MAX_CLASSES)
        .map(|classes| (Algorithm::HarmonicStretch { classes }, harmonic_bound));
    for (algorithm, at_least) in harmonic.chain([(Algorithm::MirrorFirstFit, lower)]) {
        let to_beat = best.as_ref().map_or(usize::MAX, Packing::bins_used);
        if to_beat > at_least
            && let Ok(packing) = pack(algorithm, scale, sizes, to_beat, pace).await
            && packing.bins_used() < to_beat
        {
            best = Ok(packing);
        }
    }

    let packing = best?;
    let mut items = Vec::new();
    for item in packing.items() {
        items.push(Replicas::in_bins(packing.bins_of(item)));
        pace.tick(1).await;
    }
    Ok(items)
}

/// Bins that Harmonic-Stretch uses at least, with any number of classes: an item that is regular
/// with the fewest classes always takes its weight, and any other takes its volume.
async fn harmonic_lower_bound(scale: &Scale, sizes: &[Size], pace: &Pace) -> usize {
    const ONE: u128 = 1 << 20;
    let (classes, f) = (Classes::new(scale, PAPER_CLASSES), scale.params().f() as u128);
    let (mut parts, mut small) = (0, 0);
    for &size in sizes {
        match classes.of(size) {
            Class::Regular(Grid { i, j }) => parts += ONE / u128::from(i) + f * ONE / u128::from(j),
            Class::Small => small += size,
        }
        pace.tick(1).await;
    }
    (parts / ONE + (scale.primary(small) + f * scale.standby(small)) / scale.full()) as usize
}

/// Gives up, with the packing so far, once that uses `to_beat` bins.
async fn pack(
    algorithm: Algorithm,
    scale: &Scale,
    sizes: &[Size],
    to_beat: usize,
    pace: &Pace,
) -> Result<Packing> {
    let mut cluster = Cluster::with_scale(*scale, algorithm)?;
    for (done, &size) in sizes.iter().enumerate() {
        if cluster.bins_used() >= to_beat {
            break;
        }
        cluster.arrive(size)?;
        pace.step(done, sizes.len()).await;
    }
    Ok(cluster.state.packing)
}
