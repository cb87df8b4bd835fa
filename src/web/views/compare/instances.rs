//! Runs every instance of a benchmark file, and saves the counts.

use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use crate::app::command::Command;
use crate::app::import::Source;
use crate::app::instances::{InstanceFile, InstanceRun};
use crate::app::notice::Notice;
use crate::error::{counted, thousands};
use crate::study::InstanceCounts;
use crate::web::browser::files;
use crate::web::editor::EditorHandle;
use crate::web::hooks::{use_shared, use_store};
use crate::web::widgets::{Button, Checkbox, FilePicker, ProgressBar, Row, table, text};

/// The saved file has every row.
const MAX_SHOWN_ROWS: usize = 100;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
}

#[component]
pub fn Instances(Props { editor }: &Props) -> Html {
    let imported = use_shared::<InstanceFile>().borrow().0.clone();
    let (chosen, finds_best) = (use_state(|| None::<Source>), use_state(|| false));
    let on_files = editor.callback({
        let chosen = chosen.setter();
        move |editor, mut picked: Vec<File>| {
            let Some(file) = picked.pop() else { return };
            let (editor, chosen) = (editor.clone(), chosen.clone());
            spawn_local(async move {
                match files::read(file).await {
                    Ok(source) => chosen.set(Some(source)),
                    Err(error) => {
                        let notice = Notice::error(format!("That was not read: {error}."));
                        editor.send(Command::Notify(notice));
                    }
                }
            });
        }
    });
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

#[derive(Properties, PartialEq)]
struct CountsProps {
    editor: EditorHandle,
    source: Source,
    finds_best: bool,
}

#[component]
fn Counts(CountsProps { editor, source, finds_best }: &CountsProps) -> Html {
    let document = editor.document();
    let scenario = document.scenario();
    let setup = (scenario.params, scenario.algorithm, scenario.capacity);
    let store = use_store((source.clone(), setup, *finds_best), |_| {
        InstanceRun::start(source.clone(), scenario, *finds_best)
    });
    let run = store.get();

    let row = |InstanceCounts { name, counts }: &InstanceCounts| {
        let cells = match counts {
            Ok(counts) => counts.iter().copied().map(thousands).collect(),
            Err(error) => vec![error.to_string()],
        };
        Row::of([name.clone()].into_iter().chain(cells))
    };
    let columns: Vec<_> = ["Instance".into()].into_iter().chain(run.columns()).collect();
    let (eta, f) = (scenario.params.eta(), scenario.params.f());
    let mut caption = format!(
        "Bins opened for {}, at η = {eta} and f = {f}",
        counted(run.rows().len(), "instance")
    );
    if run.rows().len() > MAX_SHOWN_ROWS {
        caption += &format!(" (the first {MAX_SHOWN_ROWS} are shown)");
    }
    let save = {
        let store = store.clone();
        move |()| files::save("instances.csv", "text/csv", store.get().csv().as_bytes())
    };
    html! {
        <>
            <ProgressBar progress={run.progress()} on_cancel={store.callback(|run, ()| run.stop())} />
            { table(caption, &columns, run.rows().iter().take(MAX_SHOWN_ROWS).map(row)) }
            if run.progress().is_none() {
                <div class="row">
                    <Button label="Save the counts as CSV" on_click={save} />
                    if !run.is_complete() {
                        <Button label="Run the rest" on_click={store.callback(|run, ()| run.resume())} />
                    }
                </div>
            }
        </>
    }
}
