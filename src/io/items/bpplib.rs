//! BPPLIB: a count, the capacity, then rows of `size` or, for cutting stock, of `size demand`.

use super::benchmark::{Head, fields, value, whole};
use super::collector::Collector;
use super::lines::Lines;
use crate::error::{Error, Result, quoted};
use crate::limits::MAX_ITEMS;
use crate::model::Exact;
use crate::scenario::rules::check_count;

/// A list shorter than this may start with its length by chance.
const SHORT: usize = 10;

/// What a first pass finds, before any memory is spent.
#[derive(Default)]
struct Survey {
    rows: usize,
    with_demand: usize,
    within_capacity: usize,
    items: usize,
}

/// Reads the input unless it turns out to be a plain list, and says whether it did.
pub async fn read(
    head: Head,
    head_lines: usize,
    lines: &mut Lines<'_>,
    out: &mut Collector<'_>,
) -> Result<bool> {
    let mut body = lines.clone();
    for _ in 0..head_lines {
        body.next().await;
    }
    let Some(survey) = Survey::of(body.clone(), head.capacity).await else { return Ok(false) };
    let (rows, is_stock) = (survey.rows, 2 * survey.with_demand > survey.rows);
    if rows != head.rows {
        let miscount = head.miscount(rows);
        if is_stock && rows > 2 && survey.within_capacity == rows {
            return Err(miscount);
        } else if rows >= SHORT && survey.within_capacity == rows {
            out.note(&format!("If the first numbers are a count and a capacity, {miscount}."));
        }
        return Ok(false);
    }
    let holds_head = |given| given >= head.capacity && given >= Exact::from(rows as u64);
    let is_chance = rows < SHORT && out.options.capacity.is_some_and(holds_head);
    if !is_stock && (is_chance || 2 * survey.within_capacity <= rows) {
        return Ok(false);
    }

    check_count(survey.items, MAX_ITEMS, "items")?;
    out.set_capacity(head.capacity)?;
    out.note(match head_lines {
        1 => "Read as a benchmark instance, with its count and capacity above the sizes.",
        _ if is_stock => "Read as a cutting-stock file: a count, the capacity, sizes and demands.",
        _ => "Read as a BPPLIB file: the count, the capacity, then the sizes.",
    });
    *lines = body;
    while let Some(line) = lines.next().await {
        let [size, demand, ..] = fields(&line);
        let (row, copies) = match copies(demand, is_stock) {
            Ok(copies) => (out.item(size, ""), copies),
            Err(error) => (Err(error), 1),
        };
        for _ in 0..if row.is_ok() { copies } else { 1 } {
            out.push(line.number, row.clone())?;
            lines.pace.tick(1).await;
        }
    }
    Ok(true)
}

impl Survey {
    /// `None` if a row has more than a size and a demand.
    async fn of(mut lines: Lines<'_>, capacity: Exact) -> Option<Self> {
        let mut survey = Self::default();
        while survey.rows <= MAX_ITEMS
            && let Some(line) = lines.next().await
        {
            let [size, demand, "", _] = fields(&line) else { return None };
            survey.rows += 1;
            survey.with_demand += usize::from(!demand.is_empty());
            survey.within_capacity += usize::from(value(size).is_some_and(|size| size <= capacity));
            survey.items = survey.items.saturating_add(whole(demand).unwrap_or(1));
        }
        Some(survey)
    }
}

fn copies(demand: &str, is_stock: bool) -> Result<usize> {
    let message = match whole(demand) {
        Some(copies @ 1..) if is_stock => return Ok(copies),
        _ if is_stock => format!("the demand {} is not a count above 0", quoted(demand)),
        _ if demand.is_empty() => return Ok(1),
        _ => format!("{} follows the size", quoted(demand)),
    };
    Err(Error::invalid(message))
}
