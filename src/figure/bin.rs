//! One bin drawn to scale, or the marker for a run of empty bins.

use super::fold::Slot;
use super::layout::{ARROW_LANE, MAX_OVERFLOW, Metrics};
use super::scene::{Bin, Part, Role, Slice};
use super::svg::{Path, Svg, text_width};
use super::{Rect, symbols};
use crate::model::BinId;

pub(super) const CROSS_ARM: f64 = 4.0;
const LABEL_FONT: f64 = 11.0;
const SIZE_FONT: f64 = 9.5;

/// How much is drawn, from most to least. A crowded picture gives up detail to stay fast.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    Everything,
    NoSizes,
    NoLabels,
    /// One block for each share.
    Shares,
    /// One block for each role.
    Roles,
}

/// Everything that decides how one place in the picture looks. Equal cells draw the same shapes,
/// so the page redraws only those that differ.
#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    pub slot: Slot,
    pub rect: Rect,
    pub(super) metrics: Metrics,
    pub(super) detail: Detail,
}

impl Cell {
    /// The bin, or the first of the folded bins.
    pub fn id(&self) -> BinId {
        match &self.slot {
            Slot::Bin(bin) => bin.id,
            Slot::Fold(bins) => bins[0],
        }
    }

    pub fn bin(&self) -> Option<&Bin> {
        match &self.slot {
            Slot::Bin(bin) => Some(bin),
            Slot::Fold(_) => None,
        }
    }

    pub fn svg(&self) -> Svg {
        let node = match &self.slot {
            Slot::Bin(bin) => self.draw_bin(bin),
            Slot::Fold(bins) => self.draw_fold(bins),
        };
        node.moved(self.rect.x, self.rect.y)
    }

    /// The same shapes as a button, for the page.
    pub fn button(&self, is_tab_stop: bool) -> Svg {
        let node = self.svg().with("role", "button");
        let node = node.with("tabindex", if is_tab_stop { "0" } else { "-1" });
        let number = self.id().number().to_string();
        match &self.slot {
            Slot::Bin(bin) => node
                .with("data-bin", &number)
                .with("aria-pressed", &bin.failed.to_string())
                .with("aria-label", &bin.description()),
            Slot::Fold(bins) => node
                .with("data-fold", &number)
                .with("aria-label", &format!("Show {} empty bins, from {}", bins.len(), bins[0])),
        }
    }

    /// The bin's walls, measured from the cell's corner.
    pub(super) fn body(&self) -> Rect {
        let is_narrow = self.rect.width < self.metrics.pitch && self.bin().is_some();
        let width = if is_narrow { 12.0 } else { self.rect.width - 8.0 };
        let x = (self.rect.width - width) / 2.0;
        Rect::new(x, self.metrics.headroom(), width, self.metrics.bin_height)
    }

    /// The y of the bin's top, or of the top of its contents if they overflow.
    pub(super) fn top(&self) -> f64 {
        let load = self.bin().map_or(0.0, |bin| bin.load.to_f64());
        self.body().y - (load - 1.0).clamp(0.0, MAX_OVERFLOW) * self.metrics.bin_height
    }

    /// Where each item's replica is drawn, measured from the cell's corner.
    pub(super) fn replicas(&self) -> impl Iterator<Item = (&Slice, Rect)> {
        let parts = self.bin().into_iter().flat_map(|bin| self.stack(bin, &bin.parts));
        parts.flat_map(|(part, rect)| slices(part, rect))
    }

    /// Where a failed bin is marked.
    pub(super) fn cross_centre(&self) -> (f64, f64) {
        (self.body().middle().0, self.top() - 7.5)
    }

    /// The space between two fill levels. An overflow that is too tall to draw is compressed.
    fn level_band(&self, bin: &Bin, from: f64, to: f64) -> Rect {
        let compression = (MAX_OVERFLOW / (bin.load.to_f64() - 1.0).max(MAX_OVERFLOW)).min(1.0);
        let drawn = |level: f64| level.min(1.0) + (level - 1.0).max(0.0) * compression;
        self.body().grown(-0.8).band(drawn(from), drawn(to) - drawn(from))
    }

