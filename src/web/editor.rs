//! How a component reads the document and asks for a change.

use std::cell::Ref;

use enumset::EnumSet;
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use super::browser::files;
use super::hooks::Store;
use crate::app::command::{Command, Feedback};
use crate::app::editor::{Author, Document, Edit, Lock, Outcome};
use crate::app::import::Source;
use crate::app::notice::Notice;
use crate::app::route::Route;
use crate::app::session::Session;

/// A document is too large to copy or compare, so two handles are equal if they were made at the
/// same revision and step. A component with one as a prop redraws only when those change.
#[derive(Clone)]
pub struct EditorHandle {
    session: Store<Session>,
    pub revision: u64,
    pub step: usize,
    locks: EnumSet<Lock>,
}

/// The props of a component that needs nothing else.
#[derive(Clone, Properties, PartialEq)]
pub struct EditorProps {
    pub editor: EditorHandle,
}

impl PartialEq for EditorHandle {
    fn eq(&self, other: &Self) -> bool {
        (self.revision, self.step, self.locks) == (other.revision, other.step, other.locks)
    }
}

impl EditorHandle {
    pub fn new(session: &Store<Session>) -> Self {
        let state = session.get();
        let (revision, step) =
            (state.document().revision(), state.document().timeline().position());
        Self { session: session.clone(), revision, step, locks: state.options().locks }
    }

    /// Drop the result before sending a command.
    pub fn document(&self) -> Ref<'_, Document> {
        Ref::map(self.session.get(), Session::document)
    }

    /// For hiding or disabling a control. The editor enforces the locks itself.
    pub fn is_locked(&self, lock: Lock) -> bool {
        self.locks.contains(lock)
    }

    pub fn send(&self, command: Command) {
        self.session.update(|session| session.handle(command));
    }

    pub fn notify(&self, notice: Notice) {
        self.send(Command::Notify(notice));
    }

    /// A notice reports a refusal.
    pub fn edit(&self, edit: Edit) {
        self.send(Command::Edit { edit, revision: self.revision, feedback: Feedback::default() });
    }

    /// `reply` reports a refusal, and `summary` is shown in a notice if the edit is made.
    pub fn edit_then(
        &self,
        edit: Edit,
        summary: Option<String>,
        reply: impl FnOnce(Outcome) + 'static,
    ) {
        let feedback = Feedback { summary, reply: Some(Box::new(reply)) };
        self.send(Command::Edit { edit, revision: self.revision, feedback });
    }

    /// Opens another scenario for the reader, in `route` or else in the scenario's default view.
    pub fn open(&self, edit: Edit, route: Option<Route>) {
        self.send(Command::Open { edit, author: Author::User, route });
    }

    /// Passes the file's contents to `on_read`, or shows a notice that says why it was not read.
    pub fn read_file(&self, file: File, on_read: Callback<Source>) {
        let editor = self.clone();
        spawn_local(async move {
            match files::read(file).await {
                Ok(source) => on_read.emit(source),
                Err(error) => editor.notify(Notice::error(format!("That was not read: {error}."))),
            }
        });
    }

    pub fn callback<E: 'static>(&self, act: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let editor = self.clone();
        Callback::from(move |event| act(&editor, event))
    }

    /// A callback for a `FilePicker`. It reads the chosen file, and passes it to `on_read`.
    pub fn on_files(&self, on_read: Callback<Source>) -> Callback<Vec<File>> {
        self.callback(move |editor, mut files: Vec<File>| {
            if let Some(file) = files.pop() {
                editor.read_file(file, on_read.clone());
            }
        })
    }

    pub fn on_edit(&self, edit: Edit) -> Callback<()> {
        self.callback(move |editor, ()| editor.edit(edit.clone()))
    }

    pub fn on_navigate(&self, route: impl Into<Route>) -> Callback<()> {
        let route = route.into();
        self.callback(move |editor, ()| editor.send(Command::Navigate(route.clone())))
    }
}
