//! JSON: a list of sizes or of records, an object from names to either, or one record a line.

use std::borrow::Cow;

use super::{Format, Input};
use crate::error::{Error, Result, listed, quoted};
use crate::io::items::SAMPLE;
use crate::io::items::cells::{Row, cell, trim};
use crate::io::items::collector::Collector;
use crate::io::items::columns::{Columns, Sample};
use crate::io::items::lines::{Line, Lines, line_breaks, uncommented};
use crate::io::items::notation::may_be_thousands;
use crate::io::items::quantity::is_quantity_header;
use crate::io::items::units::with_unit;
use crate::io::items::words::is_missing;
use crate::io::json::{Cursor, Value};
use crate::job::Pace;
use crate::limits::MAX_COLUMNS;
use crate::scenario::rules::{at_item, check_count};

/// The keys that one note lists.
const KEYS_IN_NOTE: usize = 12;

/// The line on which the JSON starts.
pub struct Json<'a>(Line<'a>);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    List,
    ByName,
    /// Objects with nothing around them, as in JSON Lines.
    Sequence,
}

/// Reads the entries as rows of a table, whose header is `keys`.
#[derive(Clone)]
struct Entries<'a> {
    cursor: Cursor<'a>,
    shape: Shape,
    keys: Row<'a>,
    repeated_key: Option<Cow<'a, str>>,
}

impl<'a> Format<'a> for Json<'a> {
    /// A name may start with a bracket too, as in `[prod] web,0.4` or `[1] web,0.4`.
    async fn detect(input: &'a Input<'a>) -> Option<Self> {
        let first = *input.sample.first()?;
        let inside = first.text.trim_start().strip_prefix(['[', '{'])?;
        let (word, rest) = inside.split_once([']', '}']).unwrap_or_default();
        let is_name = !word.contains([',', '"', '\'', ':', '[', '{'])
            && (word.starts_with(char::is_alphabetic) && !is_missing(word)
                || uncommented(rest).contains(|c: char| c.is_ascii_digit()));
        (!is_name).then_some(Self(first))
    }

    async fn read(self, lines: &mut Lines<'a>, out: &mut Collector<'_>) -> Result<()> {
        let (Self(first), text, pace) = (self, lines.text, lines.pace);
        lines.next().await;
        let mut outer = Cursor::new(text);
        outer.offset = first.start;
        out.note("Read as JSON.");
        let start = Entries::find(&mut outer, out, pace).await?;

        // If a key first appears after the sample, start again with every entry as the sample.
        let (mut entries, before) = (start.clone(), out.clone());
        let mut last = entries.read(first, text, SAMPLE, out, pace).await?;
        if last.is_none() {
            (entries, *out) = (start, before);
            last = entries.read(first, text, usize::MAX, out, pace).await?;
        }
        let (line, counted_to) = last.expect("every key is known once all entries are sampled");
        if let Some(key) = &entries.repeated_key {
            out.warn(format!("An entry has {} twice. Its last value was read.", quoted(key)));
        }
        // Comments may follow, such as the end of a code fence.
        outer.offset = outer.offset.max(entries.cursor.offset);
        lines.seek(outer.offset, line + line_breaks(&text[counted_to..outer.offset]));
        lines.next().await.map_or(Ok(()), |_| outer.end())
    }
}

impl<'a> Entries<'a> {
    fn new(cursor: Cursor<'a>, shape: Shape) -> Self {
        let keys = if shape == Shape::ByName { vec!["name".into()] } else { Row::new() };
        Self { cursor, shape, keys, repeated_key: None }
    }

    /// Opens the list or the object at `cursor`.
    async fn open(mut cursor: Cursor<'a>, pace: &Pace) -> Result<Self> {
        if cursor.open(b'{') {
            return Ok(Self::new(cursor, Shape::ByName));
        } else if !cursor.open(b'[') {
            return Err(cursor.value(pace).await?.expected("a list"));
        }
        Ok(Self::new(cursor, Shape::List))
    }

