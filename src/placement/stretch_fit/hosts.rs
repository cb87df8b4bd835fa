//! The exact room in Stretch-Fit's primary bins.

use crate::model::{BinId, Packing, Size};

const SLOTS: usize = 512;

#[derive(Clone, Copy)]
pub struct Host {
    pub bin: BinId,
    pub room: Size,
    pub shares: usize,
}

impl Host {
    pub fn is_new(&self) -> bool {
        self.shares == 0
    }
}

/// The bins that took an item lately. Adding up the shares of any other spares an account for each
/// of a million bins.
pub struct Recent(Vec<Option<Host>>);

impl Default for Recent {
    fn default() -> Self {
        Self(vec![None; SLOTS])
    }
}

impl Recent {
    #[inline(always)]
    pub fn get(&self, bin: BinId, packing: &Packing) -> Host {
        if let Some(host) = &self.0[bin.index() % SLOTS]
            && host.bin == bin
        {
            return *host;
        }
        let mut host = Host { bin, room: packing.scale().capacity(), shares: 0 };
        for share in packing.shares_in(bin) {
            host.room -= packing.share_size(share);
            host.shares += 1;
        }
        host
    }

    pub fn set(&mut self, host: Host) {
        self.0[host.bin.index() % SLOTS] = Some(host);
    }
}
