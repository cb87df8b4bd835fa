//! An exercise: the question, the way to answer it, and the worked answer.

use std::rc::Rc;

use yew::prelude::*;

use super::ViewProps;
use crate::app::command::Command;
use crate::app::quiz::{Quiz, Score};
use crate::app::route::{Route, View};
use crate::error::list_of;
use crate::io::whole_number;
use crate::lesson::{Answer, Form, Kind};
use crate::web::hooks::{Store, use_shared, use_site, use_store};
use crate::web::picture::Press;
use crate::web::stage::{Display, Stage, display_menu};
use crate::web::widgets::{Button, Tabs, text};

#[component]
pub fn Practice(ViewProps { editor, options, route, .. }: &ViewProps) -> Html {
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
        move |quiz, ()| record.emit(quiz.submit())
    });
    let give_up = store.callback(move |quiz, ()| {
        quiz.give_up();
        record.emit(false);
    });
    let ask = editor.callback(|editor, (kind, seed): (Kind, u32)| {
        let route = Route::from(View::Exercises).with("exercise", kind.name()).with("seed", seed);
        editor.send(Command::Navigate(route));
    });

    let quiz = store.get();
    let kinds = Kind::ALL.map(|kind| (kind, kind.title().into())).to_vec();
    html! {
        <div class="workspace question-first">
            <aside class="panel" aria-label="Exercise">
                <div class="scroller">
                    if !options.is_embedded {
                        <Tabs<Kind> class="answers" label="Kind of exercise" choices={kinds} value={kind}
                            on_change={ask.reform(move |kind| (kind, seed))} />
                    }
                    <div aria-live="polite">
                        <h2>{ text(format!("{}, no. {seed}", kind.title())) }</h2>
                        <p>{ text(quiz.exercise.question.clone()) }</p>
                    </div>
                    { answer(&store) }
                    <div class="row">
                        <Button class="primary" label="Check" on_click={check}
                            disabled={quiz.is_solved || quiz.answer.is_none()} />
                        <Button label="Show the answer" disabled={quiz.is_solved} on_click={give_up} />
                        <Button label="Next" on_click={ask.reform(move |()| (kind, seed.wrapping_add(1)))} />
                    </div>
                    <div role="status">{ outcome(&quiz) }</div>
                    <p class="muted">{ text(format!("Score: {right} of {attempted} right at the first try.")) }</p>
                </div>
            </aside>
            <section class="stage" aria-label="Packing">
                <Stage scene={Rc::new(quiz.scene())} caption={format!("Exercise: {}", kind.title())}
                    display={*display} verb="Pick"
                    on_press={store.callback(|quiz, press: Press| quiz.pick(press.bin))}>
                    { display_menu(&display) }
                </Stage>
            </section>
        </div>
    }
}

fn answer(store: &Store<Quiz>) -> Html {
    let quiz = store.get();
    match (&quiz.exercise.form, &quiz.answer) {
        (Form::Choice(texts), answer) => {
            let choices: Vec<_> = texts.iter().cloned().map(AttrValue::from).enumerate().collect();
            let value = if let Some(Answer::Choice(index)) = answer { Some(*index) } else { None };
            let on_change = store.callback(Quiz::choose);
            html! { <Tabs<usize> class="answers" label="Answers" {choices} {value} {on_change} /> }
        }
        (Form::Bins(_), None) => {
            html! { <p class="invitation">{ text("Click bins in the picture.") }</p> }
        }
        (Form::Bins(_), Some(_)) => {
            html! { <p class="invitation">{ text(format!("Picked: {}.", list_of(quiz.picked()))) }</p> }
        }
    }
}

fn outcome(quiz: &Quiz) -> Html {
    let verdict = quiz.grade.as_ref().map(|grade| {
        let (class, word) =
            if grade.is_correct { ("is-right", "Right.") } else { ("is-wrong", "Not yet.") };
        html! { <p class={classes!("verdict", class)}>{ text(format!("{word} {}", grade.feedback)) }</p> }
    });
    html! {
        <>
            { verdict }
            if quiz.is_solved {
                <h2>{ text("Worked answer") }</h2>
                { for quiz.exercise.worked.iter().map(|step| html! { <p>{ text(step.clone()) }</p> }) }
            }
        </>
    }
}
