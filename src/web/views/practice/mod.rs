//! Practice: one exercise at a time, with hints and a worked solution.

pub mod question;

use yew::prelude::*;

use self::question::{AnswerInput, terms, verdict, worked_solution};
use super::ViewProps;
use crate::app::command::Command;
use crate::app::quiz::{self, Quiz, Score};
use crate::app::route::{Route, View};
use crate::io::whole_number;
use crate::lesson::{Form, Kind};
use crate::web::dialogs::Dialog;
use crate::web::hooks::{use_shared, use_site, use_store};
use crate::web::picture::Press;
use crate::web::stage::{Display, Stage, display_menu};
use crate::web::widgets::{Button, Select, text};

#[component]
pub fn Practice(ViewProps { editor, options, route, on_dialog, .. }: &ViewProps) -> Html {
    let kind = route.option("exercise").and_then(|name| Kind::named(name).ok());
    let seed = route.option("seed").and_then(|seed| whole_number(seed).ok());
    let (kind, seed) = (kind.unwrap_or(Kind::Classify), seed.unwrap_or(1));
    let store = use_store((kind, seed), |_| Quiz::new(kind, seed));
    let (score, site, display) = (use_shared::<Score>(), use_site(), use_state(Display::default));
    let (right, attempted) = (score.borrow().right(), score.borrow().attempted());

    let record = Callback::from(move |is_correct: bool| {
        let mut score = score.borrow_mut();
        if score.record(kind, seed, is_correct) {
            let fields = [
                ("exercise", kind.name().into()),
                ("seed", seed.into()),
                ("correct", is_correct.into()),
                ("score", score.right().into()),
                ("attempted", score.attempted().into()),
            ];
            site.post("score", &fields);
        }
    });
    let check = store.callback({
        let record = record.clone();
        move |quiz, ()| {
            if let Some(is_correct) = quiz.check() {
                record.emit(is_correct);
            }
        }
    });
    let give_up = store.callback(move |quiz, ()| {
        quiz.give_up();
        record.emit(false);
    });
    let ask = editor.callback(|editor, (kind, seed): (Kind, u32)| {
        let route = Route::from(View::Practice).with("exercise", kind.name()).with("seed", seed);
        editor.send(Command::Navigate(route));
    });

    let Quiz { exercise, answer, grade, is_solved } = &*store.get();
    let scene = use_memo((kind, seed, answer.clone(), *is_solved), |_| {
        quiz::scene(exercise, answer.as_ref(), *is_solved)
    });
    let kinds: Vec<_> = Kind::ALL.iter().map(|&kind| (kind, kind.title().into())).collect();
    let verb = if matches!(exercise.form, Form::Packing { .. }) { "Place in" } else { "Pick" };
    html! {
        <div class="workspace question-first">
            <aside class="panel" aria-label="Exercise">
                <div class="scroller">
                    if !options.is_embedded {
                        <Select<Kind> label="Kind of exercise" choices={kinds} value={kind}
                            on_change={ask.reform(move |kind| (kind, seed))} />
                    }
                    <div class="statement" aria-live="polite">
                        <h2>{ text(format!("{}, no. {seed}", kind.title())) }</h2>
                        <p>{ text(exercise.question.clone()) }</p>
                    </div>
                    { terms(kind) }
                    <AnswerInput {exercise} answer={answer.clone()} is_final={*is_solved}
                        on_change={store.callback(Quiz::set_answer)} />
                    <div class="row">
                        <Button class="primary" label="Check" on_click={check}
                            disabled={*is_solved || answer.is_none()} />
                        <Button label="Show the answer" disabled={*is_solved} on_click={give_up} />
                        <Button label="Next" on_click={ask.reform(move |()| (kind, seed.wrapping_add(1)))} />
                    </div>
                    <div role="status">
                        { grade.as_ref().map(|grade| verdict(grade, "Not yet.")) }
                        if *is_solved { { worked_solution(exercise) } }
                    </div>
                    <p class="muted">{ text(format!("Score: {right} of {attempted} right at the first try.")) }</p>
                    if !options.is_embedded {
                        <p class="muted">
                            { text("For lecturers: ") }
                            <Button class="link" label="Set or mark homework"
                                on_click={on_dialog.reform(|()| Dialog::Homework)} />
                        </p>
                    }
                </div>
            </aside>
            <section class="stage" aria-label="Packing">
                <Stage {scene} caption={format!("Exercise: {}", kind.title())} display={*display} {verb}
                    on_press={store.callback(|quiz, press: Press| quiz.click(press.bin))}>
                    { display_menu(&display) }
                </Stage>
            </section>
        </div>
    }
}
