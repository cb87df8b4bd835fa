//! A scene laid out: its SVG, and the geometry that pointing and arrow keys need.

use super::Rect;
use super::bin::{Block, Detail, Look, draw_bin};
use super::layout::{CardLayout, lay_out};
use super::legend::hatching;
use super::scene::{Card, Promotion, Scene};
use super::svg::{Path, Svg};
use crate::model::{BinId, ItemId};

/// With the rest of the page, this keeps it under 5,000 SVG nodes.
pub(super) const MOST_NODES: usize = 4_000;

#[derive(Default)]
pub struct Drawing {
    pub width: f64,
    pub height: f64,
    layers: Vec<Svg>,
    /// In reading order.
    cells: Vec<Cell>,
}

struct Cell {
    bin: BinId,
    rect: Rect,
    blocks: Vec<Block>,
}

impl Drawing {
    /// Draws as much detail as the budget of nodes allows.
    pub fn new(scene: &Scene, width: f64) -> Self {
        use Detail::*;
        let look = &Look::new(scene, width);
        let layouts = lay_out(scene, look, width - 2.0);
        [Everything, NoSizes, NoLabels, Shares]
            .into_iter()
            .map(|detail| Self::draw(scene, look, &layouts, detail))
            .find(|drawing| drawing.node_count() <= MOST_NODES)
            .unwrap_or_else(|| Self::draw(scene, look, &layouts, Heaps))
    }

    fn draw(scene: &Scene, look: &Look, layouts: &[CardLayout], detail: Detail) -> Self {
        let extent =
            |edge: fn(Rect) -> f64| layouts.iter().map(|l| edge(l.frame)).fold(0.0, f64::max);
        let (width, height) = (extent(Rect::right) + 2.0, extent(Rect::bottom) + 2.0);
        let mut drawing = Self { width, height, layers: vec![hatching()], cells: Vec::new() };
        let (mut frames, mut bins) = (Svg::group("", vec![]), Svg::group("", vec![]));
        for (card, layout) in scene.cards.iter().zip(layouts) {
            let frame = layout.frame.shifted(1.0, 1.0);
            frames.push(draw_card(card, layout, look).moved(frame.x, frame.y));
            for (bin, cell) in card.runs.iter().flat_map(|run| &run.bins).zip(&layout.cells) {
                let rect = cell.shifted(frame.x, frame.y);
                let (node, blocks) = draw_bin(bin, look, rect.width, detail);
                let node = node
                    .with("data-bin", &bin.id.number().to_string())
                    .with("role", "button")
                    .with("tabindex", "-1")
                    .with("aria-pressed", if bin.failed { "true" } else { "false" })
                    .with("aria-label", &bin.description());
                bins.push(node.moved(rect.x, rect.y).keyed(bin.id.number().into()));
                drawing.cells.push(Cell { bin: bin.id, rect, blocks });
            }
        }
        let arrows = scene.promotions.iter().filter_map(|promotion| drawing.arrow(promotion));
        let arrows = Svg::group("arrows", arrows.collect());
        drawing.layers.extend([frames.with("aria-hidden", "true"), bins, arrows]);
        drawing
    }

    pub fn node_count(&self) -> usize {
        self.layers.iter().map(Svg::node_count).sum()
    }

    /// Moves the shapes out, and leaves the geometry.
    pub fn take_svg(&mut self) -> Svg {
        Svg {
            children: std::mem::take(&mut self.layers),
            ..Svg::root("figure", self.width, self.height)
        }
    }

    pub fn bins(&self) -> impl DoubleEndedIterator<Item = BinId> {
        self.cells.iter().map(|cell| cell.bin)
    }

    #[cfg(test)]
    pub fn rect(&self, bin: BinId) -> Option<Rect> {
        self.cell(bin).map(|cell| cell.rect)
    }

    /// The bin that an arrow key leads to: along the reading order, or the nearest on the next
    /// line up or down.
    pub fn neighbour(&self, bin: BinId, right: isize, down: f64) -> Option<BinId> {
        let place = self.cells.iter().position(|cell| cell.bin == bin)?;
        if right != 0 {
            return Some(self.cells.get(place.checked_add_signed(right)?)?.bin);
        }
        let (x, y) = self.cells[place].rect.middle();
        let distance = |cell: &Cell| {
            let (to_x, to_y) = cell.rect.middle();
            ((to_y - y).abs() * 100.0 + (to_x - x).abs()) as u64
        };
        let beyond = self.cells.iter().filter(|cell| (cell.rect.middle().1 - y) * down > 1.0);
        beyond.min_by_key(|cell| distance(cell)).map(|cell| cell.bin)
    }

    /// Veils all but the bins that share something with `bin`, or that hold `item`, and rings
    /// the item's replicas.
    pub fn spotlight(&self, bin: Option<BinId>, item: Option<ItemId>) -> Svg {
        let own = bin.and_then(|bin| self.cell(bin)).map_or(&[][..], |cell| &cell.blocks);
        let is_item = |block: &Block| item.is_some() && block.item == item;
        let is_related =
            |block: &Block| block.share.is_some() && own.iter().any(|b| b.share == block.share);
        let is_lit = |cell: &&Cell| {
            Some(cell.bin) == bin || cell.blocks.iter().any(|b| is_item(b) || is_related(b))
        };
        let lit: Vec<_> = self.cells.iter().filter(is_lit).collect();
        let (mut veil, mut rings) = (Path::default(), Path::default());
        if !lit.is_empty() {
            veil = veil.outline(Rect::new(0.0, 0.0, self.width, self.height));
        }
        for cell in lit {
            veil = veil.outline(cell.rect);
            for block in cell.blocks.iter().filter(|block| is_item(block)) {
                rings = rings.outline(block.rect.shifted(cell.rect.x, cell.rect.y));
            }
        }
        let root = Svg::root("spotlight", self.width, self.height).with("aria-hidden", "true");
        Svg { children: vec![Svg::path("veil", veil), Svg::path("ring", rings)], ..root }
    }

