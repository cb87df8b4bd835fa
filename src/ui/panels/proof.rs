//! Where 1.75 comes from, in three steps that can each be seen or tried.

use yew::prelude::*;

use super::FIGURE_WIDTH;
use crate::analysis::{self, FilledBin, Weighed, Weights, additive_constant, proven_ratio};
use crate::error::{counted, listed, thousands};
use crate::explain::{approximate, exactly, fraction, rounded};
use crate::figure::{Band, Chart, Role, gauge};
use crate::limits::PAPER_CLASSES;
use crate::model::Class;
use crate::placement::{Algorithm, guard_allowance};
use crate::playground::{Action, Field};
use crate::ui::Ui;
use crate::ui::widgets::{Entry, block, heading, paragraph};
use crate::web::picture::shape;

pub fn view(ui: &Ui) -> Vec<Html> {
    let (state, k) = (ui.state, ui.state.scenario().classes());
    let density = Weights::new(state.timeline.state().packing.scale(), k).small_density();
    let weights = format!(
        "A primary of class i weighs 1/i, and a standby of class j weighs 1/j. A small replica \
         weighs {} times its size. The total is the same however the items are packed.",
        fraction(density),
    );
    let mut parts = vec![
        heading("1. Weigh every replica"),
        paragraph("", &weights),
        heading("2. The algorithm's bins weigh 1 or more"),
        paragraph("", &nearly_all_bins(ui)),
    ];
    let cursor = Some(state.timeline.position() as f64);
    parts.push(match &state.studies.growth {
        _ if state.timeline.steps().is_empty() => Html::default(),
        Some(chart) => shape(&Chart { cursor, ..chart.clone() }.svg(FIGURE_WIDTH)),
        None => ui.unfinished("Draw the chart"),
    });
    if let Ok(bin) = state.filled_bin() {
        parts.extend(fill_a_bin(ui, &bin));
    }
    parts.extend(heaviest_bin(ui));
    parts
}

fn nearly_all_bins(ui: &Ui) -> String {
    let scenario = ui.state.scenario();
    let constant = thousands(additive_constant(scenario.params, scenario.classes()));
    match scenario.algorithm {
        Algorithm::HarmonicStretch { .. } => {
            let scene = ui.state.scene();
            let light =
                scene.bins().filter(|bin| bin.tag.as_ref().is_some_and(|tag| tag.is_alert)).count();
            format!(
                "Each bin's weight is under it. Only bins that are still filling weigh less than \
                 1: the {} underlined in the picture. At this η and f they can never be more than \
                 {constant}. So bins opened ≤ total weight + {constant}.",
                counted(light, "bin"),
            )
        }
        Algorithm::StretchFit => format!(
            "Stretch-Fit (ours) keeps to this on average: its greedy part never holds more bins \
             than its items weigh, plus {}. Past that, Harmonic-Stretch with 13 classes takes the \
             item, with its own constant of {constant}.",
            thousands(guard_allowance(scenario.params)),
        ),
        _ => "That holds for Harmonic-Stretch, but not for this baseline, which has no such bound."
            .into(),
    }
}

fn fill_a_bin(ui: &Ui, bin: &FilledBin) -> Vec<Html> {
    let limit = approximate(bin.limit);
    let bands: Vec<_> = bin.replicas.iter().map(band).collect();
    let add = |words, role| ui.button("", words, Some(Action::AddToBin(role)));
    let on_enter = Some(Action::AddToBin(analysis::Role::Primary));
    let form = vec![
        ui.entry(Field::Replica, Entry { on_enter, ..Entry::new("Item size", "short") }),
        add("Add its primary", analysis::Role::Primary),
        add("Add a standby", analysis::Role::Standby),
    ];
    let remove = |(index, replica): (usize, &Weighed)| {
        let words = format!("{} {}", replica.role.name(), approximate(replica.size));
        let label = Some(format!("Take out the {words}"));
        ui.labelled_button(
            "chip",
            format!("{words} ✕").into(),
            label,
            Some(Action::RemoveFromBin(index)),
        )
    };
    let reading = format!(
        "Weight {}. Load {}, reserve {}, free {}.",
        rounded(bin.weight, 4),
        approximate(bin.load),
        approximate(bin.reserve),
        approximate(bin.free),
    );
    let challenge = "Try to fill one that does. A bin with a standby must keep the reserve to promote \
                     its largest. Sizes just above 1/2, 1/3 and 1/7 are a good start.";
    let conclusion = format!(
        "So the optimum needs at least total weight / {limit} bins, and Harmonic-Stretch opens at \
         most {limit} times the optimum, plus the constant."
    );
    vec![
        html! { <h2 class="challenge">{ format!("3. No valid bin weighs over {limit}") }</h2> },
        paragraph("", challenge),
        block("row", form),
        shape(&gauge(&bands, bin.reserve.to_f64(), bin.limit.to_f64(), FIGURE_WIDTH)),
        html! { <p role="status">{ reading }</p> },
        block("row", bin.replicas.iter().enumerate().map(remove).collect()),
        paragraph("", why_no_heavier(ui.state.scenario().classes())),
        paragraph("prompt", &conclusion),
    ]
}

fn why_no_heavier(classes: u32) -> &'static str {
    match classes {
        PAPER_CLASSES => {
            "Why not? A bin has room for one primary above 1/2, which weighs 1. Any other weighs \
             at most 3/2 times its size, so the other half adds at most 3/4, and 1 + 3/4 = 1.75. \
             Standbys do no better: they are smaller, but their reserve weighs nothing."
        }
        _ => {
            "Why not? Only large primaries are heavy for their size, and a bin has room for few: \
             one above 1/2, then one above 1/3, then one above 1/7. Standbys do no better: they \
             are smaller, but their reserve weighs nothing."
        }
    }
}

fn heaviest_bin(ui: &Ui) -> Vec<Html> {
    let (params, k) = (ui.state.scenario().params, ui.state.scenario().classes());
    let proven = proven_ratio(params, k);
    let bands: Vec<_> = proven.heaviest_bin.iter().map(band).collect();
    let regular = proven.heaviest_bin.iter().filter(|replica| replica.class != Class::Small);
    let sizes: Vec<_> = regular.map(|replica| fraction(replica.size)).collect();
    let mut text = format!(
        "With k = {k} and η = {}, and small replicas at their least weight of {} times their size, \
         the ratio is at most {}. The heaviest bin has primaries just above {}, and small ones in \
         the rest.",
        params.eta(),
        fraction(proven.small_density),
        exactly(proven.ratio),
        listed(&sizes, 8),
    );
    if ui.state.scenario().algorithm == Algorithm::default() {
        text += " More classes lower it: try 13 or 43 in the Classes field.";
    }
    vec![
        heading("The exact bound (ours, not the paper's)"),
        paragraph("", &text),
        shape(&gauge(&bands, 0.0, proven.ratio.to_f64(), FIGURE_WIDTH)),
    ]
}

fn band(replica: &Weighed) -> Band {
    let role = if replica.role == analysis::Role::Primary { Role::Primary } else { Role::Standby };
    let weight_label = match replica.class {
        Class::Small => rounded(replica.weight.to_f64(), 2),
        Class::Regular(_) => fraction(replica.weight),
    };
    Band { role, size: replica.size.to_f64(), weight: replica.weight.to_f64(), weight_label }
}
