//! The scenario on its way out: as a link, as JSON, and as files.

use std::rc::Rc;

use super::tasks::Slot;
use super::{Effect, Export, Field, Named, Options, Playground, Report, Timer, View};
use crate::error::{Error, Result};
use crate::explain::algorithm_title;
use crate::figure::{Drawing, standalone_svg};
use crate::scenario::{placement_csv, whole_number, write_link, write_scenario};
use crate::study::sweeps_csv;

/// A longer scenario is written out only once the edits pause.
const MOST_EVENTS_AT_ONCE: usize = 2_000;
const EDITING_PAUSE_MS: u32 = 500;
const EXPORT_WIDTH: f64 = 1_100.0;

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
        if !matches!(self.link, Link::Unwritten | Link::Pending) || self.is_repacking() {
            return;
        }
        let scenario = self.timeline.scenario().clone();
        let write = async move |pace: &_| {
            (write_link(&scenario, pace).await, write_scenario(&scenario, pace).await)
        };
        self.tasks.start(Slot::Publish, None, write, |playground, (link, json)| {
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

    pub(super) fn export(&mut self, export: Export) {
        let download = |name, mime| {
            move |playground: &mut Self, text| {
                playground.effects.push(Effect::Download { name, mime, text })
            }
        };
        let scenario = self.timeline.scenario().clone();
        match export {
            Export::Scenario => {
                let write = async move |pace: &_| write_scenario(&scenario, pace).await;
                let save = download("scenario.json", "application/json");
                self.tasks.start(Slot::Request, Some("Saving"), write, save);
            }
            Export::Placement => {
                let state = self.timeline.state().clone();
                let write = async move |pace: &_| placement_csv(&scenario, &state, pace).await;
                self.tasks.start(
                    Slot::Request,
                    Some("Saving"),
                    write,
                    download("placement.csv", "text/csv"),
                );
            }
            Export::Svg => download("packing.svg", "image/svg+xml")(self, self.picture_file().0),
            Export::Png => {
                let (svg, size) = self.picture_file();
                self.effects.push(Effect::DownloadPng { svg, size });
            }
            Export::Chart(index) => {
                let Some(chart) = self.studies.sweeps.get(index) else { return };
                let (svg, _) = standalone_svg(
                    chart.svg(560.0),
                    (560.0, chart.height()),
                    &self.settings(),
                    false,
                );
                download("chart.svg", "image/svg+xml")(self, svg);
            }
            Export::Charts => {
                download("comparison.csv", "text/csv")(self, sweeps_csv(&self.studies.sweeps))
            }
        }
    }

    fn picture_file(&self) -> (String, (f64, f64)) {
        let mut scene = self.scene();
        scene.pick(&[]);
        let mut drawing = Drawing::new(&scene, EXPORT_WIDTH);
        let size = (drawing.width, drawing.height);
        let caption = match self.view {
            View::Pack => format!("A packing made by hand, {}", self.settings()),
            View::Exercises => format!("Exercise: {}", self.quiz.kind.title()),
            _ => {
                let (title, window) = (algorithm_title(self.scenario().algorithm), self.window());
                format!("{title}, {}: {window}", self.settings())
            }
        };
        standalone_svg(drawing.take_svg(), size, &caption, true)
    }

    fn settings(&self) -> String {
        let params = self.scenario().params;
        format!("η = {}, f = {}", params.eta(), params.f())
    }
}

/// The scenario goes last, so that a link that is cut off is always noticed.
pub fn joined(whereabouts: &str, payload: &str) -> String {
    if whereabouts.is_empty() { payload.into() } else { format!("{whereabouts}&{payload}") }
}
