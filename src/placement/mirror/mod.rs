//! The baseline: First-Fit on sets of f + 1 mirrored bins.
//!
//! A set is one group, one team and one share, so all three have the set's index. Its standby
//! bins can take over everything at once, so only the primary bin limits what fits.

mod rooms;

use smallvec::SmallVec;

use super::{Placement, Reason};
use crate::model::{BinId, GroupId, GroupKind, Outage, Packing, Plan};
use crate::model::{ShareId, Size, TeamId};
use rooms::Rooms;

#[derive(Default)]
pub struct MirrorFirstFit {
    /// A set with a bin down has no room.
    rooms: Rooms,
}

impl Placement for MirrorFirstFit {
    fn place(&mut self, size: Size, packing: &Packing, outage: &Outage) -> (Plan, Reason) {
        let found = self.rooms.first_fit(size);
        let (set, room) = found.unwrap_or((packing.groups().len(), packing.scale().capacity()));
        let room_left = room - size;
        match found {
            Some(_) => self.rooms.set(set, room_left),
            None => self.rooms.push(room_left),
        }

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
        let set = bin.index() / (packing.f() + 1);
        let room = match outage.among(first_bin(set, packing), packing.f() + 1) {
            [] => packing.scale().capacity() - packing.share_size(ShareId::from_index(set)),
            _ => 0,
        };
        self.rooms.set(set, room);
    }
}

fn first_bin(set: usize, packing: &Packing) -> BinId {
    BinId::from_index(set * (packing.f() + 1))
}
