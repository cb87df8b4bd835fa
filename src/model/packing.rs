//! Where every replica is, in terms of teams and shares.
//!
//! Replicas never move, so a packing only grows. Its lists are chains from the newest entry back,
//! which makes an arrival cheap to apply and just as cheap to revert.

use std::iter::successors;

use super::{BinId, Group, GroupChange, GroupId, GroupKind, ItemId, Plan, Progress};
use super::{Chunked, Scale, ShareId, Size, TeamId, push_snugly};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packing {
    scale: Scale,
    items: Chunked<Item>,
    shares: Chunked<Share>,
    bins: Chunked<Bin>,
    /// For each team, its newest share.
    teams: Chunked<Option<ShareId>>,
    /// f bins for each team, in rising order.
    members: Vec<BinId>,
    groups: Vec<Group>,
    bins_used: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(Rust, packed(4))]
struct Item {
    /// The size of its share just after it joined.
    running_size: Size,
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Bin {
    team: Option<TeamId>,
    newest_share: Option<ShareId>,
}

impl Packing {
    pub fn new(scale: Scale) -> Self {
        Self {
            scale,
            items: Chunked::default(),
            shares: Chunked::default(),
            bins: Chunked::default(),
            teams: Chunked::default(),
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
        let Item { running_size, earlier_in_share, .. } = self.items[item.index()];
        running_size - earlier_in_share.map_or(0, |item| self.items[item.index()].running_size)
    }

    pub fn share_of(&self, item: ItemId) -> ShareId {
        self.items[item.index()].share
    }

    /// The sum of the share's primary sizes.
    pub fn share_size(&self, share: ShareId) -> Size {
        self.items[self.shares[share.index()].newest_item.index()].running_size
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

    pub fn team_of(&self, bin: BinId) -> Option<TeamId> {
        self.bins[bin.index()].team
    }

    pub fn group(&self, group: GroupId) -> &Group {
        &self.groups[group.index()]
    }

    pub fn group_of(&self, bin: BinId) -> GroupId {
        GroupId::from_index(self.groups.partition_point(|group| group.first_bin <= bin) - 1)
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
        let Bin { team, newest_share } = self.bins[bin.index()];
        newest_share.is_some() || team.is_some_and(|team| self.teams[team.index()].is_some())
    }

    /// Places the next item.
    pub fn apply(&mut self, size: Size, plan: &Plan) {
        for &kind in plan.opens.iter().flatten() {
            self.open_group(kind);
        }
        for change in &plan.changes {
            self.apply_change(change);
        }
        let item = ItemId::from_index(self.items.len());
        if let Some(share) = plan.joins {
            let running_size = self.share_size(share) + size;
            let earlier = std::mem::replace(&mut self.shares[share.index()].newest_item, item);
            self.items.push(Item { running_size, share, earlier_in_share: Some(earlier) });
        } else {
            let share = self.open_share(plan.primary, plan.team, item);
            self.items.push(Item { running_size: size, share, earlier_in_share: None });
        }
    }

    /// Takes back the newest item, which `plan` placed.
    pub fn revert(&mut self, plan: &Plan) {
        match self.items.pop() {
            Some(Item { share, earlier_in_share: Some(earlier), .. }) => {
                self.shares[share.index()].newest_item = earlier;
            }
            _ => self.drop_share(),
        }
        for change in plan.changes.iter().rev() {
            self.revert_change(change);
        }
        for _ in plan.opens.iter().flatten() {
            self.drop_group();
        }
    }

    pub fn apply_change(&mut self, change: &GroupChange) {
        self.groups[change.group.index()].progress = change.to;
    }

    pub fn revert_change(&mut self, change: &GroupChange) {
        self.groups[change.group.index()].progress = change.from;
    }

    fn open_group(&mut self, kind: GroupKind) {
        let (first_bin, first_team) = (self.next_bin(), self.next_team());
        let group = Group { kind, progress: Progress::Waiting, first_bin, first_team };
        push_snugly(&mut self.groups, group);
        let (f, primary_bins, teams) = (self.f(), kind.primary_bins(), kind.teams());
        for _ in 0..primary_bins {
            self.bins.push(Bin::default());
        }
        // Standby bins are numbered set by set, and a team takes one from each set.
        for _ in 0..f {
            for z in 0..teams {
                self.bins.push(Bin { team: Some(first_team.plus(z)), newest_share: None });
            }
        }
        for z in 0..teams {
            self.teams.push(None);
            for set in 0..f {
                push_snugly(&mut self.members, first_bin.plus(primary_bins + set * teams + z));
            }
        }
    }

    fn drop_group(&mut self) {
        let Some(group) = self.groups.pop() else { return };
        self.bins.truncate(group.first_bin.index());
        self.teams.truncate(group.first_team.index());
        self.members.truncate(self.teams.len() * self.f());
    }

    fn open_share(&mut self, primary: BinId, team: TeamId, newest_item: ItemId) -> ShareId {
        let share = self.next_share();
        self.bins_used += self.unused_among(primary, team);
        let earlier_in_bin = self.bins[primary.index()].newest_share.replace(share);
        let earlier_on_team = self.teams[team.index()].replace(share);
        self.shares.push(Share { primary, team, newest_item, earlier_in_bin, earlier_on_team });
        share
    }

    fn drop_share(&mut self) {
        let Some(share) = self.shares.pop() else { return };
        self.bins[share.primary.index()].newest_share = share.earlier_in_bin;
        self.teams[share.team.index()] = share.earlier_on_team;
        self.bins_used -= self.unused_among(share.primary, share.team);
    }

    fn unused_among(&self, primary: BinId, team: TeamId) -> usize {
        let unused_members = match self.teams[team.index()] {
            Some(_) => 0,
            None => self.members(team).iter().filter(|&&bin| !self.is_used(bin)).count(),
        };
        usize::from(!self.is_used(primary)) + unused_members
    }
}
