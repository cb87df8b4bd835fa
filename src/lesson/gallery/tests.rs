//! Each example shows what its caption claims.

use super::*;
use crate::analysis::brute_force::Plain;
use crate::analysis::{Verdict, optimum, serve, verify};
use crate::cluster::{Cluster, GroupStatus};
use crate::job::finish;
use crate::model::{BinId, Grid, GroupId, GroupKind, Outage, ShareId, TeamId};

/// The example's cluster, so many events after (or before) the step at which it opens.
fn cluster(name: &str, later: isize) -> Cluster {
    let example = Example::named(name).unwrap();
    let mut scenario = example.scenario();
    let step = example.step.checked_add_signed(later).unwrap();
    assert!(step <= scenario.events.len());
    scenario.events.truncate(step);
    let cluster = finish(async |pace| scenario.play(pace).await).unwrap();
    crate::check(&cluster).unwrap();
    cluster
}

/// 0 stands for no service.
fn serving(cluster: &Cluster) -> Vec<u32> {
    let items = cluster.state.packing.items();
    items.map(|item| cluster.serving(item.number()).unwrap_or(0)).collect()
}

fn statuses(cluster: &Cluster) -> Vec<GroupStatus> {
    let groups = (0..cluster.state.packing.groups().len()).map(GroupId::from_index);
    groups.filter_map(|group| cluster.state.group_status(group)).collect()
}

/// The example's own packing, and the bins that it shows as down.
fn own(name: &str) -> (Plain, Outage) {
    let (packing, own) =
        (cluster(name, 0).state.packing, Example::named(name).unwrap().scenario().packing.unwrap());
    let sizes: Vec<_> = packing.items().map(|item| packing.size(item)).collect();
    assert_eq!(sizes, [4, 6, 3, 2]);
    (Plain::of(*packing.scale(), &sizes, &own.items), own.failed)
}

fn verdict(packing: &Plain) -> Verdict {
    finish(async |pace| verify(&packing.scale, &packing.sizes(), &packing.replicas(), pace).await)
}

fn served(packing: &Plain, failed: &Outage) -> Vec<Option<BinId>> {
    serve(&packing.scale, &packing.sizes(), &packing.replicas(), failed)
}

#[test]
fn every_example_opens_and_plays_to_its_end() {
    for example in EXAMPLES {
        let scenario = example.scenario();
        assert!(scenario.title.is_some() && scenario.caption.is_some(), "{}", example.name);
        let has_packing = example.view == View::ManualPacking || BAD_INPUTS.contains(example);
        assert_eq!(scenario.packing.is_some(), has_packing);
        cluster(example.name, (scenario.events.len() - example.step) as isize);
    }
}

#[test]
fn the_valid_layout_survives_any_two_failures_in_the_fewest_bins() {
    let (packing, failed) = own("four-items-valid");
    assert_eq!((verdict(&packing), packing.fewest_fatal()), (Verdict::Valid, None));
    assert_eq!(failed.bins(), [0, 1].map(BinId::from_index));
    assert!(!served(&packing, &failed).contains(&None));
    let best = finish(async |pace| optimum(&packing.scale, &packing.sizes(), pace).await).unwrap();
    assert_eq!((best.lower, packing.bins()), (4, 4));
}

#[test]
fn the_invalid_layout_differs_in_one_standby_and_falls_to_b1_and_b2() {
    let ((packing, failed), (mut valid, _)) = (own("four-items-invalid"), own("four-items-valid"));
    assert_eq!(std::mem::replace(&mut valid.items[3].1[2], 2), 1);
    assert_eq!(packing.items, valid.items);
    let reason = "With B1 and B2 down, every way to promote items 1, 2 and 3 overloads a bin.";
    let fatal = failed.bins().to_vec();
    assert_eq!(verdict(&packing), Verdict::Invalid { fatal, reason: reason.into() });
}

#[test]
fn first_fit_is_first_fit_and_falls_to_one_failure() {
    let (packing, mut failed) = own("first-fit");
    assert_eq!(failed.bins(), [], "the reader is to find the failure");
    failed.toggle(crate::model::BinId::from_index(0));
    let (scale, mut loads) = (packing.scale, [0; 4]);
    for (size, bins) in &packing.items {
        for (placed, &bin) in bins.iter().enumerate() {
            let load = if placed == 0 { scale.primary(*size) } else { scale.standby(*size) };
            let fits =
                |bin: &usize| loads[*bin] + load <= scale.full() && !bins[..placed].contains(bin);
            assert_eq!((0..4).find(fits), Some(bin));
            loads[bin] += load;
        }
    }
    let reason = "With B1 down, no live standby of item 2 has room to grow.".into();
    assert_eq!(verdict(&packing), Verdict::Invalid { fatal: failed.bins().to_vec(), reason });
    assert_eq!(served(&packing, &failed)[1], None);
}

#[test]
fn in_the_complete_group_each_primary_bin_meets_each_team_once() {
    let cluster = cluster("complete-group", 0);
    let packing = &cluster.state.packing;
    assert_eq!(statuses(&cluster), [GroupStatus::Complete]);
    assert_eq!(packing.groups()[0].kind, GroupKind::Regular(Grid { i: 2, j: 5 }));
    let places: Vec<_> = (1..=10).map(|item| cluster.replicas(item).unwrap()).collect();
    let teams = [vec![6, 8, 10], vec![7, 9, 11]];
    let grid: Vec<_> =
        teams.iter().flat_map(|team| (1..=5).map(|bin| (bin, team.clone()))).collect();
    assert_eq!(places, grid);
}

#[test]
fn the_unavailable_group_promotes_three_items_and_takes_no_more() {
    let (opening, next) = (cluster("unavailable-group", 0), cluster("unavailable-group", 1));
    assert_eq!(serving(&opening), [6, 2, 3, 4, 8, 7, 2]);
    assert_eq!(statuses(&opening), [GroupStatus::Unavailable]);
    assert_eq!(statuses(&next), [GroupStatus::Unavailable, GroupStatus::Active]);
}

#[test]
fn five_super_replicas_complete_a_team_and_the_sixth_returns_to_b4() {
    let cluster = cluster("super-replicas", 0);
    let packing = &cluster.state.packing;
    assert_eq!(statuses(&cluster), [GroupStatus::Complete, GroupStatus::Active]);
    assert_eq!(packing.shares_on(TeamId::from_index(0)).count(), 5);
    let shares = || (0..packing.next_share().index()).map(ShareId::from_index);
    let hosts: Vec<_> = shares().map(|share| packing.primary(share).number()).collect();
    assert_eq!(hosts, [4, 5, 6, 7, 8, 4]);
    for share in shares() {
        assert!(packing.items_in(share).count() > 1);
        assert!(13 * packing.share_size(share) <= 4 * packing.scale().capacity());
    }
}

#[test]
fn stretch_fit_packs_the_four_items_in_at_most_6_bins() {
    assert!(cluster("four-items-stretch-fit", 0).bins_opened() <= 6);
}

#[test]
fn each_bad_input_has_a_valid_packing_into_far_fewer_bins() {
    for (example, counts) in BAD_INPUTS.iter().zip([(18, 13), (61, 39)]) {
        let online = cluster(example.name, 0).state.packing;
        let sizes: Vec<_> = online.items().map(|item| online.size(item)).collect();
        let good = Plain::of(*online.scale(), &sizes, &example.scenario().packing.unwrap().items);
        assert_eq!((online.bins_opened(), good.bins()), counts);
        assert_eq!(verdict(&good), Verdict::Valid);
    }
    assert_eq!(cluster("bad-input", 0).bins_used(), 18);
}
