//! The whole packing by class, zooming in through runs of groups to the bins of one.

use yew::prelude::*;

use crate::error::{counted, thousands};
use crate::explain::group_title;
use crate::figure::overview;
use crate::model::BinId;
use crate::web::editor::EditorHandle;
use crate::web::widgets::{Button, Tile, text};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub on_show: Callback<BinId>,
}

/// Key it by the revision and the step, so that its zoom ends with the packing that it shows.
#[component]
pub fn Overview(Props { editor, on_show }: &Props) -> Html {
    let zoom = use_state(Vec::<overview::Tile>::new);
    let document = editor.document();
    let state = document.timeline().state();
    let (heading, tiles) = match zoom.last() {
        None => ("The bins of each class. Choose one to zoom in.".into(), overview::classes(state)),
        Some(open) => (
            format!("{}, {}.", group_title(open.kind), groups(open)),
            overview::tiles(state, open.kind, open.groups.clone()),
        ),
    };
    let most_bins = tiles.iter().map(|tile| tile.bins).max().unwrap_or(1);
    let tile = |tile: overview::Tile| {
        let (bins, share) =
            (counted(tile.bins, "bin"), 100.0 * tile.bins as f64 / most_bins as f64);
        let (title, mut facts) = if zoom.is_empty() {
            (group_title(tile.kind), format!("{bins} in {}", counted(tile.groups.len(), "group")))
        } else {
            (groups(&tile), format!("{bins} from {}", tile.first_bin))
        };
        for (count, state) in [(tile.incomplete, "incomplete"), (tile.failed, "failed")] {
            if count > 0 {
                facts += &format!(", {count} {state}");
            }
        }
        let class = classes!("bin-row", (tile.failed > 0).then_some("is-down"));
        let (zoom, on_show) = (zoom.clone(), on_show.clone());
        let on_click = move |()| match tile.groups.len() {
            1 => on_show.emit(tile.first_bin),
            _ => zoom.set([&zoom[..], std::slice::from_ref(&tile)].concat()),
        };
        html! {
            <Tile {title} description={facts} {on_click}>
                // The dashes of this line look like a row of bins.
                <svg {class} aria-hidden="true"><line y1="50%" y2="50%" x2={format!("{:.1}%", share.max(2.0))} /></svg>
            </Tile>
        }
    };
    let tiles: Html = tiles.into_iter().map(tile).collect();
    html! {
        <div class="scroller overview">
            <div class="row">
                <p>{ text(heading) }</p>
                if !zoom.is_empty() {
                    <Button label="Zoom out" on_click={move |()| zoom.set(zoom[..zoom.len() - 1].to_vec())} />
                }
            </div>
            <div class="tiles">{ tiles }</div>
        </div>
    }
}

fn groups(tile: &overview::Tile) -> String {
    match (tile.groups.start + 1, tile.groups.end) {
        (first, last) if first == last => format!("group {}", thousands(first)),
        (first, last) => format!("groups {}–{}", thousands(first), thousands(last)),
    }
}
