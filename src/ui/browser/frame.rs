//! The messages between an embedded playground and its parent. See docs/embedding.md.

use gloo::events::EventListener;
use gloo::utils::window;
use js_sys::{JSON, Object, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Window};
use yew::Callback;

use super::{SizeWatch, property};
use crate::playground::{Action, Edit, Playground, Report};

const PREFIX: &str = "harmonic-stretch:";

pub struct Frame {
    parent: Window,
    /// The step that the parent last heard of. `None` before it has heard that the page is ready.
    step: Option<usize>,
    _listener: EventListener,
    _size: Option<SizeWatch>,
}

impl Frame {
    /// `None` in a page that has no parent.
    pub fn new(root: &Element, send: &Callback<Action>) -> Option<Self> {
        let parent = window().parent().ok()?.filter(|parent| !Object::is(parent, &window()))?;
        let (send, sender) = (send.clone(), parent.clone());
        let listener = EventListener::new(&window(), "message", move |event| {
            if Object::is(&property(event, "source"), &sender) {
                request(&property(event, "data"))
                    .into_iter()
                    .for_each(|edit| send.emit(edit.into()));
            }
        });
        let (measured, hearer) = (root.clone(), parent.clone());
        let resized = Callback::from(move |()| {
            let height = ("height", measured.get_bounding_client_rect().height().ceil().into());
            post(&hearer, "resize", std::slice::from_ref(&height));
            send_to(&hearer, &[("subject", "lti.frameResize".into()), height]);
        });
        Some(Self { parent, step: None, _listener: listener, _size: SizeWatch::new(root, resized) })
    }

    pub fn follow(&mut self, state: &Playground) {
        let step = state.timeline.position();
        match self.step.replace(step) {
            None => post(&self.parent, "ready", &[]),
            Some(told) if told != step => post(&self.parent, "step", &[("step", step.into())]),
            Some(_) => {}
        }
    }

    pub fn report(&self, report: &Report, state: &Playground) {
        let post = |kind, fields: &[_]| post(&self.parent, kind, fields);
        match report {
            Report::Changed(json) => {
                let scenario = JSON::parse(json).unwrap_or_default();
                post(
                    "change",
                    &[("scenario", scenario), ("step", state.timeline.position().into())],
                );
            }
            Report::Refused(message) => post("error", &[("message", message.into())]),
            &Report::Scored { is_correct } => {
                let (score, attempted) = state.quiz.score();
                let fields = [
                    ("exercise", state.quiz.kind.name().into()),
                    ("seed", state.quiz.seed.into()),
                    ("correct", is_correct.into()),
                    ("score", score.into()),
                    ("attempted", attempted.into()),
                ];
                post("score", &fields);
            }
        }
    }
}

fn request(message: &JsValue) -> Option<Edit> {
    if property(message, "type").as_string()?.strip_prefix(PREFIX)? != "load" {
        return None;
    }
    if let Some(link) = property(message, "link").as_string() {
        return Some(Edit::OpenLink(link));
    }
    let scenario = property(message, "scenario");
    let json = scenario.as_string().or_else(|| JSON::stringify(&scenario).ok()?.as_string());
    let step = property(message, "step").as_f64().map(|step| step as usize);
    Some(Edit::OpenFile(json.unwrap_or_default().into_bytes().into(), step))
}

fn post(parent: &Window, kind: &str, fields: &[(&str, JsValue)]) {
    send_to(parent, &[&[("type", format!("{PREFIX}{kind}").into())], fields].concat());
}

fn send_to(parent: &Window, fields: &[(&str, JsValue)]) {
    let message = Object::new();
    for (name, value) in fields {
        _ = Reflect::set(&message, &JsValue::from(*name), value);
    }
    // Any site may embed the page, and nothing in these messages is hidden from the one that did.
    _ = parent.post_message(&message, "*");
}
