//! Where cards and bins go: both flow like words in a paragraph.

use super::bin::Look;
use super::scene::{Bin, Card, Scene};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Rect {
    pub fn new(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self { x, y, width, height }
    }

    pub fn right(self) -> f64 {
        self.x + self.width
    }

    pub fn bottom(self) -> f64 {
        self.y + self.height
    }

    pub fn middle(self) -> (f64, f64) {
        (self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub fn shifted(self, x: f64, y: f64) -> Self {
        Self { x: self.x + x, y: self.y + y, ..self }
    }

    /// The slice that starts `from` the bottom and is so high, both as shares of the height.
    pub fn band(self, from: f64, height: f64) -> Self {
        Self {
            y: self.bottom() - (from + height) * self.height,
            height: height * self.height,
            ..self
        }
    }

    pub fn grown(self, by: f64) -> Self {
        Self::new(self.x - by, self.y - by, self.width + 2.0 * by, self.height + 2.0 * by)
    }
}

pub struct CardLayout {
    pub frame: Rect,
    /// One for each bin, in the scene's order, from the card's corner.
    pub cells: Vec<Rect>,
    /// The part of each run that lies on one line, from the card's corner.
    pub brackets: Vec<(&'static str, Rect)>,
}

pub(super) fn lay_out(scene: &Scene, look: &Look, width: f64) -> Vec<CardLayout> {
    let (mut x, mut y, mut row_height) = (0.0, 0.0, 0.0f64);
    let place = |card| {
        let mut layout = lay_out_card(card, look, width);
        if x > 0.0 && x + layout.frame.width > width {
            (x, y, row_height) = (0.0, y + row_height + look.gap, 0.0);
        }
        layout.frame = layout.frame.shifted(x, y);
        x = layout.frame.right() + look.gap;
        row_height = row_height.max(layout.frame.height);
        layout
    };
    scene.cards.iter().map(place).collect()
}

fn lay_out_card(card: &Card, look: &Look, width: f64) -> CardLayout {
    let (left, right) = (look.padding, width - look.padding);
    let (mut x, mut y) = (left, look.title_height);
    let (mut cells, mut brackets) = (Vec::new(), Vec::new());
    for run in &card.runs {
        // A run breaks only if it is longer than a whole line.
        let mut needed: f64 = run.bins.iter().map(|bin| look.pitch(bin)).sum();
        let mut bracket: Option<Rect> = None;
        for bin in &run.bins {
            if x > left && x + needed.max(look.pitch(bin)) > right {
                brackets.extend(bracket.take().map(|rect| (run.label, rect)));
                (x, y) = (left, y + look.line_height());
            }
            let cell = Rect::new(x, y, look.pitch(bin), look.cell_height());
            bracket.get_or_insert(Rect { width: 0.0, ..cell }).width += cell.width;
            cells.push(cell);
            (x, needed) = (cell.right(), 0.0);
        }
        brackets.extend(bracket.map(|rect| (run.label, rect)));
        x += look.gap;
    }
    let contents = cells.iter().map(|cell| cell.right()).fold(0.0, f64::max) + look.padding;
    let frame_width = contents.max(look.title_width(card).min(width));
    CardLayout { frame: Rect::new(0.0, 0.0, frame_width, y + look.line_height()), cells, brackets }
}

impl Look {
    fn pitch(&self, bin: &Bin) -> f64 {
        if bin.is_spare { self.spare_pitch } else { self.pitch }
    }

    fn line_height(&self) -> f64 {
        self.cell_height() + 16.0
    }

    /// An estimate, with room for the longest status so that a failure moves nothing.
    fn title_width(&self, card: &Card) -> f64 {
        let status = if card.status.is_empty() { 0.0 } else { 76.0 };
        let title = 7.0 * card.title.chars().count() as f64 + 2.0 * self.padding + 8.0;
        title + status
    }
}
