//! The same items under every algorithm, and how the ratio moves with n, η and f.

use yew::prelude::*;

use super::stage::caption;
use crate::error::{Result, counted, thousands};
use crate::explain::fixed;
use crate::figure::Chart;
use crate::placement::Algorithm;
use crate::playground::{Action, Export};
use crate::study::{Comparison, Outcome, Sweep};
use crate::ui::Ui;
use crate::ui::widgets::{block, cells, heading, paragraph, table};
use crate::web::picture::{Shape, shape};

const CHART_WIDTH: f64 = 380.0;

pub fn view(ui: &Ui) -> Html {
    let (state, studies) = (ui.state, &ui.state.studies);
    let mut parts = match &studies.comparison {
        Some(comparison) => {
            vec![measures(comparison), pictures(comparison), charts(ui, comparison)]
        }
        None if state.timeline.item_count() == 0 => {
            vec![paragraph("empty", "Add some items to compare the algorithms on.")]
        }
        None => Vec::new(),
    };
    if state.timeline.item_count() > 0 && studies.sweeps.len() < Sweep::ALL.len() {
        parts.push(ui.unfinished("Run the comparison again"));
    }
    html! {
        <section class="workspace" aria-label="Comparison">
            <div class="stage compare"><div class="scroller" tabindex="0" role="group" aria-label="Results">{ caption(ui) }{ for parts }</div></div>
        </section>
    }
}

fn measures(comparison: &Comparison) -> Html {
    let row = |(algorithm, outcome): &(_, Result<Outcome>)| {
        let title = Algorithm::title(*algorithm);
        let cells = match outcome {
            Ok(outcome) => cells([
                title,
                thousands(outcome.opened),
                thousands(outcome.used),
                fixed(outcome.ratio, 2),
                fixed(100.0 * outcome.utilisation, 0) + "%",
                fixed(outcome.promotions, 2),
            ]),
            Err(error) => cells([title, error.to_string()]),
        };
        ("", cells)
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
    let table = table(&caption, &columns, comparison.outcomes.iter().map(row).collect());
    html! { <><div class="wide numbers" tabindex="0" role="group" aria-label="Measures">{ table }</div>{ paragraph("muted", &note) }</> }
}

fn pictures(comparison: &Comparison) -> Html {
    let picture = |(algorithm, outcome): &(_, Result<Outcome>)| {
        let Outcome { window, picture, .. } = outcome.as_ref().ok()?;
        Some(html! {
            <figure>
                <figcaption><strong>{ Algorithm::title(*algorithm) }</strong>{ window.to_string() }</figcaption>
                <Shape svg={picture} />
            </figure>
        })
    };
    block("side-by-side", comparison.outcomes.iter().filter_map(picture).collect())
}

fn charts(ui: &Ui, comparison: &Comparison) -> Html {
    let studies = &ui.state.studies;
    let chart = |(index, chart): (usize, &Chart)| {
        let label = Some(format!("Save as SVG: {}", chart.title));
        let save = ui.labelled_button(
            "link",
            "Save as SVG".into(),
            label,
            Some(Action::Export(Export::Chart(index))),
        );
        block("", vec![shape(&chart.svg(CHART_WIDTH)), save])
    };
    let is_done = studies.sweeps.len() == Sweep::ALL.len();
    let mut bar = vec![ui.button(
        "",
        "Save the charts as CSV",
        is_done.then_some(Action::Export(Export::Charts)),
    )];
    if comparison.items < Sweep::LONG_RUN {
        bar.push(ui.checkbox(
            "Repeat the list for η and f too",
            studies.repeats,
            Action::ToggleRepeat,
        ));
    }
    let note = "Harmonic-Stretch leaves at most a fixed number of bins unfilled, whatever the input. That \
                additive constant dominates a short list and fades from a long one, which is where \
                the ratio of 1.75 applies. Li and Tang's Harmonic-Shifting, with a ratio of 2, is \
                not shown: the paper does not describe it.";
    let charts = studies.sweeps.iter().enumerate().map(chart).collect();
    block(
        "",
        vec![
            heading("Bins opened over the lower bound"),
            paragraph("muted", note),
            block("side-by-side charts", charts),
            block("row", bar),
        ],
    )
}
