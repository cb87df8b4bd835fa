//! Changes to the scenario. Each is a revision, so each can be undone.

use super::tasks::Slot;
use super::{Action, Edit, Effect, Field, Playground, Report, Timer, View};
use crate::error::{Error, ErrorKind, Result, counted, listed};
use crate::model::{BinId, Exact, ItemId, Params};
use crate::placement::{Algorithm, check_classes};
use crate::scenario::{Event, Misfits, Origin, Rebuilt, Revision, Scenario};
use crate::scenario::{check_heading, whole_number};

const TYPING_PAUSE_MS: u32 = 600;
const UNDO: Option<(&str, Action)> = Some(("Undo", Action::Edit(Edit::Retrace(Origin::Undo))));

/// Why the scenario changes, which decides what follows and where a refusal is shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    Edit,
    Typed(Field),
    /// Items came in, and this is to be said of them.
    Items(String),
    Chaos,
    Retrace(Origin),
    /// A link, file or example. It opens whole or not at all.
    Open(View),
}

impl Playground {
    pub(super) fn typed(&mut self, field: Field, text: String) {
        self.form.set(field, text);
        if field.applies_itself() {
            self.effects.push(Effect::Later(Timer::Settle(field), TYPING_PAUSE_MS));
        }
    }

    pub(super) fn commit(&mut self, field: Field) {
        match field {
            Field::Sizes => self.add_sizes(),
            Field::Pasted => self.read_pasted(),
            Field::ImportCapacity => self.reread(|_| {}),
            Field::EmbedStep => drop(self.form.accept(field, self.embed_step())),
            _ => {
                let mut revision = self.timeline.draft();
                let before = revision.next.clone();
                let changed = self.form.parse(field, |text| set(&mut revision.next, field, text));
                if changed.is_some() && revision.next != before {
                    self.revise(revision, Cause::Typed(field));
                }
            }
        }
    }

    pub(super) fn set_algorithm(&mut self, algorithm: Algorithm) {
        let mut revision = self.timeline.draft();
        revision.next.algorithm = algorithm;
        self.revise(revision, Cause::Edit);
    }

    pub(super) fn toggle(&mut self, bin: BinId) {
        let (state, number) = (self.timeline.state(), bin.number());
        let event = match state.may_fail(number, self.scenario().beyond_f) {
            Ok(_) => Event::Fail(number),
            Err(_) if state.outage.contains(bin) => Event::Recover(number),
            Err(error) if error.kind() == ErrorKind::BeyondF => {
                let f = state.packing.f();
                let text = format!(
                    "{bin} would be failure number {}. Each item has {}, so the packing is only \
                     sure to survive f = {f}. Recover a bin first, or see what happens.",
                    f + 1,
                    counted(f, "standby"),
                );
                return self.inform(text, Some(("Fail it anyway", Edit::FailBeyondF(bin).into())));
            }
            Err(error) => return self.complain(format!("{bin} cannot fail: {error}.")),
        };
        self.revise(self.timeline.branch(vec![event]), Cause::Edit);
    }

    pub(super) fn fail_beyond_f(&mut self, bin: BinId) {
        let mut revision = self.timeline.branch(vec![Event::Fail(bin.number())]);
        revision.next.beyond_f = true;
        self.revise(revision, Cause::Edit);
    }

    pub(super) fn remove(&mut self, item: ItemId) {
        if item.index() < self.timeline.item_count() {
            self.viewport.selection = None;
            self.revise(self.timeline.without_item(item), Cause::Edit);
        }
    }

    /// Starts afresh with the same parameters and algorithm.
    pub(super) fn replace_items(&mut self, events: Vec<Event>, capacity: Exact, cause: Cause) {
        let Scenario { params, algorithm, .. } = *self.scenario();
        let next = Scenario { params, algorithm, capacity, events, ..Scenario::default() };
        self.viewport.selection = None;
        self.revise(Revision::replace_all(next, None), cause);
    }

    pub(super) fn retrace(&mut self, origin: Origin) {
        if let Some(revision) = self.history.next(origin) {
            self.revise(revision.clone(), Cause::Retrace(origin));
        }
    }

