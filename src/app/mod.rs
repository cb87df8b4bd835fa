//! The page's state, with no browser in it.
//!
//! The [`Session`](session::Session) holds what every view shares: the document and its editor,
//! the link's options, and the notice. A [`Feature`], such as an export or a quiz, owns its state and
//! its running job, and lives as long as the component that shows it.

pub mod address;
pub mod best;
pub mod command;
pub mod editor;
pub mod export;
pub mod import;
pub mod instances;
pub mod link;
pub mod manual;
pub mod notice;
pub mod options;
pub mod quiz;
pub mod route;
pub mod session;
pub mod viewport;
pub mod worksheet;

mod feature;

pub use feature::{Feature, Progress, Task};

#[cfg(test)]
mod tests;
