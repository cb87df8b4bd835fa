//! Undo and redo.

use super::Revision;
use crate::limits::MAX_EVENTS;

const MAX_REVISIONS: usize = 500;

#[derive(Default)]
pub struct History {
    undo: Vec<Revision>,
    redo: Vec<Revision>,
}

/// Where a revision came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Edit,
    Undo,
    Redo,
}

impl History {
    /// The revision that undo or redo would apply. It stays until [`Self::record`], so a
    /// cancelled undo loses nothing.
    pub fn next(&self, origin: Origin) -> Option<&Revision> {
        match origin {
            Origin::Edit => None,
            Origin::Undo => self.undo.last(),
            Origin::Redo => self.redo.last(),
        }
    }

    /// Notes that a revision has been applied, and that `inverse` takes it back.
    pub fn record(&mut self, origin: Origin, inverse: Revision) {
        match origin {
            Origin::Edit => self.redo.clear(),
            Origin::Undo => drop(self.undo.pop()),
            Origin::Redo => drop(self.redo.pop()),
        }
        match origin {
            Origin::Undo => self.redo.push(inverse),
            _ => self.undo.push(inverse),
        }
        let stored = |list: &[Revision]| list.iter().map(|r| r.next.events.len()).sum::<usize>();
        while self.undo.len() > MAX_REVISIONS || stored(&self.undo) > MAX_EVENTS {
            self.undo.remove(0);
        }
    }
}
