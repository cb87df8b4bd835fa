//! What came of reading items.

use std::fmt::{self, Write};

use encoding_rs::Encoding;

use super::options::Question;
use crate::error::{Error, Result, counted};
use crate::model::Exact;
use crate::scenario::Event;

pub const BAD_ROWS_KEPT: usize = 100;
/// The bad rows that one message lists.
const ROWS_IN_MESSAGE: usize = 10;

/// The items of an input that had no bad row.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ItemList {
    /// The input's own capacity, or else the one in the options.
    pub capacity: Option<Exact>,
    /// In the order of the input.
    pub items: Vec<Item>,
    /// Sentences that say how the input was read.
    pub notes: Vec<String>,
}

/// One entry of an [`ItemList`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Item {
    /// In the units of the capacity.
    pub size: Exact,
    /// What the input calls it.
    pub name: Option<Box<str>>,
}

/// All that a preview shows. The choices are there even if the input was refused.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Reading {
    /// The good items.
    pub events: Vec<Event>,
    /// The capacity that the input gives.
    pub capacity: Option<Exact>,
    /// The unit of the sizes and of the capacity, or the empty text.
    pub unit: String,
    /// A size is above 1, and neither the input nor the options give a capacity.
    pub needs_capacity: bool,
    /// The largest size, rounded up, if it is above the capacity, which is 1 unless given.
    pub oversize: Option<u128>,
    pub notes: Vec<String>,
    /// Something was skipped, converted or assumed, as the notes say.
    pub needs_review: bool,
    pub has_quantities: bool,
    /// The encoding, unless the text is plainly UTF-8.
    pub encoding: Option<&'static Encoding>,
    /// What `ItemOptions::column` may be.
    pub columns: Vec<String>,
    /// An index into `columns`. `None` if the choice is open, or every number was read as a size.
    pub column: Option<usize>,
    pub instances: Vec<String>,
    /// An index into `instances`.
    pub instance: Option<usize>,
    pub bad_count: usize,
    /// The line of each bad row, in order.
    pub(super) bad_lines: Vec<usize>,
    /// The first of the bad rows.
    pub bad_rows: Vec<BadRow>,
    /// Why nothing could be read.
    pub error: Option<Error>,
    /// The error as a question, if an answer would settle it.
    pub question: Option<Question>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BadRow {
    pub line: usize,
    pub cause: Error,
}

impl Reading {
    /// Keeps the choices, and drops what was read.
    pub(super) fn refused(self, error: Error) -> Self {
        let (events, notes, bad_rows) = Default::default();
        Self { events, notes, bad_rows, bad_count: 0, oversize: None, error: Some(error), ..self }
    }

    /// The smallest power of ten that holds every size, if the present capacity does not.
    pub fn suggested_capacity(&self) -> Option<Exact> {
        let largest = self.oversize.filter(|_| self.capacity.is_none())?;
        (0..20).map(|power| 10u64.pow(power)).find(|&it| u128::from(it) >= largest).map(Exact::from)
    }

    /// The refusal, or the bad rows as one error.
    pub fn check(&self) -> Result<()> {
        let Some(first) = self.bad_rows.first() else {
            return self.error.clone().map_or(Ok(()), Err);
        };
        let mut message = first.to_string();
        for row in self.bad_rows.iter().take(ROWS_IN_MESSAGE).skip(1) {
            _ = write!(message, ". {row}");
        }
        if self.bad_count > ROWS_IN_MESSAGE {
            _ = write!(message, ". In all, {}", counted(self.bad_count, "bad row"));
        }
        Err(Error::new(first.cause.kind(), message))
    }
}

impl fmt::Display for BadRow {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "line {}: {}", self.line, self.cause)
    }
}
