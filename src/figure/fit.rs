//! Choosing the magnification and the shape of the bins for the space that a picture has.

use super::fold::{FoldedRun, Slot};
use super::layout::{Layout, MAX_OVERFLOW, Metrics, lay_out};
use super::scene::Scene;
use super::svg::text_width;

/// Above this many bins and markers, no attempt is made to show them all without scrolling.
const MAX_FITTED_SLOTS: usize = 120;
const PITCHES: [f64; 12] = [96.0, 88.0, 80.0, 72.0, 66.0, 60.0, 54.0, 50.0, 46.0, 42.0, 38.0, 34.0];
/// When more empty bins than this are drawn one by one, they are drawn narrow.
const MAX_WIDE_EMPTY_BINS: usize = 12;
/// The smallest target that is easy to tap.
const MIN_PITCH: f64 = 24.0;
const MIN_BIN_HEIGHT: f64 = 72.0;
/// The range of a bin's height divided by its pitch.
const ASPECT: (f64, f64) = (1.3, 4.6);

/// The room for a picture, in CSS pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Space {
    pub width: f64,
    /// `None` if the picture may be as tall as it needs.
    pub height: Option<f64>,
}

pub(super) struct Fit {
    pub zoom: f64,
    pub metrics: Metrics,
    pub layout: Layout,
}

/// The largest bins with which the whole scene fits, or else a readable size that scrolls.
pub(super) fn fit(scene: &Scene, runs: &[Vec<FoldedRun>], space: Space) -> Fit {
    let fitter = Fitter::new(scene, runs, space.width);
    let slots: usize = runs.iter().flatten().map(|(_, slots)| slots.len()).sum();
    let height = space.height.unwrap_or((0.32 * space.width).clamp(230.0, 420.0));
    let whole = if slots <= MAX_FITTED_SLOTS { fitter.filling(height) } else { None };
    whole.unwrap_or_else(|| fitter.scrolling(slots))
}

struct Fitter<'a> {
    scene: &'a Scene,
    runs: &'a [Vec<FoldedRun<'a>>],
    width: f64,
    name_width: f64,
    is_crowded: bool,
}

impl<'a> Fitter<'a> {
    fn new(scene: &'a Scene, runs: &'a [Vec<FoldedRun<'a>>], width: f64) -> Self {
        let longest_name = scene.bins().map(|bin| bin.id).max().map(|id| id.to_string());
        let name_width = text_width(&longest_name.unwrap_or_default(), 11.0) + 3.0;
        let slots = runs.iter().flatten().flat_map(|(_, slots)| slots);
        let empty = slots.filter(|slot| matches!(slot, Slot::Bin(bin) if bin.is_empty())).count();
        let is_crowded = !scene.is_manual && empty > MAX_WIDE_EMPTY_BINS;
        Self { scene, runs, width, name_width, is_crowded }
    }

    fn filling(&self, height: f64) -> Option<Fit> {
        // Text grows with the space, but more slowly than the bins of a small scene do.
        let max_zoom = ((self.width * height).sqrt() / 480.0).clamp(1.0, 2.4);
        let steps = ((max_zoom - 1.0) / 0.15).ceil();
        let zoom_at = |step| 1.0 + (max_zoom - 1.0) * f64::from(step) / steps.max(1.0);
        let candidates = (0..=steps as u32).map(zoom_at).flat_map(|zoom| {
            PITCHES.into_iter().filter_map(move |pitch| self.candidate(zoom, pitch, height))
        });
        let (_, zoom, metrics) = candidates.max_by(|left, right| left.0.total_cmp(&right.0))?;
        let mut fit = self.with(zoom, metrics);
        fit.layout.centre();
        Some(fit)
    }

    /// Makes the bins as tall as `height` allows. Returns a score, the zoom and the metrics.
    fn candidate(&self, zoom: f64, pitch: f64, height: f64) -> Option<(f64, f64, Metrics)> {
        let Fit { layout, metrics, .. } = self.with(zoom, self.metrics(pitch, 0.0));
        let lines = layout.line_ends.len() as f64 * (1.0 + metrics.overflow);
        let bin_height = ((height / zoom - layout.height) / lines).min(ASPECT.1 * pitch).floor();
        if bin_height < MIN_BIN_HEIGHT.max(ASPECT.0 * pitch) || layout.width * zoom > self.width {
            return None;
        }
        // A bin's area on the screen, with a bonus for larger text and a cost for a split card.
        let has_split_card = layout.cards.iter().any(|card| card.lines > 1);
        let score = pitch * bin_height * zoom.powf(2.6) * if has_split_card { 0.5 } else { 1.0 };
        Some((score, zoom, Metrics { bin_height, ..metrics }))
    }

    fn scrolling(&self, slots: usize) -> Fit {
        let is_tight = self.width < 480.0 || slots > 60;
        let metrics = if is_tight { self.metrics(42.0, 112.0) } else { self.metrics(48.0, 140.0) };
        self.with((self.width / 1_300.0).clamp(1.0, 1.6), metrics)
    }

    fn metrics(&self, pitch: f64, bin_height: f64) -> Metrics {
        let pitch = pitch.max(self.name_width);
        let empty_pitch = if self.is_crowded { self.name_width.max(MIN_PITCH) } else { pitch };
        let overflow = if self.scene.is_manual { MAX_OVERFLOW } else { 0.0 };
        Metrics { pitch, empty_pitch, bin_height, overflow }
    }

    fn with(&self, zoom: f64, metrics: Metrics) -> Fit {
        Fit { zoom, metrics, layout: lay_out(self.scene, self.runs, &metrics, self.width / zoom) }
    }
}
