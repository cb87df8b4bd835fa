//! How a source was read, and the buttons that bring its items in.

use std::cell::RefCell;

use yew::prelude::*;

use super::choices::{Choices, Menus};
use crate::app::import::{Import, Source};
use crate::app::instances::InstanceFile;
use crate::error::{Error, counted, thousands};
use crate::io::{ItemOptions, Reading, with_unit};
use crate::model::Exact;
use crate::scenario::Event;
use crate::web::dialogs::submit::{Submit, use_submit};
use crate::web::editor::EditorHandle;
use crate::web::hooks::{use_shared, use_store};
use crate::web::widgets::{Button, ProgressBar, TextField, text};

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
    let typed_capacity = use_state(|| {
        if present_capacity == Exact::ONE { String::new() } else { present_capacity.to_string() }
    });
    let capacity = Some(typed_capacity.trim()).filter(|text| !text.is_empty());
    let capacity = capacity.map(with_unit).transpose();
    let capacity_error = capacity.as_ref().err().map(Error::to_string);
    let (capacity, unit) = capacity.unwrap_or_default().unzip();
    // Choices are made for one source only.
    let choices = use_state(|| (source.clone(), Choices::default()));
    let chosen = if choices.0 == *source { choices.1.clone() } else { Choices::default() };
    let unit = unit.unwrap_or_default().to_owned();
    let options = ItemOptions { capacity, unit, ..chosen.options.clone() };
    let attempt = use_state(|| 0);
    let store = use_store((source.clone(), options, *attempt), |(source, options, _)| {
        Import::start(source, options.clone())
    });

    let choose = Callback::from({
        let source = source.clone();
        move |chosen| choices.set((source.clone(), chosen))
    });
    let instance_file = use_shared::<InstanceFile>();
    let Submit { send, is_waiting, refusal } = use_submit(editor, on_close);
    let take = Callback::from({
        let (source, store) = (source.clone(), store.clone());
        move |replaces| {
            let Some((edit, summary)) = store.get().edit(replaces) else { return };
            let has_several = store.get().reading().is_some_and(|it| it.instances.len() > 1);
            instance_file.replace(InstanceFile(has_several.then(|| source.clone())));
            send.emit((edit, Some(summary)));
        }
    });

    let import = store.get();
    let (reading, progress) = (import.reading(), import.progress());
    let menus = use_memo(source.clone(), |_| RefCell::new(Menus::default()));
    if let Some(reading) = reading {
        menus.replace(Menus::of(reading));
    }
    let menus = menus.borrow();
    let label = |action: &str| match reading.map_or(0, |reading| reading.bad_count) {
        0 => action.to_owned(),
        bad => format!("Skip {} and {}", thousands(bad), action.to_lowercase()),
    };
    let is_ready = import.is_ready() && capacity_error.is_none() && !is_waiting;
    let is_other_capacity = is_ready && import.capacity() != present_capacity;
    let offer = reading.and_then(|reading| {
        let capacity = amount(reading.suggested_capacity()?, &reading.unit);
        let (label, typed) = (format!("Use capacity {capacity}"), typed_capacity.setter());
        Some(html! { <Button {label} on_click={move |()| typed.set(capacity.clone())} /> })
    });
    html! {
        <>
            <div class="row">
                if !menus.has_capacity {
                    <TextField label="A bin holds" class="medium" placeholder="1"
                        value={typed_capacity.to_string()} error={capacity_error}
                        on_input={move |text| typed_capacity.set(text)} />
                }
                if let Some(offer) = offer { { offer } }
                { chosen.menus(&menus, &choose) }
            </div>
            { chosen.questions(reading.and_then(|reading| reading.question.as_ref()), &choose) }
            <div role="status">{ reading.map(|reading| findings(reading, source, import.capacity())) }</div>
            <ProgressBar {progress} on_cancel={store.callback(|import, ()| import.cancel())} />
            { refusal }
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
                <ul class="bad-rows" tabindex="0" aria-label="Bad rows">
                    { for reading.bad_rows.iter().map(|row| html! { <li>{ row.to_string() }</li> }) }
                </ul>
            }
        </>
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
