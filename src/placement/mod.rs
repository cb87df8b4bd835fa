//! The online algorithms, and the table that describes them.
//!
//! Every algorithm keeps the team rule, so `cluster/` handles failures in one way for all.
//! To add an algorithm, write its module, list it in this file, and give it its text in
//! `explain/algorithms.rs` and its name in `api/types.d.ts`.

mod harmonic_stretch;
mod mirror;
mod stretch_fit;

pub use harmonic_stretch::{Classes, Closure, GroupChoice, Obstacle, Rollover, check_classes};
pub use mirror::MaxTree;
pub use stretch_fit::{Fit, GUARD_CLASSES, GuardFired, Level, TeamRule, guard_allowance};

use strum::{EnumIter, IntoEnumIterator};

use crate::error::{Error, Result, quoted};
use crate::limits::PAPER_CLASSES;
use crate::model::{BinId, Grid, GroupId, Outage, Packing, Plan, Scale, Size};

/// A placement algorithm. A released one never changes its placements.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter)]
#[non_exhaustive]
pub enum Algorithm {
    /// The paper's algorithm.
    HarmonicStretch {
        /// k, from the paper's 7 to 43.
        classes: u32,
    },
    /// This project's greedy algorithm, guarded by Harmonic-Stretch with 13 classes.
    StretchFit,
    /// The baseline: First-Fit on sets of f + 1 mirrored bins.
    MirrorFirstFit,
}

/// An algorithm's entry in the table.
struct Entry {
    /// The name in scenarios and links.
    name: &'static str,
    /// The name on the page. It says whose algorithm it is, so ours is not taken for the paper's.
    title: String,
    /// The number of classes whose weights bound the algorithm's bins, if any do.
    classes: Option<u32>,
    start: Box<Constructor>,
}

type Constructor = dyn Fn(&Scale) -> Box<dyn Placement>;

impl Algorithm {
    /// The table. Menus, file formats, comparisons and tests all take their lists from it.
    fn entry(self) -> Entry {
        match self {
            Self::HarmonicStretch { classes } => Entry {
                name: "harmonic-stretch",
                title: match classes {
                    PAPER_CLASSES => "Harmonic-Stretch (paper)".into(),
                    _ => format!("Harmonic-Stretch, k = {classes} (ours)"),
                },
                classes: Some(classes),
                start: Box::new(move |scale| {
                    Box::new(harmonic_stretch::HarmonicStretch::new(scale, classes))
                }),
            },
            Self::StretchFit => Entry {
                name: "stretch-fit",
                title: "Stretch-Fit (ours)".into(),
                classes: Some(GUARD_CLASSES),
                start: Box::new(|scale| Box::new(stretch_fit::StretchFit::new(scale))),
            },
            Self::MirrorFirstFit => Entry {
                name: "mirror-first-fit",
                title: "Mirror First-Fit (baseline)".into(),
                classes: None,
                start: Box::new(|_| Box::<mirror::MirrorFirstFit>::default()),
            },
        }
    }

    /// Every algorithm, in the menu's order. Harmonic-Stretch gets this many `classes`.
    pub(crate) fn all(classes: u32) -> impl Iterator<Item = Self> {
        Self::iter().map(move |algorithm| match algorithm {
            Self::HarmonicStretch { .. } => Self::HarmonicStretch { classes },
            other => other,
        })
    }

    /// `classes` must be in range, though only Harmonic-Stretch uses it.
    pub(crate) fn named(name: &str, classes: u32) -> Result<Self> {
        check_classes(classes)?;
        Self::all(classes).find(|known| known.name() == name).ok_or_else(|| {
            let known = Self::all(classes).map(Self::name).collect::<Vec<_>>().join(", ");
            Error::invalid(format!("algorithm {} is not one of {known}", quoted(name)))
        })
    }

    /// The name in scenarios and links.
    pub fn name(self) -> &'static str {
        self.entry().name
    }

    pub(crate) fn title(self) -> String {
        self.entry().title
    }

    pub(crate) fn classes(self) -> Option<u32> {
        self.entry().classes
    }

    pub(crate) fn start(self, scale: &Scale) -> Result<Box<dyn Placement>> {
        let entry = self.entry();
        entry.classes.map_or(Ok(()), check_classes)?;
        Ok((entry.start)(scale))
    }
}

impl Default for Algorithm {
    fn default() -> Self {
        Self::HarmonicStretch { classes: PAPER_CLASSES }
    }
}

/// A running algorithm, with whatever it remembers between arrivals.
pub trait Placement {
    /// Decides where the next item goes, on live bins only. The caller applies the plan.
    fn place(&mut self, size: Size, packing: &Packing, outage: &Outage) -> (Plan, Reason);

    /// Called after `bin` has failed or recovered. If a timeline has rewound `packing`, it may not
    /// match what this placement remembers; the timeline then starts a new one for the next arrival.
    fn bin_changed(&mut self, _bin: BinId, _packing: &Packing, _outage: &Outage) {}
}

/// Why an item went where it did, as data. `explain/` turns it into text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    /// Item number `t` of its group, from 0, took spot `z` of primary bin `w` and spot `w` of
    /// team `z`.
    Regular { grid: Grid, group: GroupId, choice: GroupChoice, t: u32, w: u16, z: u16 },
    /// A small item. `rollover` is absent if it joined the first super-replica that it was offered to.
    Small { group: GroupId, choice: GroupChoice, rollover: Option<Box<Rollover>> },
    /// Stretch-Fit's greedy rule.
    Fit(Fit),
    /// Stretch-Fit's guard fired, and Harmonic-Stretch with 13 classes placed the item for `reason`.
    Fallback { guard: GuardFired, reason: Box<Reason> },
    /// The baseline: `set` is the first with room and all its bins live, or else it `opened`.
    /// The sets before it had `bins_down` failed bins between them.
    Mirror { set: GroupId, opened: bool, room_left: Size, bins_down: u16 },
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_algorithm_is_found_by_its_name_and_declared_for_typescript() {
        for algorithm in Algorithm::all(13) {
            assert_eq!(Algorithm::named(algorithm.name(), 13), Ok(algorithm));
            let literal = format!("\"{}\"", algorithm.name());
            assert!(include_str!("../api/types.d.ts").contains(&literal), "{literal}");
        }
    }
}
