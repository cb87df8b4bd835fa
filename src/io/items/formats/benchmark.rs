//! What the field's benchmark files have in common: a count and a capacity above the sizes.

use crate::error::{Error, ErrorKind, counted, thousands};
use crate::io::items::lines::Line;
use crate::io::items::notation::is_digits;
use crate::io::items::quantity::count;
use crate::io::items::words::{entries, is_among, is_title};
use crate::model::Exact;

/// What a file announces of the rows that follow.
#[derive(Clone, Copy)]
pub struct Head {
    pub rows: usize,
    pub capacity: Exact,
}

impl Head {
    pub fn new(rows: &str, capacity: &str) -> Option<Self> {
        Some(Self { rows: count(rows)?, capacity: value(capacity)? })
    }

    /// OR-Library's line `capacity count best`.
    pub fn on(line: &Line) -> Option<Self> {
        match fields(line) {
            [capacity, rows, best, ""] if is_digits(best) => Self::new(rows, capacity),
            _ => None,
        }
    }

    pub fn miscount(self, found: usize) -> Error {
        let (due, has) = (counted(self.rows, "row"), thousands(found));
        let (kind, verdict) = if found < self.rows {
            (ErrorKind::CutOff, "cut off")
        } else {
            (ErrorKind::Damaged, "damaged")
        };
        Error::new(kind, format!("the file is {verdict}: it announces {due}, but has {has}"))
    }
}

/// The titles above the numbers. Under the header `size`, every number is a size.
pub fn count_titles(sample: &[Line]) -> usize {
    let is_above = |line: &&Line| is_title(line.text) && !is_among(line.bare(), &["size", "sizes"]);
    let above = sample.iter().take_while(is_above).count();
    let last_is_a_name = above > 0 && sample.get(above).and_then(Head::on).is_some();
    above - usize::from(last_is_a_name)
}

/// The first entries of a line, and empty text for those that it lacks.
pub fn fields<'a>(line: &Line<'a>) -> [&'a str; 4] {
    let mut entries = entries(line.text, false);
    std::array::from_fn(|_| entries.next().unwrap_or_default())
}

/// The number on a line that has nothing else.
pub fn lone_number<'a>(line: &Line<'a>) -> Option<&'a str> {
    let [first, second, ..] = fields(line);
    (second.is_empty() && value(first).or(count(first).map(|_| Exact::ONE)).is_some())
        .then_some(first)
}

pub fn value(text: &str) -> Option<Exact> {
    text.parse().or_else(|_| text.replace(',', ".").parse()).ok()
}
