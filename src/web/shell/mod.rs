//! The root component. It owns the session, and puts the top bar and the dialogs around the view.

mod address;
mod effects;
mod focus;
mod host;
mod messages;
mod top_bar;

use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;

use self::messages::Messages;
use self::top_bar::TopBar;
use super::browser::{Site, files, scorm};
use super::dialogs::examples::Examples;
use super::dialogs::help::Help;
use super::dialogs::random::{RandomEvents, RandomItems};
use super::dialogs::share::Share;
use super::dialogs::{Dialog, HomeworkDialog, ImportDialog};
use super::editor::EditorHandle;
use super::hooks::{Shared, is_within, use_keys, use_store};
use super::picture::is_file_drag;
use super::views::{self, ViewProps};
use super::widgets::Modal;
use crate::app::command::Command;
use crate::app::editor::{Author, Edit};
use crate::app::export::Exports;
use crate::app::route::Route;
use crate::app::session::Session;
use crate::timeline::{Direction, Timeline};

#[derive(Properties)]
pub struct Props {
    pub site: Rc<Site>,
    /// The first render takes it.
    pub timeline: Rc<Cell<Option<Timeline>>>,
}

/// The root's props never change.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

#[component]
pub fn Root(Props { site, timeline }: &Props) -> Html {
    html! {
        <ContextProvider<Rc<Site>> context={site}>
            <ContextProvider<Shared> context={Shared::default()}>
                <Shell {site} {timeline} />
            </ContextProvider<Shared>>
        </ContextProvider<Rc<Site>>>
    }
}

#[component]
fn Shell(Props { site, timeline }: &Props) -> Html {
    let session = use_store((), |()| {
        let packaged = scorm::packaged_link(site);
        let saved = site.is_page.then(address::saved_homework).flatten();
        let homework = saved.or_else(|| Route::parse(packaged.as_ref()?));
        let timeline = timeline.take().expect("the shell is created once");
        let mut session = Session::new(timeline, homework);
        let link = if site.is_page { address::fragment() } else { String::new() };
        let link = packaged.filter(|_| link.is_empty()).unwrap_or(link);
        session.handle(Command::OpenLink { link, author: Author::Host });
        session
    });
    let (editor, root) = (EditorHandle::new(&session), use_node_ref());
    let exports = use_store((), |()| Exports::default());
    let dialog = use_state(|| None::<Dialog>);
    let set_dialog = use_callback(dialog.setter(), |dialog, setter| setter.set(dialog));
    let on_dialog = use_callback(set_dialog.clone(), {
        let editor = editor.clone();
        move |dialog, set_dialog| {
            editor.send(Command::Play(false));
            editor.send(Command::Dismiss);
            set_dialog.emit(Some(dialog));
        }
    });

    address::use_address(&session, site);
    host::use_host(&editor, site, &root);
    effects::use_session_effects(&session, site);
    focus::use_fallback_focus(site);
    use_undo_keys(&editor, session.get().route().view.shows_scenario());
    use_effect({
        let exports = exports.clone();
        move || {
            for file in exports.update_without_redraw(Exports::take_written) {
                files::save(file.name, file.mime, file.text.as_bytes());
            }
        }
    });

    let on_export = exports.callback({
        let editor = editor.clone();
        move |exports, export| exports.start(export, editor.document().timeline())
    });
    let on_source = set_dialog.reform(|source| Some(Dialog::Import(Some(source))));
    let ondrop = editor.callback({
        // That dialog takes dropped files for itself.
        let (on_source, imports) = (on_source.clone(), *dialog != Some(Dialog::Homework));
        move |editor, event: DragEvent| {
            if is_file_drag(&event) && !event.default_prevented() {
                event.prevent_default();
                // The file is there only on the drop, and not while it is dragged over.
                let file = event.data_transfer().and_then(|data| data.files()?.get(0));
                if let Some(file) = file.filter(|_| imports && event.type_() == "drop") {
                    editor.read_file(file, on_source.clone());
                }
            }
        }
    });

    let state = session.get();
    let (options, route, link) = (state.options(), state.route().clone(), state.link().clone());
    let on_close = set_dialog.reform(|()| None);
    let content = dialog.as_ref().map(|dialog| {
        let (editor, on_close) = (editor.clone(), &on_close);
        match dialog.clone() {
            Dialog::Examples => html! { <Examples {editor} {on_close} /> },
            Dialog::Help => html! { <Help /> },
            Dialog::Homework => html! { <HomeworkDialog /> },
            Dialog::RandomItems => html! { <RandomItems {editor} {on_close} /> },
            Dialog::RandomEvents => html! { <RandomEvents {editor} {on_close} /> },
            Dialog::Import(source) => {
                html! { <ImportDialog {editor} {source} {on_source} {on_close} /> }
            }
            Dialog::Share => {
                html! { <Share {editor} route={route.anonymous()} link={link.clone()} on_export={&on_export} /> }
            }
        }
    });
    // A modal dialog hides the rest of the page, so the messages move into it.
    let messages = html! { <Messages session={session.clone()} {exports} {on_export} /> };
    let class = classes!(
        "hs",
        if site.owns_window() {
            "window"
        } else if site.is_page {
            "frame"
        } else {
            "mounted"
        },
        options.is_embedded.then_some("embed"),
        options.is_presenting.then_some("present"),
    );
    let is_playing = state.is_playing();
    html! {
        // Sentences must keep their order in a right-to-left host. For `translate`, see `text`.
        <div ref={root} {class} lang="en" dir="ltr" translate="no"
            data-theme={options.theme.to_string()} ondragover={&ondrop} {ondrop}>
            <TopBar editor={editor.clone()} {options} route={route.clone()} {link}
                has_homework={state.homework().is_some()} on_dialog={&on_dialog} />
            if dialog.is_none() { { messages.clone() } }
            <div class="main" role={site.is_page.then_some("main")}>
                { views::render(ViewProps { editor, options, route, is_playing, on_dialog }) }
            </div>
            <Modal title={dialog.as_ref().map(Dialog::title)} {on_close}>{ content }{ messages }</Modal>
        </div>
    }
}

#[hook]
fn use_undo_keys(editor: &EditorHandle, shows_scenario: bool) {
    let editor = editor.clone();
    use_keys(move |event| {
        let direction = match (&*event.key().to_lowercase(), event.shift_key()) {
            ("z", false) => Direction::Undo,
            ("z", true) | ("y", false) => Direction::Redo,
            _ => return false,
        };
        let is_typing = is_within(event, "input:not([type=range]), textarea");
        let applies = (event.ctrl_key() || event.meta_key()) && shows_scenario && !is_typing;
        applies.then(|| editor.edit(Edit::History(direction))).is_some()
    });
}
