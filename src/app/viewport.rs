//! The part of the algorithm's packing that is being looked at.

use super::editor::Document;
use super::feature::Feature;
use crate::analysis::Weights;
use crate::cluster::Step;
use crate::error::{Error, Result, counted, quoted};
use crate::explain::rounded;
use crate::figure::{Reveal, Scene, Tag, Window, cluster_scene};
use crate::model::{BinId, Exact, ItemId};
use crate::scenario::Scenario;
use crate::timeline::Timeline;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    Bin(BinId),
    Item(ItemId),
}

/// Each choice is stored with the state that it was made in, and lapses with that state.
#[derive(Default)]
pub struct Viewport {
    /// With [`Document::renumbered_at`], since a repack gives items and bins new numbers.
    selection: Option<(u64, Selection)>,
    /// With the revision and the step. At any other, the view follows the latest step.
    target: Option<((u64, usize), Target)>,
    reveal_serial: u32,
}

#[derive(Clone, Copy)]
enum Target {
    /// The index of a bin on the page.
    Page(usize),
    Bin {
        bin: BinId,
        takes_focus: bool,
    },
}

impl Feature for Viewport {}

impl Viewport {
    pub fn selection(&self, document: &Document) -> Option<Selection> {
        let packing = &document.timeline().state().packing;
        let (renumbered_at, selection) = self.selection?;
        let exists = match selection {
            Selection::Bin(bin) => bin.index() < packing.bins_opened(),
            Selection::Item(item) => item.index() < packing.item_count(),
        };
        (exists && renumbered_at == document.renumbered_at()).then_some(selection)
    }

    /// Selects something, and brings its bin into view.
    pub fn select(&mut self, selection: Selection, takes_focus: bool, document: &Document) {
        let state = document.timeline().state();
        self.selection = Some((document.renumbered_at(), selection));
        let bin = match self.selection(document) {
            None => return,
            Some(Selection::Bin(bin)) => bin,
            Some(Selection::Item(item)) => {
                let share = state.packing.share_of(item);
                state.serving(share).unwrap_or(state.packing.primary(share))
            }
        };
        self.aim(Target::Bin { bin, takes_focus }, document);
    }

    /// A first click selects the item under the pointer, and a second its bin.
    pub fn inspect(&mut self, bin: BinId, item: Option<ItemId>, document: &Document) {
        let item = item.map(Selection::Item).filter(|&item| Some(item) != self.selection(document));
        self.selection = Some((document.renumbered_at(), item.unwrap_or(Selection::Bin(bin))));
    }

    pub fn deselect(&mut self) {
        self.selection = None;
    }

    pub fn go_to(&mut self, bin: BinId, document: &Document) {
        self.aim(Target::Bin { bin, takes_focus: true }, document);
    }

    pub fn turn_page(&mut self, index: usize, document: &Document) {
        self.aim(Target::Page(index), document);
    }

    fn aim(&mut self, target: Target, document: &Document) {
        self.target = Some((moment(document), target));
        self.reveal_serial += 1;
    }

    /// The page of bins to draw, and the bins on it to scroll to.
    pub fn view(&self, document: &Document) -> (Window, Reveal) {
        let target = self.target.filter(|(made_at, _)| *made_at == moment(document));
        let (bins, takes_focus) = match target {
            Some((_, Target::Page(_))) => (Vec::new(), false),
            Some((_, Target::Bin { bin, takes_focus })) => (vec![bin], takes_focus),
            None => (changed_bins(document), false),
        };
        let anchor = match target {
            Some((_, Target::Page(index))) => index,
            _ => bins.first().map_or(0, |bin| bin.index()),
        };
        let window = Window::around(&document.timeline().state().packing, anchor);
        (window, Reveal { bins, takes_focus, serial: self.reveal_serial })
    }
}

fn moment(document: &Document) -> (u64, usize) {
    (document.revision(), document.timeline().position())
}

/// The bins that the latest step changed. Just after a scenario opens on an arrival, the list is
/// empty, so that the view starts at the first bin.
fn changed_bins(document: &Document) -> Vec<BinId> {
    let timeline = document.timeline();
    match timeline.latest() {
        Some(Step::Arrival(arrival)) if !document.is_as_opened() => {
            [&[arrival.plan.primary], timeline.state().packing.members(arrival.plan.team)].concat()
        }
        Some(Step::Failure(incident) | Step::Recovery(incident)) => {
            let moves = incident.handovers.iter().flat_map(|handover| [handover.to, handover.from]);
            [incident.bin].into_iter().chain(moves.flatten()).collect()
        }
        _ => Vec::new(),
    }
}

/// The bins of `window`, with the selected bin singled out, or else where an item has just gone.
pub fn scene(document: &Document, window: &Window, selection: Option<Selection>) -> Scene {
    let timeline = document.timeline();
    let (algorithm, names) = (document.scenario().algorithm, |item| timeline.name(item));
    let mut scene = cluster_scene(timeline.state(), algorithm, &names, window);
    match (selection, timeline.latest()) {
        (Some(Selection::Bin(bin)), _) => scene.pick(&[bin]),
        (None, Some(Step::Arrival(_))) => scene.pick(&changed_bins(document)),
        _ => {}
    }
    scene
}

/// The caption of that scene when it is saved as a picture.
pub fn caption(document: &Document, window: &Window) -> String {
    let Scenario { params, algorithm, title, .. } = document.scenario();
    let title = title.as_ref().map(|title| format!("{title}. ")).unwrap_or_default();
    format!("{title}{}, η = {}, f = {}: {window}", algorithm.title(), params.eta(), params.f())
}

/// Writes each bin's weight below it.
pub fn show_weights(scene: &mut Scene, timeline: &Timeline) {
    let packing = &timeline.state().packing;
    let weights = Weights::new(packing.scale(), timeline.scenario().classes());
    for bin in scene.bins_mut() {
        bin.tag = weights.bin(packing, bin.id).map(|weight| {
            let is_alert = weight < Exact::ONE;
            // A light bin must not round up to 1.
            let shown = weight.to_f64().min(if is_alert { 0.99 } else { f64::MAX });
            Tag { text: rounded(shown, 2), is_alert }
        });
    }
}

/// Finds "B12", "item 12", "12" or an item's name.
pub fn find(text: &str, timeline: &Timeline) -> Result<Selection> {
    let (state, lower) = (timeline.state(), text.to_ascii_lowercase());
    let number_after = |word: &str| lower.strip_prefix(word)?.trim().parse::<u32>().ok();
    if let Some(number) = number_after("bin").or(number_after("b")) {
        return state.open_bin(number).map(Selection::Bin);
    }
    let count = state.packing.item_count();
    let item = match number_after("item").or(number_after("")) {
        Some(number) => ItemId::new(number).filter(|item| item.index() < count),
        None => state.packing.items().find(|&item| timeline.name(item) == Some(text)),
    };
    item.map(Selection::Item).ok_or_else(|| {
        let (text, items) = (quoted(text), counted(count, "item"));
        Error::invalid(format!("{text} is none of the {items}; for a bin, write B and its number"))
    })
}
