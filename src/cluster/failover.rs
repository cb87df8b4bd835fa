//! The paper's adjustment strategy, which works for any packing that keeps the team rule.

use crate::model::{BinId, Outage, Packing, ShareId, TeamId};

/// The shares whose primary bin is down, sorted by team.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Failover(Vec<Displaced>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Displaced {
    team: TeamId,
    share: ShareId,
    /// `None` only while more than f bins are down.
    serving: Option<BinId>,
}

/// A change in the bin that serves a share. `None` means no service.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Handover {
    pub share: ShareId,
    pub from: Option<BinId>,
    pub to: Option<BinId>,
    /// Lower-numbered bins of the team that were passed over because they were down.
    pub failed: Vec<BinId>,
    /// Those that were passed over because they already held a promotion.
    pub marked: Vec<BinId>,
}

impl Failover {
    pub fn serving(&self, share: ShareId, packing: &Packing) -> Option<BinId> {
        match self.index_of(packing.team(share), share) {
            Ok(index) => self.0[index].serving,
            Err(_) => Some(packing.primary(share)),
        }
    }

    pub fn promoted_in(&self, bin: BinId, packing: &Packing) -> Option<ShareId> {
        let displaced = self.on_team(packing.team_of(bin)?);
        displaced.iter().find(|entry| entry.serving == Some(bin)).map(|entry| entry.share)
    }

    /// Each share whose primary bin is down, with the bin that serves it instead.
    pub fn displaced(&self) -> impl Iterator<Item = (ShareId, Option<BinId>)> {
        self.0.iter().map(|entry| (entry.share, entry.serving))
    }

    /// Finds a standby for whatever `bin` served: its own shares, and one promoted into it.
    pub fn bin_failed(&mut self, bin: BinId, packing: &Packing, outage: &Outage) -> Vec<Handover> {
        let mut shares: Vec<_> = packing.shares_in(bin).collect();
        shares.reverse();
        shares.extend(self.promoted_in(bin, packing));
        shares.into_iter().map(|share| self.promote(share, packing, outage)).collect()
    }

    /// Gives `bin` its shares back. A standby bin that this frees, or `bin` itself if it is one,
    /// then takes the oldest share of its team that had lost service.
    pub fn bin_recovered(
        &mut self,
        bin: BinId,
        packing: &Packing,
        outage: &Outage,
    ) -> Vec<Handover> {
        let mut handovers: Vec<_> = (packing.shares_in(bin))
            .map(|share| self.hand_over(share, Some(bin), packing))
            .collect();
        handovers.reverse();

        let freed = handovers.iter().filter(|demotion| demotion.from.is_some());
        let teams: Vec<_> = freed.map(|demotion| packing.team(demotion.share)).collect();
        for team in teams.into_iter().chain(packing.team_of(bin)) {
            if let Some(lost) = self.on_team(team).iter().find(|entry| entry.serving.is_none()) {
                handovers.push(self.promote(lost.share, packing, outage));
            }
        }
        handovers
    }

    /// Records that `serving` now serves `share`.
    pub fn assign(&mut self, share: ShareId, serving: Option<BinId>, packing: &Packing) {
        let team = packing.team(share);
        let is_original = serving == Some(packing.primary(share));
        match (self.index_of(team, share), is_original) {
            (Ok(index), true) => drop(self.0.remove(index)),
            (Ok(index), false) => self.0[index].serving = serving,
            (Err(index), false) => self.0.insert(index, Displaced { team, share, serving }),
            (Err(_), true) => {}
        }
    }

    /// Promotes `share` in the lowest-numbered live, unmarked bin of its team.
    fn promote(&mut self, share: ShareId, packing: &Packing, outage: &Outage) -> Handover {
        let (mut failed, mut marked, mut to) = (Vec::new(), Vec::new(), None);
        for &bin in packing.members(packing.team(share)) {
            if outage.contains(bin) {
                failed.push(bin);
            } else if self.promoted_in(bin, packing).is_some() {
                marked.push(bin);
            } else {
                to = Some(bin);
                break;
            }
        }
        Handover { failed, marked, ..self.hand_over(share, to, packing) }
    }

    fn hand_over(&mut self, share: ShareId, to: Option<BinId>, packing: &Packing) -> Handover {
        let from = self.serving(share, packing);
        self.assign(share, to, packing);
        Handover { share, from, to, failed: Vec::new(), marked: Vec::new() }
    }

    fn on_team(&self, team: TeamId) -> &[Displaced] {
        let start = self.0.partition_point(|entry| entry.team < team);
        &self.0[start..self.0.partition_point(|entry| entry.team <= team)]
    }

    fn index_of(&self, team: TeamId, share: ShareId) -> Result<usize, usize> {
        self.0.binary_search_by_key(&(team, share), |entry| (entry.team, entry.share))
    }
}