    fn stack<'a>(&self, bin: &Bin, parts: &'a [Part]) -> Vec<(&'a Part, Rect)> {
        let spot = self.spots(bin).1;
        let mut level = 0.0;
        let place = |part: &'a Part| {
            let rect = self.level_band(bin, level, level + part.height);
            level += part.height.max(spot + part.growth);
            (part, rect)
        };
        parts.iter().map(place).collect()
    }

    fn spots(&self, bin: &Bin) -> (usize, f64) {
        bin.spots.filter(|_| self.detail < Detail::Roles).unwrap_or_default()
    }

    fn background(&self) -> Svg {
        let top = ARROW_LANE - 4.0;
        Svg::rect("cell", Rect::new(0.0, top, self.rect.width, self.rect.height - top))
    }

    fn name(&self, text: &str) -> Svg {
        Svg::text("bin-name", self.rect.width / 2.0, self.body().bottom() + 12.5, text)
    }

    fn draw_bin(&self, bin: &Bin) -> Svg {
        let body = self.body();
        let mut nodes =
            vec![self.background(), Svg::rect("body", body), self.name(&bin.id.to_string())];
        if bin.reserve > 0.0 {
            nodes.push(
                symbols::reserve(self.level_band(bin, 1.0 - bin.reserve, 1.0))
                    .keyed(Node::Reserve.key(0)),
            );
        }
        nodes.extend(self.empty_spots(bin).map(|spots| spots.keyed(Node::Spots.key(0))));

        let merged = (self.detail == Detail::Roles).then(|| merged_by_role(bin));
        let parts = self.stack(bin, merged.as_ref().unwrap_or(&bin.parts));
        for &(part, rect) in &parts {
            self.draw_part(part, rect, &mut nodes);
        }
        let promoted = parts.iter().filter(|(part, _)| part.role == Role::Promoted);
        nodes.extend(promoted.map(|&(part, rect)| {
            symbols::promotion(rect).keyed(Node::Promotion.key(part.share.unwrap_or(0)))
        }));
        if bin.failed {
            nodes.push(symbols::cross(self.cross_centre(), CROSS_ARM).keyed(Node::Cross.key(0)));
        } else if bin.is_overloaded() {
            nodes.push(symbols::capacity_line(body).keyed(Node::CapacityLine.key(0)));
            // The line goes behind the labels, which it may cross.
            nodes.sort_by_key(|node| node.tag == "text");
        }
        let picked = if bin.is_picked { " picked" } else { "" };
        Svg::group(&format!("bin {}{picked}", bin.condition()), nodes)
    }

    fn empty_spots(&self, bin: &Bin) -> Option<Svg> {
        let (count, height) = self.spots(bin);
        if count <= bin.parts.len() || height * self.metrics.bin_height < 4.0 {
            return None;
        }
        let growth: f64 = bin.parts.iter().map(|part| part.growth).sum();
        let outlines = (bin.parts.len()..count).fold(Path::default(), |path, number| {
            let level = growth + number as f64 * height;
            path.outline(self.level_band(bin, level, level + height).grown(-1.5))
        });
        Some(Svg::path("spot", outlines))
    }

    fn draw_part(&self, part: &Part, rect: Rect, nodes: &mut Vec<Svg>) {
        let role = part.role.class();
        if part.slices.is_empty() || (part.slices.len() > 1 && self.detail >= Detail::Shares) {
            return nodes.push(Svg::rect(&format!("replica {role} merged"), rect));
        }
        for (slice, rect) in slices(part, rect) {
            let block = Svg::rect(&format!("replica {role} {}", slice.hue), rect);
            let block = block.with("data-item", &slice.item.to_string());
            nodes.push(block.keyed(Node::Replica.key(slice.item.number())));
            if self.detail <= Detail::NoSizes {
                nodes.extend(labels(slice, part.role, rect, self.detail == Detail::Everything));
            }
        }
        if part.is_super_replica && self.detail <= Detail::NoLabels {
            nodes.push(
                symbols::super_replica(rect).keyed(Node::SuperReplica.key(part.share.unwrap_or(0))),
            );
        }
    }

    /// A stack of bins seen from the front.
    fn draw_fold(&self, bins: &[BinId]) -> Svg {
        let body = self.body();
        let mut nodes = vec![self.background(), self.name("empty")];
        for depth in [2.0, 1.0, 0.0] {
            let sheet = Rect { width: body.width - 6.0, height: body.height - 6.0, ..body };
            nodes.push(Svg::rect("body", sheet.shifted(3.0 * depth, 6.0 - 3.0 * depth)));
        }
        let (x, y) = body.middle();
        nodes.push(Svg::text("count", x - 3.0, y + 6.0, &format!("+{}", bins.len())));
        Svg::group("fold", nodes)
    }
}

