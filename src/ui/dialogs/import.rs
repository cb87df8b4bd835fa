//! Pick, drop or paste, and a preview of how it was read.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::error::{counted, thousands};
use crate::io::Reading;
use crate::playground::{Action, Edit, Field, Intake};
use crate::scenario::Event as Arrival;
use crate::ui::Ui;
use crate::ui::browser::read_file;
use crate::ui::widgets::{Entry, block, paragraph};

const MOST_SHOWN: usize = 12;

pub fn view(ui: &Ui) -> Vec<Html> {
    let send = ui.send.clone();
    let onchange = move |event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        picker
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| read_file(file, &send));
    };
    // So that the same file can be picked again once it has been mended.
    let onclick =
        |event: MouseEvent| event.target_unchecked_into::<HtmlInputElement>().set_value("");
    let intro = "A list, CSV, TSV, JSON, an OR-Library, BPPLIB or cutting-stock instance, or a saved \
                 scenario. You can also drop a file anywhere on the page. It never leaves your browser.";
    let found = ui.state.import.reading.iter().flat_map(|reading| preview(ui, reading));
    vec![
        paragraph("muted", intro),
        html! { <label class="picker">{ "Choose a file" }<input type="file" {onchange} {onclick} /></label> },
        ui.entry(Field::Pasted, Entry { rows: Some("4"), ..Entry::new("Or paste", "stacked") }),
        // One entry, so that the fields above keep their elements and the focus.
        found.collect(),
    ]
}

fn preview(ui: &Ui, reading: &Reading) -> Vec<Html> {
    let (state, import) = (ui.state, &ui.state.import);
    let mut pickers = Vec::new();
    if reading.columns.len() > 1 {
        let choices =
            reading.columns.iter().map(|name| (name.clone(), Action::ReadColumn(name.clone())));
        pickers.push(ui.menu("Column", choices.collect(), reading.column, false));
    }
    if reading.instances.len() > 1 {
        let choices =
            (1..).zip(&reading.instances).map(|(n, name)| (name.clone(), Action::ReadInstance(n)));
        pickers.push(ui.menu("Instance", choices.collect(), reading.instance, false));
    }
    if reading.capacity.is_none() {
        pickers.push(ui.entry(
            Field::ImportCapacity,
            Entry { placeholder: "1", ..Entry::new("A bin holds", "medium") },
        ));
    }

    let mut findings = match &reading.error {
        Some(error) => vec![paragraph("error", &format!("Nothing can be imported yet: {error}."))],
        None => {
            vec![paragraph("prompt", &summary(ui, reading)), paragraph("sample", &sample(reading))]
        }
    };
    findings.extend(reading.notes.iter().map(|note| paragraph("muted", note)));
    if reading.bad_count > 0 && !reading.needs_capacity {
        let mut text = format!("{} cannot be used", counted(reading.bad_count, "row"));
        if reading.bad_count > reading.bad_rows.len() {
            text += &format!("; here are the first {}", reading.bad_rows.len());
        }
        let rows = reading.bad_rows.iter().map(|row| html! { <li>{ row.to_string() }</li> });
        findings.push(paragraph("error", &(text + ":")));
        findings.push(
            html! { <ul class="bad-rows" tabindex="0" aria-label="Bad rows">{ for rows }</ul> },
        );
    }

    let take = |class, words: &str, intake| {
        let words = match reading.bad_count {
            0 => words.into(),
            bad => format!("Skip {} and {}", thousands(bad), words.to_ascii_lowercase()),
        };
        ui.button(class, &words, state.may_import(intake).then_some(Edit::Import(intake).into()))
    };
    let mut buttons = vec![
        take("primary", "Replace the items", Intake::Replace),
        take("", "Add to the items", Intake::Append),
    ];
    if reading.error.is_none() && import.capacity() != state.scenario().capacity {
        buttons.push(paragraph("muted", "Items of another capacity cannot be added."));
    }
    vec![
        block("row", pickers),
        html! { <div role="status">{ for findings }</div> },
        block("row", buttons),
    ]
}

fn summary(ui: &Ui, reading: &Reading) -> String {
    let source = ui.state.import.file.as_deref().unwrap_or("the text");
    match reading.needs_capacity {
        true => format!("Some sizes in {source} are above 1. Say what a bin holds."),
        false => {
            let (items, capacity) =
                (counted(reading.events.len(), "item"), ui.state.import.capacity());
            format!("Read {items} from {source}, for bins that hold {capacity}.")
        }
    }
}

fn sample(reading: &Reading) -> String {
    let words = |event: &Arrival| {
        let name = event.name().map(|name| format!("{name}: ")).unwrap_or_default();
        Some(format!("{name}{}", event.size()?))
    };
    let shown: Vec<_> = reading.events.iter().take(MOST_SHOWN).filter_map(words).collect();
    shown.join("  ·  ") + if reading.events.len() > MOST_SHOWN { "  …" } else { "" }
}
