//! Teaching material as data: exercises made from a seed, homework, and the gallery of examples.

mod exercise;
mod gallery;
pub mod homework;

pub use exercise::{Answer, Exercise, Form, Grade, Kind};
pub use gallery::{EXAMPLES, Example, View, opening_example};
