//! The fewest bins that will do. It is neither searched for nor shown until the reader asks.

use yew::prelude::*;

use crate::analysis::{Optimum, optimum};
use crate::app::editor::Edit;
use crate::error::counted;
use crate::job::Job;
use crate::limits::MAX_OWN_BINS;
use crate::model::{ManualPacking, Scale, Size};
use crate::web::editor::EditorHandle;
use crate::web::hooks::use_job;
use crate::web::widgets::{Button, job_status, text};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
}

fn instance(editor: &EditorHandle) -> (Scale, Vec<Size>) {
    let document = editor.document();
    (*document.timeline().state().packing.scale(), document.timeline().sizes())
}

#[component]
pub fn BestPacking(Props { editor }: &Props) -> Html {
    let (asked_for, instance) = (use_state(|| None), Some(instance(editor)));
    html! {
        if *asked_for == instance {
            <div role="status"><Answer editor={editor.clone()} /></div>
        } else {
            <Button label="How few bins will do?" on_click={move |()| asked_for.set(instance.clone())} />
        }
    }
}

#[component]
fn Answer(Props { editor }: &Props) -> Html {
    let job = use_job(instance(editor), |(scale, sizes)| {
        let (scale, sizes) = (*scale, sizes.clone());
        Job::new(async move |pace| optimum(&scale, &sizes, pace).await)
    });
    let result = job.result();
    let Optimum { lower, upper, items, .. } = match result.as_deref() {
        None => return job_status(&job, "Searching"),
        Some(Err(error)) => {
            return html! { <p class="error">{ text(format!("No answer: {error}.")) }</p> };
        }
        Some(Ok(best)) => best,
    };
    let answer = if lower == upper {
        format!("The best packing has {}.", counted(*upper, "bin"))
    } else {
        format!("The best packing found has {upper} bins, and none has fewer than {lower}.")
    };
    let best = ManualPacking { items: items.clone(), ..ManualPacking::default() };
    html! {
        <div class="row">
            <p>{ text(answer) }</p>
            <Button label="Show the best packing" disabled={*upper > MAX_OWN_BINS}
                on_click={editor.on_edit(Edit::SetManualPacking(best))} />
        </div>
    }
}
