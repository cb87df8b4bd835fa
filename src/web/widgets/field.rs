//! A labelled text field, with its error after it.

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlInputElement};
use yew::prelude::*;

use super::text::text;
use crate::web::hooks::use_id;

/// A longer paste would make a text field crawl.
const MAX_PASTE_BYTES: usize = 50_000;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    pub value: AttrValue,
    pub on_input: Callback<String>,
    /// The letter that the label's quantity goes by, such as η.
    #[prop_or_default]
    pub symbol: Option<&'static str>,
    /// The text has changed, and the reader has pressed Enter or left the field.
    #[prop_or_default]
    pub on_change: Callback<()>,
    #[prop_or_default]
    pub on_enter: Option<Callback<()>>,
    /// Takes a long paste in place of the field.
    #[prop_or_default]
    pub on_long_paste: Option<Callback<String>>,
    #[prop_or_default]
    pub error: Option<String>,
    /// The error lies over what is below the field, so that nothing moves.
    #[prop_or_default]
    pub floats_error: bool,
    /// A button in the floating error.
    #[prop_or_default]
    pub error_action: Html,
    /// CSS classes, such as "short", "medium" or "stacked".
    #[prop_or_default]
    pub class: &'static str,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// A field with rows takes several lines.
    #[prop_or_default]
    pub rows: Option<u32>,
    #[prop_or_default]
    pub readonly: bool,
    /// Shown between the label and the text.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn TextField(props: &Props) -> Html {
    let id = use_id();
    let error_id = props.error.as_ref().map(|_| AttrValue::from(format!("{id}-error")));
    let oninput = (props.on_input)
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    // This is not a form's submit event, because sandboxed frames do not get that.
    let onkeydown = props.on_enter.clone().map(|on_enter| {
        move |event: KeyboardEvent| {
            if event.key() == "Enter" && !event.shift_key() && !event.is_composing() {
                event.prevent_default();
                on_enter.emit(());
            }
        }
    });
    let onpaste = props.on_long_paste.clone().map(|on_long_paste| {
        move |event| {
            if let Some(pasted) = long_paste(event) {
                on_long_paste.emit(pasted);
            }
        }
    });
    let error = props.error.as_ref().map(|error| {
        let name = props.symbol.unwrap_or(props.label);
        let is_named = error.starts_with(&format!("{name} "));
        let message = if is_named { format!("{error}.") } else { format!("{name}: {error}.") };
        html! { <p class="error" id={&error_id} role="alert">{ text(message) }</p> }
    });
    html! {
        <>
            <div class={classes!("field", props.class)}>
                <label for={&id}>
                    { text(props.label) }
                    if let Some(symbol) = props.symbol { { " " }<var>{ symbol }</var> }
                </label>
                { props.children.clone() }
                <@{if props.rows.is_some() { "textarea" } else { "input" }} {id}
                    value={&props.value} placeholder={&props.placeholder} readonly={props.readonly}
                    rows={props.rows.map(|rows| rows.to_string())}
                    autocomplete="off" spellcheck="false"
                    aria-invalid={error_id.as_ref().map(|_| "true")} aria-describedby={&error_id}
                    {oninput} onchange={props.on_change.reform(drop)} {onkeydown} {onpaste} />
                if props.floats_error && error.is_some() {
                    <div class="floating-error">{ error.clone() }{ props.error_action.clone() }</div>
                }
            </div>
            if !props.floats_error { { error } }
        </>
    }
}

fn long_paste(event: Event) -> Option<String> {
    let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data()?;
    let pasted = data.get_data("text").ok().filter(|pasted| pasted.len() > MAX_PASTE_BYTES)?;
    event.prevent_default();
    Some(pasted)
}
