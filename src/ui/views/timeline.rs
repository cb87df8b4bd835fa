//! The transport bar, and the sentence that says what has just happened.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::error::thousands;
use crate::explain::{explain, upcoming};
use crate::figure::event_marks;
use crate::playground::{Action, Control, Dialog, Lock, Named, Speed};
use crate::ui::Ui;
use crate::ui::widgets::choices;
use crate::web::picture::shape;

pub fn view(ui: &Ui) -> Html {
    let timeline = &ui.state.timeline;
    html! {
        <div class="timeline">
            <p class="story">
                <span class="headline" role="status">{ ui.prose(&explain(timeline).headline) }</span>
                if let Some(next) = upcoming(timeline) { { " " }<span class="upcoming">{ next }</span> }
            </p>
            if ui.state.options.shows(Control::Timeline) { { transport(ui) } }
        </div>
    }
}

fn transport(ui: &Ui) -> Html {
    let (state, steps) = (ui.state, ui.state.timeline.steps());
    let (position, last) = (state.timeline.position(), steps.len());
    let seek = |words, path, to: usize| {
        ui.icon_button(words, path, (to != position).then_some(Action::Seek(to)))
    };
    let (play, face) =
        if state.is_playing { ("Pause", "M5 3v10M11 3v10") } else { ("Play", "M5 3l8 5-8 5z") };
    let oninput = ui.send.reform(|event: InputEvent| {
        Action::Seek(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize)
    });
    let reading = format!("{} of {}", thousands(position), thousands(last));
    html! {
        <div class="transport" role="group" aria-label="Timeline">
            { seek("First step", "M4 3v10M12 3L7 8l5 5", 0) }
            { seek("Step back", "M10 3L5 8l5 5", position.saturating_sub(1)) }
            { ui.icon_button(play, face, (last > 0).then_some(Action::TogglePlay)) }
            { seek("Step forward", "M6 3l5 5-5 5", last.min(position + 1)) }
            { seek("Last step", "M12 3v10M4 3l5 5-5 5", last) }
            <div class="scrubber">
                { shape(&event_marks(steps)) }
                <input type="range" min="0" max={last.to_string()} value={position.to_string()}
                    aria-label="Step" aria-valuetext={reading.clone()} {oninput} />
            </div>
            <span class="reading">{ reading }</span>
            { ui.menu("Speed", choices(Speed::ALL, Action::SetSpeed), Some(state.speed.index()), false) }
            if !state.options.is_embedded && !state.options.locks.contains(Lock::Items) {
                { ui.button("", "Chaos", Some(Action::OpenDialog(Some(Dialog::Chaos)))) }
            }
        </div>
    }
}
