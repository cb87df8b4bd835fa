//! Which columns hold the sizes, names, units and quantities of a table, a sheet or JSON records.

use std::borrow::Cow;

use super::cells::{Row, cell};
use super::collector::{Collector, Copies, Entry};
use super::lines::uncommented;
use super::notation::is_digits;
use super::options::{Answer, Question};
use super::quantity::{TIMES, is_count_header, is_multiplier, is_quantity_header};
use super::units::is_unit;
use super::words::{has_word, is_among, is_size};
use crate::error::{Error, Result, listed, quoted};
use crate::limits::MAX_COLUMNS;
use crate::scenario::rules::check_count;

/// Headers of columns that identify a row, so that numbers in them are not sizes.
const ID_HEADERS: &[&str] = &["", "#", "id", "index", "item", "name", "no", "no.", "nr", "row"];

/// The columns that one message lists.
const COLUMNS_IN_MESSAGE: usize = 12;

/// Indexes into a row.
#[derive(Clone, Copy, Default)]
pub struct Columns {
    size: usize,
    pub name: Option<usize>,
    unit: Option<usize>,
    quantity: Option<usize>,
}

/// The top of a table.
pub struct Sample<'s, 'a> {
    /// Empty if there is no header.
    pub header: &'s [Cow<'a, str>],
    pub rows: &'s [Row<'a>],
    pub width: usize,
}

impl Columns {
    pub fn choose(sample: &Sample, delimiter: Option<u8>, out: &mut Collector) -> Result<Self> {
        check_count(sample.width, MAX_COLUMNS, "columns")?;
        let labels = sample.labels();
        out.reading.columns.clone_from(&labels);
        let size = sample.size_column(&labels, out)?;
        out.reading.column = Some(size);

        let title = |column| cell(sample.header, column);
        let mut unread: Vec<usize> = (0..labels.len()).collect();
        unread.retain(|column| *column != size && !out.options.other_columns.contains(column));
        let mut take = |test: &dyn Fn(usize) -> bool| {
            unread.iter().position(|&column| test(column)).map(|found| unread.remove(found))
        };
        let name = take(&|column| is_among(title(column), &["name"]))
            .or_else(|| take(&|column| has_word(title(column), &["name", "label"])));
        let unit = take(&|column| column == size + 1 && sample.holds_units(column));
        // In `rail 1200 x 3`, the sign is a cell of its own.
        let sign = take(&|column| sample.holds_times_signs(column));
        let quantity = take(&|column| {
            is_quantity_header(title(column))
                || sign.is_some_and(|sign| sign.abs_diff(column) == 1)
                    && sample.all(column, is_digits)
                || sample.header.is_empty() && sample.all(column, is_multiplier)
        });
        let name = name.or_else(|| take(&|column| is_text_column(sample.rows, column)));
        let columns = Self { size, name, unit, quantity };

        let roles = [
            ("Sizes come", Some(size)),
            ("units", unit),
            ("names", name),
            ("quantities", quantity),
        ];
        let source = |(role, column): (&str, Option<usize>)| {
            Some(format!("{role} from {}", quoted(&labels[column?])))
        };
        let sources: Vec<_> = roles.into_iter().filter_map(source).collect();
        out.note(listed(&sources, roles.len()) + ".");
        if !unread.is_empty() {
            out.warn(format!("Not read: {}.", names(&labels, &unread)));
        }
        let sizes: Vec<_> = sample.rows.iter().map(|row| columns.size(row)).collect();
        out.learn(&sizes, title(size), delimiter);
        Ok(columns)
    }

    pub fn read(self, row: &Row, out: &mut Collector) -> Result<Copies> {
        let text = |column: Option<usize>| column.map_or("", |column| cell(row, column));
        let (size, quantity) = (&self.size(row), uncommented(text(self.quantity)));
        out.read(Entry { size, name: text(self.name), quantity })
    }

    fn size<'r>(self, row: &'r Row) -> Cow<'r, str> {
        let size = uncommented(cell(row, self.size));
        match self.unit.map(|unit| cell(row, unit)) {
            Some(unit) if !unit.is_empty() && !size.is_empty() => format!("{size} {unit}").into(),
            _ => size.into(),
        }
    }
}

impl Sample<'_, '_> {
    /// A different label for each column, leaving out empty ones at the end.
    pub fn labels(&self) -> Vec<String> {
        let is_used = |&column: &usize| {
            !cell(self.header, column).is_empty() || count(self.rows, column, is_filled) > 0
        };
        let mut labels: Vec<String> = Vec::new();
        for column in 0..=(0..self.width.min(MAX_COLUMNS)).rfind(is_used).unwrap_or(0) {
            labels.push(match cell(self.header, column) {
                "" => format!("column {}", column + 1),
                text if labels.iter().any(|label| label == text) => {
                    format!("{text} ({})", column + 1)
                }
                text => text.into(),
            });
        }
        labels
    }

