//! The page's state and its one reducer, with no browser in it.
//!
//! The state is a timeline and the choices made on the page. An [`Action`] changes it, long work
//! goes into [`Tasks`], and whatever only a browser can do comes back as an [`Effect`].

mod action;
mod caption;
mod edit;
mod export;
mod form;
mod generate;
mod import;
mod open;
mod options;
mod own;
mod picture;
mod publish;
mod quiz;
mod reducer;
mod revise;
mod studies;
mod tasks;
mod tour;
mod travel;

pub use action::{Action, Edit, Effect, Export, Report, Sight, Timer};
pub use form::{Field, Form};
pub use generate::Distribution;
pub use import::{Import, Intake};
pub use options::{Control, Lock, Named, Options, Speed, Stage, Theme, View};
pub use own::{Own, Replica};
pub use publish::{Link, joined};
pub use quiz::Quiz;
pub use studies::Studies;
pub use tasks::Tasks;
pub use tour::TOUR;
pub use travel::{Selection, Viewport};

use std::collections::VecDeque;

use self::caption::Setting;
use crate::model::Grid;
use crate::scenario::Scenario;
use crate::timeline::{History, Timeline};

pub struct Playground {
    pub timeline: Timeline,
    pub history: History,
    /// Counts the changes of scenario, so that what is derived from it knows when it is stale.
    revision: u64,
    /// The field that made the last change, if one did.
    last_typed: Option<Field>,
    /// What the caption was written for.
    captioned: Setting,
    /// Edits that wait for a repack to end.
    waiting: VecDeque<Edit>,

    pub options: Options,
    pub view: View,
    pub viewport: Viewport,
    pub form: Form,
    pub notice: Option<Notice>,
    pub dialog: Option<Dialog>,
    /// The stop that the tour is at.
    pub tour: Option<usize>,
    pub is_playing: bool,
    pub speed: Speed,

    pub link: Link,
    /// The last scenario that was written out did not fit in the address.
    pub has_outgrown_link: bool,
    /// What the Embed dialog has been asked for.
    pub embedding: Options,
    pub distribution: Distribution,
    pub class_drawn: Grid,
    pub import: Import,
    pub own: Own,
    pub quiz: Quiz,
    pub studies: Studies,

    pub tasks: Tasks,
    pub effects: Vec<Effect>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Examples,
    Generate,
    Chaos,
    Import,
    Share,
    Embed,
    Export,
    Help,
}

#[derive(Clone, Debug)]
pub struct Notice {
    pub text: String,
    pub is_error: bool,
    /// A button's words, and what it does.
    pub offer: Option<(&'static str, Action)>,
}

impl Playground {
    pub fn new(timeline: Timeline) -> Self {
        Self {
            form: Form::new(timeline.scenario()),
            view: View::suiting(timeline.scenario()),
            captioned: Setting::of(&timeline),
            timeline,
            history: History::default(),
            revision: 0,
            last_typed: None,
            waiting: VecDeque::new(),
            options: Options::default(),
            viewport: Viewport::default(),
            notice: None,
            dialog: None,
            tour: None,
            is_playing: false,
            speed: Speed::Normal,
            link: Link::Unwritten,
            has_outgrown_link: false,
            embedding: Options { is_embedded: true, ..Options::default() },
            distribution: Distribution::Uniform,
            class_drawn: Grid::LARGEST,
            import: Import::default(),
            own: Own::default(),
            quiz: Quiz::default(),
            studies: Studies::default(),
            tasks: Tasks::default(),
            effects: Vec::new(),
        }
    }

    pub fn scenario(&self) -> &Scenario {
        self.timeline.scenario()
    }

    pub fn reduce(&mut self, action: Action) {
        self.apply(action);
        self.refresh_studies();
    }

    /// Runs one slice of the most urgent task, and says whether that finished it.
    pub fn work(&mut self) -> bool {
        let Some(conclude) = self.tasks.advance() else { return false };
        conclude(self);
        self.resume_edits();
        self.refresh_studies();
        true
    }

    fn inform(&mut self, text: String, offer: Option<(&'static str, Action)>) {
        self.notice = Some(Notice { text, is_error: false, offer });
    }

    fn complain(&mut self, text: String) {
        self.notice = Some(Notice { text, is_error: true, offer: None });
    }
}

/// What the page shows when it is given nothing.
pub fn opening() -> Timeline {
    let scenario = Scenario::from_json(include_str!("../../www/examples/opening.json"));
    scenario.and_then(Timeline::of).expect("the tests play the opening example")
}

#[cfg(test)]
mod tests;
