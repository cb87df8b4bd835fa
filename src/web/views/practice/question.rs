//! The parts of a question that Practice and Homework share.

use std::rc::Rc;

use yew::prelude::*;

use crate::error::list_of;
use crate::figure::hue;
use crate::lesson::{Answer, Exercise, Form, Grade, Kind};
use crate::model::{BinId, ItemId};
use crate::web::widgets::{Button, Tabs, TextField, text};

/// The definitions that a question of this kind relies on, closed at first.
pub fn terms(kind: Kind) -> Html {
    let entry = |&(term, meaning)| html! { <><dt>{ text(term) }</dt><dd>{ text(meaning) }</dd></> };
    html! {
        <details class="terms">
            <summary>{ text("Terms and rules") }</summary>
            <dl>{ for kind.info().terms.iter().map(entry) }</dl>
        </details>
    }
}

/// The grade, with `wrong` as its first words if the answer is wrong.
pub fn verdict(grade: &Grade, wrong: &str) -> Html {
    let (class, words) =
        if grade.is_correct { ("is-right", "Right.") } else { ("is-wrong", wrong) };
    html! { <p class={classes!("verdict", class)}>{ text(format!("{words} {}", grade.feedback)) }</p> }
}

pub fn worked_solution(exercise: &Exercise) -> Html {
    html! {
        <div class="worked">
            <h3>{ text("Worked solution") }</h3>
            { for exercise.worked.iter().map(|step| html! { <p>{ text(step.clone()) }</p> }) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub exercise: Rc<Exercise>,
    pub answer: Option<Answer>,
    pub is_final: bool,
    pub on_change: Callback<Option<Answer>>,
}

/// The answer so far, and the way to change it other than by clicking the picture.
#[component]
pub fn AnswerInput(props: &Props) -> Html {
    let Props { exercise, answer, is_final, on_change } = props;
    let redraw = use_force_update();
    match (&exercise.form, answer) {
        (Form::Choice(texts), _) => {
            let choices: Vec<_> = texts.iter().cloned().map(AttrValue::from).enumerate().collect();
            let value = if let Some(Answer::Choice(index)) = answer { Some(*index) } else { None };
            html! {
                <Tabs<usize> class="answers" label="Answers" {choices} {value} disabled={*is_final}
                    on_change={on_change.reform(|index| Some(Answer::Choice(index)))} />
            }
        }
        (Form::Bins(_), None) if *is_final => Html::default(),
        (Form::Bins(_), None) => prompt("Click bins in the picture.".into()),
        (Form::Bins(_), Some(answer)) => prompt(format!("Picked: {}.", list_of(answer.bins()))),
        (Form::Number, _) => {
            let on_input = on_change.reform(move |typed: String| {
                // The field must drop a character that the answer does not keep.
                redraw.force_update();
                Answer::typed(&typed)
            });
            html! {
                <div class="row">
                    <TextField label="Your answer" class="medium" readonly={*is_final} {on_input}
                        value={answer.as_ref().map(Answer::encode).unwrap_or_default()} />
                    if !is_final {
                        <small class="muted">{ text("A fraction, or a decimal to two places") }</small>
                    }
                </div>
            }
        }
        (&Form::Packing { replicas, .. }, _) => packing(props, replicas),
    }
}

fn prompt(words: String) -> Html {
    html! { <p class="invitation" role="status">{ text(words) }</p> }
}

/// Each item's replicas. The first one that is in no bin is the next to be placed.
fn packing(Props { exercise, answer, is_final, on_change }: &Props, replicas: usize) -> Html {
    let slots = exercise.form.slots(answer.as_ref());
    let next = slots.iter().position(Option::is_none).filter(|_| !is_final);
    let chip = |index: usize| {
        let (item, bin) = (ItemId::from_index(index / replicas), slots[index]);
        let role = if index.is_multiple_of(replicas) { "primary" } else { "standby" };
        let place = bin.map_or("not placed".into(), |bin| format!("in {bin}"));
        let mut without = slots.clone();
        without[index] = None;
        let without = exercise.form.packing(&without);
        html! {
            <button type="button" class={classes!("chip", role, hue(item))} disabled={*is_final}
                aria-label={format!("Item {item}, {role}, {place}")}
                aria-current={(next == Some(index)).then_some("true")}
                onclick={on_change.reform(move |_| without.clone())}>
                { bin.as_ref().map_or(role.into(), BinId::to_string) }
            </button>
        }
    };
    let row = |(index, size)| {
        html! {
            <li class="figure">
                <span><strong>{ format!("Item {}", ItemId::from_index(index)) }</strong>{ format!(" {size}") }</span>
                { for (index * replicas..(index + 1) * replicas).map(chip) }
            </li>
        }
    };
    let instruction =
        match next.map(|index| (ItemId::from_index(index / replicas), index % replicas)) {
            Some((item, 0)) => format!("Click a bin for the primary of item {item}."),
            Some((item, _)) => format!("Click another bin for a standby of item {item}."),
            None => "Every replica is placed.".into(),
        };
    html! {
        <>
            if !is_final { { prompt(instruction) } }
            <ul class="tray" aria-label="Replicas">{ for exercise.picture.sizes().enumerate().map(row) }</ul>
            if !is_final && answer.is_some() {
                <p class="muted">
                    { text("Click a replica in this list to take it out, or ") }
                    <Button class="link" label="empty the bins" on_click={on_change.reform(|()| None)} />{ "." }
                </p>
            }
        </>
    }
}
