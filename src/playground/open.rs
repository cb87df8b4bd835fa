//! Opening links, scenario files and examples. One that fails leaves the work as it was.

use std::rc::Rc;

use super::edit::Cause;
use super::options::OptionReader;
use super::tasks::Slot;
use super::{Edit, Link, Named, Playground, View};
use crate::lesson::{self, Example, Kind};
use crate::scenario::{Fragment, History, Revision, Scenario, read_scenario, whole_number};

impl Playground {
    pub(super) fn open_link(&mut self, link: &str) {
        let fragment = Fragment::parse(link);
        let mut reader = OptionReader { fragment: &fragment, flaw: None };
        let options = reader.options();
        let step = reader.read("step", whole_number).map(|step| step as usize);
        let seed = reader.read("seed", whole_number).unwrap_or(1);
        let exercise = reader.read("exercise", Kind::named);
        let view = reader.read("view", View::named).or(exercise.map(|_| View::Exercises));
        let flaw = reader.flaw;
        if self.is_untouched() {
            // A frame must look like one even if its scenario is damaged.
            self.options = options;
        }

        let read = async move |pace: &_| fragment.scenario(pace).await;
        self.tasks.start(
            Slot::Edit,
            Some("Opening the link"),
            read,
            move |playground, scenario| {
                let scenario = match scenario {
                    Ok(scenario) => scenario,
                    Err(error) => return playground.refused(&Cause::Open(View::Explain), error),
                };
                playground.options = options;
                exercise.inspect(|&kind| playground.quiz.ask(kind, seed));
                match scenario {
                    Some(scenario) => playground.open(scenario, step, view),
                    None => {
                        view.inspect(|&view| playground.show(view));
                        step.inspect(|&step| playground.pause_at(step));
                        playground.publish();
                    }
                }
                if let Some(flaw) = flaw {
                    let text = format!("One of the link's options was left out. {flaw}.");
                    playground.waiting.push_back(Edit::Warn(text));
                }
            },
        );
    }

    pub(super) fn open_file(&mut self, bytes: Rc<[u8]>, step: Option<usize>) {
        let read = async move |pace: &_| read_scenario(&bytes, pace).await;
        self.tasks.start(Slot::Edit, Some("Reading"), read, move |playground, scenario| {
            match scenario {
                Ok(scenario) => playground.open(scenario, step, None),
                Err(error) => playground.refused(&Cause::Open(View::Explain), error),
            }
        });
    }

    pub(super) fn open_example(&mut self, example: &Example) {
        let view = match example.view {
            lesson::View::Explain => View::Explain,
            lesson::View::Compare => View::Compare,
            lesson::View::OwnPacking => View::Pack,
        };
        self.open(example.scenario(), Some(example.step), Some(view));
    }

    fn open(&mut self, scenario: Scenario, step: Option<usize>, view: Option<View>) {
        let view = view.unwrap_or_else(|| View::suiting(&scenario));
        self.revise(Revision::replace_all(scenario, step), Cause::Open(view));
    }

    pub(super) fn opened(&mut self, view: View) {
        // Nobody has seen the opening example that the page's first link replaces.
        if self.is_untouched() {
            self.history = History::default();
        }
        self.form.show(self.timeline.scenario());
        (self.dialog, self.viewport.selection) = (None, None);
        self.show(view);
    }

    fn is_untouched(&self) -> bool {
        matches!(self.link, Link::Unwritten)
    }
}

impl View {
    pub fn suiting(scenario: &Scenario) -> Self {
        if scenario.packing.is_some() { Self::Pack } else { Self::Explain }
    }
}
