//! The frame around a group of bins, with its title and the labels under its bins.

use super::Rect;
use super::layout::PADDING;
use super::scene::Tag;
use super::svg::{Path, Svg, text_width};

/// Everything that decides how a card looks apart from its bins.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub(super) rect: Rect,
    pub(super) title: String,
    pub(super) class: String,
    pub(super) status: &'static str,
    /// These rectangles are cells and runs of cells, measured from the frame's corner.
    pub(super) tags: Vec<(Tag, Rect)>,
    pub(super) brackets: Vec<(&'static str, Rect)>,
}

impl Frame {
    pub fn svg(&self) -> Svg {
        let mut nodes = if self.title.is_empty() { Vec::new() } else { self.heading() };
        for (tag, cell) in &self.tags {
            let class = if tag.is_alert { "tag alert" } else { "tag" };
            nodes.push(Svg::text(class, cell.middle().0, cell.bottom() + 10.0, &tag.text));
        }
        // Tags and brackets use the same line.
        if self.tags.is_empty() {
            nodes.extend(self.labelled_brackets());
        }
        Svg::group(&format!("card {}", self.status), nodes).moved(self.rect.x, self.rect.y)
    }

    fn heading(&self) -> Vec<Svg> {
        let mut frame = Svg::rect("frame", Rect { x: 0.0, y: 0.0, ..self.rect }).at("rx", 7.0);
        if !self.class.is_empty() {
            frame.push(Svg { text: format!("A group of {}", self.class), ..Svg::new("title", "") });
        }
        let inset = PADDING + 4.0;
        let status = Svg::text("status", self.rect.width - inset, 16.0, self.status);
        vec![frame, Svg::text("title", inset, 16.0, &self.title), status]
    }

    fn labelled_brackets(&self) -> Vec<Svg> {
        let (mut nodes, mut lines) = (Vec::new(), Path::default());
        for &(label, rect) in self.brackets.iter().filter(|(label, _)| !label.is_empty()) {
            let fits = text_width(label, 10.0) <= rect.width + 6.0;
            let label = if fits { label } else { label.split(' ').next().unwrap_or(label) };
            let (x, y) = (rect.middle().0, rect.bottom() + 6.0);
            let half = text_width(label, 10.0) / 2.0 + 3.0;
            nodes.push(Svg::text("tag", x, y + 3.0, label));
            if rect.width > 2.0 * half + 12.0 {
                for (edge, inner) in [(rect.x + 4.0, x - half), (rect.right() - 4.0, x + half)] {
                    lines = lines.then('M', &[edge, y - 4.0, edge, y, inner, y]);
                }
            }
        }
        nodes.push(Svg::path("bracket", lines));
        nodes
    }
}
