//! Where does Harmonic-Stretch put the next item?

use super::builder::{ScenarioBuilder, hundredths, random_scale};
use super::{Answer, Exercise, Form, Grade};
use crate::cluster::Step;
use crate::error::{counted, list_of};
use crate::model::{BinId, Grid, GroupKind};
use crate::placement::{GroupChoice, Reason};
use crate::random::Random;

/// A picture with more bins than this is hard to read.
const MAX_BINS: usize = 24;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grader {
    primary: BinId,
    standbys: Vec<BinId>,
    /// The first and last bins of the group.
    group: (BinId, BinId),
}

pub fn generate(random: &mut Random) -> Option<Exercise> {
    let (scale, ranges) = random_scale(2, random)?;
    let [main, other] = [(); 2].map(|()| ranges[random.index(ranges.len())]);
    let mut builder = ScenarioBuilder::new(scale)?;
    for _ in 0..random.between(3, 9) {
        builder.add_random_item(if random.percent(70) { main } else { other }, random)?;
    }
    if random.percent(50) {
        builder.fail_random_bin(random)?;
        for _ in 0..random.between(1, 2) {
            builder.add_random_item(main, random)?;
        }
    }

    let picture = builder.scenario.clone();
    let Step::Arrival(arrival) = builder.add_random_item(main, random)? else { return None };
    let Reason::Regular { grid, group, choice: GroupChoice::Active, t, w, z } = arrival.reason
    else {
        return None;
    };
    let packing = &builder.cluster.state.packing;
    if packing.bins_opened() > MAX_BINS {
        return None;
    }

    let (Grid { i, j }, f, x) = (grid, packing.f(), hundredths(arrival.size));
    let first = packing.group(group).first_bin;
    let last = first.plus(GroupKind::Regular(grid).bins(f) - 1);
    let (primary, standbys) = (arrival.plan.primary, packing.members(arrival.plan.team).to_vec());
    Some(Exercise {
        question: format!(
            "With η = {} and f = {f}, an item of size {x} arrives. Click the {} bins in which \
             Harmonic-Stretch puts its replicas.",
            scale.params().eta(),
            f + 1
        ),
        picture,
        form: Form::Bins(f + 1),
        solution: Answer::Bins([&[primary], &standbys[..]].concat()),
        worked: vec![
            format!("An item of {x} has class {grid}, whose active group is {first} to {last}."),
            format!(
                "That group holds {} of its i · j = {}, so this is item t = {t}, counting from 0.",
                counted(t as usize, "item"),
                i * j
            ),
            format!("The primary goes to primary bin t mod j = {t} mod {j} = {w}: {primary}."),
            format!("The standbys go to team ⌊t/j⌋ = ⌊{t}/{j}⌋ = {z}: {}.", list_of(&standbys)),
        ],
        solved: builder.scenario,
        grader: super::Grader::Place(Grader { primary, standbys, group: (first, last) }),
    })
}

impl Grader {
    pub fn grade(&self, bins: &[BinId]) -> Grade {
        let (count, (first, last)) = (self.standbys.len() + 1, self.group);
        if bins.len() != count {
            Grade::wrong(format!("An item has f + 1 = {count} replicas, each in a bin of its own."))
        } else if let Some(stray) = bins.iter().find(|&&bin| bin < first || bin > last) {
            Grade::wrong(format!("{stray} is not in the active group of the item's class."))
        } else if !bins.contains(&self.primary) {
            Grade::wrong("The group is right. Its primary bins take one item each, in turn.")
        } else if !self.standbys.iter().all(|standby| bins.contains(standby)) {
            Grade::wrong("The primary is right. Standbys fill one team before they start the next.")
        } else {
            let standbys = list_of(&self.standbys);
            Grade::right(format!(
                "The primary goes to {}, the standbys to {standbys}.",
                self.primary
            ))
        }
    }
}
