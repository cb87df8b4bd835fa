//! Opening links, scenario files and examples. One that fails leaves the work as it was.

use std::rc::Rc;

use super::options::OptionReader;
use super::revise::Cause;
use super::tasks::Slot;
use super::{Effect, Link, Named, Options, Playground, Report, View};
use crate::error::{Error, Result};
use crate::io::{Fragment, read_scenario, whole_number};
use crate::lesson::{self, Example, Kind};
use crate::model::Exact;
use crate::scenario::{Event, Scenario};
use crate::timeline::{History, Revision};

/// What comes with a scenario, and takes effect only if that opens.
#[derive(Default)]
pub(super) struct Opening {
    step: Option<usize>,
    view: Option<View>,
    options: Option<Options>,
    exercise: Option<(Kind, u32)>,
    /// An option that could not be read.
    flaw: Option<Error>,
}

impl Playground {
    pub(super) fn open_link(&mut self, link: &str) {
        let fragment = Fragment::parse(link);
        let mut reader = OptionReader { fragment: &fragment, flaw: None };
        let (options, seed) = (reader.options(), reader.read("seed", whole_number).unwrap_or(1));
        let exercise = reader.read("exercise", Kind::named).map(|kind| (kind, seed));
        let opening = Opening {
            step: reader.read("step", whole_number).map(|step| step as usize),
            view: reader.read("view", View::named).or(exercise.map(|_| View::Exercises)),
            options: Some(options),
            exercise,
            flaw: reader.flaw,
        };
        if self.link == Link::Unwritten {
            // A frame must look like one even if its scenario is damaged.
            self.options = options;
        }
        let read = async move |pace: &_| fragment.scenario(pace).await;
        let conclude = |playground: &mut Self, scenario| playground.open(scenario, opening);
        self.tasks.start(Slot::Edit, Some("Opening the link"), read, conclude);
    }

    pub(super) fn open_file(&mut self, bytes: Rc<[u8]>, step: Option<usize>) {
        let read = async move |pace: &_| read_scenario(&bytes, pace).await.map(Some);
        self.tasks.start(Slot::Edit, Some("Reading"), read, move |playground, scenario| {
            playground.open(scenario, Opening { step, ..Opening::default() });
        });
    }

    pub(super) fn open_example(&mut self, example: &Example) {
        let view = Some(match example.view {
            lesson::View::Explain => View::Explain,
            lesson::View::Compare => View::Compare,
            lesson::View::ManualPacking => View::Pack,
        });
        let opening = Opening { step: Some(example.step), view, ..Opening::default() };
        self.open(Ok(Some(example.scenario())), opening);
    }

    /// The paper's four items, to be packed by hand.
    pub(super) fn start_small(&mut self) {
        let events = [4, 6, 3, 2].map(|tenths| Event::add(Exact::new(tenths, 10))).into();
        let opening = Opening { view: Some(View::Pack), ..Opening::default() };
        self.open(Ok(Some(Scenario { events, ..Scenario::default() })), opening);
    }

    /// A link may have options and no scenario.
    fn open(&mut self, scenario: Result<Option<Scenario>>, mut opening: Opening) {
        match scenario {
            Ok(Some(scenario)) => {
                opening.view.get_or_insert(View::suiting(&scenario));
                self.revise(Revision::replace_all(scenario, opening.step), Cause::Open(opening));
            }
            Ok(None) => {
                opening.step.inspect(|&step| self.timeline.seek(step));
                self.opened(opening);
                self.publish();
            }
            Err(error) => self.could_not_open(error),
        }
    }

    pub(super) fn opened(&mut self, Opening { view, options, exercise, flaw, .. }: Opening) {
        // Nobody has seen the opening example that the page's first link replaces.
        if self.link == Link::Unwritten {
            self.history = History::default();
        }
        self.form.show(self.timeline.scenario());
        (self.dialog, self.viewport.selection) = (None, None);
        self.options = options.unwrap_or(self.options);
        exercise.inspect(|&(kind, seed)| self.quiz.ask(kind, seed));
        self.show(view.unwrap_or(self.view));
        if let Some(flaw) = flaw {
            self.complain(format!("One of the link's options was left out. {flaw}."));
        }
    }

    pub(super) fn could_not_open(&mut self, error: Error) {
        self.complain(format!("That could not be opened: {error}. Nothing has changed."));
        self.effects.push(Effect::Report(Report::Refused(error.to_string())));
    }
}

impl View {
    pub fn suiting(scenario: &Scenario) -> Self {
        if scenario.packing.is_some() { Self::Pack } else { Self::Explain }
    }
}
