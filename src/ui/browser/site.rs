//! Where a playground finds itself.

use std::sync::atomic::{AtomicU32, Ordering};

use gloo::utils::window;
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(thread_local_v2, js_namespace = ["import", "meta"], js_name = url)]
    static MODULE_URL: JsValue;
}

pub struct Site {
    pub root: Element,
    /// The playground is the whole page, and not a part of somebody else's.
    pub is_page: bool,
    /// The address that shared links lead to.
    pub home: String,
    /// Keeps the ids of two playgrounds in one document apart.
    number: u32,
}

impl Site {
    pub fn of(root: &Element) -> Self {
        static MOUNTS: AtomicU32 = AtomicU32::new(0);
        let is_page = root.has_attribute("data-hs-page");
        let home = match is_page {
            true => {
                window().location().href().unwrap_or_default().split('#').next().map(String::from)
            }
            false => root.get_attribute("data-hs-home").or_else(beside_the_module),
        };
        let number = MOUNTS.fetch_add(1, Ordering::Relaxed);
        Self { root: root.clone(), is_page, home: home.unwrap_or_default(), number }
    }

    pub fn id(&self, name: &str) -> String {
        format!("hs{}-{name}", self.number)
    }

    pub fn find(&self, selector: &str) -> Option<Element> {
        self.root.query_selector(selector).ok().flatten()
    }
}

fn beside_the_module() -> Option<String> {
    let module = MODULE_URL.with(JsValue::as_string)?;
    module.rsplit_once('/').map(|(folder, _)| format!("{folder}/index.html"))
}
