//! Where cards and bins go: both wrap like words in a paragraph.

use super::Rect;
use super::fold::{FoldedRun, Slot};
use super::scene::{Bin, Card, Scene};
use super::svg::text_width;

/// Free space at the picture's sides, where arrows pass from one line to another.
pub(super) const MARGIN: f64 = 7.0;
/// The strip above each line of bins that holds the arrows and crosses.
pub(super) const ARROW_LANE: f64 = 21.0;
/// How far the contents of an overloaded bin may rise above it, as a share of its height.
pub(super) const MAX_OVERFLOW: f64 = 0.3;
pub(super) const PADDING: f64 = 5.0;
const GAP: f64 = 8.0;
const TITLE_HEIGHT: f64 = 20.0;
pub(super) const NAME_HEIGHT: f64 = 16.0;
const LABEL_HEIGHT: f64 = 16.0;
const FOLD_PITCH: f64 = 40.0;
const STATUS_WIDTH: f64 = 62.0;

/// The measures that all bins of a picture share, in the picture's own units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Metrics {
    /// The width of a bin with the space beside it.
    pub pitch: f64,
    pub empty_pitch: f64,
    pub bin_height: f64,
    /// Room for an overload, as a share of a bin's height. It is kept free before any overload,
    /// so that a failure moves nothing.
    pub overflow: f64,
}

impl Metrics {
    pub(super) fn headroom(&self) -> f64 {
        ARROW_LANE + self.overflow * self.bin_height
    }

    pub(super) fn cell_height(&self) -> f64 {
        self.headroom() + self.bin_height + NAME_HEIGHT
    }

    fn line_height(&self) -> f64 {
        self.cell_height() + LABEL_HEIGHT
    }

    fn pitch_of(&self, slot: &Slot<&Bin>) -> f64 {
        match slot {
            Slot::Bin(bin) if bin.is_empty() => self.empty_pitch,
            Slot::Bin(_) => self.pitch,
            Slot::Fold(_) => FOLD_PITCH,
        }
    }
}

pub(super) struct Layout {
    pub cards: Vec<CardLayout>,
    pub width: f64,
    pub height: f64,
    /// The y of the bottom of each line of bins.
    pub line_ends: Vec<f64>,
}

pub(super) struct CardLayout {
    pub frame: Rect,
    pub lines: usize,
    /// One for each slot, in order, measured from the card's corner.
    pub cells: Vec<Rect>,
    /// The part of each run that lies on one line, measured from the card's corner.
    pub brackets: Vec<(&'static str, Rect)>,
}

pub(super) fn lay_out(
    scene: &Scene,
    runs: &[Vec<FoldedRun>],
    metrics: &Metrics,
    width: f64,
) -> Layout {
    let inner_width = width - 2.0 * MARGIN;
    let mut cards: Vec<CardLayout> = Vec::new();
    let mut line_ends = Vec::new();
    let (mut x, mut y, mut row_height, mut row_lines) = (0.0, 1.0, 0.0f64, 0);
    for (card, runs) in scene.cards.iter().zip(runs) {
        let mut layout = lay_out_card(card, runs, metrics, inner_width);
        if x > 0.0 && x + layout.frame.width > inner_width {
            (x, y, row_height, row_lines) = (0.0, y + row_height + GAP, 0.0, 0);
        }
        layout.frame = layout.frame.shifted(MARGIN + x, y);
        let line_end = |line| y + title_height(card) + line as f64 * metrics.line_height() + 1.0;
        line_ends.extend((row_lines + 1..=layout.lines).map(line_end));
        x += layout.frame.width + GAP;
        (row_height, row_lines) =
            (row_height.max(layout.frame.height), row_lines.max(layout.lines));
        cards.push(layout);
    }
    let right = cards.iter().map(|card| card.frame.right()).fold(0.0, f64::max);
    Layout { cards, width: right + MARGIN, height: y + row_height + 1.0, line_ends }
}

impl Layout {
    /// Centres each row of cards.
    pub fn centre(&mut self) {
        for row in self.cards.chunk_by_mut(|left, right| left.frame.y == right.frame.y) {
            let shift = (self.width - MARGIN - row[row.len() - 1].frame.right()) / 2.0;
            row.iter_mut().for_each(|card| card.frame.x += shift);
        }
    }
}

fn lay_out_card(card: &Card, runs: &[FoldedRun], metrics: &Metrics, width: f64) -> CardLayout {
    let (left, right) = (PADDING, width - PADDING);
    let (mut x, mut y, mut lines) = (left, title_height(card), 1);
    let (mut cells, mut brackets) = (Vec::new(), Vec::new());
    for (label, slots) in runs {
        // A run is split only if it is longer than a whole line.
        let mut needed: f64 = slots.iter().map(|slot| metrics.pitch_of(slot)).sum();
        let mut bracket: Option<Rect> = None;
        for pitch in slots.iter().map(|slot| metrics.pitch_of(slot)) {
            if x > left && x + needed.max(pitch) > right {
                brackets.extend(bracket.take().map(|rect| (*label, rect)));
                (x, y, lines) = (left, y + metrics.line_height(), lines + 1);
            }
            let cell = Rect::new(x, y, pitch, metrics.cell_height());
            bracket.get_or_insert(Rect { width: 0.0, ..cell }).width += pitch;
            cells.push(cell);
            (x, needed) = (cell.right(), 0.0);
        }
        brackets.extend(bracket.map(|rect| (*label, rect)));
        x += GAP;
    }
    let contents = cells.iter().map(|cell| cell.right()).fold(0.0, f64::max) + PADDING;
    let frame_width = contents.max(title_width(card).min(width));
    let indent = (frame_width - contents) / 2.0;
    let rects = cells.iter_mut().chain(brackets.iter_mut().map(|(_, rect)| rect));
    rects.for_each(|rect| rect.x += indent);
    let frame = Rect::new(0.0, 0.0, frame_width, y + metrics.line_height());
    CardLayout { frame, lines, cells, brackets }
}

fn title_height(card: &Card) -> f64 {
    if card.title.is_empty() { 0.0 } else { TITLE_HEIGHT }
}

/// This leaves room for the longest status, so that a failure moves nothing.
fn title_width(card: &Card) -> f64 {
    let status = if card.status.is_none() { 0.0 } else { STATUS_WIDTH };
    text_width(&card.title, 13.5) + 2.0 * PADDING + 8.0 + status
}
