//! The gallery.

use yew::prelude::*;

use crate::lesson::{EXAMPLES, Example};
use crate::playground::Edit;
use crate::ui::Ui;
use crate::ui::widgets::block;

pub fn view(ui: &Ui) -> Vec<Html> {
    let card = |example: &'static Example| {
        let scenario = example.scenario();
        let (title, caption) =
            (scenario.title.unwrap_or_default(), scenario.caption.unwrap_or_default());
        let face = html! { <><strong>{ title }</strong><span>{ caption }</span></> };
        ui.labelled_button("tile", face, None, Some(Edit::OpenExample(example).into()))
    };
    vec![block("tiles gallery", EXAMPLES.iter().map(card).collect())]
}
