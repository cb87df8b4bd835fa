//! Links name bins by number, so a released algorithm must place every item as it always has.

use super::guard::halves_and_thirds;
use super::trial::Trial;
use super::*;
use crate::model::Size;

/// FNV-1a, by the word, over each item's bins.
fn digest(start: u64, cluster: &Cluster) -> u64 {
    let items = 1..=cluster.state.packing.item_count() as u32;
    let bins = items.flat_map(|item| {
        let (primary, standbys) = cluster.replicas(item).unwrap();
        standbys.into_iter().chain([primary]).chain(cluster.serving(item))
    });
    bins.fold(start, |hash, bin| (hash ^ u64::from(bin)).wrapping_mul(0x100_0000_01b3))
}

fn digest_of_trials(algorithm: Algorithm, grains: Size) -> u64 {
    (0..40).fold(0, |hash, seed| {
        let mut trial = Trial::new(seed);
        let mut cluster = trial.cluster(algorithm, grains);
        for _ in 0..if seed < 4 { 20_000 } else { 1000 } {
            trial.draw(&cluster).apply(&mut cluster, grains);
        }
        check(&cluster).unwrap();
        digest(hash, &cluster)
    })
}

/// If this fails, undo the change, or release the new rule under a new name.
#[test]
fn placements_never_change_and_never_depend_on_the_grain() {
    let released: [u64; 6] = [
        0x3c8c_fe3e_c4b0_b59c,
        0xa44a_69c4_6067_3cc6,
        0xe605_dd4f_784a_b030,
        0xbdb1_05fe_2632_44af,
        0xcdfc_7d8e_da00_e86e,
        0xe372_f56d_b5e4_5e33,
    ];
    // The last grain is so fine that sizes pass 64 bits.
    for grains in [1, 7, 10u128.pow(17) + 1] {
        for (algorithm, released) in algorithms().into_iter().zip(released) {
            assert_eq!(digest_of_trials(algorithm, grains), released, "{algorithm:?}");
        }
    }
}

#[test]
fn the_guard_fires_where_it_always_has() {
    let released: [u64; 2] = [0x4aa2_3671_5862_4352, 0x7adb_7d8d_9966_354d];
    let clusters =
        [params("1", 1), params("3/2", 2)].map(|params| halves_and_thirds(params, 20_000));
    assert!(clusters.iter().all(|(_, fell_back)| fell_back.contains(&true)));
    assert_eq!(clusters.map(|(cluster, _)| digest(0, &cluster)), released);
}
