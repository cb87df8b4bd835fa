//! What an input may leave open, and how the caller settles it.

use encoding_rs::Encoding;

use crate::error::{Error, list_of, quoted};
use crate::model::Exact;

/// Answers to what the input leaves open. Start from `ItemOptions::default()`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ItemOptions {
    /// The header of the column that holds the sizes.
    pub column: Option<String>,
    /// Which of a file's instances to read, counting from 1.
    pub instance: Option<u32>,
    /// What a bin holds, in the units of the sizes, unless the input says so itself.
    pub capacity: Option<Exact>,
    /// The decimal mark, `'.'` or `','`. The other one may separate thousands.
    pub decimal: Option<char>,
    /// Whether `1 200`, `23 1/2` or `10,20` in a list is two sizes.
    pub split: Option<bool>,
    /// Whether `3x12` is three items of size 12, or twelve of size 3.
    pub count_first: Option<bool>,
    /// `Some(false)` reads each row once, whatever its quantity.
    pub quantities: Option<bool>,
    /// The capacity's unit, to which sizes are converted. It may be empty.
    pub(crate) unit: String,
    /// Columns that the caller reads itself, by index.
    pub(crate) other_columns: Vec<usize>,
    pub(crate) encoding: Option<&'static Encoding>,
}

/// An ambiguity that stops the reading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    pub text: String,
    /// Each possible reading, and the option that chooses it.
    pub answers: Vec<(String, Answer)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    Column(String),
    Decimal(char),
    Split(bool),
    CountFirst(bool),
}

impl Question {
    /// The question of what `text` means, and the refusal that names its readings.
    pub(super) fn about(text: &str, answers: Vec<(String, Answer)>) -> (Self, Error) {
        let readings: Vec<_> = (answers.iter())
            .map(|(reading, answer)| format!("{reading} with the option {}", answer.option()))
            .collect();
        let (text, readings) = (quoted(text), list_of(&readings));
        let error = Error::invalid(format!("{text} is ambiguous: it is {readings}"));
        (Self { text: format!("What does {text} mean?"), answers }, error)
    }
}

impl Answer {
    pub fn apply(&self, options: &mut ItemOptions) {
        self.set(options, true);
    }

    pub fn clear(&self, options: &mut ItemOptions) {
        self.set(options, false);
    }

    pub fn is_in(&self, options: &ItemOptions) -> bool {
        let mut with_answer = options.clone();
        self.apply(&mut with_answer);
        with_answer == *options
    }

    fn set(&self, options: &mut ItemOptions, is_chosen: bool) {
        match self.clone() {
            Self::Column(header) => options.column = is_chosen.then_some(header),
            Self::Decimal(mark) => options.decimal = is_chosen.then_some(mark),
            Self::Split(split) => options.split = is_chosen.then_some(split),
            Self::CountFirst(is_first) => options.count_first = is_chosen.then_some(is_first),
        }
    }

    /// The option as JavaScript writes it.
    fn option(&self) -> String {
        match self {
            Self::Column(header) => format!("column: {}", quoted(header)),
            Self::Decimal(mark) => format!("decimal: \"{mark}\""),
            Self::Split(split) => format!("split: {split}"),
            Self::CountFirst(is_first) => format!("countFirst: {is_first}"),
        }
    }
}
