//! A picture as a file that needs nothing else: its styles, a caption and the legend are inside.

use super::legend::{LEGEND, swatch};
use super::{Rect, Svg};

pub const TOKENS: &str = include_str!("../../www/styles/tokens.css");
pub const STYLES: &str = include_str!("../../www/styles/figure.css");

const MARGIN: f64 = 16.0;

/// Frames `figure`, which is `width` by `height`. Returns the file's text and its size.
pub fn standalone_svg(
    figure: Svg,
    (width, height): (f64, f64),
    caption: &str,
    with_legend: bool,
) -> (String, (f64, f64)) {
    let legend_height = if with_legend { 26.0 } else { 0.0 };
    let legend_width = if with_legend { 700.0 } else { 0.0 };
    let least_width = (7.2 * caption.chars().count() as f64).max(legend_width);
    let size =
        (width.max(least_width) + 2.0 * MARGIN, height + 28.0 + legend_height + 2.0 * MARGIN);
    let mut root = Svg::root("figure", size.0, size.1).with("xmlns", "http://www.w3.org/2000/svg");
    root.children = vec![
        Svg { text: caption.to_owned(), ..Svg::new("title", "") },
        Svg { text: light_styles(), ..Svg::new("style", "") },
        Svg::rect("paper", Rect::new(0.0, 0.0, size.0, size.1)),
        Svg::text("title", MARGIN, MARGIN + 12.0, caption),
        figure.at("x", MARGIN).at("y", MARGIN + 28.0),
    ];
    let (mut x, y) = (MARGIN, size.1 - MARGIN - 14.0);
    for (words, class) in LEGEND.into_iter().filter(|_| with_legend) {
        root.push(swatch(class).at("x", x).at("y", y));
        root.push(Svg::text("note", x + 19.0, y + 11.0, words));
        x += 34.0 + 5.8 * words.len() as f64;
    }
    (root.to_string(), size)
}

/// The figure's styles with the light colours filled in, for editors that know no CSS variables.
fn light_styles() -> String {
    let mut styles = STYLES.to_owned();
    for (name, value) in TOKENS.lines().filter_map(|line| line.trim().split_once(": light-dark(")) {
        let light = value.split(',').next().unwrap_or(value);
        styles = styles.replace(&format!("var({name})"), light);
    }
    styles
}
