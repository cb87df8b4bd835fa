//! The clock, and being called back.

use gloo::events::EventListener;
use wasm_bindgen::prelude::*;
use web_sys::{Element, MessageChannel, MessagePort, ResizeObserver};
use yew::Callback;

#[wasm_bindgen]
extern "C" {
    /// In milliseconds.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}

/// Calls back once the browser has had its turn. Unlike a timeout, a message is not delayed, even
/// in a hidden tab.
pub struct Ticker(Option<(MessagePort, EventListener)>);

impl Ticker {
    pub fn new(tick: Callback<()>) -> Self {
        Self(MessageChannel::new().ok().map(|channel| {
            channel.port1().start();
            (
                channel.port2(),
                EventListener::new(&channel.port1(), "message", move |_| tick.emit(())),
            )
        }))
    }

    pub fn request(&self) {
        self.0.iter().for_each(|(port, _)| _ = port.post_message(&JsValue::NULL));
    }
}

/// Calls back whenever an element changes size, until it is dropped.
pub struct SizeWatch {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl SizeWatch {
    pub fn new(element: &Element, resized: Callback<()>) -> Option<Self> {
        let callback = Closure::<dyn Fn()>::new(move || resized.emit(()));
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
