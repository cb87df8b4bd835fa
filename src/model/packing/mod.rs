//! Where every replica is, in terms of teams and shares.
//!
//! Replicas never move, so a packing only grows. Its lists are chains from the newest entry back,
//! which makes an arrival cheap to apply and just as cheap to revert.

mod edit;

use std::iter::successors;

use super::{BinId, Chunked, Group, GroupId, ItemId, Scale, ShareId, Size, Sizes, TeamId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packing {
    scale: Scale,
    items: Chunked<Item>,
    item_sizes: Sizes,
    shares: Chunked<Share>,
    share_sizes: Sizes,
    bins: Chunked<Bin>,
    /// For each team, its newest share.
    teams: Chunked<Option<ShareId>>,
    /// Each team's bins in rising order, padded to a power of two so that they share a chunk.
    members: Chunked<BinId>,
    groups: Chunked<Group>,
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
            items: Chunked::default(),
            item_sizes: Sizes::up_to(scale.capacity()),
            shares: Chunked::default(),
            share_sizes: Sizes::up_to(scale.capacity()),
            bins: Chunked::default(),
            teams: Chunked::default(),
            members: Chunked::default(),
            groups: Chunked::default(),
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

    pub fn groups(&self) -> &Chunked<Group> {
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
        self.members.run(team.index() * self.member_slots(), self.f())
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

    #[inline(always)]
    fn holds_primary(&self, bin: BinId) -> bool {
        self.bins[bin.index()].newest_share.is_some()
    }

    #[inline(always)]
    fn holds_standby(&self, team: TeamId) -> bool {
        self.teams[team.index()].is_some()
    }

    fn member_slots(&self) -> usize {
        self.f().next_power_of_two()
    }
}
