//! Where 1.75 comes from, in three steps that can each be seen or tried.

use yew::prelude::*;

use super::FIGURE_WIDTH;
use crate::analysis::{
    self, Weighed, Weights, additive_constant, proven_ratio, split_ratio, weigh_bin,
};
use crate::app::route::Route;
use crate::error::thousands;
use crate::explain::{approximate, exactly, fraction, rounded};
use crate::figure::{Chart, gauge};
use crate::io::typed_size;
use crate::job::Job;
use crate::lesson::{PROOF_CHAPTER, bands};
use crate::limits::PAPER_CLASSES;
use crate::model::{Exact, Params};
use crate::placement::{Algorithm, GUARD_CLASSES, guard_allowance};
use crate::scenario::Scenario;
use crate::study::growth;
use crate::web::editor::EditorProps;
use crate::web::hooks::use_job;
use crate::web::picture::shape;
use crate::web::widgets::{Button, TextField, job_status, text};

#[component]
pub fn Proof(EditorProps { editor }: &EditorProps) -> Html {
    let document = editor.document();
    let (timeline, scenario) = (document.timeline(), document.scenario());
    let (params, classes) = (scenario.params, scenario.classes());
    let chart = use_job(editor.revision, |_| {
        let scenario = timeline.scenario().clone();
        Job::new(async move |pace| growth(&scenario, classes, pace).await)
    });
    let density = Weights::new(timeline.state().packing.scale(), classes).small_density();
    let cursor = Some(editor.step as f64);
    html! {
        <>
            <p>{ text(credit(classes)) }</p>
            <h2>{ text("1. Weigh every replica") }</h2>
            <p>{ text(format!(
                "A primary of class i weighs 1/i, and a standby of class j weighs 1/j. A small \
                 replica weighs {} times its size. The total is the same however the items are packed.",
                fraction(density),
            )) }</p>
            <h2>{ text("2. The algorithm's bins weigh 1 or more") }</h2>
            <p>{ text(nearly_all_bins(scenario)) }</p>
            { job_status(&chart, "Weighing") }
            if let Some(Ok(chart)) = chart.result().as_deref().filter(|_| !scenario.events.is_empty()) {
                { shape(&Chart { cursor, ..chart.clone() }.svg(FIGURE_WIDTH)) }
            }
            <FillABin key={format!("{} {classes}", params.eta())} {params} {classes} />
            <Button class="link" label="See the proof in the lesson"
                on_click={editor.on_navigate(Route::chapter(PROOF_CHAPTER))} />
            <OurBound {params} {classes} />
        </>
    }
}

fn credit(classes: u32) -> String {
    let theorem = "The paper proves that, on a long list, Harmonic-Stretch opens at most 1.75 times \
                   the fewest bins.";
    if classes == PAPER_CLASSES {
        theorem.into()
    } else {
        format!("{theorem} It uses {PAPER_CLASSES} classes. These steps for {classes} are ours.")
    }
}

fn nearly_all_bins(scenario: &Scenario) -> String {
    let constant = thousands(additive_constant(scenario.params, scenario.classes()));
    match scenario.algorithm {
        Algorithm::HarmonicStretch { .. } => format!(
            "The number below each bin is its weight. Only bins that are still filling weigh less \
             than 1, and there are never more than {constant} of those. So the bins opened are at \
             most the total weight plus {constant}."
        ),
        Algorithm::StretchFit => format!(
            "Stretch-Fit (ours) keeps to this on average: its greedy part never holds more bins \
             than its items weigh, plus {}. Past that, Harmonic-Stretch with {GUARD_CLASSES} classes takes the \
             item, with its own constant of {constant}.",
            thousands(guard_allowance(scenario.params)),
        ),
        _ => "That holds for Harmonic-Stretch, but this algorithm has no such bound.".into(),
    }
}

#[derive(Properties, PartialEq)]
struct BoundProps {
    params: Params,
    classes: u32,
}

