//! Which bins are in view. A large packing is shown a page at a time.

use std::fmt;
use std::ops::Range;

use crate::error::counted;
use crate::model::{BinId, Packing};

/// A packing of up to this many bins is one page, so that all of it can be printed.
const WHOLE: usize = 500;
const PAGE: usize = 160;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Window {
    /// Indices of bins.
    pub bins: Range<usize>,
    pub total: usize,
}

impl Window {
    pub fn whole(total: usize) -> Self {
        Self { bins: 0..total, total }
    }

    /// The page that holds the bin at `index`, or the last page.
    pub fn around(packing: &Packing, index: usize) -> Self {
        let total = packing.bins_opened();
        if total <= WHOLE {
            return Self::whole(total);
        }
        // A page break moves back to the start of its group, unless the group is huge.
        let page_break = |page: usize| match page * PAGE {
            index if index >= total => total,
            index => {
                let group = packing.group(packing.group_of(BinId::from_index(index)));
                Some(group.first_bin.index())
                    .filter(|first| index - first < PAGE / 2)
                    .unwrap_or(index)
            }
        };
        let index = index.min(total - 1);
        let page = index / PAGE + usize::from(index >= page_break(index / PAGE + 1));
        Self { bins: page_break(page)..page_break(page + 1), total }
    }

    /// The same, for a packing of `total` bins that has no groups.
    pub fn page(total: usize, index: usize) -> Self {
        if total <= WHOLE {
            return Self::whole(total);
        }
        let start = index.min(total - 1) / PAGE * PAGE;
        Self { bins: start..total.min(start + PAGE), total }
    }

    pub fn is_whole(&self) -> bool {
        self.bins.len() == self.total
    }

    pub fn contains(&self, bin: BinId) -> bool {
        self.bins.contains(&bin.index())
    }
}

impl fmt::Display for Window {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.is_whole() {
            write!(out, "B{}–B{} of ", self.bins.start + 1, self.bins.end)?;
        }
        out.write_str(&counted(self.total, "bin"))
    }
}
