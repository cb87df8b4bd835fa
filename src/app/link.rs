//! The scenario written out: as a link, and as JSON for the host page.

use std::rc::Rc;

use crate::io::{write_link, write_scenario};
use crate::job::Job;
use crate::scenario::Scenario;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Link {
    /// The scenario has changed since the link was last written.
    #[default]
    Outdated,
    /// The scenario's part of a fragment.
    Ready(Rc<str>),
    TooLarge,
}

#[derive(Default)]
pub struct LinkWriter {
    pub link: Link,
    /// The last scenario that was written did not fit, so the next one is unlikely to.
    pub was_too_large: bool,
    job: Option<Job<(Link, String)>>,
}

impl LinkWriter {
    pub fn start(&mut self, scenario: Rc<Scenario>) {
        self.job = Some(Job::new(async move |pace| {
            let link = write_link(&scenario, pace).await;
            let link = link.map_or(Link::TooLarge, |link| Link::Ready(link.into()));
            (link, write_scenario(&scenario, pace).await)
        }));
    }

    /// Call this before an edit, or `Rc::make_mut` copies the scenario that the job holds.
    pub fn stop(&mut self) {
        self.job = None;
    }

    pub fn is_writing(&self) -> bool {
        self.job.is_some()
    }

    /// Does one slice of work, and returns the JSON if that finished it.
    pub fn work(&mut self) -> Option<String> {
        let (link, json) = self.job.as_mut()?.advance()?;
        *self = Self { was_too_large: link == Link::TooLarge, link, job: None };
        Some(json)
    }
}
