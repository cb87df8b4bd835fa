//! Finds a table in the first lines: its delimiter, its header and its width.

use super::cells::{Row, cell, split, width};
use super::columns::{Sample, counts_rows, is_size_header, is_text_column};
use super::lines::{Line, uncommented};
use super::words::{is_among, is_missing, is_size};
use crate::job::Pace;

/// In order of preference, since a comma or a space may also be inside a cell.
const DELIMITERS: [u8; 5] = *b"\t;|, ";

/// A header with a known word may stand below this many lines that look like rows.
const LINES_ABOVE_HEADER: usize = 10;

pub struct Layout<'a> {
    pub delimiter: u8,
    pub header: Option<Row<'a>>,
    /// The lines above the header, or above the first row if there is no header.
    pub titles: usize,
    pub width: usize,
    /// The sample's rows, below the header.
    pub rows: Vec<Row<'a>>,
    /// Otherwise it is a block of bare numbers, which is a list unless a column is asked for.
    pub is_table: bool,
}

impl<'a> Layout<'a> {
    pub async fn of(sample: &[Line<'a>], column: Option<&str>, pace: &Pace) -> Option<Self> {
        let mut best: Option<(usize, Self)> = None;
        let has_bars = sample.iter().all(|line| line.text.starts_with('|'));
        for delimiter in DELIMITERS.into_iter().filter(|&delimiter| !has_bars || delimiter == b'|')
        {
            let mut rows = Vec::new();
            for line in sample {
                let mut cells = Row::new();
                let text = if delimiter == b' ' { uncommented(line.text) } else { line.text };
                split(text, delimiter, &mut cells);
                pace.tick(cells.len()).await;
                rows.push(cells);
            }
            if let Some((score, layout)) = Self::with(delimiter, rows, sample, column)
                && best.as_ref().is_none_or(|(most, _)| score > *most)
            {
                best = Some((score, layout));
            }
        }
        best.map(|(_, layout)| layout)
    }

    pub fn sample(&self) -> Sample<'_, 'a> {
        let header = self.header.as_deref().unwrap_or_default();
        Sample { header, rows: &self.rows, width: self.width }
    }

    /// The layout under one delimiter, and the number of lines that fit it.
    fn with(
        delimiter: u8,
        mut rows: Vec<Row<'a>>,
        sample: &[Line],
        column: Option<&str>,
    ) -> Option<(usize, Self)> {
        let numeric: Vec<bool> = rows.iter().map(has_number).collect();
        let is_row = |at: usize, len| numeric[at] && rows[at].len() == len;
        let rows_of = |len| (0..rows.len()).filter(|&at| is_row(at, len)).count();
        let lens = rows.iter().map(Vec::len).filter(|&len| len > 1);
        let usual = lens.max_by_key(|&len| rows_of(len))?;
        let first_row = (0..rows.len()).find(|&at| is_row(at, usual));

        let may_head = |at: &usize| {
            let row = &rows[*at];
            let is_wide = if delimiter == b' ' { row.len() == usual } else { row.len() > 1 };
            is_wide && !numeric[*at]
        };
        let is_known = |cell: &str| is_size_header(cell) || is_among(cell, column.as_slice());
        let known = (0..rows.len().min(first_row.unwrap_or(rows.len()).max(LINES_ABOVE_HEADER)))
            .filter(may_head)
            .find(|&at| rows[at].iter().any(|cell| is_known(cell)));
        let header_at = known.or_else(|| {
            let above = (0..first_row?).filter(may_head).filter(|&at| could_head(&rows[at], usual));
            above.rev().max_by_key(|&at| filled(&rows[at]))
        });

        let score = rows_of(usual) + usize::from(known.is_some());
        let bare = rows.iter().zip(&numeric).filter(|(row, numeric)| **numeric && row.len() == 1);
        let with_decimal = sample.iter().filter(|line| has_decimal_below_one(line.text));
        if score <= bare.count() || delimiter == b',' && 2 * with_decimal.count() > sample.len() {
            return None;
        }

        // With no header, only a line of one cell can be a title.
        let first = header_at.or((0..rows.len()).find(|&at| numeric[at] || rows[at].len() > 1))?;
        rows.drain(..first);
        let header = header_at.map(|_| rows.remove(0));
        let width = header.as_ref().map_or(usual, Vec::len);
        // The pieces of one long line are not rows.
        let has_rows = !sample[first].has_more;
        let is_table = header.is_some() || has_rows && has_labels(&rows, usual, delimiter);
        let is_even = rows.iter().all(|row| row.len() == usual);
        let is_block = rows.len() > 1 && is_even && has_rows;
        let layout = Self { delimiter, header, titles: first, width, rows, is_table };
        (is_table || is_block).then_some((score, layout))
    }
}

fn has_number(row: &Row) -> bool {
    row.iter().any(|cell| is_size(uncommented(cell)) || is_missing(cell))
}

fn filled(row: &Row) -> usize {
    row.iter().filter(|cell| !cell.is_empty()).count()
}

/// Whether `row` could head so many columns. A title fills only the first cell of its row, and a
/// cell such as `4O` or `about 0.4` is a bad size.
fn could_head(row: &Row, columns: usize) -> bool {
    let is_bad_size = |cell: &str| {
        cell.starts_with(|first| matches!(first, '0'..='9' | '０'..='９'))
            || cell.as_bytes().windows(2).any(|pair| matches!(pair, [b'0'..=b'9', b'.' | b',']))
    };
    (2..=columns).contains(&width(row))
        && row.len() + 1 >= columns
        && !row.iter().any(|cell| is_bad_size(cell))
}

/// Whether the rows have names or numbers of their own. `1,5` over `2,5` may be two decimals.
fn has_labels(rows: &[Row], width: usize, delimiter: u8) -> bool {
    let may_be_decimals =
        delimiter == b',' && width == 2 && rows.iter().all(|row| !cell(row, 1).contains('.'));
    rows.len() > 1 && (0..width).any(|column| is_text_column(rows, column))
        || counts_rows(rows, 0) && !may_be_decimals
}

/// As in `web 0,4`, where the comma is no delimiter.
fn has_decimal_below_one(text: &str) -> bool {
    text.as_bytes().windows(4).any(|bytes| matches!(bytes, [b' ', b'0', b',', b'0'..=b'9']))
}
