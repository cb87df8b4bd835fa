//! Seeded random items, and seeded random failures.

use yew::prelude::*;

use super::submit::{Submit, use_submit};
use crate::app::command::Command;
use crate::app::editor::Edit;
use crate::error::{Error, Result, counted, thousands};
use crate::generate::Generator;
use crate::io::whole_number;
use crate::limits::{MAX_EVENTS, MAX_ITEMS};
use crate::model::{Exact, Grid};
use crate::web::editor::EditorHandle;
use crate::web::hooks::use_shared;
use crate::web::widgets::{Button, Select, TextField, text};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub on_close: Callback<()>,
}

#[derive(Clone, Copy, PartialEq)]
enum Distribution {
    Uniform,
    Weibull,
    Small,
    OneClass,
}

/// Each draw suggests the next seed, so that drawing again gives something else.
#[derive(Default)]
struct LastSeed(u32);

#[component]
pub fn RandomItems(Props { editor, on_close }: &Props) -> Html {
    let (distribution, class) = (use_state(|| Distribution::Uniform), use_state(|| Grid::LARGEST));
    let last_seed = use_shared::<LastSeed>();
    let capacity = editor.document().scenario().capacity;
    let (low, low_field) = use_field("From", "0".into(), str::parse::<Exact>);
    let (high, high_field) = use_field("To", capacity.to_string(), str::parse::<Exact>);
    let (count, count_field) = use_field("How many", "30".into(), |text| count(text, MAX_ITEMS));
    let suggested_seed = last_seed.borrow().0.wrapping_add(1).to_string();
    let (seed, seed_field) = use_field("Seed", suggested_seed, whole_number);
    let keep_seed = Callback::from(move |()| last_seed.borrow_mut().0 = seed.unwrap_or_default());
    let Submit { send, is_waiting, refusal } = use_submit(editor, keep_seed, on_close);

    let generator = match *distribution {
        Distribution::Uniform => low.zip(high).map(|(low, high)| Generator::Uniform { low, high }),
        Distribution::Weibull => Some(Generator::Weibull),
        Distribution::Small => Some(Generator::Small),
        Distribution::OneClass => Some(Generator::OneClass(*class)),
    };
    let request = generator.zip(count).zip(seed);
    let draw = Callback::from(move |replaces| {
        let Some(((generator, count), seed)) = request else { return };
        let edit = Edit::RandomItems { generator, count, seed, replaces };
        let summary = format!("Drew {} from seed {seed}.", counted(count, "item"));
        send.emit((edit, Some(summary)));
    });

    let distributions = vec![
        (Distribution::Uniform, "Uniform over a range".into()),
        (Distribution::Weibull, "Weibull".into()),
        (Distribution::Small, "All small".into()),
        (Distribution::OneClass, "One class".into()),
    ];
    let settings = match *distribution {
        Distribution::Uniform => html! { <>{ low_field }{ high_field }</> },
        Distribution::Weibull => html! { <p>{ text("Shape 3, scale 0.45 of a bin") }</p> },
        Distribution::Small => html! { <p>{ text("Small enough to be bundled") }</p> },
        Distribution::OneClass => {
            let classes = editor.document().timeline().classes();
            let choices: Vec<_> = classes.grids().map(|it| (it, it.to_string().into())).collect();
            let (value, on_change) = (*class, move |grid| class.set(grid));
            html! { <Select<Grid> label="Class" {choices} {value} {on_change} /> }
        }
    };
    let (value, disabled) = (*distribution, request.is_none() || is_waiting);
    html! {
        <>
            <div class="row">
                <Select<Distribution> label="Distribution" choices={distributions} {value}
                    on_change={distribution.setter()} />
                { settings }
            </div>
            <div class="row">{ count_field }{ seed_field }</div>
            { refusal }
            <div class="row">
                <Button class="primary" label="Replace the items" {disabled}
                    on_click={draw.reform(|()| true)} />
                <Button label="Add to the items" {disabled} on_click={draw.reform(|()| false)} />
            </div>
        </>
    }
}

#[component]
pub fn RandomEvents(Props { editor, on_close }: &Props) -> Html {
    let (count, count_field) = use_field("Events", "40".into(), |text| count(text, MAX_EVENTS));
    let (seed, seed_field) = use_field("Seed", "1".into(), whole_number);
    let player = editor.clone();
    let play = on_close.reform(move |()| player.send(Command::Play(true)));
    let Submit { send, is_waiting, refusal } = use_submit(editor, Callback::noop(), &play);
    let edit = count.zip(seed).map(|(count, seed)| Edit::RandomEvents { count, seed });
    let start =
        edit.filter(|_| !is_waiting).map(|edit| send.reform(move |()| (edit.clone(), None)));
    html! {
        <>
            <p>{ text(
                "Plays arrivals, failures and recoveries from this step on, with at most f bins \
                 down. They become part of the scenario, so you can step through and share them."
            ) }</p>
            <div class="row">{ count_field }{ seed_field }</div>
            { refusal }
            <Button class="primary" label="Start" disabled={start.is_none()} on_click={start.unwrap_or_default()} />
        </>
    }
}

/// A text field, and its value if the text is one.
#[hook]
fn use_field<T: 'static>(
    label: &'static str,
    initial: String,
    parse: fn(&str) -> Result<T>,
) -> (Option<T>, Html) {
    let typed = use_state(|| initial);
    let (value, parsed) = (typed.to_string(), parse(typed.trim()));
    let error = parsed.as_ref().err().map(Error::to_string);
    let on_input = move |text| typed.set(text);
    (parsed.ok(), html! { <TextField {label} class="medium" {value} {error} {on_input} /> })
}

fn count(text: &str, limit: usize) -> Result<usize> {
    match whole_number(&text.replace([',', ' '], ""))? as usize {
        count if (1..=limit).contains(&count) => Ok(count),
        _ => Err(Error::invalid(format!("it must be from 1 to {}", thousands(limit)))),
    }
}
