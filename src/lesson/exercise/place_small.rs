//! Where does Harmonic-Stretch put the next small item?

use super::builder::{ScenarioBuilder, SizeRange, hundredths, scale_in_hundredths};
use super::{Answer, Exercise, Form, Grade};
use crate::cluster::Step;
use crate::error::list_of;
use crate::explain::exactly;
use crate::limits::PAPER_CLASSES;
use crate::model::{BinId, Exact, ItemId};
use crate::placement::{Classes, GroupChoice, Obstacle, Reason, Rollover};
use crate::random::Random;
use crate::scenario::{Event, Scenario};

const F: usize = 2;
/// With η = 2, items up to 2/13 are small.
const SMALL: SizeRange = (9, 15);
/// Class (1, 2), whose group has only four bins.
const REGULAR: SizeRange = (51, 66);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grader {
    primary: BinId,
    standbys: Vec<BinId>,
    /// The primary bin of the super-replica that was open when the item arrived.
    open_primary: BinId,
}

/// A failure starts a second small-item group, so there are two teams and several primary bins
/// to choose from, and the answer never needs a bin that is not in the picture.
pub fn generate(random: &mut Random) -> Option<Exercise> {
    let scale = scale_in_hundredths(2.into(), F as u64)?;
    let mut builder = ScenarioBuilder::new(scale)?;
    let first_run = random.between(5, 8);
    let regular_at = random.between(0, 2 * first_run);
    for index in 0..first_run {
        builder.add_random_item(if index == regular_at { REGULAR } else { SMALL }, random)?;
    }
    builder.fail_random_bin(random)?;
    for _ in 0..random.between(0, 3) {
        builder.add_random_item(SMALL, random)?;
    }
    let Step::Arrival(previous) = builder.add_random_item(SMALL, random)? else { return None };

    let (picture, bins_before) = (builder.scenario.clone(), builder.cluster.bins_opened());
    let packing = &builder.cluster.state.packing;
    let open = packing.share_of(packing.items().last()?);
    let (open_size, mut open_items) =
        (packing.share_size(open), Vec::from_iter(packing.items_in(open)));
    open_items.reverse();
    let has_second_group =
        packing.team(packing.share_of(ItemId::from_index(0))) != previous.plan.team;

    let Step::Arrival(arrival) = builder.add_random_item(SMALL, random)? else { return None };
    let Reason::Small { choice: GroupChoice::Active, rollover, .. } = &arrival.reason else {
        return None;
    };
    let packing = &builder.cluster.state.packing;
    // Most draws join the open super-replica. Dropping some keeps the two cases about even.
    let is_surplus = rollover.is_none() && random.percent(65);
    if !has_second_group || regular_at == 0 || is_surplus || packing.bins_opened() > bins_before {
        return None;
    }

    let grader = Grader {
        primary: arrival.plan.primary,
        standbys: packing.members(arrival.plan.team).to_vec(),
        open_primary: previous.plan.primary,
    };
    let (x, tau) = (hundredths(arrival.size), Classes::new(&scale, PAPER_CLASSES).tau());
    let worked = vec![
        format!("{x} is at most τ = η/(7η − 1) = {}, so the item is small.", exactly(tau)),
        format!("The active small-item group has the team {}.", list_of(&grader.standbys)),
        format!(
            "Its open super-replica, in {}, holds {} {}. With the new item it would have size {}, \
             and the limit is 2τ = {}.",
            grader.open_primary,
            if open_items.len() == 1 { "item" } else { "items" },
            list_of(&open_items),
            hundredths(open_size + arrival.size),
            exactly(Exact::new(2 * tau.numer(), tau.denom()))
        ),
        choice_of_primary(grader.primary, rollover.as_deref()),
    ];
    Some(Exercise {
        question: format!(
            "With η = 2 and f = {F}, {} Now an item of size {x} arrives. Click the {} bins in \
             which Harmonic-Stretch puts its replicas.",
            history(&picture)?,
            F + 1
        ),
        picture,
        form: Form::Bins(F + 1),
        solution: Answer::Bins([&[grader.primary], &grader.standbys[..]].concat()),
        worked,
        solved: builder.scenario,
        grader: super::Grader::PlaceSmall(grader),
    })
}

/// The sizes so far, which are too small to read from the picture.
fn history(scenario: &Scenario) -> Option<String> {
    let failure = scenario.events.iter().position(|event| event.size().is_none())?;
    let Event::Fail(bin) = scenario.events[failure] else { return None };
    let sizes: Vec<_> = scenario.sizes().collect();
    Some(format!(
        "items 1 to {} have sizes {}. B{bin} failed after item {failure}.",
        sizes.len(),
        list_of(&sizes)
    ))
}

fn choice_of_primary(primary: BinId, rollover: Option<&Rollover>) -> String {
    let Some(rollover) = rollover else {
        return format!("The item fits, so it joins that super-replica in {primary}.");
    };
    let mut text = "The item does not fit, so it starts a new super-replica.".to_owned();
    for (bin, obstacle) in &rollover.passed_over {
        let reason = match obstacle {
            Obstacle::Failed => "is down",
            Obstacle::Committed => "holds the open super-replica of another group",
            Obstacle::Related => "already has a super-replica on this team",
        };
        text += &format!(" {bin} {reason}.");
    }
    text + &format!(" The first small-item primary bin that can take it is {primary}.")
}

impl Grader {
    pub fn grade(&self, bins: &[BinId]) -> Grade {
        let (primary, standbys) = (self.primary, list_of(&self.standbys));
        if bins.len() != F + 1 {
            Grade::wrong(format!("An item has f + 1 = {} replicas, each in its own bin.", F + 1))
        } else if !self.standbys.iter().all(|standby| bins.contains(standby)) {
            Grade::wrong("The standbys go to the team of the active small-item group.")
        } else if bins.contains(&primary) {
            Grade::right(format!("The primary goes to {primary}, the standbys to {standbys}."))
        } else if bins.contains(&self.open_primary) || primary == self.open_primary {
            Grade::wrong("The team is right. Would its open super-replica stay within 2τ?")
        } else {
            Grade::wrong(
                "The team is right, and a new super-replica starts. Which is the lowest-numbered \
                 primary bin that may take it?",
            )
        }
    }
}
