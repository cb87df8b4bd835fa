//! The controls of a live figure.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::lesson::{Action, Control, Input, weight_label};
use crate::web::widgets::{Button, Checkbox, Tabs, text};

/// The type of a dragged replica's data, which is the index of its control.
const REPLICA: &str = "application/x-replica";

/// `is_full` disables the buttons that add something.
pub fn controls(input: &Input, is_full: bool, act: &Callback<Action>) -> Html {
    let control = |(index, control): (usize, &Control)| {
        let (value, set) = (input.value(index), act.reform(move |value| Action::Set(index, value)));
        let click = act.reform(move |()| Action::Click(index));
        match *control {
            Control::Slider { label, min, max, step, .. } => {
                let oninput = set.reform(|event: InputEvent| {
                    event.target_unchecked_into::<HtmlInputElement>().value_as_number()
                });
                html! {
                    <label class="slider">
                        if label.chars().count() == 1 { <var>{ label }</var> } else { { text(label) } }
                        <input type="range" aria-label={label} min={min.to_string()} max={max.to_string()}
                            step={step.to_string()} value={value.to_string()} {oninput} />
                        <strong aria-hidden="true">{ value }</strong>
                    </label>
                }
            }
            Control::Checkbox(label) => {
                html! { <Checkbox {label} checked={value > 0.0} on_toggle={set.reform(move |()| 1.0 - value)} /> }
            }
            Control::Choice(titles) => {
                let choices: Vec<_> =
                    titles.iter().map(|&title| title.into()).enumerate().collect();
                html! {
                    <Tabs<usize> class="tabs" label="List" {choices} value={value as usize}
                        on_change={set.reform(|choice| choice as f64)} />
                }
            }
            Control::Button(label) => {
                html! { <Button {label} disabled={is_full} on_click={click} /> }
            }
            Control::Replica(label, role, size) => {
                let ondragstart = move |event: DragEvent| {
                    _ = event
                        .data_transfer()
                        .map(|data| data.set_data(REPLICA, &index.to_string()));
                };
                html! {
                    <button type="button" class={classes!("chip", role.name(), format!("c{index}"))}
                        draggable="true" {ondragstart} onclick={click.reform(drop)}>
                        { text(label) }{ " " }
                        <small>{ weight_label(role, size).map(|it| text(format!("weighs {it}"))) }</small>
                    </button>
                }
            }
        }
    };
    input.figure.controls.iter().enumerate().map(control).collect()
}

/// Accepts a replica that is dragged over the figure or dropped on it, and returns the drop's action.
pub fn dropped(event: &DragEvent, input: &Input) -> Option<Action> {
    let is_replica = |control: &Control| matches!(control, Control::Replica(..));
    let data = event.data_transfer().filter(|data| data.types().includes(&REPLICA.into(), 0))?;
    input.figure.controls.iter().any(is_replica).then(|| event.prevent_default())?;
    let index = data.get_data(REPLICA).ok()?.parse().ok().filter(|_| event.type_() == "drop")?;
    input.figure.controls.get(index).map(|_| Action::Click(index))
}
