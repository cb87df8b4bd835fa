//! Choose, drop or paste a file, and see how it was read before anything changes.

use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::placement::PlacementPreview;
use crate::app::command::Command;
use crate::app::editor::{Author, Edit, Outcome};
use crate::app::import::{Import, Source};
use crate::app::instances::InstanceFile;
use crate::app::notice::Notice;
use crate::error::{Error, counted, thousands};
use crate::io::{ItemOptions, Reading, is_placement, is_scenario};
use crate::model::Exact;
use crate::scenario::Event as ScenarioEvent;
use crate::web::browser::files;
use crate::web::editor::EditorHandle;
use crate::web::hooks::{use_shared, use_store};
use crate::web::widgets::{Button, ProgressBar, Select, TextField, text};

const SAMPLE_ITEMS: usize = 12;
/// A longer text is not shown in the field.
const MAX_SHOWN_BYTES: usize = 50_000;

/// Opens a scenario file at once, and hands anything else to `on_items`.
pub fn receive_file(
    file: web_sys::File,
    editor: &EditorHandle,
    on_items: Callback<Option<Source>>,
) {
    let editor = editor.clone();
    spawn_local(async move {
        match files::read(file).await {
            Ok(source) if is_scenario(&source.bytes) => {
                open_scenario(&source, &editor);
                on_items.emit(None);
            }
            Ok(source) => on_items.emit(Some(source)),
            Err(error) => {
                editor.send(Command::Notify(Notice::error(format!("That was not read: {error}."))));
            }
        }
    });
}

fn open_scenario(source: &Source, editor: &EditorHandle) {
    let edit = Edit::OpenFile { bytes: source.bytes.clone(), step: None };
    editor.send(Command::Open { edit, author: Author::User, route: None });
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub source: Option<Source>,
    pub on_source: Callback<Source>,
    pub on_close: Callback<()>,
}

