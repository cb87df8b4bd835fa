//! The choice of a team. Its reserve is set by its largest share, so the rule keeps shares small,
//! and keeps those on one team alike.

use super::accounts::{Account, Accounts};
use super::shelves::{Route, Shelves, TOP, level};
use super::{Arrival, MAX_SHARES};
use crate::model::{BinId, Params, Scale, ShareId, Size, TeamId, wide};
use crate::placement::{Level, TeamRule};

/// How many gaps an item is offered.
const GAPS_TRIED: usize = 4;
/// How many filling teams it is offered each way, and how many one shelf keeps: more than its
/// primary bin can have met.
const ALIKE_TRIED: usize = 2 * MAX_SHARES;
/// The tolerance stops narrowing at this many teams, where it is worth 1/50 of a bin in reserve.
const SETTLED: u32 = 623;

pub struct Teams {
    accounts: Accounts,
    /// The teams with room for another share like their largest, by that share. They are few.
    filling: Shelves,
    /// The other teams, by the largest item that they can still take.
    gaps: Shelves,
    count: u32,
    tolerance: Level,
}

/// A team that can take an item.
pub struct Offer {
    pub rule: TeamRule,
    pub team: TeamId,
    pub joins: Option<ShareId>,
    /// The size of the item's share, with the item.
    pub share: Size,
    before: Option<Account>,
    after: Account,
}

impl Teams {
    pub fn new(scale: &Scale) -> Self {
        Self {
            accounts: Accounts::default(),
            filling: Shelves::default(),
            gaps: Shelves::default(),
            count: 0,
            tolerance: tolerance(scale.params(), 0),
        }
    }

    pub fn tolerance(&self) -> Level {
        self.tolerance
    }

    /// The team for an item whose primary goes to `host`, if an open one suits.
    pub fn offer(&mut self, item: &Arrival, host: BinId) -> Option<Offer> {
        self.join(item, host).or_else(|| self.gap(item, host)).or_else(|| self.alike(item, host))
    }

    /// The team for an item whose primary opens a bin though an open one has room. Only a filling
    /// team is worth that; a gap is not.
    pub fn offer_to_spare(&mut self, item: &Arrival) -> Option<Offer> {
        self.alike(item, item.packing.next_bin())
    }

    /// Returns the room that the team has left.
    pub fn accept(&mut self, offer: &Offer, scale: &Scale) -> Level {
        if let Some(before) = offer.before {
            let (shelves, level) = self.shelf(before, scale);
            shelves.take(level, offer.team.index());
            self.accounts.set(offer.team, offer.after);
        } else if self.count < SETTLED {
            self.count += 1;
            self.tolerance = tolerance(scale.params(), self.count);
        }
        let (shelves, shelf) = self.shelf(offer.after, scale);
        if offer.after.is_filling(scale) {
            shelves.put(shelf, offer.team.index());
            // A join takes its team from any depth, which must not grow with the input.
            shelves.trim(shelf, ALIKE_TRIED);
        } else if shelf > 0 {
            // Gaps under one level are given up: they would scatter a bin over too many teams.
            shelves.put(shelf, offer.team.index());
        }
        level(offer.after.room, scale.full())
    }

    pub fn bin_recovered(&mut self) {
        self.filling.restore();
        self.gaps.restore();
    }

    /// The host's newest share on a filling team that the item leaves within the team's largest,
    /// or within the tolerance. Failing that, it has noted each of the host's shares on its team.
    fn join(&mut self, item: &Arrival, host: BinId) -> Option<Offer> {
        let (packing, scale) = (item.packing, item.packing.scale());
        if host == packing.next_bin() {
            return None;
        }
        packing.shares_in(host).find_map(|share| {
            let (team, account) = (packing.team(share), self.accounts.note(share, packing));
            let size = packing.share_size(share) + item.size;
            let suits = account.is_filling(scale)
                && (size <= account.largest || level(size, scale.capacity()) <= self.tolerance)
                && !item.finds_down(team);
            suits.then(|| Offer::on(team, account, Some(share), item, TeamRule::Joined))?
        })
    }

    /// The tightest gap that takes the item with no more reserve.
    fn gap(&mut self, item: &Arrival, host: BinId) -> Option<Offer> {
        let teams = live_teams(&mut self.gaps, Route::Fitting(item.level), item);
        teams.take(GAPS_TRIED).find_map(|team| {
            let account = self.accounts.get(team, item.packing);
            let joins = Some(account.noted).filter(|&share| item.packing.primary(share) == host);
            Offer::on(team, account, joins, item, TeamRule::Gap)
                .filter(|offer| offer.share <= account.largest)
        })
    }

    /// A filling team that the host has not met, whose largest share is the nearest above the
    /// item, or else below it. A smaller item counts as the tolerance, to which its share may grow.
    fn alike(&mut self, item: &Arrival, host: BinId) -> Option<Offer> {
        let above = Route::Up(item.level, item.level.max(self.tolerance) + self.tolerance);
        let lowest = item.level.saturating_sub(self.tolerance);
        let below = item.level.checked_sub(1).map(|highest| Route::Down(highest, lowest));
        let mut search = |route| {
            live_teams(&mut self.filling, route, item).take(ALIKE_TRIED).find_map(|team| {
                let account = self.accounts.get(team, item.packing);
                let has_met = item.packing.primary(account.noted) == host;
                (!has_met).then(|| Offer::on(team, account, None, item, TeamRule::Alike))?
            })
        };
        search(above).or_else(|| search(below?))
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
        let (team, share) = (item.packing.next_team(), item.size);
        let after = Account::first(item.packing.next_share(), share, item.packing.scale());
        Self { rule: TeamRule::Opened, team, joins: None, share, before: None, after }
    }

    /// Before the item.
    pub fn largest_share(&self) -> Size {
        self.before.map_or(0, |account| account.largest)
    }

    fn on(
        team: TeamId,
        before: Account,
        joins: Option<ShareId>,
        item: &Arrival,
        rule: TeamRule,
    ) -> Option<Self> {
        let share = item.size + joins.map_or(0, |share| item.packing.share_size(share));
        let after = before.with(item.size, share, item.packing.scale())?;
        Some(Self { rule, team, joins, share, before: Some(before), after })
    }
}

fn live_teams(shelves: &mut Shelves, route: Route, item: &Arrival) -> impl Iterator<Item = TeamId> {
    shelves.walk(route, |index| item.finds_down(TeamId::from_index(index))).map(TeamId::from_index)
}

/// The share whose reserve is 1/(2√(teams + 2)) of a bin. A tolerance t wastes about t on every
/// team and keeps about 1/t teams part full, and the square root balances the two.
fn tolerance(params: Params, teams: u32) -> Level {
    let reserve = (u32::from(TOP).pow(2) / (4 * (teams + 2))).isqrt();
    let (numer, denom) = (params.eta().numer(), params.eta().denom());
    match numer - denom {
        0 => TOP,
        growth => wide::div(wide::mul(reserve.into(), numer), growth).min(TOP.into()) as Level,
    }
}
