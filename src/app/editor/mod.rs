//! The only way to change the document. Edits wait in a queue, and are made one at a time.

mod commit;
mod document;
mod edit;
mod locks;
mod setting;

pub use commit::Losses;
pub use document::Document;
pub use edit::Edit;
pub use locks::Lock;
pub use setting::{Setting, parse_eta};

use std::collections::VecDeque;

use enumset::EnumSet;

use self::commit::{Commit, Record};
use self::edit::Plan;
use super::feature::Progress;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::scenario::Event;
use crate::timeline::{Change, Direction, History, InvalidEvents, Rebuilt, Timeline};

/// `T` is whatever the caller wants back with an edit's outcome.
pub struct Editor<T> {
    document: Document,
    queue: VecDeque<(Request, T)>,
    running: Option<(Stage, Author, T)>,
    /// The step that a long seek is on its way to.
    seek_target: Option<usize>,
    /// The setting whose undo step is still open.
    typing: Option<Setting>,
}

pub struct Request {
    pub edit: Edit,
    pub author: Author,
    /// The revision that the author was looking at.
    pub revision: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Author {
    User,
    /// A link in the address bar. It brings its own locks, and can be undone.
    AddressBar,
    /// The page's first link, or the host page. Nothing before it can be brought back.
    Host,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Applied(Losses),
    NoChange,
    Refused(Error),
    Cancelled,
}

enum Stage {
    Preparing(&'static str, Job<Result<Option<Edit>>>),
    Packing(Job<Result<Rebuilt>>, Commit),
}

/// A stage that is still to run, or the end of the edit.
enum Next {
    Run(Stage),
    Finish(Outcome),
}

impl<T> Editor<T> {
    pub fn new(timeline: Timeline) -> Self {
        let document = Document::new(timeline);
        Self { document, queue: VecDeque::new(), running: None, seek_target: None, typing: None }
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    pub fn submit(&mut self, request: Request, tag: T) {
        // A slider sends many values, and only the newest is worth a repack.
        if let Edit::Set { setting: new, .. } = request.edit
            && let Some((last, _)) = self.queue.back()
            && matches!(last.edit, Edit::Set { setting, is_final: false, .. } if setting == new)
        {
            self.queue.pop_back();
        }
        self.queue.push_back((request, tag));
    }

    /// A seek is ignored while an edit is being made, since the edit decides the step.
    pub fn seek(&mut self, position: usize) {
        if self.running.is_none() {
            self.typing = None;
            self.seek_target = (!self.document.timeline.seek_towards(position)).then_some(position);
        }
    }

    pub fn is_busy(&self) -> bool {
        self.seek_target.is_some() || self.running.is_some() || !self.queue.is_empty()
    }

    pub fn progress(&self) -> Option<Progress> {
        self.running.as_ref().map(|(stage, ..)| match stage {
            Stage::Preparing(label, job) => Progress::of(label, job),
            Stage::Packing(job, _) => Progress::of("Packing", job),
        })
    }

    /// Drops every edit that has not been made yet, and returns their tags.
    pub fn cancel(&mut self) -> Vec<T> {
        let running = self.running.take().map(|(.., tag)| tag);
        running.into_iter().chain(self.queue.drain(..).map(|(_, tag)| tag)).collect()
    }

    /// Does one slice of work, and returns the outcome of the edit that this finished, if any.
    pub fn work(&mut self, locks: EnumSet<Lock>) -> Option<(Outcome, T)> {
        if let Some(target) = self.seek_target {
            self.seek(target);
            return None;
        }
        let locks_for = |author| if author == Author::User { locks } else { EnumSet::empty() };
        let (next, author, tag) = if let Some((stage, author, tag)) = self.running.take() {
            (self.advance(stage, locks_for(author)), author, tag)
        } else {
            let (Request { edit, author, revision }, tag) = self.queue.pop_front()?;
            let is_stale = edit.needs_its_revision() && revision != self.document.revision;
            (if is_stale { Err(stale()) } else { self.begin(edit, locks_for(author)) }, author, tag)
        };
        match next {
            Ok(Next::Run(stage)) => {
                self.running = Some((stage, author, tag));
                None
            }
            Ok(Next::Finish(outcome)) => {
                if author == Author::Host {
                    (self.document.history, self.typing) = (History::default(), None);
                }
                Some((outcome, tag))
            }
            Err(error) => Some((Outcome::Refused(error), tag)),
        }
    }

    fn begin(&mut self, edit: Edit, locks: EnumSet<Lock>) -> Result<Next> {
        let timeline = &self.document.timeline;
        let mut commit = Commit::of(&edit, timeline, locks);
        let typed = self.continue_typing(&edit)?;
        let mut change = match edit.plan(&self.document, locks)? {
            Plan::Apply(change) => *change,
            Plan::Prepare(label, job) => return Ok(Next::Run(Stage::Preparing(label, job))),
            Plan::NoChange => {
                self.typing.take_if(|typing| commit.typing != Some(*typing));
                return Ok(Next::Finish(Outcome::NoChange));
            }
        };
        if let Some(typed) = typed {
            (change, commit.record) = typed;
        }
        locks::check(locks, timeline.scenario(), &change)?;

        if let Some(inverse) = self.document.timeline.try_apply_in_place(&change) {
            return Ok(Next::Finish(self.commit(commit, inverse, Vec::new())));
        }
        // A scenario that is opened must open whole.
        let invalid_events =
            if commit.record == Record::Open { InvalidEvents::Refuse } else { InvalidEvents::Drop };
        let job = Job::new(self.document.timeline.rebuild(change, invalid_events));
        Ok(Next::Run(Stage::Packing(job, commit)))
    }

    /// More typing starts again from the scenario before the typing, so that a half-typed number
    /// or a passing position of a slider drops nothing for good.
    fn continue_typing(&self, edit: &Edit) -> Result<Option<(Change, Record)>> {
        match (edit, self.document.history.next(Direction::Undo)) {
            (Edit::Set { setting, text, .. }, Some(undo)) if self.typing == Some(*setting) => {
                let mut change = undo.clone();
                setting.write(&mut change.next, text)?;
                let record = if change == *undo { Record::Discard } else { Record::Merge };
                Ok(Some((change, record)))
            }
            _ => Ok(None),
        }
    }

    fn advance(&mut self, mut stage: Stage, locks: EnumSet<Lock>) -> Result<Next> {
        match stage {
            Stage::Preparing(_, ref mut job) => match job.advance().transpose()? {
                None => Ok(Next::Run(stage)),
                Some(None) => Ok(Next::Finish(Outcome::NoChange)),
                Some(Some(edit)) => self.begin(edit, locks),
            },
            Stage::Packing(mut job, commit) => {
                let Some(Rebuilt { timeline, dropped, inverse }) = job.advance().transpose()?
                else {
                    return Ok(Next::Run(Stage::Packing(job, commit)));
                };
                self.document.timeline = timeline;
                self.document.renumbered_at = self.document.revision + 1;
                Ok(Next::Finish(self.commit(commit, inverse, dropped)))
            }
        }
    }

    fn commit(&mut self, commit: Commit, inverse: Change, dropped: Vec<Event>) -> Outcome {
        self.typing = commit.typing.filter(|_| commit.record != Record::Discard);
        Outcome::Applied(commit.finish(&mut self.document, inverse, dropped))
    }
}

fn stale() -> Error {
    Error::invalid("the packing changed while that was waiting, so please do it again")
}
