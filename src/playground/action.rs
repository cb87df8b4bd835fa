//! What can happen to the playground, and what it asks of the browser in return.

use std::rc::Rc;

use super::edit::Cause;
use super::tasks::Slot;
use super::{Control, Dialog, Distribution, Field, Intake, Lock, Playground, Replica, Selection};
use super::{Speed, Stage, Theme, View};
use crate::analysis::Role;
use crate::figure::overview::Tile;
use crate::lesson::{Example, Kind};
use crate::model::{BinId, Grid, ItemId};
use crate::placement::Algorithm;
use crate::scenario::Origin;

#[derive(Clone, Debug)]
pub enum Action {
    Edit(Edit),
    Type(Field, String),
    Timer(Timer),
    Cancel,
    Inform(String),
    Complain(String),
    Dismiss,
    /// Escape.
    LetGo,

    Seek(usize),
    StepBy(isize),
    TogglePlay,
    SetSpeed(Speed),

    Show(View),
    SetStage(Stage),
    SetInspecting(bool),
    /// A click on a bin, or on an item in it. What it does depends on the view.
    Press {
        bin: BinId,
        item: Option<ItemId>,
        inspects: bool,
    },
    Select(Option<Selection>),
    Reveal(BinId),
    Find,
    TurnTo(usize),
    ListFrom(usize),
    ZoomIn(Tile),
    ZoomOut,
    Check,

    OpenDialog(Option<Dialog>),
    Tour(Option<usize>),
    SetDistribution(Distribution),
    SetClassDrawn(Grid),
    /// A file or a long paste, under the name that people know it by.
    Receive(String, Rc<[u8]>),
    ReviewSizes,
    ReadColumn(String),
    ReadInstance(u32),
    Export(Export),
    Copy(String),
    EmbedControl(Control),
    EmbedLock(Lock),
    EmbedTheme(Theme),

    Hold(Option<Replica>),
    PlayFatal,
    AddToBin(Role),
    RemoveFromBin(usize),
    ToggleRepeat,
    RestartStudy,

    Ask(Kind, u32),
    Choose(usize),
    Submit,
    GiveUp,
}

