//! Sorts the rows of any layout into items and bad rows.

use super::spelling::Spelling;
use super::{BadRow, ItemOptions, Reading};
use crate::error::{Error, Result, quoted};
use crate::limits::MAX_ITEMS;
use crate::model::{Exact, check_size};
use crate::scenario::Event;
use crate::scenario::rules::{check_count, check_name};

const BAD_ROWS_KEPT: usize = 100;

pub struct Collector<'a> {
    pub options: &'a ItemOptions,
    pub reading: Reading,
    pub spelling: Spelling,
}

impl<'a> Collector<'a> {
    pub fn new(options: &'a ItemOptions) -> Self {
        Self { options, reading: Reading::default(), spelling: Spelling::default() }
    }

    pub fn note(&mut self, note: &str) {
        self.reading.notes.push(note.into());
    }

    pub fn set_capacity(&mut self, capacity: Exact) -> Result<()> {
        if capacity == Exact::ZERO {
            return Err(Error::invalid("the capacity must be above 0"));
        }
        self.reading.capacity = Some(capacity);
        Ok(())
    }

    /// The item that these cells describe, or why its row is bad.
    pub fn item(&mut self, size: &str, name: &str) -> Result<Event> {
        let capacity = self.reading.capacity.or(self.options.capacity);
        let value = self.spelling.size(size, capacity.unwrap_or(Exact::ONE))?;
        let is_bounded = capacity.is_some() || size.ends_with('%');
        check_size(value, if is_bounded { capacity.unwrap_or(Exact::ONE) } else { value })?;
        check_name(Some(name))?;
        self.reading.needs_capacity |= !is_bounded && value.numer() > value.denom();
        Ok(Event::Add { size: value, name: (!name.is_empty()).then(|| name.into()) })
    }

    /// Records a row, good or bad, and refuses the input once it has too many.
    pub fn push(&mut self, line: usize, row: Result<Event>) -> Result<()> {
        let Reading { events, bad_count, bad_rows, .. } = &mut self.reading;
        check_count(events.len() + *bad_count + 1, MAX_ITEMS, "items")?;
        match row {
            Ok(event) => events.push(event),
            Err(cause) => {
                *bad_count += 1;
                if bad_rows.len() < BAD_ROWS_KEPT {
                    bad_rows.push(BadRow { line, cause });
                }
            }
        }
        Ok(())
    }

    /// The rows so far, good and bad.
    pub fn rows(&self) -> usize {
        self.reading.events.len() + self.reading.bad_count
    }

    pub fn finish(mut self, outcome: Result<()>) -> Reading {
        if let Err(error) = outcome.and_then(|()| self.check_found()) {
            let Reading { columns, column, instances, instance, .. } = self.reading;
            let error = Some(error);
            return Reading { columns, column, instances, instance, error, ..Reading::default() };
        }
        self.spelling.explain(&mut self.reading.notes);
        if let Some(capacity) = self.reading.capacity {
            self.note(&format!("The input gives the capacity, {capacity}."));
        }
        if self.reading.needs_capacity {
            self.note("Some sizes are above 1, so they need a capacity: what does one bin hold?");
        }
        self.reading
    }

    /// There must be a row, and whatever the options ask for.
    fn check_found(&self) -> Result<()> {
        let message = match self.options {
            _ if self.rows() == 0 => "the input holds no sizes".into(),
            ItemOptions { column: Some(column), .. } if self.reading.column.is_none() => {
                format!("there is no column {}: the input has no columns", quoted(column))
            }
            ItemOptions { instance: Some(number @ (0 | 2..)), .. }
                if self.reading.instance.is_none() =>
            {
                format!("there is no instance {number}: the input holds only instance 1")
            }
            _ => return Ok(()),
        };
        Err(Error::invalid(message))
    }
}
