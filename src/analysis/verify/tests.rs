use super::*;
use crate::analysis::brute_force::{Plain, any_eta, scale};
use crate::analysis::serve;
use crate::cluster::Cluster;
use crate::job::{Job, finish};
use crate::model::Outage;
use crate::placement::Algorithm;
use crate::random::Random;

fn verdict(packing: &Plain) -> Verdict {
    judge(packing, &packing.replicas())
}

fn judge(packing: &Plain, placed: &[Replicas]) -> Verdict {
    finish(async |pace| verify(&packing.scale, &packing.sizes(), placed, pace).await)
}

fn distinct_bins(count: usize, bins: usize, random: &mut Random) -> Vec<usize> {
    let mut unused: Vec<_> = (0..bins).collect();
    (0..count).map(|_| unused.swap_remove(random.index(unused.len()))).collect()
}

/// Random places, often on the standby bins of an earlier item, and a capacity near the loads.
fn random_packing(f: usize, items: usize, bins: usize, random: &mut Random) -> Plain {
    let (eta, reuse) = (any_eta(random), random.between(0, 100));
    let mut packing = Plain { scale: scale(eta, f as u64, 1), items: Vec::new() };
    for _ in 0..items {
        let mut places = distinct_bins(f + 1, bins, random);
        if !packing.items.is_empty() && random.percent(reuse) {
            let earlier = &packing.items[random.index(packing.items.len())].1;
            if !earlier[1..].contains(&places[0]) {
                places[1..].copy_from_slice(&earlier[1..]);
            }
        }
        packing.items.push((random.between(1, 12).into(), places));
    }
    packing.scale = scale(eta, f as u64, 12);
    while !packing.survives(&[]) {
        packing.scale = scale(eta, f as u64, packing.scale.capacity() as u64 + 1);
    }
    let capacity = (packing.scale.capacity() as u64 + random.between(0, 10) - 1).max(12);
    Plain { scale: scale(eta, f as u64, capacity), ..packing }
}

/// Returns the size of the fatal set.
fn assert_agreement(packing: &Plain) -> Option<usize> {
    let found = match verdict(packing) {
        Verdict::Valid => None,
        Verdict::Invalid { fatal, .. } => {
            let down: Vec<_> = fatal.iter().map(|bin| bin.index()).collect();
            assert!(!packing.survives(&down) && down.is_sorted(), "{down:?} in {packing:?}");
            Some(fatal.len())
        }
        Verdict::Unknown => panic!("undecided: {packing:?}"),
    };
    assert_eq!(found, packing.fewest_fatal(), "{packing:?}");
    found
}

#[test]
fn verdicts_agree_with_brute_force() {
    let (mut random, mut valid, mut by_fatal_size) = (Random::new(1), 0, [0; 5]);
    for _ in 0..6_000 {
        let f = 1 + random.index(4);
        let (items, bins) = (1 + random.index(8), f + 1 + random.index(6));
        match assert_agreement(&random_packing(f, items, bins, &mut random)) {
            None => valid += 1,
            Some(size) => by_fatal_size[size] += 1,
        }
    }
    assert!(valid > 1_000 && by_fatal_size.iter().all(|&count| count > 100), "{by_fatal_size:?}");
}

#[test]
fn twelve_items_in_twelve_bins_are_decided_at_f_3() {
    let mut random = Random::new(2);
    for _ in 0..100 {
        assert_agreement(&random_packing(3, 12, 12, &mut random));
    }
}

#[test]
fn a_packing_that_is_wrong_with_no_failure_has_an_empty_fatal_set() {
    let sound =
        Plain { scale: scale("2", 2, 10), items: vec![(6, vec![0, 1, 2]), (6, vec![3, 1, 2])] };
    assert_eq!(verdict(&sound), Verdict::Valid);
    for (primary, standbys, reason) in [
        (0, &[2, 3][..], "Item 2 has no primary."),
        (4, &[2, 0], "Item 2 has 1 standby, and f = 2."),
        (4, &[2, 3, 5], "Item 2 has 3 standbys, and f = 2."),
        (4, &[2, 2], "Item 2 has two replicas in B2."),
        (4, &[4, 2], "Item 2 has two replicas in B4."),
        (1, &[2, 3], "B1 is overloaded with no failure: it holds 1.2."),
    ] {
        let mut placed = sound.replicas();
        let standbys = standbys.iter().copied().map(BinId::new).collect();
        placed[1] = Replicas { primary: BinId::new(primary), standbys };
        assert_eq!(
            judge(&sound, &placed),
            Verdict::Invalid { fatal: vec![], reason: reason.into() }
        );
    }
    assert_eq!(judge(&sound, &sound.replicas()[..1]).reason(), "Item 2 has no primary.");
    assert_eq!(verdict(&Plain { items: Vec::new(), ..sound }), Verdict::Valid);
}

