//! Opens a workbook with the `workbook` crate, which is a second module and runs in a worker.

use gloo::events::EventListener;
use gloo::file::{Blob, ObjectUrl};
use gloo::utils::window;
use js_sys::{Array, Object, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Event, Worker};
use yew::Callback;

use super::property;
use super::site::beside_module;
use crate::app::import::Source;

const WORKER_SCRIPT: &str = include_str!("../../../www/workbook-worker.js");
const NOT_LOADED: &str = "the reader of workbooks could not be loaded";

#[wasm_bindgen]
extern "C" {
    /// The addresses of the reader's files, which scripts/build adds to the module. They
    /// are missing under `trunk serve`.
    #[wasm_bindgen(thread_local_v2, js_name = workbookFiles)]
    static FILES: Option<Object>;
}

/// The sheets as text, or why there are none.
pub type Sheets = Result<Vec<Source>, String>;

/// Dropping it stops the work.
pub struct WorkbookReader {
    worker: Worker,
    _listeners: [EventListener; 2],
    _script: ObjectUrl,
}

impl WorkbookReader {
    pub fn start(bytes: &[u8], on_done: Callback<Sheets>) -> Option<Self> {
        let reader = Self::spawn(bytes, &on_done);
        if reader.is_none() {
            on_done.emit(Err(NOT_LOADED.into()));
        }
        reader
    }

    fn spawn(bytes: &[u8], on_done: &Callback<Sheets>) -> Option<Self> {
        let url = |name| match FILES.with(Clone::clone) {
            Some(files) => property(&files, name).as_string(),
            None => beside_module(name),
        };
        // A worker's script must have the page's origin. A blob does, but a host may forbid blobs.
        let script =
            ObjectUrl::from(Blob::new_with_options(WORKER_SCRIPT, Some("text/javascript")));
        let origin = window().origin() + "/";
        let file = url("workbook-worker.js").filter(|url| url.starts_with(&origin));
        let worker = Worker::new(file.as_deref().unwrap_or(&script)).ok()?;

        let message = Object::new();
        let (glue, wasm) = (url("workbook.js")?.into(), url("workbook_bg.wasm")?.into());
        let bytes = JsValue::from(Uint8Array::from(bytes));
        for (name, value) in [("script", glue), ("wasm", wasm), ("bytes", bytes)] {
            Reflect::set(&message, &name.into(), &value).ok()?;
        }
        worker.post_message(&message).ok()?;
        let listen = |kind| {
            let on_done = on_done.clone();
            EventListener::new(&worker, kind, move |event| on_done.emit(sheets(event)))
        };
        Some(Self { _listeners: ["message", "error"].map(listen), worker, _script: script })
    }
}

impl Drop for WorkbookReader {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

fn sheets(event: &Event) -> Sheets {
    let sheets = property(event, "data").dyn_into::<Array>();
    let sheets = sheets.map_err(|refusal| refusal.as_string().unwrap_or(NOT_LOADED.into()))?;
    let source = |sheet: JsValue| {
        let sheet = sheet.as_string()?;
        let (name, rows) = sheet.split_once('\n')?;
        Some(Source { name: Some(name.into()), bytes: rows.as_bytes().into() })
    };
    Ok(sheets.iter().filter_map(source).collect())
}
