//! The first upper bound: the best that any of the algorithms does.

use crate::cluster::Cluster;
use crate::error::Result;
use crate::job::Pace;
use crate::limits::{MAX_CLASSES, PAPER_CLASSES};
use crate::model::{Packing, Replicas, Scale, Size};
use crate::placement::Algorithm;

/// The packing that uses the fewest bins. None can use fewer than `lower`.
pub async fn best_packing(
    scale: &Scale,
    sizes: &[Size],
    lower: usize,
    pace: &Pace,
) -> Result<Vec<Replicas>> {
    let mut best = pack(Algorithm::StretchFit, scale, sizes, usize::MAX, pace).await;
    let harmonic =
        (PAPER_CLASSES..=MAX_CLASSES).map(|classes| Algorithm::HarmonicStretch { classes });
    for algorithm in harmonic.chain([Algorithm::MirrorFirstFit]) {
        let to_beat = best.as_ref().map_or(usize::MAX, Packing::bins_used);
        if to_beat > lower
            && let Ok(packing) = pack(algorithm, scale, sizes, to_beat, pace).await
            && packing.bins_used() < to_beat
        {
            best = Ok(packing);
        }
    }

    let packing = best?;
    let mut items = Vec::new();
    for item in packing.items() {
        let share = packing.share_of(item);
        let (primary, standbys) = ([packing.primary(share)], packing.members(packing.team(share)));
        items.push(Replicas::in_bins(&mut primary.iter().chain(standbys).copied()));
        pace.tick(1).await;
    }
    Ok(items)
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
