//! One bin on its side, with what it holds above and what that weighs below.

use super::svg::Path;
use super::{Rect, Role, Svg, symbols};
use crate::explain::rounded;

/// A replica, or the small items that top a bin up.
#[derive(Clone, Debug, PartialEq)]
pub struct Band {
    pub role: Role,
    /// As a share of a bin.
    pub size: f64,
    pub weight: f64,
    pub weight_label: String,
}

const BAR: f64 = 26.0;
/// The weight bar ends here, past any proven ratio.
const MOST_WEIGHT: f64 = 2.0;

pub fn gauge(bands: &[Band], reserve: f64, bound: f64, width: f64) -> Svg {
    let space = Rect::new(1.0, 16.0, width - 2.0, BAR);
    let weight = Rect { y: space.bottom() + 22.0, ..space };
    let stretch = |bar: Rect, from: f64, length: f64| Rect {
        x: bar.x + from * bar.width,
        width: length * bar.width,
        ..bar
    };
    let total: f64 = bands.iter().map(|band| band.weight).sum();
    let (total_label, bound_label) = (rounded(total, 4), rounded(bound, 4));
    let mut root = Svg::root("figure gauge", width, weight.bottom() + 20.0)
        .described(&format!("A bin that weighs {total_label}, against the bound of {bound_label}"));
    root.children = vec![
        Svg::text("note", 0.0, space.y - 5.0, "space in the bin"),
        Svg::text("note", 0.0, weight.y - 5.0, "its weight"),
        Svg::rect("body", space),
        Svg::rect("band", weight),
        symbols::reserve(stretch(space, 1.0 - reserve, reserve)),
    ];

    let (mut filled, mut weighed) = (0.0, 0.0);
    for (index, band) in bands.iter().enumerate() {
        let role = band.role.class();
        let class = format!("replica {role} c{}", index % 12);
        let on_scale = stretch(weight, weighed / MOST_WEIGHT, band.weight / MOST_WEIGHT);
        let size_label = rounded(band.size, 3);
        for (rect, label) in
            [(stretch(space, filled, band.size), &size_label), (on_scale, &band.weight_label)]
        {
            root.push(Svg::rect(&class, rect));
            if rect.width >= 5.6 * label.chars().count() as f64 + 2.0 {
                root.push(Svg::text(
                    &format!("label {role}"),
                    rect.middle().0,
                    rect.y + 16.5,
                    label,
                ));
            }
        }
        (filled, weighed) = (filled + band.size, weighed + band.weight);
    }
    for (value, class, label) in [(1.0, "rule", "1"), (bound, "brim", &bound_label)] {
        let x = stretch(weight, value / MOST_WEIGHT, 0.0).x;
        root.push(Svg::path(
            class,
            Path::default().line(x, weight.y - 4.0, x, weight.bottom() + 4.0),
        ));
        root.push(Svg::text("number", x, weight.bottom() + 16.0, label));
    }
    root
}
