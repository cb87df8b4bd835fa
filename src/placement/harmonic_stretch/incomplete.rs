//! The incomplete groups of one class, and which of them is active.

use smallvec::SmallVec;

use crate::model::{GroupChange, GroupId, Packing, Progress};
use crate::placement::GroupChoice;

/// `T` is the state that the class needs to go on filling a group.
pub struct IncompleteGroups<T> {
    /// Oldest first. There are at most f + 1 while failures stay within f.
    groups: Vec<(GroupId, T)>,
    /// The last group to take an item, unless that completed it. A failure may have suspended it.
    current: Option<usize>,
}

/// The group that takes the next item, and how it was chosen.
pub struct ActiveGroup<'a, T> {
    pub id: GroupId,
    pub group: &'a mut T,
    pub choice: GroupChoice,
}

impl<T> Default for IncompleteGroups<T> {
    fn default() -> Self {
        Self { groups: Vec::new(), current: None }
    }
}

impl<T> IncompleteGroups<T> {
    /// The active group. If there is none, the oldest available one becomes it, or a new one.
    pub fn activate(
        &mut self,
        packing: &Packing,
        is_available: impl Fn(&T) -> bool,
        open: impl FnOnce() -> (GroupId, T),
    ) -> ActiveGroup<'_, T> {
        let is_active =
            |&index: &usize| packing.group(self.groups[index].0).progress == Progress::Active;
        let (index, choice) = if let Some(index) = self.current.filter(is_active) {
            (index, GroupChoice::Active)
        } else if let Some(index) = self.groups.iter().position(|(_, g)| is_available(g)) {
            (index, GroupChoice::Resumed)
        } else {
            let unavailable = self.groups.len();
            self.groups.push(open());
            (unavailable, GroupChoice::Opened { unavailable: unavailable as u16 })
        };
        self.current = Some(index);
        let (id, group) = &mut self.groups[index];
        ActiveGroup { id: *id, group, choice }
    }

    pub fn complete_active(&mut self) {
        if let Some(index) = self.current.take() {
            self.groups.remove(index);
        }
    }
}

impl<T> ActiveGroup<'_, T> {
    /// Adds a change of this group's progress to `to`, unless it is there already.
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
