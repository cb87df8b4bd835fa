//! The part of the Import dialog for a saved scenario.

use std::rc::Rc;

use yew::prelude::*;

use super::preview::Props;
use crate::app::editor::Edit;
use crate::io::decode;
use crate::job::Job;
use crate::web::hooks::use_job;
use crate::web::widgets::{Button, job_status, text};

/// A file opens as soon as it is decoded. Pasted text waits, since it may still be edited.
#[component]
pub fn SavedScenario(Props { editor, source, on_close }: &Props) -> Html {
    let job = use_job(source.clone(), |source| {
        let bytes = source.bytes.clone();
        Job::new(async move |pace| decode(&bytes, pace).await.map(Rc::<str>::from))
    });
    let decoded = job.result().map(Rc::unwrap_or_clone);
    let open = decoded.clone().and_then(Result::ok).map(|text| {
        let editor = editor.clone();
        on_close
            .reform(move |()| editor.open(Edit::OpenJson { text: text.clone(), step: None }, None))
    });
    let open_file = open.clone().filter(|_| source.name.is_some());
    use_effect_with(open_file.is_some(), move |_| open_file.unwrap_or_default().emit(()));
    html! {
        if let Some(on_click) = open {
            <Button class="primary" label="Open the scenario" {on_click} />
        } else if let Some(Err(error)) = decoded {
            <p class="error" role="alert">{ text(format!("That was not read: {error}.")) }</p>
        } else {
            { job_status(&job, "Reading") }
        }
    }
}
