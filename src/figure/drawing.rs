//! A scene laid out in a given space: its frames, cells and arrows, and the geometry that the
//! pointer and the arrow keys need.

use std::rc::Rc;

use super::Rect;
use super::arrows::arrows;
use super::bin::{Cell, Detail, node_count};
use super::card::Frame;
use super::fit::{Fit, Space, fit};
use super::fold::{Slot, Unfolded, fold};
use super::grid::grid;
use super::scene::{Bin, Scene};
use super::svg::{Path, Svg};
use crate::model::{BinId, ItemId};

/// The budget of SVG nodes for the bins, which bounds the time to draw a page of them.
const MAX_NODES: usize = 4_000;
/// A packing that is shown whole may use this many for each bin, if that is more.
const NODES_PER_BIN: usize = 16;

#[derive(Debug, PartialEq)]
pub struct Drawing {
    /// The size before `zoom` is applied.
    pub width: f64,
    pub height: f64,
    pub zoom: f64,
    /// Drawn behind everything else.
    pub backdrop: Rc<Svg>,
    pub frames: Vec<Rc<Frame>>,
    /// In reading order.
    pub cells: Vec<Rc<Cell>>,
    pub arrows: Rc<Svg>,
    pub(super) line_ends: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Previous,
    Next,
    Up,
    Down,
    First,
    Last,
}

impl Drawing {
    pub fn new(scene: &Scene, space: Space, unfolded: &Unfolded) -> Self {
        if let Some(drawing) = scene.is_grid.then(|| grid(scene, space)).flatten() {
            return drawing;
        }
        let runs = fold(scene, unfolded);
        let Fit { zoom, metrics, layout } = fit(scene, &runs, space);
        let detail = affordable_detail(scene);
        let (mut frames, mut cells) = (Vec::new(), Vec::new());
        for ((card, runs), place) in scene.cards.iter().zip(runs).zip(layout.cards) {
            let mut tags = Vec::new();
            for (slot, rect) in runs.into_iter().flat_map(|(_, slots)| slots).zip(place.cells) {
                let slot = match slot {
                    Slot::Bin(bin) => {
                        tags.extend(bin.tag.clone().map(|tag| (tag, rect)));
                        Slot::Bin(bin.clone())
                    }
                    Slot::Fold(bins) => Slot::Fold(bins),
                };
                let rect = rect.shifted(place.frame.x, place.frame.y);
                cells.push(Rc::new(Cell { slot, rect, metrics, detail }));
            }
            frames.push(Rc::new(Frame {
                rect: place.frame,
                title: card.title.clone(),
                class: card.class.clone(),
                status: card.status_word(),
                tags,
                brackets: place.brackets,
            }));
        }
        let (width, height, line_ends) = (layout.width, layout.height, layout.line_ends);
        let backdrop = Rc::new(Svg::new("g", ""));
        let drawing =
            Self { width, height, zoom, backdrop, frames, cells, arrows: Rc::default(), line_ends };
        Self { arrows: Rc::new(arrows(&drawing, &scene.promotions)), ..drawing }
    }

    /// An empty root of the picture's size.
    pub fn root(&self, class: &str) -> Svg {
        Svg::viewport(class, self.bounds(), self.zoom)
    }

    /// The whole picture, without controls.
    pub fn svg(&self) -> Svg {
        self.region(self.bounds())
    }

    /// One picture for each line of bins, so that a printed page can end between any two.
    pub fn lines(&self) -> Vec<Svg> {
        let tops = [0.0].into_iter().chain(self.line_ends.iter().copied());
        let line =
            |(top, &end): (f64, &f64)| self.region(Rect::new(0.0, top, self.width, end - top));
        tops.zip(&self.line_ends).map(line).collect()
    }

    fn bounds(&self) -> Rect {
        Rect::new(0.0, 0.0, self.width, self.height)
    }

