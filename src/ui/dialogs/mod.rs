//! The dialogs, and the modal frame around each.

mod examples;
mod generate;
mod help;
mod import;
mod share;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::Ui;
use super::views::messages;
use super::widgets::{block, heading};
use crate::playground::{Action, Dialog};

pub fn view(ui: &Ui) -> Html {
    let (title, content) = match ui.state.dialog {
        None => ("", Vec::new()),
        Some(Dialog::Examples) => ("Examples", examples::view(ui)),
        Some(Dialog::Generate) => ("Random items", generate::items(ui)),
        Some(Dialog::Chaos) => ("Chaos", generate::chaos(ui)),
        Some(Dialog::Import) => ("Import", import::view(ui)),
        Some(Dialog::Share) => ("Share", share::link(ui)),
        Some(Dialog::Embed) => ("Embed", share::embed(ui)),
        Some(Dialog::Export) => ("Export", share::export(ui)),
        Some(Dialog::Help) => ("Help", help::view()),
    };
    let close = Action::OpenDialog(None);
    html! {
        <Modal {title} on_close={ui.on(close.clone())}>
            if !title.is_empty() {
                { block("top", vec![heading(title), ui.close_button("Close", close)]) }
                { for content }
                { messages(ui) }
            }
        </Modal>
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    /// Empty while it is closed.
    title: &'static str,
    on_close: Callback<Event>,
    children: Html,
}

/// The element stays in the page, so that closing it gives the focus back to its button.
struct Modal(NodeRef);

impl Component for Modal {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self(NodeRef::default())
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { title, on_close, children } = context.props();
        html! { <dialog ref={&self.0} aria-label={*title} oncancel={on_close}>{ children }</dialog> }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        match (self.0.cast::<HtmlDialogElement>(), context.props().title) {
            (Some(dialog), "") => dialog.close(),
            (Some(dialog), _) if !dialog.open() => _ = dialog.show_modal(),
            _ => {}
        }
    }
}
