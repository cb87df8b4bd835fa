//! What must hold after every event, under every algorithm.

use std::collections::BTreeMap;

use super::trial::{Move, Trial};
use super::*;
use crate::cluster::{State, Step};
use crate::model::{BinId, Progress};

/// Plays a seeded trial. It is audited after each event up to `audit_all_below` items, then each
/// time that it has grown by a tenth, and at the end. Returns the number of audits.
fn play(seed: u64, algorithm: Algorithm, events: usize, audit_all_below: usize) -> usize {
    let mut trial = Trial::new(seed);
    let mut cluster = trial.cluster(algorithm, 1);
    let (mut placed, mut audits, mut audited) = (Vec::new(), 0, 0);
    for event in 1..=events {
        let step = trial.draw(&cluster).apply(&mut cluster, 1);
        if let Step::Arrival(_) = step {
            let (primary, standbys) = cluster.replicas(placed.len() as u32 + 1).unwrap();
            let is_down = |&bin| cluster.state.outage.contains(BinId::new(bin).unwrap());
            assert!(!standbys.iter().chain([&primary]).any(is_down), "seed {seed}: a failed bin");
            placed.push((primary, standbys));
        }
        if placed.len() < audit_all_below
            || placed.len() > audited + audited / 10
            || event == events
        {
            if let Err(fault) = audit(&cluster, algorithm, &placed) {
                panic!("seed {seed}, {algorithm:?}, event {event}: {fault}");
            }
            (audits, audited) = (audits + 1, placed.len());
        }
    }
    audits
}

/// `placed` is where each item's replicas were put when it arrived.
fn audit(
    cluster: &Cluster,
    algorithm: Algorithm,
    placed: &[(u32, Vec<u32>)],
) -> Result<(), String> {
    let require = |holds: bool, fault: &str| if holds { Ok(()) } else { Err(fault.to_owned()) };
    check(cluster).map_err(|fault| fault.to_string())?;

    let mut used = vec![false; cluster.bins_opened() + 1];
    for (item, bins) in (1..).zip(placed) {
        require(cluster.replicas(item).as_ref() == Some(bins), "a replica moved")?;
        bins.1.iter().chain([&bins.0]).for_each(|&bin| used[bin as usize] = true);
    }
    let used = used.into_iter().filter(|&used| used).count();
    require(cluster.bins_used() == used, "the bins used are miscounted")?;

    let (state, mut classes) = (&cluster.state, BTreeMap::new());
    for (index, group) in state.packing.groups().iter().enumerate() {
        if state.group_status(GroupId::from_index(index)).is_some() {
            let (incomplete, active) = classes.entry(group.kind).or_insert((0, 0));
            *incomplete += usize::from(group.progress != Progress::Complete);
            *active += usize::from(group.progress == Progress::Active);
            require(*incomplete <= state.packing.f() + 1, "over f + 1 incomplete groups")?;
            require(*active <= 1, "two active groups in a class")?;
        }
    }
    let opened = cluster.bins_opened() as f64;
    require(proven_bins(cluster, algorithm).is_none_or(|most| opened <= most), "too many bins")
}

#[test]
fn the_audit_can_fail() {
    // Two bins down at f = 1 leave three groups incomplete.
    let mut cluster = packed(params("2", 1), PAPER, 10, &[]);
    cluster.beyond_f = true;
    let mut placed = vec![add(&mut cluster, 6)];
    assert_eq!(audit(&cluster, PAPER, &[(2, vec![3])]), Err("a replica moved".into()));
    for empty_bin in [2, 5] {
        assert_eq!(audit(&cluster, PAPER, &placed), Ok(()));
        cluster.fail(empty_bin).unwrap();
        placed.push(add(&mut cluster, 6));
    }
    assert_eq!(audit(&cluster, PAPER, &placed), Err("over f + 1 incomplete groups".into()));

    // The baseline does not keep the paper's bound.
    let cluster = packed(params("3", 3), Algorithm::MirrorFirstFit, 10, &[5; 5000]);
    let placed: Vec<_> = (1..=5000).filter_map(|item| cluster.replicas(item)).collect();
    assert_eq!(audit(&cluster, PAPER, &placed), Err("too many bins".into()));
}

