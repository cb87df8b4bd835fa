//! The current step in words and numbers, beside the algorithm's outline.

use yew::prelude::*;

use super::FIGURE_WIDTH;
use super::checker::Checker;
use crate::app::route::Route;
use crate::cluster::Step;
use crate::error::thousands;
use crate::explain::{Line, Section, explain, outline};
use crate::figure::{Drawing, Scene, Space, Unfolded, Window, cluster_scene};
use crate::lesson::GRID_CHAPTER;
use crate::model::{BinId, Grid, GroupKind};
use crate::timeline::Timeline;
use crate::web::editor::EditorHandle;
use crate::web::picture::shape;
use crate::web::widgets::{Button, prose, text};

/// A grid with more bins across than this would be too small to read.
const MAX_GRID_WIDTH: usize = 14;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub on_show: Callback<BinId>,
}

#[component]
pub fn Explain(Props { editor, on_show }: &Props) -> Html {
    let document = editor.document();
    let (points, bins) =
        (explain(document.timeline()).points, document.timeline().state().packing.bins_opened());
    let is_current = |line: Line| points.iter().any(|point| point.line == line);
    // Only the section with the current lines is open, which keeps them in sight.
    let section = |(title, lines): Section| {
        let entry = |&(line, words): &(Line, &'static str)| {
            html! { <li aria-current={is_current(line).then_some("step")}>{ text(words) }</li> }
        };
        html! {
            <details open={lines.iter().any(|&(line, _)| is_current(line))}>
                <summary>{ text(title) }</summary>
                <ul>{ for lines.iter().map(entry) }</ul>
            </details>
        }
    };
    html! {
        <>
            <h2>{ text(format!("Step {}", thousands(editor.step))) }</h2>
            { for points.iter().map(|point| html! {
                <p>{ prose(&point.text, bins, on_show) }<span class="working">{ for point.formulas.iter().map(|it| formula(it)) }</span></p>
            }) }
            if points.is_empty() {
                <p>{ text("Add a size, or step forward. Each step is explained here.") }</p>
            }
            <h2>{ text("The algorithm") }</h2>
            <div class="outline">{ for outline(document.scenario().algorithm).map(section) }</div>
            <h2>{ text("Why f failures never overload a bin") }</h2>
            { grid(document.timeline()) }
            <p>
                { text(
                    "A primary bin shares only one item, or one bundle, with a team. Each team starts \
                     with f tokens, one for each bin's reserve, and a failure costs it at most one. "
                ) }
                <Button class="link" label="Try it in the lesson"
                    on_click={editor.on_navigate(Route::chapter(GRID_CHAPTER))} />
            </p>
            <Checker editor={editor.clone()} />
        </>
    }
}

/// A letter that stands alone is a variable.
fn formula(formula: &str) -> Html {
    let letters: Vec<_> = formula.chars().collect();
    let part = |part: &[char]| match part {
        [letter] if "ijtxητ".contains(*letter) => html! { <var>{ letter }</var> },
        _ => String::from_iter(part).into(),
    };
    let parts = letters.chunk_by(|left, right| left.is_alphabetic() == right.is_alphabetic());
    html! { <span class="unbroken">{ for parts.map(part) }</span> }
}

/// The grid of the group that the latest step changed, if it has one that fits the panel.
fn grid(timeline: &Timeline) -> Option<Html> {
    let (state, packing) = (timeline.state(), &timeline.state().packing);
    let group = packing.group(packing.group_of(match timeline.latest()? {
        Step::Arrival(arrival) => arrival.plan.primary,
        Step::Failure(incident) | Step::Recovery(incident) => incident.bin,
    }));
    let GroupKind::Regular(class @ Grid { j, .. }) = group.kind else { return None };
    let first = group.first_bin.index();
    let bins = first..first + group.kind.bins(packing.f());
    let window = (usize::from(j) + packing.f() <= MAX_GRID_WIDTH)
        .then_some(Window { bins, total: packing.bins_opened() })?;
    let scene =
        cluster_scene(state, timeline.scenario().algorithm, &|it| timeline.name(it), &window);
    let space = Space { width: FIGURE_WIDTH, height: None };
    let drawing = Drawing::new(&Scene { is_grid: true, ..scene }, space, &Unfolded::All);
    let label =
        format!("The grid of the group of class {class} that starts at {}", group.first_bin);
    Some(html! { <div class="grid-figure">{ shape(&drawing.svg().described(&label)) }</div> })
}
