//! Chapters 1 to 4: simple packings, and the failures that break them.

use super::figure::Action::{Press, Set};
use super::figure::{Control, Draw, Figure, Input, Panel, Shown, scenario};
use crate::analysis::{Verdict, serve, verify};
use crate::error::{counted, list_of};
use crate::explain::approximate;
use crate::figure::{Bin, Role, Run, Scene, Window, manual_scene};
use crate::job::finish;
use crate::model::{Load, ManualPacking, Replicas, Scale, Size};
use crate::scenario::Scenario;

pub const FIGURES: &[Figure] = &[
    Figure {
        name: "standby",
        controls: &[Control::Checkbox("Keep a standby")],
        script: &[Press(1), Set(0, 1.0), Press(1)],
        answered_at: 3,
        draw: Draw::AtOnce(standby),
    },
    Figure {
        name: "sizes",
        controls: &[
            Control::Slider { label: "f", min: 1.0, max: 3.0, step: 1.0, initial: 1.0 },
            Control::Slider { label: "η", min: 1.0, max: 4.0, step: 0.5, initial: 1.0 },
        ],
        script: &[Set(0, 2.0), Set(1, 2.0), Set(1, 3.0)],
        answered_at: 3,
        draw: Draw::AtOnce(sizes),
    },
    Figure {
        name: "reserve",
        controls: &[Control::Checkbox("Keep a reserve")],
        script: &[Press(3), Set(0, 1.0), Press(3)],
        answered_at: 1,
        draw: Draw::AtOnce(|input| {
            broken(input, &[0.6, 0.8], if input.is_on(0) { Rule::Reserve } else { Rule::Fits })
        }),
    },
    Figure {
        name: "sharing",
        controls: &[Control::Checkbox("Separate the standbys")],
        script: &[Press(3), Set(0, 1.0), Press(3)],
        answered_at: 1,
        draw: Draw::AtOnce(|input| {
            let rule = if input.is_on(0) { Rule::Separate } else { Rule::Reserve };
            broken(input, &[0.5, 0.6, 0.5, 0.3], rule)
        }),
    },
];

/// What First-Fit asks of a bin. Each rule includes those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Rule {
    Fits,
    /// There is still room to promote the largest standby.
    Reserve,
    /// Items that share a primary bin share no standby bin.
    Separate,
}

fn standby(input: &Input) -> Shown {
    let bins: &[usize] = if input.is_on(0) { &[0, 1] } else { &[0] };
    let packing =
        ManualPacking { items: vec![Replicas::at_indices(bins)], failed: input.outage(2) };
    let shown = show(scenario(2.0, 1, &[0.6]), packing, |scene, _| scene.is_manual = false);
    Shown { verdict: None, ..shown }
}

fn sizes(input: &Input) -> Shown {
    let (f, scenario) = (input.value(0) as usize, |f| scenario(input.value(1), f, &[0.6; 3]));
    let (scale, sizes) = measure(&scenario(f));
    // Each primary has a bin to itself, and the standbys share as far as their reserve allows.
    let per_bin = ((scale.full() - scale.growth(sizes[0])) / scale.standby(sizes[0])) as usize;
    let replicas = |item: usize| {
        let first = sizes.len() + item / per_bin * f;
        Replicas::at_indices(&[item].into_iter().chain(first..first + f).collect::<Vec<_>>())
    };
    let items = (0..sizes.len()).map(replicas).collect();
    let packing = ManualPacking { items, failed: input.outage(f) };
    let (bins, all_are_live) = (packing.bins().len(), packing.failed.bins().is_empty());
    let mut shown = show(scenario(f), packing, |scene, _| {
        let (runs, count) = (&mut scene.cards[0].runs, sizes.len());
        let standbys = Run { label: "standbys", bins: runs[0].bins.split_off(count) };
        runs[0].label = "primaries";
        runs.push(standbys);
        scene.is_manual = false;
    });
    if all_are_live {
        let size = approximate(scale.level(scale.standby(sizes[0])));
        shown.caption = format!("{bins} bins. Each item has {} of {size}.", counted(f, "standby"));
    }
    shown
}

fn broken(input: &Input, sizes: &[f64], rule: Rule) -> Shown {
    let scenario = scenario(2.0, 1, sizes);
    let packing = ManualPacking { items: first_fit(&scenario, rule), failed: input.outage(1) };
    show(scenario, packing, |scene, eta| {
        scene.bins_mut().filter(|_| rule >= Rule::Reserve).for_each(|bin| draw_reserve(bin, eta));
    })
}

