//! Work in progress.

use yew::prelude::*;

use super::button::Button;
use super::text::text;
use crate::app::Progress;
use crate::web::hooks::JobHandle;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Nothing is drawn for `None`.
    pub progress: Option<Progress>,
    pub on_cancel: Callback<()>,
}

#[component]
pub fn ProgressBar(Props { progress, on_cancel }: &Props) -> Html {
    html! {
        if let Some(Progress { label, percent }) = progress {
            <div class="progress">
                <label>
                    { text(format!("{label}…")) }
                    <progress max="100" value={percent.to_string()} />
                </label>
                <Button label="Cancel" on_click={on_cancel} />
            </div>
        }
    }
}

/// A job's progress while it runs, a way to restart it once cancelled, and nothing once done.
pub fn job_status<T: 'static>(job: &JobHandle<T>, label: &'static str) -> Html {
    let progress = job.progress(label);
    html! {
        if progress.is_none() && job.result().is_none() {
            <Button label="Start again" on_click={&job.restart} />
        } else {
            <ProgressBar {progress} on_cancel={&job.cancel} />
        }
    }
}
