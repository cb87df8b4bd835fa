//! The contents of the dialogs. The shell puts the one that is open into its modal.

pub mod embed;
pub mod examples;
pub mod help;
pub mod homework;
pub mod import;
mod placement;
pub mod random;
pub mod share;
mod submit;

use crate::app::import::Source;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Dialog {
    Examples,
    Share,
    Help,
    Homework,
    RandomItems,
    RandomEvents,
    /// With what was dropped or pasted, if anything was.
    Import(Option<Source>),
}

impl Dialog {
    pub fn title(&self) -> &'static str {
        match self {
            Self::Examples => "Examples",
            Self::Share => "Share",
            Self::Help => "Help",
            Self::Homework => "Homework",
            Self::RandomItems => "Random items",
            Self::RandomEvents => "Random failures",
            Self::Import(_) => "Import",
        }
    }
}
