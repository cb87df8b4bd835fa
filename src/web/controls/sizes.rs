//! The field that adds items.

use yew::prelude::*;

use crate::app::editor::{Edit, Outcome};
use crate::app::import::Source;
use crate::io::{Reading, is_scenario, read_item_text};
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
    let review = on_dialog.reform(|text: String| Dialog::Import(Some(Source::text(&text))));
    // The field keeps a list that it sent to the Import dialog until the items change, so closing
    // the dialog loses nothing.
    let is_in_review = use_mut_ref(|| false);
    let on_review = review.reform({
        let (text, is_in_review) = (text.clone(), is_in_review.clone());
        move |()| {
            is_in_review.replace(true);
            text.clone()
        }
    });
    let items = (editor.document().renumbered_at(), editor.document().timeline().item_count());
    use_effect_with(items, {
        let (draft, is_in_review) = (draft.setter(), is_in_review.clone());
        move |_| {
            if is_in_review.take() {
                draft.set(Default::default());
            }
        }
    });
    let add = editor.callback({
        let (text, draft, on_review) = (text.clone(), draft.setter(), on_review.clone());
        move |editor, ()| {
            if text.len() > MAX_BYTES_AT_ONCE || is_scenario(&text) {
                return on_review.emit(());
            }
            let capacity = editor.document().scenario().capacity;
            let reading = finish(async |pace| read_item_text(&text, capacity, pace).await);
            if needs_preview(&reading) {
                return on_review.emit(());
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
    let on_input = move |text| {
        is_in_review.replace(false);
        draft.set((text, None));
    };
    html! {
        <div class="row sizes">
            <TextField label="Sizes" placeholder="e.g. 0.4, 1/3" rows={1} value={text}
                {error} floats_error=true
                error_action={html! { <Button label="Review the list" on_click={on_review} /> }}
                {on_input} on_enter={add.clone()} on_long_paste={review} />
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
