//! The marks that a picture and its legend share. Each has one meaning.

use super::svg::Path;
use super::{Rect, Svg};

const HATCH_SPACING: f64 = 6.0;

/// Diagonal hatching. It is a path because a `<pattern>` needs an id, which would clash between
/// the figures of one page.
pub fn reserve(rect: Rect) -> Svg {
    let Rect { x, y, width, height } = rect;
    let count = if height < 0.5 { 0 } else { ((width + height) / HATCH_SPACING) as usize };
    let lines = (1..=count).fold(Path::default(), |path, number| {
        let reach = number as f64 * HATCH_SPACING;
        let (across, down) = (reach.min(width), reach.min(height));
        path.line(x + across, y + reach - across, x + reach - down, y + down)
    });
    Svg::path("reserve", lines)
}

/// The mark of a failed bin.
pub fn cross((x, y): (f64, f64), arm: f64) -> Svg {
    let stroke = Path::default().line(x - arm, y - arm, x + arm, y + arm);
    Svg::path("cross", stroke.line(x - arm, y + arm, x + arm, y - arm))
}

/// A gold frame, with a filled corner that also shows in black and white.
pub fn promotion(rect: Rect) -> Svg {
    let side = rect.height.min(rect.width).min(9.0);
    let corner = [rect.x, rect.y, rect.x + side, rect.y, rect.x, rect.y + side];
    let frame = Svg::rect("promotion-frame", rect);
    Svg::group("promotion", vec![frame, Svg::path("corner", Path::default().then('M', &corner))])
}

/// A bracket on the left of `rect` that ties a super-replica's items together.
pub fn super_replica(rect: Rect) -> Svg {
    let (top, bottom) = (rect.y + 1.0, rect.bottom() - 1.0);
    let (outer, inner) = (rect.x - 3.5, rect.x + 2.0);
    let corners = [inner, top, outer, top, outer, bottom, inner, bottom];
    Svg::path("super-replica", Path::default().then('M', &corners))
}

/// The line that shows the capacity of a bin whose contents pass it.
pub fn capacity_line(body: Rect) -> Svg {
    Svg::path("brim", Path::default().line(body.x - 3.0, body.y, body.right() + 3.0, body.y))
}

/// A coin in a reserve that is still free to take a promotion. A spent one is invisible, and is
/// kept so that it can fade.
pub fn token((x, y): (f64, f64), radius: f64, is_spent: bool) -> Svg {
    let class = if is_spent { "spent" } else { "token" };
    Svg::new("circle", class).at("cx", x).at("cy", y).at("r", radius)
}
