use super::*;
use crate::generate::chaos;
use crate::job::finish;
use crate::model::{Exact, Params};
use crate::placement::Algorithm;
use crate::random::Random;
use crate::timeline::{History, Origin};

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

fn revise(timeline: &mut Timeline, revision: Revision) -> (Revision, Vec<Event>) {
    if let Some(inverse) = timeline.amend(&revision) {
        return (inverse, Vec::new());
    }
    let rebuilt = finish(timeline.rebuild(revision, Misfits::Drop)).unwrap();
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

fn random_revision(timeline: &Timeline, random: &mut Random) -> Revision {
    let bin = random.between(1, 12) as u32;
    match random.index(6) {
        0 => timeline.branch(vec![Event::add(Exact::new(1, random.between(1, 9).into()))]),
        1 | 2 => timeline.branch(vec![Event::Fail(bin)]),
        3 => timeline.branch(vec![Event::Recover(bin)]),
        4 if timeline.item_count() > 0 => {
            timeline.without_item(ItemId::from_index(random.index(timeline.item_count())))
        }
        _ => {
            let mut revision = timeline.draft();
            let f = random.between(1, 3) as u32;
            revision.next.params = Params::new(random.between(1, 4).into(), f).unwrap();
            revision
        }
    }
}

#[test]
fn revisions_match_a_replay_and_undo_and_redo_restore_each_one() {
    for seed in 0..60 {
        let (mut timeline, mut random) = (play(chaotic(seed)), Random::new(seed));
        let snapshot = |timeline: &Timeline| Scenario::clone(timeline.scenario());
        let (mut history, mut versions) = (History::default(), vec![snapshot(&timeline)]);
        for _ in 0..12 {
            timeline.seek(timeline.steps().len().saturating_sub(random.index(3)));
            let revision = random_revision(&timeline, &mut random);
            history.record(Origin::Edit, revise(&mut timeline, revision).0);
            assert_eq!(*timeline.state(), replayed(&timeline, timeline.position()), "seed {seed}");
            versions.push(snapshot(&timeline));
        }
        let back = versions.iter().rev().skip(1).map(|version| (Origin::Undo, version));
        for (origin, version) in back.chain(versions[1..].iter().map(|v| (Origin::Redo, v))) {
            let revision = history.next(origin).unwrap().clone();
            history.record(origin, revise(&mut timeline, revision).0);
            assert_eq!(snapshot(&timeline), *version, "seed {seed}");
        }
        assert_eq!(history.next(Origin::Redo), None);
    }
}

#[test]
fn repacking_drops_the_failures_that_no_longer_apply() {
    let events = [Event::add(Exact::new(2, 5)), Event::Fail(1), Event::Fail(8), Event::Recover(8)];
    let mut timeline = play(Scenario { events: events.to_vec(), ..Scenario::default() });
    let mut revision = timeline.draft();
    revision.next.params = Params::new(2.into(), 1).unwrap();
    let (inverse, dropped) = revise(&mut timeline, revision);
    assert_eq!((&timeline.scenario().events[..], &dropped[..]), events.split_at(2));
    revise(&mut timeline, inverse);
    assert_eq!(timeline.scenario().events, events);
}
