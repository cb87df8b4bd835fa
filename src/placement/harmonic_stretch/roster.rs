//! The incomplete groups of one class, and which of them is active.

use smallvec::SmallVec;

use crate::model::{GroupChange, GroupId, Packing, Progress};
use crate::placement::GroupChoice;

/// `T` is what the class needs to know of a group to go on filling it.
pub struct Roster<T> {
    /// Oldest first. There are at most f + 1 while failures stay within f.
    incomplete: Vec<(GroupId, T)>,
    /// The last group to take an item, unless that completed it. A failure may have ended its turn.
    current: Option<usize>,
}

/// The group whose turn it is.
pub struct Turn<'a, T> {
    pub id: GroupId,
    pub group: &'a mut T,
    pub choice: GroupChoice,
}

impl<T> Default for Roster<T> {
    fn default() -> Self {
        Self { incomplete: Vec::new(), current: None }
    }
}

impl<T> Roster<T> {
    /// The active group. If there is none, the oldest available one becomes it, or a new one.
    pub fn activate(
        &mut self,
        packing: &Packing,
        is_available: impl Fn(&T) -> bool,
        open: impl FnOnce() -> (GroupId, T),
    ) -> Turn<'_, T> {
        let is_active =
            |&place: &usize| packing.group(self.incomplete[place].0).progress == Progress::Active;
        let (place, choice) = if let Some(place) = self.current.filter(is_active) {
            (place, GroupChoice::Active)
        } else if let Some(place) = self.incomplete.iter().position(|(_, g)| is_available(g)) {
            (place, GroupChoice::Resumed)
        } else {
            let unavailable = self.incomplete.len();
            self.incomplete.push(open());
            (unavailable, GroupChoice::Opened { unavailable: unavailable as u16 })
        };
        self.current = Some(place);
        let (id, group) = &mut self.incomplete[place];
        Turn { id: *id, group, choice }
    }

    pub fn complete_active(&mut self) {
        if let Some(place) = self.current.take() {
            self.incomplete.remove(place);
        }
    }
}

impl<T> Turn<'_, T> {
    /// Records the change, if it is one, that leaves this group at `to`.
    pub fn change_to(&self, to: Progress, changes: &mut SmallVec<[GroupChange; 2]>) {
        let from = match self.choice {
            GroupChoice::Active => Progress::Active,
            _ => Progress::Waiting,
        };
        if from != to {
            changes.push(GroupChange { group: self.id, from, to });
        }
    }

    pub fn opens_group(&self) -> bool {
        matches!(self.choice, GroupChoice::Opened { .. })
    }
}
