//! The choice of a team. Its reserve is set by its largest share, so the rule keeps shares small,
//! and keeps those on one team alike.

use super::accounts::{Account, Accounts};
use super::shelves::{Route, Shelves, level};
use super::tolerance::Tolerance;
use super::{Arrival, MAX_SHARES};
use crate::model::{BinId, Scale, ShareId, Size, TeamId};
use crate::placement::{Level, TeamRule};

/// How many gaps an item is offered.
const GAPS_TRIED: usize = 4;
/// How many filling teams it is offered each way, and how many one shelf keeps: more than its
/// primary bin can have met.
const ALIKE_TRIED: usize = 2 * MAX_SHARES;
const REFUSALS_KEPT: usize = 32;

pub struct Teams {
    accounts: Accounts,
    /// The teams with room for another share like their largest, by that share. They are few.
    filling: Shelves,
    /// The other teams, by the largest item that they can still take.
    gaps: Shelves,
    tolerance: Tolerance,
    /// The latest primary bins for which no team suited a size within the tolerance. They would
    /// be searched in vain for each small item, so they are not, until a team opens or recovers.
    refused: Vec<(BinId, Size)>,
}

/// A team that can take an item.
#[derive(Clone, Copy)]
pub struct Offer {
    pub rule: TeamRule,
    pub team: TeamId,
    pub joins: Option<ShareId>,
}

impl Teams {
    pub fn new(scale: &Scale) -> Self {
        Self {
            accounts: Accounts::default(),
            filling: Shelves::default(),
            gaps: Shelves::default(),
            tolerance: Tolerance::new(0, scale),
            refused: Vec::new(),
        }
    }

    pub fn tolerance(&self) -> Level {
        self.tolerance.level
    }

    /// The team for an item whose primary goes to `host`, if an open one suits.
    pub fn offer(&mut self, item: &Arrival, host: BinId) -> Option<Offer> {
        let is_small = item.size <= self.tolerance.size && host != item.packing.next_bin();
        if is_small && self.refused.iter().any(|&(bin, size)| bin == host && size <= item.size) {
            return None;
        }
        let offer = self.join(item, host).or_else(|| self.gap(item, host));
        let offer = offer.or_else(|| self.alike(item, host));
        if is_small && offer.is_none() {
            self.refused.retain(|&(bin, _)| bin != host);
            self.refused.truncate(REFUSALS_KEPT - 1);
            self.refused.insert(0, (host, item.size));
        }
        offer
    }

    /// The team for an item whose primary opens a bin though an open one has room. Only a filling
    /// team is worth that; a gap is not.
    pub fn offer_to_spare(&mut self, item: &Arrival) -> Option<Offer> {
        self.alike(item, item.packing.next_bin())
    }

    /// Returns the team's largest share before the item, and the room that it has left.
    pub fn accept(&mut self, offer: Offer, item: &Arrival) -> (Level, Level) {
        let (scale, team) = (item.packing.scale(), offer.team);
        let (largest, account) = if offer.rule == TeamRule::Opened {
            self.tolerance.team_opened(scale);
            self.refused.clear();
            (0, Account::first(item.size, scale))
        } else {
            let before = self.accounts.get(team, item.packing);
            let after = before.with(item.size, offer.share(item), scale).expect("an offer fits");
            let (shelves, shelf) = self.shelf(before, scale);
            shelves.take(shelf, team.index());
            self.accounts.set(team, after);
            (level(before.largest, scale.capacity()), after)
        };

        let (shelves, shelf) = self.shelf(account, scale);
        if account.is_filling(scale) {
            shelves.put(shelf, team.index());
            // A join takes its team from any depth, which must not grow with the input.
            shelves.trim(shelf, ALIKE_TRIED);
        } else if shelf > 0 {
            // Gaps under one level are given up: they would scatter a bin over too many teams.
            shelves.put(shelf, team.index());
        }
        (largest, level(account.room, scale.full()))
    }

    pub fn bin_recovered(&mut self) {
        self.filling.restore();
        self.gaps.restore();
        self.refused.clear();
    }

    /// The host's newest share on a filling team that the item leaves within the team's largest,
    /// or within the tolerance. Failing that, it has noted each of the host's shares on its team.
    fn join(&mut self, item: &Arrival, host: BinId) -> Option<Offer> {
        let (packing, scale) = (item.packing, item.packing.scale());
        if host == packing.next_bin() {
            return None;
        }
        for share in packing.shares_in(host) {
            let (team, size) = (packing.team(share), packing.share_size(share) + item.size);
            let account = self.accounts.get(team, packing);
            if size <= account.largest.max(self.tolerance.size)
                && account.is_filling(scale)
                && account.with(item.size, size, scale).is_some()
                && !item.finds_down(team)
            {
                return Some(Offer { rule: TeamRule::Joined, team, joins: Some(share) });
            }
            self.accounts.cache_share(team, host, share);
        }
        None
    }

    /// The tightest gap that takes the item with no more reserve.
    fn gap(&mut self, item: &Arrival, host: BinId) -> Option<Offer> {
        let (packing, scale) = (item.packing, item.packing.scale());
        for team in live_teams(&mut self.gaps, Route::Fitting(item.level), item).take(GAPS_TRIED) {
            let joins = self.accounts.share_of(host, team, packing);
            let offer = Offer { rule: TeamRule::Gap, team, joins };
            let Account { room, largest } = self.accounts.get(team, packing);
            let more_reserve = scale.growth(offer.share(item).saturating_sub(largest));
            if more_reserve == 0 && scale.standby(item.size) <= room {
                return Some(offer);
            }
        }
        None
    }

    /// A filling team that the host has not met, whose largest share is the nearest above the
    /// item, or else below it. A smaller item counts as the tolerance, to which its share may grow.
    fn alike(&mut self, item: &Arrival, host: BinId) -> Option<Offer> {
        let (packing, tolerance) = (item.packing, self.tolerance.level);
        let above = Route::Up(item.level, item.level.max(tolerance) + tolerance);
        let lowest = item.level.saturating_sub(tolerance);
        let below = item.level.checked_sub(1).map(|highest| Route::Down(highest, lowest));
        for route in [Some(above), below] {
            for team in live_teams(&mut self.filling, route?, item).take(ALIKE_TRIED) {
                if self.accounts.share_of(host, team, packing).is_some() {
                    continue;
                }
                let account = self.accounts.get(team, packing);
                if account.with(item.size, item.size, packing.scale()).is_some() {
                    return Some(Offer { rule: TeamRule::Alike, team, joins: None });
                }
            }
        }
        None
    }

    fn shelf(&mut self, account: Account, scale: &Scale) -> (&mut Shelves, Level) {
        match account.is_filling(scale) {
            true => (&mut self.filling, level(account.largest, scale.capacity())),
            false => (&mut self.gaps, level(account.room, scale.standby(scale.capacity()))),
        }
    }
}

impl Offer {
    pub fn new_team(item: &Arrival) -> Self {
        Self { rule: TeamRule::Opened, team: item.packing.next_team(), joins: None }
    }

    /// The size of the item's share, with the item.
    pub fn share(self, item: &Arrival) -> Size {
        item.size + self.joins.map_or(0, |share| item.packing.share_size(share))
    }
}

fn live_teams(shelves: &mut Shelves, route: Route, item: &Arrival) -> impl Iterator<Item = TeamId> {
    shelves.walk(route, |index| item.finds_down(TeamId::from_index(index))).map(TeamId::from_index)
}
