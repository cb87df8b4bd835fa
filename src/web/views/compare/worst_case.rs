//! What is known of the long-run ratio on any input, at the scenario's η and f.

use yew::prelude::*;

use crate::analysis::{OnlineBound, reached_ratio, split_ratio};
use crate::explain::fixed;
use crate::job::{Job, Pace};
use crate::limits::PAPER_CLASSES;
use crate::model::{Exact, Params};
use crate::placement::GUARD_CLASSES;
use crate::web::hooks::use_job;
use crate::web::widgets::text;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub params: Params,
}

#[component]
pub fn WorstCase(&Props { params }: &Props) -> Html {
    let ours =
        use_job(params, |&params| Job::new(async move |pace| our_bounds(params, pace).await));
    html! {
        <>
            <h2>{ text("The worst case") }</h2>
            <p class="worst-case">
                { text("The paper proves that Harmonic-Stretch's long-run ratio is at most 1.75 on any input. ") }
                if let Some(ours) = ours.result() { { text(String::clone(&ours)) } }
            </p>
        </>
    }
}

async fn our_bounds(params: Params, pace: &Pace) -> String {
    let proven = split_ratio(params, PAPER_CLASSES, pace).await;
    let at_most = rounded_up(proven.ratio);
    let finding = if proven.is_fallback {
        format!("has too many classes to solve, and gives only its bound for every f, {at_most}")
    } else if let Some(reached) = reached_ratio(params, PAPER_CLASSES, pace).await {
        format!("puts the worst case between {} and {at_most}", rounded_down(reached))
    } else {
        format!("proves {at_most}")
    };
    let (eta, f) = (params.eta(), params.f());
    let mut words =
        format!("At η = {eta} and f = {f}, our own analysis (not peer reviewed) {finding}.");

    let finer = split_ratio(params, GUARD_CLASSES, pace).await;
    let source = if finer.is_fallback { "its bound for every f is" } else { "the bound is" };
    words += &format!(
        " With {GUARD_CLASSES} classes of sizes in place of the paper's {PAPER_CLASSES}, and for \
         Stretch-Fit, {source} {}.",
        rounded_up(finer.ratio)
    );
    if let Some(bound) = OnlineBound::at(params) {
        let at_least = rounded_down(bound.ratio().to_f64());
        words += &format!(" No online algorithm has a ratio below {at_least}.");
    }
    words
}

/// An upper bound stays true if it is rounded up, and a lower one if it is rounded down.
fn rounded_up(ratio: Exact) -> String {
    fixed((1000 * ratio.numer()).div_ceil(ratio.denom()) as f64 / 1000.0, 3)
}

fn rounded_down(ratio: f64) -> String {
    fixed((1000.0 * ratio).floor() / 1000.0, 3)
}
