//! The contents of the dialogs. The shell puts the one that is open into its modal.

pub mod embed;
pub mod examples;
pub mod help;
mod homework;
mod import;
pub mod random;
pub mod share;
mod submit;

use super::on_demand::on_demand;
use crate::app::import::Source;

// Share is in the first load, so that work can be saved after the connection is lost.
on_demand!(files: homework::HomeworkDialog);
on_demand!(files: import::ImportDialog);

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