#[test]
fn a_reason_names_the_bins_and_items_whatever_their_numbers() {
    let far = u32::MAX as usize - 1;
    let items = vec![(6, vec![far, 1]), (6, vec![7, 1])];
    let mut packing = Plain { scale: scale("2", 1, 10), items };
    assert_eq!(verdict(&packing), Verdict::Valid);
    packing.items[1].0 = 8;
    assert_eq!(
        verdict(&packing).reason(),
        "With B8 down, no live standby of item 2 has room to grow."
    );
    packing.items = vec![(4, vec![far, 1]), (4, vec![far, 1]), (6, vec![0, 1])];
    let reason = "With B4294967295 down, every way to promote items 1 and 2 overloads a bin.";
    assert_eq!(verdict(&packing).reason(), reason);
}

#[test]
fn the_team_rule_settles_a_large_packing_and_leaves_one_flaw_to_the_search() {
    let (scale, mut random) = (scale("3", 8, 1000), Random::new(3));
    let mut cluster = Cluster::with_scale(scale, Algorithm::default()).unwrap();
    let mut packing = Plain { scale, items: Vec::new() };
    for _ in 0..5_000 {
        let size = random.between(1, 700);
        let item = cluster.add(size).unwrap();
        let (primary, standbys) = cluster.replicas(item).unwrap();
        let bins = [primary].into_iter().chain(standbys).map(|bin| bin as usize - 1);
        packing.items.push((size.into(), bins.collect()));
    }
    assert_eq!(verdict(&packing), Verdict::Valid);

    // Two items on a team of their own, where neither fits once it is promoted.
    let next = packing.bins();
    for primary in [next + 8, next + 9] {
        packing.items.push((800, [primary].into_iter().chain(next..next + 8).collect()));
    }
    let Verdict::Invalid { fatal, .. } = verdict(&packing) else { panic!("the flaw was missed") };
    assert_eq!(fatal, [BinId::from_index(next + 8)]);
}

#[test]
fn past_its_budget_the_verdict_is_unknown_and_the_work_is_sliced() {
    // Seventeen promotions into sixteen bins that take one each: the pigeonhole principle.
    let items = vec![(100, (0..=16).collect()); 17];
    let mut packing = Plain { scale: scale("100", 16, 1_700), items };
    for bin in 1..=16 {
        packing
            .items
            .push((1_550, [bin].into_iter().chain(16 * bin + 1..=16 * bin + 16).collect()));
    }
    let mut job = Job::new(async move |pace| {
        verify(&packing.scale, &packing.sizes(), &packing.replicas(), pace).await
    });
    let (slices, found) = (0..).find_map(|slices| Some((slices, job.advance()?))).unwrap();
    assert_eq!(found, Verdict::Unknown);
    assert!(slices > 1_000, "{slices}");
}

#[test]
fn as_many_items_are_served_as_can_be() {
    let (mut random, mut with_losses) = (Random::new(4), 0);
    for _ in 0..3_000 {
        let f = 1 + random.index(3);
        let (items, bins) = (1 + random.index(7), f + 2 + random.index(4));
        let packing = random_packing(f, items, bins, &mut random);
        let down = distinct_bins(random.index(f + 3), bins, &mut random);
        if !packing.survives(&[]) {
            continue;
        }
        let mut failed = Outage::default();
        down.iter().for_each(|&bin| failed.toggle(BinId::from_index(bin)));
        let serving = serve(&packing.scale, &packing.sizes(), &packing.replicas(), &failed);
        let serving: Vec<_> = serving.iter().map(|bin| bin.map(BinId::index)).collect();

        assert!(packing.fits(&serving));
        assert_eq!(Some(serving.iter().flatten().count()), packing.most_served(&down));
        for ((_, bins), serving) in packing.items.iter().zip(&serving) {
            assert!(serving.is_none_or(|bin| bins.contains(&bin) && !down.contains(&bin)));
            assert!(down.contains(&bins[0]) || *serving == Some(bins[0]));
        }
        with_losses += usize::from(serving.contains(&None));
    }
    assert!(with_losses > 300, "{with_losses}");
}

#[test]
fn a_half_made_packing_is_served_as_far_as_it_goes() {
    let bin = BinId::new;
    let placed = [
        Replicas { primary: bin(1), standbys: vec![None, bin(1), bin(2), bin(3)] },
        Replicas { primary: None, standbys: vec![bin(2)] },
    ];
    let mut failed = Outage::default();
    failed.toggle(BinId::from_index(0));
    assert_eq!(serve(&scale("2", 4, 10), &[8, 6, 5], &placed, &failed), [bin(3), None, None]);
}
