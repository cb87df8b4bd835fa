//! Line charts. A series has its own dash, so colour is not the only signal.

use super::svg::Path;
use super::{Rect, Svg};
use crate::error::thousands;
use crate::explain::rounded;

#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    pub title: &'static str,
    pub x_label: &'static str,
    pub spacing: Spacing,
    /// Where the y axis starts.
    pub floor: f64,
    pub series: Vec<Series>,
    /// Lines to read the series against. They are thinner, and have no markers.
    pub bounds: Vec<Series>,
    /// An x to draw a line at.
    pub cursor: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    Linear,
    Logarithmic,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub name: String,
    pub points: Vec<(f64, f64)>,
}

const PLOT_HEIGHT: f64 = 160.0;
/// More points than this are a line only.
const MOST_MARKERS: usize = 20;

impl Chart {
    fn height(&self) -> f64 {
        PLOT_HEIGHT + 62.0 + 16.0 * self.lines().count() as f64
    }

    fn lines(&self) -> impl Iterator<Item = &Series> {
        self.series.iter().chain(&self.bounds)
    }

    pub fn svg(&self, width: f64) -> Svg {
        let points = || self.lines().flat_map(|series| &series.points);
        let (least, most) = points().fold((f64::MAX, 1f64), |(l, m), p| (l.min(p.0), m.max(p.0)));
        let top = points().fold(self.floor + 0.1, |top, point| top.max(point.1));
        // A ratio swollen by the additive constant would flatten the rest of a linear axis.
        let (y_spacing, y_ticks) = if self.floor > 0.0 && top > 4.0 {
            (Spacing::Logarithmic, rising_ticks(top))
        } else {
            (Spacing::Linear, round_ticks(self.floor, top))
        };
        let ceiling = y_ticks[y_ticks.len() - 1];
        let left = 10.0 + 6.0 * tick_label(ceiling).len().max(4) as f64;
        let plot = Rect::new(left, 24.0, width - left - 16.0, PLOT_HEIGHT);

        let x_at = |x| plot.x + plot.width * self.spacing.fraction(x, least, most);
        let y_at = |y| plot.bottom() - plot.height * y_spacing.fraction(y, self.floor, ceiling);

        let mut root = Svg::root("figure chart", width, self.height()).described(&self.summary());
        root.push(Svg::text("title", 0.0, 12.0, self.title));
        let mut grid = Path::default();
        for &tick in &y_ticks {
            grid = grid.line(plot.x, y_at(tick), plot.right(), y_at(tick));
            root.push(Svg::text("number end", plot.x - 5.0, y_at(tick) + 3.5, &tick_label(tick)));
        }
        let mut taken = f64::MIN;
        for tick in self.x_ticks(least, most) {
            let label = tick_label(tick);
            let half = 3.0 * label.len() as f64;
            if x_at(tick) - half > taken + 4.0 {
                taken = x_at(tick) + half;
                grid = grid.line(x_at(tick), plot.bottom(), x_at(tick), plot.bottom() + 4.0);
                root.push(Svg::text(
                    "number",
                    x_at(tick).min(width - half),
                    plot.bottom() + 15.0,
                    &label,
                ));
            }
        }
        root.push(Svg::path("grid", grid));
        root.push(Svg::text("tag", plot.middle().0, plot.bottom() + 29.0, self.x_label));
        let cursor =
            self.cursor.map(|x| Path::default().line(x_at(x), plot.y, x_at(x), plot.bottom()));
        root.push(Svg::path("rule", cursor.unwrap_or_default()));

        for (index, series) in self.lines().enumerate() {
            let bound = index.checked_sub(self.series.len());
            let key_y = plot.bottom() + 44.0 + 16.0 * index as f64;
            let mut line = Path::default().line(plot.x, key_y, plot.x + 28.0, key_y);
            let mut markers = Path::default();
            for (place, &(x, y)) in series.points.iter().enumerate() {
                line = line.then(if place == 0 { 'M' } else { 'L' }, &[x_at(x), y_at(y)]);
                if bound.is_none() && series.points.len() <= MOST_MARKERS {
                    markers = markers.outline(Rect::new(x_at(x), y_at(y), 0.0, 0.0).grown(1.2));
                }
            }
            let drawn = vec![Svg::path("line", line), Svg::path("markers", markers)];
            let class = bound.map_or(format!("series s{index}"), |bound| format!("bound b{bound}"));
            root.push(Svg::group(&class, drawn));
            root.push(Svg::text("note", plot.x + 34.0, key_y + 4.0, &series.name));
        }
        root
    }

    fn x_ticks(&self, least: f64, most: f64) -> Vec<f64> {
        let mut ticks = match self.spacing {
            Spacing::Linear => round_ticks(0.0, most.max(5.0)),
            Spacing::Logarithmic => {
                let base = if most > 100.0 { 10.0 } else { 2.0 };
                std::iter::successors(Some(1.0), |tick| Some(tick * base)).take(8).collect()
            }
        };
        ticks.retain(|tick| (least..=most).contains(tick));
        ticks
    }

    /// What a screen reader says: each series by its two ends.
    fn summary(&self) -> String {
        let mut words = format!("{}, against {}.", self.title, self.x_label);
        for Series { name, points } in self.lines() {
            if let (Some(first), Some(last)) = (points.first(), points.last()) {
                words +=
                    &format!(" {name}: from {} to {}.", tick_label(first.1), tick_label(last.1));
            }
        }
        words
    }
}

impl Spacing {
    /// How far `value` is along the axis from `least` to `most`.
    fn fraction(self, value: f64, least: f64, most: f64) -> f64 {
        let spread = |value: f64| if self == Self::Linear { value } else { value.ln() };
        (spread(value) - spread(least)) / (spread(most) - spread(least)).max(1e-9)
    }
}

/// 1, 2, 5, 10 and so on, to `to` or just past it.
fn rising_ticks(to: f64) -> Vec<f64> {
    let mut ticks: Vec<_> = round_steps(1.0).collect();
    ticks.truncate(ticks.partition_point(|&tick| tick < to) + 1);
    ticks
}

fn round_steps(least: f64) -> impl Iterator<Item = f64> {
    let powers = std::iter::successors(Some(least), |power| Some(power * 10.0)).take(12);
    powers.flat_map(|power| [power, 2.0 * power, 5.0 * power])
}

/// At most six steps of 1, 2 or 5 times a power of ten, from `from` to `to` or just past it.
fn round_ticks(from: f64, to: f64) -> Vec<f64> {
    let step = round_steps(0.01).find(|step| 6.0 * step >= to - from).unwrap_or(to);
    let count = ((to - from) / step).ceil() as u32;
    (0..=count).map(|tick| from + f64::from(tick) * step).collect()
}

fn tick_label(value: f64) -> String {
    if value >= 1000.0 { thousands((value + 0.5) as usize) } else { rounded(value, 2) }
}
