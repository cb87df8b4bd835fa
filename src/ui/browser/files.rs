//! Files and the clipboard.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Promise, Uint8Array, encode_uri_component};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, BlobPropertyBag, CanvasRenderingContext2d, File, HtmlCanvasElement};
use web_sys::{HtmlElement, HtmlImageElement, HtmlInputElement, Url};
use yew::Callback;

use super::{Site, property};
use crate::limits::MAX_FILE_BYTES;
use crate::playground::Action;

/// Twice the pixels, for slides and print, as far as a browser's canvas goes.
const PNG_SCALE: f64 = 2.0;
const MOST_PNG_PIXELS: f64 = 16e6;

pub fn read_file(file: File, send: &Callback<Action>) {
    let (name, send) = (file.name(), send.clone());
    if file.size() > MAX_FILE_BYTES as f64 {
        let limit = MAX_FILE_BYTES >> 20;
        return send
            .emit(Action::Complain(format!("{name} is too large: the limit is {limit} MiB.")));
    }
    when_settled(file.array_buffer(), move |outcome| {
        send.emit(match outcome {
            Ok(buffer) => Action::Receive(name, Uint8Array::new(&buffer).to_vec().into()),
            Err(_) => Action::Complain(format!("The browser could not read {name}.")),
        });
    });
}

pub fn download_text(name: &str, mime: &str, text: &str) {
    let options = BlobPropertyBag::new();
    options.set_type(mime);
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options);
    _ = blob.and_then(|blob| download(name, &blob));
}

pub fn download_png(svg: &str, size: (f64, f64), send: &Callback<Action>) {
    let Ok(image) = HtmlImageElement::new() else { return };
    // A data URL leaves the canvas readable even where the page's origin is opaque.
    image.set_src(&format!("data:image/svg+xml,{}", String::from(encode_uri_component(svg))));
    let send = send.clone();
    when_settled(image.decode().unchecked_into(), move |outcome| {
        if outcome.and_then(|_| paint(&image, size)).is_err() {
            send.emit(Action::Complain(
                "This host does not let the page draw a PNG. Try SVG.".into(),
            ));
        }
    });
}

fn paint(image: &HtmlImageElement, (width, height): (f64, f64)) -> Result<(), JsValue> {
    let scale = PNG_SCALE.min((MOST_PNG_PIXELS / (width * height)).sqrt());
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let pen: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    pen.draw_image_with_html_image_element_and_dw_and_dh(
        image,
        0.0,
        0.0,
        width * scale,
        height * scale,
    )?;
    let save =
        Closure::once_into_js(|blob: JsValue| _ = download("packing.png", blob.unchecked_ref()));
    canvas.to_blob(save.unchecked_ref())
}

fn download(name: &str, blob: &Blob) -> Result<(), JsValue> {
    let (url, link) = (Url::create_object_url_with_blob(blob)?, document().create_element("a")?);
    link.set_attribute("href", &url)?;
    link.set_attribute("download", name)?;
    link.unchecked_ref::<HtmlElement>().click();
    Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
    Ok(())
}

#[wasm_bindgen]
extern "C" {
    /// As in web-sys, but for a host that throws or has no clipboard at all.
    type Clipboard;
    #[wasm_bindgen(method, catch, js_name = writeText)]
    fn write_text(this: &Clipboard, text: &str) -> Result<Promise, JsValue>;
}

/// Frames often block the clipboard, so the dialog's own copy of the text is selected too.
pub fn copy(text: &str, site: &Site, send: &Callback<Action>) {
    site.find(".copyable").inspect(|field| field.unchecked_ref::<HtmlInputElement>().select());
    let clipboard: Clipboard =
        property(&property(&window(), "navigator"), "clipboard").unchecked_into();
    let send = send.clone();
    when_settled(
        clipboard.write_text(text).unwrap_or_else(|error| Promise::reject(&error)),
        move |outcome| {
            send.emit(match outcome {
                Ok(_) => Action::Inform("Copied.".into()),
                Err(_) => Action::Inform(
                    "The clipboard is blocked here. The text is selected: press Ctrl+C or ⌘C."
                        .into(),
                ),
            });
        },
    );
}

fn when_settled(promise: Promise, then: impl FnOnce(Result<JsValue, JsValue>) + 'static) {
    spawn_local(async move { then(JsFuture::from(promise).await) });
}
