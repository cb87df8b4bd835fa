//! The name, the four things to do, and the ways in and out.

use yew::prelude::*;

use crate::playground::{Action, Dialog, Named, Options, View};
use crate::ui::Ui;
use crate::ui::widgets::choices;

pub fn view(ui: &Ui) -> Html {
    let state = ui.state;
    if state.options.is_embedded {
        let options = Options { theme: state.options.theme, ..Options::default() };
        let fragment = state.fragment(&options, state.timeline.past_position()).unwrap_or_default();
        return html! {
            <header class="masthead">
                <h1>{ state.scenario().title.as_deref().unwrap_or("Harmonic-Stretch") }</h1>
                <a href={format!("{}#{fragment}", ui.site.home)} target="_blank" rel="noopener">
                    { "Open the full page" }
                </a>
            </header>
        };
    }
    let others = [View::Pack, View::Compare, View::Exercises];
    let mut modes = choices(&others, Action::Show);
    modes.insert(0, ("Playground".into(), Action::Show(View::ALL[0])));
    let mode = others.iter().position(|&view| view == state.view).map_or(0, |place| place + 1);
    let open = |words, dialog| ui.button("quiet", words, Some(Action::OpenDialog(Some(dialog))));
    html! {
        <header class="masthead">
            <h1>{ "Harmonic-Stretch" }</h1>
            { ui.switch("tabs modes", "Mode", modes, mode) }
            <div class="actions">
                { open("Examples", Dialog::Examples) }
                { ui.button("quiet", "Tour", Some(Action::Tour(Some(0)))) }
                { open("Share", Dialog::Share) }
                { open("Embed", Dialog::Embed) }
                { open("Export", Dialog::Export) }
                { open("Help", Dialog::Help) }
            </div>
        </header>
    }
}
