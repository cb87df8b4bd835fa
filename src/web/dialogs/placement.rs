//! The part of the import dialog for a placement CSV, which brings a packing with its items.

use yew::prelude::*;

use crate::app::command::Command;
use crate::app::editor::{Author, Edit};
use crate::app::import::Source;
use crate::error::{Error, counted};
use crate::io::{ImportedPacking, read_placement};
use crate::job::Job;
use crate::model::{Exact, ManualPacking, Params};
use crate::scenario::Scenario;
use crate::web::editor::EditorHandle;
use crate::web::hooks::use_job;
use crate::web::widgets::{Button, TextField, job_status, text};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub source: Source,
    pub on_close: Callback<()>,
    /// Shown in its place if the reader wants only the sizes.
    pub children: Html,
}

#[component]
pub fn PlacementPreview(Props { editor, source, on_close, children }: &Props) -> Html {
    let Scenario { params, capacity, algorithm, .. } = *editor.document().scenario();
    let typed_eta = use_state(|| params.eta().to_string());
    let typed_capacity =
        use_state(|| if capacity == Exact::ONE { String::new() } else { capacity.to_string() });
    let eta = typed_eta.trim().parse().and_then(|eta| Params::new(eta, 1)).map(Params::eta);
    let capacity = Some(typed_capacity.trim()).filter(|text| !text.is_empty());
    let capacity = capacity.map(str::parse::<Exact>).transpose();
    let job =
        use_job((source.clone(), capacity.clone().unwrap_or_default()), |(source, capacity)| {
            let (bytes, capacity) = (source.bytes.clone(), *capacity);
            Job::new(async move |pace| read_placement(&bytes, capacity, pace).await)
        });
    let sizes_only = use_state(|| None::<Source>);
    if sizes_only.as_ref() == Some(source) {
        return children.clone();
    }

    let usable = job.result().filter(|it| it.reading.check().is_ok() && !it.reading.needs_capacity);
    let open =
        usable.zip(eta.clone().ok()).zip(capacity.clone().ok()).map(|((read, eta), capacity)| {
            let on_close = on_close.clone();
            editor.callback(move |editor, ()| {
                let Some(params) = standbys(&read).and_then(|f| Params::new(eta, f as u32).ok())
                else {
                    return;
                };
                let scenario = Scenario {
                    params,
                    algorithm,
                    capacity: read.reading.capacity.or(capacity).unwrap_or(Exact::ONE),
                    events: read.reading.events.clone(),
                    packing: Some(ManualPacking {
                        items: read.replicas.clone(),
                        ..Default::default()
                    }),
                    ..Scenario::default()
                };
                let edit = Edit::Open { scenario, step: None };
                editor.send(Command::Open { edit, author: Author::User, route: None });
                on_close.emit(());
            })
        });
    let source = source.clone();
    html! {
        <>
            <div class="row">
                <TextField label="A bin holds" class="medium" placeholder="1"
                    value={typed_capacity.to_string()} error={capacity.as_ref().err().map(Error::to_string)}
                    on_input={move |text| typed_capacity.set(text)} />
                <TextField label="It was packed for" symbol="η" class="short"
                    value={typed_eta.to_string()} error={eta.as_ref().err().map(Error::to_string)}
                    on_input={move |text| typed_eta.set(text)} />
            </div>
            <div role="status">{ job.result().as_deref().map(findings) }</div>
            { job_status(&job, "Reading") }
            <div class="row">
                <Button class="primary" label="Open the packing" disabled={open.is_none()}
                    on_click={open.unwrap_or_default()} />
                <Button label="Use only the sizes" on_click={move |()| sizes_only.set(Some(source.clone()))} />
            </div>
        </>
    }
}

fn standbys(placement: &ImportedPacking) -> Option<usize> {
    placement.replicas.first().map(|item| item.standbys.len())
}

fn findings(placement: &ImportedPacking) -> Html {
    let reading = &placement.reading;
    let summary = if reading.needs_capacity {
        "Some sizes are above 1. Say what a bin holds.".into()
    } else {
        let (items, f) = (counted(reading.events.len(), "item"), standbys(placement).unwrap_or(0));
        format!("Read a packing of {items}, each with {}.", counted(f, "standby"))
    };
    html! {
        if let Some(error) = &reading.error {
            <p class="error">{ text(format!("The packing cannot be opened: {error}.")) }</p>
        } else if reading.bad_count > 0 {
            <p class="error">
                { text(format!("The packing cannot be opened: it has {}.", counted(reading.bad_count, "bad row"))) }
            </p>
            <ul class="bad-rows" tabindex="0" aria-label="Bad rows">
                { for reading.bad_rows.iter().map(|row| html! { <li>{ row.to_string() }</li> }) }
            </ul>
        } else {
            <p><strong>{ text(summary) }</strong></p>
            { for reading.notes.iter().map(|note| html! { <p class="muted">{ text(note.clone()) }</p> }) }
        }
    }
}
