//! What every view shares: the document, the link's options, the route and the notice.

use super::address::Address;
use super::command::{Command, Effect, Feedback};
use super::editor::{Author, Document, Edit, Editor, Outcome, Request};
use super::feature::{Feature, Progress};
use super::link::{Link, LinkWriter};
use super::manual;
use super::notice::{Notice, Offer};
use super::options::{OptionReader, Options};
use super::route::{LinkState, Route, View};
use super::worksheet::homework_of;
use crate::error::{Error, ErrorKind};
use crate::io::{Fragment, whole_number};
use crate::lesson::opening_example;
use crate::model::BinId;
use crate::timeline::{Direction, Timeline};

pub struct Session {
    editor: Editor<FollowUp>,
    link_writer: LinkWriter,
    options: Options,
    route: Route,
    /// The homework that was last open, with its latest answers.
    homework: Option<Route>,
    notice: Option<Notice>,
    is_playing: bool,
    /// Until the first link has opened or an edit has replaced it, the address is left alone.
    is_past_first_link: bool,
    /// The revision in which the Pack view put its own items in place of the opening example's.
    starter_revision: Option<u64>,
    effects: Vec<Effect>,
}

enum FollowUp {
    /// With the bin to offer failing anyway, if the edit fails one.
    Edit(Feedback, Option<BinId>),
    Open(Opening),
    Starter,
}

/// What comes with a scenario, and takes effect only if that opens.
#[derive(Default)]
struct Opening {
    options: Option<Options>,
    route: Option<Route>,
    step: Option<usize>,
    bad_option: Option<Error>,
}

impl Session {
    /// The first command should be [`Command::OpenLink`], even with an empty link.
    pub fn new(timeline: Timeline, homework: Option<Route>) -> Self {
        Self {
            homework,
            route: View::default_for(timeline.scenario()).into(),
            editor: Editor::new(timeline),
            link_writer: LinkWriter::default(),
            options: Options::default(),
            notice: None,
            is_playing: false,
            is_past_first_link: false,
            starter_revision: None,
            effects: Vec::new(),
        }
    }

    pub fn document(&self) -> &Document {
        self.editor.document()
    }

    pub fn options(&self) -> Options {
        self.options
    }

    pub fn route(&self) -> &Route {
        &self.route
    }

    pub fn homework(&self) -> Option<&Route> {
        self.homework.as_ref()
    }

