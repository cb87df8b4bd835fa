//! A plain list: sizes separated by blanks, line breaks, semicolons or commas.

use std::borrow::Cow;

use super::{Format, Input};
use crate::error::Result;
use crate::io::items::SAMPLE;
use crate::io::items::collector::Collector;
use crate::io::items::columns::counts_rows;
use crate::io::items::layout::Layout;
use crate::io::items::lines::{Lines, is_comment, uncommented};
use crate::io::items::notation::in_ascii;
use crate::io::items::options::Question;
use crate::io::items::separators::Separators;
use crate::io::items::words::is_title;
use crate::scenario::rules::at_item;

pub struct List<'a> {
    input: &'a Input<'a>,
    titles: usize,
    /// The numbers stand in columns, of which the user may want only one.
    block: Option<Layout<'a>>,
}

impl<'a> Format<'a> for List<'a> {
    async fn detect(input @ Input { sample, .. }: &'a Input<'a>) -> Option<Self> {
        let titles = sample.iter().position(|line| !is_title(line.text)).unwrap_or(0);
        let block = Layout::of(sample, None, input.lines.pace).await;
        Some(Self { input, titles, block: block.filter(|_| !input.has_list_header()) })
    }

    async fn read(self, lines: &mut Lines<'a>, out: &mut Collector<'_>) -> Result<()> {
        let Self { input, titles, block } = self;
        let (above, rows) = input.sample.split_at(titles);
        let rows: Vec<Cow<str>> = rows.iter().map(|line| in_ascii(line.text)).collect();
        // `0,40` over `1,35` and `2,60` may well be numbered rows.
        let is_numbered = block.as_ref().is_some_and(|block| counts_rows(&block.rows, 0));
        let separators = Separators::of(&rows, titles > 0, is_numbered, out.options);
        let sizes = rows.iter().flat_map(|row| separators.sizes(row)).take(10 * SAMPLE);
        let sizes: Vec<&str> = sizes.map(|(size, _)| size).collect();
        out.learn(&sizes, above.last().map_or("", |header| header.bare()), None);

        out.note("Read as a plain list of sizes.");
        if input.has_list_header() {
            out.reading.columns.extend(out.options.column.clone());
            out.reading.column = Some(0);
        } else if let Some(block) =
            block.filter(|it| separators.sizes(&rows[0]).count() == it.width)
        {
            out.reading.columns = block.sample().labels();
            out.warn(
                "Every number is a size, row by row. If only one column holds sizes, choose it.",
            );
        }

        lines.skip_titles(titles).await;
        while let Some(line) = lines.next().await {
            if line.text.starts_with(['#', '/']) && is_comment(line.text) {
                lines.comments.add(line);
                continue;
            }
            let text = in_ascii(uncommented(line.text).trim());
            for (size, is_ambiguous) in separators.sizes(&text) {
                let row = if is_ambiguous {
                    Err(out.ask(Question::about(size, separators.readings(size))))
                } else {
                    out.read(size.into())
                };
                let is_alone = size.len() == text.len();
                let place = |error| if is_alone { error } else { at_item(out.rows(), error) };
                out.push(line.number, row.map_err(place))?;
                lines.pace.tick(1).await;
            }
        }
        Ok(())
    }
}
