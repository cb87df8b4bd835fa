//! The exact room and reserve of each of Stretch-Fit's teams.

use crate::model::{BinId, Load, Packing, Scale, ShareId, Size, TeamId};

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

/// The account of each team. A team with one item has no entry, since its account follows from
/// that item. Large items have a team each, so this saves much of their memory.
#[derive(Default)]
pub struct Accounts {
    /// For each team, its index in `entries`.
    indices: Vec<Option<u32>>,
    entries: Vec<Entry>,
}

struct Entry {
    account: Account,
    /// The share last cached for the team, and that share's primary bin.
    cached: Option<(BinId, ShareId)>,
}

impl Accounts {
    pub fn get(&self, team: TeamId, packing: &Packing) -> Account {
        match self.index(team) {
            Some(index) => self.entries[index].account,
            None => Account::first(packing.share_size(only_share(team, packing)), packing.scale()),
        }
    }

    pub fn set(&mut self, team: TeamId, account: Account) {
        if let Some(index) = self.index(team) {
            self.entries[index].account = account;
            return;
        }
        self.indices.resize(self.indices.len().max(team.index() + 1), None);
        self.indices[team.index()] = Some(self.entries.len() as u32);
        self.entries.push(Entry { account, cached: None });
    }

    /// Records that `share` is the one that `primary` has on `team`, for [`Self::share_of`].
    pub fn cache_share(&mut self, team: TeamId, primary: BinId, share: ShareId) {
        if let Some(index) = self.index(team) {
            self.entries[index].cached = Some((primary, share));
        }
    }

    /// The share that `primary` has on `team`, in constant time. All of that bin's shares must
    /// just have been cached.
    pub fn share_of(&self, primary: BinId, team: TeamId, packing: &Packing) -> Option<ShareId> {
        let (bin, share) = match self.index(team) {
            Some(index) => self.entries[index].cached?,
            None => {
                let share = only_share(team, packing);
                (packing.primary(share), share)
            }
        };
        (bin == primary).then_some(share)
    }

    fn index(&self, team: TeamId) -> Option<usize> {
        Some((*self.indices.get(team.index())?)? as usize)
    }
}

fn only_share(team: TeamId, packing: &Packing) -> ShareId {
    packing.shares_on(team).next().expect("a team opens with a share")
}
