//! The difference between one scenario and the next.

use crate::scenario::Scenario;

/// It stores only the events that differ, so that undo stays cheap in long scenarios.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Change {
    /// How many of the present events stay.
    pub keep: usize,
    /// The new scenario, whose events follow those that stay.
    pub next: Scenario,
    /// The step to show afterwards; `None` is the last.
    pub position: Option<usize>,
}

impl Change {
    pub fn replace_all(next: Scenario, position: Option<usize>) -> Self {
        Self { keep: 0, next, position }
    }

    /// One change that does the same as this one followed by `later`.
    pub fn then(self, mut later: Self) -> Self {
        if later.keep > self.keep {
            let kept = self.next.events.into_iter().take(later.keep - self.keep);
            later.next.events.splice(..0, kept);
            later.keep = self.keep;
        }
        later
    }
}
