//! Arrows from a failed bin to the bins that took over. They run in the lane above each line of
//! bins and in the picture's side margins, so they cross no label.

use super::bin::Cell;
use super::drawing::Drawing;
use super::layout::MARGIN;
use super::scene::Promotion;
use super::svg::{Path, Svg};

type Point = (f64, f64);

const CORNER_RADIUS: f64 = 7.0;
/// Neighbouring arrows take turns among this many tracks of a lane.
pub(super) const TRACKS: usize = 4;

pub(super) fn arrows(drawing: &Drawing, promotions: &[Promotion]) -> Svg {
    let arrow = |(index, promotion): (usize, &Promotion)| {
        let points = route(drawing, promotion, index % TRACKS)?;
        let ends = [promotion.to, promotion.from].into_iter().filter_map(|bin| drawing.cell(bin));
        let mut parts = ends.filter_map(Cell::bin).flat_map(|bin| &bin.parts);
        let part = parts.find(|part| part.share == Some(promotion.share));
        let colour = part.and_then(|part| part.slices.first()).map(|slice| slice.hue.as_str());
        let mut arrow = draw(&points, colour.unwrap_or("merged"));
        arrow.children.extend(other_page_label(drawing, promotion, &points));
        // A promotion that moves gets a new key, so its arrow is animated again.
        Some(arrow.keyed(u64::from(promotion.share) << 32 | u64::from(promotion.to.number())))
    };
    Svg::group("arrows", promotions.iter().enumerate().filter_map(arrow).collect())
}

/// The corners of an arrow. An end that is on another page stops in the lane.
pub(super) fn route(drawing: &Drawing, promotion: &Promotion, track: usize) -> Option<Vec<Point>> {
    let offset = 2.0 * track as f64;
    let lane = |cell: &Cell| cell.rect.y + 7.0 - offset;
    let middle = |cell: &Cell| cell.rect.middle().0;
    let towards = |cell: &Cell, x: f64| (x - middle(cell)).signum();
    // An arrow starts beside the cross, on the side to which it goes.
    let leave = |cell: &Cell, x: f64| {
        let start = middle(cell) + towards(cell, x) * (13.0 - offset);
        [(start, cell.rect.y + cell.top()), (start, lane(cell))]
    };
    let arrive =
        |cell: &Cell| [(middle(cell), lane(cell)), (middle(cell), cell.rect.y + cell.top())];
    let loose_end =
        |cell: &Cell| (middle(cell) + towards(cell, drawing.width / 2.0) * 30.0, lane(cell));

    Some(match (drawing.cell(promotion.from), drawing.cell(promotion.to)) {
        (Some(from), Some(to)) if from.rect.y == to.rect.y => {
            [leave(from, middle(to)), arrive(to)].concat()
        }
        (Some(from), Some(to)) => {
            let inset = MARGIN - 2.0 - 0.7 * offset;
            let goes_left = middle(from) + middle(to) < drawing.width;
            let side = if goes_left { inset } else { drawing.width - inset };
            [leave(from, side), [(side, lane(from)), (side, lane(to))], arrive(to)].concat()
        }
        (Some(from), None) => [&leave(from, loose_end(from).0)[..], &[loose_end(from)]].concat(),
        (None, to) => [&[loose_end(to?)], &arrive(to?)[..]].concat(),
    })
}

fn other_page_label(drawing: &Drawing, promotion: &Promotion, points: &[Point]) -> Option<Svg> {
    let (end, inner, text) = if drawing.cell(promotion.to).is_none() {
        (points[2], points[1], format!("to {}", promotion.to))
    } else if drawing.cell(promotion.from).is_none() {
        (points[0], points[1], format!("from {}", promotion.from))
    } else {
        return None;
    };
    let (class, shift) = if end.0 < inner.0 { ("stub end", -3.0) } else { ("stub", 3.0) };
    Some(Svg::text(class, end.0 + shift, end.1 + 4.0, &text))
}

pub(super) fn draw(points: &[Point], colour: &str) -> Svg {
    let (tip, before) = (points[points.len() - 1], points[points.len() - 2]);
    let base = step(tip, before, 7.0);
    let mut shaft = Path::default().then('M', &[points[0].0, points[0].1]);
    for corner in points.windows(3) {
        let cut = |to: Point| step(corner[1], to, CORNER_RADIUS.min(distance(corner[1], to) / 2.0));
        let (enter, exit) = (cut(corner[0]), cut(corner[2]));
        shaft = shaft.then('L', &[enter.0, enter.1]);
        shaft = shaft.then('Q', &[corner[1].0, corner[1].1, exit.0, exit.1]);
    }
    let shaft = Svg::path("shaft", shaft.then('L', &[base.0, base.1])).at("pathLength", 1.0);
    let (dx, dy) = (0.62 * (tip.1 - base.1), 0.62 * (base.0 - tip.0));
    let head = [tip.0, tip.1, base.0 + dx, base.1 + dy, base.0 - dx, base.1 - dy];
    let head = Svg::path("head", Path::default().then('M', &head).then('z', &[]));
    Svg::group(&format!("arrow {colour}"), vec![shaft, head])
}

fn distance(from: Point, to: Point) -> f64 {
    (to.0 - from.0).hypot(to.1 - from.1)
}

/// The point at `length` from `from`, in the direction of `to`.
fn step(from: Point, to: Point, length: f64) -> Point {
    let share = length / distance(from, to).max(0.01);
    (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
}
