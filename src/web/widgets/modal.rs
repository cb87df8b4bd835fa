//! A modal dialog.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::button::{Button, Icon};
use super::text::text;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// `None` while it is closed.
    pub title: Option<&'static str>,
    pub on_close: Callback<()>,
    pub children: Html,
}

/// Keep it in the page while it is closed, so that closing gives the focus back to its button.
#[component]
pub fn Modal(Props { title, on_close, children }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), title.is_some()), |(node, is_open)| {
        match node.cast::<HtmlDialogElement>() {
            Some(dialog) if *is_open => _ = dialog.show_modal(),
            Some(dialog) => dialog.close(),
            None => {}
        }
    });
    let close = on_close.clone();
    let oncancel = move |event: Event| {
        // A file picker inside has a cancel event of its own.
        if event.target_dyn_into::<HtmlDialogElement>().is_some() {
            close.emit(());
        }
    };
    html! {
        <dialog ref={node} aria-label={*title} {oncancel}>
            if let Some(title) = title {
                <header>
                    <h2>{ text(*title) }</h2>
                    <Button label="Close" icon={Icon::CLOSE} on_click={on_close} />
                </header>
                { children.clone() }
            }
        </dialog>
    }
}
