//! The lesson for a projector. Each figure is a slide: it asks its question, does its script one
//! click at a time, and shows the answer when the picture does.

use yew::prelude::*;

use super::figure::LiveFigure;
use super::{heading, markup};
use crate::app::command::Command;
use crate::app::route::Route;
use crate::lesson::{CHAPTERS, Section};
use crate::web::editor::EditorHandle;
use crate::web::hooks::{clicker_step, is_within, use_keys};
use crate::web::widgets::{Button, Icon};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub chapter: usize,
}

/// Every stop of the clicker: a chapter's number, one of its sections, and a step. One step shows
/// the answer, and each of the others does an action of the script.
fn stops() -> Vec<(usize, Section, usize)> {
    let sections = (1..).zip(CHAPTERS).flat_map(|(n, it)| it.sections().map(move |part| (n, part)));
    let steps = |(number, section): (usize, Section)| {
        (0..=section.figure.script.len() + 1).map(move |step| (number, section, step))
    };
    sections.flat_map(steps).collect()
}

#[component]
pub fn Slides(Props { editor, chapter }: &Props) -> Html {
    let (stops, chosen) = (use_memo((), |()| stops()), use_state(|| 0));
    // The route names the chapter, so that a link or a reload leads back to it.
    let start = stops.iter().position(|(number, ..)| number == chapter).unwrap_or(0);
    let place = if stops[*chosen].0 == *chapter { *chosen } else { start };
    let (number, section, step) = stops[place];
    let last = stops.len() - 1;
    let go = editor.callback(move |editor, by: isize| {
        let place = place.saturating_add_signed(by).min(last);
        chosen.set(place);
        editor.send(Command::Navigate(Route::chapter(stops[place].0)));
    });
    let stop = editor.callback(|editor, ()| editor.send(Command::SetPresenting(false)));
    use_keys({
        let (go, stop) = (go.clone(), stop.clone());
        move |event| {
            if event.key() == "Escape" {
                stop.emit(());
            }
            let arrow = match &*event.key() {
                _ if is_within(event, "input") => None,
                "ArrowRight" => Some(1),
                "ArrowLeft" => Some(-1),
                _ => None,
            };
            clicker_step(event).or(arrow).map(|by| go.emit(by)).is_some()
        }
    });
    let is_answered = step > section.figure.answered_at;
    html! {
        <section class="lesson slide" data-chapter={number.to_string()}>
            <div class="words">
                { heading(number) }
                if !section.subtitle.is_empty() { { markup("h3", section.subtitle) } }
                <div class="ask" aria-live="polite">{ markup("p", section.question) }</div>
                <div class="answer" aria-live="polite">
                    if is_answered {
                        { markup("p", section.answer) }
                        <div class="formulas">{ markup("div", section.formulas) }</div>
                    }
                </div>
                <div class="row">
                    <Button label="Back" icon={Icon::BACK} disabled={place == 0} on_click={go.reform(|()| -1)} />
                    <Button label="Next" icon={Icon::FORWARD} disabled={place == last} on_click={go.reform(|()| 1)} />
                    <Button class="quiet" label="Stop presenting" on_click={stop} />
                </div>
            </div>
            <div class="screen">
                <LiveFigure key={section.figure.name} editor={editor.clone()} {section} chapter={number}
                    step={step - usize::from(is_answered)} />
            </div>
        </section>
    }
}
