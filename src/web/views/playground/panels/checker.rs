//! Runs the independent checker on the current step.

use yew::prelude::*;

use crate::analysis::check_state;
use crate::job::Job;
use crate::web::editor::EditorProps;
use crate::web::hooks::use_job;
use crate::web::widgets::{Button, job_status, text};

#[component]
pub fn Checker(EditorProps { editor }: &EditorProps) -> Html {
    // A result is about one revision and one step, and goes when either changes.
    let (asked_at, now) = (use_state(|| None), Some((editor.revision, editor.step)));
    let is_asked = *asked_at == now;
    html! {
        <div class="checker">
            <Button label="Run the independent checker" on_click={move |()| asked_at.set(now)} />
            <div role="status">if is_asked { <Check editor={editor.clone()} /> }</div>
        </div>
    }
}

#[component]
fn Check(EditorProps { editor }: &EditorProps) -> Html {
    let job = use_job(editor.clone(), |editor| {
        let state = editor.document().timeline().state().clone();
        Job::new(async move |pace| check_state(&state, pace).await)
    });
    let (class, verdict) = match job.result().as_deref() {
        None => return job_status(&job, "Checking"),
        Some(Err(fault)) => ("verdict is-wrong", format!("The checker found a fault: {fault}.")),
        Some(Ok(())) => (
            "verdict is-right",
            format!(
                "Step {} passes the checker: each item's copies are in different bins, no bin \
                 overflows, and there is room to survive any f failures.",
                editor.step
            ),
        ),
    };
    html! { <p {class}>{ text(verdict) }</p> }
}
