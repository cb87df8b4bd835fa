//! How the ratio moves with the number of items, η and f, beside the proven bounds.

use yew::prelude::*;

use super::is_featured;
use crate::figure::{Chart, figure_file};
use crate::job::Job;
use crate::study::{LONG_RUN, Varying, Workload, sweep, sweeps_csv};
use crate::web::browser::files;
use crate::web::editor::EditorProps;
use crate::web::hooks::use_job;
use crate::web::picture::shape;
use crate::web::size::use_size;
use crate::web::widgets::{Button, Checkbox, job_status, text};

/// A chart is drawn this much narrower than its space and then enlarged, for its text's sake.
const ZOOM: f64 = 1.1;
const MAX_WIDTH: f64 = 400.0;

#[component]
pub fn Charts(EditorProps { editor }: &EditorProps) -> Html {
    let document = editor.document();
    let (scenario, repeats) = (document.timeline().scenario(), use_state(|| false));
    let job = use_job((editor.revision, *repeats), |&(_, repeats)| {
        let scenario = scenario.clone();
        Job::new(async move |pace| {
            let mut sweeps = Vec::new();
            if let Ok(workload) = Workload::of(&scenario, pace).await {
                for varying in Varying::ALL {
                    sweeps.push(sweep(&workload, varying, repeats, pace).await);
                }
            }
            sweeps
        })
    });

    let caption = format!("η = {}, f = {}", scenario.params.eta(), scenario.params.f());
    let charts = job.result().map(|sweeps| {
        let charts = sweeps.iter().map(|sweep| sweep.chart(|it| is_featured(it, scenario)));
        let figure = |chart| html! { <ChartFigure {chart} caption={caption.clone()} /> };
        charts.map(figure).collect::<Html>()
    });
    let save = job.result().map(|sweeps| {
        move |()| files::save("comparison.csv", "text/csv", sweeps_csv(&sweeps).as_bytes())
    });
    let checked = *repeats;
    html! {
        <>
            <h2>{ text("Bins opened, divided by the lower bound") }</h2>
            <p>{ text(
                "Harmonic-Stretch opens whole groups of bins before it fills them. That waste does \
                 not grow with the list, so a short list can start above the paper's bound of 1.75 and \
                 come down. A larger η makes larger groups, which a short list leaves even emptier."
            ) }</p>
            if let Some(charts) = charts {
                <div class="charts">{ charts }</div>
            } else {
                { job_status(&job, "Charting") }
            }
            <div class="row">
                if document.timeline().item_count() < LONG_RUN {
                    <Checkbox label="Repeat the list for η and f too" {checked}
                        on_toggle={move |()| repeats.set(!checked)} />
                }
                if let Some(on_click) = save { <Button label="Save the charts as CSV" {on_click} /> }
            </div>
            <p class="muted">{ text(
                "All three charts use your list. They divide by a quick lower bound, which may be below \
                 the best packing, so their ratios may be higher than the one at the top. Li and Tang's \
                 Harmonic-Shifting, with a ratio of 2, is not shown: the paper does not describe it."
            ) }</p>
        </>
    }
}

#[derive(Properties, PartialEq)]
struct FigureProps {
    chart: Chart,
    /// For the saved file.
    caption: AttrValue,
}

#[component]
fn ChartFigure(FigureProps { chart, caption }: &FigureProps) -> Html {
    let node = use_node_ref();
    let width = (use_size(&node).0 / ZOOM).clamp(260.0, MAX_WIDTH);
    let on_click = {
        let (chart, caption) = (chart.clone(), caption.clone());
        move |()| {
            let (file, _) = figure_file(chart.svg(MAX_WIDTH), &caption, &[]);
            files::save("chart.svg", "image/svg+xml", file.as_bytes());
        }
    };
    html! {
        <div ref={node}>
            { shape(&chart.svg(width)) }
            <Button class="link" label={format!("Save as SVG: {}", chart.title)} {on_click} />
        </div>
    }
}
