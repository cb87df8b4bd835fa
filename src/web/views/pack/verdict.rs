//! Whether the reader's packing survives every failure, and what its failed bins have cost.

use std::rc::Rc;

use yew::prelude::*;

use crate::analysis::{Verdict, verify};
use crate::app::manual::FatalPlayback;
use crate::error::{counted, list_of};
use crate::job::Job;
use crate::model::{ItemId, ManualPacking};
use crate::web::editor::EditorHandle;
use crate::web::hooks::{use_job, use_timeout};
use crate::web::widgets::{Button, job_status, text};

const FAILURE_PAUSE_MS: u32 = 700;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub packing: Rc<ManualPacking>,
    pub unplaced: usize,
    /// The items that the failed bins leave without service.
    pub lost: Vec<ItemId>,
}

#[component]
pub fn Judgement(Props { editor, packing, unplaced, lost }: &Props) -> Html {
    let document = editor.document();
    let (scale, sizes) =
        (*document.timeline().state().packing.scale(), document.timeline().sizes());
    let job = use_job((scale, sizes, packing.items.clone()), |(_, sizes, items)| {
        let (sizes, items) = (sizes.clone(), items.clone());
        Job::new(async move |pace| verify(&scale, &sizes, &items, pace).await)
    });

    let playback = use_state(|| None::<FatalPlayback>);
    let advance = editor.callback({
        let playback = playback.clone();
        move |editor, ()| {
            let next = playback.as_ref().and_then(|playback| playback.next(&editor.document()));
            let (edit, rest) = next.unzip();
            playback.set(rest);
            edit.into_iter().for_each(|edit| editor.edit(edit));
        }
    });
    use_timeout((*playback).clone(), playback.is_some().then_some(FAILURE_PAUSE_MS), advance);

    let bins = counted(packing.bins().len(), "bin");
    let (class, summary, fatal) = match job.result().as_deref() {
        _ if *unplaced > 0 => {
            ("", format!("{} to place. {bins} used so far.", counted(*unplaced, "replica")), None)
        }
        None => return job_status(&job, "Trying every failure"),
        Some(valid @ Verdict::Valid) => {
            ("is-right", format!("Valid, in {bins}. {}", valid.reason()), None)
        }
        Some(Verdict::Invalid { fatal, reason }) if fatal.is_empty() => {
            ("is-wrong", format!("Invalid. {reason}"), None)
        }
        // The reader gets to look for the failure before it is named.
        Some(Verdict::Invalid { fatal, .. }) => {
            let summary =
                "Invalid: some failure leaves an item with no room. Click bins to find it.";
            (
                "is-wrong",
                if lost.is_empty() { summary } else { "Invalid." }.into(),
                Some(fatal.clone()),
            )
        }
        Some(unknown) => ("", format!("Unknown. {}", unknown.reason()), None),
    };
    let outcome = match &lost[..] {
        [] => "every item is running".into(),
        [item] => format!("item {item} has lost service"),
        _ => format!("items {} have lost service", list_of(lost)),
    };
    let play = fatal.filter(|_| lost.is_empty()).map(|fatal| {
        editor.callback(move |editor, ()| {
            playback.set(Some(FatalPlayback::new(fatal.clone(), &editor.document())));
        })
    });
    html! {
        <div class={classes!("row", "verdict", class)}>
            <p>
                { text(summary) }
                if !packing.failed.bins().is_empty() {
                    { text(format!(" With {} down, {outcome}.", list_of(packing.failed.bins()))) }
                }
            </p>
            if let Some(on_click) = play { <Button label="Show me the failure" {on_click} /> }
        </div>
    }
}
