//! The question, the way to answer it, and the worked answer.

use yew::prelude::*;

use crate::error::list_of;
use crate::lesson::{Answer, Form, Kind};
use crate::playground::{Action, Quiz};
use crate::ui::Ui;
use crate::ui::widgets::{block, heading, paragraph};

pub fn panel(ui: &Ui) -> Html {
    let quiz = &ui.state.quiz;
    let kinds = Kind::ALL.map(|kind| (kind.title().into(), Action::Ask(kind, quiz.seed)));
    let chosen = Kind::ALL.iter().position(|&kind| kind == quiz.kind).unwrap_or(0);
    let may_answer = !quiz.is_solved;
    let buttons = vec![
        ui.button(
            "primary",
            "Check",
            (may_answer && quiz.answer.is_some()).then_some(Action::Submit),
        ),
        ui.button("", "Show the answer", may_answer.then_some(Action::GiveUp)),
        ui.button("", "Next", Some(Action::Ask(quiz.kind, quiz.seed.wrapping_add(1)))),
    ];
    let (right, attempted) = quiz.score();
    html! {
        <aside class="panel" aria-label="Exercise">
            <div class="scroller">
                if !ui.state.options.is_embedded { { ui.switch("switch kinds", "Kind of exercise", kinds.into(), chosen) } }
                <div aria-live="polite">
                    { heading(&format!("{}, no. {}", quiz.kind.title(), quiz.seed)) }
                    { paragraph("", &quiz.exercise.question) }
                </div>
                { answer(ui, quiz) }
                { block("row", buttons) }
                <div role="status">{ outcome(quiz) }</div>
                { paragraph("muted", &format!("Score: {right} of {attempted} right at the first try.")) }
            </div>
        </aside>
    }
}

fn answer(ui: &Ui, quiz: &Quiz) -> Html {
    match (&quiz.exercise.form, &quiz.answer) {
        (Form::Choice(texts), answer) => {
            let choices =
                texts.iter().enumerate().map(|(index, text)| (text.clone(), Action::Choose(index)));
            let chosen = if let Some(Answer::Choice(index)) = answer { *index } else { usize::MAX };
            ui.switch("answers", "Answers", choices.collect(), chosen)
        }
        (Form::Bins(_), None) => paragraph("prompt", "Click bins in the picture."),
        (Form::Bins(_), Some(_)) => {
            paragraph("prompt", &format!("Picked: {}.", list_of(quiz.picked())))
        }
    }
}

fn outcome(quiz: &Quiz) -> Html {
    let mut parts = Vec::new();
    if let Some(grade) = &quiz.grade {
        let (class, word) = if grade.is_correct {
            ("verdict is-right", "Right.")
        } else {
            ("verdict is-wrong", "Not yet.")
        };
        parts.push(paragraph(class, &format!("{word} {}", grade.feedback)));
    }
    if quiz.is_solved {
        parts.push(heading("Worked answer"));
        parts.extend(quiz.exercise.worked.iter().map(|step| paragraph("", step)));
    }
    block("", parts)
}
