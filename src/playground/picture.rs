//! The scene that each view shows.

use super::{Playground, Selection, View};
use crate::analysis::{Weights, serve};
use crate::cluster::Step;
use crate::explain::rounded;
use crate::figure::{Names, Scene, Tag, Window, cluster_scene, own_scene};
use crate::limits::MAX_OWN_BINS;
use crate::model::{BinId, Exact, ManualPacking, Scale, Size};
use crate::scenario::Scenario;
use crate::timeline::Timeline;

impl Playground {
    pub fn scene(&self) -> Scene {
        let timeline = &self.timeline;
        let names = |item| timeline.name(item);
        match self.view {
            View::Exercises => self.quiz.scene(),
            View::Pack => {
                let (own, sizes) = (self.own_packing(), self.own_sizes().unwrap_or_default());
                // There is always an empty bin to hand.
                let highest = own.bins().last().map_or(0, |bin| bin.index() + 1);
                let bins = (highest + 1).max(self.scenario().params.f() + 2).min(MAX_OWN_BINS);
                served_scene(timeline.state().packing.scale(), &sizes, &own, &names, bins)
            }
            view => {
                let algorithm = self.scenario().algorithm;
                let mut scene = cluster_scene(timeline.state(), algorithm, &names, &self.window());
                scene.pick(&self.bins_of_interest());
                if view == View::Proof {
                    self.tag_weights(&mut scene);
                }
                scene
            }
        }
    }

    /// The selected bin, or else where an item has just gone. The page opens with neither.
    fn bins_of_interest(&self) -> Vec<BinId> {
        let is_fresh = self.revision == 0 && self.timeline.past_position().is_none();
        match (self.selection(), self.timeline.latest()) {
            (Some(Selection::Bin(bin)), _) => vec![bin],
            (None, Some(Step::Arrival(arrival))) if !is_fresh => {
                let standbys = self.timeline.state().packing.members(arrival.plan.team);
                [&[arrival.plan.primary], standbys].concat()
            }
            _ => Vec::new(),
        }
    }

    fn tag_weights(&self, scene: &mut Scene) {
        let packing = &self.timeline.state().packing;
        let weights = Weights::new(packing.scale(), self.scenario().classes());
        for bin in scene.bins_mut() {
            bin.tag = weights.bin(packing, bin.id).map(|weight| {
                let is_alert = weight < Exact::ONE;
                // A light bin must not round up to 1.
                let shown = weight.to_f64().min(if is_alert { 0.99 } else { f64::MAX });
                Tag { text: rounded(shown, 2), is_alert }
            });
        }
    }
}

/// A small scenario that is known to be right: its own packing if it has one, or its last step.
pub(super) fn still_scene(scenario: &Scenario) -> Scene {
    let Ok(timeline) = Timeline::of(scenario.clone()) else { return Scene::default() };
    let (state, names) = (timeline.state(), |item| timeline.name(item));
    match &scenario.packing {
        Some(own) => served_scene(state.packing.scale(), &timeline.sizes(), own, &names, 0),
        None => {
            cluster_scene(state, scenario.algorithm, &names, &Window::around(&state.packing, 0))
        }
    }
}

fn served_scene(
    scale: &Scale,
    sizes: &[Size],
    own: &ManualPacking,
    names: Names,
    bins: usize,
) -> Scene {
    own_scene(scale, sizes, own, &serve(scale, sizes, &own.items, &own.failed), names, bins)
}
