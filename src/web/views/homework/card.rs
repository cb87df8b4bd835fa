//! One question of a homework. It shows no hint or solution until the homework is handed in.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::quiz;
use crate::lesson::Answer;
use crate::lesson::homework::Question;
use crate::web::picture::{Legend, Picture, Press};
use crate::web::views::practice::question::{AnswerInput, terms, verdict, worked_solution};
use crate::web::widgets::text;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub index: usize,
    pub question: Rc<Question>,
    pub answer: Option<Answer>,
    pub is_final: bool,
    /// With the question's index.
    pub on_answer: Callback<(usize, Option<Answer>)>,
}

#[component]
pub fn Card(Props { index, question, answer, is_final, on_answer }: &Props) -> Html {
    let (index, Question { kind, exercise }) = (*index, &**question);
    let scene = Rc::new(quiz::scene(exercise, answer.as_ref(), *is_final));
    let on_change = on_answer.reform(move |answer| (index, answer));
    let on_press = on_change.reform({
        let (exercise, answer) = (exercise.clone(), answer.clone());
        move |press: Press| exercise.form.click(answer.as_ref(), press.bin)
    });
    let grade = answer.as_ref().filter(|_| *is_final).map(|answer| exercise.grade(answer));
    let name = format!("Question {}", index + 1);
    html! {
        <section class="question" aria-label={name.clone()}>
            <div class="statement">
                <h2>{ text(format!("{name}. {}", kind.title())) }</h2>
                <p>{ text(exercise.question.clone()) }</p>
                { terms(*kind) }
            </div>
            <div class="illustration">
                if *is_final && !grade.as_ref().is_some_and(|grade| grade.is_correct) {
                    <p class="muted">{ text("The picture shows the solution.") }</p>
                }
                <Picture scene={&scene} {on_press} />
                <Legend {scene} />
            </div>
            <div class="response">
                <AnswerInput {exercise} answer={answer.clone()} is_final={*is_final} {on_change} />
                if let Some(grade) = &grade {
                    { verdict(grade, "Wrong.") }
                } else if *is_final {
                    <p class="verdict is-wrong">{ text("Not answered.") }</p>
                }
            </div>
            if *is_final { { worked_solution(exercise) } }
        </section>
    }
}
