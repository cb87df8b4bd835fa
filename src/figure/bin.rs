//! One bin, drawn to scale in its cell.

use super::Rect;
use super::scene::{Bin, Part, Role, Scene, hue};
use super::svg::{Path, Svg};
use crate::model::ItemId;

/// The measures of a picture, in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Look {
    pub pitch: f64,
    pub spare_pitch: f64,
    pub bin_height: f64,
    /// Space above a bin for its mark, and for an overload to spill into.
    pub headroom: f64,
    pub gap: f64,
    pub padding: f64,
    pub title_height: f64,
}

impl Look {
    /// For a picture `width` wide. Even a spare bin keeps a 24 px target.
    pub fn new(scene: &Scene, width: f64) -> Self {
        let is_tight = width < 480.0 || scene.bins().count() > 60;
        let longest_label = scene.bins().map(|bin| bin.id.number().ilog10() + 2).max().unwrap_or(0);
        let label_width = 7.5 * f64::from(longest_label) + 1.5;
        let bin_height = if is_tight { 116.0 } else { 156.0 };
        let fullest = scene.bins().map(|bin| bin.load.to_f64()).fold(1.0, f64::max);
        Self {
            pitch: label_width.max(if is_tight { 38.0 } else { 46.0 }),
            spare_pitch: label_width.max(24.0),
            bin_height,
            headroom: 9.0 + (fullest.min(MOST_SPILL) - 1.0) * bin_height,
            gap: if is_tight { 8.0 } else { 10.0 },
            padding: if is_tight { 5.0 } else { 8.0 },
            title_height: 22.0,
        }
    }

    pub(super) fn cell_height(&self) -> f64 {
        self.headroom + self.bin_height + 17.0
    }

    /// The bin's walls, from the corner of a cell `width` wide.
    pub(super) fn body(&self, bin: &Bin, width: f64) -> Rect {
        let inner = if bin.is_spare { 11.0 } else { width - 7.0 };
        Rect::new((width - inner) / 2.0, self.headroom, inner, self.bin_height)
    }
}

/// An overloaded bin is drawn to scale up to this load, and squeezed past it.
const MOST_SPILL: f64 = 1.6;

/// How much is drawn, in falling order. A crowded picture gives up detail to stay fast.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Detail {
    Everything,
    NoSizes,
    NoLabels,
    Shares,
    Heaps,
}

/// Where a replica was drawn, from the corner of its cell.
pub(super) struct Block {
    pub share: Option<u32>,
    pub item: Option<ItemId>,
    pub rect: Rect,
}

pub(super) fn draw_bin(bin: &Bin, look: &Look, width: f64, detail: Detail) -> (Svg, Vec<Block>) {
    let body = look.body(bin, width);
    let squeeze = (MOST_SPILL / bin.load.to_f64()).min(1.0);
    let band = |from: f64, height: f64| body.grown(-0.8).band(from * squeeze, height * squeeze);
    let mut pen = Pen { nodes: Vec::new(), blocks: Vec::new(), detail };
    pen.nodes.push(Svg::rect("cell", Rect::new(0.0, 0.0, width, look.cell_height())));
    pen.nodes.push(Svg::rect("body", body));
    if bin.reserve > 0.0 || bin.is_marked() {
        pen.nodes.push(Svg::rect("reserve", band(1.0 - bin.reserve, bin.reserve)));
    }

    let heaps = (detail == Detail::Heaps).then(|| heaps(bin));
    let (spot_count, spot) = bin.spots.filter(|_| heaps.is_none()).unwrap_or_default();
    let mut level = 0.0;
    for part in heaps.as_ref().unwrap_or(&bin.parts) {
        pen.part(part, band(level, part.height));
        level += part.height.max(spot + part.growth);
    }
    if spot_count > bin.parts.len() && spot * body.height >= 4.0 {
        let empty = (0..spot_count - bin.parts.len()).map(|n| band(level + n as f64 * spot, spot));
        let outlines = empty.fold(Path::default(), |path, spot| path.outline(spot.grown(-1.5)));
        pen.nodes.push(Svg::path("spot", outlines));
    }
    pen.signs(bin, body);
    pen.nodes.push(Svg::text("bin-name", width / 2.0, body.bottom() + 12.5, &bin.id.to_string()));
    let picked = if bin.is_picked { " picked" } else { "" };
    (Svg::group(&format!("bin {}{picked}", bin.condition()), pen.nodes), pen.blocks)
}

