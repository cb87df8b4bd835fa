//! The incomplete groups of one class, and which of them is active.

use crate::model::{GroupChange, GroupId, Progress};
use crate::placement::GroupChoice;

/// `T` is what the class needs to know of a group to go on filling it.
pub struct Roster<T> {
    /// Oldest first. There are at most f + 1 while failures stay within f.
    incomplete: Vec<(GroupId, T)>,
    active: Option<usize>,
}

/// The group whose turn it is.
pub struct Turn<'a, T> {
    pub id: GroupId,
    pub group: &'a mut T,
    pub choice: GroupChoice,
}

impl<T> Default for Roster<T> {
    fn default() -> Self {
        Self { incomplete: Vec::new(), active: None }
    }
}

impl<T> Roster<T> {
    /// The active group. If there is none, the oldest available one becomes it, or a new one.
    pub fn activate(
        &mut self,
        is_available: impl Fn(&T) -> bool,
        open: impl FnOnce() -> (GroupId, T),
    ) -> Turn<'_, T> {
        let (place, choice) = if let Some(place) = self.active {
            (place, GroupChoice::Active)
        } else if let Some(place) = self.incomplete.iter().position(|(_, g)| is_available(g)) {
            (place, GroupChoice::Resumed)
        } else {
            let unavailable = self.incomplete.len();
            self.incomplete.push(open());
            (unavailable, GroupChoice::Opened { unavailable: unavailable as u16 })
        };
        self.active = Some(place);
        let (id, group) = &mut self.incomplete[place];
        Turn { id: *id, group, choice }
    }

    pub fn complete_active(&mut self) {
        if let Some(place) = self.active.take() {
            self.incomplete.remove(place);
        }
    }

    /// Ends the active group's turn if a failure `hits` it.
    pub fn suspend_if(&mut self, hits: impl Fn(GroupId, &T) -> bool) -> Option<GroupChange> {
        let (id, group) = &self.incomplete[self.active?];
        hits(*id, group).then(|| {
            self.active = None;
            GroupChange { group: *id, from: Progress::Active, to: Progress::Waiting }
        })
    }
}

impl<T> Turn<'_, T> {
    /// The change, if it is one, that leaves this group at `to`.
    pub fn change_to(&self, to: Progress) -> Option<GroupChange> {
        let from = match self.choice {
            GroupChoice::Active => Progress::Active,
            _ => Progress::Waiting,
        };
        (from != to).then_some(GroupChange { group: self.id, from, to })
    }

    pub fn opens_group(&self) -> bool {
        matches!(self.choice, GroupChoice::Opened { .. })
    }
}
