//! The line above the bins: how the packing stands, and which part of it is in view.

use yew::prelude::*;

use crate::app::viewport::{Selection, find};
use crate::error::{counted, thousands};
use crate::figure::Window;
use crate::web::editor::EditorHandle;
use crate::web::widgets::{Button, Icon, TextField, text};

#[derive(Properties, PartialEq)]
pub struct StatusProps {
    pub editor: EditorHandle,
}

#[component]
pub fn StatusLine(StatusProps { editor }: &StatusProps) -> Html {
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

#[derive(Properties, PartialEq)]
pub struct PagerProps {
    pub editor: EditorHandle,
    /// `None` in the overview, which has no pages.
    pub window: Option<Window>,
    /// With the index of a bin on the page to show.
    pub on_page: Callback<usize>,
    pub on_find: Callback<Selection>,
}

#[component]
pub fn Pager(PagerProps { editor, window, on_page, on_find }: &PagerProps) -> Html {
    let draft = use_state(|| (String::new(), None));
    let (value, error) = (*draft).clone();
    let on_enter = editor.callback({
        let (draft, on_find) = (draft.clone(), on_find.clone());
        move |editor, ()| {
            let found = find(draft.0.trim(), editor.document().timeline());
            match found {
                Ok(selection) => on_find.emit(selection),
                Err(error) => draft.set((draft.0.clone(), Some(error.to_string()))),
            }
        }
    });
    let turn = |label, icon, index: Option<usize>| {
        let on_click = on_page.reform(move |()| index.unwrap_or_default());
        html! { <Button {label} {icon} {on_click} disabled={index.is_none()} /> }
    };
    html! {
        <div class="row pager">
            if let Some(window @ Window { bins, total }) = window {
                { turn("Earlier bins", Icon::BACK, bins.start.checked_sub(1)) }
                <p>{ text(format!("Showing {window}")) }</p>
                { turn("Later bins", Icon::FORWARD, Some(bins.end).filter(|end| end < total)) }
            }
            <TextField label="Go to" placeholder="B12, item 5, a name" {value} {error} {on_enter}
                on_input={move |text| draft.set((text, None))} />
        </div>
    }
}
