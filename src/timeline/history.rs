//! Undo and redo.

use super::change::Change;
use crate::limits::MAX_EVENTS;

const MAX_UNDO_STEPS: usize = 500;

#[derive(Default)]
pub struct History {
    undo: Vec<Change>,
    redo: Vec<Change>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Undo,
    Redo,
}

impl History {
    /// The change that undo or redo would apply. It stays until [`Self::step`], so a cancelled
    /// undo loses nothing.
    pub fn next(&self, direction: Direction) -> Option<&Change> {
        match direction {
            Direction::Undo => self.undo.last(),
            Direction::Redo => self.redo.last(),
        }
    }

    /// Records an edit, which `inverse` takes back.
    pub fn record(&mut self, inverse: Change) {
        self.redo.clear();
        self.undo.push(inverse);
        let placed = |c: &Change| c.next.packing.as_ref().map_or(0, |packing| packing.items.len());
        let events =
            |list: &[Change]| list.iter().map(|c| c.next.events.len() + placed(c)).sum::<usize>();
        while self.undo.len() > MAX_UNDO_STEPS || events(&self.undo) > MAX_EVENTS {
            self.undo.remove(0);
        }
    }

    /// Records an edit as a part of the last one, so that one undo takes both back.
    pub fn merge(&mut self, inverse: Change) {
        let both = match self.undo.pop() {
            Some(earlier) => inverse.then(earlier),
            None => inverse,
        };
        self.record(both);
    }

    /// Forgets the last edit, after it has been taken back by hand.
    pub fn discard(&mut self) {
        self.undo.pop();
    }

    /// Records an undo or a redo, which `inverse` takes back.
    pub fn step(&mut self, direction: Direction, inverse: Change) {
        let (from, to) = match direction {
            Direction::Undo => (&mut self.undo, &mut self.redo),
            Direction::Redo => (&mut self.redo, &mut self.undo),
        };
        from.pop();
        to.push(inverse);
    }
}
