//! One student's work on one homework.

use std::fmt;
use std::rc::Rc;

use super::code::Saved;
use super::{Homework, Question};
use crate::error::{Error, Result};
use crate::lesson::Answer;

/// SCORM's limit on a student's ID.
const MAX_ID_CHARS: usize = 255;

/// An ID as the student typed it, with tidy spaces. IDs that differ only in the case of the
/// letters A to Z belong to the same student.
#[derive(Clone, Debug, Eq)]
pub struct StudentId(String);

impl StudentId {
    pub fn new(text: &str) -> Result<Self> {
        let id = text.split_whitespace().collect::<Vec<_>>().join(" ");
        if id.is_empty() {
            Err(Error::invalid("it is empty"))
        } else if id.contains(char::is_control) {
            Err(Error::invalid("it holds a control character"))
        } else if id.chars().count() > MAX_ID_CHARS {
            Err(Error::too_large(format!("it has more than {MAX_ID_CHARS} characters")))
        } else {
            Ok(Self(id))
        }
    }

    /// The same text for every spelling of this ID.
    pub(super) fn folded(&self) -> String {
        self.0.to_ascii_lowercase()
    }
}

impl PartialEq for StudentId {
    fn eq(&self, other: &Self) -> bool {
        self.0.eq_ignore_ascii_case(&other.0)
    }
}

impl fmt::Display for StudentId {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&self.0)
    }
}

/// Cheap to clone, since the questions are shared.
#[derive(Clone, PartialEq)]
pub struct Attempt {
    pub homework: Homework,
    pub student: StudentId,
    questions: Vec<Rc<Question>>,
    answers: Vec<Option<Answer>>,
    is_handed_in: bool,
}

impl Attempt {
    pub fn start(homework: Homework, student: StudentId) -> Self {
        let questions: Vec<_> = homework.questions(&student).map(Rc::new).collect();
        let answers = vec![None; questions.len()];
        Self { homework, student, questions, answers, is_handed_in: false }
    }

    /// Reads what [`Self::code`] wrote.
    pub fn restore(code: &str) -> Result<Self> {
        let saved = Saved::decode(code)?;
        let mut attempt = Self::start(saved.homework.clone(), saved.student.clone());
        for (index, question) in attempt.questions.iter().enumerate() {
            attempt.answers[index] = saved.answer(index, question)?;
        }
        attempt.is_handed_in = saved.is_handed_in;
        Ok(attempt)
    }

    /// The same, but refuses work on another homework, or by another student if one is given.
    pub fn resume(code: &str, homework: &Homework, student: Option<&StudentId>) -> Result<Self> {
        let attempt = Self::restore(code)?;
        let owner = if attempt.homework != *homework {
            attempt.homework.to_string()
        } else if student.is_some_and(|student| *student != attempt.student) {
            "another student".into()
        } else {
            return Ok(attempt);
        };
        Err(Error::invalid(format!("they belong to {owner}")))
    }

    /// The homework, the student and the answers as one word, for the address or a course system.
    pub fn code(&self) -> String {
        let encode =
            |answer: &Option<Answer>| answer.as_ref().map(Answer::encode).unwrap_or_default();
        let saved = Saved {
            student: self.student.clone(),
            homework: self.homework.clone(),
            is_handed_in: self.is_handed_in,
            answers: self.answers.iter().map(encode).collect(),
        };
        saved.encode()
    }

    /// The URL fragment, without `#`, that opens this attempt.
    pub fn fragment(&self) -> String {
        self.homework.fragment_with(&self.code())
    }

    pub fn questions(&self) -> impl Iterator<Item = (&Rc<Question>, Option<&Answer>)> {
        self.questions.iter().zip(self.answers.iter().map(Option::as_ref))
    }

    /// Does nothing once the homework is handed in.
    pub fn set_answer(&mut self, index: usize, answer: Option<Answer>) {
        if !self.is_handed_in {
            self.answers[index] = answer;
        }
    }

    /// The numbers, from 1, of the questions that have no complete answer.
    pub fn unfinished(&self) -> Vec<usize> {
        let is_complete = self.questions().map(|(question, answer)| {
            answer.is_some_and(|answer| question.exercise.form.is_complete(answer))
        });
        (1..).zip(is_complete).filter(|(_, done)| !done).map(|(number, _)| number).collect()
    }

    pub fn hand_in(&mut self) {
        self.is_handed_in = true;
    }

    pub fn is_handed_in(&self) -> bool {
        self.is_handed_in
    }

    /// How many answers are right, and how many questions there are.
    pub fn score(&self) -> (usize, usize) {
        let right = self.questions().filter(|(question, answer)| question.is_right(*answer));
        (right.count(), self.questions.len())
    }
}

impl Question {
    pub(super) fn is_right(&self, answer: Option<&Answer>) -> bool {
        answer.is_some_and(|answer| self.exercise.grade(answer).is_correct)
    }
}
