//! Harmonic-Stretch: each class of items fills groups of bins of its own.

mod classes;
mod incomplete;
mod primary_bins;
mod reason;
mod regular;
mod small;

pub use classes::{Classes, check_classes};
pub use reason::{Closure, GroupChoice, Obstacle, Rollover};

use super::{Placement, Reason};
use crate::model::{Class, Outage, Packing, Plan, Scale, Size};
use regular::RegularItems;
use small::SmallItems;

pub struct HarmonicStretch {
    classes: Classes,
    regular: RegularItems,
    small: SmallItems,
}

impl HarmonicStretch {
    pub fn new(scale: &Scale, k: u32) -> Self {
        let classes = Classes::new(scale, k);
        Self { regular: RegularItems::default(), small: SmallItems::new(scale, &classes), classes }
    }
}

impl Placement for HarmonicStretch {
    fn place(&mut self, size: Size, packing: &Packing, outage: &Outage) -> (Plan, Reason) {
        match self.classes.of(size) {
            Class::Regular(grid) => self.regular.place(grid, packing, outage),
            Class::Small => self.small.place(size, packing, outage),
        }
    }
}
