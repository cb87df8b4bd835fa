//! The changes to a packing, each with its exact inverse.

use super::{Bin, Item, Packing, Share};
use crate::model::{BinId, Group, GroupChange, GroupKind, ItemId, Plan, Progress};
use crate::model::{ShareId, Size, TeamId};

impl Packing {
    /// Places the next item.
    pub fn apply(&mut self, size: Size, plan: &Plan) {
        for &kind in plan.opens.iter().flatten() {
            self.open_group(kind);
        }
        for change in &plan.changes {
            self.apply_change(change);
        }
        let item = ItemId::from_index(self.items.len());
        self.item_sizes.push(size);
        if let Some(share) = plan.joins {
            self.share_sizes.set(share.index(), self.share_size(share) + size);
            let earlier = std::mem::replace(&mut self.shares[share.index()].newest_item, item);
            self.items.push(Item { share, earlier_in_share: Some(earlier) });
        } else {
            let share = self.open_share(plan.primary, plan.team, item);
            self.share_sizes.push(size);
            self.items.push(Item { share, earlier_in_share: None });
        }
    }

    /// Removes the newest item, which `plan` placed.
    pub fn revert(&mut self, plan: &Plan) {
        match self.items.pop().zip(self.item_sizes.pop()) {
            Some((Item { share, earlier_in_share: Some(earlier) }, size)) => {
                self.share_sizes.set(share.index(), self.share_size(share) - size);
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
        let (id, f) = (self.next_group(), self.f());
        let group = Group { kind, progress: Progress::Waiting, first_bin, first_team };
        self.groups.push(group);
        for _ in 0..kind.bins(f) {
            self.bins.push(Bin { group: id, newest_share: None });
        }
        for team in 0..kind.teams() {
            self.teams.push(None);
            for set in 0..f {
                self.members.push(group.standby_bin(set, team));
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
        self.share_sizes.pop();
        self.bins[share.primary.index()].newest_share = share.earlier_in_bin;
        self.teams[share.team.index()] = share.earlier_on_team;
        self.bins_used -= self.unused_among(share.primary, share.team);
    }

    /// Primary bins belong to no team, so none is counted twice.
    fn unused_among(&self, primary: BinId, team: TeamId) -> usize {
        let unused_members = if self.holds_standby(team) { 0 } else { self.f() };
        usize::from(!self.holds_primary(primary)) + unused_members
    }
}
