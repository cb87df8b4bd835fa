//! The panel of details beside the picture, which opens on request.

mod checker;
mod classes;
mod explain;
mod items;
mod proof;

use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use crate::app::command::Command;
use crate::app::route::View;
use crate::app::viewport::Selection;
use crate::model::BinId;
use crate::web::editor::EditorHandle;
use crate::web::hooks::use_site;
use crate::web::on_demand::on_demand;
use crate::web::widgets::{Button, Icon, Tabs};

on_demand!(study: proof::Proof);

/// The width that a figure in the panel is drawn for. It scales from there.
const FIGURE_WIDTH: f64 = 310.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    /// `None` shows only the children.
    pub view: Option<View>,
    pub can_close: bool,
    pub selection: Option<Selection>,
    pub on_show: Callback<BinId>,
    pub on_select: Callback<Selection>,
    pub children: Html,
}

#[component]
pub fn Panel(props: &Props) -> Html {
    let Props { editor, view, can_close, selection, on_show, on_select, children } = props;
    let (start, owns_window) = (use_node_ref(), use_site().owns_window());
    // On a narrow screen the panel opens below the picture, out of sight.
    use_effect_with((start.clone(), *selection), move |(start, _)| {
        if let Some(start) = start.cast::<Element>().filter(|_| owns_window) {
            let options = ScrollIntoViewOptions::new();
            options.set_block(ScrollLogicalPosition::Nearest);
            start.scroll_into_view_with_scroll_into_view_options(&options);
        }
    });
    let content = view.map(|view| {
        let editor = editor.clone();
        match view {
            View::Classes => html! { <classes::Classes {editor} /> },
            View::Proof => html! { <Proof {editor} /> },
            View::Items => {
                html! { <items::Items {editor} selection={*selection} {on_show} {on_select} /> }
            }
            _ => html! { <explain::Explain {editor} {on_show} /> },
        }
    });
    let titles = ["Explain", "Classes", "Proof", "Items"].map(AttrValue::from);
    let choices: Vec<_> = View::PANELS.into_iter().zip(titles).collect();
    html! {
        <aside class="panel" aria-label="Details">
            if view.is_some() {
                <header>
                    <Tabs<View> class="tabs" label="Panel" {choices} value={*view}
                        on_change={editor.callback(|editor, view: View| editor.send(Command::Navigate(view.into())))} />
                    if *can_close {
                        <Button label="Close the details" icon={Icon::CLOSE}
                            on_click={editor.on_navigate(View::Playground)} />
                    }
                </header>
            }
            <div class="scroller" tabindex="0" role="group" aria-label="Details">
                <div ref={start} class="selection" aria-live="polite">{ children.clone() }</div>
                { content }
            </div>
        </aside>
    }
}
