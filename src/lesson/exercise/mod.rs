//! Exercises. A link names one by its kind and seed, so a seed must always give the same numbers.
//! The wording may change.

mod breaking;
mod builder;
mod classify;
mod place;
mod promote;
#[cfg(test)]
mod tests;

use crate::error::{Error, Result, quoted};
use crate::model::BinId;
use crate::random::Random;
use crate::scenario::Scenario;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Classify,
    Place,
    Promote,
    Break,
}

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
    /// What to draw beside the worked answer.
    pub solved: Scenario,
    grader: Grader,
}

/// What kind of answer an exercise takes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Form {
    /// One of these texts.
    Choice(Vec<String>),
    /// Up to this many bins, chosen in the picture.
    Bins(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// An index into the choices.
    Choice(usize),
    /// In any order.
    Bins(Vec<BinId>),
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
    Break(breaking::Grader),
}

impl Kind {
    pub const ALL: [Self; 4] = [Self::Classify, Self::Place, Self::Promote, Self::Break];

    /// The name in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Classify => "classify",
            Self::Place => "place",
            Self::Promote => "promote",
            Self::Break => "break",
        }
    }

    pub fn named(name: &str) -> Result<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name).ok_or_else(|| {
            let known = Self::ALL.map(Self::name).join(", ");
            Error::invalid(format!("exercise {} is not one of {known}", quoted(name)))
        })
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Classify => "Classify an item",
            Self::Place => "Place its replicas",
            Self::Promote => "Choose a promotion",
            Self::Break => "Break a packing",
        }
    }
}

impl Exercise {
    pub fn new(kind: Kind, seed: u32) -> Self {
        let generate = match kind {
            Kind::Classify => classify::generate,
            Kind::Place => place::generate,
            Kind::Promote => promote::generate,
            Kind::Break => breaking::generate,
        };
        // A generator returns `None` when its random numbers would make a poor question.
        let mut random = Random::new(seed.into());
        loop {
            if let Some(exercise) = generate(&mut random) {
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
