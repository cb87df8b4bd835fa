//! Packings of the same items, each as one row of bins. The bins are equally wide, so the rows
//! compare like the bars of a chart.

use super::scene::{Card, Part, Scene};
use super::svg::{Path, text_width};
use super::{Rect, Svg, symbols};

const BIN_HEIGHT: f64 = 96.0;
const TITLE_HEIGHT: f64 = 22.0;
const BRACKET_HEIGHT: f64 = 40.0;
const ROW_HEIGHT: f64 = TITLE_HEIGHT + BIN_HEIGHT + BRACKET_HEIGHT;
const MAX_PITCH: f64 = 44.0;

/// Each scene comes with its title. `hues` has the number of each item's colour, and `sizes` has
/// the size that each colour stands for. Brackets count the first scene's bins for each size.
pub fn rows(scenes: &[(String, Scene)], hues: &[usize], sizes: &[String], width: f64) -> Svg {
    // A block with too many items to list is made of the last and smallest ones.
    let hue = |part: &Part| hues[part.slices.first().map_or(hues.len() - 1, |it| it.item.index())];
    let most = scenes.iter().map(|(_, scene)| scene.bins().count()).max().unwrap_or(1);
    let pitch = ((width - 2.0) / most as f64).min(MAX_PITCH);
    let titles: Vec<_> = scenes.iter().map(|(title, _)| title.as_str()).collect();
    let height = ROW_HEIGHT * scenes.len() as f64 - BRACKET_HEIGHT + 2.0;
    let mut root = Svg::root("figure rows", width, height).described(&titles.join(". "));
    for (row, (title, scene)) in scenes.iter().enumerate() {
        let top = row as f64 * ROW_HEIGHT + TITLE_HEIGHT;
        root.push(Svg::text("title", 1.0, top - 8.0, title));
        for (place, bin) in scene.bins().enumerate() {
            let body = Rect::new(1.0 + place as f64 * pitch, top, 0.8 * pitch, BIN_HEIGHT);
            root.push(Svg::rect("body", body));
            root.push(symbols::reserve(body.band(1.0 - bin.reserve, bin.reserve)));
            let mut level = 0.0;
            for part in &bin.parts {
                let class = format!("replica {} c{}", part.role.class(), hue(part));
                root.push(Svg::rect(&class, body.band(level, part.height)));
                level += part.height;
            }
        }
    }
    let card_hue = |card: &Card| card.runs[0].bins[0].parts.first().map_or(0, hue);
    let (mut left, y) = (1.0, TITLE_HEIGHT + BIN_HEIGHT + 7.0);
    for cards in scenes[0].1.cards.chunk_by(|one, next| card_hue(one) == card_hue(next)) {
        let count: usize = cards.iter().flat_map(|card| &card.runs).map(|run| run.bins.len()).sum();
        let (span, hue) = ((count as f64 - 0.2) * pitch, card_hue(&cards[0]));
        let corners = [left, y - 4.0, left, y, left + span, y, left + span, y - 4.0];
        root.push(Svg::path("bracket", Path::default().then('M', &corners)));
        let (x, size) = (left + span / 2.0, format!("size {}", sizes[hue]));
        let size = if text_width(&size, 10.0) <= span + 8.0 { &size } else { &sizes[hue] };
        root.push(Svg::text("number bins", x, y + 12.0, &format!("{count} bins")));
        root.push(Svg::text(&format!("number tinted c{hue}"), x, y + 24.0, size));
        left += count as f64 * pitch;
    }
    root
}