    /// Finds the entries and the capacity. If `outer` is at an object, it moves past it.
    async fn find(outer: &mut Cursor<'a>, out: &mut Collector<'_>, pace: &Pace) -> Result<Self> {
        let whole = outer.clone();
        if !outer.open(b'{') {
            return Self::open(whole, pace).await;
        }
        let (mut items, mut others, mut refusal, mut is_record) = (None, Vec::new(), None, false);
        while let Some(key) = outer.key()? {
            let (start, value) = (outer.clone(), outer.value(pace).await?);
            let is_list = value.0.starts_with('[');
            match &*key {
                "capacity" if value.is_null() => {}
                "capacity" => set_capacity(value, out).map_err(|error| error.at("capacity"))?,
                "items" | "sizes" if items.is_some() => {
                    return Err(Error::invalid("the JSON object has two lists of items"));
                }
                "items" | "sizes" => items = Some(start),
                "events" if is_list => refusal = Some("this is a scenario; open it as one"),
                _ if is_list
                    && is_quantity_header(&key)
                    && out.options.quantities != Some(false) =>
                {
                    out.reading.has_quantities = true;
                    return Err(Error::invalid(format!(
                        "{} is a list of its own; put each quantity in a record with its size",
                        quoted(&key)
                    )));
                }
                _ => {
                    is_record |= key == "size" && !is_list;
                    refusal = refusal
                        .or(is_list.then_some("the JSON object has no list called items or sizes"));
                    // The later keys are only counted.
                    others.push(if others.len() < KEYS_IN_NOTE {
                        quoted(&key)
                    } else {
                        String::new()
                    });
                }
            }
        }
        if let Some(items) = items {
            if !others.is_empty() {
                out.warn(format!("Not read: {}.", listed(&others, KEYS_IN_NOTE)));
            }
            Self::open(items, pace).await
        } else if is_record || outer.clone().peek() == Some(b'{') {
            Ok(Self::new(whole, Shape::Sequence))
        } else if let Some(refusal) = refusal {
            Err(Error::invalid(refusal))
        } else {
            Self::open(whole, pace).await
        }
    }

    /// Chooses the columns from the first `sample_len` entries, and hands every entry to `out`.
    /// Returns the last entry's line and offset, or `None` if it met a key that those entries lack.
    async fn read(
        &mut self,
        first: Line<'_>,
        text: &str,
        sample_len: usize,
        out: &mut Collector<'_>,
        pace: &Pace,
    ) -> Result<Option<(usize, usize)>> {
        let rows = self.sample(sample_len, pace).await?;
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        let columns = if width > 1 || width > 0 && !self.keys.is_empty() {
            Columns::choose(&Sample { header: &self.keys, rows: &rows, width }, None, out)?
        } else {
            out.learn(&rows.concat(), "", None);
            Columns::default()
        };

        let (known_keys, mut cells) = (self.keys.len(), Row::new());
        let (mut line, mut counted_to) = (first.number, first.start);
        let (key_order, mut has_list_among_records) = (self.key_order(), false);
        while let Some(start) = self.next(&mut cells, pace).await? {
            if self.keys.len() > known_keys {
                return Ok(None);
            }
            line += line_breaks(&text[counted_to..start]);
            counted_to = start;
            let row = if self.shape == Shape::List && !text[start..].starts_with(['[', '{']) {
                out.read(cell(&cells, 0).into())
            } else if self.keys.is_empty() && cells.len() > width {
                Err(Error::invalid("the entry is longer than those before it"))
            } else if let Some(order) = &key_order
                && text[start..].starts_with('[')
            {
                has_list_among_records = true;
                columns.read(&cells, out).map_err(|error| {
                    error.at(format_args!("a list among records is read in the order {order}"))
                })
            } else {
                columns.read(&cells, out)
            };
            out.push(line, row.map_err(|error| at_item(out.rows(), error)))?;
        }
        if let Some(order) = key_order.filter(|_| has_list_among_records) {
            out.warn(format!("Lists among records were read in the order {order}."));
        }
        Ok(Some((line, counted_to)))
    }

