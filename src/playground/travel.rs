//! Moving through time and around a packing, neither of which changes the scenario.

use super::tasks::Slot;
use super::{Effect, Field, Playground, Speed, Stage, Timer, View};
use crate::analysis::check_state;
use crate::cluster::Step;
use crate::error::{Error, Result, counted, quoted};
use crate::figure::Window;
use crate::figure::overview::Tile;
use crate::model::{BinId, ItemId};

/// A longer way through the timeline is gone in strides, between which the page can paint.
const LONGEST_STRIDE: usize = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    Bin(BinId),
    Item(ItemId),
}

/// The part of the packing that is being looked at, and how.
#[derive(Clone, Debug, Default)]
pub struct Viewport {
    pub stage: Stage,
    pub is_inspecting: bool,
    pub(super) selection: Option<Selection>,
    /// The index of a bin on the page in view.
    anchor: usize,
    pub target: Target,
    /// The tiles of the overview that have been opened, outermost first.
    pub zoom: Vec<Tile>,
    /// The index of the first item in the list of items.
    pub first_listed: usize,
}

/// A bin to scroll to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Target {
    pub bin: Option<BinId>,
    pub takes_focus: bool,
    /// Makes a second request for the same bin a new one.
    pub serial: u32,
}

impl Viewport {
    pub(super) fn set_stage(&mut self, stage: Stage) {
        self.stage = stage;
        self.zoom.clear();
        self.aim(None, false);
    }

    pub(super) fn turn_to(&mut self, index: usize) {
        self.anchor = index;
        self.aim(None, false);
    }

    fn aim(&mut self, bin: Option<BinId>, takes_focus: bool) {
        self.anchor = bin.map_or(self.anchor, BinId::index);
        self.target = Target { bin, takes_focus, serial: self.target.serial.wrapping_add(1) };
    }
}

impl Playground {
    pub fn window(&self) -> Window {
        Window::around(&self.timeline.state().packing, self.viewport.anchor)
    }

    /// What is selected, if it exists at this step.
    pub fn selection(&self) -> Option<Selection> {
        let packing = &self.timeline.state().packing;
        self.viewport.selection.filter(|selection| match selection {
            Selection::Bin(bin) => bin.index() < packing.bins_opened(),
            Selection::Item(item) => item.index() < packing.item_count(),
        })
    }

    pub(super) fn show(&mut self, view: View) {
        self.view = view;
        self.is_playing &= view.is_panel();
        self.viewport.target = Target::default();
        self.hold_next();
    }

    pub(super) fn pause_at(&mut self, position: usize) {
        self.is_playing = false;
        self.seek(position);
    }

    pub(super) fn toggle_play(&mut self) {
        self.is_playing ^= true;
        if self.is_playing && self.timeline.past_position().is_none() {
            self.seek(0);
        }
        self.effects.push(Effect::Later(Timer::Play, 300));
    }

    pub(super) fn play_on(&mut self) {
        if self.is_playing {
            self.seek(self.timeline.position() + 1);
            self.is_playing = self.timeline.past_position().is_some();
            let pause = match self.speed {
                Speed::Slow => 3_000,
                Speed::Normal => 1_100,
                Speed::Fast => 200,
            };
            self.effects.push(Effect::Later(Timer::Play, pause));
        }
    }

    fn seek(&mut self, position: usize) {
        // An offer to go past f holds only for the moment at which it was made.
        self.notice.take_if(|notice| !notice.is_error);
        let (from, to) = (self.timeline.position(), position.min(self.timeline.steps().len()));
        self.timeline.seek(to.clamp(from.saturating_sub(LONGEST_STRIDE), from + LONGEST_STRIDE));
        self.follow_step();
        self.tasks.stop(Slot::Seek);
        if self.timeline.position() != to {
            self.tasks.start(
                Slot::Seek,
                None,
                async |_| (),
                move |playground, ()| playground.seek(to),
            );
        }
    }

    /// Keeps the bin of the latest step in view.
    pub(super) fn follow_step(&mut self) {
        let bin = self.timeline.latest().map(|step| match step {
            Step::Arrival(arrival) => arrival.plan.primary,
            Step::Failure(incident) | Step::Recovery(incident) => incident.bin,
        });
        self.viewport.aim(bin.filter(|_| self.view.is_panel()), false);
    }

    /// A finished packing is read from its first bin, unless it ends on a failure or a recovery.
    pub(super) fn look_afresh(&mut self) {
        match (self.timeline.past_position(), self.timeline.latest()) {
            (None, Some(Step::Arrival(_))) => self.viewport.aim(BinId::new(1), false),
            _ => self.follow_step(),
        }
    }

    pub(super) fn reveal(&mut self, bin: BinId) {
        self.viewport.stage = Stage::Picture;
        self.viewport.aim(Some(bin), true);
    }

    /// A first click inspects the item under the pointer, and a second its bin.
    pub(super) fn inspect(&mut self, bin: BinId, item: Option<ItemId>) {
        let item = item.map(Selection::Item).filter(|&item| Some(item) != self.selection());
        self.viewport.selection = item.or(Some(Selection::Bin(bin)));
    }

    pub(super) fn select(&mut self, selection: Option<Selection>) {
        self.viewport.selection = selection;
        self.viewport.aim(self.selected_bin(), false);
    }

    fn selected_bin(&self) -> Option<BinId> {
        let (state, packing) = (self.timeline.state(), &self.timeline.state().packing);
        self.selection().map(|selection| match selection {
            Selection::Bin(bin) => bin,
            Selection::Item(item) => {
                let share = packing.share_of(item);
                state.serving(share).unwrap_or(packing.primary(share))
            }
        })
    }

    pub(super) fn find(&mut self) {
        let found = self.look_up(self.form.text(Field::Find).trim());
        self.viewport.selection = self.form.accept(Field::Find, found);
        self.selected_bin().inspect(|&bin| self.reveal(bin));
    }

    /// "B12", "item 12", "12" or an item's name.
    fn look_up(&self, text: &str) -> Result<Selection> {
        let (state, lower) = (self.timeline.state(), text.to_ascii_lowercase());
        let number_after = |word: &str| lower.strip_prefix(word)?.trim().parse::<u32>().ok();
        if let Some(number) = number_after("bin").or(number_after("b")) {
            return state.open_bin(number).map(Selection::Bin);
        }
        let count = state.packing.item_count();
        let item = match number_after("item").or(number_after("")) {
            Some(number) => ItemId::new(number).filter(|item| item.index() < count),
            None => state.packing.items().find(|&item| self.timeline.name(item) == Some(text)),
        };
        item.map(Selection::Item).ok_or_else(|| {
            let (text, items) = (quoted(text), counted(count, "item"));
            Error::invalid(format!(
                "{text} is none of the {items}; for a bin, write B and its number"
            ))
        })
    }

    pub(super) fn zoom_in(&mut self, tile: Tile) {
        match tile.groups.len() {
            1 => self.reveal(tile.first_bin),
            _ => self.viewport.zoom.push(tile),
        }
    }

    pub(super) fn check(&mut self) {
        let (state, step) = (self.timeline.state().clone(), self.timeline.position());
        let work = async move |pace: &_| check_state(&state, pace).await;
        self.tasks.start(Slot::Request, Some("Checking"), work, move |playground, outcome| match outcome {
            Ok(()) => {
                let text = format!(
                    "Step {step} passes the checker: replicas in distinct bins, no overload, and \
                     the reserve for any f failures."
                );
                playground.inform(text, None);
            }
            Err(fault) => playground.complain(format!("The checker found a fault: {fault}.")),
        });
    }
}
