//! The controls of the search for the best packing, which Compare and Pack it yourself share.

use yew::prelude::*;

use super::hooks::Store;
use super::widgets::{Button, text};
use crate::app::Feature;
use crate::app::best::{BestSearch, Found};
use crate::app::editor::Edit;
use crate::limits::MAX_PACKING_ITEMS;
use crate::model::ManualPacking;

/// The search's progress, and one button that stops or continues it.
pub fn search_controls(store: &Store<BestSearch>) -> Html {
    let search = store.get();
    let label = match search.found() {
        _ if search.is_working() => "Stop searching",
        Some(_) => "Keep searching",
        None => "Search",
    };
    html! {
        <>
            if search.can_improve() {
                <Button class="link" {label} on_click={store.callback(|search, ()| search.toggle())} />
            }
            if let Some(progress) = search.progress() {
                <progress aria-label={progress.label} max="100" value={progress.percent.to_string()} />
            }
            if let Some(error) = search.error() {
                <span class="error">{ text(format!("No answer: {error}.")) }</span>
            }
        </>
    }
}

pub fn can_open(found: &Found) -> bool {
    found.optimum.items.len() <= MAX_PACKING_ITEMS
}

/// Makes it the scenario's own packing.
pub fn opening_edit(found: &Found) -> Edit {
    let items = found.optimum.items.clone();
    Edit::SetManualPacking(ManualPacking { items, ..ManualPacking::default() })
}
