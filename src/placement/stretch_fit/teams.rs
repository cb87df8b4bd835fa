//! The choice of a team. Its reserve is set by its largest share, so the rule keeps shares small,
//! and keeps those on one team alike.

use super::accounts::{Account, Accounts};
use super::buckets::{Buckets, Route, level};
use super::tolerance::Tolerance;
use super::{Arrival, MAX_SHARES};
use crate::model::{BinId, Scale, ShareId, Size, TeamId};
use crate::placement::{Level, TeamRule};

/// How many gaps an item is offered.
const GAPS_TRIED: usize = 4;
/// How many filling teams it is offered each way, and how many one bucket keeps. This is more
/// than the number of teams on which one primary bin can have shares.
const ALIKE_TRIED: usize = 2 * MAX_SHARES;
const REFUSALS_KEPT: usize = 32;

pub struct Teams {
    accounts: Accounts,
    /// The teams with room for another share like their largest, by that share. They are few.
    filling: Buckets,
    /// The other teams, by the largest item that they can still take.
    gaps: Buckets,
    tolerance: Tolerance,
    /// The latest primary bins that had no team for a size within the tolerance. The search is
    /// skipped for them until a team opens or a bin recovers, since it would fail again.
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
            filling: Buckets::default(),
            gaps: Buckets::default(),
            tolerance: Tolerance::new(0, scale),
            refused: Vec::new(),
        }
    }

    pub fn tolerance(&self) -> Level {
        self.tolerance.level
    }

    /// The team for an item whose primary goes to `primary`, if an open one is suitable.
    pub fn offer(&mut self, item: &Arrival, primary: BinId) -> Option<Offer> {
        let is_small = item.size <= self.tolerance.size && primary != item.packing.next_bin();
        if is_small && self.refused.iter().any(|&(bin, size)| bin == primary && size <= item.size) {
            return None;
        }
        let offer = self.join(item, primary).or_else(|| self.gap(item, primary));
        let offer = offer.or_else(|| self.alike(item, primary));
        if is_small && offer.is_none() {
            self.refused.retain(|&(bin, _)| bin != primary);
            self.refused.truncate(REFUSALS_KEPT - 1);
            self.refused.insert(0, (primary, item.size));
        }
        offer
    }

    /// The team for an item whose primary opens a bin though an open one has room. Only a filling
    /// team is worth that; a gap is not.
    pub fn offer_for_extra_bin(&mut self, item: &Arrival) -> Option<Offer> {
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
            let (buckets, bucket) = self.bucket_of(before, scale);
            buckets.remove(bucket, team.index());
            self.accounts.set(team, after);
            (level(before.largest, scale.capacity()), after)
        };

        let (buckets, bucket) = self.bucket_of(account, scale);
        if account.is_filling(scale) {
            buckets.insert(bucket, team.index());
            // A join removes its team from any depth in the bucket, so the depth must be bounded.
            buckets.trim(bucket, ALIKE_TRIED);
        } else if bucket > 0 {
            // Gaps under one level are dropped, or a bin's items would spread over too many teams.
            buckets.insert(bucket, team.index());
        }
        (largest, level(account.room, scale.full()))
    }

    pub fn bin_recovered(&mut self) {
        self.filling.restore();
        self.gaps.restore();
        self.refused.clear();
    }

    /// The bin's newest share on a filling team that the item leaves within the team's largest,
    /// or within the tolerance. If there is none, all of the bin's shares have been cached.
    fn join(&mut self, item: &Arrival, primary: BinId) -> Option<Offer> {
        let (packing, scale) = (item.packing, item.packing.scale());
        if primary == packing.next_bin() {
            return None;
        }
        for share in packing.shares_in(primary) {
            let (team, size) = (packing.team(share), packing.share_size(share) + item.size);
            let account = self.accounts.get(team, packing);
            if size <= account.largest.max(self.tolerance.size)
                && account.is_filling(scale)
                && account.with(item.size, size, scale).is_some()
                && !item.has_bin_down(team)
            {
                return Some(Offer { rule: TeamRule::Joined, team, joins: Some(share) });
            }
            self.accounts.cache_share(team, primary, share);
        }
        None
    }

    /// The tightest gap that takes the item with no more reserve.
    fn gap(&mut self, item: &Arrival, primary: BinId) -> Option<Offer> {
        let (packing, scale) = (item.packing, item.packing.scale());
        for team in live_teams(&mut self.gaps, Route::Fitting(item.level), item).take(GAPS_TRIED) {
            let joins = self.accounts.share_of(primary, team, packing);
            let offer = Offer { rule: TeamRule::Gap, team, joins };
            let Account { room, largest } = self.accounts.get(team, packing);
            let more_reserve = scale.growth(offer.share(item).saturating_sub(largest));
            if more_reserve == 0 && scale.standby(item.size) <= room {
                return Some(offer);
            }
        }
        None
    }

    /// A filling team on which the bin has no share, whose largest share is the nearest above the
    /// item, or else below it. An item under the tolerance counts as that size, since its share
    /// may grow to it.
    fn alike(&mut self, item: &Arrival, primary: BinId) -> Option<Offer> {
        let (packing, tolerance) = (item.packing, self.tolerance.level);
        let above = Route::Up(item.level, item.level.max(tolerance) + tolerance);
        let lowest = item.level.saturating_sub(tolerance);
        let below = item.level.checked_sub(1).map(|highest| Route::Down(highest, lowest));
        for route in [Some(above), below] {
            for team in live_teams(&mut self.filling, route?, item).take(ALIKE_TRIED) {
                if self.accounts.share_of(primary, team, packing).is_some() {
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

    fn bucket_of(&mut self, account: Account, scale: &Scale) -> (&mut Buckets, Level) {
        if account.is_filling(scale) {
            (&mut self.filling, level(account.largest, scale.capacity()))
        } else {
            (&mut self.gaps, level(account.room, scale.standby(scale.capacity())))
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

fn live_teams(buckets: &mut Buckets, route: Route, item: &Arrival) -> impl Iterator<Item = TeamId> {
    buckets
        .scan(route, |index| item.has_bin_down(TeamId::from_index(index)))
        .map(TeamId::from_index)
}
