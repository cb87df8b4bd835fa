//! The edits that the controls and the bins ask for.

use super::revise::Cause;
use super::{Edit, Effect, Field, Lock, Playground, Sight, Timer};
use crate::error::{Error, ErrorKind, Result, counted, quoted};
use crate::io::whole_number;
use crate::limits::MAX_ETA;
use crate::model::{BinId, Exact, ItemId, Params};
use crate::placement::{Algorithm, check_classes};
use crate::scenario::{Event, Scenario, rules::check_heading};
use crate::timeline::{Origin, Revision};

const TYPING_PAUSE_MS: u32 = 600;

impl Playground {
    pub(super) fn typed(&mut self, field: Field, text: String) {
        self.form.set(field, text);
        if field.applies_itself() {
            self.effects.push(Effect::Later(Timer::Settle(field), TYPING_PAUSE_MS));
        }
    }

    pub(super) fn commit(&mut self, field: Field) {
        match field {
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
        // The limit is explained each time that it is about to be passed.
        let is_beyond_f = state.outage.bins().len() > state.packing.f();
        let event = match state.may_fail(number, is_beyond_f) {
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
                self.effects.push(Effect::Show(Sight::Offer));
                return self.inform(text, Some(("Fail it anyway", Edit::FailBeyondF(bin).into())));
            }
            Err(error) => return self.complain(format!("{bin} cannot fail: {error}.")),
        };
        self.revise(self.incident(event), Cause::Edit);
    }

    pub(super) fn fail_beyond_f(&mut self, bin: BinId) {
        let mut revision = self.incident(Event::Fail(bin.number()));
        revision.next.beyond_f = true;
        self.revise(revision, Cause::Edit);
    }

    /// `event` happens now, in place of what was to follow. Locked items still arrive after it.
    fn incident(&self, event: Event) -> Revision {
        let mut revision = self.timeline.branch(vec![event]);
        if self.options.locks.contains(Lock::Items) {
            let later = self.scenario().events[revision.keep..].iter();
            revision.next.events.extend(later.filter(|event| event.size().is_some()).cloned());
            revision.next.packing.clone_from(&self.scenario().packing);
            revision.position = Some(revision.keep + 1);
        }
        revision
    }

    /// Items arrive now, or after all the others in a view that has no timeline.
    pub(super) fn add_items(&mut self, events: Vec<Event>, cause: Cause) {
        let revision = match self.view.is_panel() {
            true => self.timeline.branch(events),
            false => self.timeline.append(events),
        };
        self.revise(revision, cause);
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
}

fn typed_eta(text: &str) -> Result<Exact> {
    text.replace(',', ".").parse().map_err(|error: Error| match error.kind() {
        ErrorKind::Invalid => Error::invalid(format!(
            "{} is not a number from 1 to {MAX_ETA}, such as 2 or 3/2",
            quoted(text)
        )),
        _ => error,
    })
}

fn set(scenario: &mut Scenario, field: Field, text: &str) -> Result<()> {
    let (eta, f) = (scenario.params.eta(), scenario.params.f() as u32);
    let words = || (!text.is_empty()).then(|| text.to_owned());
    match field {
        Field::Eta => scenario.params = Params::new(typed_eta(text)?, f)?,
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