/// All the parts of one role as one.
fn heaps(bin: &Bin) -> Vec<Part> {
    let mut heaps: Vec<Part> = Vec::new();
    for part in &bin.parts {
        match heaps.iter_mut().find(|heap| heap.role == part.role) {
            Some(heap) => {
                heap.height += part.height;
                heap.slices.clear();
            }
            None => heaps.push(part.clone()),
        }
    }
    heaps
}

struct Pen {
    nodes: Vec<Svg>,
    blocks: Vec<Block>,
    detail: Detail,
}

impl Pen {
    fn part(&mut self, part: &Part, rect: Rect) {
        let role = part.role.class();
        if part.slices.is_empty() || (part.slices.len() > 1 && self.detail >= Detail::Shares) {
            self.nodes.push(Svg::rect(&format!("replica {role} heap"), rect));
            return self.blocks.push(Block { share: part.share, item: None, rect });
        }
        let mut bottom = rect.bottom();
        for slice in &part.slices {
            let height = slice.fraction * rect.height;
            bottom -= height;
            let rect = Rect { y: bottom, height, ..rect };
            let key = |layer: u64| layer << 32 | u64::from(slice.item.number());
            let block = Svg::rect(&format!("replica {role} {}", hue(slice.item)), rect);
            self.nodes.push(block.with("data-item", &slice.item.to_string()).keyed(key(1)));
            self.blocks.push(Block { share: part.share, item: Some(slice.item), rect });

            let (x, y) = rect.middle();
            let fits = |text: &str| 5.4 * text.chars().count() as f64 <= rect.width;
            if self.detail > Detail::NoSizes || height < 10.0 || !fits(&slice.label) {
                continue;
            }
            let shows_size = self.detail == Detail::Everything
                && part.role != Role::Standby
                && height >= 28.0
                && fits(&slice.size);
            let y = y + if shows_size { -2.0 } else { 3.4 };
            self.nodes.push(Svg::text(&format!("label {role}"), x, y, &slice.label).keyed(key(2)));
            if shows_size {
                self.nodes.push(Svg::text("size", x, y + 11.5, &slice.size).keyed(key(3)));
            }
        }
        if part.is_super_replica && self.detail <= Detail::NoLabels {
            let key = 4 << 32 | u64::from(part.share.unwrap_or(0));
            self.nodes.push(Svg::rect("super-replica", rect).at("rx", 2.0).keyed(key));
        }
    }

    /// Shapes that say what colour says too.
    fn signs(&mut self, bin: &Bin, body: Rect) {
        let (x, y) = body.middle();
        if bin.failed {
            let arm = (body.width / 2.0 - 1.0).min(11.0);
            let stroke = Path::default().line(x - arm, y - arm, x + arm, y + arm);
            self.nodes.push(Svg::path("cross", stroke.line(x - arm, y + arm, x + arm, y - arm)));
        } else if bin.is_overloaded() {
            let brim = Path::default().line(body.x - 4.0, body.y, body.right() + 4.0, body.y);
            self.nodes.push(Svg::path("brim", brim));
        } else if bin.is_marked() {
            let peak = [x - 5.0, body.y - 2.0, x, body.y - 8.5, x + 5.0, body.y - 2.0];
            self.nodes.push(Svg::path("mark", Path::default().then('M', &peak)));
        }
    }
}

impl Role {
    pub(super) fn class(self) -> &'static str {
        match self {
            Self::Primary => "primary",
            Self::Standby => "standby",
            Self::Promoted => "promoted",
            Self::Lost => "lost",
        }
    }
}
