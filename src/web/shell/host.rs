//! The messages between a playground in a frame and its parent. See docs/embedding.md.

use std::rc::Rc;

use gloo::utils::window;
use js_sys::{JSON, Object};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::app::command::Command;
use crate::app::editor::{Author, Edit};
use crate::web::browser::{Site, property};
use crate::web::editor::EditorHandle;
use crate::web::hooks::use_listener;
use crate::web::on_demand::PLACEHOLDER;
use crate::web::size::use_size;

/// Obeys `load`, and posts `ready`, `step` and the height of `root`.
#[hook]
pub fn use_host(editor: &EditorHandle, site: &Rc<Site>, root: &NodeRef) {
    let parent = site.parent.clone();
    let on_message = editor.callback(move |editor, event: Event| {
        let is_from_parent =
            parent.as_ref().is_some_and(|parent| Object::is(&property(&event, "source"), parent));
        if is_from_parent && let Some(command) = command(&property(&event, "data")) {
            editor.send(command);
        }
    });
    use_listener(site.parent.as_ref().map(|_| window().into()), "message", on_message);

    let is_ready = use_mut_ref(|| false);
    use_effect_with((site.clone(), editor.step), move |(site, step)| {
        if is_ready.replace(true) {
            site.post("step", &[("step", (*step).into())]);
        } else {
            site.post("ready", &[]);
        }
    });

    let (_, height) = use_size(root);
    use_effect_with((site.clone(), height), |(site, height)| {
        // No height is posted while the view is loading, or the frame would shrink and grow again.
        if *height > 0.0 && site.find(&format!(".main > {PLACEHOLDER}")).is_none() {
            // The measured height is rounded, and a frame a fraction too short would scroll.
            let height = ("height", site.root.get_bounding_client_rect().height().ceil().into());
            site.post("resize", std::slice::from_ref(&height));
            site.post_fields(&[("subject", "lti.frameResize".into()), height]);
        }
    });
}

fn command(message: &JsValue) -> Option<Command> {
    if property(message, "type").as_string()?.strip_prefix(Site::MESSAGE_PREFIX)? != "load" {
        return None;
    }
    if let Some(link) = property(message, "link").as_string() {
        return Some(Command::OpenLink { link, author: Author::Host });
    }
    let scenario = property(message, "scenario");
    let json = scenario.as_string().or_else(|| JSON::stringify(&scenario).ok()?.as_string());
    let step = property(message, "step").as_f64().map(|step| step as usize);
    let edit = Edit::OpenJson { text: json.unwrap_or_default().into(), step };
    Some(Command::Open { edit, author: Author::Host, route: None })
}
