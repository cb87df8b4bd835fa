//! A student's homework: who they are, the questions, and handing in.

mod card;
mod course;
mod receipt;
mod student;

use yew::prelude::*;

use self::card::Card;
use self::course::use_course;
use self::receipt::{Receipt, saved_link};
use self::student::StudentForm;
use super::ViewProps;
use crate::app::command::Command;
use crate::app::route::Route;
use crate::app::worksheet::{Worksheet, homework_of};
use crate::error::{counted, list_of};
use crate::lesson::Answer;
use crate::lesson::homework::{Attempt, Homework};
use crate::web::dialogs::Dialog;
use crate::web::editor::EditorHandle;
use crate::web::hooks::{Store, use_site, use_store};
use crate::web::widgets::{Button, text};

#[component]
pub fn HomeworkView(ViewProps { editor, route, on_dialog, .. }: &ViewProps) -> Html {
    let content = match homework_of(route) {
        Ok(homework) => {
            let key = homework.fragment();
            html! { <Sheet {key} editor={editor.clone()} route={route.clone()} {homework} /> }
        }
        Err(error) => html! {
            <section>
                <h2>{ text("Homework") }</h2>
                <p class="error" role="alert">{ text(format!("This link opens no homework: {error}.")) }</p>
                <p>{ text("Check that you have the whole link, or ask your lecturer for it again.") }</p>
                <Button label="Set or mark homework" on_click={on_dialog.reform(|()| Dialog::Homework)} />
            </section>
        },
    };
    html! { <div class="homework">{ content }</div> }
}

#[derive(Properties, PartialEq)]
struct SheetProps {
    editor: EditorHandle,
    route: Route,
    homework: Homework,
}

/// A callback that changes the worksheet, and then writes it to the address.
fn saving<E: 'static>(
    store: &Store<Worksheet>,
    editor: &EditorHandle,
    change: impl Fn(&mut Worksheet, E) + 'static,
) -> Callback<E> {
    let store = store.clone();
    editor.callback(move |editor, event| {
        store.update(|sheet| change(sheet, event));
        let route = store.get().route().clone();
        editor.send(Command::Navigate(route));
    })
}

#[component]
fn Sheet(SheetProps { editor, route, homework }: &SheetProps) -> Html {
    let (site, course) = (use_site(), use_course(homework));
    let store = use_store((), |()| Worksheet::open(homework.clone(), route, course));
    // Only a new route counts: this component may redraw before its own change comes back as one.
    use_memo(route.clone(), |route| store.update_without_redraw(|sheet| sheet.follow(route)));
    let (is_changing_student, was_just_handed_in) = (use_state(|| false), use_mut_ref(|| false));

    // The callback stays the same, so that an answer redraws only its own question.
    let on_answer = use_memo((), |()| {
        saving(&store, editor, |sheet, (index, answer): (usize, Option<Answer>)| {
            sheet.update(|attempt| attempt.set_answer(index, answer));
        })
    });
    let on_student = saving(&store, editor, {
        let is_changing_student = is_changing_student.setter();
        move |sheet, student| {
            sheet.set_student(student);
            is_changing_student.set(false);
        }
    });
    let takes_focus = *was_just_handed_in.borrow();
    let hand_in = saving(&store, editor, move |sheet, ()| {
        sheet.update(Attempt::hand_in);
        was_just_handed_in.replace(true);
    });

    let sheet = store.get();
    let title =
        format!("Homework {}: {}", homework.seed, counted(homework.kinds().count(), "question"));
    let Some(attempt) = sheet.attempt.as_ref().filter(|_| !*is_changing_student) else {
        let student = sheet.attempt.as_ref().map(|attempt| attempt.student.clone());
        return html! {
            <>
                { warnings(&sheet) }
                <section>
                    <h2>{ text(title) }</h2>
                    <StudentForm {student} on_submit={on_student} />
                </section>
            </>
        };
    };
    let (is_final, is_delivered) = (attempt.is_handed_in(), sheet.delivery == Some(Ok(())));
    let card = |(index, (question, answer)): (usize, (_, Option<&Answer>))| {
        html! { <Card {index} {question} answer={answer.cloned()} {is_final} on_answer={&*on_answer} /> }
    };
    html! {
        <>
            { warnings(&sheet) }
            <section>
                <h2>{ text(title) }</h2>
                <p>
                    { text("Student: ") }<strong><bdi>{ attempt.student.to_string() }</bdi></strong>{ " " }
                    if sheet.may_change_student() {
                        <Button class="link" label="Change" on_click={move |()| is_changing_student.set(true)} />
                    }
                </p>
                if is_final {
                    <Receipt attempt={attempt.clone()} {is_delivered} {takes_focus} />
                } else if is_delivered {
                    <p class="muted">{ text("The course system saves your answers as you go.") }</p>
                } else {
                    <details>
                        <summary>{ text("To continue later, keep a link") }</summary>
                        <p class="muted">{ text(
                            "Your answers are saved only in this page's address, which changes with \
                             each answer. Copy it before you close the page."
                        ) }</p>
                        { saved_link(attempt, &site) }
                    </details>
                }
            </section>
            { for attempt.questions().enumerate().map(card) }
            if !is_final {
                <section>
                    <p role="status">{ text(progress(attempt)) }</p>
                    <p class="muted">{ text(
                        "Handing in shows the solutions. You cannot change your answers afterwards."
                    ) }</p>
                    <Button class="primary" label="Hand in" on_click={hand_in} />
                </section>
            }
        </>
    }
}

fn warnings(sheet: &Worksheet) -> Html {
    let restore = sheet
        .restore_error
        .as_ref()
        .map(|error| format!("Your saved answers could not be opened, because {error}."));
    let delivery = sheet.delivery.clone().and_then(Result::err).map(|error| {
        format!(
            "Your work is not being recorded, because {error}. Send your lecturer the link that \
             you get when you hand in."
        )
    });
    let warning =
        |words| html! { <div class="notice is-error" role="alert"><p>{ text(words) }</p></div> };
    restore.into_iter().chain(delivery).map(warning).collect()
}

fn progress(attempt: &Attempt) -> String {
    match attempt.unfinished()[..] {
        [] => "You have answered every question.".into(),
        [number] => format!("Question {number} has no complete answer yet."),
        ref numbers => format!("Questions {} have no complete answer yet.", list_of(numbers)),
    }
}
