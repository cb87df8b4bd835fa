//! The paper's examples. It counts items and bins from 0, and the engine from 1.

use super::*;
use crate::cluster::Arrival;
use crate::model::Grid;
use crate::placement::Reason;

#[test]
fn the_four_items_open_42_bins_and_use_12() {
    let mut cluster = packed(params("2", 2), PAPER, 10, &[]);
    for (size, (i, j), primary, standbys) in [
        (4, (2, 4), 1, [5, 7]),
        (6, (1, 2), 9, [11, 12]),
        (3, (3, 5), 13, [18, 21]),
        (2, (5, 9), 24, [33, 38]),
    ] {
        let Arrival { reason, .. } = cluster.arrive(size).unwrap();
        assert!(matches!(reason, Reason::Regular { grid, .. } if grid == Grid { i, j }));
        let item = cluster.state.packing.item_count() as u32;
        assert_eq!(cluster.replicas(item), Some((primary, standbys.into())));
    }
    assert_eq!((cluster.bins_opened(), cluster.bins_used()), (42, 12));
}

#[test]
fn ten_items_of_class_2_5_complete_a_group() {
    let mut cluster = packed(params("3", 3), PAPER, 10, &[]);
    for t in 0..10 {
        let (w, z) = (t % 5, t / 5);
        assert_eq!(add(&mut cluster, 4), (1 + w, vec![6 + z, 8 + z, 10 + z]));
        let expected = if t < 9 { GroupStatus::Active } else { GroupStatus::Complete };
        assert_eq!(status(&cluster, 1), expected);
    }
    assert_eq!((cluster.bins_opened(), cluster.bins_used()), (11, 11));
    assert_eq!(add(&mut cluster, 4).0, 12);
}

#[test]
fn a_group_of_class_2_5_is_unavailable_until_both_its_failed_bins_recover() {
    let mut cluster = packed(params("3", 3), PAPER, 10, &[4; 7]);
    cluster.fail(1).unwrap();
    cluster.fail(5).unwrap();
    let serving = |cluster: &Cluster| [1, 2, 3, 4, 5, 6, 7].map(|item| cluster.serving(item));
    assert_eq!(serving(&cluster), [6, 2, 3, 4, 8, 7, 2].map(Some));
    assert_eq!(status(&cluster, 1), GroupStatus::Unavailable);
    assert_eq!(add(&mut cluster, 4), (12, vec![17, 19, 21]));

    cluster.recover(1).unwrap();
    assert_eq!(status(&cluster, 1), GroupStatus::Unavailable);
    cluster.recover(5).unwrap();
    assert_eq!(status(&cluster, 1), GroupStatus::Available);
    assert_eq!(serving(&cluster), [1, 2, 3, 4, 5, 1, 2].map(Some));

    // It resumes where it stopped, once the second group is complete.
    for _ in 1..10 {
        assert!(add(&mut cluster, 4).0 >= 12);
    }
    assert_eq!(add(&mut cluster, 4), (3, vec![7, 9, 11]));
}

/// In 130ths of a bin, τ is 20 and a super-replica holds 40. The paper gives no sizes; with these,
/// as in its figure, a team takes six super-replicas, each from a primary bin of its own.
#[test]
fn super_replicas_take_a_primary_bin_each_and_the_next_group_reuses_the_first() {
    let mut cluster = packed(params("2", 3), PAPER, 130, &[]);
    for primary in 4..10 {
        for size in [18, 9, 6] {
            assert_eq!(add(&mut cluster, size), (primary, vec![1, 2, 3]));
        }
    }
    assert_eq!(add(&mut cluster, 18), (4, vec![10, 11, 12]));
    assert_eq!(status(&cluster, 1), GroupStatus::Complete);

    // Each of the bin's two super-replicas is promoted whole, on its own team.
    cluster.fail(4).unwrap();
    assert_eq!([1, 2, 3, 4, 19].map(|item| cluster.serving(item)), [1, 1, 1, 5, 10].map(Some));
    check(&cluster).unwrap();
}
