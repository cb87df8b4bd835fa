//! Everything that touches the browser outside rendering. A host may block nearly any of it, so
//! none of it may panic.

mod address;
mod files;
mod focus;
mod frame;
mod page;
mod site;
mod styles;
mod watch;

pub use address::fragment;
pub use files::{copy, download_png, download_text, read_file};
pub use focus::{refuge, regain_focus, show};
pub use page::Page;
pub use site::Site;
pub use styles::adopt_styles;
pub use watch::{SizeWatch, Ticker, now};

use js_sys::Reflect;
use wasm_bindgen::JsValue;

/// A property of `object`, which is `undefined` wherever there is none.
fn property(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}
