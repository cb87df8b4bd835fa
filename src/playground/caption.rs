//! A caption speaks of one packing, and an edit may leave it behind.

use super::Playground;
use crate::model::{Exact, Params};
use crate::placement::Algorithm;
use crate::scenario::Scenario;
use crate::timeline::Timeline;

/// What decides a packing, short of comparing a million sizes. Failures are no part of it, since
/// captions invite them.
#[derive(PartialEq, Eq)]
pub(super) struct Setting(Params, Exact, Algorithm, usize);

impl Setting {
    pub fn of(timeline: &Timeline) -> Self {
        let Scenario { params, capacity, algorithm, .. } = **timeline.scenario();
        Self(params, capacity, algorithm, timeline.item_count())
    }
}

impl Playground {
    pub(super) fn renew_caption(&mut self) {
        self.captioned = Setting::of(&self.timeline);
    }

    pub fn is_caption_stale(&self) -> bool {
        self.captioned != Setting::of(&self.timeline)
    }
}
