//! The bounds on the competitive ratio, against η.

use super::svg::Path;
use super::{Rect, Svg};
use crate::explain::rounded;

/// What is known of Harmonic-Stretch at one η.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub eta: f64,
    pub at_least: f64,
    pub at_most: f64,
}

const RATIOS: (f64, f64) = (1.3, 1.8);

/// `curve` rises in η from 1. `online` has η and the ratio that no online algorithm beats.
pub fn bounds_chart(curve: &[Bounds], online: &[(f64, f64)], cursor: f64, width: f64) -> Svg {
    let plot = Rect::new(28.0, 20.0, width - 38.0, 220.0);
    let last = curve.last().map_or(2.0, |bounds| bounds.eta);
    let x = |eta: f64| plot.x + plot.width * (eta - 1.0) / (last - 1.0);
    let y = |ratio: f64| plot.bottom() - plot.height * (ratio - RATIOS.0) / (RATIOS.1 - RATIOS.0);
    let across = |path: Path, ratio| path.line(plot.x, y(ratio), plot.right(), y(ratio));
    let upper: Vec<_> = curve.iter().flat_map(|it| [x(it.eta), y(it.at_most)]).collect();
    let lower: Vec<_> = curve.iter().rev().flat_map(|it| [x(it.eta), y(it.at_least)]).collect();

    let ticks = [1.3, 1.4, 1.5, 1.6, 1.7, 1.8];
    let mut nodes = vec![
        Svg::text("note", 0.0, 10.0, "bins opened ÷ fewest bins, on the worst long list"),
        Svg::path("grid", ticks.into_iter().fold(Path::default(), across)),
        Svg::path("gap", Path::default().then('M', &upper).then('L', &lower)),
        Svg::path("edge", Path::default().then('M', &upper).then('M', &lower)),
        Svg::path("brim", across(Path::default(), 1.75)),
        Svg::path("rule", Path::default().line(x(cursor), plot.y, x(cursor), plot.bottom())),
        Svg::text("key end", plot.right(), y(1.75) - 6.0, "the paper’s bound, 1.75"),
        Svg::text("number", plot.middle().0, plot.bottom() + 29.0, "standbys are smaller by η"),
    ];
    let number = |class, x, y, value| Svg::text(class, x, y, &rounded(value, 1));
    nodes.extend(ticks.map(|ratio| number("number end", plot.x - 7.0, y(ratio) + 3.5, ratio)));
    let etas = (1..=last as u32).map(f64::from);
    nodes.extend(etas.map(|eta| number("number", x(eta), plot.bottom() + 14.0, eta)));
    if let Some(Bounds { eta, at_most, .. }) = curve.get(curve.len() / 2) {
        nodes.push(Svg::text("key tinted c0", x(*eta), y(*at_most) - 16.0, "our bound"));
    }
    if let Some(Bounds { eta, at_least, .. }) = curve.get(curve.len() * 3 / 4) {
        nodes.push(Svg::text("key end tinted c0", x(*eta), y(*at_least) + 19.0, "our bad lists"));
    }
    let dot = |class, eta, ratio| {
        Svg::new("circle", class).at("cx", x(eta)).at("cy", y(ratio)).at("r", 4.0)
    };
    nodes.extend(online.iter().map(|&(eta, ratio)| dot("dot c1", eta, ratio)));
    let floor = "dots: no online algorithm does better";
    nodes.push(Svg::text("key tinted c1", plot.x + 6.0, plot.bottom() - 6.0, floor));
    for it in curve.iter().filter(|it| it.eta == cursor) {
        nodes.extend([it.at_least, it.at_most].map(|ratio| dot("marker", it.eta, ratio)));
    }
    let root = Svg::root("figure bounds", width, plot.bottom() + 34.0).containing(nodes);
    root.described(
        "The paper’s bound is level at 1.75. Ours starts there, and is lower for η above 1.",
    )
}
