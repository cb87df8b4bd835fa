//! The surroundings of one mounted playground.

use gloo::utils::window;
use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Window};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(thread_local_v2, js_namespace = ["import", "meta"], js_name = url)]
    static MODULE_URL: JsValue;
}

#[derive(PartialEq)]
pub struct Site {
    pub root: Element,
    /// The playground is the whole document, and not a part of somebody else's.
    pub is_page: bool,
    /// The window that has this page in a frame.
    pub parent: Option<Window>,
    /// The address that shared links lead to, if there is one that others could open.
    home: Option<String>,
}

impl Site {
    /// Every message between the playground and its parent has a type that starts with this.
    pub const MESSAGE_PREFIX: &str = "harmonic-stretch:";

    pub fn of(root: &Element) -> Self {
        let is_page = root.has_attribute("data-hs-page");
        let parent = window().parent().ok().flatten();
        let parent = parent.filter(|parent| is_page && !Object::is(parent, &window()));
        let home = if is_page {
            public_address(&window().location().href().unwrap_or_default())
        } else {
            root.get_attribute("data-hs-home").or_else(page_beside_module)
        };
        Self { root: root.clone(), is_page, parent, home }
    }

    /// The page has the whole window, so its layout may fill the height.
    pub fn owns_window(&self) -> bool {
        self.is_page && self.parent.is_none()
    }

    /// The whole link, unless this page has no address that others could open.
    pub fn link(&self, fragment: &str) -> Option<String> {
        self.home.as_ref().map(|home| format!("{home}#{fragment}"))
    }

    pub fn find(&self, selector: &str) -> Option<Element> {
        self.root.query_selector(selector).ok().flatten()
    }

    /// Posts one of the messages in docs/embedding.md, if there is a parent.
    pub fn post(&self, kind: &str, fields: &[(&str, JsValue)]) {
        let kind = format!("{}{kind}", Self::MESSAGE_PREFIX);
        self.post_fields(&[&[("type", kind.into())], fields].concat());
    }

    pub fn post_fields(&self, fields: &[(&str, JsValue)]) {
        let Some(parent) = &self.parent else { return };
        let message = Object::new();
        for (name, value) in fields {
            _ = Reflect::set(&message, &JsValue::from(*name), value);
        }
        // Any site may embed the page, and nothing in a message is hidden from the one that did.
        _ = parent.post_message(&message, "*");
    }
}

/// The query is left out, because on Canvas it holds the user's access token.
fn public_address(url: &str) -> Option<String> {
    let address = url.split(['?', '#']).next()?;
    (url.starts_with("https://") || url.starts_with("http://")).then(|| address.into())
}

/// The address of a file in the module's folder.
pub fn beside_module(name: &str) -> Option<String> {
    let module = MODULE_URL.with(JsValue::as_string)?;
    web_sys::Url::new_with_base(name, &module).ok().map(|url| url.href())
}

/// A bundler renames the module, or serves it from among its packages, where there is no page.
fn page_beside_module() -> Option<String> {
    let module = public_address(&MODULE_URL.with(JsValue::as_string)?)?;
    let folder = module.strip_suffix("/harmonic-stretch.js")?;
    let is_bundled = folder.contains("/node_modules/") || folder.contains("/@fs/");
    (!is_bundled).then(|| format!("{folder}/index.html"))
}
