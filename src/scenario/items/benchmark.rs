//! The field's benchmark files: OR-Library, BPPLIB and BPPLIB's cutting-stock form.

use super::collector::Collector;
use super::lines::{Line, Lines, uncommented};
use super::list::words;
use super::spelling::{is_digits, is_number};
use crate::error::{Error, ErrorKind, Result, counted, quoted, thousands};
use crate::limits::{MAX_INSTANCES, MAX_ITEMS};
use crate::model::Exact;
use crate::scenario::rules::check_count;

/// A list this short may start with its length by chance.
const SHORT: usize = 10;

/// Reads the input if it is such a file, and says whether it was.
pub async fn read(
    sample: &[Line<'_>],
    lines: &mut Lines<'_>,
    out: &mut Collector<'_>,
) -> Result<bool> {
    let announced = sample.first().and_then(count);
    match (announced, &sample[usize::from(announced.is_some())..]) {
        (_, [name, head, first, ..])
            if is_name(name) && instance_head(head).is_some() && number(first).is_some() =>
        {
            or_library(announced, lines, out).await.map(|()| true)
        }
        (Some(count), [capacity, _, ..]) => match number(capacity) {
            Some(capacity) => bpplib(count, capacity, lines, out).await,
            None => Ok(false),
        },
        _ => Ok(false),
    }
}

/// The number of instances, then for each a name, `capacity count best`, and one size a line.
async fn or_library(
    announced: Option<usize>,
    lines: &mut Lines<'_>,
    out: &mut Collector<'_>,
) -> Result<()> {
    let wanted = out.options.instance.unwrap_or(1) as usize;
    if announced.is_some() {
        lines.next().await;
    }
    let mut flaw = Ok(());
    let mut next = lines.next().await;
    while let Some(name) = next {
        let Some((capacity, due)) = lines.next().await.as_ref().and_then(instance_head) else {
            let message = "an instance starts with a name, then a line `capacity count best`";
            flaw = Err(name.error(Error::invalid(message)));
            break;
        };
        let names = &mut out.reading.instances;
        check_count(names.len() + 1, MAX_INSTANCES, "instances")?;
        names.push(name.text.trim().into());
        let is_wanted = names.len() == wanted;
        if is_wanted {
            out.reading.instance = Some(wanted - 1);
            check_count(due, MAX_ITEMS, "items")?;
            out.set_capacity(capacity)?;
        }
        let mut found = 0;
        loop {
            next = lines.next().await;
            let Some(line) = next else { break };
            if is_name(&line)
                && lines.clone().next().await.is_none_or(|l| instance_head(&l).is_some())
            {
                break;
            }
            found += 1;
            if is_wanted {
                let row = out.item(uncommented(line.text).trim(), "");
                out.push(line.number, row)?;
            }
        }
        if is_wanted && found != due {
            flaw = Err(miscount(due, found).at(format_args!("instance {wanted}")));
            out.reading.capacity = None;
        }
    }
    let held = out.reading.instances.len();
    if out.reading.capacity.is_none() {
        flaw?;
        let held = counted(held, "instance");
        return Err(Error::invalid(format!(
            "there is no instance {wanted}: the input holds {held}"
        )));
    }
    let name = quoted(&out.reading.instances[wanted - 1]);
    out.note(&format!("Read as an OR-Library file: instance {wanted} of {held}, {name}."));
    if let Some(announced) = announced.filter(|&announced| announced != held) {
        out.note(&format!("The first line announces {}.", counted(announced, "instance")));
    }
    Ok(())
}

/// The number of rows, the capacity, then rows of `size` or, for cutting stock, of `size demand`.
async fn bpplib(
    due: usize,
    capacity: Exact,
    lines: &mut Lines<'_>,
    out: &mut Collector<'_>,
) -> Result<bool> {
    let mut body = lines.clone();
    body.next().await;
    body.next().await;
    let (mut survey, mut rows, mut pairs, mut fitting, mut items) = (body.clone(), 0, 0, 0, 0usize);
    while let Some(line) = survey.next().await {
        let (size, demand) = match fields(&line) {
            [size, demand, "", _] if !line.has_more => (size, demand),
            _ => return Ok(false),
        };
        rows += 1;
        pairs += usize::from(!demand.is_empty());
        fitting += usize::from(value(size).is_some_and(|size| size <= capacity));
        items = items.saturating_add(whole(demand).unwrap_or(1));
        check_count(rows, MAX_ITEMS, "items")?;
    }
    let is_stock = 2 * pairs > rows;
    let may_be_list = !is_stock
        && (2 * fitting <= rows
            || rows < SHORT
                && out
                    .options
                    .capacity
                    .is_some_and(|given| given >= capacity.max((due as u64).into())));
    if rows != due && is_stock && rows > 2 {
        return Err(miscount(due, rows));
    }
    if rows != due || may_be_list || capacity == Exact::ZERO {
        if rows != due && rows >= SHORT && fitting == rows {
            out.note(&format!(
                "The first two numbers were read as sizes. If they are a count and a capacity, {}.",
                miscount(due, rows)
            ));
        }
        return Ok(false);
    }
    check_count(items, MAX_ITEMS, "items")?;
    out.set_capacity(capacity)?;
    out.note(match is_stock {
        true => "Read as a cutting-stock file: a count, the capacity, then sizes with demands.",
        false => "Read as a BPPLIB file: the count, the capacity, then the sizes.",
    });
    *lines = body;
    while let Some(line) = lines.next().await {
        let [size, demand, ..] = fields(&line);
        let copies = match whole(demand) {
            Some(copies @ 1..) if is_stock => Ok(copies),
            _ if is_stock => Err(format!("the demand {} is not a count above 0", quoted(demand))),
            _ if demand.is_empty() => Ok(1),
            _ => Err(format!("{} follows the size", quoted(demand))),
        };
        let row = copies.clone().map_err(Error::invalid).and_then(|_| out.item(size, ""));
        for _ in 0..if row.is_ok() { copies.unwrap_or(1) } else { 1 } {
            out.push(line.number, row.clone())?;
            lines.pace.tick(1).await;
        }
    }
    Ok(true)
}

fn miscount(due: usize, found: usize) -> Error {
    let (kind, verdict) = match found < due {
        true => (ErrorKind::CutOff, "cut off"),
        false => (ErrorKind::Damaged, "damaged"),
    };
    let (due, found) = (counted(due, "row"), thousands(found));
    Error::new(kind, format!("the file is {verdict}: it announces {due}, but has {found}"))
}

/// The first words of a line, and empty text for those it lacks.
fn fields<'a>(line: &Line<'a>) -> [&'a str; 4] {
    let mut words = words(line.text);
    std::array::from_fn(|_| words.next().unwrap_or_default())
}

fn is_name(line: &Line) -> bool {
    line.text.trim_start().starts_with(char::is_alphabetic) && !is_number(line.text.trim())
}

/// The capacity and the count.
fn instance_head(line: &Line) -> Option<(Exact, usize)> {
    match fields(line) {
        [capacity, count, best, ""] if is_digits(best) => value(capacity).zip(whole(count)),
        _ => None,
    }
}

fn count(line: &Line) -> Option<usize> {
    let [first, second, ..] = fields(line);
    whole(first).filter(|_| second.is_empty())
}

fn number(line: &Line) -> Option<Exact> {
    let [first, second, ..] = fields(line);
    value(first).filter(|_| second.is_empty())
}

fn value(text: &str) -> Option<Exact> {
    text.parse().or_else(|_| text.replace(',', ".").parse()).ok()
}

/// A count too large to hold is as good as the largest, which every limit refuses.
fn whole(text: &str) -> Option<usize> {
    let value = (!text.is_empty()).then(|| text.parse::<Exact>())?;
    match value {
        Ok(value) if value.denom() == 1 => Some(value.numer().try_into().unwrap_or(usize::MAX)),
        Err(error) if error.kind() == ErrorKind::TooLarge => Some(usize::MAX),
        _ => None,
    }
}
