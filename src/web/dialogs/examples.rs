//! The gallery of examples.

use yew::prelude::*;

use crate::app::editor::Edit;
use crate::app::route::View;
use crate::lesson::{self, EXAMPLES, Example};
use crate::web::editor::EditorHandle;
use crate::web::widgets::Tile;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub on_close: Callback<()>,
}

#[component]
pub fn Examples(Props { editor, on_close }: &Props) -> Html {
    let tile = |example: &'static Example| {
        let (scenario, on_close) = (example.scenario(), on_close.clone());
        let on_click = editor.callback(move |editor, ()| {
            let view = match example.view {
                lesson::View::Explain => View::Playground,
                lesson::View::Compare => View::Compare,
                lesson::View::ManualPacking => View::Pack,
            };
            let edit = Edit::Open { scenario: example.scenario(), step: Some(example.step) };
            editor.open(edit, Some(view.into()));
            on_close.emit(());
        });
        html! {
            <Tile title={scenario.title.unwrap_or_default()}
                description={scenario.caption.unwrap_or_default()} {on_click} />
        }
    };
    html! { <div class="tiles gallery">{ for EXAMPLES.iter().map(tile) }</div> }
}
