//! Text to pass on, such as a link.

use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::button::Button;
use super::text::text;
use crate::web::browser::files::copy;

/// What to say beside a bare fragment, where `Site::link` has no link to give.
pub const NO_ADDRESS: &str = "This copy of the playground has no web address that others could \
    open. Put the text above after the address of a copy on the web.";

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    pub value: AttrValue,
}

/// The text can also be selected, since frames often block the clipboard.
#[component]
pub fn Copyable(Props { label, value }: &Props) -> Html {
    let node = use_node_ref();
    let attempt = use_state(|| None::<(AttrValue, bool)>);
    let select = Callback::from({
        let node = node.clone();
        move |()| node.cast::<HtmlInputElement>().iter().for_each(HtmlInputElement::select)
    });
    let on_click = select.reform({
        let (value, attempt) = (value.clone(), attempt.setter());
        move |()| {
            let (value, attempt) = (value.clone(), attempt.clone());
            spawn_local(async move { attempt.set(Some((value.clone(), copy(&value).await))) });
        }
    });
    let status = match attempt.as_ref().filter(|(copied, _)| copied == value) {
        Some((_, true)) => "Copied.",
        Some((_, false)) => {
            "The clipboard is blocked here. The text is selected: press Ctrl+C or ⌘C."
        }
        None => "",
    };
    html! {
        <div class="row copy">
            <input ref={node} aria-label={*label} readonly=true {value} onfocus={select.reform(drop)} />
            <Button class="primary" label={format!("Copy {}", label.to_lowercase())} {on_click} />
            <p role="status">{ text(status) }</p>
        </div>
    }
}
