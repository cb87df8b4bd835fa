//! Moves through a packing that has too many bins for one picture.

use yew::prelude::*;

use crate::error::thousands;
use crate::figure::Window;
use crate::model::BinId;
use crate::web::widgets::{Button, Icon, TextField, text};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub window: Window,
    /// With the first bin of the page to show.
    pub on_page: Callback<BinId>,
    pub on_find: Callback<BinId>,
}

#[component]
pub fn Pager(Props { window, on_page, on_find }: &Props) -> Html {
    let draft = use_state(|| (String::new(), None));
    let ((value, error), total) = ((*draft).clone(), window.total);
    let on_enter = Callback::from({
        let (draft, on_find) = (draft.clone(), on_find.clone());
        move |()| {
            let number = draft.0.trim().trim_start_matches(['B', 'b']).parse().ok();
            match number.and_then(BinId::new).filter(|bin| bin.index() < total) {
                Some(bin) => on_find.emit(bin),
                None => {
                    let error = format!("give a number from 1 to {}", thousands(total));
                    draft.set((draft.0.clone(), Some(error)));
                }
            }
        }
    });
    let turn = |label, icon, index: Option<usize>| {
        let first = index.map_or(0, |index| Window::page(total, index).bins.start);
        let on_click = on_page.reform(move |()| BinId::from_index(first));
        html! { <Button {label} {icon} {on_click} disabled={index.is_none()} /> }
    };
    html! {
        <div class="row pager">
            { turn("Earlier bins", Icon::BACK, window.bins.start.checked_sub(1)) }
            <p>{ text(format!("Showing {window}")) }</p>
            { turn("Later bins", Icon::FORWARD, Some(window.bins.end).filter(|&end| end < total)) }
            <TextField label="Go to bin" class="medium" placeholder="B12" {value} {error} {on_enter}
                on_input={move |text| draft.set((text, None))} />
        </div>
    }
}
