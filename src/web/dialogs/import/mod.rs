//! Choose, drop or paste a file, and see how it was read before anything changes.

mod capacity;
mod choices;
mod placement;
mod preview;
mod scenario;
mod workbook;

use yew::prelude::*;

use self::placement::PlacementPreview;
use self::preview::Preview;
use self::scenario::SavedScenario;
use self::workbook::Workbook;
use crate::app::import::Source;
use crate::io::{is_placement, is_scenario_file, is_workbook};
use crate::web::editor::EditorHandle;
use crate::web::widgets::{FilePicker, TextField, text};

/// A longer text is not shown in the field, unless the reader typed it there.
const MAX_SHOWN_BYTES: usize = 50_000;

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub source: Option<Source>,
    pub on_source: Callback<Source>,
    pub on_close: Callback<()>,
}

#[component]
pub fn ImportDialog(Props { editor, source, on_source, on_close }: &Props) -> Html {
    let on_files = editor.on_files(on_source.clone());
    let on_long_paste = on_source.reform(|text: String| Source::text(&text));
    let last_typed = use_mut_ref(|| None::<Source>);
    let on_input = on_source.reform({
        let last_typed = last_typed.clone();
        move |text: String| last_typed.borrow_mut().insert(Source::text(&text)).clone()
    });
    let is_typed = *last_typed.borrow() == *source;
    let fits = |source: &Source| is_typed || source.bytes.len() <= MAX_SHOWN_BYTES;
    let pasted = source.as_ref().filter(|source| source.name.is_none() && fits(source));
    let pasted = pasted.map(|source| String::from_utf8_lossy(&source.bytes).into_owned());
    // A file's preview needs the room more than an empty field does.
    let rows = if source.as_ref().is_some_and(|source| source.name.is_some()) { 1 } else { 4 };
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
                {on_input} {on_long_paste} />
            if let Some(source) = source.clone().filter(|it| it.name.is_some() || !it.bytes.is_empty()) {
                if is_scenario_file(&source.bytes) {
                    <SavedScenario editor={editor.clone()} {source} {on_close} />
                } else if is_workbook(&source.bytes) {
                    <Workbook {source} {preview} />
                } else {
                    { preview.emit(source) }
                }
            }
        </>
    }
}