#[component]
pub fn ImportDialog(Props { editor, source, on_source, on_close }: &Props) -> Html {
    let on_file = Callback::from({
        let (on_source, on_close) = (on_source.clone(), on_close.clone());
        move |items: Option<Source>| match items {
            Some(source) => on_source.emit(source),
            None => on_close.emit(()),
        }
    });
    let onchange = editor.callback(move |editor, event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = picker.files().and_then(|files| files.get(0)) {
            receive_file(file, editor, on_file.clone());
        }
    });
    // This lets the same file be chosen again once it has been corrected.
    let onclick =
        |event: MouseEvent| event.target_unchecked_into::<HtmlInputElement>().set_value("");
    let on_text = on_source.reform(|text: String| Source::text(&text));
    let pasted =
        source.as_ref().filter(|it| it.name.is_none() && it.bytes.len() <= MAX_SHOWN_BYTES);
    let pasted = pasted.map(|source| String::from_utf8_lossy(&source.bytes).into_owned());
    let open = |source: Source| {
        let editor = editor.clone();
        on_close.reform(move |()| open_scenario(&source, &editor))
    };
    html! {
        <>
            <p class="muted">{ text(
                "A list, CSV, TSV, JSON, a benchmark instance or a saved scenario. A CSV with the columns \
                 size, primary and standbys is a packing. You can also drop a file anywhere on the \
                 page. It never leaves your browser."
            ) }</p>
            <label class="picker">{ text("Choose a file") }<input type="file" {onchange} {onclick} /></label>
            <TextField label="Or paste" class="stacked" rows={4} value={pasted.unwrap_or_default()}
                on_input={on_text.clone()} on_long_paste={on_text} />
            if let Some(source) = source.clone().filter(|it| it.name.is_some() || !it.bytes.is_empty()) {
                if is_scenario(&source.bytes) {
                    <Button class="primary" label="Open the scenario" on_click={open(source)} />
                } else if is_placement(&source.bytes) {
                    <PlacementPreview editor={editor.clone()} source={source.clone()} {on_close}>
                        <Preview editor={editor.clone()} {source} {on_close} />
                    </PlacementPreview>
                } else {
                    <Preview editor={editor.clone()} {source} {on_close} />
                }
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct PreviewProps {
    editor: EditorHandle,
    source: Source,
    on_close: Callback<()>,
}

#[component]
fn Preview(PreviewProps { editor, source, on_close }: &PreviewProps) -> Html {
    let present_capacity = editor.document().scenario().capacity;
    let typed_capacity = use_state(|| {
        if present_capacity == Exact::ONE { String::new() } else { present_capacity.to_string() }
    });
    let capacity = Some(typed_capacity.trim()).filter(|text| !text.is_empty());
    let capacity = capacity.map(str::parse::<Exact>).transpose();
    let capacity_error = capacity.as_ref().err().map(Error::to_string);
    // A column or an instance is chosen for one source only.
    let choices = use_state(|| (source.clone(), ItemOptions::default()));
    let chosen = if choices.0 == *source { choices.1.clone() } else { ItemOptions::default() };
    let options = ItemOptions { capacity: capacity.unwrap_or_default(), ..chosen };
    let (attempt, refusal) = (use_state(|| 0), use_state(|| None::<Error>));
    let store = use_store((source.clone(), options.clone(), *attempt), |(source, options, _)| {
        Import::start(source, options.clone())
    });

    let choose = Callback::from({
        let source = source.clone();
        move |options| choices.set((source.clone(), options))
    });
    let instance_file = use_shared::<InstanceFile>();
    let take = editor.callback({
        let source = source.clone();
        let (store, on_close, refusal) = (store.clone(), on_close.clone(), refusal.setter());
        move |editor, replaces| {
            let Some((edit, summary)) = store.get().edit(replaces) else { return };
            let has_several = store.get().reading().is_some_and(|it| it.instances.len() > 1);
            instance_file.replace(InstanceFile(has_several.then(|| source.clone())));
            let (on_close, refusal) = (on_close.clone(), refusal.clone());
            editor.edit_then(edit, Some(summary), move |outcome| match outcome {
                Outcome::Refused(error) => refusal.set(Some(error)),
                Outcome::Cancelled => {}
                Outcome::Applied(_) | Outcome::NoChange => on_close.emit(()),
            });
        }
    });

    let import = store.get();
    let (reading, progress) = (import.reading(), import.progress());
    let label = |action: &str| match reading.map_or(0, |reading| reading.bad_count) {
        0 => action.to_owned(),
        bad => format!("Skip {} and {}", thousands(bad), action.to_lowercase()),
    };
    let is_ready = import.is_ready() && capacity_error.is_none();
    let is_other_capacity = is_ready && import.capacity() != present_capacity;
    html! {
        <>
            <div class="row">
                if reading.is_none_or(|reading| reading.capacity.is_none()) {
                    <TextField label="A bin holds" class="medium" placeholder="1"
                        value={typed_capacity.to_string()} error={capacity_error}
                        on_input={move |text| typed_capacity.set(text)} />
                }
                { reading.map(|reading| pickers(reading, &options, &choose)) }
            </div>
            <div role="status">{ reading.map(|reading| findings(reading, source, import.capacity())) }</div>
            <ProgressBar {progress} on_cancel={store.callback(|import, ()| import.cancel())} />
            if let Some(error) = &*refusal {
                <p class="error" role="alert">{ text(format!("Nothing has changed: {error}.")) }</p>
            }
            <div class="row">
                <Button class="primary" label={label("Replace the items")} disabled={!is_ready}
                    on_click={take.reform(|()| true)} />
                <Button label={label("Add to the items")} disabled={!is_ready || is_other_capacity}
                    on_click={take.reform(|()| false)} />
                if reading.is_none() && progress.is_none() {
                    <Button label="Read it again" on_click={move |()| attempt.set(*attempt + 1)} />
                } else if is_other_capacity {
                    <p class="muted">{ text("Items of another capacity cannot be added.") }</p>
                }
            </div>
        </>
    }
}

fn pickers(reading: &Reading, options: &ItemOptions, choose: &Callback<ItemOptions>) -> Html {
    let numbered = |names: &[String]| -> Vec<(usize, AttrValue)> {
        names.iter().map(|name| name.clone().into()).enumerate().collect()
    };
    let on_column = choose.reform({
        let (options, columns) = (options.clone(), reading.columns.clone());
        move |index: usize| ItemOptions { column: columns.get(index).cloned(), ..options.clone() }
    });
    let options = options.clone();
    let on_instance = choose.reform(move |index: usize| ItemOptions {
        instance: Some(index as u32 + 1),
        ..options.clone()
    });
    html! {
        <>
            if reading.columns.len() > 1 {
                <Select<usize> label="Column" choices={numbered(&reading.columns)}
                    value={reading.column} on_change={on_column} />
            }
            if reading.instances.len() > 1 {
                <Select<usize> label="Instance" choices={numbered(&reading.instances)}
                    value={reading.instance} on_change={on_instance} />
            }
        </>
    }
}

fn findings(reading: &Reading, source: &Source, capacity: Exact) -> Html {
    let name = source.name.as_deref().unwrap_or("the text");
    let summary = if reading.needs_capacity {
        format!("Some sizes in {name} are above 1. Say what a bin holds.")
    } else {
        let items = counted(reading.events.len(), "item");
        format!("Read {items} from {name}, for bins that hold {capacity}.")
    };
    let mut bad_rows = format!("{} cannot be used", counted(reading.bad_count, "row"));
    if reading.bad_count > reading.bad_rows.len() {
        bad_rows += &format!("; here are the first {}", reading.bad_rows.len());
    }
    html! {
        <>
            if let Some(error) = &reading.error {
                <p class="error">{ text(format!("Nothing can be imported yet: {error}.")) }</p>
            } else {
                <p><strong>{ text(summary) }</strong></p>
                <p class="sample">{ sample(&reading.events) }</p>
            }
            { for reading.notes.iter().map(|note| html! { <p class="muted">{ text(note.clone()) }</p> }) }
            if reading.bad_count > 0 && !reading.needs_capacity {
                <p class="error">{ text(bad_rows + ":") }</p>
                <ul class="bad-rows" tabindex="0" aria-label="Bad rows">
                    { for reading.bad_rows.iter().map(|row| html! { <li>{ row.to_string() }</li> }) }
                </ul>
            }
        </>
    }
}

fn sample(events: &[ScenarioEvent]) -> String {
    let describe = |event: &ScenarioEvent| {
        let name = event.name().map(|name| format!("{name}: ")).unwrap_or_default();
        Some(format!("{name}{}", event.size()?))
    };
    let shown: Vec<_> = events.iter().take(SAMPLE_ITEMS).filter_map(describe).collect();
    shown.join("  ·  ") + if events.len() > SAMPLE_ITEMS { "  …" } else { "" }
}
