//! Keeps the address on the scenario and the step, without adding to the Back button.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use wasm_bindgen::JsValue;
use yew::Callback;

use super::now;
use crate::playground::{Action, Edit, Link, Playground, joined};

/// Browsers refuse more than a few changes of address a second, and scrubbing makes dozens.
const PAUSE_MS: u32 = 350;

pub struct Address {
    written: Option<(String, Link)>,
    written_at: f64,
    /// Somebody else has changed the address since.
    is_foreign: Rc<Cell<bool>>,
    tick: Callback<()>,
    retry: Option<Timeout>,
    _listener: EventListener,
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

impl Address {
    pub fn new(send: &Callback<Action>, tick: &Callback<()>) -> Self {
        let is_foreign = Rc::new(Cell::new(false));
        let (send, changed) = (send.clone(), is_foreign.clone());
        let listener = EventListener::new(&window(), "hashchange", move |_| {
            changed.set(true);
            send.emit(Edit::OpenLink(fragment()).into());
        });
        Self {
            written: None,
            written_at: 0.0,
            is_foreign,
            tick: tick.clone(),
            retry: None,
            _listener: listener,
        }
    }

    pub fn follow(&mut self, state: &Playground) {
        self.written.take_if(|_| self.is_foreign.take());
        let payload = match &state.link {
            _ if state.is_busy() => return,
            Link::Unwritten | Link::Pending => return,
            Link::Ready(payload) => payload,
            // Better no scenario than an earlier one that a reload would pass off as this.
            Link::TooLarge => "",
        };
        let whereabouts = state.whereabouts(&state.options, state.timeline.past_position());
        if let Some((written, _)) = self.written.as_ref().filter(|(_, link)| *link == state.link) {
            if *written == whereabouts {
                return;
            } else if now() - self.written_at < PAUSE_MS.into() {
                let tick = self.tick.clone();
                return self.retry = Some(Timeout::new(PAUSE_MS, move || tick.emit(())));
            }
        }
        let url = format!("#{}", joined(&whereabouts, payload));
        // Sandboxed frames refuse this. Share still has the link.
        _ = window()
            .history()
            .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&url)));
        (self.written, self.written_at) = (Some((whereabouts, state.link.clone())), now());
    }
}
