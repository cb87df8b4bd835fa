//! A picture as a file that needs nothing else: its styles, a caption and the legend are inside.

use super::svg::text_width;
use super::{Drawing, Rect, Scene, Space, Svg, Term, Unfolded};

pub const TOKENS: &str = include_str!("../../www/styles/tokens.css");
pub const STYLES: &str = include_str!("../../www/styles/figure.css");

const MARGIN: f64 = 16.0;
const CAPTION_HEIGHT: f64 = 28.0;
const LEGEND_HEIGHT: f64 = 26.0;
const PICTURE_WIDTH: f64 = 1_100.0;

/// Every bin of `scene`, with its legend. Returns the file's text and its size.
pub fn picture_file(scene: &Scene, caption: &str) -> (String, (f64, f64)) {
    let drawing = Drawing::new(scene, Space { width: PICTURE_WIDTH, height: None }, &Unfolded::All);
    figure_file(drawing.svg(), caption, &Term::used_in(scene))
}

/// Any figure, with a legend of these terms. Returns the file's text and size.
pub fn figure_file(figure: Svg, caption: &str, legend: &[Term]) -> (String, (f64, f64)) {
    let (width, height) = figure.size();
    let top = MARGIN + CAPTION_HEIGHT;
    let mut nodes = vec![
        Svg::text("title", MARGIN, MARGIN + 12.0, caption),
        figure.at("x", MARGIN).at("y", top),
    ];
    let (mut x, y) = (MARGIN, top + height + 12.0);
    for term in legend {
        nodes.push(term.swatch().at("x", x).at("y", y));
        nodes.push(Svg::text("note", x + 19.0, y + 11.0, term.name()));
        x += 34.0 + text_width(term.name(), 11.0);
    }
    let content_width = width.max(text_width(caption, 13.0)).max(x - MARGIN);
    let legend_height = if legend.is_empty() { 0.0 } else { LEGEND_HEIGHT };
    let size = (content_width + 2.0 * MARGIN, top + height + legend_height + MARGIN);

    let mut root = Svg::root("figure", size.0, size.1).with("xmlns", "http://www.w3.org/2000/svg");
    root.children = vec![
        Svg { text: caption.to_owned(), ..Svg::new("title", "") },
        Svg { text: light_styles(), ..Svg::new("style", "") },
        Svg::rect("paper", Rect::new(0.0, 0.0, size.0, size.1)),
    ];
    root.children.extend(nodes);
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
