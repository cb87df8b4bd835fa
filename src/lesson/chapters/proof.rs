//! Chapters 9 and 10: the weights, the heaviest bin, bad lists, and the bounds.

use std::cell::RefCell;
use std::collections::BTreeMap;

use super::figure::Action::{Click, Set};
use super::figure::{Control, Draw, Figure, Input, Panel, Shown, exact, scenario, still};
use super::first_fit::{draw_reserve, measure, verdict};
use super::groups::scene;
use crate::analysis::Role::{Primary, Standby};
use crate::analysis::{
    self, ONLINE_BOUNDS, OnlineBound, Weighed, Weights, reached_ratio, split_ratio, weigh_bin,
};
use crate::error::{counted, listed};
use crate::explain::{fixed, fraction, rounded};
use crate::figure::{Band, Bounds, Role, Tag, Window, bounds_chart, gauge, manual_scene, rows};
use crate::job::{Job, Pace};
use crate::lesson::gallery::{BAD_INPUTS, FOUR_ITEMS};
use crate::limits::PAPER_CLASSES;
use crate::model::{Class, Exact, Params};
use crate::scenario::Scenario;
use crate::timeline::Timeline;

/// The paper cites this bound for classic bin packing, which is the case η = 1.
const CLASSIC_ONLINE_BOUND: f64 = 1.54;

pub const FIGURES: &[Figure] = &[
    Figure {
        name: "weights",
        controls: &[Control::Checkbox("Turn sizes into weights")],
        script: &[Set(0, 1.0)],
        answered_at: 1,
        draw: Draw::AtOnce(weights),
    },
    Figure {
        name: "heaviest",
        controls: &[
            Control::Replica("primary 0.501", Primary, 501),
            Control::Replica("primary 0.334", Primary, 334),
            Control::Replica("primary 0.251", Primary, 251),
            Control::Replica("small 0.055", Primary, 55),
            Control::Replica("standby 0.334", Standby, 668),
            Control::Replica("standby 0.251", Standby, 502),
            Control::Button("Take one out"),
        ],
        script: &[Click(0), Click(1), Click(3), Click(3), Click(3)],
        answered_at: 5,
        draw: Draw::AtOnce(heaviest),
    },
    Figure {
        name: "bad-lists",
        controls: &[Control::Choice(&["A bad list", "A worse list", "Four items"])],
        script: &[Set(0, 1.0), Set(0, 2.0)],
        answered_at: 2,
        draw: Draw::AtOnce(bad_lists),
    },
    Figure {
        name: "bounds",
        controls: &[
            Control::Slider { label: "η", min: 1.0, max: 4.0, step: 0.25, initial: 1.0 },
            Control::Slider { label: "f", min: 1.0, max: 3.0, step: 1.0, initial: 1.0 },
        ],
        script: &[Set(0, 2.0), Set(1, 3.0), Set(0, 4.0)],
        answered_at: 1,
        draw: Draw::InSlices(|input| Job::new(async move |pace| bounds(&input, pace).await)),
    },
];

fn play(scenario: Scenario) -> Timeline {
    Timeline::of(scenario).expect("a list of valid sizes can be packed")
}

fn weights(input: &Input) -> Shown {
    let scenario = scenario(2.0, 2, &[0.42, 0.44, 0.42, 0.44, 0.42, 0.46, 0.52]);
    let timeline = play(scenario.clone());
    let (packing, mut scene) = (&timeline.state().packing, scene(&timeline));
    let (weights, mut total) = (Weights::new(packing.scale(), PAPER_CLASSES), 0.0);
    scene.pick(&[]);
    scene.cards.iter_mut().for_each(|card| card.title = card.class.clone());
    let slices = scene.bins_mut().flat_map(|bin| &mut bin.parts).flat_map(|part| &mut part.slices);
    // An item's number would be mistaken for its weight.
    slices.for_each(|slice| slice.label = std::mem::take(&mut slice.size));
    for bin in scene.bins_mut().filter(|_| input.is_on(0)) {
        let (weight, spots) = (weights.bin(packing, bin.id), bin.spots.map_or(1, |it| it.0));
        let each = Exact::new(1, spots as u128);
        for part in &mut bin.parts {
            part.height = each.to_f64();
            part.slices.iter_mut().for_each(|slice| slice.label = fraction(each));
        }
        (bin.spots, bin.reserve) = (Some((spots, each.to_f64())), 0.0);
        bin.tag = weight.map(|it| Tag { text: fraction(it), is_alert: it < Exact::ONE });
        total += weight.map_or(0.0, Exact::to_f64);
    }
    let bins = counted(packing.bins_opened(), "bin");
    let caption = if input.is_on(0) {
        format!("{bins}, with a total weight of {total}. The number below each bin is its weight.")
    } else {
        format!("{bins} in two groups. By size, none of them is full.")
    };
    let description: Vec<_> = scene.bins().map(|bin| bin.description()).collect();
    // A phone scales this picture down a little, which keeps each group on one line.
    let draw = move |width: f64| still(&scene, width.max(350.0)).described(&description.join(". "));
    let panels = vec![Panel::Diagram(Box::new(draw))];
    Shown { panels, caption, scenario: Some(scenario), ..Shown::default() }
}

