//! The page's frame, and the view that fills it.

mod compare;
mod controls;
mod exercises;
mod masthead;
mod messages;
mod overview;
mod pack;
mod stage;
mod timeline;

pub use messages::messages;

use yew::prelude::*;

use super::browser::read_file;
use super::widgets::block;
use super::{Ui, dialogs, keys, panels};
use crate::playground::{Control, Named, TOUR, View};
use crate::web::picture::is_file_drag;

pub fn playground(ui: &Ui) -> Html {
    let state = ui.state;
    let frame = match (state.options.is_embedded, ui.site.is_page) {
        (true, _) => "hs embed",
        (false, true) => "hs page",
        (false, false) => "hs",
    };
    let workspace = match state.view {
        View::Compare => compare::view(ui),
        View::Pack => block("workspace", vec![stage::view(ui), pack::panel(ui)]),
        View::Exercises => {
            block("workspace question-first", vec![exercises::panel(ui), stage::view(ui)])
        }
        _ if state.options.shows(Control::Panel) => {
            block("workspace", vec![stage::view(ui), panels::view(ui)])
        }
        _ => block("workspace", vec![stage::view(ui)]),
    };
    let (for_keys, for_files) = (ui.send.clone(), ui.send.clone());
    let onkeydown = move |event| keys::handle(&event, &for_keys);
    let ondrop = Callback::from(move |event: DragEvent| {
        if is_file_drag(&event) {
            event.prevent_default();
            // A file shows only on the drop, and not while it is dragged over.
            let file = event.data_transfer().and_then(|data| data.files()?.get(0));
            file.into_iter()
                .filter(|_| event.type_() == "drop")
                .for_each(|file| read_file(file, &for_files));
        }
    });
    html! {
        <div class={frame} data-theme={state.options.theme.name()}
            data-tour={state.tour.map(|stop| TOUR[stop].region)}
            {onkeydown} ondragover={&ondrop} {ondrop}>
            { masthead::view(ui) }
            <div class="main" role={ui.site.is_page.then_some("main")}>
                { controls::view(ui) }
                { workspace }
                <div class="footer">
                    { pinned(ui) }
                    { messages::tour(ui) }
                    if state.dialog.is_none() { { messages(ui) } }
                    if state.view.is_panel() { { timeline::view(ui) } }
                </div>
            </div>
            { dialogs::view(ui) }
        </div>
    }
}

/// What a click on a bin changes in the panel, kept in sight where the panel is not beside it.
fn pinned(ui: &Ui) -> Html {
    let content = match ui.state.view {
        View::Pack => pack::progress(ui),
        view if view.is_panel() => panels::inspector(ui),
        _ => Html::default(),
    };
    html! { <div class="pinned">{ content }</div> }
}
