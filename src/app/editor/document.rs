//! The scenario that is open. Everybody may read it, and only the editor may change it.

use std::collections::BTreeMap;

use crate::model::{Exact, Params};
use crate::placement::Algorithm;
use crate::scenario::Scenario;
use crate::timeline::{Direction, History, Timeline};

pub struct Document {
    pub(super) timeline: Timeline,
    pub(super) history: History,
    /// Counts the changes. A document may hold millions of events, so readers compare this.
    pub(super) revision: u64,
    /// The revision at which items and bins last got new numbers.
    pub(super) renumbered_at: u64,
    /// The revision at which a link, a file or an example was last opened.
    pub(super) opened_at: u64,
    /// For each caption that the document has had, since undo can bring an earlier one back.
    caption_subjects: BTreeMap<Option<String>, CaptionSubject>,
}

/// What a caption describes. Failures are left out, because captions ask the reader to fail bins.
#[derive(PartialEq, Eq)]
struct CaptionSubject(Params, Exact, Algorithm, usize);

impl CaptionSubject {
    fn of(timeline: &Timeline) -> Self {
        let Scenario { params, capacity, algorithm, .. } = **timeline.scenario();
        Self(params, capacity, algorithm, timeline.item_count())
    }
}

impl Document {
    pub(super) fn new(timeline: Timeline) -> Self {
        let (history, caption_subjects) = Default::default();
        let mut document = Self {
            timeline,
            history,
            revision: 0,
            renumbered_at: 0,
            opened_at: 0,
            caption_subjects,
        };
        document.renew_caption();
        document
    }

    pub fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    pub fn scenario(&self) -> &Scenario {
        self.timeline.scenario()
    }

    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn renumbered_at(&self) -> u64 {
        self.renumbered_at
    }

    /// It shows the last step of a scenario that has not been edited since it was opened.
    pub fn is_as_opened(&self) -> bool {
        self.revision == self.opened_at && self.timeline.past_position().is_none()
    }

    pub fn can(&self, direction: Direction) -> bool {
        self.history.next(direction).is_some()
    }

    /// The packing has changed since the caption was written.
    pub fn is_caption_outdated(&self) -> bool {
        let subject = self.caption_subjects.get(&self.scenario().caption);
        subject.is_some_and(|subject| *subject != CaptionSubject::of(&self.timeline))
    }

    pub(super) fn renew_caption(&mut self) {
        let caption = self.scenario().caption.clone();
        self.caption_subjects.insert(caption, CaptionSubject::of(&self.timeline));
    }
}
