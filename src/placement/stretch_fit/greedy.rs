//! The greedy rule: the tightest bin for the primary, among those for which a team suits.

use smallvec::SmallVec;

use super::hosts::{Host, Recent};
use super::shelves::{Route, Shelves, level};
use super::teams::{Offer, Teams};
use super::{Arrival, MAX_SHARES};
use crate::model::{BinId, GroupKind, Plan, Scale};
use crate::placement::{Fit, Level, TeamRule};

pub struct Greedy {
    /// The primary bins that are not full, by their room.
    hosts: Shelves,
    recent: Recent,
    teams: Teams,
}

/// Where the rule would put an item, if the guard lets it.
pub struct Choice {
    /// Before the item.
    host: Host,
    /// Tighter bins that had room, but no team to go with them.
    passed_over: u8,
    offer: Offer,
}

impl Greedy {
    pub fn new(scale: &Scale) -> Self {
        Self { hosts: Shelves::default(), recent: Recent::default(), teams: Teams::new(scale) }
    }

    pub fn choose(&mut self, item: &Arrival) -> Choice {
        let Arrival { packing, outage, .. } = item;
        let is_down = |index| outage.contains(BinId::from_index(index));
        let fresh = Host { bin: packing.next_bin(), room: packing.scale().capacity(), shares: 0 };
        let mut hosts = self.hosts.walk(Route::Fitting(item.level), is_down);

        // A team costs f bins, so about that many primary bins are worth trying before one opens.
        let (mut tightest, mut passed_over) = (None, 0);
        while usize::from(passed_over) < packing.f() + 2 {
            let host = hosts
                .next()
                .map_or(fresh, |index| self.recent.get(BinId::from_index(index), packing));
            if host.room < item.size {
                continue;
            }
            let offer = match host.is_new() && passed_over > 0 {
                true => self.teams.offer_to_spare(item),
                false => self.teams.offer(item, host.bin),
            };
            if let Some(offer) = offer {
                return Choice { host, passed_over, offer };
            }
            if host.is_new() {
                break;
            }
            tightest = tightest.or(Some(host));
            passed_over += 1;
        }
        Choice { host: tightest.unwrap_or(fresh), passed_over: 0, offer: Offer::new_team(item) }
    }

    pub fn commit(&mut self, item: &Arrival, choice: &Choice) -> (Plan, Fit) {
        let Choice { host, passed_over, offer } = *choice;
        let of_bin = |size| -> Level { level(size, item.packing.scale().capacity()) };
        let (room, shares) =
            (host.room - item.size, host.shares + usize::from(offer.joins.is_none()));
        self.recent.set(Host { bin: host.bin, room, shares });
        let (primary_room, tolerance) = (of_bin(room), self.teams.tolerance());
        if !host.is_new() {
            self.hosts.take(of_bin(host.room), host.bin.index());
        }
        if room > 0 && shares < MAX_SHARES {
            self.hosts.put(primary_room, host.bin.index());
        }
        let (largest_share, team_room) = self.teams.accept(offer, item);

        let fit = Fit {
            opened_primary: host.is_new(),
            passed_over,
            primary_room,
            team_rule: offer.rule,
            team_room,
            share: if offer.joins.is_some() { of_bin(offer.share(item)) } else { item.level },
            largest_share,
            tolerance,
        };
        let (team, joins, changes) = (offer.team, offer.joins, SmallVec::new());
        (Plan { opens: choice.opens(), primary: host.bin, team, joins, changes }, fit)
    }

    pub fn bin_recovered(&mut self) {
        self.hosts.restore();
        self.teams.bin_recovered();
    }
}

impl Choice {
    pub fn opens(&self) -> [Option<GroupKind>; 2] {
        let opens_team = self.offer.rule == TeamRule::Opened;
        [
            self.host.is_new().then_some(GroupKind::FitPrimary),
            opens_team.then_some(GroupKind::FitTeam),
        ]
    }
}
