//! The baseline: First-Fit on sets of f + 1 mirrored bins.
//!
//! A set is one group, one team and one share, so all three have the set's index. Its standby
//! bins can take over everything at once, so only the primary bin limits what fits.

mod max_tree;

pub use max_tree::MaxTree;

use smallvec::SmallVec;

use super::{Placement, Reason};
use crate::model::{BinId, GroupId, GroupKind, Outage, Packing, Plan};
use crate::model::{ShareId, Size, TeamId};
use max_tree::WIDTH;

#[derive(Default)]
pub struct MirrorFirstFit {
    /// The most room in each block of `WIDTH` sets. Each set's own room is read from the packing.
    /// An incomplete last block is searched anyway, so its entry need not be kept up to date.
    blocks: MaxTree,
}

impl Placement for MirrorFirstFit {
    fn place(&mut self, size: Size, packing: &Packing, outage: &Outage) -> (Plan, Reason) {
        let sets = packing.groups().len();
        let block = self.blocks.first_fit(size).unwrap_or(sets / WIDTH);
        let (mut found, mut most_elsewhere) = (None, 0);
        for_each_room(block, packing, outage, |set, room| match found {
            None if room >= size => found = Some((set, room)),
            _ => most_elsewhere = room.max(most_elsewhere),
        });
        let (set, room) = found.unwrap_or((sets, packing.scale().capacity()));
        let room_left = room - size;
        if block < sets.max(set + 1) / WIDTH {
            self.blocks.set(block, room_left.max(most_elsewhere));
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
        let block = packing.group_of(bin).index() / WIDTH;
        let mut most = 0;
        for_each_room(block, packing, outage, |_, room| most = room.max(most));
        self.blocks.set(block, most);
    }
}

/// Visits each set in `block`, with its room. A set with a bin down has none.
fn for_each_room(
    block: usize,
    packing: &Packing,
    outage: &Outage,
    mut visit: impl FnMut(usize, Size),
) {
    let (first, bins) = (block * WIDTH, packing.f() + 1);
    let down = outage.among(first_bin(first, packing), WIDTH * bins);
    let capacity = packing.scale().capacity();
    for set in first..packing.groups().len().min(first + WIDTH) {
        let is_down = down.iter().any(|bin| bin.index() / bins == set);
        let used = if is_down { capacity } else { packing.share_size(ShareId::from_index(set)) };
        visit(set, capacity - used);
    }
}

fn first_bin(set: usize, packing: &Packing) -> BinId {
    BinId::from_index(set * (packing.f() + 1))
}
