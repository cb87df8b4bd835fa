//! The current step in words and numbers, beside the algorithm's outline.

use yew::prelude::*;

use super::checker::Checker;
use crate::error::thousands;
use crate::explain::{Line, Section, explain, outline};
use crate::model::BinId;
use crate::web::editor::EditorHandle;
use crate::web::widgets::{prose, text};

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
    let is_current = |line: Line| points.iter().any(|&(followed, _)| followed == line);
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
            { for points.iter().map(|(_, point)| html! { <p>{ prose(point, bins, on_show) }</p> }) }
            if points.is_empty() {
                <p>{ text("Add a size, or step forward. Each step is explained here.") }</p>
            }
            <h2>{ text("The algorithm") }</h2>
            <div class="outline">{ for outline(document.scenario().algorithm).map(section) }</div>
            <h2>{ text("Why f failures never overload a bin") }</h2>
            <p>{ text(
                "A bin of primaries shares only one item, or one bundle of small items, with a team. \
                 So each failure costs a team one bin or asks it for one promotion, never both. After \
                 f failures a team of f still has a live bin for every promotion."
            ) }</p>
            <Checker editor={editor.clone()} />
        </>
    }
}
