//! The line above the bins: how the packing stands.

use yew::prelude::*;

use crate::error::{counted, thousands};
use crate::web::editor::EditorProps;
use crate::web::widgets::text;

#[component]
pub fn StatusLine(EditorProps { editor }: &EditorProps) -> Html {
    let document = editor.document();
    let state = document.timeline().state();
    let (packing, down) = (&state.packing, state.outage.bins().len());
    let (items, lost) = (packing.item_count(), state.items_lost());
    let running = match (items, lost) {
        (0, _) => "no items".into(),
        (1, 0) => "1 item running".into(),
        (_, 0) => format!("all {} running", counted(items, "item")),
        _ => format!("{} of {} running", thousands(items - lost), counted(items, "item")),
    };
    let mut bins = counted(packing.bins_opened(), "bin");
    if packing.bins_used() < packing.bins_opened() {
        bins += &format!(" opened, {} used", thousands(packing.bins_used()));
    }
    let mut failed = format!("{} down", thousands(down));
    if down > packing.f() {
        failed += &format!(", more than f = {}", packing.f());
    }
    html! {
        <p class="status-line">
            { text(bins) }
            if down > 0 { { " · " }<strong class="is-down">{ text(failed) }</strong> }
            { " · " }<strong class={if lost > 0 { "is-down" } else { "is-well" }}>{ text(running) }</strong>
        </p>
    }
}
