//! The browser outside rendering. A host may block nearly any of it, so none of it may panic.

pub mod files;
pub mod scheduler;
pub mod scorm;
pub mod workbook;

mod site;

pub use site::Site;

use js_sys::Reflect;
use wasm_bindgen::JsValue;

/// A property of `object`, which is `undefined` wherever there is none.
pub fn property(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}
