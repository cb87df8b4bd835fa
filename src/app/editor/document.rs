//! The scenario that is open. Everybody may read it, and only the editor may change it.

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
    pub(super) packed_at: u64,
    /// The revision at which a link, a file or an example was last opened.
    pub(super) opened_at: u64,
    caption_subject: CaptionSubject,
}

/// What a caption describes. Failures are no part of it, since captions invite them.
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
        let (history, caption_subject) = (History::default(), CaptionSubject::of(&timeline));
        Self { timeline, history, revision: 0, packed_at: 0, opened_at: 0, caption_subject }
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

    pub fn packed_at(&self) -> u64 {
        self.packed_at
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
        self.caption_subject != CaptionSubject::of(&self.timeline)
    }

    pub(super) fn renew_caption(&mut self) {
        self.caption_subject = CaptionSubject::of(&self.timeline);
    }
}
