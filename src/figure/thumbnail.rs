//! A packing in miniature. All shapes of one look are one path, so it costs few nodes at any size.

use super::scene::{Scene, hue};
use super::svg::Path;
use super::{Rect, Svg};

const WIDTH: f64 = 290.0;
const BIN: Rect = Rect { x: 0.0, y: 0.0, width: 11.0, height: 46.0 };
const EMPTY_WIDTH: f64 = 4.0;
const GAP: f64 = 2.0;

pub fn thumbnail(scene: &Scene) -> Svg {
    let mut layers: Vec<(String, Path)> = Vec::new();
    let mut draw =
        |class: String, rect: Rect| match layers.iter_mut().find(|(known, _)| *known == class) {
            Some((_, path)) => *path = std::mem::take(path).outline(rect),
            None => layers.push((class, Path::default().outline(rect))),
        };
    let (mut x, mut y) = (1.0, 1.0);
    for card in &scene.cards {
        for bin in card.runs.iter().flat_map(|run| &run.bins) {
            let width = if bin.is_empty() { EMPTY_WIDTH } else { BIN.width };
            if x + width > WIDTH - 1.0 {
                (x, y) = (1.0, y + BIN.height + 3.0 * GAP);
            }
            let body = Rect { width, ..BIN }.shifted(x, y);
            draw("body".into(), body);
            draw("band even".into(), body.band(1.0 - bin.reserve, bin.reserve));
            let mut level = 0.0;
            for part in &bin.parts {
                let mut layer = |colour: &str, height| {
                    draw(
                        format!("replica {} {colour}", part.role.class()),
                        body.band(level, height),
                    );
                    level += height;
                };
                part.slices
                    .iter()
                    .for_each(|slice| layer(&hue(slice.item), slice.fraction * part.height));
                if part.slices.is_empty() {
                    layer("merged", part.height);
                }
            }
            x += width + GAP;
        }
        x += 2.0 * GAP;
    }
    let paths = layers.into_iter().map(|(class, path)| Svg::path(&class, path));
    let children = paths.collect();
    Svg { children, ..Svg::root("figure thumbnail", WIDTH, y + BIN.height + 1.0) }
}
