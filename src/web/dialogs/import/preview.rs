//! How a source was read, and the buttons that bring its items in.

use std::cell::RefCell;

use yew::prelude::*;

use super::capacity::use_capacity_field;
use super::choices::{Choices, Menus};
use crate::app::import::{Source, import_edit, is_usable};
use crate::app::instances::InstanceFile;
use crate::error::{counted, thousands};
use crate::io::{ItemOptions, Reading, read_items};
use crate::job::Job;
use crate::model::Exact;
use crate::scenario::Event;
use crate::web::dialogs::submit::{Submit, use_submit};
use crate::web::editor::EditorHandle;
use crate::web::hooks::{use_job, use_shared_state};
use crate::web::widgets::{Button, ProgressBar, text};

const SAMPLE_RUNS: usize = 12;
/// The items in which the sample looks for runs.
const SAMPLE_ITEMS: usize = 10_000;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub source: Source,
    pub on_close: Callback<()>,
}

#[component]
pub fn Preview(Props { editor, source, on_close }: &Props) -> Html {
    let present_capacity = editor.document().scenario().capacity;
    let capacity_field = use_capacity_field(present_capacity);
    let instance_file = use_shared_state::<InstanceFile>();
    // Choices are made for one source only.
    let choices = use_state(|| (source.clone(), Choices::default()));
    let chosen = if choices.0 == *source { choices.1.clone() } else { Choices::default() };
    let ItemOptions { capacity, unit, .. } = capacity_field.options;
    let options = ItemOptions { capacity, unit, ..chosen.options.clone() };
    // Changing an option restarts the job, so a result from the old options is never imported.
    let job = use_job((source.clone(), options), |(source, options)| {
        let (bytes, options) = (source.bytes.clone(), options.clone());
        Job::new(async move |pace| read_items(&bytes, &options, pace).await)
    });
    let (result, progress) = (job.result(), job.progress("Reading"));
    let reading = result.as_deref();
    let capacity = reading.and_then(|reading| reading.capacity).or(capacity).unwrap_or(Exact::ONE);

    let choose = Callback::from({
        let source = source.clone();
        move |chosen| choices.set((source.clone(), chosen))
    });
    let has_several_instances = reading.is_some_and(|reading| reading.instances.len() > 1);
    let file = has_several_instances.then(|| source.clone());
    let keep_file = instance_file.callback(move |kept, ()| kept.0.clone_from(&file));
    let Submit { send, is_waiting, refusal } = use_submit(editor, keep_file, on_close);
    let usable = result
        .clone()
        .filter(|reading| is_usable(reading) && capacity_field.is_valid && !is_waiting);
    let on_import = |replaces| {
        let reading = usable.clone()?;
        Some(send.reform(move |()| import_edit(&reading, capacity, replaces)))
    };

    let menus = use_memo(source.clone(), |_| RefCell::new(Menus::default()));
    if let Some(reading) = reading {
        menus.replace(Menus::of(reading));
    }
    let menus = menus.borrow();
    let label = |action: &str| match reading.map_or(0, |reading| reading.bad_count) {
        0 => action.to_owned(),
        bad => format!("Skip {} and {}", thousands(bad), action.to_lowercase()),
    };
    let is_other_capacity = usable.is_some() && capacity != present_capacity;
    let offer = reading.and_then(|reading| {
        let capacity = amount(reading.suggested_capacity()?, &reading.unit);
        let label = format!("Use capacity {capacity}");
        Some(html! { <Button {label} on_click={capacity_field.set_text.reform(move |()| capacity.clone())} /> })
    });
    html! {
        <>
            <div class="row">
                if !menus.has_capacity { { capacity_field.field } }
                if let Some(offer) = offer { { offer } }
                { chosen.menus(&menus, &choose) }
            </div>
            { chosen.questions(reading.and_then(|reading| reading.question.as_ref()), &choose) }
            <div role="status">{ reading.map(|reading| findings(reading, source, capacity)) }</div>
            <ProgressBar {progress} on_cancel={&job.cancel} />
            { refusal }
            <div class="row">
                <Button class="primary" label={label("Replace the items")} disabled={usable.is_none()}
                    on_click={on_import(true).unwrap_or_default()} />
                <Button label={label("Add to the items")} disabled={usable.is_none() || is_other_capacity}
                    on_click={on_import(false).unwrap_or_default()} />
                if reading.is_none() && progress.is_none() {
                    <Button label="Read it again" on_click={&job.restart} />
                } else if is_other_capacity {
                    <p class="muted">{ text("Items of another capacity cannot be added.") }</p>
                }
            </div>
        </>
    }
}

fn amount(value: Exact, unit: &str) -> String {
    format!("{value} {unit}").trim_end().into()
}

fn findings(reading: &Reading, source: &Source, capacity: Exact) -> Html {
    if reading.question.is_some() {
        return Html::default();
    }
    let name = source.name.as_deref().unwrap_or("the text");
    let summary = if reading.needs_capacity {
        format!("Some sizes in {name} are above 1. Say what a bin holds.")
    } else {
        let (items, capacity) =
            (counted(reading.events.len(), "item"), amount(capacity, &reading.unit));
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
            <p class="muted">{ text(reading.notes.join(" ")) }</p>
            if reading.bad_count > 0 && !reading.needs_capacity {
                <p class="error">{ text(bad_rows + ":") }</p>
                { bad_row_list(reading) }
            }
        </>
    }
}

pub fn bad_row_list(reading: &Reading) -> Html {
    html! {
        <ul class="bad-rows" tabindex="0" aria-label="Bad rows">
            { for reading.bad_rows.iter().map(|row| html! { <li>{ row.to_string() }</li> }) }
        </ul>
    }
}

/// The first items, with a run of equal ones written once.
fn sample(events: &[Event]) -> String {
    let describe = |run: &[Event]| {
        let name = run[0].name().map(|name| format!("{name}: ")).unwrap_or_default();
        let copies =
            if run.len() > 1 { format!(" × {}", thousands(run.len())) } else { String::new() };
        Some(format!("{name}{}{copies}", run[0].size()?))
    };
    let runs: Vec<_> =
        events[..events.len().min(SAMPLE_ITEMS)].chunk_by(Event::eq).take(SAMPLE_RUNS).collect();
    let has_more = runs.iter().map(|run| run.len()).sum::<usize>() < events.len();
    let shown: Vec<_> = runs.into_iter().filter_map(describe).collect();
    shown.join("  ·  ") + if has_more { "  …" } else { "" }
}
