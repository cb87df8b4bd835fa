//! Which events a state accepts. All are checked before anything changes.

use super::State;
use crate::error::{Error, ErrorKind, Result, counted, thousands};
use crate::limits::{MAX_BINS, MAX_DOWN, MAX_ITEMS};
use crate::model::{BinId, Size, check_size};

impl State {
    pub(super) fn may_add(&self, size: Size) -> Result<()> {
        let (packing, scale) = (&self.packing, self.packing.scale());
        if !(1..=scale.capacity()).contains(&size) {
            check_size(scale.exact(size), scale.exact(scale.capacity()))
        } else if packing.item_count() >= MAX_ITEMS {
            Err(over_limit(MAX_ITEMS, "items"))
        } else if packing.bins_opened() >= MAX_BINS {
            Err(over_limit(MAX_BINS, "bins"))
        } else {
            Ok(())
        }
    }

    /// The bin with this number, if it can fail now.
    pub fn may_fail(&self, number: u32, beyond_f: bool) -> Result<BinId> {
        let (bin, f, down) = (self.open_bin(number)?, self.packing.f(), self.outage.bins().len());
        if self.outage.contains(bin) {
            Err(Error::invalid(format!("bin {number} has already failed")))
        } else if down >= f && !beyond_f {
            let message = format!(
                "bin {number} would be failure number {}, and the packing is built to survive \
                 f = {f}; recover a bin first, or set beyondF",
                down + 1
            );
            Err(Error::new(ErrorKind::BeyondF, message))
        } else if down >= MAX_DOWN {
            Err(over_limit(MAX_DOWN, "bins down at once"))
        } else {
            Ok(bin)
        }
    }

    pub(super) fn may_recover(&self, number: u32) -> Result<BinId> {
        let bin = self.open_bin(number)?;
        if self.outage.contains(bin) {
            Ok(bin)
        } else {
            Err(Error::invalid(format!("bin {number} is live, so it cannot recover")))
        }
    }

    /// The bin with this number, if it has been opened.
    pub fn open_bin(&self, number: u32) -> Result<BinId> {
        let opened = self.packing.bins_opened();
        BinId::new(number).filter(|bin| bin.index() < opened).ok_or_else(|| {
            let opened = counted(opened, "bin");
            Error::invalid(format!("there is no bin {number}: {opened} opened, numbered from 1"))
        })
    }
}

fn over_limit(limit: usize, things: &str) -> Error {
    Error::too_large(format!("the limit is {} {things}", thousands(limit)))
}
