//! Items from the Sizes field, a paste or a file, all through the one reader.

use std::rc::Rc;

use super::revise::Cause;
use super::tasks::Slot;
use super::{Dialog, Edit, Field, Lock, Playground};
use crate::error::counted;
use crate::io::{ItemOptions, Reading, is_scenario, read_items};
use crate::model::Exact;
use crate::scenario::Event;

#[derive(Default)]
pub struct Import {
    /// The file's name. `None` for text that was typed or pasted.
    pub file: Option<String>,
    bytes: Rc<[u8]>,
    options: ItemOptions,
    pub reading: Option<Reading>,
    /// The text came from the Sizes field, which is emptied once its items are in.
    is_from_sizes: bool,
}

/// What new items do to those that are there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intake {
    Replace,
    Append,
}

impl Import {
    /// What a bin holds, for the items as they were read.
    pub fn capacity(&self) -> Exact {
        let own = self.reading.as_ref().and_then(|reading| reading.capacity);
        own.or(self.options.capacity).unwrap_or(Exact::ONE)
    }
}

impl Playground {
    /// Adds a plain list at once. Anything with a choice in it gets the preview.
    pub(super) fn add_sizes(&mut self, text: String) {
        let capacity = self.scenario().capacity;
        let options = ItemOptions { capacity: Some(capacity), ..ItemOptions::default() };
        let read = async move |pace: &_| (read_items(text.as_bytes(), &options, pace).await, text);
        self.tasks.start(Slot::Edit, Some("Reading"), read, move |playground, (reading, text)| {
            let has_choices = reading.columns.len() > 1 || reading.instances.len() > 1;
            if has_choices || reading.capacity.is_some_and(|own| own != capacity) {
                playground.review_sizes();
            } else if playground.form.accept(Field::Sizes, reading.check()).is_some() {
                playground.add_items(reading.events, Cause::Sizes(text));
            }
        });
    }

    pub(super) fn review_sizes(&mut self) {
        self.open_import();
        self.form.set(Field::Pasted, self.form.text(Field::Sizes).to_owned());
        self.read_pasted();
        self.import.is_from_sizes = true;
    }

    pub(super) fn receive(&mut self, name: String, bytes: Rc<[u8]>) {
        if self.options.locks.contains(Lock::Items) {
            self.complain("The items are locked here.".into());
        } else if is_scenario(&bytes) {
            self.apply(Edit::OpenFile(bytes, None).into());
        } else {
            self.open_import();
            self.import = Import { file: Some(name), bytes, ..Import::default() };
            self.reread(|_| {});
        }
    }

    pub(super) fn read_pasted(&mut self) {
        let bytes = self.form.text(Field::Pasted).as_bytes();
        // The field also reports when it loses the focus, perhaps to one of the preview's choices.
        if *self.import.bytes != *bytes && !(bytes.is_empty() && self.import.file.is_some()) {
            let is_from_sizes = self.import.is_from_sizes;
            self.import = Import { bytes: bytes.into(), is_from_sizes, ..Import::default() };
            self.reread(|_| {});
        }
    }

    pub(super) fn open_import(&mut self) {
        let capacity = Some(self.scenario().capacity).filter(|&capacity| capacity != Exact::ONE);
        self.form.set(Field::ImportCapacity, capacity.map(|c| c.to_string()).unwrap_or_default());
        self.form.set(Field::Pasted, String::new());
        self.tasks.stop(Slot::Import);
        (self.import, self.dialog, self.notice) = (Import::default(), Some(Dialog::Import), None);
    }

    pub(super) fn reread(&mut self, change: impl FnOnce(&mut ItemOptions)) {
        change(&mut self.import.options);
        let optional = |text: &str| (!text.is_empty()).then(|| text.parse()).transpose();
        self.import.options.capacity = self.form.parse(Field::ImportCapacity, optional).flatten();
        if self.import.bytes.is_empty() && self.import.file.is_none() {
            return;
        }
        let (bytes, options) = (self.import.bytes.clone(), self.import.options.clone());
        let read = async move |pace: &_| read_items(&bytes, &options, pace).await;
        self.tasks.start(Slot::Import, Some("Reading"), read, |playground, reading| {
            playground.import.reading = Some(reading);
        });
    }

    pub fn may_import(&self, intake: Intake) -> bool {
        let is_usable = |reading: &Reading| {
            reading.error.is_none() && !reading.needs_capacity && !reading.events.is_empty()
        };
        let keeps_capacity = self.import.capacity() == self.scenario().capacity;
        self.import.reading.as_ref().is_some_and(is_usable)
            && self.form.error(Field::ImportCapacity).is_none()
            && !self.tasks.is_running(Slot::Import)
            && (keeps_capacity
                || intake == Intake::Replace && !self.options.locks.contains(Lock::Capacity))
    }

    pub(super) fn take_import(&mut self, intake: Intake) {
        let Some(reading) = self.import.reading.as_ref().filter(|_| self.may_import(intake)) else {
            return;
        };
        let mut text = format!("Imported {}", counted(reading.events.len(), "item"));
        if reading.bad_count > 0 {
            text += &format!(" and skipped {}", counted(reading.bad_count, "bad row"));
        }
        self.take_items(reading.events.clone(), self.import.capacity(), intake, text + ".");
    }

    pub(super) fn take_items(
        &mut self,
        events: Vec<Event>,
        capacity: Exact,
        intake: Intake,
        text: String,
    ) {
        match intake {
            Intake::Replace => self.replace_items(events, capacity, Cause::Items(text)),
            Intake::Append => self.add_items(events, Cause::Items(text)),
        }
    }

    /// Closes the dialog, and frees a file that may be very large.
    pub(super) fn items_taken(&mut self) {
        if std::mem::take(&mut self.import).is_from_sizes {
            self.form.set(Field::Sizes, String::new());
        }
        self.dialog = None;
    }
}
