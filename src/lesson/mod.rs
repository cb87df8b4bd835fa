//! Teaching material as data: the lesson, exercises made from a seed, homework, and examples.

mod chapters;
mod exercise;
mod gallery;
pub mod homework;

pub use chapters::{
    Action, CHAPTERS, Control, GRID_CHAPTER, INTRODUCTION, Input, PROOF_CHAPTER, Panel, Section,
    Shown, bands, chapter_number, weight_label,
};
pub use exercise::{Answer, Exercise, Form, Grade, Kind};
pub use gallery::{EXAMPLES, Example, View, opening_example};
