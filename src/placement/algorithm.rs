//! The algorithms by name.

use super::Placement;
use super::harmonic_stretch::HarmonicStretch;
use super::mirror::MirrorFirstFit;
use super::stretch_fit::{GUARD_CLASSES, StretchFit};
use crate::error::{Error, Result, quoted};
use crate::limits::{MAX_CLASSES, PAPER_CLASSES};
use crate::model::Scale;

/// A placement algorithm. A released one never changes its placements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

impl Default for Algorithm {
    fn default() -> Self {
        Self::HarmonicStretch { classes: PAPER_CLASSES }
    }
}

impl Algorithm {
    /// The name in scenarios and links.
    pub fn name(self) -> &'static str {
        match self {
            Self::HarmonicStretch { .. } => "harmonic-stretch",
            Self::StretchFit => "stretch-fit",
            Self::MirrorFirstFit => "mirror-first-fit",
        }
    }

    /// `classes` must be in range, though only Harmonic-Stretch uses it.
    pub(crate) fn named(name: &str, classes: u32) -> Result<Self> {
        check_classes(classes)?;
        let all = [Self::HarmonicStretch { classes }, Self::StretchFit, Self::MirrorFirstFit];
        all.into_iter().find(|known| known.name() == name).ok_or_else(|| {
            let known = all.map(Self::name).join(", ");
            Error::invalid(format!("algorithm {} is not one of {known}", quoted(name)))
        })
    }

    /// The number of classes whose weights bound this algorithm's bins, if any do.
    pub(crate) fn classes(self) -> Option<u32> {
        match self {
            Self::HarmonicStretch { classes } => Some(classes),
            Self::StretchFit => Some(GUARD_CLASSES),
            Self::MirrorFirstFit => None,
        }
    }

    pub(crate) fn start(self, scale: &Scale) -> Result<Box<dyn Placement>> {
        Ok(match self {
            Self::HarmonicStretch { classes } => {
                check_classes(classes)?;
                Box::new(HarmonicStretch::new(scale, classes))
            }
            Self::StretchFit => Box::new(StretchFit::new(scale)),
            Self::MirrorFirstFit => Box::<MirrorFirstFit>::default(),
        })
    }
}

pub fn check_classes(classes: u32) -> Result<()> {
    if (PAPER_CLASSES..=MAX_CLASSES).contains(&classes) {
        return Ok(());
    }
    let range = format!("from {PAPER_CLASSES} to {MAX_CLASSES}");
    Err(Error::invalid(format!("classes must be {range}, not {classes}")))
}
