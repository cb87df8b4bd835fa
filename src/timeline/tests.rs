use super::*;
use crate::generate::chaos;
use crate::job::finish;
use crate::model::{Exact, Params};
use crate::placement::Algorithm;
use crate::random::Random;

const ALGORITHMS: [Algorithm; 4] = [
    Algorithm::HarmonicStretch { classes: 7 },
    Algorithm::HarmonicStretch { classes: 13 },
    Algorithm::StretchFit,
    Algorithm::MirrorFirstFit,
];

fn chaotic(seed: u64) -> Scenario {
    let params = Params::new(Exact::new(2 + u128::from(seed % 5), 2), 1 + seed as u32 % 3).unwrap();
    let algorithm = ALGORITHMS[seed as usize % ALGORITHMS.len()];
    let setup = Scenario { params, algorithm, ..Scenario::default() };
    let events = finish(async |pace| chaos(&setup, 80, seed, pace).await).unwrap();
    Scenario { events, ..setup }
}

fn play(scenario: Scenario) -> Timeline {
    Timeline::of(scenario).unwrap()
}

/// The first `count` events, run from scratch on the timeline's own scale.
fn replayed(timeline: &Timeline, count: usize) -> State {
    let scenario = timeline.scenario();
    let scale = *timeline.state().packing.scale();
    let mut cluster = Cluster::with_scale(scale, scenario.algorithm).unwrap();
    for event in &scenario.events[..count] {
        event.apply(&mut cluster).unwrap();
    }
    cluster.state
}

fn revise(timeline: &mut Timeline, change: Change) -> (Change, Vec<Event>) {
    if let Some(inverse) = timeline.try_apply_in_place(&change) {
        return (inverse, Vec::new());
    }
    let rebuilt = finish(timeline.rebuild(change, InvalidEvents::Drop)).unwrap();
    *timeline = rebuilt.timeline;
    (rebuilt.inverse, rebuilt.dropped)
}

#[test]
fn seeking_to_a_step_equals_replaying_to_it() {
    for seed in 0..60 {
        let (mut timeline, mut random) = (play(chaotic(seed)), Random::new(seed));
        for _ in 0..25 {
            let position = random.index(81);
            timeline.seek(position);
            assert_eq!(*timeline.state(), replayed(&timeline, position), "seed {seed}");
        }
    }
}

#[test]
fn chaos_repeats_for_a_seed_and_has_every_kind_of_event() {
    let events = chaotic(4).events;
    assert_eq!(events, chaotic(4).events);
    assert_ne!(events, chaotic(64).events);
    assert!(events.iter().any(|event| matches!(event, Event::Fail(_))));
    assert!(events.iter().any(|event| matches!(event, Event::Recover(_))));
}

fn random_change(timeline: &Timeline, random: &mut Random) -> Change {
    let bin = random.between(1, 12) as u32;
    match random.index(6) {
        0 => timeline.branch(vec![Event::add(Exact::new(1, random.between(1, 9).into()))]),
        1 | 2 => timeline.branch(vec![Event::Fail(bin)]),
        3 => timeline.branch(vec![Event::Recover(bin)]),
        4 if timeline.item_count() > 0 => {
            timeline.without_item(ItemId::from_index(random.index(timeline.item_count())))
        }
        _ => {
            let mut change = timeline.draft();
            let f = random.between(1, 3) as u32;
            change.next.params = Params::new(random.between(1, 4).into(), f).unwrap();
            change
        }
    }
}

#[test]
fn changes_match_a_replay_and_undo_and_redo_restore_each_one() {
    for seed in 0..60 {
        let (mut timeline, mut random) = (play(chaotic(seed)), Random::new(seed));
        let snapshot = |timeline: &Timeline| Scenario::clone(timeline.scenario());
        let (mut history, mut versions) = (History::default(), vec![snapshot(&timeline)]);
        for _ in 0..12 {
            timeline.seek(timeline.steps().len().saturating_sub(random.index(3)));
            let change = random_change(&timeline, &mut random);
            history.record(revise(&mut timeline, change).0);
            assert_eq!(*timeline.state(), replayed(&timeline, timeline.position()), "seed {seed}");
            versions.push(snapshot(&timeline));
        }
        let back = versions.iter().rev().skip(1).map(|version| (Direction::Undo, version));
        for (direction, version) in back.chain(versions[1..].iter().map(|v| (Direction::Redo, v))) {
            let change = history.next(direction).unwrap().clone();
            history.step(direction, revise(&mut timeline, change).0);
            assert_eq!(snapshot(&timeline), *version, "seed {seed}");
        }
        assert_eq!(history.next(Direction::Redo), None);
    }
}

#[test]
fn repacking_drops_the_failures_that_no_longer_apply() {
    let events = [Event::add(Exact::new(2, 5)), Event::Fail(1), Event::Fail(8), Event::Recover(8)];
    let mut timeline = play(Scenario { events: events.to_vec(), ..Scenario::default() });
    let mut change = timeline.draft();
    change.next.params = Params::new(2.into(), 1).unwrap();
    let (inverse, dropped) = revise(&mut timeline, change);
    assert_eq!((&timeline.scenario().events[..], &dropped[..]), events.split_at(2));
    revise(&mut timeline, inverse);
    assert_eq!(timeline.scenario().events, events);
}

#[test]
fn a_far_seek_is_never_done_in_one_slice() {
    let events = vec![Event::add(Exact::ONE); 3 * STEPS_PER_SLICE];
    let mut timeline = play(Scenario { events, ..Scenario::default() });
    let undo = timeline.try_apply_in_place(&timeline.branch(vec![Event::Fail(1)])).unwrap();
    let slices = (1..).find(|_| timeline.seek_towards(0));
    assert_eq!((slices, timeline.position()), (Some(4), 0));

    assert!(timeline.try_apply_in_place(&undo).is_none(), "undo would seek to the end at once");
    let mut rename = timeline.draft();
    rename.next.title = Some("A title needs no seek".into());
    assert!(timeline.try_apply_in_place(&rename).is_some());
    assert_eq!(timeline.position(), 0);
}
