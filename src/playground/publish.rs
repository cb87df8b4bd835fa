//! The scenario on its way out: as a link, and as JSON for whoever hosts the page.

use std::rc::Rc;

use super::tasks::Slot;
use super::{Effect, Field, Named, Options, Playground, Report, Timer, View};
use crate::error::{Error, Result};
use crate::io::{whole_number, write_link, write_scenario};

/// A longer scenario is written out only once the edits pause.
const MOST_EVENTS_AT_ONCE: usize = 2_000;
const EDITING_PAUSE_MS: u32 = 500;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Link {
    /// The address is still the one that the page was opened with.
    Unwritten,
    Pending,
    Ready(Rc<str>),
    TooLarge,
}

impl Playground {
    pub(super) fn scenario_changed(&mut self) {
        self.link = Link::Pending;
        self.resume_publishing();
    }

    pub(super) fn resume_publishing(&mut self) {
        match self.link {
            Link::Pending if self.scenario().events.len() <= MOST_EVENTS_AT_ONCE => self.publish(),
            Link::Pending => self.effects.push(Effect::Later(Timer::Publish, EDITING_PAUSE_MS)),
            _ => {}
        }
    }

    pub(super) fn publish(&mut self) {
        if !matches!(self.link, Link::Unwritten | Link::Pending)
            || self.tasks.is_running(Slot::Edit)
        {
            return;
        }
        let scenario = self.timeline.scenario().clone();
        let write = async move |pace: &_| {
            (write_link(&scenario, pace).await, write_scenario(&scenario, pace).await)
        };
        self.tasks.start(Slot::Publish, None, write, |playground, (link, json)| {
            playground.has_outgrown_link = link.is_err();
            playground.link = link.map_or(Link::TooLarge, |link| Link::Ready(link.into()));
            playground.effects.push(Effect::Report(Report::Changed(json)));
        });
    }

    /// The options that put a reader where this one is, before the scenario in a fragment.
    pub fn whereabouts(&self, options: &Options, step: Option<usize>) -> String {
        let mut pairs = options.pairs();
        match self.view {
            View::Exercises => {
                pairs.push(format!("exercise={}&seed={}", self.quiz.kind.name(), self.quiz.seed))
            }
            view if view == View::suiting(self.scenario()) => {}
            view => pairs.push(format!("view={}", view.name())),
        }
        pairs.extend(step.map(|step| format!("step={step}")));
        pairs.join("&")
    }

    /// A fragment for others, if the scenario fits in one. An exercise needs no scenario.
    pub fn fragment(&self, options: &Options, step: Option<usize>) -> Option<String> {
        match &self.link {
            _ if self.view == View::Exercises => Some(self.whereabouts(options, None)),
            Link::Ready(payload) => Some(joined(&self.whereabouts(options, step), payload)),
            _ => None,
        }
    }

    pub fn embed_step(&self) -> Result<Option<usize>> {
        let last = self.timeline.steps().len();
        match whole_number(self.form.text(Field::EmbedStep))? as usize {
            step if step > last => Err(Error::invalid(format!("the last step is {last}"))),
            step => Ok((step < last).then_some(step)),
        }
    }
}

/// The scenario goes last, so that a link that is cut off is always noticed.
pub fn joined(whereabouts: &str, payload: &str) -> String {
    if whereabouts.is_empty() { payload.into() } else { format!("{whereabouts}&{payload}") }
}