    pub(super) fn revise(&mut self, revision: Revision, cause: Cause) {
        // Their hold on the scenario would make an edit in place copy it.
        self.tasks.stop(Slot::Publish);
        self.tasks.stop(Slot::Study);
        self.studies.forget();
        self.is_playing = false;

        let (position, length) = (self.timeline.position(), self.timeline.steps().len());
        let adds =
            !revision.next.events.is_empty() && revision.position.is_none_or(|at| at == position);
        let is_branch = adds
            && revision.keep == position
            && !matches!(cause, Cause::Retrace(_) | Cause::Open(_));
        let set_aside = if is_branch { length - position } else { 0 };
        if let Some(inverse) = self.timeline.amend(&revision) {
            return self.revised(cause, inverse, &[], set_aside);
        }
        let misfits = if matches!(cause, Cause::Open(_)) { Misfits::Refuse } else { Misfits::Drop };
        let work = self.timeline.rebuild(revision, misfits);
        self.tasks.start(
            Slot::Edit,
            Some("Packing"),
            work,
            move |playground, rebuilt| match rebuilt {
                Ok(Rebuilt { timeline, dropped, inverse }) => {
                    playground.timeline = timeline;
                    playground.revised(cause, inverse, &dropped, set_aside);
                }
                Err(error) => playground.refused(&cause, error),
            },
        );
    }

    fn revised(&mut self, cause: Cause, inverse: Revision, dropped: &[Event], set_aside: usize) {
        let typed = if let Cause::Typed(field) = cause { Some(field) } else { None };
        self.form.follow(&inverse.next, self.timeline.scenario(), typed);
        self.history.record(
            if let Cause::Retrace(origin) = cause { origin } else { Origin::Edit },
            inverse,
        );
        self.revision += 1;
        self.notice = None;
        match cause {
            Cause::Typed(Field::Sizes) => self.form.set(Field::Sizes, String::new()),
            Cause::Items(text) => {
                self.items_taken();
                self.inform(text, UNDO);
            }
            Cause::Chaos => self.toggle_play(),
            Cause::Open(view) => self.opened(view),
            Cause::Edit | Cause::Typed(_) | Cause::Retrace(_) => {}
        }
        if !dropped.is_empty() {
            self.inform(dropped_notice(dropped), UNDO);
        } else if set_aside > 0 {
            let steps = counted(set_aside, "later step");
            self.inform(format!("The timeline branched here, and set aside {steps}."), UNDO);
        }
        self.follow_step();
        self.hold_next();
        self.scenario_changed();
    }

    pub(super) fn refused(&mut self, cause: &Cause, error: Error) {
        match *cause {
            Cause::Typed(field) => _ = self.form.accept::<()>(field, Err(error)),
            Cause::Open(_) => {
                self.complain(format!("That could not be opened: {error}. Nothing has changed."));
                self.effects.push(Effect::Report(Report::Refused(error.to_string())));
            }
            _ => self.complain(format!("Nothing has changed: {error}.")),
        }
        self.resume_publishing();
    }
}

fn set(scenario: &mut Scenario, field: Field, text: &str) -> Result<()> {
    let (eta, f) = (scenario.params.eta(), scenario.params.f() as u32);
    let words = || (!text.is_empty()).then(|| text.to_owned());
    let number = || text.replace(',', ".").parse::<Exact>();
    match field {
        Field::Eta => scenario.params = Params::new(number()?, f)?,
        Field::F => scenario.params = Params::new(eta, whole_number(text)?)?,
        Field::Capacity => scenario.capacity = text.parse()?,
        Field::Classes if matches!(scenario.algorithm, Algorithm::HarmonicStretch { .. }) => {
            let classes = whole_number(text)?;
            check_classes(classes)?;
            scenario.algorithm = Algorithm::HarmonicStretch { classes };
        }
        Field::Title => scenario.title = words(),
        Field::Caption => scenario.caption = words(),
        _ => {}
    }
    check_heading(scenario)
}

fn dropped_notice(dropped: &[Event]) -> String {
    let words = |event: &Event| match event {
        Event::Fail(bin) => format!("the failure of bin {bin}"),
        Event::Recover(bin) => format!("the recovery of bin {bin}"),
        Event::Add { .. } => unreachable!("an item is never dropped"),
    };
    let events = listed(&dropped.iter().map(words).collect::<Vec<_>>(), 4);
    format!("Repacked. Dropped what no longer applies: {events}.")
}
