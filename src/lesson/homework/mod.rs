//! Homework without a server: a link sets it, a code holds a student's answers, and marks are
//! recomputed from those answers.

mod attempt;
mod code;
mod marking;
mod scorm;
mod search;
#[cfg(test)]
pub mod tests;

use std::fmt;
use std::rc::Rc;

pub use attempt::{Attempt, StudentId};
pub use marking::{Gradebook, Marked, Marking, Problem, Source};
pub use scorm::{CourseSystem, PACKAGED_LINK_ATTRIBUTE, ScormApi, scorm_package};

use super::{Exercise, Kind};
use crate::error::{Error, Result, quoted};
use crate::io::whole_number;

/// With this many questions, the longest code still fits in SCORM's 4,096 characters.
const MAX_QUESTIONS: usize = 40;

/// What a lecturer sets.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Homework {
    /// Each kind appears once, with a count above 0.
    counts: Vec<(Kind, usize)>,
    pub seed: u32,
}

#[derive(PartialEq, Eq)]
pub struct Question {
    pub kind: Kind,
    pub exercise: Rc<Exercise>,
}

impl Homework {
    pub fn new(mut counts: Vec<(Kind, usize)>, seed: u32) -> Result<Self> {
        counts.retain(|&(_, count)| count > 0);
        for (index, (kind, _)) in counts.iter().enumerate() {
            if counts[..index].iter().any(|(earlier, _)| earlier == kind) {
                return Err(Error::invalid(format!("{} is listed twice", kind.name())));
            }
        }
        match counts.iter().fold(0usize, |sum, &(_, count)| sum.saturating_add(count)) {
            0 => Err(Error::invalid("a homework needs at least one question")),
            1..=MAX_QUESTIONS => Ok(Self { counts, seed }),
            total => Err(Error::too_large(format!(
                "a homework has at most {MAX_QUESTIONS} questions, not {total}"
            ))),
        }
    }

    /// Reads a list such as `classify:3,promote:2`. A kind without a count stands for one question.
    pub fn parse(questions: &str, seed: u32) -> Result<Self> {
        let entry = |entry: &str| {
            let (name, count) = entry.split_once(':').unwrap_or((entry, "1"));
            let count = whole_number(count).map_err(|error| error.at(quoted(entry)))?;
            Ok((Kind::named(name.trim())?, count as usize))
        };
        let entries = questions.split(',').filter(|entry| !entry.trim().is_empty());
        Self::new(entries.map(entry).collect::<Result<_>>()?, seed)
    }

    /// The list that [`Self::parse`] reads.
    pub fn question_list(&self) -> String {
        let entries = self.counts.iter().map(|(kind, count)| format!("{}:{count}", kind.name()));
        entries.collect::<Vec<_>>().join(",")
    }

    /// The URL fragment, without `#`, that students open.
    pub fn fragment(&self) -> String {
        format!("view=homework&questions={}&seed={}", self.question_list(), self.seed)
    }

    /// The fragment that opens this homework with the answers in `code`.
    fn fragment_with(&self, code: &str) -> String {
        format!("{}&answers={code}", self.fragment())
    }

    /// The kind of each question, in order.
    pub fn kinds(&self) -> impl Iterator<Item = Kind> {
        self.counts.iter().flat_map(|&(kind, count)| std::iter::repeat_n(kind, count))
    }

    /// This student's questions, generated as they are asked for. Hand-ins are marked against
    /// them, so they must never change.
    fn questions(&self, student: &StudentId) -> impl Iterator<Item = Question> {
        self.counts.iter().flat_map(move |&(kind, count)| {
            let mut pictures = Vec::new();
            let candidates = (0..).map(move |draw: u32| {
                let key = format!("{} {} {draw} {}", self.seed, kind.name(), student.folded());
                Exercise::new(kind, crc32fast::hash(key.as_bytes()))
            });
            let distinct = candidates.filter(move |exercise| {
                let is_new = !pictures.contains(&exercise.picture);
                pictures.push(exercise.picture.clone());
                is_new
            });
            distinct.take(count).map(move |exercise| Question { kind, exercise: exercise.into() })
        })
    }
}

impl fmt::Display for Homework {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "homework {} ({})", self.seed, self.question_list().replace(',', ", "))
    }
}
