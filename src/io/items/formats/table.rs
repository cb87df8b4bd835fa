//! One item a row: CSV, TSV, Markdown, the output of SQL clients, and the sheets of a workbook.

use super::{Format, Input};
use crate::error::{Error, Result, counted, quoted};
use crate::io::csv::unguarded;
use crate::io::items::cells::{Row, cell, split, width};
use crate::io::items::collector::Collector;
use crate::io::items::columns::Columns;
use crate::io::items::layout::Layout;
use crate::io::items::lines::{Lines, is_comment, uncommented};
use crate::io::items::separators::space_splits;
use crate::io::items::words::{entries, is_among, is_size};

const TOTALS: &[&str] = &["total", "totals", "grand total", "subtotal", "sum"];

pub struct Table<'a>(Layout<'a>);

impl<'a> Format<'a> for Table<'a> {
    async fn detect(input @ Input { sample, options, .. }: &'a Input<'a>) -> Option<Self> {
        let column = options.column.as_deref();
        let layout = Layout::of(sample, column, input.lines.pace).await?;
        let rows: Vec<_> = sample[layout.titles..].iter().map(|line| line.text.into()).collect();
        let joins_numbers = space_splits(&rows, false, options) != Some(true);
        // The spaces in `2 GB`, `3x 1200` or `23 1/2` do not separate cells.
        let is_one_size = |text: &str| {
            let mut entries = entries(text, joins_numbers);
            entries.next().is_some_and(is_size) && entries.next().is_none()
        };
        let is_list = layout.delimiter == b' '
            && layout.header.is_none()
            && !layout.sample().holds_letters(1)
            && rows.iter().all(|row| is_one_size(row));
        let is_wanted = column.is_some() || layout.is_table && !is_list;
        (is_wanted && !input.has_list_header()).then_some(Self(layout))
    }

    async fn read(self, lines: &mut Lines<'a>, out: &mut Collector<'_>) -> Result<()> {
        let Self(layout) = self;
        let delimiters = match layout.delimiter {
            b'\t' => "tabs",
            b';' => "semicolons",
            b'|' => "bars",
            b',' => "commas",
            _ => "spaces",
        };
        lines.skip_titles(layout.titles).await;
        let header = if layout.header.is_some() { lines.next().await } else { None };
        header.map_or(Ok(()), |line| line.check_whole())?;
        let header =
            header.map_or("no header".into(), |it| format!("a header on line {}", it.number));
        out.note(format!("Read as a table with {header} and {delimiters} between the cells."));
        let columns = Columns::choose(&layout.sample(), Some(layout.delimiter), out)?;

        let (mut cells, mut first_like_comment) = (Row::new(), None);
        while let Some(line) = lines.next().await {
            line.check_whole()?;
            let text = if layout.delimiter == b' ' { uncommented(line.text) } else { line.text };
            split(text, layout.delimiter, &mut cells);
            if text.starts_with(['#', '/']) && is_comment(text) {
                first_like_comment.get_or_insert(line.number);
            }
            for cell in cells.iter_mut().filter(|cell| cell.starts_with('\'')) {
                *cell = unguarded(cell).to_owned().into();
            }
            let row = check_row(&cells, &layout, columns).and_then(|()| columns.read(&cells, out));
            out.push(line.number, row)?;
            lines.pace.tick(cells.len() / 4).await;
        }
        if let Some(line) = first_like_comment {
            out.warn(format!("Line {line} starts like a comment, but has a size and was read."));
        }
        Ok(())
    }
}

fn check_row(cells: &Row, layout: &Layout, columns: Columns) -> Result<()> {
    // A cell too many shifts the rest, and so does one too few where blanks separate the cells.
    let found = width(cells);
    if found > layout.width || found < layout.width && layout.delimiter == b' ' {
        let advice = match layout.delimiter {
            b',' => "; put quotes around a cell with a comma in it, such as a decimal comma",
            _ => "",
        };
        let (found, due) = (counted(found, "cell"), counted(layout.width, "column"));
        return Err(Error::invalid(format!(
            "the row has {found}, but the table has {due}{advice}"
        )));
    }
    let labels = [cell(cells, columns.name.unwrap_or(0)), cell(cells, 0)];
    match labels.iter().find(|label| is_among(label.trim_matches([':', '*']), TOTALS)) {
        Some(label) => {
            Err(Error::invalid(format!("{} looks like a sum, not an item", quoted(label))))
        }
        None => Ok(()),
    }
}
