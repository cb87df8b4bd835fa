//! The field that adds items.

use yew::prelude::*;

use crate::app::editor::{Edit, Outcome};
use crate::app::import::Source;
use crate::io::{ItemOptions, Reading, is_scenario, read_items};
use crate::job::finish;
use crate::web::dialogs::Dialog;
use crate::web::editor::EditorHandle;
use crate::web::widgets::{Button, TextField};

/// A longer text is read in the Import dialog, which shows progress.
const MAX_BYTES_AT_ONCE: usize = 50_000;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub on_dialog: Callback<Dialog>,
}

/// A plain list is added at once. Anything else gets the Import dialog's preview.
#[component]
pub fn SizesField(Props { editor, on_dialog }: &Props) -> Html {
    let draft = use_state(|| (String::new(), None::<String>));
    let (text, error) = (*draft).clone();
    let review = on_dialog.reform({
        let draft = draft.clone();
        move |text: String| {
            draft.set(Default::default());
            Dialog::Import(Some(Source::text(&text)))
        }
    });
    let add = editor.callback({
        let (text, draft, review) = (text.clone(), draft.setter(), review.clone());
        move |editor, ()| {
            if text.len() > MAX_BYTES_AT_ONCE || is_scenario(text.as_bytes()) {
                return review.emit(text.clone());
            }
            let capacity = editor.document().scenario().capacity;
            let options = ItemOptions { capacity: Some(capacity), ..ItemOptions::default() };
            let reading = finish(async |pace| read_items(text.as_bytes(), &options, pace).await);
            if needs_preview(&reading) {
                return review.emit(text.clone());
            } else if let Err(error) = reading.check() {
                return draft.set((text.clone(), Some(error.to_string())));
            }
            draft.set(Default::default());
            let (text, draft) = (text.clone(), draft.clone());
            editor.edit_then(Edit::AddItems(reading.events), None, move |outcome| match outcome {
                Outcome::Refused(error) => draft.set((text, Some(error.to_string()))),
                Outcome::Cancelled => draft.set((text, None)),
                Outcome::Applied(_) | Outcome::NoChange => {}
            });
        }
    });
    let on_review = review.reform({
        let text = text.clone();
        move |()| text.clone()
    });
    html! {
        <div class="row sizes">
            <TextField label="Sizes" placeholder="e.g. 0.4, 1/3" rows={1} value={text}
                {error} floats_error=true
                error_action={html! { <Button label="Review the list" on_click={on_review} /> }}
                on_input={move |text| draft.set((text, None))}
                on_enter={add.clone()} on_long_paste={review} />
            <Button class="primary" label="Add" on_click={add} />
        </div>
    }
}

/// A mistake in a list is reported beside the field, unless the capacity is the more likely mistake.
fn needs_preview(reading: &Reading) -> bool {
    let needs_larger_bins = reading.suggested_capacity().is_some() && reading.bad_count > 1;
    let has_choices = reading.columns.len() > 1 || reading.capacity.is_some();
    reading.question.is_some() || reading.needs_review || has_choices || needs_larger_bins
}
