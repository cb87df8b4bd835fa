//! Timers and listeners that end with their component.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget};
use yew::prelude::*;

use super::context::use_site;

/// Keeps the callback of the latest render, so that it never sees outdated props.
#[hook]
fn use_latest<E: 'static>(callback: Callback<E>) -> Callback<E> {
    let latest: Rc<RefCell<Callback<E>>> = use_mut_ref(Callback::noop);
    latest.replace(callback);
    Callback::from(move |event| {
        let callback = latest.borrow().clone();
        callback.emit(event);
    })
}

/// Calls back once, `delay_ms` after `key` or the delay last changed. `None` sets no timer.
#[hook]
pub fn use_timeout<K: PartialEq + 'static>(key: K, delay_ms: Option<u32>, callback: Callback<()>) {
    let callback = use_latest(callback);
    use_effect_with((key, delay_ms), move |_| {
        let timeout = delay_ms.map(|delay| Timeout::new(delay, move || callback.emit(())));
        move || drop(timeout)
    });
}

/// Listens to something outside the component's own elements. `None` listens to nothing.
#[hook]
pub fn use_listener(target: Option<EventTarget>, kind: &'static str, callback: Callback<Event>) {
    let callback = use_latest(callback);
    use_effect_with(target, move |target| {
        let listener = target.as_ref().map(|target| {
            let options = EventListenerOptions::enable_prevent_default();
            let listen = move |event: &Event| callback.emit(event.clone());
            EventListener::new_with_options(target, kind, options, listen)
        });
        move || drop(listener)
    });
}

/// Offers `handle` each key that is pressed in the playground and that nothing else has used.
/// It says whether it used the key. Keys in a dialog are the dialog's own.
#[hook]
pub fn use_keys<F: Fn(&KeyboardEvent) -> bool + 'static>(handle: F) {
    let site = use_site();
    let target = if site.is_page { window().into() } else { site.root.clone().into() };
    let listen = move |event: Event| {
        if let Some(key) = event.dyn_ref::<KeyboardEvent>()
            && !(key.default_prevented() || key.alt_key() || is_within(key, "dialog"))
            && handle(key)
        {
            key.prevent_default();
        }
    };
    use_listener(Some(target), "keydown", listen.into());
}

/// Calls `on_escape` when Escape is pressed. With `None`, the key press is left unhandled.
#[hook]
pub fn use_escape(on_escape: Option<Callback<()>>) {
    use_keys(move |event| {
        let on_escape = on_escape.as_ref().filter(|_| event.key() == "Escape");
        on_escape.map(|on_escape| on_escape.emit(())).is_some()
    });
}

/// A presenter's clicker sends PageDown to go forward, and PageUp to go back.
pub fn clicker_step(event: &KeyboardEvent) -> Option<isize> {
    match &*event.key() {
        _ if event.ctrl_key() || event.meta_key() => None,
        "PageDown" => Some(1),
        "PageUp" => Some(-1),
        _ => None,
    }
}

/// The event's target, or an element around it, matches `selector`.
pub fn is_within(event: &Event, selector: &str) -> bool {
    let target = event.target_dyn_into::<Element>();
    target.is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}