/// The actions that change the scenario. They wait their turn while it is being repacked.
#[derive(Clone, Debug)]
pub enum Edit {
    Commit(Field),
    SetAlgorithm(Algorithm),
    Toggle(BinId),
    FailBeyondF(BinId),
    Remove(ItemId),
    Clear,
    Retrace(Origin),
    Generate(Intake),
    Chaos,
    Import(Intake),
    OpenLink(String),
    OpenFile(Rc<[u8]>, Option<usize>),
    OpenExample(&'static Example),
    Place(Replica, Option<BinId>),
    ToggleOwn(BinId),
    ClearOwn,
    UseBest,
    /// The paper's four items, with nothing placed.
    StartSmall,
    /// A complaint that must outlast the edits ahead of it.
    Warn(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Timer {
    Play,
    /// Typing has paused in a field that applies itself.
    Settle(Field),
    Publish,
    Fatal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Scenario,
    Svg,
    Png,
    Placement,
    Chart(usize),
    Charts,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    /// Sets a timer, in milliseconds, or puts it off if it is already set.
    Later(Timer, u32),
    Report(Report),
    Download {
        name: &'static str,
        mime: &'static str,
        text: String,
    },
    DownloadPng {
        svg: String,
        size: (f64, f64),
    },
    Copy(String),
}

/// News for whoever hosts the page.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Report {
    /// The scenario has changed to this JSON.
    Changed(String),
    /// A link or scenario from outside could not be opened.
    Refused(String),
    Scored {
        is_correct: bool,
    },
}

impl From<Edit> for Action {
    fn from(edit: Edit) -> Self {
        Self::Edit(edit)
    }
}

impl Playground {
    pub(super) fn apply(&mut self, action: Action) {
        match action {
            Action::Edit(edit) => {
                self.waiting.push_back(edit);
                self.resume_edits();
            }
            Action::Type(field, text) => self.typed(field, text),
            Action::Timer(Timer::Play) => self.play_on(),
            Action::Timer(Timer::Settle(field)) => self.apply(Edit::Commit(field).into()),
            Action::Timer(Timer::Publish) => self.publish(),
            Action::Timer(Timer::Fatal) => self.fail_next_fatal(),
            Action::Cancel => self.cancel(),
            Action::Complain(text) => self.complain(text),
            Action::Inform(text) => self.inform(text, None),
            Action::LetGo => {
                (self.own.held, self.viewport.selection, self.tour) = (None, None, None)
            }
            Action::Dismiss => self.notice = None,

            Action::Seek(position) => self.pause_at(position),
            Action::StepBy(count) => {
                self.pause_at(self.timeline.position().saturating_add_signed(count))
            }
            Action::TogglePlay => self.toggle_play(),
            Action::SetSpeed(speed) => self.speed = speed,

            Action::Show(view) => self.show(view),
            Action::SetStage(stage) => self.viewport.set_stage(stage),
            Action::SetInspecting(inspects) => self.viewport.is_inspecting = inspects,
            Action::Press { bin, item, inspects } => self.press(bin, item, inspects),
            Action::Select(selection) => self.select(selection),
            Action::Reveal(bin) => self.reveal(bin),
            Action::Find => self.find(),
            Action::TurnTo(index) => self.viewport.turn_to(index),
            Action::ListFrom(index) => self.viewport.first_listed = index,
            Action::ZoomIn(tile) => self.zoom_in(tile),
            Action::ZoomOut => drop(self.viewport.zoom.pop()),
            Action::Check => self.check(),

            Action::OpenDialog(dialog) => self.open_dialog(dialog),
            Action::Tour(stop) => self.tour_to(stop),
            Action::SetDistribution(distribution) => self.distribution = distribution,
            Action::SetClassDrawn(grid) => self.class_drawn = grid,
            Action::Receive(name, bytes) => self.receive(name, bytes),
            Action::ReviewSizes => self.review_sizes(),
            Action::ReadColumn(column) => self.reread(|options| options.column = Some(column)),
            Action::ReadInstance(number) => self.reread(|options| options.instance = Some(number)),
            Action::Export(export) => self.export(export),
            Action::Copy(text) => self.effects.push(Effect::Copy(text)),
            Action::EmbedControl(control) => self.embedding.controls.toggle(control),
            Action::EmbedLock(lock) => self.embedding.locks.toggle(lock),
            Action::EmbedTheme(theme) => self.embedding.theme = theme,

            Action::Hold(replica) => self.own.held = replica,
            Action::PlayFatal => self.play_fatal(),
            Action::AddToBin(role) => self.add_to_bin(role),
            Action::RemoveFromBin(index) => self.studies.remove_from_bin(index),
            Action::ToggleRepeat => self.studies.repeats ^= true,
            Action::RestartStudy => self.studies.forget(),

            Action::Ask(kind, seed) => self.quiz.ask(kind, seed),
            Action::Choose(choice) => self.quiz.choose(choice),
            Action::Submit => self.effects.extend(self.quiz.submit()),
            Action::GiveUp => self.effects.extend(self.quiz.give_up()),
        }
    }

    pub(super) fn resume_edits(&mut self) {
        while !self.is_repacking()
            && let Some(edit) = self.waiting.pop_front()
        {
            self.edit(edit);
        }
    }

    pub fn is_repacking(&self) -> bool {
        self.tasks.is_running(Slot::Edit)
    }

    fn edit(&mut self, edit: Edit) {
        match edit {
            Edit::Commit(field) => self.commit(field),
            Edit::SetAlgorithm(algorithm) => self.set_algorithm(algorithm),
            Edit::Toggle(bin) => self.toggle(bin),
            Edit::FailBeyondF(bin) => self.fail_beyond_f(bin),
            Edit::Remove(item) => self.remove(item),
            Edit::Clear => self.replace_items(Vec::new(), self.scenario().capacity, Cause::Edit),
            Edit::Retrace(origin) => self.retrace(origin),
            Edit::Generate(intake) => self.generate(intake),
            Edit::Chaos => self.start_chaos(),
            Edit::Import(intake) => self.take_import(intake),
            Edit::OpenLink(link) => self.open_link(&link),
            Edit::OpenFile(bytes, step) => self.open_file(bytes, step),
            Edit::OpenExample(example) => self.open_example(example),
            Edit::Place(replica, bin) => self.place(replica, bin),
            Edit::ToggleOwn(bin) => self.edit_own(|own| own.failed.toggle(bin)),
            Edit::ClearOwn => self.clear_own(),
            Edit::StartSmall => self.open_link("view=pack&items=0.4,0.6,0.3,0.2"),
            Edit::UseBest => self.use_best(),
            Edit::Warn(text) => self.complain(text),
        }
    }

    fn press(&mut self, bin: BinId, item: Option<ItemId>, inspects: bool) {
        match (self.view, self.own.held) {
            (View::Exercises, _) => self.quiz.pick(bin),
            (View::Pack, Some(replica)) => self.apply(Edit::Place(replica, Some(bin)).into()),
            (View::Pack, None) => self.apply(Edit::ToggleOwn(bin).into()),
            _ if inspects || self.viewport.is_inspecting => self.inspect(bin, item),
            _ => self.apply(Edit::Toggle(bin).into()),
        }
    }

    fn cancel(&mut self) {
        if self.tasks.cancel() == Some(Slot::Edit) {
            self.waiting.clear();
            self.form.show(self.timeline.scenario());
            self.inform("Cancelled. Nothing has changed.".into(), None);
            self.publish();
        }
    }

    fn open_dialog(&mut self, dialog: Option<Dialog>) {
        match dialog {
            Some(Dialog::Import) => self.open_import(),
            Some(Dialog::Generate) => self.form.suggest_range(self.timeline.scenario()),
            Some(Dialog::Embed) => {
                self.form.set(Field::EmbedStep, self.timeline.position().to_string())
            }
            _ => {}
        }
        if dialog.is_some() {
            (self.is_playing, self.notice) = (false, None);
        }
        self.dialog = dialog;
    }
}
