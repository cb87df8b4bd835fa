//! A file or a text that is being read as a list of items.

use std::rc::Rc;

use super::editor::Edit;
use super::feature::{Feature, Progress, Task};
use crate::error::counted;
use crate::io::{ItemOptions, Reading, read_items};
use crate::job::Job;
use crate::model::Exact;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    /// A file's name. `None` for text that was typed or pasted.
    pub name: Option<String>,
    pub bytes: Rc<[u8]>,
}

impl Source {
    pub fn text(text: &str) -> Self {
        Self { name: None, bytes: text.as_bytes().into() }
    }
}

/// One source under one set of options. Other options make another import, so a reading can
/// never outlive the options that it was made under.
pub struct Import {
    options: ItemOptions,
    task: Task<Reading>,
}

impl Import {
    pub fn start(source: &Source, options: ItemOptions) -> Self {
        let (bytes, used) = (source.bytes.clone(), options.clone());
        let job = Job::new(async move |pace| read_items(&bytes, &used, pace).await);
        Self { options, task: Task::Running(job) }
    }

    pub fn cancel(&mut self) {
        self.task = Task::Stopped;
    }

    pub fn progress(&self) -> Option<Progress> {
        self.task.progress("Reading")
    }

    pub fn reading(&self) -> Option<&Reading> {
        self.task.result().map(|reading| &**reading)
    }

    /// What a bin holds, for the items as they were read.
    pub fn capacity(&self) -> Exact {
        let stated = self.reading().and_then(|reading| reading.capacity);
        stated.or(self.options.capacity).unwrap_or(Exact::ONE)
    }

    fn usable_reading(&self) -> Option<&Reading> {
        self.reading().filter(|reading| {
            reading.error.is_none() && !reading.needs_capacity && !reading.events.is_empty()
        })
    }

    pub fn is_ready(&self) -> bool {
        self.usable_reading().is_some()
    }

    /// The edit that brings the items in, and a sentence that says what it did.
    pub fn edit(&self, replaces: bool) -> Option<(Edit, String)> {
        let reading = self.usable_reading()?;
        let mut summary = format!("Imported {}", counted(reading.events.len(), "item"));
        if reading.bad_count > 0 {
            summary += &format!(" and skipped {}", counted(reading.bad_count, "bad row"));
        }
        let (events, capacity) = (reading.events.clone(), self.capacity());
        let edit =
            if replaces { Edit::ReplaceItems { events, capacity } } else { Edit::AddItems(events) };
        Some((edit, summary + "."))
    }
}

impl Feature for Import {
    fn is_working(&self) -> bool {
        self.task.is_working()
    }

    fn work(&mut self) -> bool {
        self.task.work()
    }
}
