//! The bookkeeping after a change: the revision, the undo history, and what was lost.

use enumset::EnumSet;

use super::document::Document;
use super::edit::Edit;
use super::locks::{self, Lock};
use super::setting::Setting;
use crate::model::Replicas;
use crate::scenario::{Event, Scenario};
use crate::timeline::{Change, Direction, Timeline};

/// What to do with a change once it has been made.
pub(super) struct Commit {
    pub record: Record,
    /// The setting that the next edit may go on typing.
    pub typing: Option<Setting>,
    later_steps: usize,
}

/// How a change enters the undo history.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Record {
    Edit,
    Open,
    Step(Direction),
    /// More typing in the same field.
    Merge,
    /// The typing has come back to the value that it started from.
    Discard,
}

/// What an edit took away besides what it was meant to. Undo brings it back.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Losses {
    /// Failures and recoveries that cannot happen in the new packing.
    pub events: Vec<Event>,
    /// The steps that followed an edit in the past.
    pub later_steps: usize,
    pub manual_replicas: bool,
}

impl Commit {
    pub fn of(edit: &Edit, timeline: &Timeline, locks: EnumSet<Lock>) -> Self {
        let mut commit = Self { record: Record::Edit, typing: None, later_steps: 0 };
        let later = &timeline.scenario().events[timeline.position()..];
        match edit {
            Edit::Open { .. } => commit.record = Record::Open,
            Edit::History(direction) => commit.record = Record::Step(*direction),
            Edit::Set { setting, is_final: false, .. } => commit.typing = Some(*setting),
            Edit::ToggleBin(_) | Edit::FailBeyondF(_) if locks.contains(Lock::Items) => {
                commit.later_steps = later.len() - locks::arrivals(later).count();
            }
            Edit::ToggleBin(_) | Edit::FailBeyondF(_) | Edit::AddItems(_) | Edit::AddFuture(_) => {
                commit.later_steps = later.len();
            }
            _ => {}
        }
        commit
    }

    pub fn finish(self, document: &mut Document, inverse: Change, dropped: Vec<Event>) -> Losses {
        let Commit { record, later_steps, .. } = self;
        document.revision += 1;
        let (old, new) = (&inverse.next, document.scenario());
        let is_other_packing = old.params != new.params || later_steps > 0;
        let is_edit = matches!(record, Record::Edit | Record::Merge);
        let manual_replicas =
            is_edit && is_other_packing && manual_replicas(new) < manual_replicas(old);
        if record == Record::Open || is_edit && old.caption != new.caption {
            document.renew_caption();
        }
        if record == Record::Open {
            (document.opened_at, document.renumbered_at) = (document.revision, document.revision);
        }
        match record {
            Record::Edit | Record::Open => document.history.record(inverse),
            Record::Step(direction) => document.history.step(direction, inverse),
            Record::Merge => document.history.merge(inverse),
            Record::Discard => document.history.discard(),
        }
        Losses { events: dropped, later_steps, manual_replicas }
    }
}

fn manual_replicas(scenario: &Scenario) -> usize {
    scenario.packing.iter().flat_map(|packing| &packing.items).flat_map(Replicas::bins).count()
}
