//! What each action does.

use super::revise::Cause;
use super::tasks::Slot;
use super::{Action, Dialog, Edit, Effect, Field, Playground, Timer, View};
use crate::model::{BinId, ItemId};

impl Playground {
    pub(super) fn apply(&mut self, action: Action) {
        match action {
            Action::Edit(Edit::Commit(Field::Sizes)) => {
                self.apply(Edit::AddSizes(self.form.text(Field::Sizes).into()).into());
            }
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
            Action::LetGo => self.let_go(),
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
        while !self.is_busy()
            && let Some(edit) = self.waiting.pop_front()
        {
            self.edit(edit);
        }
    }

    /// The timeline is on its way to another scenario or step.
    pub fn is_busy(&self) -> bool {
        self.tasks.is_running(Slot::Edit) || self.tasks.is_running(Slot::Seek)
    }

    fn edit(&mut self, edit: Edit) {
        match edit {
            Edit::Commit(field) => self.commit(field),
            Edit::AddSizes(text) => self.add_sizes(text),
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
            Edit::StartSmall => self.start_small(),
            Edit::UseBest => self.use_best(),
        }
    }

    fn press(&mut self, bin: BinId, item: Option<ItemId>, inspects: bool) {
        match (self.view, self.own.held) {
            (View::Exercises, _) => self.quiz.pick(bin),
            (View::Pack, _) if self.own_sizes().is_none() => {}
            (View::Pack, Some(replica)) => self.apply(Edit::Place(replica, Some(bin)).into()),
            (View::Pack, None) => self.apply(Edit::ToggleOwn(bin).into()),
            _ if inspects || self.viewport.is_inspecting => self.inspect(bin, item),
            _ => self.apply(Edit::Toggle(bin).into()),
        }
    }

    /// One layer at a time: the dialog, the notice, and then whatever is held or lit.
    fn let_go(&mut self) {
        if self.dialog.take().is_none() && self.notice.take().is_none() {
            (self.own.held, self.viewport.selection, self.tour) = (None, None, None);
        }
    }

    fn cancel(&mut self) {
        if self.tasks.cancel() == Some(Slot::Edit) {
            self.waiting.clear();
            self.form.show(self.timeline.scenario());
            self.inform("Cancelled. Nothing has changed.".into(), None);
        }
        self.resume_edits();
        self.publish();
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
        if matches!(dialog, Some(Dialog::Share | Dialog::Embed)) {
            self.publish();
        }
        if dialog.is_some() {
            (self.is_playing, self.notice) = (false, None);
        }
        self.dialog = dialog;
    }
}
