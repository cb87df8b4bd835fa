//! Pack it yourself: the reader places every replica, or brings a packing, and the page tries
//! every failure.

mod best;
mod packing_editor;
mod tray;
mod verdict;

use yew::prelude::*;

use self::best::BestPacking;
use self::packing_editor::PackingEditor;
use super::ViewProps;
use crate::app::editor::Lock;
use crate::app::manual;
use crate::error::counted;
use crate::limits::MAX_EDITABLE_ITEMS;
use crate::web::controls::Controls;
use crate::web::dialogs::Dialog;
use crate::web::intro::Intro;
use crate::web::widgets::{Button, text};

#[component]
pub fn Pack(ViewProps { editor, options, on_dialog, .. }: &ViewProps) -> Html {
    let document = editor.document();
    let (count, packing) = (document.timeline().item_count(), document.scenario().packing.as_ref());
    let is_editable = manual::is_editable(document.timeline());
    let other_items = html! {
        if !options.is_embedded && !editor.is_locked(Lock::Items) {
            <div class="row links">
                if count == 0 || count > 3 {
                    <Button class="link" label="Start again with three items"
                        on_click={editor.on_edit(manual::starter_items(document.scenario()))} />
                }
                <Button class="link" label="Import a packing"
                    on_click={on_dialog.reform(|()| Dialog::Import(None))} />
            </div>
        }
    };
    let obstacle = match count {
        0 => Some("Add some items, and then place their copies by hand.".into()),
        _ if is_editable || packing.is_some_and(|packing| !packing.items.is_empty()) => None,
        _ => Some(format!(
            "There are {}, and at most {MAX_EDITABLE_ITEMS} can be packed by hand.",
            counted(count, "item")
        )),
    };
    let introduction = if is_editable || obstacle.is_some() {
        "Each item has a primary and f smaller standbys, all in different bins. Place them in as few \
         bins as you can, so that a standby has room to take over when any f bins fail. A new \
         bin appears when you use the last one."
    } else {
        "The page checks this packing against every way in which f bins can fail. It is too large \
         to edit by hand, but you can fail its bins."
    };
    html! {
        <>
            <Intro editor={editor.clone()} is_embedded={options.is_embedded} shows_manual_packing=true>
                if !options.is_embedded { <p>{ text(introduction) }</p> }
            </Intro>
            <Controls editor={editor.clone()} options={*options} {on_dialog} />
            if let Some(obstacle) = obstacle {
                <div class="workspace">
                    <div class="stage empty obstacle">
                        <p>{ text(obstacle) }</p>
                        if count > 0 { <BestPacking editor={editor.clone()} /> }
                        { other_items }
                    </div>
                </div>
            } else {
                <PackingEditor editor={editor.clone()} {is_editable}>
                    <BestPacking editor={editor.clone()} />
                    { other_items }
                </PackingEditor>
            }
        </>
    }
}
