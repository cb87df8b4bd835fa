//! The exact room in Stretch-Fit's primary bins.

use crate::model::{BinId, Packing, Size};

const SLOTS: usize = 512;

#[derive(Clone, Copy)]
pub struct PrimaryBin {
    pub bin: BinId,
    pub room: Size,
    pub shares: usize,
}

impl PrimaryBin {
    pub fn is_new(&self) -> bool {
        self.shares == 0
    }
}

/// A direct-mapped cache of the bins that took an item recently. Any other bin's room is added up
/// from its shares, which saves storing it for a million bins.
pub struct RoomCache(Vec<Option<PrimaryBin>>);

impl Default for RoomCache {
    fn default() -> Self {
        Self(vec![None; SLOTS])
    }
}

impl RoomCache {
    #[inline(always)]
    pub fn get(&self, bin: BinId, packing: &Packing) -> PrimaryBin {
        if let Some(primary) = &self.0[bin.index() % SLOTS]
            && primary.bin == bin
        {
            return *primary;
        }
        let mut primary = PrimaryBin { bin, room: packing.scale().capacity(), shares: 0 };
        for share in packing.shares_in(bin) {
            primary.room -= packing.share_size(share);
            primary.shares += 1;
        }
        primary
    }

    pub fn set(&mut self, primary: PrimaryBin) {
        self.0[primary.bin.index() % SLOTS] = Some(primary);
    }
}
