//! The shortcut for the pair rule, against the brute force and against near misses.

use super::*;
use crate::analysis::brute_force::{Plain, any_eta, scale};
use crate::analysis::serve;
use crate::job::finish;
use crate::model::Outage;
use crate::random::Random;

fn verdict(packing: &Plain) -> Verdict {
    finish(async |pace| verify(&packing.scale, &packing.sizes(), &packing.replicas(), pace).await)
}

/// Whether `verify` would accept the packing with no search at all.
fn shortcut_accepts(packing: &Plain) -> bool {
    finish(async |pace| {
        let (sizes, placed) = (packing.sizes(), packing.replicas());
        let (mut layout, ids) = Layout::of(&packing.scale, &sizes, &placed, pace).await;
        (0..ids.len()).all(|bin| layout.has_room(bin, 0))
            && rules::bins_to_search(&mut layout, pace).await.is_empty()
    })
}

fn random_item(f: usize, bins: usize, random: &mut Random) -> (Size, Vec<usize>) {
    let mut unused: Vec<_> = (0..bins).collect();
    let places = (0..=f).map(|_| unused.swap_remove(random.index(unused.len()))).collect();
    (random.between(15, 60).into(), places)
}

#[test]
fn what_the_shortcut_accepts_is_valid_and_near_misses_get_the_true_verdict() {
    let (mut random, mut with_shared_reserves, mut fatal_misses) = (Random::new(1), 0, 0);
    for _ in 0..300 {
        let f = 1 + random.index(3);
        let bins = 2 * f + 2 + random.index(4);
        let scale = scale(any_eta(&mut random), f as u64, 100);
        let mut packing = Plain { scale, items: Vec::new() };
        for _ in 0..200 {
            packing.items.push(random_item(f, bins, &mut random));
            if packing.items.len() > 9 || !shortcut_accepts(&packing) {
                packing.items.pop();
            }
        }
        assert_eq!(packing.fewest_fatal(), None, "{packing:?}");
        let last_standbys: Vec<_> = packing.items.iter().map(|item| Some(item.1[f])).collect();
        with_shared_reserves += usize::from(!packing.fits(&last_standbys));

        for _ in 0..5 {
            let mut near = packing.clone();
            let (item, bin) = (random.index(near.items.len()), random.index(bins));
            if near.items[item].1.contains(&bin) {
                near.items[item].0 += 10;
            } else {
                near.items[item].1[random.index(f + 1)] = bin;
            }
            let found = match verdict(&near) {
                Verdict::Invalid { fatal, .. } => Some(fatal.len()),
                _ => None,
            };
            assert_eq!(found, near.fewest_fatal(), "{near:?}");
            fatal_misses += usize::from(found > Some(0));
        }
    }
    assert!(
        with_shared_reserves > 50 && fatal_misses > 100,
        "{with_shared_reserves} {fatal_misses}"
    );
}

/// Item t is in the bins t + `offsets`, around a circle. No two offsets have the same difference,
/// so no two bins share two items. Every bin has exactly its reserve free.
fn circle(count: usize, offsets: &[usize]) -> Plain {
    let f = offsets.len() as u64 - 1;
    let bins = |item| offsets.iter().map(|offset| (item + offset) % count).collect();
    let items = (0..count).map(|item| (200, bins(item))).collect();
    Plain { scale: scale("2", f, 300 + 100 * f), items }
}

#[test]
fn a_large_packing_without_teams_is_accepted_with_no_search() {
    let packing = circle(20_000, &[0, 1, 4, 9, 15, 22, 32, 34]);
    assert!(shortcut_accepts(&packing));
    assert_eq!(verdict(&packing), Verdict::Valid);
}

#[test]
fn one_grain_too_many_in_a_large_packing_is_found() {
    let mut packing = circle(20_000, &[0, 1, 3]);
    packing.items.push((1, vec![20_000, 20_001, 7_000]));
    let Verdict::Invalid { fatal, .. } = verdict(&packing) else { panic!("the flaw was missed") };
    assert_eq!(fatal.len(), 2);
    let mut failed = Outage::default();
    fatal.iter().for_each(|&bin| failed.toggle(bin));
    assert!(serve(&packing.scale, &packing.sizes(), &packing.replicas(), &failed).contains(&None));
}

#[test]
fn each_way_to_break_the_rule_is_rejected() {
    // Standbys of 0.2 with room for one promotion beside them. The last item fills its bins.
    for (name, f, items) in [
        ("same primary bin", 1, vec![(40, vec![0, 1]), (40, vec![0, 1]), (40, vec![1, 2])]),
        (
            "primary beside the other's standby",
            2,
            vec![(40, vec![0, 1, 2]), (40, vec![1, 2, 0]), (40, vec![2, 3, 4])],
        ),
    ] {
        let packing = Plain { scale: scale("2", f, 100), items };
        assert!(!shortcut_accepts(&packing), "{name}");
        assert_eq!(packing.fewest_fatal(), Some(f as usize), "{name}");
        assert!(matches!(verdict(&packing), Verdict::Invalid { .. }), "{name}");
    }
}

#[test]
fn shares_of_many_small_items_are_served() {
    let mut packing = circle(30, &[0, 1, 3, 7]);
    let split = |(_, bins): &(Size, Vec<usize>)| vec![(1, bins.clone()); 200];
    packing.items = packing.items.iter().flat_map(split).collect();
    let (sizes, placed) = (packing.sizes(), packing.replicas());
    assert!(shortcut_accepts(&packing));
    for down in [[0, 3, 7], [0, 1, 29], [3, 6, 10], [0, 2, 3], [0, 2, 7], [0, 6, 1], [0, 4, 1]] {
        let mut failed = Outage::default();
        down.into_iter().for_each(|bin| failed.toggle(BinId::from_index(bin)));
        let serving = serve(&packing.scale, &sizes, &placed, &failed);
        let serving: Vec<_> = serving.iter().map(|bin| bin.map(BinId::index)).collect();
        assert!(!serving.contains(&None) && packing.fits(&serving), "{down:?}");
    }
}
