//! Choose, drop or paste a file, and see how it was read before anything changes.

mod choices;
mod preview;
mod workbook;

use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use self::preview::Preview;
use self::workbook::Workbook;
use super::placement::PlacementPreview;
use crate::app::command::Command;
use crate::app::editor::{Author, Edit};
use crate::app::import::Source;
use crate::app::notice::Notice;
use crate::io::{is_placement, is_scenario, is_workbook};
use crate::web::browser::files;
use crate::web::editor::EditorHandle;
use crate::web::widgets::{Button, FilePicker, TextField, text};

/// A longer text is not shown in the field.
const MAX_SHOWN_BYTES: usize = 50_000;

/// Opens a scenario file at once, and hands anything else to `on_items`.
pub fn receive_file(file: File, editor: &EditorHandle, on_items: Callback<Option<Source>>) {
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
    let on_files = editor.callback(move |editor, mut files: Vec<File>| {
        if let Some(file) = files.pop() {
            receive_file(file, editor, on_file.clone());
        }
    });
    let on_text = on_source.reform(|text: String| Source::text(&text));
    let pasted =
        source.as_ref().filter(|it| it.name.is_none() && it.bytes.len() <= MAX_SHOWN_BYTES);
    let pasted = pasted.map(|source| String::from_utf8_lossy(&source.bytes).into_owned());
    // A file's preview needs the room more than an empty field does.
    let rows = if source.as_ref().is_some_and(|source| source.name.is_some()) { 1 } else { 4 };
    let open = |source: Source| {
        let editor = editor.clone();
        on_close.reform(move |()| open_scenario(&source, &editor))
    };
    let preview = Callback::from({
        let (editor, on_close) = (editor.clone(), on_close.clone());
        move |source: Source| {
            let (editor, on_close) = (editor.clone(), &on_close);
            let items =
                html! { <Preview editor={editor.clone()} source={source.clone()} {on_close} /> };
            if !is_placement(&source.bytes) {
                return items;
            }
            html! { <PlacementPreview {editor} {source} {on_close}>{ items }</PlacementPreview> }
        }
    });
    html! {
        <>
            <p class="muted">{ text(
                "A list, a table, a workbook, JSON, a benchmark instance or a saved scenario. A table \
                 with the columns size, primary and standbys is a packing. You can also drop a file \
                 anywhere on the page. It never leaves your browser."
            ) }</p>
            <FilePicker label="Choose a file" {on_files} />
            <TextField label="Or paste" class="stacked" {rows} value={pasted.unwrap_or_default()}
                on_input={on_text.clone()} on_long_paste={on_text} />
            if let Some(source) = source.clone().filter(|it| it.name.is_some() || !it.bytes.is_empty()) {
                if is_scenario(&source.bytes) {
                    <Button class="primary" label="Open the scenario" on_click={open(source)} />
                } else if is_workbook(&source.bytes) {
                    <Workbook {source} {preview} />
                } else {
                    { preview.emit(source) }
                }
            }
        </>
    }
}
