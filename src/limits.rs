//! Every stated limit. A release may raise one but never lower it: saved scenarios must open.

use crate::error::{Error, Result};

pub const MAX_F: u32 = 16;
pub const MAX_ETA: u128 = 100;
pub const MAX_ETA_DENOMINATOR: u128 = 1_000_000_000;

pub const PAPER_CLASSES: u32 = 7;
pub const MAX_CLASSES: u32 = 43;

/// The most load units in a bin. The sum over `MAX_ITEMS` items then still fits in 128 bits.
pub const MAX_BIN_LOAD: u128 = 10u128.pow(32);

pub const MAX_ITEMS: usize = 2_000_000;
pub const MAX_EVENTS: usize = 3_000_000;
/// No item is accepted once this many bins are open.
pub const MAX_BINS: usize = 8_000_000;
/// The most bins down at once, in a scenario that goes beyond f.
pub const MAX_DOWN: usize = 1_000;

pub const MAX_NAME_CHARS: usize = 200;
pub const MAX_CAPTION_CHARS: usize = 2_000;
pub const MAX_FILE_BYTES: usize = 128 << 20;
/// One value in JSON, or one row of a table.
pub const MAX_LINE_BYTES: usize = 64 << 10;
pub const MAX_COLUMNS: usize = 1_000;
/// The instances in one OR-Library file.
pub const MAX_INSTANCES: usize = 10_000;
pub const MAX_JSON_DEPTH: usize = 32;
pub const MAX_LINK_CHARS: usize = 1_000_000;
/// What a link may expand to.
pub const MAX_LINK_BYTES: usize = 8 << 20;

/// The most items, and the highest bin number, in a scenario's own packing.
pub const MAX_PACKING_ITEMS: usize = 100_000;
pub const MAX_PACKING_BINS: usize = MAX_PACKING_ITEMS * (MAX_F as usize + 1);
/// The most items and bins in a packing that is edited by hand.
pub const MAX_EDITABLE_ITEMS: usize = 40;
pub const MAX_EDITABLE_BINS: usize = 120;

pub fn check_file_size(bytes: usize) -> Result<()> {
    if bytes <= MAX_FILE_BYTES {
        return Ok(());
    }
    let limit = MAX_FILE_BYTES >> 20;
    Err(Error::too_large(format!("the input is too large: the limit is {limit} MiB")))
}
