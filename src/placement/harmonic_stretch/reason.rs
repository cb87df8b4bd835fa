//! Why Harmonic-Stretch placed an item where it did.

use crate::model::{BinId, GroupId, Size};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupChoice {
    /// The class had an active group.
    Active,
    /// It had none, and this was the oldest incomplete group with all its bins live.
    Resumed,
    /// A new group, because all of the class's `unavailable` incomplete groups had a bin down.
    Opened { unavailable: u16 },
}

/// What happened before a small item could be placed, other than a plain join.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rollover {
    /// The super-replicas that the item did not fit, in the order tried.
    pub closed: Vec<Closure>,
    /// The first few lower-numbered primary bins that had room but could not be used.
    pub passed_over: Vec<(BinId, Obstacle)>,
    /// How many more such bins there were.
    pub more_passed_over: usize,
    /// How many lower-numbered primary bins had less than 2τ free.
    pub too_full: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Closure {
    pub group: GroupId,
    /// The closed super-replica's primary size.
    pub size: Size,
    /// The primary size of everything on the group's team.
    pub team_size: Size,
    /// The team had less than 2τ free, so the group is complete.
    pub completes: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    Failed,
    Committed,
    /// It already has a super-replica on this team.
    Related,
}
