//! Collecting hand-ins from pasted text and files, and marking them in slices.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use super::gradebook::Results;
use crate::error::counted;
use crate::job::Job;
use crate::lesson::homework::{Homework, Marking, Source};
use crate::web::browser::files;
use crate::web::hooks::{use_job, use_listener, use_shared_state, use_site};
use crate::web::picture::is_file_drag;
use crate::web::widgets::{Button, FilePicker, TextField, files_in, job_status, text};

/// What the lecturer has given so far.
#[derive(Default)]
struct Inbox {
    typed: String,
    /// Files, and pastes that are too long for the field.
    sources: Vec<Source>,
    files_being_read: usize,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The homework that is being set, which is marked in preference to any other.
    pub expected: Option<Homework>,
}

#[component]
pub fn Mark(Props { expected }: &Props) -> Html {
    let (site, inbox) = (use_site(), use_shared_state::<Inbox>());
    let on_read = inbox.callback(|inbox, sources: Vec<Source>| {
        inbox.files_being_read -= sources.len();
        inbox.sources.extend(sources);
    });
    let on_files = inbox.callback(move |inbox, files: Vec<File>| {
        inbox.files_being_read += files.len();
        let on_read = on_read.clone();
        spawn_local(async move { on_read.emit(read_all(files).await) });
    });
    let on_drop = {
        let on_files = on_files.clone();
        move |event: Event| {
            if is_file_drag(&event) {
                event.prevent_default();
                let data = event.unchecked_ref::<DragEvent>().data_transfer();
                on_files.emit(files_in(data.and_then(|data| data.files())));
            }
        }
    };
    use_listener(site.find("dialog").map(Into::into), "drop", on_drop.into());
    let on_input = inbox.callback(|inbox, typed| inbox.typed = typed);
    let on_long_paste = inbox.callback(|inbox, pasted: String| {
        let name = format!("paste {}", inbox.sources.len() + 1);
        inbox.sources.push(Source::text(name, &pasted));
    });
    let clear = inbox.callback(|inbox, ()| (inbox.typed, inbox.sources) = Default::default());

    let Inbox { typed, sources, files_being_read } = &*inbox.get();
    let pasted = (!typed.trim().is_empty()).then(|| Source::text("pasted text".into(), typed));
    let all: Vec<_> = sources.iter().cloned().chain(pasted).collect();
    let is_empty = all.is_empty();
    let job = use_job(all, |sources| {
        let sources = sources.clone();
        Job::new(async move |pace| Rc::new(Marking::of(&sources, pace).await))
    });
    html! {
        <div class="homework-task">
            <TextField label="Paste hand-ins, with any text around them" class="stacked" rows={3}
                value={typed.clone()} {on_input} {on_long_paste} />
            <FilePicker label="Or drop or choose files" multiple=true {on_files} />
            if *files_being_read > 0 {
                <p role="status">{ text(format!("Reading {}…", counted(*files_being_read, "file"))) }</p>
            }
            { job_status(&job, "Marking") }
            if let Some(marking) = job.result().filter(|_| !is_empty) {
                <Results marking={&*marking} expected={expected.clone()}>
                    <Button label="Clear" on_click={clear} />
                </Results>
            }
        </div>
    }
}

async fn read_all(files: Vec<File>) -> Vec<Source> {
    let mut sources = Vec::new();
    for file in files {
        let name = file.name();
        sources.push(Source { name, bytes: files::read(file).await.map(|file| file.bytes) });
    }
    sources
}
