//! The exact room and reserve of each of Stretch-Fit's teams.

use crate::model::{BinId, Chunked, Load, Packing, Scale, ShareId, Size, Sizes, TeamId};

#[derive(Clone, Copy)]
pub struct Account {
    /// What each of the team's bins has free, beside the reserve.
    pub room: Load,
    /// The largest share, whose growth is the reserve.
    pub largest: Size,
}

impl Account {
    /// A team that holds one share, of `size`.
    pub fn first(size: Size, scale: &Scale) -> Self {
        Self { room: scale.primary(scale.capacity() - size), largest: size }
    }

    /// The account once an item of `size` has brought a share to `share`, if there is room.
    #[inline(always)]
    pub fn with(self, size: Size, share: Size, scale: &Scale) -> Option<Self> {
        let more_reserve = scale.growth(share.saturating_sub(self.largest));
        let room = self.room.checked_sub(scale.standby(size) + more_reserve)?;
        Some(Self { room, largest: share.max(self.largest) })
    }

    /// Whether the team has room for another share like its largest.
    #[inline(always)]
    pub fn is_filling(self, scale: &Scale) -> bool {
        self.room >= scale.standby(self.largest)
    }
}

/// A team with one item has no entry, since the item says it all. Large items have a team each,
/// and this keeps their memory down.
pub struct Accounts {
    /// For each team, its place in the other lists or `NO_ENTRY`.
    places: Chunked<u32>,
    rooms: Sizes,
    largest: Sizes,
    /// The share last noted on the team, and that share's primary bin.
    notes: Chunked<Option<(BinId, ShareId)>>,
}

const NO_ENTRY: u32 = u32::MAX;

impl Accounts {
    pub fn new(scale: &Scale) -> Self {
        Self {
            places: Chunked::default(),
            rooms: Sizes::up_to(scale.full()),
            largest: Sizes::up_to(scale.capacity()),
            notes: Chunked::default(),
        }
    }

    #[inline(always)]
    pub fn get(&self, team: TeamId, packing: &Packing) -> Account {
        match self.place(team) {
            Some(place) => {
                Account { room: self.rooms.get(place), largest: self.largest.get(place) }
            }
            None => Account::first(packing.share_size(only_share(team, packing)), packing.scale()),
        }
    }

    pub fn set(&mut self, team: TeamId, account: Account) {
        if let Some(place) = self.place(team) {
            self.rooms.set(place, account.room);
            self.largest.set(place, account.largest);
            return;
        }
        while self.places.len() <= team.index() {
            self.places.push(NO_ENTRY);
        }
        self.places[team.index()] = self.notes.len() as u32;
        self.rooms.push(account.room);
        self.largest.push(account.largest);
        self.notes.push(None);
    }

    #[inline(always)]
    pub fn note(&mut self, team: TeamId, host: BinId, share: ShareId) {
        if let Some(place) = self.place(team) {
            self.notes[place] = Some((host, share));
        }
    }

    /// The share that `host` has on `team`. All of its shares must just have been noted.
    #[inline(always)]
    pub fn share_of(&self, host: BinId, team: TeamId, packing: &Packing) -> Option<ShareId> {
        let (primary, share) = match self.place(team) {
            Some(place) => self.notes[place]?,
            None => {
                let share = only_share(team, packing);
                (packing.primary(share), share)
            }
        };
        (primary == host).then_some(share)
    }

    #[inline(always)]
    fn place(&self, team: TeamId) -> Option<usize> {
        let is_listed = team.index() < self.places.len();
        let place = if is_listed { self.places[team.index()] } else { NO_ENTRY };
        (place != NO_ENTRY).then_some(place as usize)
    }
}

fn only_share(team: TeamId, packing: &Packing) -> ShareId {
    packing.shares_on(team).next().expect("a team opens with a share")
}
