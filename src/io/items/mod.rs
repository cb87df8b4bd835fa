//! The one reader of items, whether typed, pasted or in a file.
//!
//! The first lines decide the layout. Its reader then hands each size to the [`Collector`].

mod array;
mod benchmark;
mod bpplib;
mod cells;
mod collector;
mod columns;
mod layout;
mod lines;
mod list;
mod or_library;
mod placement;
mod reading;
mod spelling;
mod table;
#[cfg(test)]
mod tests;

pub use placement::{Placement, is_placement, read_placement};
pub use reading::{BadRow, Item, ItemList, Reading};

use self::collector::Collector;
use self::layout::Layout;
use self::lines::Lines;
use self::spelling::is_among;
use super::encoding::decode;
use crate::error::{Error, Result};
use crate::job::{Pace, finish};
use crate::model::Exact;
use crate::scenario::Event;

/// The lines, or the entries of a JSON list, that decide how the rest is read.
const SAMPLE: usize = 200;

/// Answers to what the input leaves open. Start from `ItemOptions::default()`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ItemOptions {
    /// The header of the column that holds the sizes.
    pub column: Option<String>,
    /// Which of a file's instances to read, counting from 1.
    pub instance: Option<u32>,
    /// What a bin holds, in the units of the sizes, unless the input says so itself.
    pub capacity: Option<Exact>,
}

/// Reads a list, a table, a JSON array or a benchmark instance. Any bad row refuses the whole.
///
/// ```
/// use harmonic_stretch::{ItemOptions, parse_items};
///
/// let list = parse_items(b"name;size\nweb;0,4\ndb;25%", &ItemOptions::default())?;
/// assert_eq!(list.items[1].size.to_string(), "0.25");
/// assert_eq!(list.items[1].name.as_deref(), Some("db"));
/// # Ok::<(), harmonic_stretch::Error>(())
/// ```
pub fn parse_items(bytes: &[u8], options: &ItemOptions) -> Result<ItemList> {
    let reading = finish(async |pace| read_items(bytes, options, pace).await);
    reading.check()?;
    let items = reading.events.into_iter().filter_map(|event| match event {
        Event::Add { size, name } => Some(Item { size, name }),
        _ => None,
    });
    let capacity = reading.capacity.or(options.capacity);
    Ok(ItemList { capacity, items: items.collect(), notes: reading.notes })
}

pub async fn read_items(bytes: &[u8], options: &ItemOptions, pace: &Pace) -> Reading {
    let mut out = Collector::new(options);
    let outcome = read(bytes, &mut out, pace).await;
    out.finish(outcome)
}

async fn read(bytes: &[u8], out: &mut Collector<'_>, pace: &Pace) -> Result<()> {
    if out.options.capacity == Some(Exact::ZERO) {
        return Err(Error::invalid("the capacity must be above 0"));
    }
    check_is_text(bytes)?;
    let (text, encoding) = decode(bytes, pace).await?;
    let mut lines = Lines::new(&text, pace);
    let sample = lines.clone().sample().await;
    if sample.first().is_some_and(|line| line.text.trim_start().starts_with(['[', '{'])) {
        array::read(&mut lines, out).await?;
    } else if !benchmark::read(&sample, &mut lines, out).await? {
        let column = out.options.column.as_deref();
        // A list is one column, whose header is a line of its own.
        let heads_list = sample.iter().any(|line| is_among(line.bare(), column.as_slice()));
        let layout = Layout::of(&sample, column, pace).await;
        match layout {
            _ if heads_list => {
                out.reading.columns.extend(column.map(String::from));
                out.reading.column = Some(0);
                list::read(&sample, None, &mut lines, out).await?;
            }
            Some(layout) if layout.is_table || column.is_some() => {
                table::read(&layout, &mut lines, out).await?;
            }
            _ => list::read(&sample, layout.as_ref(), &mut lines, out).await?,
        }
    }
    lines.explain(&mut out.reading.notes);
    match encoding.name() {
        "UTF-8" => {}
        "UTF-16LE" | "UTF-16BE" => out.note("The text is UTF-16."),
        _ => out.note(
            "The text is not UTF-8, so it was read as Windows-1252. If names look wrong, save it \
             as UTF-8.",
        ),
    }
    Ok(())
}

fn check_is_text(bytes: &[u8]) -> Result<()> {
    let kind = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => "a workbook or an archive",
        [0x1F, 0x8B, ..] => "compressed",
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => "UTF-32",
        [b'%', b'P', b'D', b'F', ..] | [0x89, b'P', b'N', b'G', ..] | [0xFF, 0xD8, ..] => {
            "a document or a picture"
        }
        _ => return Ok(()),
    };
    Err(Error::invalid(format!("the file is {kind}; save the sizes as CSV or plain text in UTF-8")))
}
