//! Reading and saving files, and the clipboard.

use gloo::file::{Blob, File, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Promise, encode_uri_component};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlElement, HtmlImageElement};

use super::property;
use crate::app::import::Source;
use crate::error::{Error, Result};
use crate::limits::MAX_FILE_BYTES;

/// Twice the pixels, for slides and print, as far as a browser's canvas goes.
const PNG_SCALE: f64 = 2.0;
const MAX_PNG_PIXELS: f64 = 16e6;
/// A browser may not start a download at once, so its address stays valid for this long.
const DOWNLOAD_MS: u32 = 60_000;

pub async fn read(file: web_sys::File) -> Result<Source> {
    let (name, file) = (file.name(), File::from(file));
    if file.size() > MAX_FILE_BYTES as u64 {
        let limit = MAX_FILE_BYTES >> 20;
        return Err(Error::too_large(format!("{name} is too large: the limit is {limit} MiB")));
    }
    match gloo::file::futures::read_as_bytes(&file).await {
        Ok(bytes) => Ok(Source { name: Some(name), bytes: bytes.into() }),
        Err(_) => Err(Error::invalid(format!("the browser could not read {name}"))),
    }
}

pub fn save(name: &str, mime: &str, bytes: &[u8]) {
    save_blob(name, Blob::new_with_options(bytes, Some(mime)));
}

fn save_blob(name: &str, blob: Blob) {
    let (url, Ok(link)) = (ObjectUrl::from(blob), document().create_element("a")) else { return };
    _ = link.set_attribute("href", &url);
    _ = link.set_attribute("download", name);
    link.unchecked_ref::<HtmlElement>().click();
    Timeout::new(DOWNLOAD_MS, move || drop(url)).forget();
}

/// Fails where the host's policy does not allow `data:` images.
pub async fn save_png(
    name: &'static str,
    svg: &str,
    (width, height): (f64, f64),
) -> std::result::Result<(), JsValue> {
    let image = HtmlImageElement::new()?;
    // A data URL leaves the canvas readable even where the page's origin is opaque.
    image.set_src(&format!("data:image/svg+xml,{}", String::from(encode_uri_component(svg))));
    JsFuture::from(image.decode()).await?;

    let scale = PNG_SCALE.min((MAX_PNG_PIXELS / (width * height)).sqrt());
    let (width, height) = (width * scale, height * scale);
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)?;
    let save = Closure::once_into_js(move |png: web_sys::Blob| save_blob(name, png.into()));
    canvas.to_blob(save.unchecked_ref())
}

#[wasm_bindgen]
extern "C" {
    /// As in web-sys, but for a host that throws or has no clipboard at all.
    type Clipboard;
    #[wasm_bindgen(method, catch, js_name = writeText)]
    fn write_text(this: &Clipboard, text: &str) -> std::result::Result<Promise, JsValue>;
}

/// Says whether the browser allowed it.
pub async fn copy(text: &str) -> bool {
    let clipboard = property(&property(&window(), "navigator"), "clipboard");
    match clipboard.unchecked_into::<Clipboard>().write_text(text) {
        Ok(promise) => JsFuture::from(promise).await.is_ok(),
        Err(_) => false,
    }
}
