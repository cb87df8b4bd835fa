//! Exercises. A link names one by its kind and seed, so a seed must always give the same numbers.
//! The wording may change.

mod answer;
mod breaking;
mod builder;
mod classify;
mod kind;
mod pack;
mod place;
mod place_small;
mod promote;
#[cfg(test)]
pub mod tests;
mod weigh;

use answer::parse_number;
pub use answer::{Answer, Form};
pub use kind::Kind;

use crate::random::Random;
use crate::scenario::Scenario;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub question: String,
    /// What to draw: the scenario's own packing if it has one, or else its last step.
    pub picture: Scenario,
    pub form: Form,
    /// One right answer. There may be others.
    pub solution: Answer,
    /// The worked solution, one paragraph for each step.
    pub worked: Vec<String>,
    /// What to draw beside the worked solution.
    pub solved: Scenario,
    grader: Grader,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grade {
    pub is_correct: bool,
    /// The reason. For a wrong answer it is a hint that does not reveal the right one.
    pub feedback: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Grader {
    /// A grade for each choice.
    Choices(Vec<Grade>),
    /// A grade for each bin, where the answer is a single one.
    Bins(Vec<Grade>),
    Place(place::Grader),
    PlaceSmall(place_small::Grader),
    Break(breaking::Grader),
    Pack(pack::Grader),
    Weigh(weigh::Grader),
}

impl Exercise {
    pub fn new(kind: Kind, seed: u32) -> Self {
        let mut random = Random::new(seed.into());
        loop {
            if let Some(exercise) = (kind.info().generate)(&mut random) {
                return exercise;
            }
        }
    }

    pub fn grade(&self, answer: &Answer) -> Grade {
        let grade = match (&self.grader, answer) {
            (Grader::Choices(grades), &Answer::Choice(choice)) => grades.get(choice).cloned(),
            (Grader::Bins(grades), Answer::Bins(bins)) if bins.len() == 1 => {
                grades.get(bins[0].index()).cloned()
            }
            (Grader::Place(grader), Answer::Bins(bins)) => Some(grader.grade(bins)),
            (Grader::Break(grader), Answer::Bins(bins)) => Some(grader.grade(bins)),
            (Grader::PlaceSmall(grader), Answer::Bins(bins)) => Some(grader.grade(bins)),
            (Grader::Pack(grader), Answer::Packing(items)) => Some(grader.grade(items)),
            (Grader::Weigh(grader), Answer::Number(text)) => Some(match parse_number(text) {
                Ok(number) => grader.grade(number),
                Err(error) => Grade::wrong(error.to_string()),
            }),
            _ => None,
        };
        grade.unwrap_or_else(|| Grade::wrong("Choose exactly one of the answers shown."))
    }
}

impl Grade {
    fn right(feedback: impl Into<String>) -> Self {
        Self { is_correct: true, feedback: feedback.into() }
    }

    fn wrong(feedback: impl Into<String>) -> Self {
        Self { is_correct: false, feedback: feedback.into() }
    }
}
