//! The independent checker. It trusts only each item's size and place, and adds up the rest anew.

#[cfg(test)]
mod tests;

use crate::cluster::{Cluster, State};
use crate::error::{Error, Result};
use crate::job::{Pace, finish};
use crate::model::{BinId, ItemId, Load, Packing, ShareId, Size, TeamId};

/// Checks a cluster from scratch, in linear time and with none of the logic that placed its items.
///
/// Each item must have its replicas in distinct bins and be served by one of them that is live,
/// no bin may be overloaded, and each must have the reserve that survives any f failures.
pub fn check(cluster: &Cluster) -> Result<()> {
    finish(async |pace| check_state(&cluster.state, pace).await)
}

/// The first fault in `state`, if it has one.
pub async fn check_state(state: &State, pace: &Pace) -> Result<()> {
    let packing = &state.packing;
    let mut ledger = Ledger::new(packing);
    for item in packing.items() {
        check_service(state, item)?;
        ledger.enter(state, item);
        pace.step(item.index(), packing.item_count()).await;
    }
    for team in (0..packing.next_team().index()).map(TeamId::from_index) {
        let work = ledger.check_team(packing, team)?;
        pace.tick(work).await;
    }
    for bin in packing.bins() {
        // Bins in no team have not been looked at yet.
        ledger.check_bin(packing, bin, 0, 0)?;
        pace.tick(1).await;
    }
    Ok(())
}

fn check_service(state: &State, item: ItemId) -> Result<()> {
    let State { packing, outage, .. } = state;
    let share = packing.share_of(item);
    let (primary, standbys) = (packing.primary(share), packing.members(packing.team(share)));
    let fault = match state.serving(share) {
        _ if standbys.contains(&primary) => format!("has two replicas in {primary}"),
        Some(bin) if outage.contains(bin) => format!("is served by {bin}, which has failed"),
        Some(bin) if bin == primary => return Ok(()),
        _ if !outage.contains(primary) => format!("was demoted in {primary}, which is live"),
        Some(bin) if standbys.contains(&bin) => return Ok(()),
        Some(bin) => format!("is served by {bin}, which holds no replica of it"),
        None if outage.bins().len() > packing.f() => return Ok(()),
        None => "is not served, though at most f bins are down".into(),
    };
    Err(Error::invalid(format!("item {item} {fault}")))
}

/// Sums over the items, kept apart from those in the packing.
struct Ledger {
    bins: Vec<BinEntry>,
    shares: Vec<ShareEntry>,
    /// For each team, the last share entered.
    teams: Vec<Option<ShareId>>,
}

#[derive(Clone, Copy, Default)]
struct BinEntry {
    primaries: Load,
    promoted: Load,
    team: Option<TeamId>,
    /// The last team on which this bin was seen to have a share.
    last_team_seen: Option<TeamId>,
}

#[derive(Clone, Copy, Default)]
struct ShareEntry {
    size: Size,
    earlier_on_team: Option<ShareId>,
}

impl Ledger {
    fn new(packing: &Packing) -> Self {
        Self {
            bins: vec![BinEntry::default(); packing.bins_opened()],
            shares: vec![ShareEntry::default(); packing.next_share().index()],
            teams: vec![None; packing.next_team().index()],
        }
    }

    fn enter(&mut self, state: &State, item: ItemId) {
        let packing = &state.packing;
        let (scale, size, share) = (packing.scale(), packing.size(item), packing.share_of(item));
        let entry = &mut self.shares[share.index()];
        if entry.size == 0 {
            entry.earlier_on_team = self.teams[packing.team(share).index()].replace(share);
        }
        entry.size += size;

        let primary = packing.primary(share);
        self.bins[primary.index()].primaries += scale.primary(size);
        if let Some(bin) = state.serving(share).filter(|&bin| bin != primary) {
            self.bins[bin.index()].promoted += scale.growth(size);
        }
    }

    /// The team rule. Returns the units of work done.
    fn check_team(&mut self, packing: &Packing, team: TeamId) -> Result<usize> {
        let (mut total, mut largest, mut work) = (0, 0, packing.f());
        let mut next = self.teams[team.index()];
        while let Some(share) = next {
            let (entry, primary) = (self.shares[share.index()], packing.primary(share));
            if self.bins[primary.index()].last_team_seen.replace(team) == Some(team) {
                return Err(Error::invalid(format!("{primary} has two shares on team {team}")));
            }
            total += entry.size;
            largest = largest.max(entry.size);
            work += 1;
            next = entry.earlier_on_team;
        }
        let scale = packing.scale();
        for &bin in packing.members(team) {
            if self.bins[bin.index()].team.replace(team).is_some() {
                return Err(Error::invalid(format!("{bin} has two places in teams")));
            }
            self.check_bin(packing, bin, scale.standby(total), scale.growth(largest))?;
        }
        Ok(work)
    }

    fn check_bin(
        &self,
        packing: &Packing,
        bin: BinId,
        standbys: Load,
        reserve: Load,
    ) -> Result<()> {
        let (scale, entry) = (packing.scale(), self.bins[bin.index()]);
        let at_rest = entry.primaries + standbys;
        let fault = if at_rest + entry.promoted > scale.full() {
            format!("is overloaded: it holds {} of a bin", scale.level(at_rest + entry.promoted))
        } else if at_rest + reserve > scale.full() {
            let (level, reserve) = (scale.level(at_rest), scale.level(reserve));
            format!("breaks the team rule: it holds {level} of a bin and must keep {reserve} free")
        } else {
            return Ok(());
        };
        Err(Error::invalid(format!("{bin} {fault}")))
    }
}
