//! The panel beside the picture, where depth opens on demand.

mod classes;
mod explain;
mod items;
mod proof;

pub use items::inspector;

use yew::prelude::*;

use super::Ui;
use super::widgets::choices;
use crate::playground::{Action, Named, View};

/// What a figure in the panel is drawn for. It scales from there.
const FIGURE_WIDTH: f64 = 330.0;

pub fn view(ui: &Ui) -> Html {
    let view = ui.state.view;
    let content = match view {
        View::Classes => classes::view(ui),
        View::Proof => proof::view(ui),
        View::Items => items::view(ui),
        _ => explain::view(ui),
    };
    html! {
        <aside class="panel" aria-label="Details">
            { ui.switch("tabs", "Panel", choices(&View::PANELS, Action::Show), view.index()) }
            <div class="scroller" tabindex="0" role="group" aria-label={view.title()}>
                { inspector(ui) }
                { for content }
            </div>
        </aside>
    }
}
