//! The error type, with a message for people and a kind for programs, and helpers for messages.

use std::fmt;

/// Why some input was refused. The call that returned it has changed nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: Box<str>,
}

/// The broad cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed or breaks a rule of the problem.
    Invalid,
    /// The input is past one of the stated limits.
    TooLarge,
    /// One more bin would fail while f are already down.
    BeyondF,
    /// A link or file ends early.
    CutOff,
    /// A link or file has been corrupted.
    Damaged,
    /// A link or file needs a later release.
    NewerVersion,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// The broad cause.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    pub(crate) fn new(kind: ErrorKind, message: impl Into<Box<str>>) -> Self {
        let message = message.into();
        Self { kind, message }
    }

    pub(crate) fn invalid(message: impl Into<Box<str>>) -> Self {
        Self::new(ErrorKind::Invalid, message)
    }

    pub(crate) fn too_large(message: impl Into<Box<str>>) -> Self {
        Self::new(ErrorKind::TooLarge, message)
    }

    /// Puts the place before the message, such as "event 3" or "line 7".
    pub(crate) fn at(self, place: impl fmt::Display) -> Self {
        Self::new(self.kind, format!("{place}: {}", self.message))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Users' text as a message shows it: in quotes, and short whatever its length.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("\"{}…\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}

/// A count with its thousands separated: 1,000,000.
pub fn thousands(count: usize) -> String {
    match count {
        0..1000 => count.to_string(),
        _ => format!("{},{:03}", thousands(count / 1000), count % 1000),
    }
}

/// A count with its noun: "1 bin", "1,200 bins".
pub fn counted(count: usize, noun: &str) -> String {
    let ending = if count == 1 { "" } else { "s" };
    format!("{} {noun}{ending}", thousands(count))
}

/// "a", "a and b", "a, b and c"; past `most` entries, "a, b and 7 more".
pub fn listed(entries: &[String], most: usize) -> String {
    match entries {
        [] => String::new(),
        [only] => only.clone(),
        _ if entries.len() > most => {
            format!("{} and {} more", entries[..most - 1].join(", "), entries.len() - most + 1)
        }
        [rest @ .., last] => format!("{} and {last}", rest.join(", ")),
    }
}

/// [`listed`] for bins, items or numbers.
pub fn list_of<T: fmt::Display>(entries: &[T]) -> String {
    listed(&entries.iter().map(T::to_string).collect::<Vec<_>>(), 16)
}
