//! A group drawn as its grid: a column under each primary bin, a row beside each team, and an item
//! in each cell.

use std::rc::Rc;

use super::arrows::draw as arrow;
use super::bin::{Cell, Detail, labels};
use super::layout::{ARROW_LANE, Metrics, NAME_HEIGHT};
use super::scene::{Bin, Role, Run, Scene};
use super::svg::Path;
use super::{Drawing, Rect, Slot, Space, Svg, symbols};
use crate::error::counted;

const PITCH: (f64, f64) = (28.0, 88.0);
const MIN_BIN_HEIGHT: f64 = 24.0;
const DEFAULT_HEIGHT: f64 = 410.0;
const PADDING: f64 = 4.0;
/// Between the last column and the teams.
const GAP: f64 = 12.0;
/// What a row needs below its bins: the team's label, and the space before the next row.
const ROW_FOOT: f64 = 20.0;
/// Columns and rows are bands, narrow enough not to be mistaken for bins.
const MAX_BAND: f64 = 46.0;
/// With the arrows' lane, this share of a bin's height has room for one promotion too many.
const OVERFLOW: f64 = 0.1;

/// The promotions that a team can still take: one for each live bin whose reserve is unused.
pub fn tokens(team: &[Bin]) -> usize {
    team.iter().filter(|bin| has_token(bin)).count()
}

fn has_token(bin: &Bin) -> bool {
    !bin.failed && !bin.is_marked()
}

/// `None` unless the scene's first card has primary bins and then teams.
pub(super) fn grid(scene: &Scene, space: Space) -> Option<Drawing> {
    let (Run { bins: primaries, .. }, teams) = scene.cards.first()?.runs.split_first()?;
    let across = (primaries.len() + teams.first()?.bins.len()) as f64;
    let rows = teams.len() as f64;
    let (fixed_width, fixed_height) =
        (2.0 * PADDING + GAP + 2.0, (rows + 1.0) * (ARROW_LANE + NAME_HEIGHT) + rows * ROW_FOOT);
    let least_height = fixed_height + (rows + 1.0) * MIN_BIN_HEIGHT;
    let height = space.height.unwrap_or(DEFAULT_HEIGHT.max(least_height));
    let zoom = (space.width / (fixed_width + across * PITCH.0)).min(height / least_height).min(1.0);
    let pitch = ((space.width / zoom - fixed_width) / across).min(PITCH.1);
    let overflow = if scene.is_manual { OVERFLOW } else { 0.0 };
    let bin_height = (height / zoom - fixed_height) / (rows * (1.0 + overflow) + 1.0);
    let bin_height = bin_height.min(2.0 * pitch);
    let band = (pitch - 8.0).min(bin_height).min(MAX_BAND);

    let metrics = Metrics { pitch, empty_pitch: pitch, bin_height, overflow };
    let heading = Metrics { overflow: 0.0, ..metrics };
    let (top, cell_height) = (heading.cell_height(), metrics.cell_height());
    let cell = |bin: &Bin, x, y, metrics: Metrics| Cell {
        slot: Slot::Bin(bin.clone()),
        rect: Rect::new(x, y, pitch, metrics.cell_height()),
        metrics,
        detail: Detail::Everything,
    };
    let column_x = |column: usize| 1.0 + PADDING + column as f64 * pitch;
    let row_y = |row: usize| top + 3.0 + row as f64 * (cell_height + ROW_FOOT);
    let crossing = |row, column| {
        let y = row_y(row) + metrics.headroom() + (bin_height - band) / 2.0;
        Rect::new(column_x(column) + (pitch - band) / 2.0, y, band, band)
    };
    let (teams_x, width) = (column_x(primaries.len()) + GAP, fixed_width + across * pitch);
    let bottom = row_y(teams.len()) - 2.0;

    let mut cells: Vec<_> = primaries
        .iter()
        .enumerate()
        .map(|(column, bin)| cell(bin, column_x(column), 0.0, heading))
        .collect();
    let (mut backdrop, mut contents, mut overlay) = (Vec::new(), Vec::new(), Vec::new());
    for (row, Run { bins: team, .. }) in teams.iter().enumerate() {
        let (y, first) = (row_y(row), crossing(row, 0));
        let frame = Rect::new(teams_x - 3.0, y + 11.0, width - teams_x + 1.0, cell_height - 8.0);
        let class =
            if team.iter().any(|bin| bin.is_picked) { "team-row picked" } else { "team-row" };
        let stripe = Rect { x: first.x - 6.0, width: frame.x - first.x + 12.0, ..first };
        backdrop.push(Svg::rect(class, stripe).at("rx", 4.0));
        backdrop.push(Svg::rect("frame", frame).at("rx", 7.0));
        let label = format!("team {}: {}", row + 1, counted(tokens(team), "token"));
        contents.push(Svg::text("key tokens end", frame.right(), frame.bottom() + 13.0, &label));
        for (place, bin) in team.iter().enumerate() {
            let member = cell(bin, teams_x + place as f64 * pitch, y, metrics);
            let depth = (bin.reserve.max(0.2) * bin_height / 2.0).min(12.0);
            let centre = (member.rect.middle().0, y + metrics.headroom() + depth);
            let token = symbols::token(centre, depth.clamp(5.0, 8.5), !has_token(bin));
            overlay.push(token.keyed(bin.id.number().into()));
            cells.push(member);
        }
        for (column, bin) in primaries.iter().enumerate() {
            let tile = crossing(row, column).grown(-band / 10.0);
            contents.push(items(scene, bin, team, tile, &cells, &mut overlay));
        }
    }
    for (column, bin) in primaries.iter().enumerate() {
        let last = crossing(teams.len() - 1, column);
        let stripe = Rect { y: top + 1.0, height: last.bottom() + 5.0 - top, ..last };
        let state = if bin.is_picked { "picked" } else { bin.condition() };
        backdrop.push(Svg::rect(&format!("column {state}"), stripe).at("rx", 4.0));
    }
    if width - teams_x >= 84.0 {
        contents.push(Svg::text("note", teams_x, ARROW_LANE + 12.0, "← primary bins"));
        contents.push(Svg::text("note", teams_x, top - 3.0, "↓ standby bins"));
    }
    backdrop.extend(contents);
    Some(Drawing {
        width,
        height: bottom,
        zoom,
        backdrop: Svg::group("lattice", backdrop).into(),
        frames: Vec::new(),
        cells: cells.into_iter().map(Rc::new).collect(),
        arrows: Svg::group("arrows", overlay).into(),
        line_ends: vec![bottom],
    })
}