    /// The keys as a message lists them, if the entries are a list that includes records.
    fn key_order(&self) -> Option<String> {
        let keys: Vec<_> = self.keys.iter().map(|key| quoted(key)).collect();
        (self.shape == Shape::List && !keys.is_empty()).then(|| listed(&keys, KEYS_IN_NOTE))
    }

    /// Learns the keys of the next `count` entries. Returns the first few, and each with a new key.
    async fn sample(&mut self, count: usize, pace: &Pace) -> Result<Vec<Row<'a>>> {
        let (start, mut rows, mut cells) = (self.cursor.clone(), Vec::new(), Row::new());
        for index in 0..count {
            let known_keys = self.keys.len();
            if self.next(&mut cells, pace).await?.is_none() {
                break;
            } else if index < SAMPLE || self.keys.len() > known_keys {
                rows.push(cells.clone());
            }
        }
        self.cursor = start;
        Ok(rows)
    }

    /// Puts the next entry in `cells`, and returns the offset of its value.
    async fn next(&mut self, cells: &mut Row<'a>, pace: &Pace) -> Result<Option<usize>> {
        cells.clear();
        let has_more = match self.shape {
            Shape::List => self.cursor.has_element()?,
            Shape::Sequence => self.cursor.peek() == Some(b'{'),
            Shape::ByName => loop {
                match self.cursor.key()? {
                    Some(key) if key == "capacity" => _ = self.cursor.value(pace).await?,
                    name => break name.map(|name| cells.push(name)).is_some(),
                }
            },
        };
        if !has_more {
            return Ok(None);
        }
        let (opener, start) = (self.cursor.peek(), self.cursor.offset);
        if self.cursor.open(b'{') {
            while let Some(key) = self.cursor.key()? {
                let column = self.column(key, pace).await;
                if !cell(cells, column).is_empty() {
                    self.repeated_key = Some(self.keys[column].clone());
                }
                self.read_cell(column, cells, pace).await?;
            }
        } else if self.shape == Shape::ByName {
            let column = self.column("size".into(), pace).await;
            self.read_cell(column, cells, pace).await?;
        } else if opener == Some(b'[') && self.cursor.open(b'[') {
            while self.cursor.has_element()? {
                self.read_cell(cells.len(), cells, pace).await?;
            }
        } else {
            self.read_cell(0, cells, pace).await?;
        }
        pace.tick(usize::from(cells.is_empty())).await;
        Ok(Some(start))
    }

    async fn column(&mut self, key: Cow<'a, str>, pace: &Pace) -> usize {
        pace.tick((key.len() + self.keys.len()) / 64).await;
        self.keys.iter().position(|known| *known == key).unwrap_or_else(|| {
            self.keys.push(key);
            self.keys.len() - 1
        })
    }

    async fn read_cell(&mut self, column: usize, cells: &mut Row<'a>, pace: &Pace) -> Result<()> {
        check_count(column + 1, MAX_COLUMNS, "columns")?;
        cells.resize(cells.len().max(column + 1), Cow::default());
        let value = self.cursor.value(pace).await?;
        cells[column] = match value.0.starts_with('"').then(|| value.text()).transpose()? {
            Some(Cow::Borrowed(text)) => trim(text).into(),
            Some(Cow::Owned(text)) => trim(&text).to_owned().into(),
            None if value.0.starts_with(['[', '{', 't', 'f', 'n']) => Cow::default(),
            // The extra 0 keeps the JSON number 1.200 from being read as 1200.
            None if may_be_thousands(value.0, b'.') => format!("{}0", value.0).into(),
            None => value.0.into(),
        };
        Ok(())
    }
}

fn set_capacity(value: Value, out: &mut Collector) -> Result<()> {
    match value.text() {
        Ok(text) => with_unit(&text).and_then(|(capacity, unit)| out.set_capacity(capacity, unit)),
        Err(_) => out.set_capacity(value.exact()?, ""),
    }
}
