//! The greedy rule: the tightest primary bin, then a team that it has not met.

use crate::model::{BinId, GroupKind, Load, Outage, Packing, Plan, Size, TeamId};
use crate::placement::{Fit, TeamRule};

/// How many of the newest bins and teams stay open to arrivals.
const OPEN: usize = 32;

#[derive(Default)]
pub struct Greedy {
    hosts: Vec<BinId>,
    teams: Vec<TeamId>,
}

impl Greedy {
    pub fn choose(&self, size: Size, packing: &Packing, outage: &Outage) -> (Plan, Fit) {
        let scale = packing.scale();
        let share_size = |share| packing.share_size(share);
        let level = |load: Load| (load * 1000 / scale.full()) as u16;
        let live = self.hosts.iter().rev().take(OPEN).filter(|&&bin| !outage.contains(bin));
        let host = live
            .map(|&bin| (packing.shares_in(bin).map(share_size).sum::<Size>() + size, bin))
            .filter(|&(held, _)| held <= scale.capacity())
            .max();
        let (held, primary) = host.unwrap_or((size, packing.next_bin()));

        let found = self.teams.iter().rev().take(OPEN).find_map(|&team| {
            let sizes = || packing.shares_on(team).map(share_size);
            let largest = sizes().max()?;
            let load =
                scale.standby(sizes().sum::<Size>() + size) + scale.growth(largest.max(size));
            let usable = outage.among(packing.members(team)[0], packing.f()).is_empty()
                && packing.shares_on(team).all(|share| packing.primary(share) != primary);
            (usable && load <= scale.full()).then_some((team, largest, load))
        });
        let (team, largest, load) = found.unwrap_or((packing.next_team(), 0, scale.primary(size)));
        let opens = [
            host.is_none().then_some(GroupKind::FitPrimary),
            found.is_none().then_some(GroupKind::FitTeam),
        ];
        let fit = Fit {
            opened_primary: host.is_none(),
            primary_room: level(scale.primary(scale.capacity() - held)),
            team_rule: if found.is_some() { TeamRule::Alike } else { TeamRule::Opened },
            team_room: level(scale.full() - load),
            share: level(scale.primary(size)),
            largest_share: level(scale.primary(largest)),
            tolerance: 1000,
        };
        (Plan { opens, primary, team, joins: None, changes: Default::default() }, fit)
    }

    pub fn record(&mut self, plan: &Plan) {
        self.hosts.extend(plan.opens[0].map(|_| plan.primary));
        self.teams.extend(plan.opens[1].map(|_| plan.team));
    }
}
