//! Groups: consecutive bins that open together.

use std::fmt;

use super::{BinId, TeamId};

/// The class (i, j) of a regular item: i of them fill a primary bin, and j a standby bin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Grid {
    pub i: u16,
    pub j: u16,
}

/// Classes are ordered from the largest items to the smallest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    Regular(Grid),
    Small,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum GroupKind {
    /// Harmonic-Stretch: j primary bins, then f sets of i standby bins, which make i teams.
    Regular(Grid),
    /// Harmonic-Stretch: one team for super-replicas.
    SmallTeam,
    /// Harmonic-Stretch: one bin for primary super-replicas, which groups take turns to use.
    SmallPrimary,
    /// Stretch-Fit: one team.
    FitTeam,
    /// Stretch-Fit: one bin for primaries.
    FitPrimary,
    /// The baseline: one primary bin, then the team that mirrors it.
    Mirror,
}

/// The progress of a Harmonic-Stretch group. Groups of other kinds stay `Waiting`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Active,
    /// Incomplete but not active: available if its bins are all live, unavailable otherwise.
    Waiting,
    Complete,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Group {
    pub kind: GroupKind,
    pub progress: Progress,
    pub first_bin: BinId,
    /// Meaningless in a group with no team.
    pub first_team: TeamId,
}

impl Group {
    /// Standby bins are numbered set by set, and a team takes one from each set. Both count from 0.
    pub(super) fn standby_bin(&self, set: usize, team: usize) -> BinId {
        self.first_bin.plus(self.kind.primary_bins() + set * self.kind.teams() + team)
    }

    pub(super) fn team_of(&self, bin: BinId) -> Option<TeamId> {
        let offset =
            (bin.index() - self.first_bin.index()).checked_sub(self.kind.primary_bins())?;
        Some(self.first_team.plus(offset % self.kind.teams()))
    }
}

impl Grid {
    /// The class of the largest items, whatever η is.
    pub const LARGEST: Self = Self { i: 1, j: 1 };
}

impl GroupKind {
    /// The bins outside any team. They come first.
    pub fn primary_bins(self) -> usize {
        match self {
            Self::Regular(grid) => grid.j.into(),
            Self::SmallPrimary | Self::FitPrimary | Self::Mirror => 1,
            Self::SmallTeam | Self::FitTeam => 0,
        }
    }

    pub fn teams(self) -> usize {
        match self {
            Self::Regular(grid) => grid.i.into(),
            Self::SmallTeam | Self::FitTeam | Self::Mirror => 1,
            Self::SmallPrimary | Self::FitPrimary => 0,
        }
    }

    /// Whether such a group goes from active to complete.
    pub fn fills_up(self) -> bool {
        matches!(self, Self::Regular(_) | Self::SmallTeam)
    }

    pub fn bins(self, f: usize) -> usize {
        self.primary_bins() + f * self.teams()
    }
}

impl fmt::Display for Grid {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "({}, {})", self.i, self.j)
    }
}

impl fmt::Display for Class {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Regular(grid) => grid.fmt(out),
            Self::Small => out.write_str("small"),
        }
    }
}
