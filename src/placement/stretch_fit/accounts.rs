//! The exact room and reserve of each of Stretch-Fit's teams.

use crate::model::{Chunked, Load, Packing, Scale, ShareId, Size, TeamId};

#[derive(Clone, Copy)]
#[repr(Rust, packed(4))]
pub struct Account {
    /// What each of the team's bins has free, beside the reserve.
    pub room: Load,
    /// The largest share, whose growth is the reserve.
    pub largest: Size,
    /// One of the team's shares: that of the primary bin in hand, if the bin has one here.
    pub noted: ShareId,
}

impl Account {
    /// A team that holds `share` alone.
    pub fn first(share: ShareId, size: Size, scale: &Scale) -> Self {
        Self { room: scale.full() - scale.primary(size), largest: size, noted: share }
    }

    /// The account once an item of `size` has brought a share to `share`, if there is room.
    pub fn with(self, size: Size, share: Size, scale: &Scale) -> Option<Self> {
        let more_reserve = scale.growth(share.saturating_sub(self.largest));
        let room = self.room.checked_sub(scale.standby(size) + more_reserve)?;
        Some(Self { room, largest: share.max(self.largest), ..self })
    }

    /// Whether the team has room for another share like its largest.
    pub fn is_filling(self, scale: &Scale) -> bool {
        self.room >= scale.standby(self.largest)
    }
}

/// A team with one item has no entry, since the item says it all. Large items have a team each,
/// and this keeps their memory down.
#[derive(Default)]
pub struct Accounts {
    /// For each team, its place in `entries` or `NO_ENTRY`.
    places: Chunked<u32>,
    entries: Chunked<Account>,
}

const NO_ENTRY: u32 = u32::MAX;

impl Accounts {
    pub fn get(&self, team: TeamId, packing: &Packing) -> Account {
        if let Some(place) = self.place(team) {
            return self.entries[place];
        }
        let share = packing.shares_on(team).next().expect("a team opens with a share");
        Account::first(share, packing.share_size(share), packing.scale())
    }

    pub fn set(&mut self, team: TeamId, account: Account) {
        if let Some(place) = self.place(team) {
            self.entries[place] = account;
            return;
        }
        while self.places.len() <= team.index() {
            self.places.push(NO_ENTRY);
        }
        self.places[team.index()] = self.entries.len() as u32;
        self.entries.push(account);
    }

    /// Notes `share` on its team, and returns the team's account.
    pub fn note(&mut self, share: ShareId, packing: &Packing) -> Account {
        let team = packing.team(share);
        if let Some(place) = self.place(team) {
            self.entries[place].noted = share;
        }
        self.get(team, packing)
    }

    fn place(&self, team: TeamId) -> Option<usize> {
        let place = (team.index() < self.places.len()).then(|| self.places[team.index()])?;
        (place != NO_ENTRY).then_some(place as usize)
    }
}