    fn region(&self, view: Rect) -> Svg {
        let shows = |rect: Rect| rect.y + 2.0 < view.bottom() && rect.bottom() > view.y;
        let frames = self.frames.iter().filter(|frame| shows(frame.rect)).map(|frame| frame.svg());
        let cells = self.cells.iter().filter(|cell| shows(cell.rect)).map(|cell| cell.svg());
        let layers = [Svg::clone(&self.backdrop)].into_iter().chain(frames).chain(cells);
        let children = layers.chain([Svg::clone(&self.arrows)]).collect();
        Svg::viewport("figure", view, self.zoom).containing(children)
    }

    /// The cell of `bin`, or the marker whose first bin it is.
    pub fn cell(&self, bin: BinId) -> Option<&Cell> {
        self.cells.iter().map(Rc::as_ref).find(|cell| cell.id() == bin)
    }

    /// The cell that a key leads to from the cell of `bin`.
    pub fn neighbour(&self, bin: BinId, direction: Direction) -> Option<BinId> {
        let place = self.cells.iter().position(|cell| cell.id() == bin)?;
        let (x, y) = self.cells[place].rect.middle();
        let nearest = |sign: f64| {
            let beyond = self.cells.iter().filter(|cell| (cell.rect.middle().1 - y) * sign > 1.0);
            beyond.min_by_key(|cell| {
                let (to_x, to_y) = cell.rect.middle();
                ((to_y - y).abs() as u64, (to_x - x).abs() as u64)
            })
        };
        let cell = match direction {
            Direction::Previous => self.cells.get(place.checked_sub(1)?),
            Direction::Next => self.cells.get(place + 1),
            Direction::Up => nearest(-1.0),
            Direction::Down => nearest(1.0),
            Direction::First => self.cells.first(),
            Direction::Last => self.cells.last(),
        };
        cell.map(|cell| cell.id())
    }

    /// The bins that hold `item` or share an item with `bin`. Overloaded bins are added to them,
    /// because a warning must not fade. If this is empty, nothing fades.
    pub(super) fn related(&self, bin: Option<BinId>, item: Option<ItemId>) -> Vec<&Cell> {
        let source = bin.and_then(|bin| self.cell(bin)?.bin());
        let shares: Vec<_> =
            source.iter().flat_map(|bin| &bin.parts).filter_map(|part| part.share).collect();
        let is_related = |bin: &Bin| {
            bin.parts.iter().any(|part| {
                part.share.is_some_and(|share| shares.contains(&share))
                    || part.slices.iter().any(|slice| Some(slice.item) == item)
            })
        };
        let matching = |test: &dyn Fn(&Bin) -> bool| -> Vec<&Cell> {
            self.cells.iter().map(Rc::as_ref).filter(|cell| cell.bin().is_some_and(test)).collect()
        };
        if matching(&is_related).is_empty() {
            return Vec::new();
        }
        matching(&|bin| is_related(bin) || bin.is_overloaded())
    }

    /// An overlay that fades the bins unrelated to `bin` and `item`, and rings the item's replicas.
    pub fn spotlight(&self, bin: Option<BinId>, item: Option<ItemId>) -> Svg {
        let (mut veil, mut rings) = (Path::default(), Path::default());
        let related = self.related(bin, item);
        for cell in self.cells.iter().filter(|_| !related.is_empty()) {
            if !related.iter().any(|lit| lit.id() == cell.id()) {
                veil = veil.outline(cell.body().grown(4.0).shifted(cell.rect.x, cell.rect.y));
            }
        }
        for cell in related {
            for (_, rect) in cell.replicas().filter(|(slice, _)| Some(slice.item) == item) {
                rings = rings.outline(rect.shifted(cell.rect.x, cell.rect.y));
            }
        }
        let layers = vec![Svg::path("veil", veil), Svg::path("ring", rings)];
        self.root("spotlight").with("aria-hidden", "true").containing(layers)
    }
}

/// The most detail that keeps to the budget of nodes.
fn affordable_detail(scene: &Scene) -> Detail {
    let budget = MAX_NODES.max(NODES_PER_BIN * scene.bins().count());
    let nodes = |detail| scene.bins().map(|bin| node_count(bin, detail)).sum::<usize>();
    let details = [Detail::Everything, Detail::NoSizes, Detail::NoLabels, Detail::Shares];
    details.into_iter().find(|&detail| nodes(detail) <= budget).unwrap_or(Detail::Roles)
}