fn heaviest(input: &Input) -> Shown {
    let (mut hues, mut contents, mut refusal) = (Vec::new(), Vec::new(), None);
    let weigh = |contents: &[_]| weigh_bin(Params::default(), PAPER_CLASSES, contents);
    for action in input.moves() {
        let Click(index) = *action else { continue };
        refusal = None;
        if let Control::Replica(_, role, thousandths) = input.figure.controls[index] {
            contents.push((role, Exact::new(thousandths, 1_000)));
            hues.push(index);
            refusal = weigh(&contents).err();
            if refusal.is_none() {
                continue;
            }
        }
        contents.pop();
        hues.pop();
    }
    let Ok(bin) = weigh(&contents) else { return Shown::default() };
    let caption = match &refusal {
        Some(error) => format!("No, {error}."),
        None => format!("The bin weighs {}, and has {} free.", rounded(bin.weight, 4), bin.free),
    };
    let bands = bands(hues.into_iter().zip(&bin.replicas));
    let draw = move |width| gauge(&bands, bin.reserve.to_f64(), bin.limit.to_f64(), width);
    let panels = vec![Panel::Diagram(Box::new(draw))];
    Shown { panels, caption, is_alert: refusal.is_some(), ..Shown::default() }
}

/// The weight of one replica of an item whose size is in thousandths, as the gauge writes it.
pub fn weight_label(role: analysis::Role, thousandths: u128) -> Option<String> {
    let replica = (role, Exact::new(thousandths, 1_000));
    let bin = weigh_bin(Params::default(), PAPER_CLASSES, &[replica]).ok()?;
    Some(bands(bin.replicas.iter().enumerate()).pop()?.weight_label)
}

/// Weighed replicas, each with the number of its colour, as the parts of the gauge. Small primaries
/// in a row become one part, which is wide enough for its labels.
pub fn bands<'a>(replicas: impl Iterator<Item = (usize, &'a Weighed)>) -> Vec<Band> {
    let is_small = |it: &Weighed| it.class == Class::Small && it.role == Primary;
    let band = |run: &[(usize, &Weighed)]| {
        let (hue, first) = run[0];
        let role = if first.role == Primary { Role::Primary } else { Role::Standby };
        let size = run.iter().map(|(_, replica)| replica.size.to_f64()).sum();
        let weight = run.iter().map(|(_, replica)| replica.weight.to_f64()).sum();
        let is_short = first.class != Class::Small && first.weight.denom() < 100;
        let weight_label = if is_short { fraction(first.weight) } else { rounded(weight, 4) };
        Band { role, size, weight, weight_label, hue }
    };
    let replicas: Vec<_> = replicas.collect();
    replicas.chunk_by(|one, next| is_small(one.1) && is_small(next.1)).map(band).collect()
}

