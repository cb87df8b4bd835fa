//! The formats. Each is one module, with one test for whether an input is in that format.

mod benchmark;
mod bpplib;
mod json;
mod list;
mod or_library;
mod table;

use super::collector::Collector;
use super::lines::{Line, Lines};
use super::options::ItemOptions;
use super::words::is_among;
use crate::error::Result;

/// What a format is recognised by.
struct Input<'a> {
    /// The first lines.
    sample: Vec<Line<'a>>,
    /// Every line, for a format that has to look further.
    lines: Lines<'a>,
    options: &'a ItemOptions,
}

impl Input<'_> {
    /// Whether the column that the options name is a line of its own, above a list.
    fn has_list_header(&self) -> bool {
        let column = self.options.column.as_deref();
        self.sample.iter().any(|line| is_among(line.bare(), column.as_slice()))
    }
}

trait Format<'a>: Sized {
    /// What has been found out about `input`, if it is in this format.
    async fn detect(input: &'a Input<'a>) -> Option<Self>;

    /// Hands every entry in `lines` to `out`.
    async fn read(self, lines: &mut Lines<'a>, out: &mut Collector<'_>) -> Result<()>;
}

/// Reads the input in the strictest format that it fits. Any text fits a list.
pub async fn read(lines: Lines<'_>, out: &mut Collector<'_>) -> Result<()> {
    let input = &Input { sample: lines.clone().sample().await, lines, options: out.options };
    _ = read_as::<json::Json>(input, out).await?
        || read_as::<or_library::OrLibrary>(input, out).await?
        || read_as::<bpplib::Bpplib>(input, out).await?
        || read_as::<table::Table>(input, out).await?
        || read_as::<list::List>(input, out).await?;
    Ok(())
}

async fn read_as<'a, F: Format<'a>>(input: &'a Input<'a>, out: &mut Collector<'_>) -> Result<bool> {
    let Some(format) = F::detect(input).await else { return Ok(false) };
    let mut lines = input.lines.clone();
    format.read(&mut lines, out).await?;
    lines.skipped().for_each(|note| out.warn(note));
    Ok(true)
}
