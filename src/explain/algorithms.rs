//! The text for each algorithm: its outline, and the explanation of each of its reasons.

use super::harmonic::Teller;
use super::words::agreeing;
use super::{Explanation, fit, item_label};
use crate::cluster::Arrival;
use crate::error::{counted, list_of};
use crate::model::ItemId;
use crate::placement::{Algorithm, Reason};
use crate::timeline::Timeline;

/// A line of an outline. An explanation highlights the lines that it follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    Classify,
    ChooseGroup,
    TakeSpot,
    JoinSuperReplica,
    StartSuperReplica,
    CompleteGroup,
    ChooseBin,
    ChooseTeam,
    Guard,
    FirstFit,
    Promote,
    Suspend,
    Demote,
}

/// A heading and the lines under it.
pub type Section = (&'static str, &'static [(Line, &'static str)]);

const HARMONIC_STRETCH: &[(Line, &str)] = &[
    (Line::Classify, "Find its class from its size."),
    (
        Line::ChooseGroup,
        "Take the group that the class is filling, or a waiting one, or a new one.",
    ),
    (Line::TakeSpot, "Unless it is small, give it the next cell of the group's grid."),
    (Line::JoinSuperReplica, "If it is small, add it to the open bundle if it fits."),
    (
        Line::StartSuperReplica,
        "Otherwise start a bundle, in a primary bin that shares none with this team.",
    ),
    (Line::CompleteGroup, "A full group is complete."),
];

const STRETCH_FIT: &[(Line, &str)] = &[
    (Line::ChooseBin, "Put the primary in the fullest live bin that can take it."),
    (Line::ChooseTeam, "Put the standbys on a team that holds standbys of similar size."),
    (Line::Guard, "If that would open too many bins, use Harmonic-Stretch with 13 classes."),
];

const MIRROR_FIRST_FIT: &[(Line, &str)] =
    &[(Line::FirstFit, "Take the first set of f + 1 live bins with room, or open one.")];

const FAILURE: &[(Line, &str)] = &[
    (Line::Promote, "Promote what it served in each team's first live bin with a free reserve."),
    (Line::Suspend, "Until it recovers, neither it nor its group takes new items."),
];

const RECOVERY: &[(Line, &str)] =
    &[(Line::Demote, "Its primaries take their role back; the standbys shrink.")];

pub fn outline(algorithm: Algorithm) -> [Section; 3] {
    let arrival = match algorithm {
        Algorithm::HarmonicStretch { .. } => HARMONIC_STRETCH,
        Algorithm::StretchFit => STRETCH_FIT,
        Algorithm::MirrorFirstFit => MIRROR_FIRST_FIT,
    };
    [("An item arrives", arrival), ("A bin fails", FAILURE), ("A bin recovers", RECOVERY)]
}

pub fn explain_arrival(timeline: &Timeline, step: &Arrival) -> Explanation {
    let packing = &timeline.state().packing;
    let item = ItemId::from_index(packing.item_count() - 1);
    let headline = format!(
        "Item {} of size {} arrived. Its primary went to {}, its {} to {}.",
        item_label(timeline, item),
        packing.scale().exact(step.size),
        step.plan.primary,
        agreeing(packing.f(), "standby", "standbys"),
        list_of(packing.members(step.plan.team)),
    );
    let told = Explanation { headline, points: Vec::new() };
    let mut teller = Teller { packing, step, item, classes: timeline.classes(), told };
    explain_reason(&step.reason, &mut teller);
    teller.told
}

fn explain_reason(reason: &Reason, teller: &mut Teller) {
    match *reason {
        Reason::Regular { grid, group, choice, t, w, z } => {
            teller.regular_class(grid);
            teller.group(group, choice);
            teller.spot(grid, t, w, z);
        }
        Reason::Small { group, choice, ref rollover } => {
            teller.small(group, choice, rollover.as_deref());
        }
        Reason::Fit(ref facts) => fit::explain(facts, teller.step.plan.primary, &mut teller.told),
        Reason::Fallback { guard, ref reason } => {
            fit::guard(guard, &mut teller.told);
            explain_reason(reason, teller);
        }
        Reason::Mirror { set, opened, room_left, bins_down } => {
            let (set, room) = (teller.bins_of(set), teller.fraction_of_bin(room_left));
            let mut text = if opened {
                format!("No live set had room for the primary, so {set} opened.")
            } else {
                format!("{set} is the first live set with room for the primary.")
            };
            if bins_down > 0 {
                let down = counted(bins_down.into(), "bin");
                text += &format!(" The sets before it have {down} down.");
            }
            teller.told.add(Line::FirstFit, text + &format!(" It has {room} of a bin left."));
        }
    }
}
