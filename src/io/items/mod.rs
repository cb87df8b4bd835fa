//! The one reader of items, whether typed, pasted or in a file.
//!
//! A module in [`formats`] recognises the input from its first lines and cuts it into entries. The
//! [`Collector`] then reads each entry's number, unit and quantity, in the same way for all formats.

mod cells;
mod collector;
mod columns;
mod formats;
mod layout;
mod lines;
mod notation;
mod options;
mod placement;
mod quantity;
mod reading;
mod separators;
#[cfg(test)]
mod tests;
mod units;
mod words;

pub use options::{Answer, ItemOptions, Question};
pub use placement::{ImportedPacking, is_placement, read_placement};
pub use reading::{BadRow, Item, ItemList, Reading};
pub use units::with_unit;

use self::collector::Collector;
use self::lines::Lines;
use super::detect::check_is_text;
use super::encoding::{decode_items, without_bom};
use crate::error::{Error, Result};
use crate::job::{Pace, finish};
use crate::model::Exact;
use crate::scenario::Event;

/// The lines, or the entries of a JSON list, that decide how the rest is read.
const SAMPLE: usize = 200;

/// Reads a list, a table, JSON or a benchmark instance. A bad row or an ambiguity refuses the whole.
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
    out.finish(outcome, pace).await
}

/// Like [`read_items`], for typed text, which needs no decoding.
pub async fn read_item_text(text: &str, capacity: Exact, pace: &Pace) -> Reading {
    let options = ItemOptions { capacity: Some(capacity), ..ItemOptions::default() };
    let mut out = Collector::new(&options);
    let outcome = formats::read(Lines::new(without_bom(text), pace), &mut out).await;
    out.finish(outcome, pace).await
}

async fn read(bytes: &[u8], out: &mut Collector<'_>, pace: &Pace) -> Result<()> {
    let options = out.options;
    if options.capacity == Some(Exact::ZERO) {
        return Err(Error::invalid("the capacity must be above 0"));
    } else if !matches!(options.decimal, None | Some('.' | ',')) {
        return Err(Error::invalid("decimal must be \".\" or \",\""));
    }
    check_is_text(bytes)?;
    let decoded = decode_items(bytes, options.encoding, pace).await?;
    if let Some(note) = &decoded.note {
        out.reading.encoding = Some(decoded.encoding);
        out.warn(note);
    }
    formats::read(Lines::new(&decoded.text, pace), out).await
}