    pub fn notice(&self) -> Option<&Notice> {
        self.notice.as_ref()
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    pub fn progress(&self) -> Option<Progress> {
        self.editor.progress()
    }

    pub fn link(&self) -> &Link {
        &self.link_writer.link
    }

    pub fn is_too_large_for_link(&self) -> bool {
        self.link_writer.was_too_large
    }

    /// [`Command::WriteLink`] would start writing.
    pub fn needs_link(&self) -> bool {
        *self.link() == Link::Outdated && !self.is_working()
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// What the address should be, or `None` to leave it as it is for now.
    pub fn address(&self) -> Option<Address> {
        let (view, document) = (self.route.view, self.document());
        let payload = match self.link() {
            _ if !self.is_past_first_link || self.editor.is_busy() => return None,
            Link::Outdated => return None,
            // Leave the scenario out, or a reload would open an older one.
            Link::TooLarge => None,
            Link::Ready(_) if !view.shows_scenario() && self.shows_opening_example() => None,
            Link::Ready(payload) => Some(&**payload),
        };
        let state = LinkState {
            options: self.options,
            route: &self.route,
            step: document.timeline().past_position(),
        };
        let fragment = state.fragment(document.scenario(), payload);
        Some(Address { fragment, view, homework: self.homework.as_ref().map(Route::fragment) })
    }

    pub fn handle(&mut self, command: Command) {
        match command {
            Command::Edit { edit, revision, feedback } => self.edit(edit, revision, feedback),
            Command::Open { edit, author, route } => {
                self.submit(edit, author, FollowUp::Open(Opening { route, ..Opening::default() }));
            }
            Command::OpenLink { link, author } => self.open_link(&link, author),
            Command::Navigate(route) => self.navigate(route),
            Command::ReturnTo(route) => self.navigate(self.with_latest_answers(route)),
            Command::SetPresenting(is_presenting) => self.options.is_presenting = is_presenting,
            Command::Seek(position) => {
                self.is_playing = false;
                self.seek(position);
            }
            Command::Play(is_playing) => {
                self.is_playing = is_playing;
                if is_playing && self.document().timeline().past_position().is_none() {
                    self.seek(0);
                }
            }
            Command::Advance if self.is_playing && !self.editor.is_busy() => {
                self.seek(self.document().timeline().position() + 1);
                self.is_playing = self.document().timeline().past_position().is_some();
            }
            Command::WriteLink if self.needs_link() => {
                self.link_writer.start(self.document().timeline().scenario().clone());
            }
            Command::Advance | Command::WriteLink => {}
            Command::Cancel => {
                for follow_up in self.editor.cancel() {
                    self.finish(Outcome::Cancelled, follow_up);
                }
            }
            Command::Notify(notice) => self.notice = Some(notice),
            Command::Dismiss => self.notice = None,
        }
    }

    fn edit(&mut self, edit: Edit, revision: u64, feedback: Feedback) {
        let adds = matches!(edit, Edit::AddItems(_) | Edit::RandomItems { replaces: false, .. });
        if adds && !self.route.view.has_timeline() {
            // Such a view shows all the items, so new ones must not cut any off.
            self.editor.seek(usize::MAX);
        }
        let failing = if let Edit::ToggleBin(bin) = edit { Some(bin) } else { None };
        self.link_writer.stop();
        let request = Request { edit, author: Author::User, revision };
        self.editor.submit(request, FollowUp::Edit(feedback, failing));
    }

    fn submit(&mut self, edit: Edit, author: Author, follow_up: FollowUp) {
        self.link_writer.stop();
        let revision = self.document().revision();
        self.editor.submit(Request { edit, author, revision }, follow_up);
    }

    fn open_link(&mut self, link: &str, author: Author) {
        let fragment = Fragment::parse(link);
        let mut reader = OptionReader { fragment: &fragment, error: None };
        let (options, route) = (Options::read(&mut reader), Route::read(&mut reader));
        let step = reader.read("step", whole_number).map(|step| step as usize);
        if !self.is_past_first_link {
            // An embed must look like one even if its scenario is damaged.
            self.options = options;
        }
        // Undo would be a way around the link's locks.
        let author = if options.locks.is_empty() { author } else { Author::Host };
        let opening = Opening { options: Some(options), route, step, bad_option: reader.error };
        self.submit(Edit::OpenLink { fragment, step }, author, FollowUp::Open(opening));
    }

    fn seek(&mut self, position: usize) {
        // An offer holds only for the step at which it was made.
        self.notice.take_if(|notice| !notice.is_error);
        self.editor.seek(position);
    }

    /// The opening example is too much to pack by hand, so Pack starts with fewer items. If they
    /// are left untouched, the example comes back afterwards.
    fn navigate(&mut self, route: Route) {
        let is_pack = route.view == View::Pack;
        if !route.view.has_timeline() {
            self.is_playing = false;
            self.notice.take_if(|notice| matches!(notice.offer, Some(Offer::FailAnyway(_))));
        }
        self.set_route(route);
        if self.editor.is_busy() {
            return;
        }
        if is_pack && self.options.locks.is_empty() && self.has_opening_items() {
            let edit = manual::starter_items(self.document().scenario());
            self.submit(edit, Author::User, FollowUp::Starter);
        } else if !is_pack && self.starter_revision.take() == Some(self.document().revision()) {
            let follow_up = FollowUp::Edit(Feedback::default(), None);
            self.submit(Edit::History(Direction::Undo), Author::User, follow_up);
        }
    }

    /// A route to the Homework view that names no homework means the one that is open.
    fn with_latest_answers(&self, route: Route) -> Route {
        let is_same = |latest: &Route| {
            homework_of(&route).ok().is_none_or(|named| homework_of(latest) == Ok(named))
        };
        let latest = self.homework.clone().filter(|_| route.view == View::Homework);
        latest.filter(is_same).unwrap_or(route)
    }

    fn set_route(&mut self, route: Route) {
        if route.view == View::Homework {
            self.homework = Some(route.clone());
        }
        self.route = route;
    }

    fn shows_opening_example(&self) -> bool {
        *self.document().scenario() == opening_example()
    }

    /// The reader has at most tried out the opening example, and written nothing of their own.
    fn has_opening_items(&self) -> bool {
        let (scenario, example) = (self.document().scenario(), opening_example());
        scenario.packing.is_none()
            && (&scenario.title, &scenario.caption) == (&example.title, &example.caption)
            && scenario.capacity == example.capacity
            && scenario.sizes().eq(example.sizes())
    }

    fn finish(&mut self, outcome: Outcome, follow_up: FollowUp) {
        // `Advance` is ignored during an edit, and its timer does not restart, so stop playback.
        self.is_playing = false;
        match outcome {
            Outcome::Applied(_) => {
                (self.notice, self.is_past_first_link) = (None, true);
                self.link_writer.link = Link::Outdated;
            }
            Outcome::Cancelled => {
                self.notice = Some(Notice::info("Cancelled. Nothing has changed."));
            }
            Outcome::NoChange | Outcome::Refused(_) => {}
        }
        match follow_up {
            FollowUp::Edit(feedback, failing) => self.finish_edit(outcome, feedback, failing),
            FollowUp::Open(opening) => self.finish_opening(outcome, opening),
            FollowUp::Starter => {
                let is_applied = matches!(outcome, Outcome::Applied(_));
                self.starter_revision = is_applied.then(|| self.document().revision());
            }
        }
    }

    fn finish_edit(&mut self, outcome: Outcome, feedback: Feedback, failing: Option<BinId>) {
        match (&outcome, failing) {
            (Outcome::Applied(losses), _) => {
                self.notice = Notice::after_edit(feedback.summary, losses);
            }
            (Outcome::Refused(error), Some(bin)) if error.kind() == ErrorKind::BeyondF => {
                self.notice = Some(Notice::beyond_f(bin, self.document().scenario().params.f()));
            }
            (Outcome::Refused(error), _) if feedback.reply.is_none() => {
                self.notice = Some(Notice::refused_edit(error));
            }
            _ => {}
        }
        self.effects.extend(feedback.reply.map(|reply| Effect::Reply(reply, outcome)));
    }

    fn finish_opening(&mut self, outcome: Outcome, opening: Opening) {
        let Opening { options, route, step, bad_option } = opening;
        if let Outcome::Refused(error) = outcome {
            let text = format!("That could not be opened: {error}. Nothing has changed.");
            self.notice = Some(Notice::error(text));
            return self.effects.push(Effect::Refused(error));
        } else if outcome == Outcome::Cancelled {
            return;
        }
        (self.options, self.is_past_first_link) = (options.unwrap_or(self.options), true);
        if let Some(error) = bad_option {
            let text = format!("One of the link's options was left out. {error}.");
            self.notice = Some(Notice::error(text));
        }
        if outcome == Outcome::NoChange {
            // The link held options and no scenario.
            self.editor.seek(step.unwrap_or(self.document().timeline().position()));
            self.navigate(route.unwrap_or_else(|| self.route.clone()));
        } else {
            self.set_route(route.unwrap_or(View::default_for(self.document().scenario()).into()));
        }
    }
}

impl Feature for Session {
    fn is_working(&self) -> bool {
        self.editor.is_busy() || self.link_writer.is_writing()
    }

    fn work(&mut self) -> bool {
        if !self.editor.is_busy() {
            let Some(json) = self.link_writer.work() else { return false };
            self.effects.extend(self.is_past_first_link.then_some(Effect::Changed(json)));
            return true;
        }
        let Some((outcome, follow_up)) = self.editor.work(self.options.locks) else {
            return !self.editor.is_busy();
        };
        self.finish(outcome, follow_up);
        true
    }
}
