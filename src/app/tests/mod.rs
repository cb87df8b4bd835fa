//! Tests of the page's state, driven as the page drives it.

mod address;
mod editing;
mod features;
mod interleaving;
mod links;

use super::Feature;
use super::command::{Command, Feedback};
use super::editor::{Author, Edit, Setting};
use super::session::Session;
use crate::lesson::opening_example;
use crate::model::{BinId, Exact};
use crate::scenario::{Event, Scenario};
use crate::timeline::{Direction, Timeline};

const UNDO: Edit = Edit::History(Direction::Undo);

/// A session whose first link has been asked for and has not opened yet.
fn opening(link: &str) -> Session {
    let mut session = Session::new(Timeline::of(opening_example()).unwrap(), None);
    session.handle(Command::OpenLink { link: link.into(), author: Author::Host });
    session
}

fn opened(link: &str) -> Session {
    let mut session = opening(link);
    session.settle();
    session
}

/// Its items take several slices to pack.
fn long_link() -> String {
    format!("items={}", "0.4,".repeat(4_500))
}

fn bin(number: u32) -> BinId {
    BinId::new(number).unwrap()
}

fn add(size: &str) -> Edit {
    Edit::AddItems(vec![Event::add(size.parse::<Exact>().unwrap())])
}

fn typed(setting: Setting, text: &str) -> Edit {
    Edit::Set { setting, text: text.into(), is_final: false }
}

fn entered(setting: Setting, text: &str) -> Edit {
    Edit::Set { setting, text: text.into(), is_final: true }
}

impl Session {
    /// Asks for an edit, and does none of its work.
    fn ask(&mut self, edit: Edit) {
        let revision = self.document().revision();
        self.handle(Command::Edit { edit, revision, feedback: Feedback::default() });
    }

    /// Does all the work that is waiting, and writes the link.
    fn settle(&mut self) {
        while self.is_working() || self.needs_link() {
            self.handle(Command::WriteLink);
            self.work();
        }
    }

    fn run(&mut self, command: Command) {
        self.handle(command);
        self.settle();
    }

    fn make(&mut self, edit: Edit) {
        self.ask(edit);
        self.settle();
    }

    fn scenario(&self) -> &Scenario {
        self.document().scenario()
    }

    fn timeline(&self) -> &Timeline {
        self.document().timeline()
    }

    fn failed_bins(&self) -> &[BinId] {
        self.timeline().state().outage.bins()
    }

    fn notice_text(&self) -> &str {
        self.notice().map_or("", |notice| &notice.text)
    }
}
