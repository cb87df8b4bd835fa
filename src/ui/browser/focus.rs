//! Moving the focus and the scroll once a change is drawn.

use gloo::utils::{body, document};
use wasm_bindgen::JsCast;
use web_sys::{FocusOptions, HtmlElement};

use super::Site;
use crate::playground::Sight;

const CURRENT_BIN: &str = "[data-bin][tabindex='0']";

/// Where the focus should go if what has it goes, or `None` if it is not ours. From the panel it
/// must not land on a bin, which a repeated Enter would fail.
pub fn refuge(site: &Site) -> Option<&'static str> {
    Some(match site.find(":focus")?.closest(".panel") {
        Ok(Some(_)) => ".panel [tabindex='0']",
        _ => CURRENT_BIN,
    })
}

/// A browser drops the focus with the element, and a keyboard user would have to start again.
pub fn regain_focus(site: &Site, refuge: &str) {
    if document().active_element() == Some(body().into()) {
        let places = ["dialog[open] button", refuge, CURRENT_BIN, ".stage button", "button"];
        places.into_iter().any(|place| focus(site, place));
    }
}

pub fn show(sight: Sight, site: &Site) {
    match sight {
        Sight::Offer => _ = focus(site, ".offer"),
        Sight::Tour => _ = focus(site, ".tour .primary"),
        Sight::Part(class) => _ = site.find(&format!(".{class}")).map(|it| it.scroll_into_view()),
    }
}

fn focus(site: &Site, selector: &str) -> bool {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    let found = site.find(selector).map(JsCast::unchecked_into::<HtmlElement>);
    found.is_some_and(|element| element.focus_with_options(&options).is_ok())
}
