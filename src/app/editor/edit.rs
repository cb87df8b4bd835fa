//! Every edit, and the change of scenario that it stands for.

use std::rc::Rc;

use enumset::EnumSet;

use super::document::Document;
use super::locks::{Lock, arrivals};
use super::setting::Setting;
use crate::error::{Error, Result};
use crate::generate::{Generator, chaos};
use crate::io::{Fragment, read_scenario};
use crate::job::Job;
use crate::model::{BinId, Exact, ItemId, ManualPacking};
use crate::placement::Algorithm;
use crate::scenario::{Event, Scenario};
use crate::timeline::{Change, Direction, Timeline};

#[derive(Clone, Debug)]
pub enum Edit {
    /// Edits of one setting make one undo step, up to and including the final one.
    Set {
        setting: Setting,
        text: String,
        is_final: bool,
    },
    SetAlgorithm(Algorithm),
    /// Fails a live bin, or recovers a failed one.
    ToggleBin(BinId),
    FailBeyondF(BinId),
    /// They arrive at the current step, in place of whatever was to follow.
    AddItems(Vec<Event>),
    /// A new scenario with the same parameters and algorithm.
    ReplaceItems {
        events: Vec<Event>,
        capacity: Exact,
    },
    RemoveItem(ItemId),
    RandomItems {
        generator: Generator,
        count: usize,
        seed: u32,
        replaces: bool,
    },
    /// Arrivals, failures and recoveries that follow the current step.
    RandomEvents {
        count: usize,
        seed: u32,
    },
    /// They follow the current step, which stays the current one.
    AddFuture(Vec<Event>),
    SetManualPacking(ManualPacking),
    History(Direction),
    /// `step` is the one to show, and `None` is the last.
    Open {
        scenario: Scenario,
        step: Option<usize>,
    },
    OpenJson {
        text: Rc<str>,
        step: Option<usize>,
    },
    OpenLink {
        fragment: Fragment,
        step: Option<usize>,
    },
}

pub(super) enum Plan {
    NoChange,
    Apply(Box<Change>),
    /// The job, which has this label, works out a simpler edit to make in place of this one.
    Prepare(&'static str, Job<Result<Option<Edit>>>),
}

impl Edit {
    /// It was made from what the reader saw, so it means something else in a later revision.
    pub(super) fn needs_its_revision(&self) -> bool {
        use Edit::*;
        matches!(self, ToggleBin(_) | FailBeyondF(_) | RemoveItem(_) | SetManualPacking(_))
    }

    pub(super) fn plan(self, document: &Document, locks: EnumSet<Lock>) -> Result<Plan> {
        let (timeline, scenario) = (document.timeline(), document.scenario());
        let mut draft = timeline.draft();
        match self {
            Self::Set { setting, text, .. } => setting.write(&mut draft.next, &text)?,
            Self::SetAlgorithm(algorithm) => draft.next.algorithm = algorithm,
            Self::SetManualPacking(packing) => draft.next.packing = Some(packing),
            Self::ToggleBin(bin) => draft = incident(timeline, toggle(timeline, bin)?, locks),
            Self::FailBeyondF(bin) => {
                timeline.state().may_fail(bin.number(), true)?;
                draft = incident(timeline, Event::Fail(bin.number()), locks);
                draft.next.beyond_f = true;
            }
            Self::AddItems(events) => draft = timeline.branch(events),
            Self::AddFuture(events) => {
                draft = Change { position: Some(timeline.position()), ..timeline.branch(events) };
            }
            Self::ReplaceItems { events, capacity } => {
                let Scenario { params, algorithm, .. } = *scenario;
                let next = Scenario { params, algorithm, capacity, events, ..Scenario::default() };
                draft = Change::replace_all(next, None);
            }
            Self::RemoveItem(item) if item.index() < timeline.item_count() => {
                draft = timeline.without_item(item);
            }
            Self::RemoveItem(item) => {
                return Err(Error::invalid(format!("there is no item {item}")));
            }
            Self::History(direction) => {
                let change = document.history.next(direction).cloned().map(Box::new);
                return Ok(change.map_or(Plan::NoChange, Plan::Apply));
            }
            Self::Open { scenario, step } => {
                return Ok(Plan::Apply(Change::replace_all(scenario, step).into()));
            }
            Self::OpenJson { text, step } => return Ok(read_json(text, step)),
            Self::OpenLink { fragment, step } => return Ok(read_link(fragment, step)),
            Self::RandomItems { generator, count, seed, replaces } => {
                return Ok(draw_items(draft.next, generator, count, seed, replaces));
            }
            Self::RandomEvents { count, seed } => return Ok(draw_events(timeline, count, seed)),
        }
        Ok(if draft == timeline.draft() { Plan::NoChange } else { Plan::Apply(draft.into()) })
    }
}

fn toggle(timeline: &Timeline, bin: BinId) -> Result<Event> {
    let (state, number) = (timeline.state(), bin.number());
    if state.outage.contains(bin) {
        return Ok(Event::Recover(number));
    }
    // Failure f + 1 is refused each time, so that the reader is always told about the limit.
    let is_beyond_f = state.outage.bins().len() > state.packing.f();
    state.may_fail(number, is_beyond_f).map(|_| Event::Fail(number))
}

/// `event` happens now, in place of what was to follow. Locked items still arrive after it.
fn incident(timeline: &Timeline, event: Event, locks: EnumSet<Lock>) -> Change {
    let (mut change, scenario) = (timeline.branch(vec![event]), timeline.scenario());
    if locks.contains(Lock::Items) {
        change.next.events.extend(arrivals(&scenario.events[change.keep..]).cloned());
        change.next.packing.clone_from(&scenario.packing);
        change.position = Some(change.keep + 1);
    }
    change
}

fn read_json(text: Rc<str>, step: Option<usize>) -> Plan {
    let job = Job::new(async move |pace| {
        Ok(Some(Edit::Open { scenario: read_scenario(&text, pace).await?, step }))
    });
    Plan::Prepare("Reading", job)
}

/// A link may hold options and no scenario.
fn read_link(fragment: Fragment, step: Option<usize>) -> Plan {
    let job = Job::new(async move |pace| {
        Ok(fragment.scenario(pace).await?.map(|scenario| Edit::Open { scenario, step }))
    });
    Plan::Prepare("Opening the link", job)
}

fn draw_items(
    setup: Scenario,
    generator: Generator,
    count: usize,
    seed: u32,
    replaces: bool,
) -> Plan {
    let job = Job::new(async move |pace| {
        let events = generator.generate(&setup, count, seed.into(), pace).await?;
        Ok(Some(if replaces {
            Edit::ReplaceItems { events, capacity: setup.capacity }
        } else {
            Edit::AddItems(events)
        }))
    });
    Plan::Prepare("Drawing sizes", job)
}

fn draw_events(timeline: &Timeline, count: usize, seed: u32) -> Plan {
    let scenario = timeline.scenario();
    let past = scenario.with_events(scenario.events[..timeline.position()].to_vec());
    let job = Job::new(async move |pace| {
        Ok(Some(Edit::AddFuture(chaos(&past, count, seed.into(), pace).await?)))
    });
    Plan::Prepare("Drawing events", job)
}
