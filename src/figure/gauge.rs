//! One bin on its side. Each replica is drawn above by its size and below by its weight, to the
//! same scale, so the ribbon between the two shows how heavy it is for its size.

use super::svg::{Path, text_width};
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
    /// The number of its colour.
    pub hue: usize,
}

/// The picture's width in bins, which is past any proven ratio.
const SPAN: f64 = 1.85;

pub fn gauge(bands: &[Band], reserve: f64, bound: f64, width: f64) -> Svg {
    let (unit, thickness) = ((width - 2.0) / SPAN, (width / 10.0).min(52.0));
    let bin = Rect::new(2.0, 18.0, unit, thickness);
    let scale = bin.shifted(0.0, 2.1 * thickness);
    let stretch = |bar: Rect, from: f64, length: f64| Rect {
        x: bar.x + from * unit,
        width: length * unit,
        ..bar
    };
    let total: f64 = bands.iter().map(|band| band.weight).sum();
    let (total_label, bound_label) = (rounded(total, 4), rounded(bound, 4));
    let mut root = Svg::root("figure gauge", width, scale.bottom() + 22.0)
        .described(&format!("A bin that weighs {total_label}, against the bound of {bound_label}"));
    root.children = vec![
        Svg::text("note", 1.0, bin.y - 6.0, "sizes, in one bin"),
        Svg::text("note", 1.0, scale.bottom() + 16.0, "their weights"),
        Svg::text("note end", stretch(bin, bound, 0.0).x, bin.y + 4.0, "total weight"),
        Svg::text("total end", stretch(bin, bound, 0.0).x, bin.y + 30.0, &total_label),
        Svg::rect("body", bin.grown(1.0)),
        Svg::rect("band", stretch(scale, 0.0, bound)),
        symbols::reserve(stretch(bin, 1.0 - reserve, reserve)),
    ];

    let (mut filled, mut weighed) = (0.0, 0.0);
    for band in bands {
        let (role, hue) = (band.role.class(), band.hue % 12);
        let (top, foot) = (stretch(bin, filled, band.size), stretch(scale, weighed, band.weight));
        let corners =
            [top.x, top.bottom(), top.right(), top.bottom(), foot.right(), foot.y, foot.x, foot.y];
        let mut nodes = vec![Svg::path("ribbon", Path::default().then('M', &corners))];
        let mut write = |class: &str, rect: Rect, label: &str| {
            let ((x, y), fits) = (rect.middle(), text_width(label, 11.0) + 3.0 <= rect.width);
            nodes.extend(fits.then(|| Svg::moving_text(class, x, y + 4.0, label)));
        };
        let (x, width) = ((top.x + foot.x) / 2.0, (top.width + foot.width) / 2.0);
        let waist = Rect::new(x, top.bottom(), width, foot.y - top.bottom());
        write("number", waist, &format!("×{}", rounded(band.weight / band.size, 2)));
        write(&format!("label {role}"), top, &rounded(band.size, 3));
        write(&format!("label {role}"), foot, &band.weight_label);
        nodes.splice(..0, [top, foot].map(|rect| Svg::rect(&format!("replica {role}"), rect)));
        root.push(Svg::group(&format!("piece c{hue}"), nodes));
        (filled, weighed) = (filled + band.size, weighed + band.weight);
    }
    if bands.is_empty() {
        root.push(Svg::text("number", bin.middle().0, bin.middle().1 + 4.0, "empty"));
    }
    // The reserve takes room and weighs nothing, so its ribbon ends in a point.
    let (top, point) = (stretch(bin, 1.0 - reserve, reserve), stretch(scale, weighed, 0.0));
    if top.width >= 1.0 {
        let corners = [top.x, top.bottom(), top.right(), top.bottom(), point.x, point.y];
        root.push(Svg::path("ribbon merged", Path::default().then('M', &corners)));
    }
    if top.width >= text_width("reserve", 10.0) {
        let (x, y) = top.middle();
        root.push(Svg::text("number stub", x, y + 4.0, "reserve"));
        root.push(Svg::text("number", x + (point.x - x) / 4.0, top.bottom() + 16.0, "×0"));
    }
    for (value, from, class, label) in
        [(1.0, scale.bottom(), "rule", "1"), (bound, scale.y - 5.0, "brim", &bound_label)]
    {
        let x = stretch(scale, value, 0.0).x;
        root.push(Svg::path(class, Path::default().line(x, from, x, scale.bottom() + 5.0)));
        root.push(Svg::text("number", x, scale.bottom() + 16.0, label));
    }
    root
}
