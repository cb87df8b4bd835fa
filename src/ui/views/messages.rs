//! What the page has to say beside the packing: notices, progress and the tour.

use yew::prelude::*;

use crate::playground::{Action, Export, TOUR};
use crate::ui::Ui;
use crate::ui::widgets::{block, paragraph};

pub fn messages(ui: &Ui) -> Html {
    html! {
        <div class="messages">
            if let Some((label, percent)) = ui.state.tasks.progress() {
                <div class="progress">
                    <label>{ label }{ "…" }<progress max="100" value={percent.to_string()} /></label>
                    { ui.button("", "Cancel", Some(Action::Cancel)) }
                </div>
            }
            <div aria-live="polite">
                if ui.state.has_outgrown_link && ui.state.dialog.is_none() {
                    <p class="muted unsaved">
                        { "This scenario is too large for the address, so a reload would lose it. " }
                        { ui.button("link", "Save the file", Some(Action::Export(Export::Scenario))) }
                    </p>
                }
                if let Some(notice) = &ui.state.notice {
                    <div class={if notice.is_error { "notice is-error" } else { "notice" }}
                        role={notice.is_error.then_some("alert")}>
                        { paragraph("", &notice.text) }
                        if let Some((words, action)) = &notice.offer { { ui.button("offer", words, Some(action.clone())) } }
                        { ui.close_button("Dismiss", Action::Dismiss) }
                    </div>
                }
            </div>
        </div>
    }
}

pub fn tour(ui: &Ui) -> Html {
    let card = ui.state.tour.map(|index| {
        let (stop, is_last) = (&TOUR[index], index + 1 == TOUR.len());
        let buttons = vec![
            ui.button("", "Back", index.checked_sub(1).map(|back| Action::Tour(Some(back)))),
            ui.button("primary", if is_last { "Done" } else { "Next" }, Some(Action::Tour(Some(index + 1)))),
            ui.button("quiet", "Skip the tour", Some(Action::Tour(None))),
        ];
        html! {
            <section class="tour" aria-label="Tour">
                <p><strong>{ format!("{} of {}. {}. ", index + 1, TOUR.len(), stop.title) }</strong>{ stop.text }</p>
                { block("row", buttons) }
            </section>
        }
    });
    html! { <div aria-live="polite">{ card.unwrap_or_default() }</div> }
}
