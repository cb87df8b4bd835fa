//! The ties that the paper leaves open. Links name bins by number, so these are part of the format.

use super::*;
use crate::model::BinId;
use crate::placement::{Obstacle, Reason};

#[test]
fn a_group_stops_being_active_even_if_its_bin_recovers_at_once() {
    // Class (1, 2): two primary bins and one team to a group.
    let mut cluster = packed(params("2", 2), PAPER, 10, &[6]);
    cluster.fail(4).unwrap();
    assert_eq!(add(&mut cluster, 6).0, 5);
    cluster.recover(4).unwrap();
    assert_eq!([1, 2].map(|g| status(&cluster, g)), [GroupStatus::Available, GroupStatus::Active]);

    // Both are now available, and the older goes first.
    cluster.fail(6).and(cluster.recover(6)).unwrap();
    assert_eq!([(); 3].map(|()| add(&mut cluster, 6).0), [2, 6, 9]);
}

#[test]
fn a_promotion_moves_only_when_its_bin_fails_or_the_primary_recovers() {
    // Class (1, 2) at f = 3: the primaries in bins 1 and 2 share the team of 3, 4 and 5.
    let mut cluster = packed(params("2", 3), PAPER, 10, &[6, 6]);
    let (fail, recover): (fn(&mut _, _) -> _, fn(&mut _, _) -> _) =
        (Cluster::fail, Cluster::recover);
    for (event, bin, serving) in [
        (fail, 2, [1, 3]),
        (fail, 1, [4, 3]),
        (fail, 3, [4, 5]),
        (recover, 3, [4, 5]),
        (fail, 4, [3, 5]),
        (recover, 1, [1, 5]),
        (recover, 2, [1, 2]),
    ] {
        event(&mut cluster, bin).unwrap();
        assert_eq!([1, 2].map(|item| cluster.serving(item).unwrap()), serving);
    }
}

#[test]
fn beyond_f_an_item_loses_service_until_a_standby_is_free() {
    let mut cluster = packed(params("2", 1), PAPER, 10, &[6, 6]);
    cluster.beyond_f = true;
    cluster.fail(1).and(cluster.fail(2)).unwrap();
    assert_eq!([1, 2].map(|item| cluster.serving(item)), [Some(3), None]);
    cluster.recover(1).unwrap();
    assert_eq!([1, 2].map(|item| cluster.serving(item)), [Some(1), Some(3)]);
}

// Below, sizes are in 130ths at η = 2: τ is 20, and a super-replica holds 40.

#[test]
fn a_super_replica_fills_to_exactly_two_tau() {
    let mut cluster = packed(params("2", 2), PAPER, 130, &[]);
    assert_eq!([20, 19, 1, 1].map(|size| add(&mut cluster, size).0), [3, 3, 3, 4]);
}

#[test]
fn a_team_takes_another_super_replica_with_exactly_two_tau_free() {
    // Standbys of 180/2 leave 40.
    for (last, team) in [(10, [1, 2]), (11, [8, 9])] {
        let sizes = [20, 20, 20, 20, 20, 20, 20, 10, 20, last];
        let mut cluster = packed(params("2", 2), PAPER, 130, &sizes);
        assert_eq!(add(&mut cluster, 20).1, team);
    }
}

#[test]
fn a_super_replica_passes_over_failed_committed_and_related_bins() {
    // The first group leaves bins 4 and 5 free and is suspended with 6 committed.
    let mut cluster = packed(params("2", 3), PAPER, 130, &[20; 5]);
    cluster.fail(1).and(cluster.fail(4)).unwrap();
    assert_eq!([20, 20].map(|size| add(&mut cluster, size).0), [5, 5]);

    let arrival = cluster.arrive(20).unwrap();
    let Reason::Small { rollover: Some(rollover), .. } = arrival.reason else { panic!() };
    let obstacles = [(4, Obstacle::Failed), (5, Obstacle::Related), (6, Obstacle::Committed)];
    assert_eq!(rollover.passed_over, obstacles.map(|(bin, why)| (BinId::new(bin).unwrap(), why)));
    assert_eq!(arrival.plan.primary.number(), 10);

    cluster.recover(4).unwrap();
    assert_eq!([20, 20].map(|size| add(&mut cluster, size).0), [10, 4]);
}

#[test]
fn a_resumed_group_goes_on_with_its_open_super_replica() {
    let mut cluster = packed(params("2", 2), PAPER, 130, &[10]);
    cluster.fail(3).unwrap();
    assert_eq!(status(&cluster, 1), GroupStatus::Unavailable);
    cluster.recover(3).unwrap();
    assert_eq!(add(&mut cluster, 10), (3, vec![1, 2]));
}

#[test]
fn the_baseline_takes_the_first_set_with_room_and_no_bin_down() {
    let mut cluster = packed(params("2", 1), Algorithm::MirrorFirstFit, 10, &[6, 7, 5]);
    cluster.fail(2).unwrap();
    assert_eq!(add(&mut cluster, 3), (3, vec![4]));
    cluster.recover(2).unwrap();
    assert_eq!([4, 1, 5].map(|size| add(&mut cluster, size).0), [1, 5, 7]);
}
