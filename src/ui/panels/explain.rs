//! The current step in words and numbers, beside the algorithm's outline.

use yew::prelude::*;

use crate::error::{counted, thousands};
use crate::explain::{Line, Section, explain, outline};
use crate::model::Packing;
use crate::playground::Action;
use crate::ui::Ui;
use crate::ui::widgets::{block, heading, paragraph};

pub fn view(ui: &Ui) -> Vec<Html> {
    let timeline = &ui.state.timeline;
    let points = explain(timeline).points;
    let mut step = vec![heading(&format!("Step {}", thousands(timeline.position())))];
    step.extend(points.iter().map(|(_, text)| html! { <p>{ ui.prose(text) }</p> }));
    if points.is_empty() {
        step.push(paragraph("", "Add a size, or step forward. Each step is explained here."));
    }

    let is_lit = |line: Line| points.iter().any(|&(followed, _)| followed == line);
    let sections = outline(ui.state.scenario().algorithm).map(|section| fold(section, &is_lit));
    vec![
        block("section explanation", step),
        block("section", vec![heading("The algorithm"), block("outline", sections.into())]),
        safety(),
        empty_bins(&timeline.state().packing),
        ui.button("", "Run the independent checker", Some(Action::Check)),
    ]
}

/// Only the section with the lit lines is open, which keeps them in sight.
fn fold((title, lines): Section, is_lit: &dyn Fn(Line) -> bool) -> Html {
    let entry = |&(line, words): &(Line, &str)| {
        html! { <li aria-current={is_lit(line).then_some("step")}>{ words }</li> }
    };
    html! {
        <details open={lines.iter().any(|&(line, _)| is_lit(line))}>
            <summary>{ title }</summary>
            <ul>{ for lines.iter().map(entry) }</ul>
        </details>
    }
}

fn safety() -> Html {
    let text = "All that one primary bin has on a team of f standby bins is promoted as one: in the \
                paper, a single item or super-replica. So each failure either costs a team one \
                member or asks it for one promotion, never both. After f failures there is still \
                a live member for every promotion, and each has a reserve for the largest.";
    block(
        "section safety",
        vec![heading("Why f failures never overload a bin"), paragraph("", text)],
    )
}

fn empty_bins(packing: &Packing) -> Html {
    let empty = packing.bins_opened() - packing.bins_used();
    if empty == 0 {
        return Html::default();
    }
    let text = format!(
        "A group opens all its bins at once, which leaves {} empty here, drawn narrow. A class \
         never has more than f + 1 incomplete groups, so such bins stay under a constant however \
         many items come: the additive constant beside the 1.75.",
        counted(empty, "bin"),
    );
    block("section", vec![heading("Why bins stay empty"), paragraph("", &text)])
}
