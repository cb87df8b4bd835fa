//! The list of the items that have arrived.

use yew::prelude::*;

use crate::app::editor::{Edit, Lock};
use crate::app::viewport::Selection;
use crate::error::thousands;
use crate::explain::item_label;
use crate::model::{BinId, ItemId};
use crate::web::editor::EditorHandle;
use crate::web::widgets::{Button, Icon, Row, prose, table, text};

const ITEMS_PER_PAGE: usize = 50;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub selection: Option<Selection>,
    pub on_show: Callback<BinId>,
    pub on_select: Callback<Selection>,
}

#[component]
pub fn Items(Props { editor, selection, on_show, on_select }: &Props) -> Html {
    let chosen_page = use_state(|| 0);
    let document = editor.document();
    let (timeline, state) = (document.timeline(), document.timeline().state());
    let (packing, classes) = (&state.packing, timeline.classes());
    let count = packing.item_count();
    if count == 0 {
        return html! { <p>{ text("No item has arrived yet.") }</p> };
    }
    let last_page = (count - 1) / ITEMS_PER_PAGE;
    let page = last_page.min(*chosen_page);
    let listed = page * ITEMS_PER_PAGE..count.min((page + 1) * ITEMS_PER_PAGE);
    let row = |item: ItemId| {
        let (size, serving) = (packing.size(item), state.serving(packing.share_of(item)));
        let serving = serving.map_or("no bin".into(), |bin| bin.to_string());
        let cells = vec![
            html! {
                <Button class="link" label={format!("Item {}", item_label(timeline, item))}
                    on_click={on_select.reform(move |()| Selection::Item(item))} />
            },
            packing.scale().exact(size).to_string().into(),
            classes.of(size).to_string().into(),
            prose(&serving, packing.bins_opened(), on_show),
            html! {
                <Button label={format!("Remove item {item}")} icon={Icon::REMOVE}
                    disabled={editor.is_locked(Lock::Items)} on_click={editor.on_edit(Edit::RemoveItem(item))} />
            },
        ];
        Row { class: if *selection == Some(Selection::Item(item)) { "current" } else { "" }, cells }
    };
    let [first, last, all] = [listed.start + 1, listed.end, count].map(thousands);
    let turn = Callback::from(move |page| chosen_page.set(page));
    html! {
        <>
            if last_page > 0 {
                <div class="row">
                    <Button label="Earlier items" disabled={page == 0} on_click={turn.reform(move |()| page - 1)} />
                    <Button label="Later items" disabled={page == last_page} on_click={turn.reform(move |()| page + 1)} />
                </div>
            }
            { table(
                format!("Items {first} to {last} of {all}"),
                &["Item", "Size", "Class", "Runs in", "Remove"],
                listed.map(ItemId::from_index).map(row),
            ) }
        </>
    }
}
