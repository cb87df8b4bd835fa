//! Which column holds the sizes and which the names, in a table or in a JSON list of records.

use super::cells::{Row, cell};
use super::collector::Collector;
use super::lines::uncommented;
use super::spelling::{is_among, is_number, shows_decimal_comma};
use crate::error::{Error, Result, quoted};
use crate::limits::MAX_COLUMNS;
use crate::scenario::rules::check_count;

/// Headers of columns that identify a row, so that numbers in them are not sizes.
const ID_HEADERS: &[&str] = &["", "#", "id", "index", "item", "name", "no", "no.", "nr", "row"];

/// The columns that one message lists.
const COLUMNS_IN_MESSAGE: usize = 12;

#[derive(Clone, Copy)]
pub struct Columns {
    pub size: usize,
    pub name: Option<usize>,
}

impl Columns {
    /// `header` is empty where there is none, and `rows` are a sample.
    pub fn choose(header: &Row, width: usize, rows: &[Row], out: &mut Collector) -> Result<Self> {
        check_count(width, MAX_COLUMNS, "columns")?;
        out.reading.columns = labels(header, width, rows);
        let labels = &out.reading.columns;
        let all = |test: &dyn Fn(usize) -> bool| -> Vec<usize> {
            (0..labels.len()).filter(|&column| test(column)).collect()
        };
        let size = match &out.options.column {
            Some(wanted) => {
                let alike = all(&|column| labels[column].eq_ignore_ascii_case(wanted.trim()));
                let same = alike.iter().find(|&&column| labels[column] == *wanted);
                *same.or(alike.first()).ok_or_else(|| {
                    let (wanted, known) = (quoted(wanted), listed(labels, &all(&|_| true)));
                    Error::invalid(format!("there is no column {wanted}; the columns are {known}"))
                })?
            }
            None => {
                let numeric = all(&|column| is_numeric_column(rows, column));
                let is_id = |column| match header.is_empty() {
                    true => numeric.len() > 1 && column == 0 && counts_rows(rows, column),
                    false => is_id_header(cell(header, column)),
                };
                let mut found = all(&|column| is_size_header(cell(header, column)));
                if found.is_empty() {
                    found = all(&|column| numeric.contains(&column) && !is_id(column));
                }
                match found[..] {
                    [only] => only,
                    [] => return Err(open_choice(listed(labels, &all(&|_| true)))),
                    _ => return Err(open_choice(listed(labels, &found))),
                }
            }
        };
        let name_tests: [&dyn Fn(usize) -> bool; 3] = [
            &|column| is_among(cell(header, column), &["name"]),
            &|column| has_word(cell(header, column), &["name", "label"]),
            &|column| is_text_column(rows, column),
        ];
        let name =
            name_tests.into_iter().find_map(|test| all(test).into_iter().find(|&c| c != size));

        let names = name.map(|name| format!(", and names from {}", quoted(&labels[name])));
        let note =
            format!("Sizes come from {}{}.", quoted(&labels[size]), names.unwrap_or_default());
        let unread = all(&|column| column != size && Some(column) != name);
        let unread =
            (!unread.is_empty()).then(|| format!(" Not read: {}.", listed(labels, &unread)));
        out.note(&(note + &unread.unwrap_or_default()));
        out.reading.column = Some(size);
        out.spelling.comma_is_decimal |=
            rows.iter().any(|row| shows_decimal_comma(cell(row, size)));
        Ok(Self { size, name })
    }
}

/// A different label for each column, leaving out empty ones at the end.
pub fn labels(header: &Row, width: usize, rows: &[Row]) -> Vec<String> {
    let is_used = |&column: &usize| {
        !cell(header, column).is_empty() || rows.iter().any(|row| !cell(row, column).is_empty())
    };
    let mut labels: Vec<String> = Vec::new();
    for column in 0..=(0..width.min(MAX_COLUMNS)).rfind(is_used).unwrap_or(0) {
        labels.push(match cell(header, column) {
            "" => format!("column {}", column + 1),
            text if labels.iter().any(|label| label == text) => format!("{text} ({})", column + 1),
            text => text.into(),
        });
    }
    labels
}

/// `Size`, `size (GB)` or `item_size`.
pub fn is_size_header(text: &str) -> bool {
    has_word(text, &["size", "sizes"])
}

pub fn is_text_column(rows: &[Row], column: usize) -> bool {
    let is_text = |text: &str| !text.is_empty() && !text.split([' ', ',', ';']).all(is_entry);
    2 * count(rows, column, is_text) > rows.len()
}

/// Whether the column runs 1, 2, 3 or 0, 1, 2.
pub fn counts_rows(rows: &[Row], column: usize) -> bool {
    let counts_from = |first: usize| {
        rows.iter().zip(first..).all(|(row, number)| cell(row, column).parse() == Ok(number))
    };
    rows.len() > 2 && (counts_from(0) || counts_from(1))
}

fn is_entry(text: &str) -> bool {
    text.is_empty() || text == "%" || text == "/" || is_number(text)
}

fn is_numeric_column(rows: &[Row], column: usize) -> bool {
    let numbers = count(rows, column, |text| text.split(',').all(is_number));
    numbers > 0 && 2 * numbers >= count(rows, column, |text| !text.is_empty())
}

fn count(rows: &[Row], column: usize, test: fn(&str) -> bool) -> usize {
    rows.iter().filter(|row| test(uncommented(cell(row, column)))).count()
}

fn is_id_header(text: &str) -> bool {
    is_among(text, ID_HEADERS) || has_word(text, &["id"])
}

fn has_word(text: &str, words: &[&str]) -> bool {
    text.split(|c: char| !c.is_ascii_alphabetic()).any(|word| is_among(word, words))
}

fn open_choice(candidates: String) -> Error {
    Error::invalid(format!("which column holds the sizes? Choose one of {candidates}"))
}

fn listed(labels: &[String], columns: &[usize]) -> String {
    let shown = columns.iter().take(COLUMNS_IN_MESSAGE).map(|&column| quoted(&labels[column]));
    let more = if columns.len() > COLUMNS_IN_MESSAGE { ", …" } else { "" };
    shown.collect::<Vec<_>>().join(", ") + more
}
