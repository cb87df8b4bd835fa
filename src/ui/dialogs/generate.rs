//! Seeded items, and seeded chaos.

use yew::prelude::*;

use crate::playground::{Action, Distribution, Edit, Field, Intake, Named};
use crate::ui::Ui;
use crate::ui::widgets::{Entry, block, choices, paragraph};

pub fn items(ui: &Ui) -> Vec<Html> {
    let (state, distribution) = (ui.state, ui.state.distribution);
    let entry = |field, label| ui.entry(field, Entry::new(label, "medium"));
    let mut settings = vec![ui.menu(
        "Distribution",
        choices(Distribution::ALL, Action::SetDistribution),
        Some(distribution.index()),
        false,
    )];
    match distribution {
        Distribution::Uniform => {
            settings.extend([entry(Field::Low, "From"), entry(Field::High, "To")])
        }
        Distribution::Weibull => settings.push(paragraph("muted", "Shape 3, scale 0.45 of a bin")),
        Distribution::Small => settings.push(paragraph("muted", "Uniform up to τ")),
        Distribution::OneClass => {
            let (grids, drawn): (Vec<_>, _) =
                (state.timeline.classes().grids().collect(), state.class_to_draw());
            let choices = grids.iter().map(|&grid| (grid.to_string(), Action::SetClassDrawn(grid)));
            settings.push(ui.menu(
                "Class",
                choices.collect(),
                grids.iter().position(|&grid| grid == drawn),
                false,
            ));
        }
    }
    let buttons = vec![
        ui.button("primary", "Replace the items", Some(Edit::Generate(Intake::Replace).into())),
        ui.button("", "Add to the items", Some(Edit::Generate(Intake::Append).into())),
    ];
    let amount = vec![entry(Field::Count, "How many"), entry(Field::Seed, "Seed")];
    vec![block("row", settings), block("row", amount), block("row", buttons)]
}

pub fn chaos(ui: &Ui) -> Vec<Html> {
    let start = Some(Edit::Chaos.into());
    let entry = |field, label| {
        ui.entry(field, Entry { on_enter: start.clone(), ..Entry::new(label, "medium") })
    };
    let text = "Plays arrivals, failures and recoveries from this step on, and never fails a bin \
                while f are down. They become part of the scenario, so you can scrub through them and share them.";
    let settings = vec![entry(Field::ChaosEvents, "Events"), entry(Field::ChaosSeed, "Seed")];
    vec![paragraph("", text), block("row", settings), ui.button("primary", "Start", start)]
}
