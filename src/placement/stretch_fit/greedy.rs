//! The greedy rule: the tightest bin for the primary, among those with a suitable team.

use smallvec::SmallVec;

use super::buckets::{Buckets, Route, level};
use super::primary_bins::{PrimaryBin, RoomCache};
use super::teams::{Offer, Teams};
use super::{Arrival, MAX_SHARES};
use crate::model::{BinId, GroupKind, Plan, Scale};
use crate::placement::{Fit, Level, TeamRule};

pub struct Greedy {
    /// The primary bins that are not full, by their room.
    primary_bins: Buckets,
    cache: RoomCache,
    teams: Teams,
}

/// Where the rule would put an item, if the guard lets it.
pub struct Choice {
    /// The bin as it is before the item.
    primary: PrimaryBin,
    /// Tighter bins that had room, but no team to go with them.
    passed_over: u8,
    offer: Offer,
}

impl Greedy {
    pub fn new(scale: &Scale) -> Self {
        Self {
            primary_bins: Buckets::default(),
            cache: RoomCache::default(),
            teams: Teams::new(scale),
        }
    }

    pub fn choose(&mut self, item: &Arrival) -> Choice {
        let Arrival { packing, outage, .. } = item;
        let is_down = |index| outage.contains(BinId::from_index(index));
        let new_bin =
            PrimaryBin { bin: packing.next_bin(), room: packing.scale().capacity(), shares: 0 };
        let mut primary_bins = self.primary_bins.scan(Route::Fitting(item.level), is_down);

        // A team costs f bins, so about that many primary bins are worth trying before one opens.
        let (mut tightest, mut passed_over) = (None, 0);
        while usize::from(passed_over) < packing.f() + 2 {
            let primary = primary_bins
                .next()
                .map_or(new_bin, |index| self.cache.get(BinId::from_index(index), packing));
            if primary.room < item.size {
                continue;
            }
            let offer = if primary.is_new() && passed_over > 0 {
                self.teams.offer_for_extra_bin(item)
            } else {
                self.teams.offer(item, primary.bin)
            };
            if let Some(offer) = offer {
                return Choice { primary, passed_over, offer };
            }
            if primary.is_new() {
                break;
            }
            tightest = tightest.or(Some(primary));
            passed_over += 1;
        }
        Choice {
            primary: tightest.unwrap_or(new_bin),
            passed_over: 0,
            offer: Offer::new_team(item),
        }
    }

    pub fn commit(&mut self, item: &Arrival, choice: &Choice) -> (Plan, Fit) {
        let Choice { primary, passed_over, offer } = *choice;
        let of_bin = |size| -> Level { level(size, item.packing.scale().capacity()) };
        let (room, shares) =
            (primary.room - item.size, primary.shares + usize::from(offer.joins.is_none()));
        self.cache.set(PrimaryBin { bin: primary.bin, room, shares });
        let (primary_room, tolerance) = (of_bin(room), self.teams.tolerance());
        if !primary.is_new() {
            self.primary_bins.remove(of_bin(primary.room), primary.bin.index());
        }
        if room > 0 && shares < MAX_SHARES {
            self.primary_bins.insert(primary_room, primary.bin.index());
        }
        let (largest_share, team_room) = self.teams.accept(offer, item);

        let fit = Fit {
            opened_primary: primary.is_new(),
            passed_over,
            primary_room,
            team_rule: offer.rule,
            team_room,
            share: if offer.joins.is_some() { of_bin(offer.share(item)) } else { item.level },
            largest_share,
            tolerance,
        };
        let (team, joins, changes) = (offer.team, offer.joins, SmallVec::new());
        (Plan { opens: choice.opens(), primary: primary.bin, team, joins, changes }, fit)
    }

    pub fn bin_recovered(&mut self) {
        self.primary_bins.restore();
        self.teams.bin_recovered();
    }
}

impl Choice {
    pub fn opens(&self) -> [Option<GroupKind>; 2] {
        let opens_team = self.offer.rule == TeamRule::Opened;
        [
            self.primary.is_new().then_some(GroupKind::FitPrimary),
            opens_team.then_some(GroupKind::FitTeam),
        ]
    }
}