#[test]
fn every_event_leaves_a_sound_packing() {
    for algorithm in algorithms() {
        for seed in 0..25 {
            play(seed, algorithm, 150, usize::MAX);
        }
    }
}

/// Long enough for the weight, and not the constant, to be what bounds the bins.
#[test]
fn long_runs_stay_sound() {
    for algorithm in algorithms() {
        for seed in 100..104 {
            play(seed, algorithm, 20_000, 0);
        }
    }
}

#[test]
#[ignore = "takes minutes"]
fn soak() {
    let first = std::env::var("SEED").map_or(0, |seed| seed.parse::<u64>().unwrap());
    let (mut run, mut events, mut audits) = (0, 0, 0);
    while events < 10_000_000 {
        // Half of the events are in short runs, where each is audited.
        let length = if run / algorithms().len() % 501 == 500 { 100_000 } else { 200 };
        audits += play(first + run as u64, algorithms()[run % algorithms().len()], length, 201);
        (run, events) = (run + 1, events + length);
    }
    println!("{events} events, {audits} audits, no fault");
}

#[test]
fn small_packings_survive_every_set_of_failures_in_every_order() {
    fn try_all(cluster: &mut Cluster, used: &[u32], more: usize) {
        check(cluster).unwrap();
        for &bin in used.iter().filter(|_| more > 0) {
            if cluster.fail(bin).is_ok() {
                try_all(cluster, used, more - 1);
                cluster.recover(bin).unwrap();
            }
        }
    }
    for algorithm in algorithms() {
        for mut trial in (0..24).map(Trial::new).filter(|trial| trial.params.f() <= 3) {
            let mut cluster = trial.cluster(algorithm, 1);
            while cluster.bins_used() < 14 && cluster.state.packing.item_count() < 40 {
                if let Move::Add(size) = trial.draw(&cluster) {
                    cluster.add(size).unwrap();
                }
            }
            let packing = &cluster.state.packing;
            let used = packing.bins().filter(|&bin| packing.is_used(bin)).map(BinId::number);
            let used: Vec<_> = used.collect();
            try_all(&mut cluster, &used, trial.params.f());
        }
    }
}

#[test]
fn steps_undo_and_redo_exactly_even_beyond_f() {
    for (algorithm, seed) in algorithms().into_iter().cycle().zip(0..60) {
        let mut trial = Trial::new(seed);
        trial.most_down += seed as usize % 5;
        let mut cluster = trial.cluster(algorithm, 1);
        for _ in 0..100 {
            let before = cluster.state.clone();
            let step = trial.draw(&cluster).apply(&mut cluster, 1);
            check(&cluster).unwrap();
            let mut state = cluster.state.clone();
            state.undo(&step);
            assert!(state == before, "seed {seed}: undoing {step:?}");
            state.redo(&step);
            assert!(state == cluster.state, "seed {seed}: redoing {step:?}");
        }
    }
}

/// A timeline rewinds the state alone, and then lets the reader fail or recover a bin.
#[test]
fn an_incident_depends_on_the_state_alone() {
    for (algorithm, seed) in algorithms().into_iter().cycle().zip(0..60) {
        let mut trial = Trial::new(seed);
        let [mut cluster, mut ahead] = [(); 2].map(|()| trial.cluster(algorithm, 1));
        let mut history: Vec<(State, Move, Step)> = Vec::new();
        for _ in 0..100 {
            let (before, event) = (cluster.state.clone(), trial.draw(&cluster));
            history.push((before, event, event.apply(&mut cluster, 1)));
            event.apply(&mut ahead, 1);
        }
        for (before, event, step) in history {
            if !matches!(event, Move::Add(_)) {
                ahead.state = before;
                assert_eq!(event.apply(&mut ahead, 1), step, "seed {seed}");
            }
        }
    }
}
