//! Files that are being written for download. They wait in a queue, so none cancels another.

use std::collections::VecDeque;

use super::feature::{Feature, Progress};
use crate::analysis::serve;
use crate::io::{manual_placement_csv, placement_csv, write_scenario};
use crate::job::Job;
use crate::timeline::Timeline;

#[derive(Debug, PartialEq, Eq)]
pub struct TextFile {
    pub name: &'static str,
    pub mime: &'static str,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Scenario,
    Placement,
    /// The scenario's own packing, and not the algorithm's.
    ManualPlacement,
}

#[derive(Default)]
pub struct Exports {
    queue: VecDeque<Job<TextFile>>,
    written: Vec<TextFile>,
}

impl Exports {
    pub fn start(&mut self, export: Export, timeline: &Timeline) {
        let scenario = timeline.scenario().clone();
        self.queue.push_back(match export {
            Export::Scenario => Job::new(async move |pace| {
                let text = write_scenario(&scenario, pace).await;
                TextFile { name: "scenario.json", mime: "application/json", text }
            }),
            Export::Placement => {
                let state = timeline.state().clone();
                Job::new(async move |pace| {
                    let text = placement_csv(&scenario, &state, pace).await;
                    TextFile { name: "placement.csv", mime: "text/csv", text }
                })
            }
            Export::ManualPlacement => {
                let (scale, sizes) = (*timeline.state().packing.scale(), timeline.sizes());
                Job::new(async move |pace| {
                    let own = scenario.packing.clone().unwrap_or_default();
                    let serving = serve(&scale, &sizes, &own.items, &own.failed);
                    let text = manual_placement_csv(&scenario, &serving, pace).await;
                    TextFile { name: "placement.csv", mime: "text/csv", text }
                })
            }
        });
    }

    pub fn progress(&self) -> Option<Progress> {
        self.queue.front().map(|job| Progress::of("Saving", job))
    }

    /// Cancels the file whose progress is shown.
    pub fn cancel(&mut self) {
        self.queue.pop_front();
    }

    pub fn take_written(&mut self) -> Vec<TextFile> {
        std::mem::take(&mut self.written)
    }
}

impl Feature for Exports {
    fn is_working(&self) -> bool {
        !self.queue.is_empty()
    }

    fn work(&mut self) -> bool {
        let Some(file) = self.queue.front_mut().and_then(Job::advance) else { return false };
        self.queue.pop_front();
        self.written.push(file);
        true
    }
}
