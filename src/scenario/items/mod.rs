//! The one reader of items, whether typed, pasted or in a file.

use crate::model::Exact;

/// Answers to what the input leaves open. Start from `ItemOptions::default()`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ItemOptions {
    /// The header of the column that holds the sizes.
    pub column: Option<String>,
    /// Which of a file's instances to read, counting from 1.
    pub instance: Option<u32>,
    /// What a bin holds, in the units of the sizes.
    pub capacity: Option<Exact>,
}
