//! OR-Library: a count of instances, then for each a name, `capacity count best`, and its sizes.

use super::benchmark::{Head, is_name};
use super::collector::Collector;
use super::lines::{Line, Lines};
use crate::error::{Error, Result, counted, quoted};
use crate::limits::{MAX_INSTANCES, MAX_ITEMS};
use crate::scenario::rules::check_count;

/// Only the wanted instance need be whole, so the top of a file will do.
pub async fn read(
    announced: Option<usize>,
    lines: &mut Lines<'_>,
    out: &mut Collector<'_>,
) -> Result<()> {
    let wanted = out.options.instance.unwrap_or(1) as usize;
    if announced.is_some() {
        lines.next().await;
    }
    let mut wanted_head = None;
    while let Some(line) = lines.next().await {
        let held = out.reading.instances.len();
        if let Some(head) = head_after(&line, lines).await {
            check_count(held + 1, MAX_INSTANCES, "instances")?;
            out.reading.instances.push(line.bare().into());
            if held + 1 == wanted {
                (wanted_head, out.reading.instance) = (Some(head), Some(held));
                check_count(head.rows, MAX_ITEMS, "items")?;
                out.set_capacity(head.capacity)?;
            }
        } else if held == wanted {
            let row = out.item(line.bare(), "");
            out.push(line.number, row)?;
        }
    }
    let held = out.reading.instances.len();
    let Some(head) = wanted_head else {
        let held = counted(held, "instance");
        let message = format!("there is no instance {wanted}: the input holds {held}");
        return Err(Error::invalid(message));
    };
    // A row too many may be a bad one, which is listed by its line.
    if out.rows() < head.rows || out.reading.events.len() > head.rows {
        return Err(head.miscount(out.rows()).at(format_args!("instance {wanted}")));
    }
    let name = quoted(&out.reading.instances[wanted - 1]);
    out.note(&format!("Read as an OR-Library file: instance {wanted} of {held}, {name}."));
    if let Some(announced) = announced.filter(|&announced| announced != held) {
        out.note(&format!("The first line announces {}.", counted(announced, "instance")));
    }
    Ok(())
}

/// Reads the next line if `name` and it start an instance.
async fn head_after(name: &Line<'_>, lines: &mut Lines<'_>) -> Option<Head> {
    let mut ahead = is_name(name).then(|| lines.clone())?;
    let head = Head::on(&ahead.next().await?)?;
    *lines = ahead;
    Some(head)
}
