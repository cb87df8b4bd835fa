//! The page. One component holds the playground; the views are plain functions of it.

mod app;
mod browser;
mod dialogs;
mod keys;
mod panels;
mod views;
mod widgets;

use std::cell::{Cell, RefCell};

use web_sys::Element;
use yew::{AppHandle, Callback, Renderer};

use self::app::{App, Props};
use self::browser::Site;
use crate::playground::{Action, Playground};
use crate::timeline::Timeline;

/// What a view needs: the state to show, and a way to ask for a change.
struct Ui<'a> {
    state: &'a Playground,
    send: &'a Callback<Action>,
    site: &'a Site,
}

thread_local! {
    static MOUNTED: RefCell<Vec<(Element, AppHandle<App>)>> = RefCell::default();
}

/// Starts a playground in `element`, in place of any that is there.
pub fn mount(element: Element, timeline: Timeline) {
    let earlier = MOUNTED.with_borrow_mut(|mounted| {
        let place = mounted.iter().position(|(known, _)| *known == element)?;
        Some(mounted.remove(place).1)
    });
    earlier.into_iter().for_each(AppHandle::destroy);
    browser::adopt_styles(&element);
    let props = Props { site: Site::of(&element), timeline: Cell::new(Some(timeline)) };
    let app = Renderer::<App>::with_root_and_props(element.clone(), props).render();
    MOUNTED.with_borrow_mut(|mounted| mounted.push((element, app)));
}
