//! Packings of the same items, each as one row of bins. The bins are equally wide, so the rows
//! compare like the bars of a chart.

use super::scene::Scene;
use super::{Rect, Svg, symbols};

const BIN_HEIGHT: f64 = 96.0;
const ROW_HEIGHT: f64 = BIN_HEIGHT + 30.0;
const MAX_PITCH: f64 = 44.0;

/// Each scene comes with its title. `hues` has the number of each item's colour.
pub fn rows(scenes: &[(String, Scene)], hues: &[usize], width: f64) -> Svg {
    let most = scenes.iter().map(|(_, scene)| scene.bins().count()).max().unwrap_or(1);
    let pitch = ((width - 2.0) / most as f64).min(MAX_PITCH);
    let titles: Vec<_> = scenes.iter().map(|(title, _)| title.as_str()).collect();
    let mut root = Svg::root("figure rows", width, ROW_HEIGHT * scenes.len() as f64)
        .described(&titles.join(". "));
    for (row, (title, scene)) in scenes.iter().enumerate() {
        let top = row as f64 * ROW_HEIGHT + 22.0;
        root.push(Svg::text("title", 1.0, top - 8.0, title));
        for (place, bin) in scene.bins().enumerate() {
            let body = Rect::new(1.0 + place as f64 * pitch, top, 0.8 * pitch, BIN_HEIGHT);
            root.push(Svg::rect("body", body));
            root.push(symbols::reserve(body.band(1.0 - bin.reserve, bin.reserve)));
            let mut level = 0.0;
            for part in &bin.parts {
                // A block with too many items to list is made of the last and smallest ones.
                let item = part.slices.first().map_or(hues.len() - 1, |slice| slice.item.index());
                let class = format!("replica {} c{}", part.role.class(), hues[item]);
                root.push(Svg::rect(&class, body.band(level, part.height)));
                level += part.height;
            }
        }
    }
    root
}
