//! A packing in miniature: one row of bins, whose length is proportional to their number.

use std::collections::BTreeMap;
use std::ops::Range;

use super::scene::{Role, height, hue};
use super::svg::Path;
use super::{Rect, Svg};
use crate::model::{ItemId, Scale, Size};

/// Of a packing with more bins than this, a sample is kept.
const MAX_KEPT_BINS: usize = 400;
/// Replicas below this share of a bin are drawn as one block.
const THIN: f64 = 0.04;
/// With more items, colours would repeat, so they all get the same one.
const MAX_COLOURED_ITEMS: usize = 12;

const HEIGHT: f64 = 52.0;
/// The width of a drawn bin with its gap, in pixels.
const MIN_PITCH: f64 = 4.5;
const SAMPLE_PITCH: f64 = 12.0;
const MAX_PITCH: f64 = 52.0;

pub struct Thumbnail {
    scale: Scale,
    bins: usize,
    is_coloured: bool,
    /// For each kept bin, its primaries and its standbys.
    kept: Vec<[Stack; 2]>,
}

#[derive(Clone, Default)]
struct Stack {
    replicas: Vec<(ItemId, f64)>,
    thin: f64,
}

/// The scale that several thumbnails share.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BinAxis {
    pub width: f64,
    /// The most bins in any of them.
    pub longest: usize,
    /// Where the dashed line goes, in bins.
    pub mark: usize,
}

impl BinAxis {
    /// How many bins each drawn one stands for.
    pub fn bins_per_column(self) -> usize {
        let fitting = |pitch: f64| ((self.width / pitch) as usize).clamp(1, MAX_KEPT_BINS / 2);
        if self.longest <= fitting(MIN_PITCH) {
            return 1;
        }
        self.longest.div_ceil(fitting(SAMPLE_PITCH))
    }

    fn x(self, bins: usize) -> f64 {
        bins as f64
            * ((self.width - 2.0) / self.longest.max(self.mark).max(1) as f64).min(MAX_PITCH)
    }
}

impl Thumbnail {
    pub fn new(scale: &Scale, items: usize, bins: usize) -> Self {
        let kept = vec![Default::default(); bins.div_ceil(stride(bins))];
        Self { scale: *scale, bins, is_coloured: items <= MAX_COLOURED_ITEMS, kept }
    }

    pub fn bins(&self) -> usize {
        self.bins
    }

    /// `bins` are the indices of the item's bins, with the primary's first.
    pub fn add(&mut self, item: ItemId, size: Size, bins: impl Iterator<Item = usize>) {
        let (total, stride) = (self.bins, stride(self.bins));
        let is_kept = |bin: usize| {
            let first = bin - bin % stride;
            bin == sample(bin / stride, first..total.min(first + stride))
        };
        for (slot, bin) in bins.enumerate().filter(|&(_, bin)| is_kept(bin)) {
            let load = if slot == 0 { self.scale.primary(size) } else { self.scale.standby(size) };
            let stack = &mut self.kept[bin / stride][slot.min(1)];
            match height(load, &self.scale) {
                thin if thin < THIN && !self.is_coloured => stack.thin += thin,
                thick => stack.replicas.push((item, thick)),
            }
        }
    }

    /// All shapes of one look are one path, so the picture has few nodes at any size.
    pub fn svg(&self, axis: BinAxis) -> Svg {
        let columns = self.bins.div_ceil(axis.bins_per_column());
        let pitch = axis.x(self.bins) / columns.max(1) as f64;
        let (mut walls, mut layers) = (Path::default(), BTreeMap::<String, Path>::new());
        for column in 0..columns {
            let body = Rect::new(0.5 + column as f64 * pitch, 3.0, 0.8 * pitch, HEIGHT);
            walls = walls.outline(body);
            let start = |column| column * self.kept.len() / columns;
            let stacks = &self.kept[sample(column, start(column)..start(column + 1))];
            let mut level = 0.0;
            for (stack, role) in stacks.iter().zip([Role::Primary, Role::Standby]) {
                let first = ItemId::from_index(0);
                let thin = (stack.thin > 0.0).then_some((first, stack.thin));
                for (item, height) in stack.replicas.iter().copied().chain(thin) {
                    let colour = hue(if self.is_coloured { item } else { first });
                    let path = layers.entry(format!("replica {} {colour}", role.class()));
                    let path = path.or_default();
                    *path = std::mem::take(path).outline(body.band(level, height.min(1.0 - level)));
                    level = (level + height).min(1.0);
                }
            }
        }

        let mut root = Svg::root("figure thumbnail", axis.width, HEIGHT + 6.0);
        root.children.extend(layers.into_iter().map(|(class, path)| Svg::path(&class, path)));
        root.push(Svg::path(if pitch < 10.0 { "walls thin" } else { "walls" }, walls));
        let mark = 0.5 + axis.x(axis.mark) - 0.1 * pitch;
        root.push(Svg::path("mark", Path::default().line(mark, 0.0, mark, HEIGHT + 6.0)));
        root
    }
}

/// One index of the `number`-th run. Always taking the first would show only primary bins, or only
/// standby bins, where groups repeat with the same period as the runs.
fn sample(number: usize, run: Range<usize>) -> usize {
    const GOLDEN_RATIO: f64 = 1.618_033_988_749_895;
    run.start + ((number as f64 * GOLDEN_RATIO).fract() * run.len() as f64) as usize
}

fn stride(bins: usize) -> usize {
    bins.div_ceil(MAX_KEPT_BINS).max(1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::brute_force::scale;

    /// The bins that are drawn, and the primaries in them, with a primary in every `period`-th bin.
    fn drawn(bins: usize, longest: usize, period: usize) -> [usize; 2] {
        let mut thumbnail = Thumbnail::new(&scale("2", 1, 10), bins, bins);
        for bin in (0..bins).step_by(period) {
            thumbnail.add(ItemId::from_index(bin), 5, [bin, (bin + 1) % bins].into_iter());
        }
        let svg = thumbnail.svg(BinAxis { width: 450.0, longest, mark: 1 });
        ["walls", "replica primary"].map(|class| {
            let paths = svg.children.iter().filter(|path| path.attributes[0].1.starts_with(class));
            paths.map(|path| path.attributes[1].1.matches('M').count()).sum()
        })
    }

    #[test]
    fn every_bin_is_drawn_if_there_is_room_and_otherwise_a_sample_in_proportion() {
        assert_eq!(drawn(7, 100, 1), [7, 7]);
        assert_eq!(drawn(100_000, 100_000, 1), [37, 37]);
        assert_eq!(drawn(25_000, 100_000, 1), [10, 10]);
    }

    #[test]
    fn the_sample_is_not_in_step_with_the_groups() {
        for bins in [111, 1_200, 120_000] {
            let [columns, primaries] = drawn(bins, bins, 3);
            assert!((columns / 6..=columns / 2).contains(&primaries), "{primaries} of {columns}");
        }
    }
}
