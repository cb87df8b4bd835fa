//! Each test corrupts a sound state in one way.

use super::*;
use crate::model::{GroupKind, Params, Plan};
use crate::placement::Algorithm;

fn bin(number: u32) -> BinId {
    BinId::new(number).unwrap()
}

/// Two items of class (2, 4), with primaries in B1 and B2 and standbys on team 1: B5 and B7.
fn sound() -> State {
    let mut cluster = Cluster::new(Params::default(), Algorithm::default(), 100).unwrap();
    cluster.add(40).unwrap();
    cluster.add(40).unwrap();
    check(&cluster).unwrap();
    cluster.state
}

fn verdict(state: &State) -> Result<()> {
    finish(async |pace| check_state(state, pace).await)
}

#[track_caller]
fn assert_fault(state: &State, expected: &str) {
    let message = verdict(state).unwrap_err().to_string();
    assert!(message.contains(expected), "{message}");
}

/// The state with these bins down, and the first shares served by these bins (0 for none).
fn served(down: &[u32], serving: &[u32]) -> State {
    let mut state = sound();
    down.iter().for_each(|&number| state.outage.toggle(bin(number)));
    for (share, &number) in serving.iter().enumerate() {
        state.failover.assign(ShareId::from_index(share), BinId::new(number), &state.packing);
    }
    state
}

/// The state with more items forced in, each as a size, a primary bin and a team.
fn forced(items: &[(Size, u32, u32)]) -> State {
    let mut state = sound();
    for &(size, primary, team) in items {
        let plan = Plan {
            opens: [Some(GroupKind::FitPrimary), None],
            primary: bin(primary),
            team: TeamId::new(team).unwrap(),
            joins: None,
            changes: Default::default(),
        };
        state.packing.apply(size, &plan);
    }
    state
}

#[test]
fn faults_of_service_are_found() {
    verdict(&served(&[1], &[7])).unwrap();
    assert_fault(&served(&[1], &[]), "item 1 is served by B1, which has failed");
    assert_fault(&served(&[1, 5], &[5]), "item 1 is served by B5, which has failed");
    assert_fault(&served(&[1], &[6]), "B6, which holds no replica of it");
    assert_fault(&served(&[], &[5]), "item 1 was demoted in B1");
    assert_fault(&served(&[1, 5], &[0]), "item 1 is not served");
}

#[test]
fn beyond_f_an_item_may_be_unserved_unless_its_primary_is_live() {
    verdict(&served(&[1, 5, 7], &[0])).unwrap();
    assert_fault(&served(&[1, 5, 7], &[0, 0]), "item 2 was demoted in B2");
}

#[test]
fn faults_of_placement_are_found() {
    verdict(&forced(&[(60, 1, 2)])).unwrap();
    assert_fault(&forced(&[(61, 1, 2)]), "B1 is overloaded: it holds 1.01");
    assert_fault(&forced(&[(10, 5, 1)]), "item 3 has two replicas in B5");
    assert_fault(&forced(&[(10, 1, 1)]), "B1 has two shares on team 1");
}

#[test]
fn a_reserve_one_grain_short_is_found() {
    verdict(&forced(&[(60, 3, 1)])).unwrap();
    assert_fault(&forced(&[(61, 3, 1)]), "B5 breaks the team rule");
    verdict(&forced(&[(40, 7, 2)])).unwrap();
    assert_fault(&forced(&[(41, 7, 2)]), "B7 breaks the team rule");
}

#[test]
fn an_overload_by_promotions_is_found() {
    let mut state = forced(&[(60, 3, 1)]);
    for (share, primary) in [(0, 1), (1, 2)] {
        state.outage.toggle(bin(primary));
        state.failover.assign(ShareId::from_index(share), Some(bin(5)), &state.packing);
    }
    assert_fault(&state, "B5 is overloaded: it holds 1.1");
}
