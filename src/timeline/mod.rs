//! A scenario with a position in it, which can be stepped through and changed.

mod change;
mod history;

pub use change::Change;
pub use history::{Direction, History};

use std::rc::Rc;

use crate::cluster::{Cluster, State, Step};
use crate::error::{Error, Result, thousands};
use crate::job::{Pace, finish};
use crate::limits::MAX_EVENTS;
use crate::model::{ItemId, Size};
use crate::placement::Classes;
use crate::scenario::at_event;
use crate::scenario::{Event, Scenario};

/// Every event is decided once. Seeking then undoes and redoes those decisions on one state.
pub struct Timeline {
    scenario: Rc<Scenario>,
    cluster: Cluster,
    steps: Vec<Step>,
    /// How many of the steps the state shows.
    position: usize,
    /// For each item, the index of the event that added it.
    arrivals: Vec<u32>,
    /// The algorithm remembers steps that have been cut off, so it can place nothing more.
    has_branched: bool,
}

/// What to do with a failure or recovery that a new packing makes impossible.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum InvalidEvents {
    Refuse,
    Drop,
}

pub struct Rebuilt {
    pub timeline: Timeline,
    pub dropped: Vec<Event>,
    pub inverse: Change,
}

impl Timeline {
    /// Plays `scenario` whole and at once, for callers that cannot wait for slices.
    pub fn of(scenario: Scenario) -> Result<Self> {
        Ok(finish(async |pace| Self::play(scenario, InvalidEvents::Refuse, pace).await)?.0)
    }

    /// Plays `scenario` to its end, and returns the events it dropped with their indices.
    pub async fn play(
        mut scenario: Scenario,
        invalid_events: InvalidEvents,
        pace: &Pace,
    ) -> Result<(Self, Vec<(usize, Event)>)> {
        check_length(scenario.events.len())?;
        let mut cluster = scenario.cluster(pace).await?;
        let mut steps = Vec::with_capacity(scenario.events.len() + HEADROOM);
        let (mut arrivals, mut dropped) = (Vec::new(), Vec::new());
        for (index, event) in scenario.events.iter().enumerate() {
            match event.apply(&mut cluster) {
                Ok(step) => {
                    arrivals.extend(event.size().map(|_| steps.len() as u32));
                    steps.push(step);
                }
                Err(_) if invalid_events == InvalidEvents::Drop && event.size().is_none() => {
                    dropped.push((index, event.clone()));
                }
                Err(error) => return Err(at_event(index, error)),
            }
            pace.step(index, scenario.events.len()).await;
        }

        let mut gaps = dropped.iter().map(|(index, _)| *index).peekable();
        let mut indices = 0..;
        scenario.events.retain(|_| {
            let index = indices.next();
            gaps.next_if(|&gap| Some(gap) == index).is_none()
        });
        scenario.trim_manual_packing(arrivals.len());
        let (scenario, position) = (Rc::new(scenario), steps.len());
        Ok((Self { scenario, cluster, steps, position, arrivals, has_branched: false }, dropped))
    }

    pub fn scenario(&self) -> &Rc<Scenario> {
        &self.scenario
    }

