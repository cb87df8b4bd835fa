//! Where every replica is, in terms of teams and shares.
//!
//! Replicas never move, so a packing only grows. The items of a share, and the shares of a bin or
//! a team, are linked lists that start at the newest. An arrival is cheap to apply and to revert.

mod edit;
mod sizes;

use std::iter::{once, successors};

use self::sizes::Sizes;
use super::{BinId, Group, GroupId, ItemId, Scale, ShareId, Size, TeamId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packing {
    scale: Scale,
    items: Vec<Item>,
    item_sizes: Sizes,
    shares: Vec<Share>,
    share_sizes: Sizes,
    bins: Vec<Bin>,
    /// For each team, its newest share.
    teams: Vec<Option<ShareId>>,
    /// The f bins of each team, in rising order.
    members: Vec<BinId>,
    groups: Vec<Group>,
    bins_used: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Item {
    share: ShareId,
    earlier_in_share: Option<ItemId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Share {
    primary: BinId,
    team: TeamId,
    newest_item: ItemId,
    earlier_in_bin: Option<ShareId>,
    earlier_on_team: Option<ShareId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Bin {
    group: GroupId,
    newest_share: Option<ShareId>,
}

impl Packing {
    pub fn new(scale: Scale) -> Self {
        Self {
            scale,
            items: Vec::new(),
            item_sizes: Sizes::new(&scale),
            shares: Vec::new(),
            share_sizes: Sizes::new(&scale),
            bins: Vec::new(),
            teams: Vec::new(),
            members: Vec::new(),
            groups: Vec::new(),
            bins_used: 0,
        }
    }

    pub fn scale(&self) -> &Scale {
        &self.scale
    }

    pub fn f(&self) -> usize {
        self.scale.params().f()
    }

    pub fn item_count(&self) -> usize {
        self.items.len()
    }

    pub fn bins_opened(&self) -> usize {
        self.bins.len()
    }

    /// The bins that hold a replica.
    pub fn bins_used(&self) -> usize {
        self.bins_used
    }

    pub fn items(&self) -> impl Iterator<Item = ItemId> + use<> {
        (0..self.items.len()).map(ItemId::from_index)
    }

    pub fn bins(&self) -> impl Iterator<Item = BinId> + use<> {
        (0..self.bins.len()).map(BinId::from_index)
    }

    pub fn groups(&self) -> &[Group] {
        &self.groups
    }

    pub fn next_bin(&self) -> BinId {
        BinId::from_index(self.bins.len())
    }

    pub fn next_team(&self) -> TeamId {
        TeamId::from_index(self.teams.len())
    }

    pub fn next_share(&self) -> ShareId {
        ShareId::from_index(self.shares.len())
    }

    pub fn next_group(&self) -> GroupId {
        GroupId::from_index(self.groups.len())
    }

    pub fn size(&self, item: ItemId) -> Size {
        self.item_sizes.get(item.index())
    }

    pub fn share_of(&self, item: ItemId) -> ShareId {
        self.items[item.index()].share
    }

    /// The sum of the share's primary sizes.
    pub fn share_size(&self, share: ShareId) -> Size {
        self.share_sizes.get(share.index())
    }

    pub fn primary(&self, share: ShareId) -> BinId {
        self.shares[share.index()].primary
    }

    pub fn team(&self, share: ShareId) -> TeamId {
        self.shares[share.index()].team
    }

    /// The team's bins, in rising order.
    pub fn members(&self, team: TeamId) -> &[BinId] {
        &self.members[team.index() * self.f()..][..self.f()]
    }

    /// The bins of the item's replicas, the primary's first.
    pub fn bins_of(&self, item: ItemId) -> impl Iterator<Item = BinId> {
        let share = self.share_of(item);
        once(self.primary(share)).chain(self.members(self.team(share)).iter().copied())
    }

    pub fn team_of(&self, bin: BinId) -> Option<TeamId> {
        self.group(self.group_of(bin)).team_of(bin)
    }

    pub fn group(&self, group: GroupId) -> &Group {
        &self.groups[group.index()]
    }

    pub fn group_of(&self, bin: BinId) -> GroupId {
        self.bins[bin.index()].group
    }

    /// Newest first.
    pub fn items_in(&self, share: ShareId) -> impl Iterator<Item = ItemId> {
        let newest = self.shares[share.index()].newest_item;
        successors(Some(newest), |item| self.items[item.index()].earlier_in_share)
    }

    /// The shares whose primaries are in `bin`, newest first.
    pub fn shares_in(&self, bin: BinId) -> impl Iterator<Item = ShareId> {
        let newest = self.bins[bin.index()].newest_share;
        successors(newest, |share| self.shares[share.index()].earlier_in_bin)
    }

    /// The shares whose standbys are on `team`, newest first.
    pub fn shares_on(&self, team: TeamId) -> impl Iterator<Item = ShareId> {
        successors(self.teams[team.index()], |share| self.shares[share.index()].earlier_on_team)
    }

    pub fn is_used(&self, bin: BinId) -> bool {
        self.holds_primary(bin) || self.team_of(bin).is_some_and(|team| self.holds_standby(team))
    }

    fn holds_primary(&self, bin: BinId) -> bool {
        self.bins[bin.index()].newest_share.is_some()
    }

    fn holds_standby(&self, team: TeamId) -> bool {
        self.teams[team.index()].is_some()
    }
}
