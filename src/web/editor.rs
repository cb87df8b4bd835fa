//! How a component reads the document and asks for a change.

use std::cell::Ref;

use enumset::EnumSet;
use yew::prelude::*;

use super::hooks::Store;
use crate::app::command::{Command, Feedback};
use crate::app::editor::{Document, Edit, Lock, Outcome};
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

    pub fn callback<E: 'static>(&self, act: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let editor = self.clone();
        Callback::from(move |event| act(&editor, event))
    }

    pub fn on_edit(&self, edit: Edit) -> Callback<()> {
        self.callback(move |editor, ()| editor.edit(edit.clone()))
    }

    pub fn on_navigate(&self, route: impl Into<Route>) -> Callback<()> {
        let route = route.into();
        self.callback(move |editor, ()| editor.send(Command::Navigate(route.clone())))
    }
}
