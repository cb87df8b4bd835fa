//! The lesson. Its text is in `www/lesson`, where `<figure data-name="…">` places a live figure.

mod figure;
mod first_fit;
mod groups;
mod proof;
#[cfg(test)]
mod tests;

pub use figure::{Action, Control, Figure, Input, Panel, Shown};
pub use proof::{bands, weight_label};

use crate::error::{Error, Result, quoted};

macro_rules! file {
    ($name:literal) => {
        include_str!(concat!("../../../www/lesson/", $name, ".html"))
    };
}

pub const INTRODUCTION: &str = file!("introduction");

/// Links name a chapter by its place here, counted from 1.
pub const CHAPTERS: [Chapter; 10] = [
    Chapter(file!("01-standby")),
    Chapter(file!("02-sizes")),
    Chapter(file!("03-reserve")),
    Chapter(file!("04-sharing")),
    Chapter(file!("05-grid")),
    Chapter(file!("06-classes")),
    Chapter(file!("07-small")),
    Chapter(file!("08-arrivals")),
    Chapter(file!("09-proof")),
    Chapter(file!("10-open")),
];

/// The chapters that other views link to.
pub const GRID_CHAPTER: usize = 5;
pub const PROOF_CHAPTER: usize = 9;

const FIGURES: [&[Figure]; 3] = [first_fit::FIGURES, groups::FIGURES, proof::FIGURES];

/// The HTML of a chapter.
#[derive(Clone, Copy)]
pub struct Chapter(&'static str);

/// A figure, with the HTML that follows it.
#[derive(Clone, Copy, PartialEq)]
pub struct Section {
    pub figure: &'static Figure,
    /// The figure's text alternative.
    pub description: &'static str,
    /// The reader looks for a failure, and the text that follows would give it away.
    pub is_puzzle: bool,
    /// What the class predicts, and what is then revealed. Both are also in the running text.
    pub question: &'static str,
    pub answer: &'static str,
    /// A slide also shows these, which may be empty.
    pub subtitle: &'static str,
    pub formulas: &'static str,
    pub after: &'static str,
}

impl Chapter {
    pub fn title(self) -> &'static str {
        between(self.0, "<h2>", "</h2>")
    }

    /// The HTML from the title to the first figure.
    pub fn opening(self) -> &'static str {
        between(self.0, "</h2>", "<figure")
    }

    pub fn sections(self) -> impl Iterator<Item = Section> {
        let pieces = self.0.split("<figure");
        pieces.clone().zip(pieces.skip(1)).filter_map(|(before, piece)| {
            let (tag, after) = piece.split_once("</figure>")?;
            let name = between(tag, "data-name=\"", "\"");
            Some(Section {
                figure: FIGURES.into_iter().flatten().find(|figure| figure.name == name)?,
                description: between(tag, "aria-label=\"", "\""),
                is_puzzle: tag.contains("data-puzzle"),
                question: between(before, "<p class=\"ask\">", "</p>"),
                answer: between(after, "<p class=\"answer\">", "</p>"),
                subtitle: between(before, "<h3>", "</h3>"),
                formulas: between(after, "<p class=\"formulas\">", "</p>"),
                after,
            })
        })
    }
}

/// The value of `chapter=` in a link.
pub fn chapter_number(text: &str) -> Result<usize> {
    let last = CHAPTERS.len();
    let number = text.parse().ok().filter(|number| (1..=last).contains(number));
    number
        .ok_or_else(|| Error::invalid(format!("{} is not a number from 1 to {last}", quoted(text))))
}

fn between(text: &'static str, start: &str, end: &str) -> &'static str {
    text.split_once(start).and_then(|(_, rest)| rest.split(end).next()).unwrap_or_default()
}