/// With one standby for each item.
fn first_fit(scenario: &Scenario, rule: Rule) -> Vec<Replicas> {
    let (scale, sizes) = measure(scenario);
    // The load and the reserve of each bin.
    let mut bins: Vec<(Load, Load)> = vec![(0, 0); 2 * sizes.len()];
    let mut place = |load: Load, growth: Load, barred: &[usize]| {
        let reserve = if rule >= Rule::Reserve { growth } else { 0 };
        let added = |(used, kept): (Load, Load)| (used + load, kept.max(reserve));
        let fits = |(used, kept): (Load, Load)| used + kept <= scale.full();
        let bin = (0..bins.len()).find(|bin| !barred.contains(bin) && fits(added(bins[*bin])));
        let bin = bin.expect("there is a bin for each replica");
        bins[bin] = added(bins[bin]);
        bin
    };
    let mut items: Vec<[usize; 2]> = Vec::new();
    for size in sizes {
        let primary = place(scale.primary(size), 0, &[]);
        let neighbours = items.iter().filter(|item| rule == Rule::Separate && item[0] == primary);
        let barred: Vec<_> = neighbours.map(|item| item[1]).chain([primary]).collect();
        items.push([primary, place(scale.standby(size), scale.growth(size), &barred)]);
    }
    items.iter().map(|bins| Replicas::at_indices(bins)).collect()
}

pub(super) fn draw_reserve(bin: &mut Bin, eta: f64) {
    let standbys = bin.parts.iter().filter(|part| part.role == Role::Standby);
    let largest = standbys.map(|part| part.height).fold(0.0, f64::max);
    bin.reserve = largest * (eta - 1.0) - bin.parts.iter().map(|part| part.growth).sum::<f64>();
}

pub(super) fn measure(scenario: &Scenario) -> (Scale, Vec<Size>) {
    let scale = finish(async |pace| scenario.scale(pace).await).expect("the lesson's sizes fit");
    (scale, scenario.sizes().filter_map(|size| scale.measure(size)).collect())
}

/// `adjust` gets the scene and η.
pub(super) fn show(
    scenario: Scenario,
    packing: ManualPacking,
    adjust: impl Fn(&mut Scene, f64),
) -> Shown {
    let (scale, sizes) = measure(&scenario);
    let serving = serve(&scale, &sizes, &packing.items, &packing.failed);
    let window = Window::whole(packing.highest_bin().max(2));
    let mut scene = manual_scene(&scale, &sizes, &packing, &serving, &|_| None, &window);
    adjust(&mut scene, scenario.params.eta().to_f64());
    Shown {
        caption: outcome(&scene, &packing),
        is_alert: serving.contains(&None),
        is_full: false,
        verdict: Some(verdict(&scale, &sizes, &packing)),
        panels: vec![Panel::Bins(scene.into())],
        scenario: Some(Scenario { packing: Some(packing), ..scenario }),
    }
}

pub(super) fn verdict(scale: &Scale, sizes: &[Size], packing: &ManualPacking) -> String {
    let failures = counted(scale.params().f(), "failure");
    match finish(async |pace| verify(scale, sizes, &packing.items, pace).await) {
        Verdict::Valid => format!("survives any {failures}"),
        _ => format!("{failures} can break this packing"),
    }
}

fn outcome(scene: &Scene, packing: &ManualPacking) -> String {
    let down = match packing.failed.bins() {
        [] => return "Every bin is live. Click one to fail it.".into(),
        [bin] => format!("{bin} is down."),
        bins => format!("{} are down.", list_of(bins)),
    };
    if let Some(bin) = scene.bins().find(|bin| bin.is_overloaded()) {
        return format!("{down} {} would have to hold {}.", bin.id, approximate(bin.load));
    }
    let moves =
        scene.promotions.iter().map(|it| format!(" Item {} now runs in {}.", it.share, it.to));
    let mut parts = scene.bins().flat_map(|bin| &bin.parts);
    match moves.collect::<String>() {
        _ if parts.any(|part| part.role == Role::Lost) => down + " The item has stopped.",
        moves if moves.is_empty() => down + " Nothing was running there.",
        moves => down + &moves,
    }
}
