//! Starting a playground in an element, and freeing it when the element leaves the document.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::{AppHandle, Renderer};

use super::browser::{Site, property};
use super::crash::{self, CrashWatch};
use super::shell::{Props, Root};
use super::styles::adopt_styles;
use crate::scenario::Scenario;
use crate::timeline::Timeline;

struct Mounted {
    root: Element,
    app: AppHandle<Root>,
    /// An element may be mounted first, and put in the document later.
    was_connected: bool,
    _crash_watch: CrashWatch,
}

thread_local! {
    static MOUNTED: RefCell<Vec<Mounted>> = RefCell::default();
    /// An element changes size when it leaves or enters the document. The observer does not keep
    /// it from being collected.
    static OBSERVER: Option<ResizeObserver> = {
        let callback = Closure::<dyn Fn(Array)>::new(follow_elements).into_js_value();
        ResizeObserver::new(callback.unchecked_ref()).ok()
    };
}

/// Starts a playground in `root`, in place of any that is there.
pub fn mount(root: Element, timeline: Timeline) {
    unmount(|mounted| mounted.root == root || mounted.is_removed());
    adopt_styles(&root);
    let site = Rc::new(Site::of(&root));
    let _crash_watch = CrashWatch::new(&root, site.is_page);
    let props = Props { site, timeline: Rc::new(Cell::new(Some(timeline))) };
    let app = Renderer::<Root>::with_root_and_props(root.clone(), props).render();
    OBSERVER.with(|observer| observer.iter().for_each(|observer| observer.observe(&root)));
    let was_connected = root.is_connected();
    MOUNTED.with_borrow_mut(|all| all.push(Mounted { root, app, was_connected, _crash_watch }));
}

/// What boot.js calls in the split page, which has no JavaScript API.
#[cfg(feature = "split")]
#[wasm_bindgen(js_name = mount)]
pub fn mount_page(root: Element) -> Result<(), JsError> {
    mount(root, Timeline::of(crate::lesson::opening_example())?);
    Ok(())
}

impl Mounted {
    fn is_removed(&self) -> bool {
        self.was_connected && !self.root.is_connected()
    }
}

fn unmount(should_go: impl Fn(&Mounted) -> bool) {
    let gone: Vec<_> =
        MOUNTED.with_borrow_mut(|all| all.extract_if(.., |it| should_go(it)).collect());
    gone.into_iter().for_each(|mounted| mounted.app.destroy());
}

/// Frees the playgrounds that were removed. One that is put back starts again on its scenario.
fn follow_elements(entries: Array) {
    unmount(Mounted::is_removed);
    let roots = entries.iter().map(|entry| property(&entry, "target").unchecked_into::<Element>());
    for root in roots.filter(|root| root.is_connected()) {
        let is_running = MOUNTED.with_borrow_mut(|all| {
            let mounted = all.iter_mut().find(|mounted| mounted.root == root);
            mounted.map(|mounted| mounted.was_connected = true).is_some()
        });
        if !is_running
            && let Some(json) = crash::saved_scenario(&root).as_string()
            && let Ok(timeline) = Scenario::from_json(&json).and_then(Timeline::of)
        {
            mount(root, timeline);
        }
    }
}
