//! The part of the import dialog for a placement CSV, which brings a packing with its items.

use yew::prelude::*;

use super::capacity::use_capacity_field;
use super::preview::bad_row_list;
use crate::app::editor::{Edit, parse_eta};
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
    let eta = parse_eta(typed_eta.trim()).and_then(|eta| Params::new(eta, 1)).map(Params::eta);
    let capacity_field = use_capacity_field(capacity);
    let job = use_job((source.clone(), capacity_field.options.clone()), |(source, options)| {
        let (bytes, options) = (source.bytes.clone(), options.clone());
        Job::new(async move |pace| read_placement(&bytes, options, pace).await)
    });
    let sizes_only = use_state(|| None::<Source>);
    if sizes_only.as_ref() == Some(source) {
        return children.clone();
    }

    let usable = job.result().filter(|it| it.reading.check().is_ok() && !it.reading.needs_capacity);
    let open = usable.filter(|_| capacity_field.is_valid).and_then(|read| {
        let params = Params::new(eta.clone().ok()?, standbys(&read)? as u32).ok()?;
        let capacity =
            read.reading.capacity.or(capacity_field.options.capacity).unwrap_or(Exact::ONE);
        let editor = editor.clone();
        Some(on_close.reform(move |()| {
            let packing =
                Some(ManualPacking { items: read.replicas.clone(), ..Default::default() });
            let events = read.reading.events.clone();
            let scenario =
                Scenario { params, algorithm, capacity, events, packing, ..Default::default() };
            editor.open(Edit::Open { scenario, step: None }, None);
        }))
    });
    let source = source.clone();
    html! {
        <>
            <div class="row">
                { capacity_field.field }
                <TextField label="It was packed for" symbol="η" class="short"
                    value={typed_eta.to_string()} error={eta.as_ref().err().map(Error::to_string)}
                    on_input={typed_eta.setter()} />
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
            { bad_row_list(reading) }
        } else {
            <p><strong>{ text(summary) }</strong></p>
            { for reading.notes.iter().map(|note| html! { <p class="muted">{ text(note.clone()) }</p> }) }
        }
    }
}
