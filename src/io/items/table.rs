//! CSV, TSV and their kin: one item a row.

use super::cells::{Row, cell, split, width};
use super::collector::Collector;
use super::columns::Columns;
use super::layout::Layout;
use super::lines::{Lines, uncommented};
use super::spelling::is_among;
use crate::error::{Error, Result, counted, quoted};
use crate::io::csv::unguarded;
use crate::scenario::Event;

const TOTALS: &[&str] = &["total", "totals", "grand total", "subtotal", "sum"];

pub async fn read<'a>(
    layout: &Layout<'a>,
    lines: &mut Lines<'a>,
    out: &mut Collector<'_>,
) -> Result<()> {
    let delimiters = match layout.delimiter {
        b'\t' => "tabs",
        b';' => "semicolons",
        b'|' => "bars",
        b',' => "commas",
        _ => "spaces",
    };
    let header = match layout.header {
        Some(_) => format!("a header on line {}", layout.first_line),
        None => "no header".into(),
    };
    out.note(&format!("Read as a table with {header} and {delimiters} between the cells."));
    let header = layout.header.as_ref();
    let columns = Columns::choose(header.unwrap_or(&Row::new()), layout.width, &layout.rows, out)?;

    let mut cells = Row::new();
    while let Some(line) = lines.next().await {
        line.check_whole()?;
        if line.number < layout.first_line {
            lines.titles.add(line.number);
        } else if line.number > layout.first_line || header.is_none() {
            let text = if layout.delimiter == b' ' { uncommented(line.text) } else { line.text };
            split(text, layout.delimiter, &mut cells);
            let row = check_shape(&cells, layout).and_then(|()| item(&cells, columns, out));
            out.push(line.number, row)?;
            lines.pace.tick(cells.len() / 4).await;
        }
    }
    Ok(())
}

/// A cell too many shifts the rest, and so does one too few where blanks part the cells.
fn check_shape(cells: &Row, layout: &Layout) -> Result<()> {
    let found = width(cells);
    if found == layout.width || found < layout.width && layout.delimiter != b' ' {
        return Ok(());
    }
    let advice = match layout.delimiter {
        b',' => "; put quotes around a cell with a comma in it, such as a decimal comma",
        _ => "",
    };
    let (found, due) = (counted(found, "cell"), counted(layout.width, "column"));
    Err(Error::invalid(format!("the row has {found}, but the table has {due}{advice}")))
}

fn item(cells: &Row, columns: Columns, out: &mut Collector) -> Result<Event> {
    let name = columns.name.map_or("", |name| cell(cells, name));
    for label in [name, cell(cells, 0)] {
        if is_among(label.trim_end_matches(':'), TOTALS) {
            return Err(Error::invalid(format!("{} looks like a sum, not an item", quoted(label))));
        }
    }
    out.item(unguarded(uncommented(cell(cells, columns.size))), unguarded(name))
}
