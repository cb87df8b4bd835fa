//! Which standby may take over?

use super::builder::{ScenarioBuilder, random_scale};
use super::{Answer, Exercise, Form, Grade, Grader};
use crate::cluster::State;
use crate::error::list_of;
use crate::explain::exactly;
use crate::model::{BinId, ItemId, Progress};
use crate::random::Random;
use crate::scenario::Event;

pub fn generate(random: &mut Random) -> Option<Exercise> {
    let f = random.between(3, 4);
    let (scale, ranges) = random_scale(f, random)?;
    let range = ranges[random.index(ranges.len())];
    let mut builder = ScenarioBuilder::new(scale)?;
    // In a complete group with η ≥ 2, a second promotion really would overload a marked bin.
    while builder.cluster.state.packing.groups().iter().all(|g| g.progress != Progress::Complete) {
        builder.add_random_item(range, random)?;
    }
    for _ in 0..2 {
        builder.fail_random_bin(random)?;
    }

    let state = &builder.cluster.state;
    let item = ItemId::from_index(random.index(state.packing.item_count()));
    let share = state.packing.share_of(item);
    let (failing, team) = (state.serving(share)?, state.packing.members(state.packing.team(share)));
    team.iter().find(|&&bin| bin != failing && state.promoted_in(bin).is_some())?;

    let grades: Vec<_> = state.packing.bins().map(|bin| grade(state, item, failing, bin)).collect();
    let first_legal = *team.iter().find(|bin| grades[bin.index()].is_correct)?;
    let mut worked = vec![format!("Item {item} has standbys in {}.", list_of(team))];
    worked.extend(team.iter().map(|bin| grades[bin.index()].feedback.clone()));
    worked.push(format!(
        "Any live one whose reserve is free will do. This page takes the lowest: {first_legal}."
    ));

    let picture = builder.scenario.clone();
    builder.apply(Event::Fail(failing.number()))?;
    Some(Exercise {
        question: format!(
            "With η = {} and f = {f}, {failing} serves item {item} and is about to fail. Click a \
             bin that can take over item {item} while everything else stays where it is.",
            picture.params.eta(),
        ),
        picture,
        form: Form::Bins(1),
        solution: Answer::Bins(vec![first_legal]),
        worked,
        solved: builder.scenario,
        grader: Grader::Bins(grades),
    })
}

fn grade(state: &State, item: ItemId, failing: BinId, bin: BinId) -> Grade {
    let (packing, scale) = (&state.packing, state.packing.scale());
    let after = exactly(scale.level(state.load(bin) + scale.growth(packing.size(item))));
    if bin == failing {
        Grade::wrong(format!("{bin} is the bin that fails."))
    } else if state.outage.contains(bin) {
        Grade::wrong(format!("{bin} is down."))
    } else if !packing.members(packing.team(packing.share_of(item))).contains(&bin) {
        Grade::wrong(format!("{bin} holds no standby of item {item}, and replicas never move."))
    } else if state.promoted_in(bin).is_some() {
        Grade::wrong(format!(
            "{bin} has used its reserve: this promotion would fill it to {after}."
        ))
    } else {
        Grade::right(format!("{bin} has a free reserve: the promotion fills it to {after}."))
    }
}
