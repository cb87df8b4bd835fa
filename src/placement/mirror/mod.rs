//! The baseline: First-Fit on sets of f + 1 mirrored bins.
//!
//! A set is one group, one team and one share, so all three have the set's index. Its standby
//! bins can take over everything at once, so only the primary bin limits what fits.

mod rooms;

use smallvec::SmallVec;

use super::{Placement, Reason};
use crate::model::{BinId, GroupId, GroupKind, Outage, Packing, Plan};
use crate::model::{ShareId, Size, TeamId};
use rooms::{Rooms, WIDTH};

#[derive(Default)]
pub struct MirrorFirstFit {
    /// The most room in each block of `WIDTH` sets. The packing has the sets' own. A last block
    /// that is short of sets is where a search ends anyway, so it need not be kept up to date.
    blocks: Rooms,
}

impl Placement for MirrorFirstFit {
    fn place(&mut self, size: Size, packing: &Packing, outage: &Outage) -> (Plan, Reason) {
        let sets = packing.groups().len();
        let block = self.blocks.first_fit(size).unwrap_or(sets / WIDTH);
        let mut rooms = rooms_in(block, packing, outage);
        let found = rooms.iter().position(|&room| room >= size);
        let place = found.unwrap_or(sets % WIDTH);
        let room_left = found.map_or(packing.scale().capacity(), |place| rooms[place]) - size;
        rooms[place] = room_left;
        if block < (sets + usize::from(found.is_none())) / WIDTH {
            self.blocks.set(block, &rooms);
        }

        let set = block * WIDTH + place;
        let primary = first_bin(set, packing);
        let plan = Plan {
            opens: [found.is_none().then_some(GroupKind::Mirror), None],
            primary,
            team: TeamId::from_index(set),
            joins: found.map(|_| ShareId::from_index(set)),
            changes: SmallVec::new(),
        };
        let bins_down = outage.among(BinId::from_index(0), primary.index()).len() as u16;
        let (set, opened) = (GroupId::from_index(set), found.is_none());
        (plan, Reason::Mirror { set, opened, room_left, bins_down })
    }

    fn bin_changed(&mut self, bin: BinId, packing: &Packing, outage: &Outage) {
        let block = packing.group_of(bin).index() / WIDTH;
        self.blocks.set(block, &rooms_in(block, packing, outage));
    }
}

/// A set with a bin down has no room, and nor has one that is yet to open.
#[inline(always)]
fn rooms_in(block: usize, packing: &Packing, outage: &Outage) -> [Size; WIDTH] {
    let (first, bins) = (block * WIDTH, packing.f() + 1);
    let mut rooms = [0; WIDTH];
    for (room, set) in rooms.iter_mut().zip(first..packing.groups().len()) {
        *room = packing.scale().capacity() - packing.share_size(ShareId::from_index(set));
    }
    for bin in outage.among(first_bin(first, packing), WIDTH * bins) {
        rooms[bin.index() / bins - first] = 0;
    }
    rooms
}

fn first_bin(set: usize, packing: &Packing) -> BinId {
    BinId::from_index(set * (packing.f() + 1))
}
