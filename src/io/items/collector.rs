//! Turns the entries of any format into items and bad rows.

use std::iter::repeat_n;

use super::notation::{Notation, in_ascii, is_digits, may_be_thousands, readings, value};
use super::options::{Answer, ItemOptions, Question};
use super::quantity::{Product, TIMES, count, size_part};
use super::reading::{BAD_ROWS_KEPT, BadRow, Reading};
use super::units::{Units, split_unit};
use crate::error::{Error, Result, counted, quoted};
use crate::io::number::percent_of;
use crate::job::Pace;
use crate::limits::MAX_ITEMS;
use crate::model::{Exact, check_size};
use crate::scenario::Event;
use crate::scenario::rules::{check_count, check_name};

/// One row of the input, as text. Only the size is required.
#[derive(Clone, Copy, Default)]
pub struct Entry<'a> {
    pub size: &'a str,
    pub name: &'a str,
    pub quantity: &'a str,
}

impl<'a> From<&'a str> for Entry<'a> {
    fn from(size: &'a str) -> Self {
        Self { size, ..Self::default() }
    }
}

/// An item, and the number of times that it arrives.
pub type Copies = (Event, usize);

#[derive(Clone)]
pub struct Collector<'a> {
    pub options: &'a ItemOptions,
    /// Until the end, its events hold each good row once.
    pub reading: Reading,
    notation: Notation,
    units: Units,
    /// The index and the quantity of each event whose quantity is not 1.
    repeats: Vec<(usize, usize)>,
    /// The items and the bad rows so far.
    total: usize,
    count_first: Option<bool>,
    read_percent: bool,
}

impl<'a> Collector<'a> {
    pub fn new(options: &'a ItemOptions) -> Self {
        let (reading, mut notation, units, repeats): (_, Notation, _, _) = Default::default();
        notation.decimal = options.decimal;
        let count_first = options.count_first;
        Self {
            options,
            reading,
            notation,
            units,
            repeats,
            total: 0,
            count_first,
            read_percent: false,
        }
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.reading.notes.push(note.into());
    }

    /// A note on something that was skipped or assumed, which the user should see in time.
    pub fn warn(&mut self, note: impl Into<String>) {
        self.reading.needs_review = true;
        self.note(note);
    }

    /// Ends the reading with a question, once the returned error is passed on.
    pub fn ask(&mut self, (question, error): (Question, Error)) -> Error {
        self.reading.question = Some(question);
        error
    }

    pub fn capacity(&self) -> Option<Exact> {
        self.reading.capacity.or(self.options.capacity)
    }

    pub fn set_capacity(&mut self, capacity: Exact, unit: &str) -> Result<()> {
        if capacity == Exact::ZERO {
            return Err(Error::invalid("the capacity must be above 0"));
        }
        (self.reading.capacity, self.reading.unit) = (Some(capacity), unit.into());
        Ok(())
    }

    /// Settles the unit and the decimal mark from a sample of the sizes, under their `header`.
    pub fn learn(&mut self, sizes: &[impl AsRef<str>], header: &str, delimiter: Option<u8>) {
        let sizes: Vec<_> = sizes.iter().map(|size| in_ascii(size.as_ref())).collect();
        let order = sizes.iter().find_map(|size| Product::parse(size)?.count_first);
        self.count_first = self.count_first.or(order);
        let sizes: Vec<&str> = sizes.iter().map(|size| size_part(size)).collect();
        let (percents, sizes): (Vec<_>, Vec<_>) =
            sizes.iter().partition(|size| size.ends_with('%'));
        // A `%` in the header is not applied, because `%CPU`, for example, is not a share of a bin.
        let capacity_is_not_100 = self.capacity().is_some_and(|capacity| capacity != 100.into());
        if header.contains('%') && !sizes.is_empty() && capacity_is_not_100 {
            self.warn(format!(
                "The numbers under {} are read as they are. If they are percentages of a bin, \
                 set the capacity to 100.",
                quoted(header)
            ));
        }
        let is_stated = self.reading.capacity.is_some();
        let unit = if is_stated { &self.reading.unit } else { &self.options.unit };
        self.units = Units::choose(&sizes, header, unit);
        let numbers: Vec<_> =
            sizes.iter().chain(&percents).map(|size| split_unit(size).0).collect();
        let may_group = match (delimiter, self.capacity()) {
            // Where commas separate the cells, the decimal mark is a point.
            (Some(b','), _) => false,
            // A capacity with a unit cannot be compared with numbers that may be in another.
            _ if !unit.is_empty() => true,
            (_, Some(capacity)) => numbers.iter().all(|it| value(it, ',') <= Some(capacity)),
            (Some(b';'), None) => true,
            (_, None) => numbers.iter().any(|number| number.len() == 3 && is_digits(number)),
        };
        self.notation.learn(&numbers, may_group);
    }

