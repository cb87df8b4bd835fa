//! A group drawn as its grid: a column under each primary bin, a row beside each team, and an item
//! in each cell.

use std::rc::Rc;

use super::arrows::draw as arrow;
use super::bin::{Cell, Detail, labels};
use super::layout::{ARROW_LANE, Metrics, NAME_HEIGHT};
use super::scene::{Bin, Role, Run, Scene, hue};
use super::svg::Path;
use super::{Drawing, Rect, Slot, Space, Svg, symbols};
use crate::error::counted;

const PITCH: (f64, f64) = (28.0, 88.0);
const MIN_BIN_HEIGHT: f64 = 24.0;
const DEFAULT_HEIGHT: f64 = 410.0;
const PADDING: f64 = 4.0;
/// Between the last column and the teams.
const GAP: f64 = 8.0;
/// What a row needs below its bins: the team's label, and the space before the next row.
const ROW_FOOT: f64 = 17.0;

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
    let bin_height = ((height / zoom - fixed_height) / (rows + 1.0)).min(2.0 * pitch);

    let metrics = Metrics { pitch, empty_pitch: pitch, bin_height, overflow: 0.0 };
    let cell_height = metrics.cell_height();
    let cell = |bin: &Bin, x, y| Cell {
        slot: Slot::Bin(bin.clone()),
        rect: Rect::new(x, y, pitch, cell_height),
        metrics,
        detail: Detail::Everything,
    };
    let column_x = |column: usize| 1.0 + PADDING + column as f64 * pitch;
    let row_y = |row: usize| cell_height + 3.0 + row as f64 * (cell_height + ROW_FOOT);
    let (teams_x, width) = (column_x(primaries.len()) + GAP, fixed_width + across * pitch);
    let bottom = row_y(teams.len()) - 2.0;

    let mut cells: Vec<_> = primaries
        .iter()
        .enumerate()
        .map(|(column, bin)| cell(bin, column_x(column), 0.0))
        .collect();
    let (mut backdrop, mut contents, mut overlay) = (Vec::new(), Vec::new(), Vec::new());
    for (row, Run { bins: team, .. }) in teams.iter().enumerate() {
        let frame = Rect::new(1.0, row_y(row), width - 2.0, cell_height + ROW_FOOT - 4.0);
        let label = format!("team {}: {}", row + 1, counted(tokens(team), "token"));
        backdrop.push(Svg::rect("frame", frame).at("rx", 7.0));
        contents.push(Svg::text("note end", width - PADDING - 5.0, frame.bottom() - 4.0, &label));
        for (place, bin) in team.iter().enumerate() {
            let member = cell(bin, teams_x + place as f64 * pitch, frame.y);
            let depth = (bin.reserve * bin_height / 2.0).min(12.0);
            let centre = (member.rect.middle().0, frame.y + ARROW_LANE + depth);
            let token = has_token(bin).then(|| symbols::token(centre, depth.clamp(5.0, 8.5)));
            overlay.extend(token.map(|token| token.keyed(bin.id.number().into())));
            cells.push(member);
        }
        for (column, bin) in primaries.iter().enumerate() {
            let tile = Rect::new(column_x(column), frame.y + ARROW_LANE, pitch, bin_height);
            let (inset, share) = (4.0 + pitch / 14.0, (0.62 * pitch / bin_height).min(1.0));
            let tile = Rect { x: tile.x + inset, width: pitch - 2.0 * inset, ..tile };
            let tile = tile.band((1.0 - share) / 2.0, share);
            contents.push(item(scene, bin, team, tile, &cells, &mut overlay));
        }
    }
    for (column, bin) in primaries.iter().enumerate() {
        let band = Rect::new(column_x(column) + 4.0, cell_height, pitch - 8.0, 0.0);
        let band = Rect { height: bottom - cell_height - ROW_FOOT, ..band };
        backdrop.push(Svg::rect(&format!("column {}", bin.condition()), band).at("rx", 4.0));
    }
    if width - teams_x >= 84.0 {
        contents.push(Svg::text("note", teams_x, ARROW_LANE + 12.0, "← primary bins"));
        contents.push(Svg::text("note", teams_x, cell_height - 4.0, "↓ standby bins"));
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

/// The item that `primary` shares with `team`. If it is promoted, an arrow is added to `overlay`.
fn item(
    scene: &Scene,
    primary: &Bin,
    team: &[Bin],
    tile: Rect,
    cells: &[Cell],
    overlay: &mut Vec<Svg>,
) -> Svg {
    let is_on_team = |share| team[0].parts.iter().any(|standby| standby.share == share);
    let part = primary.parts.iter().find(|part| is_on_team(part.share));
    let Some((part, slice)) = part.and_then(|part| Some((part, part.slices.first()?))) else {
        return Svg::group("", vec![Svg::path("spot", Path::default().outline(tile))]);
    };
    let colour = hue(slice.item);
    let block = Svg::rect(&format!("replica {} {colour}", part.role.class()), tile);
    let mut nodes = vec![block.with("data-item", &slice.item.to_string())];
    nodes.extend(labels(slice, part.role, tile, false));
    let promotion = scene.promotions.iter().find(|promotion| Some(promotion.share) == part.share);
    if let Some(to) = promotion.and_then(|it| cells.iter().find(|cell| cell.id() == it.to)) {
        let place = team.iter().position(|bin| bin.id == to.id()).unwrap_or(0);
        let (from_x, to_x) = (tile.middle().0, to.rect.middle().0);
        let lane = to.rect.y + 7.0 - 3.0 * (place % 2) as f64;
        let route = [(from_x, tile.y), (from_x, lane), (to_x, lane), (to_x, to.rect.y + to.top())];
        let key = u64::from(slice.item.number()) << 32 | u64::from(to.id().number());
        overlay.push(arrow(&route, &colour).keyed(key));
        nodes.push(symbols::promotion(tile));
    }
    let is_dimmed = !scene.promotions.is_empty() && !primary.failed && part.role == Role::Primary;
    Svg::group(if is_dimmed { "dimmed" } else { "" }, nodes)
}
