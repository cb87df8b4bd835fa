//! The choice of a benchmark file to run.

use yew::prelude::*;

use super::Counts;
use crate::app::import::Source;
use crate::app::instances::InstanceFile;
use crate::web::editor::EditorProps;
use crate::web::hooks::use_shared_state;
use crate::web::widgets::{Button, Checkbox, FilePicker, text};

#[component]
pub fn Instances(EditorProps { editor }: &EditorProps) -> Html {
    let imported = use_shared_state::<InstanceFile>().get().0.clone();
    let (chosen, finds_best) = (use_state(|| None::<Source>), use_state(|| false));
    let on_files = editor.on_files(chosen.setter().to_callback().reform(Some));
    let run_imported = imported.clone().map(|source| {
        let label =
            format!("Run every instance of {}", source.name.as_deref().unwrap_or("the text"));
        let chosen = chosen.setter();
        html! { <Button {label} on_click={move |()| chosen.set(Some(source.clone()))} /> }
    });
    let checked = *finds_best;
    html! {
        <details class="instances" open={imported.is_some()}>
            <summary>{ text("Every instance of a benchmark file") }</summary>
            <div class="row">
                { run_imported }
                <FilePicker label="Choose a benchmark file" {on_files} />
                <Checkbox label="Search for the best packings too" {checked}
                    on_toggle={move |()| finds_best.set(!checked)} />
            </div>
            if let Some(source) = (*chosen).clone() {
                <Counts editor={editor.clone()} {source} finds_best={checked} />
            }
        </details>
    }
}
