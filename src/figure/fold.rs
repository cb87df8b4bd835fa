//! Folding runs of empty bins into one marker.

use std::collections::BTreeSet;

use super::scene::{Bin, Card, Run, Scene};
use crate::model::BinId;

/// Shown with a picture that has folded bins.
pub const FOLD_REASON: &str = "Each size range opens a whole group of bins at once, which wastes \
    bins on a short list but fills up on a long one.";

/// A scene of up to this many bins shows its empty bins like any other.
const FEW_BINS: usize = 16;

/// The empty bins that are drawn one by one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unfolded {
    All,
    Only(BTreeSet<BinId>),
}

/// What takes one place in a line of the picture.
#[derive(Clone, Debug, PartialEq)]
pub enum Slot<B = Bin> {
    Bin(B),
    /// A marker for two or more empty bins.
    Fold(Vec<BinId>),
}

/// A labelled run of a card after folding.
pub(super) type FoldedRun<'a> = (&'static str, Vec<Slot<&'a Bin>>);

impl Default for Unfolded {
    fn default() -> Self {
        Self::Only(BTreeSet::new())
    }
}

/// Whether the scene has a marker before the reader opens any.
pub fn has_folds(scene: &Scene) -> bool {
    let runs = fold(scene, &Unfolded::default()).into_iter().flatten();
    runs.flat_map(|(_, slots)| slots).any(|slot| matches!(slot, Slot::Fold(_)))
}

/// The runs of each card.
pub(super) fn fold<'a>(scene: &'a Scene, unfolded: &Unfolded) -> Vec<Vec<FoldedRun<'a>>> {
    let is_folding = !scene.keeps_empty_bins && scene.bins().nth(FEW_BINS).is_some();
    let can_fold = |bin: &Bin| {
        let is_plain = bin.is_empty() && !bin.failed && !bin.is_picked;
        is_folding
            && is_plain
            && matches!(unfolded, Unfolded::Only(open) if !open.contains(&bin.id))
    };
    scene.cards.iter().map(|card| fold_card(card, &can_fold)).collect()
}

fn fold_card<'a>(card: &'a Card, can_fold: &dyn Fn(&Bin) -> bool) -> Vec<FoldedRun<'a>> {
    // Neighbouring teams that are wholly empty share one marker.
    let sections = card.runs.chunk_by(|left, right| {
        left.label == right.label && left.bins.iter().chain(&right.bins).all(can_fold)
    });
    let fold_section = |runs: &'a [Run]| {
        let bins: Vec<_> = runs.iter().flat_map(|run| &run.bins).collect();
        let stretches = bins.chunk_by(|left, right| can_fold(left) && can_fold(right));
        let slots = stretches.map(|stretch| match stretch {
            [bin] => Slot::Bin(*bin),
            _ => Slot::Fold(stretch.iter().map(|bin| bin.id).collect()),
        });
        (runs[0].label, slots.collect())
    };
    sections.map(fold_section).collect()
}