    fn size_column(&self, labels: &[String], out: &mut Collector) -> Result<usize> {
        let all = |test: &dyn Fn(usize) -> bool| -> Vec<usize> {
            (0..labels.len()).filter(|&column| test(column)).collect()
        };
        if let Some(wanted) = &out.options.column {
            let alike = all(&|column| labels[column].eq_ignore_ascii_case(wanted.trim()));
            let same = alike.iter().find(|&&column| labels[column] == *wanted);
            return same.or(alike.first()).copied().ok_or_else(|| {
                let (wanted, known) = (quoted(wanted), names(labels, &all(&|_| true)));
                Error::invalid(format!("there is no column {wanted}; the columns are {known}"))
            });
        }
        let numeric = all(&|column| self.is_numeric(column));
        let is_id_or_count = |column| match cell(self.header, column) {
            _ if self.header.is_empty() => {
                numeric.len() > 1 && column == 0 && counts_rows(self.rows, column)
            }
            text => is_among(text, ID_HEADERS) || has_word(text, &["id"]) || is_count_header(text),
        };
        let mut found = all(&|column| is_size_header(cell(self.header, column)));
        if found.is_empty() {
            found = all(&|column| numeric.contains(&column) && !is_id_or_count(column));
        }
        let candidates = match found[..] {
            [only] => return Ok(only),
            [] if numeric.is_empty() => all(&|_| true),
            [] => numeric,
            _ => found,
        };
        let answer =
            |&column: &usize| (labels[column].clone(), Answer::Column(labels[column].clone()));
        let answers = candidates.iter().map(answer).collect();
        let error = Error::invalid(format!(
            "which column holds the sizes? Choose one of {} with the option column",
            names(labels, &candidates)
        ));
        Err(out.ask((Question { text: "Which column holds the sizes?".into(), answers }, error)))
    }

    fn is_numeric(&self, column: usize) -> bool {
        let sizes = count(self.rows, column, |text| is_size(text) || text.split(',').all(is_size));
        sizes > 0 && 2 * sizes >= count(self.rows, column, is_filled)
    }

    fn holds_units(&self, column: usize) -> bool {
        if is_among(cell(self.header, column), &["unit", "units", "uom"]) {
            return count(self.rows, column, is_unit) > 0;
        }
        self.all(column, is_unit) && !self.holds_letters(column)
    }

    fn holds_times_signs(&self, column: usize) -> bool {
        let is_sign = |text: &str| text.strip_prefix(TIMES) == Some("");
        self.header.is_empty() && self.width > 2 && column > 0 && self.all(column, is_sign)
    }

    /// Different letters such as S, M and L are names, although each may be a unit.
    pub fn holds_letters(&self, column: usize) -> bool {
        let first = self.rows.first().map_or("", |row| cell(row, column));
        self.all(column, |text| matches!(text.as_bytes(), [letter] if letter.is_ascii_alphabetic()))
            && !self.all(column, |text| text == first)
            && !self.all(column, |text| "KMGT".contains(text))
    }

    fn all(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        !self.rows.is_empty() && count(self.rows, column, test) == self.rows.len()
    }
}

/// `Size`, `size (GB)` or `item_size`.
pub fn is_size_header(text: &str) -> bool {
    has_word(text, &["size", "sizes"])
}

pub fn is_text_column(rows: &[Row], column: usize) -> bool {
    let is_part_of_size = |text: &str| matches!(text, "" | "%" | "/") || is_size(text);
    let is_text = |text: &str| !is_size(text) && !text.split([' ', ',', ';']).all(is_part_of_size);
    2 * count(rows, column, is_text) > rows.len()
}

/// Whether the column runs 1, 2, 3 or 0, 1, 2.
pub fn counts_rows(rows: &[Row], column: usize) -> bool {
    let counts_from = |first: usize| {
        rows.iter().zip(first..).all(|(row, number)| cell(row, column).parse() == Ok(number))
    };
    rows.len() > 2 && (counts_from(0) || counts_from(1))
}

fn is_filled(text: &str) -> bool {
    !text.is_empty()
}

fn count(rows: &[Row], column: usize, test: impl Fn(&str) -> bool) -> usize {
    rows.iter().filter(|row| test(uncommented(cell(row, column)))).count()
}

fn names(labels: &[String], columns: &[usize]) -> String {
    let shown = columns.iter().take(COLUMNS_IN_MESSAGE).map(|&column| quoted(&labels[column]));
    let more = if columns.len() > COLUMNS_IN_MESSAGE { ", …" } else { "" };
    shown.collect::<Vec<_>>().join(", ") + more
}
