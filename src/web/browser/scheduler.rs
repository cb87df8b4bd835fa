//! The clock, and calling back once the browser has had its turn.

use std::cell::RefCell;

use gloo::events::EventListener;
use wasm_bindgen::prelude::*;
use web_sys::{MessageChannel, MessagePort};

#[wasm_bindgen]
extern "C" {
    /// In milliseconds.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}

thread_local! {
    static WAITING: RefCell<Vec<Box<dyn FnOnce()>>> = RefCell::default();
    static PORT: Option<MessagePort> = MessageChannel::new().ok().map(|channel| {
        let run = |_: &_| WAITING.take().into_iter().for_each(|callback| callback());
        EventListener::new(&channel.port1(), "message", run).forget();
        channel.port1().start();
        channel.port2()
    });
}

/// It uses a message because, unlike a timeout, that is not delayed, even in a hidden tab.
pub fn defer(callback: impl FnOnce() + 'static) {
    let is_first = WAITING.with_borrow(Vec::is_empty);
    WAITING.with_borrow_mut(|waiting| waiting.push(Box::new(callback)));
    if let Some(port) = PORT.with(Clone::clone).filter(|_| is_first) {
        _ = port.post_message(&JsValue::NULL);
    }
}
