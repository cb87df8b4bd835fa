//! What the field's benchmark files have in common: counts and capacities on lines of their own.

use super::collector::Collector;
use super::lines::{Line, Lines};
use super::list::{is_title, words};
use super::spelling::{is_among, is_digits};
use super::{bpplib, or_library};
use crate::error::{Error, ErrorKind, Result, counted, thousands};
use crate::model::Exact;

/// What a file announces of the rows that follow.
#[derive(Clone, Copy)]
pub struct Head {
    pub rows: usize,
    pub capacity: Exact,
}

/// Reads the input if it is such a file, and says whether it was.
pub async fn read(
    sample: &[Line<'_>],
    lines: &mut Lines<'_>,
    out: &mut Collector<'_>,
) -> Result<bool> {
    // Under the header `size`, numbers are sizes whatever they look like.
    let is_above = |line: &&Line| is_title(line.text) && !is_among(line.bare(), &["size", "sizes"]);
    let above = sample.iter().take_while(is_above).count();
    let is_named = above > 0 && sample.get(above).and_then(Head::on).is_some();
    let (titles, sample) = sample.split_at(above - usize::from(is_named));
    let mut rest = lines.clone();
    for title in titles {
        rest.titles.add(title.number);
        rest.next().await;
    }
    let is_read = read_untitled(sample, &mut rest, out).await?;
    if is_read {
        *lines = rest;
    }
    Ok(is_read)
}

async fn read_untitled(
    sample: &[Line<'_>],
    lines: &mut Lines<'_>,
    out: &mut Collector<'_>,
) -> Result<bool> {
    let count = sample.first().and_then(lone_word).and_then(whole);
    let number = |line| lone_word(line).and_then(value);
    let (head, head_lines) = match (count, &sample[usize::from(count.is_some())..]) {
        (_, [name, head, first, ..])
            if is_name(name) && Head::on(head).is_some() && number(first).is_some() =>
        {
            return or_library::read(count, lines, out).await.map(|()| true);
        }
        (Some(rows), [next, _, ..]) => (number(next).map(|capacity| Head { rows, capacity }), 2),
        (None, [head, first, ..]) => (number(first).and(Head::alone(head)), 1),
        _ => return Ok(false),
    };
    match head.filter(|head| head.capacity != Exact::ZERO) {
        Some(head) => bpplib::read(head, head_lines, lines, out).await,
        None => Ok(false),
    }
}

impl Head {
    /// OR-Library's line `capacity count best`.
    pub fn on(line: &Line) -> Option<Self> {
        match fields(line) {
            [capacity, count, best, ""] if is_digits(best) => Self::new(count, capacity),
            _ => None,
        }
    }

    /// An OR-Library instance copied without its name, or BPPLIB's two numbers on one line.
    fn alone(line: &Line) -> Option<Self> {
        match fields(line) {
            [count, capacity, "", _] => Self::new(count, capacity),
            _ => Self::on(line),
        }
    }

    fn new(count: &str, capacity: &str) -> Option<Self> {
        Some(Self { rows: whole(count)?, capacity: value(capacity)? })
    }

    pub fn miscount(self, found: usize) -> Error {
        let (kind, verdict) = match found < self.rows {
            true => (ErrorKind::CutOff, "cut off"),
            false => (ErrorKind::Damaged, "damaged"),
        };
        let (due, found) = (counted(self.rows, "row"), thousands(found));
        Error::new(kind, format!("the file is {verdict}: it announces {due}, but has {found}"))
    }
}

/// The first words of a line, and empty text for those it lacks.
pub fn fields<'a>(line: &Line<'a>) -> [&'a str; 4] {
    let mut words = words(line.text);
    std::array::from_fn(|_| words.next().unwrap_or_default())
}

pub fn is_name(line: &Line) -> bool {
    line.text.trim_start().starts_with(char::is_alphabetic)
}

pub fn value(text: &str) -> Option<Exact> {
    text.parse().or_else(|_| text.replace(',', ".").parse()).ok()
}

/// A count too large to hold is as good as the largest, which every limit refuses.
pub fn whole(text: &str) -> Option<usize> {
    match (!text.is_empty()).then(|| text.parse::<Exact>())? {
        Ok(value) if value.denom() == 1 => Some(value.numer().try_into().unwrap_or(usize::MAX)),
        Err(error) if error.kind() == ErrorKind::TooLarge => Some(usize::MAX),
        _ => None,
    }
}

fn lone_word<'a>(line: &Line<'a>) -> Option<&'a str> {
    let [first, second, ..] = fields(line);
    second.is_empty().then_some(first)
}
