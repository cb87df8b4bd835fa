//! What a playground says once the module has crashed. The module's memory cannot be trusted
//! then, so the scenario to offer is kept outside it, on the root element.

use std::cell::RefCell;

use gloo::events::EventListener;
use gloo::utils::{document, window};
use js_sys::{Array, Reflect, WebAssembly};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, Element, Url};

use super::browser::property;

const SAVED_SCENARIO: &str = "savedScenario";

thread_local! {
    static ROOTS: RefCell<Vec<Element>> = RefCell::default();
}

pub fn save_scenario(root: &Element, json: &str) {
    _ = Reflect::set(root, &SAVED_SCENARIO.into(), &json.into());
}

pub fn saved_scenario(root: &Element) -> JsValue {
    property(root, SAVED_SCENARIO)
}

/// Reports a panic with its place, to the console and in every mounted playground.
#[wasm_bindgen(start, private)]
fn report_panics() {
    yew::set_custom_panic_hook(Box::new(|panic| {
        let message = panic.to_string();
        gloo::console::error!(&message);
        show(&message);
    }));
}

/// Shows a crash in `root` until it is dropped.
pub struct CrashWatch {
    root: Element,
    _listeners: [EventListener; 2],
}

impl CrashWatch {
    pub fn new(root: &Element, is_page: bool) -> Self {
        ROOTS.with_borrow_mut(|roots| roots.push(root.clone()));
        // Running out of memory is a trap without a panic. In a host's page, a trap may also come
        // from some other module.
        let listen = |kind, field| {
            EventListener::new(&window(), kind, move |event| {
                let error = property(event, field);
                let stack = property(&error, "stack").as_string().unwrap_or_default();
                if let Some(trap) = error.dyn_ref::<WebAssembly::RuntimeError>()
                    && (is_page || stack.contains("harmonic-stretch"))
                {
                    show(&String::from(trap.message()));
                }
            })
        };
        let listeners = [listen("error", "error"), listen("unhandledrejection", "reason")];
        Self { root: root.clone(), _listeners: listeners }
    }
}

impl Drop for CrashWatch {
    fn drop(&mut self) {
        ROOTS.with_borrow_mut(|roots| roots.retain(|root| *root != self.root));
    }
}

fn show(cause: &str) {
    for root in ROOTS.take() {
        _ = show_in(&root, cause);
    }
}

fn show_in(root: &Element, cause: &str) -> Result<(), JsValue> {
    let alert = document().create_element("p")?;
    alert.set_attribute("role", "alert")?;
    alert.set_class_name("hs crash");
    alert.append_with_str_1(&format!(
        "The playground has stopped ({cause}). Reload the page to go on. "
    ))?;
    let scenario = saved_scenario(root);
    if scenario.is_string() {
        let (file, link) =
            (Blob::new_with_str_sequence(&Array::of1(&scenario))?, document().create_element("a")?);
        link.set_attribute("href", &Url::create_object_url_with_blob(&file)?)?;
        link.set_attribute("download", "scenario.json")?;
        link.append_with_str_1("Download your scenario")?;
        alert.append_with_node_1(&link)?;
    }
    root.replace_children_with_node_1(&alert);
    Ok(())
}
