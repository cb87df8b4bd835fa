//! The buttons and keys that step through time, and the sentence that says what just happened.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::app::command::Command;
use crate::error::thousands;
use crate::explain::{explain, upcoming};
use crate::figure::event_marks;
use crate::model::BinId;
use crate::web::editor::EditorHandle;
use crate::web::hooks::{clicker_step, is_within, use_keys, use_timeout};
use crate::web::picture::shape;
use crate::web::widgets::{Button, Icon, Select, prose, text};

/// This many bins are easy to find, so their names need not be links.
const FEW_BINS: usize = 10;

/// Each is the pause between two steps, in milliseconds.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Speed {
    Slow = 3_000,
    #[default]
    Normal = 1_100,
    Fast = 200,
}

pub fn speed_menu(speed: &UseStateHandle<Speed>) -> Html {
    let choices = [(Speed::Slow, "Slow"), (Speed::Normal, "Normal"), (Speed::Fast, "Fast")];
    let choices = choices.map(|(speed, title)| (speed, title.into())).to_vec();
    html! { <Select<Speed> label="Speed" {choices} value={**speed} on_change={speed.setter()} /> }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub is_playing: bool,
    pub speed: Speed,
    pub has_buttons: bool,
    pub on_show: Callback<BinId>,
    /// Shown after the sentence.
    pub children: Html,
}

#[component]
pub fn TimelineBar(props: &Props) -> Html {
    let Props { editor, is_playing, speed, has_buttons, on_show, children } = props;
    let (document, step, is_playing) = (editor.document(), editor.step, *is_playing);
    let (timeline, last) = (document.timeline(), document.timeline().steps().len());
    let seek = editor.callback(|editor, step| editor.send(Command::Seek(step)));
    let play = editor.callback(move |editor, ()| editor.send(Command::Play(!is_playing)));
    let advance = editor.callback(|editor, ()| editor.send(Command::Advance));
    use_timeout(step, is_playing.then_some(*speed as u32), advance);
    use_keys({
        let (seek, play) = (seek.clone(), play.clone());
        move |event| {
            if let Some(steps) = steps_for_key(event) {
                seek.emit(step.saturating_add_signed(steps));
            } else if event.shift_key() && event.key() == " " && !is_within(event, TEXT_ENTRY) {
                play.emit(());
            } else {
                return false;
            }
            true
        }
    });

    let oninput = seek.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize
    });
    let reading = format!("Step {} of {}", thousands(step), thousands(last));
    let (label, icon) = if is_playing { ("Pause", Icon::PAUSE) } else { ("Play", Icon::PLAY) };
    let (headline, bins) = (explain(timeline).headline, timeline.state().packing.bins_opened());
    let headline = if bins > FEW_BINS { prose(&headline, bins, on_show) } else { text(headline) };
    html! {
        <div class="footer">
            if *has_buttons {
                <div class="transport" role="group" aria-label="Timeline">
                    <Button label="Step back" icon={Icon::BACK} disabled={step == 0}
                        on_click={seek.reform(move |()| step - 1)} />
                    <Button {label} {icon} disabled={last == 0} on_click={play} />
                    <Button label="Step forward" icon={Icon::FORWARD} disabled={step == last}
                        on_click={seek.reform(move |()| step + 1)} />
                    <div class="scrubber">
                        { shape(&event_marks(timeline.steps())) }
                        <input type="range" min="0" max={last.to_string()} value={step.to_string()}
                            aria-label="Step" aria-valuetext={reading.clone()} {oninput} />
                    </div>
                    <span class="muted unbroken">{ text(reading) }</span>
                </div>
            }
            <p class="story">
                <span class="headline" role="status">{ headline }</span>{ " " }
                { children.clone() }{ " " }
                if let Some(next) = upcoming(timeline) {
                    <span class="muted upcoming">{ text(next) }</span>
                }
            </p>
        </div>
    }
}

const TEXT_ENTRY: &str = "input:not([type=range]), textarea, select";

/// A clicker's keys work wherever the focus is. The others yield to controls that use them.
fn steps_for_key(event: &KeyboardEvent) -> Option<isize> {
    let is_taken = is_within(event, "input, textarea, select, .scroller[tabindex]:focus");
    match &*event.key() {
        _ if is_taken || event.ctrl_key() || event.meta_key() => clicker_step(event),
        "ArrowLeft" => Some(-1),
        "ArrowRight" => Some(1),
        "Home" => Some(isize::MIN),
        "End" => Some(isize::MAX),
        _ => clicker_step(event),
    }
}