/// The kinds of node that come and go within a bin.
#[derive(Clone, Copy)]
enum Node {
    Reserve,
    Spots,
    Cross,
    CapacityLine,
    Replica,
    Label,
    Size,
    SuperReplica,
    Promotion,
}

impl Node {
    /// A key that is unique within a bin. `number` is the item's or the share's, or else 0.
    fn key(self, number: u32) -> u64 {
        (self as u64) << 32 | u64::from(number)
    }
}

fn slices(part: &Part, rect: Rect) -> impl Iterator<Item = (&Slice, Rect)> {
    part.slices.iter().scan(0.0, move |level, slice| {
        let band = rect.band(*level, slice.fraction);
        *level += slice.fraction;
        Some((slice, band))
    })
}

/// The item's label, with the replica's size below or beside it, as far as they fit in `rect`.
pub(super) fn labels(slice: &Slice, role: Role, rect: Rect, with_size: bool) -> Vec<Svg> {
    let label_width = text_width(&slice.label, LABEL_FONT);
    let size_width = text_width(&slice.size, SIZE_FONT);
    if rect.height < 10.0 || label_width > rect.width {
        return Vec::new();
    }
    let (x, y) = rect.middle();
    let text = |class: &str, kind: Node, x, y, text| {
        // In an overloaded bin, the colour gives the text a halo against the capacity line.
        let hue = if role == Role::Promoted { &slice.hue[..] } else { "" };
        let class = format!("{class} {} {hue}", role.class());
        Svg::moving_text(&class, x, y, text).keyed(kind.key(slice.item.number()))
    };
    let label = |x, y| text("label", Node::Label, x, y, &slice.label);
    let size = |x, y| text("size", Node::Size, x, y, &slice.size);
    let with_size = with_size && !slice.size.is_empty();
    if with_size && rect.height >= 22.0 && size_width <= rect.width {
        vec![label(x, y - 1.2), size(x, y + 8.8)]
    } else if with_size && label_width + size_width + 10.0 <= rect.width {
        vec![label(x - size_width / 2.0 - 2.5, y + 3.8), size(x + label_width / 2.0 + 2.5, y + 3.8)]
    } else {
        vec![label(x, y + 3.8)]
    }
}

fn merged_by_role(bin: &Bin) -> Vec<Part> {
    let mut merged: Vec<Part> = Vec::new();
    for part in &bin.parts {
        match merged.iter_mut().find(|block| block.role == part.role) {
            Some(block) => {
                block.height += part.height;
                block.slices.clear();
            }
            None => merged.push(part.clone()),
        }
    }
    merged
}

/// An upper bound on the SVG nodes of `bin`.
pub(super) fn node_count(bin: &Bin, detail: Detail) -> usize {
    let slices: usize = bin.parts.iter().map(|part| part.slices.len().max(1)).sum();
    let brackets = bin.parts.iter().filter(|part| part.is_super_replica).count();
    let contents = match detail {
        Detail::Everything => 3 * slices + brackets,
        Detail::NoSizes => 2 * slices + brackets,
        Detail::NoLabels => slices + brackets,
        Detail::Shares => bin.parts.len(),
        Detail::Roles => bin.parts.len().min(3),
    };
    contents + 6
}