    /// The item that `entry` describes, or why its row is bad.
    pub fn read(&mut self, entry: Entry) -> Result<Copies> {
        // Most rows have neither a unit nor a quantity, and need no search for them.
        let is_bare = matches!(entry.size.as_bytes(), [.., b'0'..=b'9'])
            && entry.size.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b',' | b'/'));
        let (size, copies) = if is_bare && entry.quantity.is_empty() {
            (self.size(entry.size, "")?, 1)
        } else {
            self.size_and_copies(entry)?
        };
        check_name(Some(entry.name))?;
        Ok((Event::Add { size, name: (!entry.name.is_empty()).then(|| entry.name.into()) }, copies))
    }

    /// Records a row, good or bad. A question or too many items end the reading.
    pub fn push(&mut self, line: usize, row: Result<Copies>) -> Result<()> {
        self.total = self.total.saturating_add(row.as_ref().map_or(1, |row| row.1.max(1)));
        check_count(self.total, MAX_ITEMS, "items")?;
        let Reading { events, bad_count, bad_lines, bad_rows, question, .. } = &mut self.reading;
        match row {
            Ok((event, copies)) => {
                if copies != 1 {
                    self.repeats.push((events.len(), copies));
                }
                events.push(event);
            }
            Err(cause) if question.is_some() => return Err(cause.at(format_args!("line {line}"))),
            Err(cause) => {
                *bad_count += 1;
                bad_lines.push(line);
                bad_rows.extend((bad_rows.len() < BAD_ROWS_KEPT).then_some(BadRow { line, cause }));
            }
        }
        Ok(())
    }

    /// The rows so far, good and bad.
    pub fn rows(&self) -> usize {
        self.reading.events.len() + self.reading.bad_count
    }

    pub async fn finish(mut self, outcome: Result<()>, pace: &Pace) -> Reading {
        if outcome.is_ok() && !self.repeats.is_empty() {
            self.repeat_rows(pace).await;
        }
        if let Err(error) = outcome.and_then(|()| self.check_found()) {
            return self.reading.refused(error);
        }
        let percent = self.read_percent.then(|| "Percentages are shares of the capacity.".into());
        let stated = self.reading.capacity.map(|it| format!("The input gives the capacity, {it}."));
        self.reading.needs_capacity = self.capacity().is_none() && self.reading.oversize.is_some();
        let needed = (self.reading.needs_capacity)
            .then(|| "Some sizes are above 1, so they need a capacity.".into());
        let others = [self.units.note(), percent, stated, needed].into_iter().flatten();
        self.reading.notes.extend(self.notation.notes().chain(others));
        self.reading.needs_review |= self.units.has_converted();
        Reading { unit: self.units.target, ..self.reading }
    }

    fn size_and_copies(&mut self, entry: Entry) -> Result<(Exact, usize)> {
        let text = in_ascii(entry.size);
        let (text, multiplier) = self.split_product(&text)?;
        let copies = self.quantity(multiplier)?.saturating_mul(self.quantity(entry.quantity)?);
        let size = match split_unit(text) {
            ("", _) => Err(Error::invalid("the size is missing")),
            (number, unit) if unit == "%" || self.units.accepts(unit) => self.size(number, unit),
            _ => text.parse(),
        };
        Ok((size?, copies))
    }

    /// The size and the count in `3x 1200`. The count is empty if there is none.
    fn split_product<'t>(&mut self, text: &'t str) -> Result<(&'t str, &'t str)> {
        let Some(product) = Product::parse(text) else { return Ok((text, "")) };
        if let Some(count_first) = product.count_first.or(self.count_first) {
            return Ok(product.parts(count_first));
        }
        let answer = |count_first| {
            let (size, count) = product.parts(count_first);
            (format!("{count} of size {size}"), Answer::CountFirst(count_first))
        };
        Err(self.ask(Question::about(text, [false, true].map(answer).into())))
    }

    fn quantity(&mut self, text: &str) -> Result<usize> {
        self.reading.has_quantities |= !text.is_empty();
        if text.is_empty() || self.options.quantities == Some(false) {
            return Ok(1);
        }
        let digits = in_ascii(text);
        let digits = digits.trim_matches(TIMES).trim_end_matches("pcs");
        // `1.000` is 1 or 1000, and `2.0` is 2.
        count(digits).filter(|_| !may_be_thousands(digits, b'.')).ok_or_else(|| {
            Error::invalid(format!("the quantity {} is not a plain whole number", quoted(text)))
        })
    }

    fn size(&mut self, number: &str, unit: &str) -> Result<Exact> {
        if self.notation.is_ambiguous(number) {
            return Err(self.ask(Question::about(number, readings(number))));
        }
        let (value, capacity) = (self.notation.read(number)?, self.capacity());
        let limit = capacity.unwrap_or(Exact::ONE);
        if unit == "%" {
            self.read_percent = true;
            let size = percent_of(value, limit)?;
            return check_size(size, limit).map(|()| size);
        }
        let size = self.units.convert(value, unit)?;
        let fits = match capacity {
            Some(capacity) => check_size(size, capacity).map(|()| true),
            None if size.numer() == 0 => check_size(size, limit).map(|()| true),
            None => Ok(size.numer() <= size.denom()),
        };
        if !matches!(fits, Ok(true)) && size.numer() > 0 {
            let whole = size.numer().div_ceil(size.denom());
            self.reading.oversize = self.reading.oversize.max(Some(whole));
        }
        fits.map(|_| size)
    }

    /// Copies are made only now, when their total is known to be within the limit.
    async fn repeat_rows(&mut self, pace: &Pace) {
        let rows = std::mem::replace(&mut self.reading.events, Vec::with_capacity(self.total));
        let mut repeats = self.repeats.iter().peekable();
        for (index, event) in rows.into_iter().enumerate() {
            let copies = repeats.next_if(|repeat| repeat.0 == index).map_or(1, |repeat| repeat.1);
            for copy in repeat_n(event, copies) {
                self.reading.events.push(copy);
                pace.step(self.reading.events.len(), self.total).await;
            }
        }
        self.note("Each row is repeated by its quantity.");
        match self.repeats.iter().filter(|repeat| repeat.1 == 0).count() {
            0 => {}
            rows => self.warn(format!("The quantity is 0 in {}.", counted(rows, "row"))),
        }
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
