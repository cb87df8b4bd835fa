//! Carries out what the session asks of the page.

use std::rc::Rc;

use js_sys::JSON;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::app::command::{Command, Effect};
use crate::app::session::Session;
use crate::web::browser::Site;
use crate::web::crash;
use crate::web::hooks::{Store, use_timeout};

/// A longer scenario is written out only once the edits pause.
const MAX_EVENTS_AT_ONCE: usize = 2_000;
const EDITING_PAUSE_MS: u32 = 500;

#[hook]
pub fn use_session_effects(session: &Store<Session>, site: &Rc<Site>) {
    let state = session.get();
    let is_long = state.document().scenario().events.len() > MAX_EVENTS_AT_ONCE;
    let delay = state.needs_link().then_some(if is_long { EDITING_PAUSE_MS } else { 0 });
    let write_link = session.callback(|session, ()| session.handle(Command::WriteLink));
    use_timeout(state.document().revision(), delay, write_link);

    let (session, site) = (session.clone(), site.clone());
    use_effect(move || {
        for effect in session.update_without_redraw(Session::take_effects) {
            match effect {
                Effect::Reply(reply, outcome) => reply(outcome),
                Effect::Refused(error) => {
                    site.post("error", &[("message", error.to_string().into())])
                }
                Effect::Changed(json) => {
                    crash::save_scenario(&site.root, &json);
                    if site.parent.is_some() {
                        let scenario = JSON::parse(&json).unwrap_or_default();
                        let step = JsValue::from(session.get().document().timeline().position());
                        site.post("change", &[("scenario", scenario), ("step", step)]);
                    }
                }
            }
        }
    });
}
