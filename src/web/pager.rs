//! Moves through a packing that has too many bins for one picture.

use yew::prelude::*;

use super::widgets::{Button, Icon, TextField, text};
use crate::error::Result;
use crate::figure::Window;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// `None` in the overview, which has no pages.
    pub window: Option<Window>,
    /// With the index of a bin on the page to show.
    pub on_page: Callback<usize>,
    /// Shows what the text names, or says why it cannot.
    pub on_find: Callback<String, Result<()>>,
    pub label: &'static str,
    pub placeholder: &'static str,
}

#[component]
pub fn Pager(Props { window, on_page, on_find, label, placeholder }: &Props) -> Html {
    let draft = use_state(|| (String::new(), None));
    let (value, error) = (*draft).clone();
    let on_enter = Callback::from({
        let (draft, on_find) = (draft.clone(), on_find.clone());
        move |()| {
            let error = on_find.emit(draft.0.trim().into()).err();
            draft.set((draft.0.clone(), error.map(|error| error.to_string())));
        }
    });
    let turn = |label, icon, index: Option<usize>| {
        let on_click = on_page.reform(move |()| index.unwrap_or_default());
        html! { <Button {label} {icon} {on_click} disabled={index.is_none()} /> }
    };
    html! {
        <div class="row pager">
            if let Some(window @ Window { bins, total }) = window {
                { turn("Earlier bins", Icon::BACK, bins.start.checked_sub(1)) }
                <p>{ text(format!("Showing {window}")) }</p>
                { turn("Later bins", Icon::FORWARD, Some(bins.end).filter(|end| end < total)) }
            }
            <TextField label={*label} placeholder={*placeholder} {value} {error} {on_enter}
                on_input={move |text| draft.set((text, None))} />
        </div>
    }
}
