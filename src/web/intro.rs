//! The text above a view: the scenario's own caption, or else the view's introduction.

use yew::prelude::*;

use super::editor::EditorHandle;
use super::widgets::{Button, text};
use crate::app::route::View;

/// A longer caption gets a box that scrolls, to leave the bins their room.
const MAX_FIXED_CAPTION: usize = 500;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    /// An embed has the title in its top bar.
    pub is_embedded: bool,
    /// The caption of a scenario with a manual packing is untrue of the algorithm's.
    #[prop_or_default]
    pub shows_manual_packing: bool,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Intro(props: &Props) -> Html {
    let document = props.editor.document();
    let scenario = document.scenario();
    let applies = props.shows_manual_packing || scenario.packing.is_none();
    let title = scenario.title.clone().filter(|_| applies && !props.is_embedded);
    let caption = scenario.caption.clone().filter(|_| applies);
    if title.is_none() && caption.is_none() {
        return html! { <div class="intro">{ props.children.clone() }</div> };
    }
    let scrolls = (caption.as_ref())
        .is_some_and(|caption| caption.len() > MAX_FIXED_CAPTION || caption.contains('\n'));
    html! {
        <div class="intro">
            <p class="caption" dir="auto" tabindex={scrolls.then_some("0")}>
                if let Some(title) = title { <strong>{ text(title) }</strong>{ " " } }
                if let Some(caption) = caption {
                    if document.is_caption_outdated() { <em>{ text("Before your changes: ") }</em> }
                    { text(caption) }
                }
            </p>
        </div>
    }
}

pub fn lesson_link(editor: &EditorHandle) -> Html {
    html! { <Button class="link" label="How does it work? →" on_click={editor.on_navigate(View::Learn)} /> }
}
