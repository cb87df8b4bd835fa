//! What one arrival does to a packing, as data that can be applied and reverted.

use smallvec::SmallVec;

use super::{BinId, GroupId, GroupKind, Progress, ShareId, TeamId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    /// Groups to open first, in order. The other fields may name their bins and teams.
    pub opens: [Option<GroupKind>; 2],
    pub primary: BinId,
    pub team: TeamId,
    /// The share that `primary` already has on `team`, if any.
    pub joins: Option<ShareId>,
    pub changes: SmallVec<[GroupChange; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GroupChange {
    pub group: GroupId,
    pub from: Progress,
    pub to: Progress,
}
