//! The same items under every algorithm, and how the ratio moves with n, η and f.

use std::rc::Rc;

use yew::prelude::*;

use super::ViewProps;
use crate::error::{Result, counted, thousands};
use crate::explain::fixed;
use crate::figure::{Chart, standalone_svg};
use crate::job::Job;
use crate::placement::Algorithm;
use crate::study::{Comparison, Outcome, Sweep, Workload, compare, sweep, sweeps_csv};
use crate::web::browser::files;
use crate::web::controls::Controls;
use crate::web::editor::EditorHandle;
use crate::web::hooks::use_job;
use crate::web::intro::Intro;
use crate::web::picture::{Shape, shape};
use crate::web::widgets::{Button, Checkbox, Row, job_status, table, text};

const CHART_WIDTH: f64 = 380.0;

#[component]
pub fn Compare(ViewProps { editor, options, on_dialog, .. }: &ViewProps) -> Html {
    let job = use_job(editor.revision, |_| {
        let scenario = editor.document().timeline().scenario().clone();
        Job::new(async move |pace| {
            Some(compare(&Workload::of(&scenario, pace).await.ok()?, pace).await)
        })
    });
    html! {
        <>
            <Intro editor={editor.clone()} is_embedded={options.is_embedded} />
            <Controls editor={editor.clone()} options={*options} {on_dialog} />
            <section class="report" aria-label="Comparison">
                if editor.document().timeline().item_count() == 0 {
                    <p class="empty">{ text("Add some items to compare the algorithms on.") }</p>
                } else if let Some(Some(comparison)) = job.result().as_deref() {
                    <div class="side-by-side">{ for comparison.outcomes.iter().map(picture) }</div>
                    { measures(comparison) }
                    <Charts editor={editor.clone()} />
                } else {
                    { job_status(&job, "Comparing") }
                }
            </section>
        </>
    }
}

fn picture((algorithm, outcome): &(Algorithm, Result<Outcome>)) -> Html {
    html! {
        if let Ok(Outcome { window, picture, .. }) = outcome {
            <figure>
                <figcaption><strong>{ text(algorithm.title()) }</strong>{ text(window.to_string()) }</figcaption>
                <Shape svg={Rc::clone(picture)} />
            </figure>
        }
    }
}

fn measures(comparison: &Comparison) -> Html {
    let row = |(algorithm, outcome): &(Algorithm, Result<Outcome>)| match outcome {
        Ok(outcome) => Row::of([
            algorithm.title(),
            thousands(outcome.opened),
            thousands(outcome.used),
            fixed(outcome.ratio, 2),
            fixed(100.0 * outcome.utilisation, 0) + "%",
            fixed(outcome.promotions, 2),
        ]),
        Err(error) => Row::of([algorithm.title(), error.to_string()]),
    };
    let columns = [
        "Algorithm",
        "Bins opened",
        "Bins used",
        "Ratio to the lower bound",
        "Utilisation",
        "Promotions per failure",
    ];
    let caption = format!("The same {}, with no failures", counted(comparison.items, "item"));
    let bound = comparison.lower_bound;
    let parts = bound.parts().map(|(name, bins)| format!("{name} {}", thousands(bins))).join("; ");
    let note = format!(
        "No valid packing has fewer than {} (by {parts}). The optimum may be higher, so each ratio \
         is an upper estimate. Utilisation is the replicas' share of the bins opened. Promotions \
         are averaged over the bins used, and a super-replica or share counts once.",
        counted(bound.bins(), "bin"),
    );
    html! {
        <>
            { table(caption, &columns, comparison.outcomes.iter().map(row)) }
            <p class="muted">{ text(note) }</p>
        </>
    }
}

#[derive(Properties, PartialEq)]
struct ChartsProps {
    editor: EditorHandle,
}

#[component]
fn Charts(ChartsProps { editor }: &ChartsProps) -> Html {
    let repeats = use_state(|| false);
    let job = use_job((editor.revision, *repeats), |&(_, repeats)| {
        let scenario = editor.document().timeline().scenario().clone();
        Job::new(async move |pace| {
            let mut charts = Vec::new();
            if let Ok(workload) = Workload::of(&scenario, pace).await {
                for varying in Sweep::ALL {
                    charts.push(sweep(&workload, varying, repeats, pace).await);
                }
            }
            charts
        })
    });
    let Some(charts) = job.result() else { return job_status(&job, "Charting") };
    let params = editor.document().scenario().params;
    let chart = |chart: &Chart| {
        let caption = format!("η = {}, f = {}", params.eta(), params.f());
        let (svg, size) = (chart.svg(CHART_WIDTH), (CHART_WIDTH, chart.height()));
        let drawn = shape(&svg);
        let on_click = move |()| {
            let (file, _) = standalone_svg(svg.clone(), size, &caption, false);
            files::save("chart.svg", "image/svg+xml", file.as_bytes());
        };
        let label = format!("Save as SVG: {}", chart.title);
        html! { <div>{ drawn }<Button class="link" {label} {on_click} /></div> }
    };
    let (drawn, checked): (Html, _) = (charts.iter().map(chart).collect(), *repeats);
    html! {
        <>
            <h2>{ text("Bins opened over the lower bound") }</h2>
            <p class="muted">{ text(
                "Harmonic-Stretch leaves at most a fixed number of bins unfilled, whatever the input. \
                 That additive constant dominates a short list and fades from a long one, which is \
                 where the ratio of 1.75 applies. Li and Tang's Harmonic-Shifting, with a ratio of 2, \
                 is not shown: the paper does not describe it."
            ) }</p>
            <div class="side-by-side charts">{ drawn }</div>
            <div class="row">
                <Button label="Save the charts as CSV"
                    on_click={move |()| files::save("comparison.csv", "text/csv", sweeps_csv(&charts).as_bytes())} />
                if editor.document().timeline().item_count() < Sweep::LONG_RUN {
                    <Checkbox label="Repeat the list for η and f too" {checked}
                        on_toggle={move |()| repeats.set(!checked)} />
                }
            </div>
        </>
    }
}