#[component]
fn FillABin(&BoundProps { params, classes }: &BoundProps) -> Html {
    let (contents, draft) = (use_state(Vec::new), use_state(|| ("0.51".to_owned(), None)));
    let Ok(bin) = weigh_bin(params, classes, &contents) else { return Html::default() };
    let add = Callback::from({
        let (contents, draft) = (contents.clone(), draft.clone());
        move |role| {
            let more = typed_size(draft.0.trim(), Exact::ONE).and_then(|size| {
                let more = [&contents[..], &[(role, size)]].concat();
                weigh_bin(params, classes, &more).map(|_| more)
            });
            draft.set((draft.0.clone(), more.as_ref().err().map(ToString::to_string)));
            more.into_iter().for_each(|more| contents.set(more));
        }
    });
    let chip = |(index, replica): (usize, &Weighed)| {
        let contents = contents.clone();
        let on_click =
            move |()| contents.set([&contents[..index], &contents[index + 1..]].concat());
        let label = format!("Take out the {} {}", replica.role.name(), approximate(replica.size));
        html! { <Button class="chip" {label} {on_click} /> }
    };
    let (limit, (value, error)) = (approximate(bin.limit), (*draft).clone());
    let bands = bands(bin.replicas.iter().enumerate());
    let [load, reserve, free] = [bin.load, bin.reserve, bin.free].map(approximate);
    let add_primary = add.reform(|()| analysis::Role::Primary);
    html! {
        <>
            <h2>{ text(format!("3. No valid bin weighs over {limit}")) }</h2>
            <p>{ text(
                "Try to fill one that does. A bin with a standby must keep the reserve to promote its \
                 largest. Sizes just above 1/2, 1/3 and 1/7 are a good start."
            ) }</p>
            <div class="row">
                <TextField label="Item size" class="short" {value} {error} on_enter={add_primary.clone()}
                    on_input={move |text| draft.set((text, None))} />
                <Button label="Add its primary" on_click={add_primary} />
                <Button label="Add a standby" on_click={add.reform(|()| analysis::Role::Standby)} />
            </div>
            { shape(&gauge(&bands, bin.reserve.to_f64(), bin.limit.to_f64(), FIGURE_WIDTH)) }
            <p role="status">{ text(format!(
                "Weight {}. Load {load}, reserve {reserve}, free {free}.", rounded(bin.weight, 4)
            )) }</p>
            <div class="row">{ for bin.replicas.iter().enumerate().map(chip) }</div>
            <p>{ text(why_no_heavier(classes)) }</p>
            <p><strong>{ text(format!(
                "So the optimum needs at least one bin for each {limit} of weight, and Harmonic-Stretch \
                 opens at most {limit} times the optimum, plus the constant."
            )) }</strong></p>
        </>
    }
}

fn why_no_heavier(classes: u32) -> &'static str {
    if classes == PAPER_CLASSES {
        "Why not? A bin has room for one primary above 1/2, which weighs 1. Any other weighs at \
         most 3/2 times its size, so the other half adds at most 3/4, which makes 1.75. Standbys \
         do no better, because their reserve takes room and weighs nothing."
    } else {
        "Why not? Only large primaries are heavy for their size, and a bin has room for few: one \
         above 1/2, then one above 1/3, then one above 1/7. Standbys do no better, because their \
         reserve takes room and weighs nothing."
    }
}

#[component]
fn OurBound(&BoundProps { params, classes }: &BoundProps) -> Html {
    let job = use_job((params, classes), |_| {
        Job::new(async move |pace| split_ratio(params, classes, pace).await)
    });
    let (eta, f, any_f) = (params.eta(), params.f(), proven_ratio(params, classes).ratio);
    let result = job.result().map(|split| {
        let bands = bands(split.heaviest_bin.iter().enumerate());
        let reserve = 1.0 - bands.iter().map(|band| band.size).sum::<f64>();
        // Rounding up keeps the bound true.
        let ratio = (10_000 * split.ratio.numer()).div_ceil(split.ratio.denom()) as f64 / 1e4;
        let words = if split.ratio < any_f {
            format!(
                "Only an item's total weight matters, so it can be shared differently among its \
                 replicas. With the best shares for f = {f}, the ratio is at most {ratio}."
            )
        } else if split.is_fallback {
            format!(
                "There are too many classes here to look for a smaller bound for f = {f}, so the \
                 closed formula's bound stands."
            )
        } else {
            format!("Sharing each item's weight differently gives no smaller bound for f = {f}.")
        };
        html! {
            <>
                <p>{ text(words) }{ text(" This is the heaviest bin, with sizes just above those shown.") }</p>
                { shape(&gauge(&bands, reserve.max(0.0), ratio, FIGURE_WIDTH)) }
            </>
        }
    });
    html! {
        <>
            <h2>{ text("A smaller bound (ours, not the paper's)") }</h2>
            <p>{ text(format!(
                "With {classes} classes and η = {eta}, the ratio is at most {} for every f.", exactly(any_f),
            )) }</p>
            { job_status(&job, "Sharing the weights") }
            { result }
        </>
    }
}