/// The items that `primary` shares with `team`, side by side. The algorithm allows only one. For
/// each that is promoted, an arrow is added to `overlay`.
fn items(
    scene: &Scene,
    primary: &Bin,
    team: &[Bin],
    tile: Rect,
    cells: &[Cell],
    overlay: &mut Vec<Svg>,
) -> Svg {
    let holds = |bin: &Bin, share, roles: &[Role]| {
        bin.parts.iter().any(|part| part.share == share && roles.contains(&part.role))
    };
    let shared: Vec<_> = (primary.parts.iter())
        .filter(|part| holds(&team[0], part.share, &[Role::Standby, Role::Promoted]))
        .filter_map(|part| Some((part, part.slices.first()?)))
        .collect();
    if shared.is_empty() {
        return Svg::group("", vec![Svg::path("spot", Path::default().outline(tile))]);
    }
    let (mut nodes, width) = (Vec::new(), tile.width / shared.len() as f64);
    for (index, (part, slice)) in shared.into_iter().enumerate() {
        let tile = Rect { x: tile.x + index as f64 * width, width, ..tile };
        let block = Svg::rect(&format!("replica {} {}", part.role.class(), slice.hue), tile);
        nodes.push(block.at("rx", 4.0).with("data-item", &slice.item.to_string()));
        nodes.extend(labels(slice, part.role, tile, false));
        let place = team.iter().position(|bin| holds(bin, part.share, &[Role::Promoted]));
        let Some(place) = place else { continue };
        let Some(to) = cells.iter().find(|cell| cell.id() == team[place].id) else { continue };
        let (from_x, to_x) = (tile.middle().0, to.rect.middle().0);
        let lane = to.rect.y + 7.0 - 3.0 * (place % 2) as f64;
        let route = [(from_x, tile.y), (from_x, lane), (to_x, lane), (to_x, to.rect.y + to.top())];
        let key = u64::from(slice.item.number()) << 32 | u64::from(to.id().number());
        overlay.push(arrow(&route, &slice.hue).keyed(key));
        nodes.extend((part.role != Role::Lost).then(|| symbols::promotion(tile)));
    }
    let is_dimmed = !scene.promotions.is_empty() && !primary.failed;
    Svg::group(if is_dimmed { "dimmed" } else { "" }, nodes)
}
