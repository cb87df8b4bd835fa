//! The engine's decisions in words. Nothing here decides anything again: each sentence is made
//! from the facts that a step recorded.

mod algorithms;
mod classes;
mod fit;
mod harmonic;
mod incident;
mod inspect;
mod words;

pub use algorithms::{Line, Section, outline};
pub use classes::class_table;
pub use inspect::{Fact, bin_facts, item_facts};
pub use words::{approximate, exactly, fixed, fraction, group_title, rounded};

use crate::cluster::Step;
use crate::model::ItemId;
use crate::scenario::Event;
use crate::timeline::Timeline;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Explanation {
    /// What happened, in a sentence or two.
    pub headline: String,
    /// Why it happened.
    pub points: Vec<Point>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Point {
    /// The line of the outline that it follows.
    pub line: Line,
    /// In plain words.
    pub text: String,
    /// The numbers behind the words. Each formula is short enough for one line.
    pub formulas: Vec<String>,
}

/// The step that has just happened.
pub fn explain(timeline: &Timeline) -> Explanation {
    match timeline.latest() {
        Some(Step::Arrival(step)) => algorithms::explain_arrival(timeline, step),
        Some(Step::Failure(step)) => incident::explain_failure(timeline, step),
        Some(Step::Recovery(step)) => incident::explain_recovery(timeline, step),
        None => Explanation { headline: "No item has arrived yet.".into(), points: Vec::new() },
    }
}

/// The step that is to come, without what the algorithm will make of it.
pub fn upcoming(timeline: &Timeline) -> Option<String> {
    let item = timeline.state().packing.item_count() + 1;
    Some(match timeline.scenario().events.get(timeline.position())? {
        Event::Add { size, .. } => format!("Next: item {item}, of size {size}."),
        Event::Fail(bin) => format!("Next: B{bin} fails."),
        Event::Recover(bin) => format!("Next: B{bin} recovers."),
    })
}

/// "5", or "5 (db)" for an item with a name.
pub fn item_label(timeline: &Timeline, item: ItemId) -> String {
    match timeline.name(item) {
        Some(name) => format!("{item} ({name})"),
        None => item.to_string(),
    }
}

impl Explanation {
    fn add(&mut self, line: Line, text: String) {
        self.add_with(line, text, []);
    }

    fn add_with(&mut self, line: Line, text: String, formulas: impl Into<Vec<String>>) {
        self.points.push(Point { line, text, formulas: formulas.into() });
    }
}

#[cfg(test)]
mod tests;
