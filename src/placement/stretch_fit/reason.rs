//! Why Stretch-Fit placed an item where it did.

/// Thousandths of a bin, rounded down: the precision at which Stretch-Fit ranks its choices.
/// Whether something fits is always decided exactly.
pub type Level = u16;

/// Stretch-Fit takes the tightest live bin for the primary among those with a suitable team.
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
    /// Of the teams on which its primary bin had no share, this one's largest share was the
    /// nearest above the item's size, or else below, and within the tolerance. An item smaller
    /// than the tolerance also accepts any largest share up to twice the tolerance.
    Alike,
    /// No team was suitable, so one opened.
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
