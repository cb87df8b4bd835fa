//! Runs every instance of a benchmark file, and saves the counts.

use yew::prelude::*;

use crate::app::import::Source;
use crate::app::instances::InstanceRun;
use crate::error::{counted, thousands};
use crate::study::InstanceCounts;
use crate::web::browser::files;
use crate::web::editor::EditorHandle;
use crate::web::hooks::use_store;
use crate::web::widgets::{Button, ProgressBar, Row, table};

/// The saved file has every row.
const MAX_SHOWN_ROWS: usize = 100;

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub source: Source,
    pub finds_best: bool,
}

#[component]
pub fn Counts(Props { editor, source, finds_best }: &Props) -> Html {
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
