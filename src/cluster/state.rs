//! A cluster at one moment: everything that can be drawn, checked or measured.

use super::Step;
use super::failover::Failover;
use crate::model::{BinId, GroupChange, GroupId, GroupKind, Load, Outage, Packing, Progress};
use crate::model::{Scale, ShareId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct State {
    pub packing: Packing,
    pub outage: Outage,
    pub failover: Failover,
}

/// The paper's four states of a group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupStatus {
    Active,
    Available,
    Unavailable,
    Complete,
}

impl State {
    pub fn new(scale: Scale) -> Self {
        Self {
            packing: Packing::new(scale),
            outage: Outage::default(),
            failover: Failover::default(),
        }
    }

    /// The bin that acts as the share's primary, or `None` if it has lost service.
    pub fn serving(&self, share: ShareId) -> Option<BinId> {
        self.failover.serving(share, &self.packing)
    }

    /// The share that has been promoted in `bin`, which makes it a marked bin.
    pub fn promoted_in(&self, bin: BinId) -> Option<ShareId> {
        self.failover.promoted_in(bin, &self.packing)
    }

    /// How many items no bin serves. Only failures beyond f leave any.
    pub fn items_lost(&self) -> usize {
        let lost = self.failover.displaced().filter(|(_, serving)| serving.is_none());
        lost.map(|(share, _)| self.packing.items_in(share).count()).sum()
    }

    /// The space taken in `bin`, with any promotion.
    pub fn load(&self, bin: BinId) -> Load {
        let (packing, scale) = (&self.packing, self.packing.scale());
        let size = |share| packing.share_size(share);
        let standbys =
            packing.team_of(bin).map_or(0, |team| packing.shares_on(team).map(size).sum());
        scale.primary(packing.shares_in(bin).map(size).sum())
            + scale.standby(standbys)
            + scale.growth(self.promoted_in(bin).map_or(0, size))
    }

    /// `None` for the kinds of group that are never active or complete.
    pub fn group_status(&self, id: GroupId) -> Option<GroupStatus> {
        let group = self.packing.group(id);
        if !group.kind.fills_up() {
            return None;
        }
        let own_bins = group.kind.bins(self.packing.f());
        let has_bin_down = !self.outage.among(group.first_bin, own_bins).is_empty()
            || self.committed_bin(id).is_some_and(|bin| self.outage.contains(bin));
        Some(match group.progress {
            Progress::Active => GroupStatus::Active,
            Progress::Complete => GroupStatus::Complete,
            Progress::Waiting if has_bin_down => GroupStatus::Unavailable,
            Progress::Waiting => GroupStatus::Available,
        })
    }

    /// The primary bin that holds an incomplete small-item group's open super-replica.
    pub fn committed_bin(&self, id: GroupId) -> Option<BinId> {
        let group = self.packing.group(id);
        if group.kind != GroupKind::SmallTeam || group.progress == Progress::Complete {
            return None;
        }
        let open = self.packing.shares_on(group.first_team).next()?;
        Some(self.packing.primary(open))
    }

    /// The change that makes a group stop being active, if the failure of `bin` causes one.
    pub(super) fn suspension(&self, bin: BinId) -> Option<GroupChange> {
        let packing = &self.packing;
        let mut group = packing.group_of(bin);
        if packing.group(group).kind == GroupKind::SmallPrimary {
            // Only a bin's newest super-replica can be open.
            let team = packing.team(packing.shares_in(bin).next()?);
            group = packing.group_of(packing.members(team)[0]);
            self.committed_bin(group).filter(|&committed| committed == bin)?;
        }
        let (from, to) = (packing.group(group).progress, Progress::Waiting);
        (from == Progress::Active).then_some(GroupChange { group, from, to })
    }

    /// Repeats a step that was made from this state.
    pub fn redo(&mut self, step: &Step) {
        match step {
            Step::Arrival(arrival) => self.packing.apply(arrival.size, &arrival.plan),
            Step::Failure(incident) | Step::Recovery(incident) => {
                self.outage.toggle(incident.bin);
                if let Some(change) = &incident.suspends {
                    self.packing.apply_change(change);
                }
                for handover in &incident.handovers {
                    self.failover.assign(handover.share, handover.to, &self.packing);
                }
            }
        }
    }

    /// Reverts the step that led to this state.
    pub fn undo(&mut self, step: &Step) {
        match step {
            Step::Arrival(arrival) => self.packing.revert(&arrival.plan),
            Step::Failure(incident) | Step::Recovery(incident) => {
                self.outage.toggle(incident.bin);
                if let Some(change) = &incident.suspends {
                    self.packing.revert_change(change);
                }
                for handover in incident.handovers.iter().rev() {
                    self.failover.assign(handover.share, handover.from, &self.packing);
                }
            }
        }
    }
}
