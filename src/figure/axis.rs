//! The size axis: where the class limits fall for this η, and the items among them.

use std::collections::BTreeMap;

use super::scene::hue;
use super::svg::Path;
use super::{Rect, Svg};
use crate::model::{Exact, ItemId};
use crate::placement::Classes;

const LEFT: f64 = 22.0;
const ROW: f64 = 22.0;
const ITEMS_HEIGHT: f64 = 44.0;
/// Limits closer than this many pixels would only make a black band.
const FINEST: f64 = 2.0;

/// `items` have their sizes as shares of a bin.
pub fn size_axis(classes: &Classes, items: &[(ItemId, Exact)], width: f64) -> Svg {
    let x = |size: Exact| LEFT + size.to_f64() * (width - LEFT - 6.0);
    let tau = classes.tau();
    let top = ITEMS_HEIGHT.min(7.0 * items.len() as f64 + 2.0) + 4.0;
    let bottom = top + 2.0 * ROW;
    let mut root = Svg::root("figure axis", width, bottom + 32.0)
        .described("The primary and standby class limits on an axis of sizes, with the items");

    let rows: [(&str, &dyn Fn(u16) -> Exact); 2] =
        [("i", &|i| classes.primary_limit(i)), ("j", &|j| classes.standby_limit(j))];
    for (row, (name, limit)) in rows.into_iter().enumerate() {
        let y = top + ROW * row as f64;
        let bands = (1..).take_while(|&class| limit(class) > tau).filter_map(|class| {
            let (left, right) = (x(limit(class + 1).max(tau)), x(limit(class)));
            let shade = if class % 2 == 0 { "band even" } else { "band" };
            let mut band = vec![Svg::rect(shade, Rect::new(left, y, right - left, ROW - 2.0))];
            if right - left >= if class < 10 { 7.0 } else { 14.0 } {
                band.push(Svg::moving_text(
                    "number",
                    (left + right) / 2.0,
                    y + 14.0,
                    &class.to_string(),
                ));
            }
            (right - left >= FINEST).then(|| Svg::group("", band).keyed(class.into()))
        });
        root.push(Svg::rect("band even", Rect::new(LEFT, y, x(Exact::ONE) - LEFT, ROW - 2.0)));
        root.push(Svg::group("", bands.collect()));
        root.push(Svg::moving_text("symbol", LEFT / 2.0, y + 14.0, name));
    }
    root.push(Svg::rect("band small", Rect::new(LEFT, top, x(tau) - LEFT, 2.0 * ROW - 2.0)));
    let small = if x(tau) - LEFT > 30.0 { "small" } else { "" };
    root.push(Svg::moving_text("number", (LEFT + x(tau)) / 2.0, top + ROW + 3.0, small));

    let mut ticks = Path::default();
    for size in [(0, 1), (1, 3), (1, 2), (2, 3), (1, 1)].map(|(n, d)| Exact::new(n, d)) {
        ticks = ticks.line(x(size), bottom, x(size), bottom + 4.0);
        root.push(Svg::moving_text("number", x(size), bottom + 15.0, &size.to_string()));
    }
    root.push(Svg::path("rule", ticks.line(x(Exact::ZERO), bottom, x(Exact::ONE), bottom)));
    root.push(Svg::moving_text("symbol", x(tau), bottom + 15.0, "τ"));
    root.push(Svg::moving_text(
        "tag",
        (LEFT + width) / 2.0,
        bottom + 29.0,
        "primary size, as a share of a bin",
    ));

    // Items of like size pile up, as far as there is room.
    let mut piles = BTreeMap::new();
    let dots = items.iter().map(|&(item, size)| {
        let pile = piles.entry((x(size) / 7.0) as usize).or_insert(0.0);
        *pile = f64::min(*pile + 7.0, ITEMS_HEIGHT - 2.0);
        let dot = Svg::new("circle", &format!("replica primary {}", hue(item)));
        dot.at("cx", x(size)).at("cy", top + 1.0 - *pile).at("r", 3.5).keyed(item.number().into())
    });
    root.push(Svg::group("", dots.collect()));
    root
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Params, Scale};

    #[test]
    fn it_is_drawn_at_any_width() {
        let scale = Scale::new(Params::new(Exact::from(2u64), 1).unwrap(), Exact::ONE).unwrap();
        let items = [(ItemId::from_index(0), Exact::new(1, 100))];
        for width in 1..100 {
            let axis = size_axis(&Classes::new(&scale, 7), &items, width.into()).to_string();
            assert_eq!(axis.matches("<circle").count(), 1, "{width}");
        }
    }
}
