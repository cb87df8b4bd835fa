//! OR-Library: a count of instances, then for each a name, `capacity count best`, and its sizes.

use super::benchmark::{Head, count_titles, lone_number};
use super::{Format, Input};
use crate::error::{Error, Result, counted, quoted};
use crate::io::items::collector::Collector;
use crate::io::items::lines::{Line, Lines};
use crate::io::items::quantity::count;
use crate::limits::{MAX_INSTANCES, MAX_ITEMS};
use crate::scenario::rules::check_count;

pub struct OrLibrary {
    titles: usize,
    /// The count of instances, which a copied part of a file lacks.
    announced: Option<usize>,
}

impl<'a> Format<'a> for OrLibrary {
    async fn detect(Input { sample, .. }: &'a Input<'a>) -> Option<Self> {
        let titles = count_titles(sample);
        let announced = sample.get(titles).and_then(lone_number).and_then(count);
        let [name, head, first] =
            sample[titles + usize::from(announced.is_some())..].first_chunk()?;
        let is_instance = is_name(name) && Head::on(head).is_some() && lone_number(first).is_some();
        is_instance.then_some(Self { titles, announced })
    }

    /// Only the wanted instance need be whole, so the top of a file will do.
    async fn read(self, lines: &mut Lines<'a>, out: &mut Collector<'_>) -> Result<()> {
        let wanted = out.options.instance.unwrap_or(1) as usize;
        lines.skip_titles(self.titles).await;
        if self.announced.is_some() {
            lines.next().await;
        }
        let (mut wanted_head, mut missing_rows) = (None, 0);
        while let Some(line) = lines.next().await {
            let held = out.reading.instances.len();
            missing_rows -= missing_rows.min(1);
            if let Some(head) = head_after(&line, lines).await {
                check_count(held + 1, MAX_INSTANCES, "instances")?;
                out.reading.instances.push(line.bare().into());
                missing_rows = head.rows;
                if held + 1 == wanted {
                    (wanted_head, out.reading.instance) = (Some(head), Some(held));
                    check_count(head.rows, MAX_ITEMS, "items")?;
                    out.set_capacity(head.capacity, "")?;
                }
            } else if held == wanted {
                let row = out.read(line.bare().into());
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
        out.note(format!("Read as an OR-Library file: instance {wanted} of {held}, {name}."));
        if missing_rows > 0 || self.announced.is_some_and(|announced| announced > held) {
            out.warn("The file is cut off after this instance.");
        }
        Ok(())
    }
}

fn is_name(line: &Line) -> bool {
    line.text.trim_start().starts_with(char::is_alphabetic)
}

/// Reads the next line if `name` and it start an instance.
async fn head_after(name: &Line<'_>, lines: &mut Lines<'_>) -> Option<Head> {
    let mut ahead = is_name(name).then(|| lines.clone())?;
    let head = Head::on(&ahead.next().await?)?;
    *lines = ahead;
    Some(head)
}
