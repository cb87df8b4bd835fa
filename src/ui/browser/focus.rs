//! Moving the focus and the scroll once a change is drawn.

use gloo::utils::{body, document};
use wasm_bindgen::JsCast;
use web_sys::{FocusOptions, HtmlElement};

use super::Site;
use crate::playground::Sight;

/// Where the focus goes when what had it is gone, in order of choice.
const REFUGES: [&str; 4] =
    ["dialog[open] button", "[data-bin][tabindex='0']", ".stage button", "button"];

pub fn has_focus(site: &Site) -> bool {
    site.find(":focus").is_some()
}

/// A browser drops the focus with the element, and a keyboard user would have to start again.
pub fn regain_focus(site: &Site) {
    if document().active_element() == Some(body().into()) {
        REFUGES.into_iter().any(|refuge| focus(site, refuge));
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
