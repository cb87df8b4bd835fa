//! Asks who the student is.

use yew::prelude::*;

use crate::lesson::homework::StudentId;
use crate::web::widgets::{Button, TextField, text};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The ID that is being corrected, if any.
    pub student: Option<StudentId>,
    pub on_submit: Callback<StudentId>,
}

#[component]
pub fn StudentForm(Props { student, on_submit }: &Props) -> Html {
    let typed = use_state(|| student.as_ref().map(StudentId::to_string).unwrap_or_default());
    let error = use_state(|| None);
    let submit = Callback::from({
        let (typed, error, on_submit) = (typed.clone(), error.setter(), on_submit.clone());
        move |()| match StudentId::new(&typed) {
            Ok(student) => on_submit.emit(student),
            Err(refusal) => error.set(Some(refusal.to_string())),
        }
    });
    let (value, shown_error) = ((*typed).clone(), (*error).clone());
    let on_input = move |text| {
        typed.set(text);
        error.set(None);
    };
    let (advice, label) = if student.is_some() {
        ("A different ID gives different questions, and clears your answers.", "Continue")
    } else {
        ("Enter the ID that your lecturer knows you by. Your questions are made from it.", "Start")
    };
    html! {
        <>
            <p>{ text(advice) }</p>
            <div class="row">
                <TextField label="Student ID" {value} error={shown_error} {on_input} on_enter={submit.clone()} />
                <Button class="primary" {label} on_click={submit} />
            </div>
        </>
    }
}
