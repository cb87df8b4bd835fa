//! Why an item went where it did: the facts an algorithm acted on, for the page to put in words.

use crate::model::{BinId, Grid, GroupId, Size};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    /// Item number `t` of its group, from 0, took spot `z` of primary bin `w` and spot `w` of
    /// team `z`.
    Regular { grid: Grid, group: GroupId, choice: GroupChoice, t: u32, w: u16, z: u16 },
    /// A small item. `rollover` is absent if it joined the first super-replica that it was offered to.
    Small { group: GroupId, choice: GroupChoice, rollover: Option<Box<Rollover>> },
    /// Stretch-Fit's greedy rule.
    Fit(Fit),
    /// Stretch-Fit's guard fired, and Harmonic-Stretch with 13 classes placed the item for `reason`.
    Fallback { guard: GuardFired, reason: Box<Reason> },
    /// The baseline: `set` is the first with room and all its bins live, or else it `opened`.
    /// The sets before it had `bins_down` failed bins between them.
    Mirror { set: GroupId, opened: bool, room_left: Size, bins_down: u16 },
}

/// Thousandths of a bin, rounded down: the precision at which Stretch-Fit ranks its choices.
/// Whether something fits is always decided exactly.
pub type Level = u16;

/// Stretch-Fit takes the tightest live bin for the primary among those for which a team suits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fit {
    /// The primary's bin is new: no live bin had room, other than those passed over.
    pub opened_primary: bool,
    /// Tighter bins that had room, but would have needed a new team. At most f + 1.
    pub passed_over: u8,
    /// What the primary's bin has left.
    pub primary_room: Level,
    pub team_rule: TeamRule,
    /// What each of the team's bins has left, beside the reserve.
    pub team_room: Level,
    /// The primary size of the item's share, with the item in it.
    pub share: Level,
    /// The team's largest share before the item, which sets its reserve; 0 for a new team.
    pub largest_share: Level,
    /// How far apart two shares could be and still count as alike. It narrows as the packing grows.
    pub tolerance: Level,
}

/// Stretch-Fit's ways to find a team, in the order that it tries them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TeamRule {
    /// The item joined a share that its primary bin already had, which stays within the team's
    /// largest share or within the tolerance.
    Joined,
    /// It took the tightest gap on a team that is too full for another share like its largest.
    Gap,
    /// Of the teams that its primary bin had not met, this one's largest share was the nearest
    /// above the item's size, or else below, and within the tolerance. An item smaller than the
    /// tolerance also accepts any largest share up to twice the tolerance.
    Alike,
    /// No team suited, so one opened.
    Opened,
}

/// The greedy rule would have held more `bins` than `weight + allowance`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GuardFired {
    /// Its bins, with those that the item needed.
    pub bins: u32,
    /// The 13-class weight of its items and this one, rounded down.
    pub weight: u32,
    /// The constant c.
    pub allowance: u32,
}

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
    /// How many more there were like those.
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
