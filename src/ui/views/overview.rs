//! The whole packing by class, zooming in through runs of groups to the bins of one.

use yew::prelude::*;

use super::stage::find;
use crate::error::{counted, thousands};
use crate::explain::group_title;
use crate::figure::overview::{Tile, classes, tiles};
use crate::playground::Action;
use crate::ui::Ui;
use crate::ui::widgets::{block, paragraph};

pub fn view(ui: &Ui) -> Html {
    let state = ui.state.timeline.state();
    let (heading, tiles, class) = match ui.state.viewport.zoom.last() {
        None => ("Every class. Choose one to zoom in.".into(), classes(state), "tiles classes"),
        Some(open) => {
            let heading = format!("{}, {}.", group_title(open.kind), groups(open));
            (heading, tiles(state, open.kind, open.groups.clone()), "tiles")
        }
    };
    let is_zoomed = !ui.state.viewport.zoom.is_empty();
    let most = tiles.iter().map(|tile| tile.bins).max().unwrap_or(1);
    let tile = |tile: Tile| {
        let name = if is_zoomed { groups(&tile) } else { group_title(tile.kind) };
        let mut facts = match is_zoomed {
            true => format!("{} from {}", counted(tile.bins, "bin"), tile.first_bin),
            false => {
                format!("{} in {}", counted(tile.bins, "bin"), counted(tile.groups.len(), "group"))
            }
        };
        if tile.incomplete > 0 {
            facts += &format!(", {} incomplete", tile.incomplete);
        }
        let face = html! {
            <>
                <strong>{ name }</strong>
                if !is_zoomed { <progress aria-hidden="true" max={most.to_string()} value={tile.bins.to_string()} /> }
                <span>{ facts }if tile.failed > 0 { <b>{ format!(" ✕ {} failed", tile.failed) }</b> }</span>
            </>
        };
        ui.labelled_button("tile", face, None, Some(Action::ZoomIn(tile)))
    };
    let bar = vec![
        ui.button("", "Zoom out", is_zoomed.then_some(Action::ZoomOut)),
        paragraph("", &heading),
        find(ui),
    ];
    block(
        "overview",
        vec![block("toolbar pager", bar), block(class, tiles.into_iter().map(tile).collect())],
    )
}

fn groups(tile: &Tile) -> String {
    match (tile.groups.start + 1, tile.groups.end) {
        (first, last) if first == last => format!("group {}", thousands(first)),
        (first, last) => format!("groups {}–{}", thousands(first), thousands(last)),
    }
}
