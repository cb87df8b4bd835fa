//! A browser drops the focus when its element is removed, and a keyboard user would have to start
//! again from the top. This moves it to something near instead.

use std::rc::Rc;

use gloo::utils::{body, document};
use wasm_bindgen::prelude::*;
use web_sys::{Element, FocusOptions, HtmlElement, MutationObserver, MutationObserverInit};
use yew::prelude::*;

use crate::web::browser::Site;
use crate::web::hooks::{is_within, use_listener};
use crate::web::on_demand::PLACEHOLDER;

const CURRENT_BIN: &str = "[data-bin][tabindex='0']";

#[hook]
pub fn use_fallback_focus(site: &Rc<Site>) {
    let focused = use_mut_ref(|| None::<(Element, &'static str)>);
    let on_focus = Callback::from({
        let focused = focused.clone();
        move |event: Event| {
            // From a panel the focus must not land on a bin, which a repeated Enter would fail.
            let fallback =
                if is_within(&event, ".panel") { ".panel [tabindex='0']" } else { CURRENT_BIN };
            focused.replace(event.target_dyn_into().map(|element| (element, fallback)));
        }
    });
    use_listener(Some(site.root.clone().into()), "focusin", on_focus);

    use_effect_with(site.clone(), move |site| {
        let (root, site) = (site.root.clone(), site.clone());
        let callback = Closure::<dyn Fn()>::new(move || {
            let removed = focused.borrow_mut().take_if(|(element, _)| !element.is_connected());
            if let Some((_, fallback)) = removed
                && document().active_element() == Some(body().into())
            {
                focus_first(
                    &site,
                    &["dialog[open] button", fallback, ".story button", PLACEHOLDER, "button"],
                );
            }
        });
        let observer = MutationObserver::new(callback.as_ref().unchecked_ref());
        let options = MutationObserverInit::new();
        options.set_child_list(true);
        options.set_subtree(true);
        _ = observer.as_ref().map(|observer| observer.observe_with_options(&root, &options));
        move || {
            _ = observer.map(|observer| observer.disconnect());
            drop(callback);
        }
    });
}

/// Focuses the first of `selectors` that matches an element, without scrolling to it.
pub fn focus_first(site: &Site, selectors: &[&str]) {
    if let Some(element) = selectors.iter().find_map(|selector| site.find(selector)) {
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        _ = element.unchecked_ref::<HtmlElement>().focus_with_options(&options);
    }
}
