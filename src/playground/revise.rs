//! The one way in which the scenario changes: by a revision, which can be undone.

use super::open::Opening;
use super::tasks::Slot;
use super::{Action, Edit, Field, Playground};
use crate::error::{Error, counted, listed};
use crate::model::Replicas;
use crate::scenario::{Event, Scenario};
use crate::timeline::{Misfits, Origin, Rebuilt, Revision};

const UNDO: Option<(&str, Action)> = Some(("Undo", Action::Edit(Edit::Retrace(Origin::Undo))));

/// Why the scenario changes, which decides what follows and where a refusal is shown.
pub(super) enum Cause {
    Edit,
    Typed(Field),
    /// This text was entered in the Sizes field.
    Sizes(String),
    /// Items came in, and this is to be said of them.
    Items(String),
    Chaos,
    Retrace(Origin),
    /// A link, file or example. It opens whole or not at all.
    Open(Opening),
}

impl Playground {
    pub(super) fn revise(&mut self, revision: Revision, cause: Cause) {
        // Their hold on the scenario would make an edit in place copy it.
        self.tasks.stop(Slot::Publish);
        self.tasks.stop(Slot::Study);
        self.studies.forget();
        self.is_playing = false;

        let position = self.timeline.position();
        let is_branch = revision.keep == position
            && !revision.next.events.is_empty()
            && revision.position.is_none_or(|at| at == position)
            && !matches!(cause, Cause::Retrace(_) | Cause::Open(_));
        let set_aside = if is_branch { self.timeline.steps().len() - position } else { 0 };
        if let Some(inverse) = self.timeline.amend(&revision) {
            return self.revised(cause, inverse, &[], set_aside);
        }
        let misfits = if matches!(cause, Cause::Open(_)) { Misfits::Refuse } else { Misfits::Drop };
        let conclude = move |playground: &mut Self, rebuilt| match rebuilt {
            Ok(Rebuilt { timeline, dropped, inverse }) => {
                playground.timeline = timeline;
                playground.revised(cause, inverse, &dropped, set_aside);
            }
            Err(error) => playground.refused(&cause, error),
        };
        let work = self.timeline.rebuild(revision, misfits);
        self.tasks.start(Slot::Edit, Some("Packing"), work, conclude);
    }

    fn revised(&mut self, cause: Cause, inverse: Revision, dropped: &[Event], set_aside: usize) {
        let typed = if let Cause::Typed(field) = cause { Some(field) } else { None };
        let is_opening = matches!(cause, Cause::Open(_));
        let origin = if let Cause::Retrace(origin) = cause { origin } else { Origin::Edit };
        let mut losses: Vec<_> = dropped.iter().map(in_words).collect();
        let unplaces = placed(self.scenario()) < placed(&inverse.next);
        if typed.is_some() && unplaces {
            losses.push("the standbys past f in your own packing".into());
        }
        self.form.follow(&inverse.next, self.timeline.scenario(), typed);
        let is_other_caption = inverse.next.caption != self.scenario().caption;
        self.history.record(origin, inverse);
        self.revision += 1;
        // What a half-typed number dropped is still gone once the number is whole.
        let was_typed = std::mem::replace(&mut self.last_typed, typed);
        self.notice.take_if(|_| typed.is_none() || typed != was_typed);

        match cause {
            Cause::Sizes(text) if text == self.form.text(Field::Sizes) => {
                self.form.set(Field::Sizes, String::new());
            }
            Cause::Items(text) => {
                self.items_taken();
                self.inform(text, UNDO);
            }
            Cause::Chaos => self.toggle_play(),
            Cause::Open(opening) => {
                self.renew_caption();
                self.opened(opening);
            }
            Cause::Typed(Field::Title | Field::Caption) => self.renew_caption(),
            Cause::Retrace(_) if is_other_caption => self.renew_caption(),
            _ => {}
        }
        if !losses.is_empty() {
            let losses = listed(&losses, 4);
            self.inform(format!("Repacked. Dropped what no longer applies: {losses}."), UNDO);
        } else if set_aside > 0 {
            let steps = counted(set_aside, "later step");
            let own = if unplaces { ", and their items in your own packing" } else { "" };
            self.inform(format!("The timeline branched here, and set aside {steps}{own}."), UNDO);
        }
        if is_opening {
            self.look_afresh()
        } else {
            self.follow_step()
        }
        self.hold_next();
        self.scenario_changed();
    }

    pub(super) fn refused(&mut self, cause: &Cause, error: Error) {
        match *cause {
            Cause::Typed(field) => _ = self.form.accept::<()>(field, Err(error)),
            Cause::Sizes(_) => _ = self.form.accept::<()>(Field::Sizes, Err(error)),
            Cause::Open(_) => self.could_not_open(error),
            _ => self.complain(format!("Nothing has changed: {error}.")),
        }
        self.resume_publishing();
    }
}

fn in_words(dropped: &Event) -> String {
    match dropped {
        Event::Fail(bin) => format!("the failure of bin {bin}"),
        Event::Recover(bin) => format!("the recovery of bin {bin}"),
        Event::Add { size, .. } => format!("an item of size {size}"),
    }
}

/// How many replicas have been placed by hand.
fn placed(scenario: &Scenario) -> usize {
    let items = scenario.packing.iter().flat_map(|own| &own.items);
    items.flat_map(Replicas::bins).count()
}
