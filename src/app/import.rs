//! A file or a text to import, and the edit that imports it.

use std::rc::Rc;

use super::editor::Edit;
use crate::error::counted;
use crate::io::Reading;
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

/// Whether there are items to bring in, once any bad rows are skipped.
pub fn is_usable(reading: &Reading) -> bool {
    reading.error.is_none() && !reading.needs_capacity && !reading.events.is_empty()
}

/// The edit that brings the items in, and a sentence that says what it did.
pub fn import_edit(reading: &Reading, capacity: Exact, replaces: bool) -> (Edit, Option<String>) {
    let mut summary = format!("Imported {}", counted(reading.events.len(), "item"));
    if reading.bad_count > 0 {
        summary += &format!(" and skipped {}", counted(reading.bad_count, "bad row"));
    }
    let events = reading.events.clone();
    let edit =
        if replaces { Edit::ReplaceItems { events, capacity } } else { Edit::AddItems(events) };
    (edit, Some(summary + "."))
}
