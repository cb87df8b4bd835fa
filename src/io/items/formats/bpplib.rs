//! BPPLIB: a count, the capacity, then rows of `size` or, for cutting stock, of `size demand`.

use super::benchmark::{Head, count_titles, fields, lone_number, value};
use super::list::List;
use super::{Format, Input};
use crate::error::{Error, Result, quoted};
use crate::io::items::collector::{Collector, Entry};
use crate::io::items::lines::Lines;
use crate::io::items::options::{Answer, Question};
use crate::io::items::quantity::count;
use crate::limits::MAX_ITEMS;
use crate::model::Exact;

/// A list shorter than this may look like a benchmark by chance.
const SHORT: usize = 10;

pub struct Bpplib<'a> {
    head: Head,
    body: Lines<'a>,
    survey: Survey,
    /// The other reading, where the count is wrong and little else suggests a benchmark.
    list: Option<List<'a>>,
}

/// What a first pass over the rows finds.
#[derive(Default)]
struct Survey {
    rows: usize,
    with_demand: usize,
    within_capacity: usize,
}

impl<'a> Format<'a> for Bpplib<'a> {
    async fn detect(input: &'a Input<'a>) -> Option<Self> {
        let titles = count_titles(&input.sample);
        let sample = &input.sample[titles..];
        let [first, second] = sample.first_chunk()?;
        let (head, head_lines) = match (fields(first), lone_number(second)?) {
            ([rows, "", ..], capacity) => (Head::new(rows, capacity)?, 2),
            ([rows, capacity, "", _], _) => (Head::new(rows, capacity)?, 1),
            _ => (Head::on(first)?, 1),
        };
        let mut body = input.lines.clone();
        body.skip_titles(titles).await;
        for _ in 0..head_lines {
            body.next().await;
        }
        let survey = Survey::of(body.clone(), head.capacity).await?;
        let Survey { rows, with_demand, within_capacity } = survey;
        let announced = Exact::from(head.rows as u64);
        let given = input.options.capacity;
        let could_be_sizes = given.is_some_and(|it| it >= head.capacity && it >= announced);

        if rows == head.rows {
            let may_be_plain_list = rows < SHORT && could_be_sizes;
            let is_benchmark =
                survey.is_stock() || !may_be_plain_list && 2 * within_capacity > rows;
            return is_benchmark.then_some(Self { head, body, survey, list: None });
        } else if within_capacity < rows || input.options.split == Some(true) {
            return None;
        }

        // The count is wrong. This is a damaged benchmark, a list that resembles one, or a plain list.
        let is_short = rows < head.rows;
        // A cut may fall between the last size and its demand.
        let second_is_bare = sample.get(head_lines + 1).and_then(lone_number).is_some();
        let has_demands = survey.is_stock() || with_demand == 1 && rows == 2 && second_is_bare;
        let sizes = sample[head_lines..].iter().filter_map(|line| value(fields(line)[0]));
        let is_cut = is_short && !could_be_sizes && head_stands_out(head, sizes.collect());
        let is_damaged_benchmark =
            has_demands && (rows > 2 || is_short && head_lines == 2) || is_cut && rows >= SHORT;
        if is_damaged_benchmark {
            Some(Self { head, body, survey, list: None })
        } else if rows >= SHORT || is_cut && rows > 2 {
            Some(Self { head, body, survey, list: List::detect(input).await })
        } else {
            None
        }
    }

    async fn read(self, lines: &mut Lines<'a>, out: &mut Collector<'_>) -> Result<()> {
        let Self { head, body, survey, list } = self;
        let miscount = head.miscount(survey.rows);
        if let Some(list) = list {
            out.warn(format!("If the first numbers are a count and a capacity, {miscount}."));
            return list.read(lines, out).await;
        } else if survey.rows != head.rows {
            let text = format!("This looks like a benchmark, but {miscount}.");
            let answers = vec![("Read every number as a size".into(), Answer::Split(true))];
            let message = format!("{miscount}; if it is a plain list, use the option split: true");
            return Err(out.ask((Question { text, answers }, Error::new(miscount.kind(), message))));
        }
        out.set_capacity(head.capacity, "")?;
        out.warn(if survey.is_stock() {
            "Read as a cutting-stock file: a count, the capacity, then sizes and demands."
        } else {
            "Read as a BPPLIB file: a count and the capacity, then the sizes."
        });
        *lines = body;
        while let Some(line) = lines.next().await {
            let [size, quantity, ..] = fields(&line);
            let row = check_demand(quantity, survey.is_stock())
                .and_then(|()| out.read(Entry { size, quantity, name: "" }));
            out.push(line.number, row)?;
        }
        Ok(())
    }
}

impl Survey {
    /// `None` if there is no row or no capacity, or if a row has more than a size and a demand.
    async fn of(mut lines: Lines<'_>, capacity: Exact) -> Option<Self> {
        let mut survey = Self::default();
        while survey.rows <= MAX_ITEMS
            && let Some(line) = lines.next().await
        {
            let [size, demand, "", _] = fields(&line) else { return None };
            survey.rows += 1;
            survey.with_demand += usize::from(count(demand).is_some());
            survey.within_capacity += usize::from(value(size).is_some_and(|size| size <= capacity));
        }
        (survey.rows > 0 && capacity != Exact::ZERO).then_some(survey)
    }

    fn is_stock(&self) -> bool {
        2 * self.with_demand > self.rows
    }
}

/// Whether the first two numbers are unlikely to be sizes like the rest. In benchmarks they are
/// round numbers, and most have their sizes in falling order.
fn head_stands_out(Head { rows, capacity }: Head, sizes: Vec<Exact>) -> bool {
    let is_falling = sizes.iter().rev().is_sorted();
    let is_round = capacity.denom() == 1 && capacity.numer().is_multiple_of(10);
    let is_count_round = rows.is_multiple_of(10);
    let (rows, bin) = (rows as f64, capacity.to_f64());
    let is_whole_list_falling = is_falling && rows >= bin && !is_count_round;
    is_round
        && !is_whole_list_falling
        && sizes.iter().all(|&size| size < capacity)
        && (is_falling && rows < bin || rows > 1.5 * bin)
}

fn check_demand(demand: &str, is_stock: bool) -> Result<()> {
    let message = match count(demand) {
        Some(1..) if is_stock => return Ok(()),
        _ if is_stock => format!("the demand {} is not a count above 0", quoted(demand)),
        _ if demand.is_empty() => return Ok(()),
        _ => format!("{} follows the size", quoted(demand)),
    };
    Err(Error::invalid(message))
}
