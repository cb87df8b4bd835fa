//! Whether the reader's packing survives every failure, and what its failed bins have cost.

use std::rc::Rc;

use yew::prelude::*;

use crate::analysis::{Verdict, verify};
use crate::app::manual::FatalPlayback;
use crate::error::{counted, list_of};
use crate::job::Job;
use crate::model::{BinId, ItemId, ManualPacking};
use crate::web::editor::EditorHandle;
use crate::web::hooks::{use_job, use_timeout};
use crate::web::widgets::{Button, job_status, prose};

const FAILURE_PAUSE_MS: u32 = 700;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub packing: Rc<ManualPacking>,
    pub unplaced: usize,
    /// The items that the failed bins leave without service.
    pub lost: Vec<ItemId>,
    /// The reader gets to look for a fatal set before it is named.
    pub hides_fatal_set: bool,
    /// With a bin to bring into view, and whether it takes the focus.
    pub on_show: Callback<(BinId, bool)>,
}

#[component]
pub fn VerdictLine(props: &Props) -> Html {
    let Props { editor, packing, unplaced, lost, hides_fatal_set, on_show } = props;
    let instance = use_memo(editor.revision, |_| {
        let document = editor.document();
        let timeline = document.timeline();
        (*timeline.state().packing.scale(), timeline.sizes(), packing.items.clone())
    });
    let job = use_job(instance, |instance| {
        let instance = instance.clone();
        Job::new(async move |pace| verify(&instance.0, &instance.1, &instance.2, pace).await)
    });
    let bins = counted(*use_memo(editor.revision, |_| packing.bins().len()), "bin");

    let full_bins = lost.first().map_or(Vec::new(), |&item| live_standbys(item, packing));
    let playback = use_state(|| None::<FatalPlayback>);
    let advance = editor.callback({
        let (playback, on_show) = (playback.clone(), on_show.clone());
        let full_bin = full_bins.first().copied();
        move |editor, ()| {
            let next = playback.as_ref().and_then(|playback| playback.next(&editor.document()));
            let (edit, rest) = next.unzip();
            // The view follows each failure, and ends on the bin that has no room.
            if let Some(bin) = rest.as_ref().map_or(full_bin, FatalPlayback::last_failed) {
                on_show.emit((bin, false));
            }
            playback.set(rest);
            if let Some(edit) = edit {
                editor.edit(edit);
            }
        }
    });
    use_timeout((*playback).clone(), playback.is_some().then_some(FAILURE_PAUSE_MS), advance);

    let (class, summary, fatal) = match job.result().as_deref() {
        _ if *unplaced > 0 => {
            let copies = if *unplaced == 1 { "copy" } else { "copies" };
            ("", format!("{unplaced} {copies} still to place. {bins} used so far."), None)
        }
        None => return job_status(&job, "Trying every failure"),
        Some(valid @ Verdict::Valid) => {
            ("is-right", format!("Valid, in {bins}. {}", valid.reason()), None)
        }
        Some(Verdict::Invalid { fatal, reason }) => {
            let summary = if fatal.is_empty() || lost.is_empty() && !hides_fatal_set {
                format!("Invalid. {reason}")
            } else if lost.is_empty() {
                "Invalid: some failure leaves an item with no room. Click bins to find it.".into()
            } else {
                "Invalid.".into()
            };
            ("is-wrong", summary, Some(fatal.clone()).filter(|fatal| !fatal.is_empty()))
        }
        Some(unknown) => ("", format!("Unknown, in {bins}. {}", unknown.reason()), None),
    };
    let f = editor.document().scenario().params.f();
    let words = summary + &consequence(packing.failed.bins(), f, lost, &full_bins);
    let play = fatal.filter(|_| lost.is_empty()).map(|fatal| {
        editor.callback(move |editor, ()| {
            playback.set(Some(FatalPlayback::new(fatal.clone(), &editor.document())));
        })
    });
    html! {
        <div class={classes!("row", "verdict", class)}>
            <p>{ prose(&words, usize::MAX, &on_show.reform(|bin| (bin, true))) }</p>
            if let Some(on_click) = play { <Button label="Show me the failure" {on_click} /> }
        </div>
    }
}

fn live_standbys(item: ItemId, packing: &ManualPacking) -> Vec<BinId> {
    let standbys = packing.items[item.index()].standbys.iter().flatten().copied();
    standbys.filter(|&bin| !packing.failed.contains(bin)).collect()
}

/// `full_bins` hold the live standbys of the first item that is lost.
fn consequence(down: &[BinId], f: usize, lost: &[ItemId], full_bins: &[BinId]) -> String {
    if down.is_empty() {
        return String::new();
    }
    let excess =
        if down.len() > f { format!(", which is more than f = {f}") } else { String::new() };
    let outcome = match lost {
        [] => "every item is running".into(),
        [item] => format!("item {item} has lost service"),
        _ => format!("items {} have lost service", list_of(lost)),
    };
    let mut words = format!(" With {} down{excess}, {outcome}.", list_of(down));
    if let (Some(item), [_, ..]) = (lost.first(), full_bins) {
        let verb = if full_bins.len() == 1 { "has" } else { "have" };
        words += &format!(" {} {verb} no room to promote item {item}.", list_of(full_bins));
    }
    words
}