fn bad_lists(input: &Input) -> Shown {
    let example = [BAD_INPUTS[0], BAD_INPUTS[1], FOUR_ITEMS][input.value(0) as usize].scenario();
    let ((scale, sizes), mut better) = (measure(&example), example.packing.unwrap_or_default());
    better.failed = Default::default();
    let primaries: Vec<_> = better.items.iter().map(|item| item.primary).collect();
    let scenario =
        Scenario { params: example.params, events: example.events, ..Scenario::default() };
    let mut scenes = [
        scene(&play(scenario.clone())),
        manual_scene(
            &scale,
            &sizes,
            &better,
            &primaries,
            &|_| None,
            &Window::whole(better.highest_bin()),
        ),
    ];
    let eta = scenario.params.eta().to_f64();
    scenes.iter_mut().flat_map(|it| it.bins_mut()).for_each(|bin| draw_reserve(bin, eta));
    let [ours, theirs] = scenes.each_ref().map(|scene| scene.bins().count());
    let titles =
        [format!("Harmonic-Stretch: {ours} bins"), format!("Packed with hindsight: {theirs} bins")];

    let all: Vec<_> = scenario.sizes().collect();
    let runs: Vec<_> = all.chunk_by(Exact::eq).collect();
    let counts = runs.iter().map(|run| match run {
        [size] => size.to_string(),
        _ => format!("{} of {}", run.len(), run[0]),
    });
    let caption = format!(
        "Items: {}, with f = {}. The ratio is {ours} ÷ {theirs} = {}.",
        listed(&counts.collect::<Vec<_>>(), 8),
        scenario.params.f(),
        rounded(ours as f64 / theirs as f64, 2),
    );
    // A colour stands for a size here, so that it shows which sizes each packing mixes.
    let hues: Vec<_> = runs.iter().enumerate().flat_map(|(n, run)| vec![n; run.len()]).collect();
    let labels: Vec<_> = runs.iter().map(|run| run[0].to_string()).collect();
    let verdict = Some(format!("the smaller packing {}", verdict(&scale, &sizes, &better)));
    let scenes: Vec<_> = titles.into_iter().zip(scenes).collect();
    let panels = vec![Panel::Diagram(Box::new(move |width| rows(&scenes, &hues, &labels, width)))];
    Shown { panels, caption, verdict, scenario: Some(scenario), ..Shown::default() }
}

async fn bounds(input: &Input, pace: &Pace) -> Shown {
    let (eta, f) = (input.value(0), input.value(1) as usize);
    let curve = curve(f, pace).await;
    let known = ONLINE_BOUNDS.into_iter().filter(|bound| bound.params().f() == f);
    let point = |bound: OnlineBound| (bound.params().eta().to_f64(), bound.ratio().to_f64());
    let online: Vec<_> =
        [(1.0, CLASSIC_ONLINE_BOUND)].into_iter().chain(known.map(point)).collect();

    let mut caption = String::new();
    if let Some(Bounds { at_least, at_most, .. }) = curve.iter().find(|it| it.eta == eta) {
        // Rounding outwards keeps both bounds true.
        let (low, high) = ((at_least * 1e3).floor() / 1e3, (at_most * 1e3).ceil() / 1e3);
        let (low, high) = (fixed(low, 3), fixed(high, 3));
        caption = format!("At η = {eta} and f = {f}, the worst case is between {low} and {high}.");
    }
    if let Some((_, ratio)) = online.iter().find(|point| point.0 == eta) {
        caption += &format!(" No online algorithm beats {ratio}.");
    }
    let draw = move |width| bounds_chart(&curve, &online, eta, width);
    Shown { panels: vec![Panel::Diagram(Box::new(draw))], caption, ..Shown::default() }
}

/// The bounds for η from 1 to 4. Each takes two linear programs, so they are kept.
async fn curve(f: usize, pace: &Pace) -> Vec<Bounds> {
    thread_local!(static CURVES: RefCell<BTreeMap<usize, Vec<Bounds>>> = RefCell::default());
    if let Some(curve) = CURVES.with_borrow(|curves| curves.get(&f).cloned()) {
        return curve;
    }
    let mut curve = Vec::new();
    for eta in (4..=16).map(|quarters| f64::from(quarters) / 4.0) {
        let Ok(params) = Params::new(exact(eta), f as u32) else { continue };
        let at_most = split_ratio(params, PAPER_CLASSES, pace).await.ratio.to_f64();
        let at_least = reached_ratio(params, PAPER_CLASSES, pace).await;
        curve.extend(at_least.map(|at_least| Bounds { eta, at_least, at_most }));
    }
    CURVES.with_borrow_mut(|curves| curves.insert(f, curve.clone()));
    curve
}
