//! Keeps the browser's address on the session, and follows the address when the reader changes it.

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use js_sys::{Array, Math};
use yew::prelude::*;

use crate::app::address::{Address, AddressWriter, Write};
use crate::app::command::Command;
use crate::app::editor::Author;
use crate::app::route::{Route, View};
use crate::app::session::Session;
use crate::web::browser::scheduler::now;
use crate::web::browser::{Site, property};
use crate::web::hooks::{Store, use_listener};

/// The indexes in a history entry's state, which is an array.
const VISIT: &str = "0";
const VIEW: &str = "1";
const HOMEWORK: &str = "2";

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

#[hook]
pub fn use_address(session: &Store<Session>, site: &Site) {
    let writer = use_mut_ref(AddressWriter::default);
    // The entries written since a link was opened all carry one random number. Going back or
    // forward among them changes only the view, and so loses no edit.
    let visit = use_mut_ref(|| current_entry().map_or_else(Math::random, |(id, _)| id));
    let (retry, redraw) = (use_mut_ref(|| None), use_force_update());

    let on_change = session.callback({
        let (writer, visit) = (writer.clone(), visit.clone());
        move |session, _| {
            writer.borrow_mut().forget();
            let (id, route) = current_entry().unzip();
            let id = id.unwrap_or_else(Math::random);
            let is_same_visit = visit.replace(id) == id;
            session.handle(match route.filter(|_| is_same_visit) {
                Some(route) => Command::ReturnTo(route),
                None => Command::OpenLink { link: fragment(), author: Author::AddressBar },
            });
        }
    });
    // `hashchange` comes later, by when a pending write may have replaced the new address.
    use_listener(site.is_page.then(|| window().into()), "popstate", on_change);

    let wanted = session.get().address().filter(|_| site.is_page);
    // A frame shares the Back button with its host, so it adds no entries.
    let may_push = site.owns_window();
    use_effect(move || {
        let Some(wanted) = wanted else { return };
        let write = |kind| write(&wanted, *visit.borrow(), may_push && kind == Write::Push);
        let delay = writer.borrow_mut().update(&wanted, now(), write);
        let try_again = move || redraw.force_update();
        retry.replace(delay.map(|delay| Timeout::new(delay.ceil() as u32, try_again)));
    });
}

/// The visit and the route of the current history entry, if this page wrote it.
fn current_entry() -> Option<(f64, Route)> {
    let state = window().history().ok()?.state().ok()?;
    let (visit, view) = (property(&state, VISIT).as_f64()?, property(&state, VIEW).as_string()?);
    Some((visit, Route::parse(&fragment()).unwrap_or(view.parse::<View>().ok()?.into())))
}

/// The homework that was open before a reload.
pub fn saved_homework() -> Option<Route> {
    Route::parse(&property(&window().history().ok()?.state().ok()?, HOMEWORK).as_string()?)
}

/// Says whether the browser accepted it.
fn write(address: &Address, visit: f64, pushes: bool) -> bool {
    let (view, homework) = (address.view.to_string(), address.homework.clone());
    let state = Array::of3(&visit.into(), &view.into(), &homework.into());
    let url = format!("#{}", address.fragment);
    let written = window().history().and_then(|history| {
        if pushes {
            history.push_state_with_url(&state, "", Some(&url))
        } else {
            history.replace_state_with_url(&state, "", Some(&url))
        }
    });
    written.is_ok()
}
