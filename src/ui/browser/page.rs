//! What only a playground that is the whole page may touch.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{body, window};
use js_sys::Reflect;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::Callback;

use super::Site;
use super::address::Address;
use super::frame::Frame;
use crate::playground::{Action, Playground, Report};
use crate::ui::keys;

pub struct Page {
    root: Element,
    address: Address,
    frame: Option<Frame>,
    _keys: EventListener,
}

impl Page {
    pub fn new(site: &Site, send: &Callback<Action>, tick: &Callback<()>) -> Self {
        // The shortcuts also work while nothing has the focus.
        let (options, shortcut) = (EventListenerOptions::enable_prevent_default(), send.clone());
        let keys = EventListener::new_with_options(&window(), "keydown", options, move |event| {
            if event.target() == Some(body().into()) {
                keys::handle(event.unchecked_ref(), &shortcut);
            }
        });
        let (address, frame) = (Address::new(send, tick), Frame::new(&site.root, send));
        Self { root: site.root.clone(), address, frame, _keys: keys }
    }

    pub fn follow(&mut self, state: &Playground) {
        self.address.follow(state);
        self.frame.iter_mut().for_each(|frame| frame.follow(state));
    }

    pub fn report(&self, report: &Report, state: &Playground) {
        if let Report::Changed(json) = report {
            // Outside the wasm's memory, so that boot.js can offer it after a trap.
            _ = Reflect::set(&self.root, &"savedScenario".into(), &json.into());
        }
        self.frame.iter().for_each(|frame| frame.report(report, state));
    }
}
