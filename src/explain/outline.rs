//! Each algorithm in a few lines, which an explanation lights.

use crate::placement::Algorithm;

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
    (Line::Classify, "Find its class: small, or a regular pair (i, j)."),
    (Line::ChooseGroup, "Take the class's active group, an available one, or a new one."),
    (Line::TakeSpot, "Regular: fill the next spot of the group's grid."),
    (Line::JoinSuperReplica, "Small: join the open super-replica if it stays within 2τ."),
    (Line::StartSuperReplica, "Otherwise start one, in a primary bin new to this team."),
    (Line::CompleteGroup, "A full group is complete."),
];

const STRETCH_FIT: &[(Line, &str)] = &[
    (Line::ChooseBin, "Put the primary in the tightest live bin that suits."),
    (Line::ChooseTeam, "Put the standbys on a team whose shares are of like size."),
    (Line::Guard, "If that would open too many bins, use Harmonic-Stretch with k = 13."),
];

const MIRROR_FIRST_FIT: &[(Line, &str)] =
    &[(Line::FirstFit, "Take the first set of f + 1 live bins with room, or open one.")];

const FAILURE: &[(Line, &str)] = &[
    (Line::Promote, "Promote what it served in the first live, unmarked bin of each team."),
    (Line::Suspend, "It takes no replicas, nor does its group, until it recovers."),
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