    fn cell(&self, bin: BinId) -> Option<&Cell> {
        self.cells.iter().find(|cell| cell.bin == bin)
    }

    /// The top of a share's replicas in `bin`.
    fn anchor(&self, bin: BinId, share: u32) -> Option<(f64, f64)> {
        let cell = self.cell(bin)?;
        let top =
            cell.blocks.iter().rfind(|block| block.share == Some(share)).or(cell.blocks.last())?;
        let rect = top.rect.shifted(cell.rect.x, cell.rect.y);
        Some((rect.middle().0, rect.y + (rect.height / 4.0).min(4.0)))
    }

    /// An arc from the failed primary to the promoted standby. An end that is on another page
    /// becomes a short stub with that bin's name.
    fn arrow(&self, &Promotion { share, from, to }: &Promotion) -> Option<Svg> {
        let beside =
            |(x, y): (f64, f64)| (x + if x < self.width / 2.0 { 34.0 } else { -34.0 }, y - 14.0);
        let (start, end, stub) = match (self.anchor(from, share), self.anchor(to, share)) {
            (Some(start), Some(end)) => {
                // Each end moves towards the other, off the label in the middle of its replica.
                let shift = ((end.0 - start.0) / 4.0).clamp(-10.0, 10.0);
                ((start.0 + shift, start.1), (end.0 - shift, end.1), None)
            }
            (Some(start), None) => {
                (start, beside(start), Some((beside(start), format!("to {to}"))))
            }
            (None, end) => (beside(end?), end?, Some((beside(end?), format!("from {from}")))),
        };
        let lift = (14.0 + (end.0 - start.0).abs() / 4.0).min(60.0);
        let bend = ((start.0 + end.0) / 2.0, (start.1.min(end.1) - lift).max(0.0));
        let curve = || {
            Path::default()
                .then('M', &[start.0, start.1])
                .then('Q', &[bend.0, bend.1, end.0, end.1])
        };

        let (dx, dy) = (end.0 - bend.0, end.1 - bend.1);
        let length = (dx * dx + dy * dy).sqrt().max(1.0);
        let (dx, dy) = (dx / length, dy / length);
        let corner =
            |back: f64, side: f64| [end.0 - back * dx - side * dy, end.1 - back * dy + side * dx];
        let head = [corner(-2.0, 0.0), corner(8.0, 4.5), corner(8.0, -4.5)].concat();

        let mut arrow = Svg::group(
            "arrow",
            vec![
                Svg::path("halo", curve()).at("pathLength", 1.0),
                Svg::path("shaft", curve()).at("pathLength", 1.0),
                Svg::path("head", Path::default().then('M', &head).then('z', &[])),
            ],
        );
        arrow.children.extend(stub.map(|((x, y), name)| Svg::text("stub", x, y - 12.0, &name)));
        // A promotion that moves is a new arrow, and so is drawn again.
        Some(arrow.keyed(u64::from(share) << 32 | u64::from(to.number())))
    }
}

fn draw_card(card: &Card, layout: &CardLayout, look: &Look) -> Svg {
    let frame = Rect { x: 0.0, y: 0.0, ..layout.frame };
    let mut nodes = vec![
        Svg::rect("frame", frame).at("rx", 7.0),
        Svg::text("title", look.padding + 3.0, 17.0, &card.title),
    ];
    if !card.status.is_empty() {
        nodes.push(Svg::text("status", frame.width - look.padding - 3.0, 17.0, card.status));
    }
    // Tags take the line that the brackets' words would.
    let bins = card.runs.iter().flat_map(|run| &run.bins);
    let tags: Vec<_> =
        bins.zip(&layout.cells).filter_map(|(bin, cell)| Some((bin.tag.as_ref()?, cell))).collect();
    for (tag, cell) in &tags {
        let class = if tag.is_alert { "tag alert" } else { "tag" };
        nodes.push(Svg::text(class, cell.middle().0, cell.bottom() + 9.0, &tag.text));
    }
    let mut lines = Path::default();
    for (label, rect) in
        layout.brackets.iter().filter(|(label, _)| tags.is_empty() && !label.is_empty())
    {
        let (x, y) = (rect.middle().0, rect.bottom() + 6.0);
        let half = 2.8 * label.len() as f64 + 4.0;
        nodes.push(Svg::text("tag", x, y + 3.0, label));
        for (edge, inner) in [(rect.x + 4.0, x - half), (rect.right() - 4.0, x + half)] {
            if rect.width > 2.0 * half + 12.0 {
                lines = lines.then('M', &[edge, y - 4.0, edge, y, inner, y]);
            }
        }
    }
    nodes.push(Svg::path("bracket", lines));
    Svg::group(&format!("card {}", card.status), nodes)
}
