//! The legend, shared by the page and the export.

use super::Rect;
use super::svg::{Path, Svg};

/// Each entry's words, and the classes of the shape that it explains.
pub const LEGEND: [(&str, &str); 7] = [
    ("primary", "replica primary c0"),
    ("standby", "replica standby c0"),
    ("reserve", "reserve"),
    ("empty spot", "spot"),
    ("super-replica", "super-replica"),
    ("failed", "cross"),
    ("marked (promotion)", "mark"),
];

/// A sample 14 px square.
pub fn swatch(class: &str) -> Svg {
    let shape = match class {
        "cross" => Svg::path(class, Path::default().line(3., 3., 11., 11.).line(3., 11., 11., 3.)),
        "mark" => Svg::path(class, Path::default().then('M', &[1.0, 11.0, 7.0, 3.0, 13.0, 11.0])),
        _ => Svg::rect(class, Rect::new(1.0, 1.0, 12.0, 12.0)),
    };
    Svg {
        children: vec![shape],
        ..Svg::root("figure swatch", 14.0, 14.0).with("aria-hidden", "true")
    }
}

/// The hatching of a reserve. Every picture carries it, since any may be shown alone.
pub(super) fn hatching() -> Svg {
    let tile = Svg::new("pattern", "").with("id", "hs-hatching").at("width", 5.0).at("height", 5.0);
    let tile = tile.with("patternUnits", "userSpaceOnUse").with("patternTransform", "rotate(45)");
    Svg { children: vec![Svg::path("hatch", Path::default().line(1.0, 0.0, 1.0, 5.0))], ..tile }
}
