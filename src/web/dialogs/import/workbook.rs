//! The part of the Import dialog that opens a workbook and chooses a sheet.

use yew::prelude::*;

use crate::app::import::Source;
use crate::web::browser::workbook::{Sheets, WorkbookReader};
use crate::web::widgets::{Select, text};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub source: Source,
    /// Draws the chosen sheet, which is a table in text.
    pub preview: Callback<Source, Html>,
}

#[component]
pub fn Workbook(Props { source, preview }: &Props) -> Html {
    // The workbook is kept beside its sheets, so that those of an earlier file are never shown.
    let (opened, chosen) = (use_state(|| None::<(Source, Sheets)>), use_state(|| 0));
    use_effect_with(source.clone(), {
        let (opened, chosen) = (opened.setter(), chosen.setter());
        move |source: &Source| {
            chosen.set(0);
            let file = source.clone();
            let on_done = Callback::from(move |sheets| opened.set(Some((file.clone(), sheets))));
            let reader = WorkbookReader::start(&source.bytes, on_done);
            move || drop(reader)
        }
    });
    let name = source.name.as_deref().unwrap_or_default();
    match opened.as_ref().filter(|(file, _)| file == source) {
        None => html! {
            <div class="progress"><label>{ text(format!("Opening {name}…")) }<progress /></label></div>
        },
        Some((_, Err(cause))) => html! {
            <p class="error" role="alert">
                { text(format!("{name} was not read: {cause}. Save the sheet as CSV, or paste its cells.")) }
            </p>
        },
        Some((_, Ok(sheets))) => {
            let titles = sheets.iter().map(|sheet| sheet.name.clone().unwrap_or_default().into());
            let choices: Vec<(usize, AttrValue)> = titles.enumerate().collect();
            let sheet = sheets.get(*chosen).cloned();
            html! {
                <>
                    if sheets.len() > 1 {
                        <Select<usize> label="Sheet" {choices} value={*chosen}
                            on_change={chosen.setter()} />
                    }
                    { sheet.map(|sheet| preview.emit(sheet)) }
                </>
            }
        }
    }
}
