//! JSON: a list of sizes or of records, alone or in an object beside its capacity.

use std::borrow::Cow;

use super::SAMPLE;
use super::cells::{Row, cell, trim};
use super::collector::Collector;
use super::columns::Columns;
use super::lines::{Lines, line_breaks};
use crate::error::{Error, Result};
use crate::io::json::Cursor;
use crate::job::Pace;
use crate::limits::MAX_COLUMNS;
use crate::scenario::rules::{at_item, check_count};

pub async fn read(lines: &mut Lines<'_>, out: &mut Collector<'_>) -> Result<()> {
    let Some(first) = lines.next().await else { return Ok(()) };
    let (text, pace) = (lines.text, lines.pace);
    let mut json = Cursor::new(text);
    json.offset = first.start;
    let mut list = match json.peek() {
        Some(b'{') => Some(find_list(&mut json, out, pace).await?),
        _ => None,
    };
    out.note("Read as a JSON list.");
    let cursor = list.as_mut().unwrap_or(&mut json);
    if !cursor.open(b'[') {
        cursor.value(pace).await?.list()?;
        return Ok(());
    }

    let (mut keys, mut sample, mut ahead) = (Row::new(), Vec::new(), cursor.clone());
    while sample.len() < SAMPLE && ahead.has_element()? {
        let mut cells = Row::new();
        record(&mut ahead, &mut keys, &mut cells, pace).await?;
        sample.push(cells);
    }
    let width = sample.iter().map(Vec::len).max().unwrap_or(0);
    let columns = match width > 1 || !keys.is_empty() {
        true => Columns::choose(&keys, width, &sample, out)?,
        false => Columns { size: 0, name: None },
    };

    let (mut cells, mut line, mut counted_to) = (Row::new(), first.number, first.start);
    while cursor.has_element()? {
        let is_record = matches!(cursor.peek(), Some(b'[' | b'{'));
        line += line_breaks(&text[counted_to..cursor.offset]);
        counted_to = cursor.offset;
        record(cursor, &mut keys, &mut cells, pace).await?;
        let row = match (is_record, columns.name) {
            (false, _) => out.item(cell(&cells, 0), ""),
            _ if keys.is_empty() && cells.len() > width => {
                Err(Error::invalid("the entry is longer than those before it"))
            }
            (true, name) => {
                out.item(cell(&cells, columns.size), name.map_or("", |n| cell(&cells, n)))
            }
        };
        out.push(line, row.map_err(|error| at_item(out.rows(), error)))?;
    }
    // Comments may follow, such as the end of a code fence.
    lines.seek(json.offset, line + line_breaks(&text[counted_to..json.offset]));
    lines.next().await.map_or(Ok(()), |_| json.end())
}

/// Reads the outer object, and returns a cursor at its list of items.
async fn find_list<'a>(
    json: &mut Cursor<'a>,
    out: &mut Collector<'_>,
    pace: &Pace,
) -> Result<Cursor<'a>> {
    let mut list = Err("the JSON object has no list called items or sizes");
    json.open(b'{');
    while let Some(key) = json.key()? {
        match &*key {
            "capacity" if json.peek() != Some(b'n') => {
                let capacity = json.clone().value(pace).await?.exact();
                out.set_capacity(capacity.map_err(|error| error.at("capacity"))?)?;
            }
            "items" | "sizes" if list.is_ok() => {
                return Err(Error::invalid("the JSON object has two lists of items"));
            }
            "items" | "sizes" => list = Ok(json.clone()),
            "events" if list.is_err() => list = Err("this is a scenario; open it as one"),
            _ => {}
        }
        json.value(pace).await?;
    }
    list.map_err(Error::invalid)
}

/// One entry as cells: an object's values in the order of `keys`, a list's, or a lone value.
async fn record<'a>(
    json: &mut Cursor<'a>,
    keys: &mut Row<'a>,
    cells: &mut Row<'a>,
    pace: &Pace,
) -> Result<()> {
    cells.clear();
    let opener = json.peek();
    _ = json.open(b'{') || json.open(b'[');
    loop {
        let start = json.offset;
        let column = match opener {
            Some(b'{') => json.key()?.map(|key| {
                keys.iter().position(|known| *known == key).unwrap_or_else(|| {
                    keys.push(key);
                    keys.len() - 1
                })
            }),
            Some(b'[') => json.has_element()?.then_some(cells.len()),
            _ => cells.is_empty().then_some(0),
        };
        let Some(column) = column else { return Ok(()) };
        check_count(column + 1, MAX_COLUMNS, "columns")?;
        cells.resize(cells.len().max(column + 1), Cow::default());
        let value = json.value(pace).await?;
        cells[column] = match value.0.starts_with('"').then(|| value.text()).transpose()? {
            Some(Cow::Borrowed(text)) => trim(text).into(),
            Some(Cow::Owned(text)) => trim(&text).to_owned().into(),
            None if value.0.starts_with(['[', '{', 't', 'f', 'n']) => Cow::default(),
            None => value.0.into(),
        };
        pace.tick((json.offset - start + column) / 64).await;
    }
}
