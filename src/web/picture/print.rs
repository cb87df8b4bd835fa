//! The picture on paper: every bin, in strips between which a page can break.

use std::rc::Rc;

use gloo::utils::window;
use yew::prelude::*;

use super::shape;
use crate::figure::{Drawing, Scene, Space, Unfolded};
use crate::web::hooks::use_listener;

/// About the printable width of A4 and Letter, in CSS pixels.
const PAPER: Space = Space { width: 700.0, height: None };

/// Whether the page is being printed.
#[hook]
pub fn use_printing() -> bool {
    let is_printing = use_state_eq(|| false);
    let set = is_printing.setter().to_callback();
    use_listener(Some(window().into()), "beforeprint", set.reform(|_| true));
    use_listener(Some(window().into()), "afterprint", set.reform(|_| false));
    *is_printing
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub scene: Rc<Scene>,
}

#[component]
pub fn Printout(Props { scene }: &Props) -> Html {
    let lines = Drawing::new(scene, PAPER, &Unfolded::All).lines();
    html! {
        <div class="printout">
            if let Some(page) = &scene.page {
                <p>{ format!("This packing is too large to print whole. These are {page}.") }</p>
            }
            { for lines.iter().map(shape) }
        </div>
    }
}