    pub fn state(&self) -> &State {
        &self.cluster.state
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub fn position(&self) -> usize {
        self.position
    }

    /// The position, or `None` at the end.
    pub fn past_position(&self) -> Option<usize> {
        (self.position < self.steps.len()).then_some(self.position)
    }

    /// The step that has just happened.
    pub fn latest(&self) -> Option<&Step> {
        self.steps[..self.position].last()
    }

    /// The items in the whole scenario, including those still to arrive.
    pub fn item_count(&self) -> usize {
        self.arrivals.len()
    }

    /// The index of the event that adds `item`.
    pub fn arrival(&self, item: ItemId) -> usize {
        self.arrivals[item.index()] as usize
    }

    pub fn name(&self, item: ItemId) -> Option<&str> {
        self.scenario.events[self.arrival(item)].name()
    }

    pub fn classes(&self) -> Classes {
        Classes::new(self.state().packing.scale(), self.scenario.classes())
    }

    /// The sizes of all the items, including those still to arrive.
    pub fn sizes(&self) -> Vec<Size> {
        let size = |&index: &u32| match &self.steps[index as usize] {
            Step::Arrival(arrival) => Some(arrival.size),
            _ => None,
        };
        self.arrivals.iter().filter_map(size).collect()
    }

    pub fn seek(&mut self, position: usize) {
        let position = position.min(self.steps.len());
        let state = &mut self.cluster.state;
        if position < self.position {
            self.steps[position..self.position].iter().rev().for_each(|step| state.undo(step));
        } else {
            self.steps[self.position..position].iter().for_each(|step| state.redo(step));
        }
        self.position = position;
    }

    /// Moves at most one slice of work towards `position`, and says whether it has arrived.
    pub fn seek_towards(&mut self, position: usize) -> bool {
        let (from, to) = (self.position, position.min(self.steps.len()));
        self.seek(to.clamp(from.saturating_sub(STEPS_PER_SLICE), from + STEPS_PER_SLICE));
        self.position == to
    }

    /// A change that changes nothing yet.
    pub fn draft(&self) -> Change {
        let next = self.scenario.with_events(Vec::new());
        Change { keep: self.steps.len(), next, position: self.past_position() }
    }

    /// `events` happen now, in place of whatever was to follow.
    pub fn branch(&self, events: Vec<Event>) -> Change {
        let mut next = self.scenario.with_events(events);
        next.trim_manual_packing(self.state().packing.item_count());
        Change { keep: self.position, next, position: None }
    }

    pub fn without_item(&self, item: ItemId) -> Change {
        let keep = self.arrival(item);
        let mut next = self.scenario.with_events(self.scenario.events[keep + 1..].to_vec());
        if let Some(own) = next.packing.as_mut().filter(|own| item.index() < own.items.len()) {
            own.items.remove(item.index());
        }
        let position = self.past_position().map(|at| at - usize::from(at > keep));
        Change { keep, next, position }
    }

    /// Applies `change` in place if that is quick, and returns its inverse.
    pub fn try_apply_in_place(&mut self, change: &Change) -> Option<Change> {
        let Change { keep, ref next, position } = *change;
        let (old, old_position) = (&self.scenario, self.past_position());
        let packs_alike = (old.params, old.capacity, old.algorithm)
            == (next.params, next.capacity, next.algorithm);
        let cuts = keep < self.steps.len();
        let places = next.sizes().next().is_some();
        let is_small = next.events.len() <= 1 && self.steps.len() - keep <= HEADROOM;
        let changes_events = cuts || !next.events.is_empty();
        let start = if changes_events { keep } else { self.position };
        let is_near = |position: usize| position.abs_diff(start) <= STEPS_PER_SLICE;
        let is_quick = is_small && is_near(self.position) && is_near(position.unwrap_or(keep));
        let needs_replay =
            (old.beyond_f && !next.beyond_f) || (places && (cuts || self.has_branched));
        if !packs_alike || !is_quick || needs_replay || keep >= MAX_EVENTS {
            return None;
        }

        self.seek(start);
        self.cluster.beyond_f = next.beyond_f;
        let Ok(step) = next.events.first().map(|event| event.apply(&mut self.cluster)).transpose()
        else {
            self.cluster.beyond_f = self.scenario.beyond_f;
            self.seek(old_position.unwrap_or(usize::MAX));
            return None;
        };
        self.has_branched |= cuts;
        self.steps.truncate(keep);
        self.position += usize::from(step.is_some());
        self.steps.extend(step);
        self.arrivals.truncate(self.arrivals.partition_point(|&index| (index as usize) < keep));
        self.arrivals.extend(places.then_some(keep as u32));

        let scenario = Rc::make_mut(&mut self.scenario);
        let mut previous = std::mem::replace(scenario, next.clone());
        let cut = previous.events.drain(keep..).collect();
        let mut kept = std::mem::replace(&mut previous.events, cut);
        kept.append(&mut scenario.events);
        scenario.events = kept;
        scenario.trim_manual_packing(self.arrivals.len());

        self.seek(position.unwrap_or(usize::MAX));
        Some(Change { keep, next: previous, position: old_position })
    }

    /// Packs the revised scenario afresh. This timeline is untouched, so the work can be cancelled.
    pub fn rebuild(
        &self,
        change: Change,
        invalid_events: InvalidEvents,
    ) -> impl AsyncFnOnce(&Pace) -> Result<Rebuilt> + use<> {
        let (old, old_position) = (self.scenario.clone(), self.past_position());
        async move |pace| {
            let Change { keep, mut next, position } = change;
            check_length(keep + next.events.len())?;
            next.events.reserve_exact(keep + HEADROOM);
            next.events.splice(..0, old.events[..keep].iter().cloned());
            let (mut timeline, dropped) = Self::play(next, invalid_events, pace).await?;
            if let Some(position) = position {
                let position = position - dropped.partition_point(|(index, _)| *index < position);
                while !timeline.seek_towards(position) {
                    pace.tick(STEPS_PER_SLICE).await;
                }
            }

            let keep = dropped.first().map_or(keep, |(index, _)| keep.min(*index));
            let next = old.with_events(old.events[keep..].to_vec());
            let inverse = Change { keep, next, position: old_position };
            let dropped = dropped.into_iter().map(|(_, event)| event).collect();
            Ok(Rebuilt { timeline, dropped, inverse })
        }
    }
}

/// Spare room in the long lists, so that a click does not have to copy them.
const HEADROOM: usize = 1_000;
/// Undoing or redoing this many steps takes a few milliseconds.
const STEPS_PER_SLICE: usize = 20_000;

fn check_length(events: usize) -> Result<()> {
    if events > MAX_EVENTS {
        return Err(Error::too_large(format!("the limit is {} events", thousands(MAX_EVENTS))));
    }
    Ok(())
}

#[cfg(test)]
mod tests;
